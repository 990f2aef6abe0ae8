// A function passed to an overloaded method gets the parameter types that all the alternatives agree on.
import { AppliedType, Part, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { functionType } from '../../types/standard';
import { isSameType } from '../../types/subtyping';
import { hasWildcards, wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import { explore } from '../expressions/attempt';
import type { CallExpected } from '../expressions/expected';
import { type FunctionTarget, functionTarget } from '../expressions/function-targets';
import type { Alternative } from './alternatives';
import { clauseFor, formalFor } from './applicability';
import type { Argument } from './argument';
import { matchArguments } from './argument-matching';

export function pretypeFunctions(env: Env, alternatives: readonly Alternative[], call: CallExpected): void {
  for (const arg of call.args) {
    if (arg.isTyped || !(arg.needsParameterTypes || arg.isMethodValue)) continue;
    const targets = alternatives.flatMap((alternative) => targetIn(env, alternative, call, arg) ?? []);
    const hint = targets.length > 0 ? commonFunctionType(env, targets, arg) : null;
    if (hint !== null) arg.alone(hint);
  }
}

function targetIn(
  env: Env,
  { signature, method, offset }: Alternative,
  call: CallExpected,
  arg: Argument,
): FunctionTarget | null {
  const { cx } = env;
  // The alternative's own type parameters stay as they are, and count as unknown.
  const clause = clauseFor(cx, signature.kind === TypeKind.Poly ? signature.result : signature, method, call, offset);
  const matching = clause && matchArguments(cx, clause, call);
  if (clause === null || matching === null || 'severity' in matching) return null;
  const target = functionTarget(
    cx,
    formalFor(
      env,
      clause,
      matching.slots.findIndex((slot) => slot.includes(arg)),
      arg,
    ),
  );
  const isOwn = (type: Type): boolean => (type.parts & Part.Bound) !== 0;
  return (
    target && {
      ...target,
      params: target.params.map((param) => (isOwn(param) ? wildcardApproximation(cx, param) : param)),
    }
  );
}

function commonFunctionType(env: Env, targets: readonly FunctionTarget[], arg: Argument): Type | null {
  const { cx } = env;
  const [first] = targets;
  const agrees = (target: FunctionTarget): boolean =>
    target.params.length === first.params.length &&
    target.params.every(
      (param, index) => !hasWildcards(param) && explore(env, () => isSameType(cx, param, first.params[index])),
    );
  if (!targets.every(agrees)) return null;
  const partials = targets.filter((target) => target.isPartial).length;
  const isPartial = partials === targets.length || (partials > 0 && arg.functionLiteral?.kind === S.Kind.CaseLambda);
  return isPartial
    ? new AppliedType(cx.defs.partialFunctionClass.ref, [first.params[0], WILDCARD])
    : functionType(cx, first.params, WILDCARD);
}
