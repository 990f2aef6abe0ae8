// Overloading resolution where no arguments follow the name.
import { withoutByName } from '../../model/type-forms';
import { ParamStyle, type Type, TypeKind } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { termMembers } from '../../types/members';
import { functionParts, functionTypeOfMethod } from '../../types/standard';
import { instantiate, resultOfCall } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { Erroneous } from '../../model/trees';
import { wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import { explore } from '../expressions/attempt';
import { CallExpected, CallStyle, ExpectedKind, type MemberExpected } from '../expressions/expected';
import { functionTarget } from '../expressions/function-targets';
import { widensNumerically } from '../expressions/numbers';
import type { Alternative } from './alternatives';
import { Effort, isApplicable } from './applicability';
import { Argument } from './argument';
import { resolve } from './overloads';
import { mostSpecific } from './specificity';

export function resolveAsValue(
  env: Env,
  alternatives: readonly Alternative[],
  expected: Type | MemberExpected,
): readonly Alternative[] {
  const values = alternatives.filter(({ signature }) => explicitArity(signature) === null);
  const nullary = alternatives.filter(({ signature }) => explicitArity(signature) === 0);
  const fitting = (among: readonly Alternative[]): readonly Alternative[] =>
    among.filter(({ signature }) => valueFits(env, signature, expected));
  const asFunctions = expected.kind === ExpectedKind.Member ? [] : resolveAsFunction(env, alternatives, expected);
  const isFunction = expected.kind !== ExpectedKind.Member && functionParts(env.cx, expected) !== null;
  const found =
    [fitting(values), isFunction ? asFunctions : [], fitting(nullary), asFunctions, values, nullary].find(
      (list) => list.length > 0,
    ) ?? fitting(alternatives);
  const best = found.length > 1 ? mostSpecific(env, found) : found;
  return best.length > 0 ? best : found;
}

/** The size of the first list that the source must write, or null if there is none. */
function explicitArity(signature: Type): number | null {
  if (signature.kind === TypeKind.Poly) return explicitArity(signature.result);
  if (signature.kind !== TypeKind.Method) return null;
  return signature.style === ParamStyle.Plain ? signature.paramTypes.length : explicitArity(signature.result);
}

function valueFits(env: Env, signature: Type, expected: Type | MemberExpected): boolean {
  const { cx } = env;
  return explore(env, () => {
    let type = signature;
    while (
      type.kind === TypeKind.Poly ||
      (type.kind === TypeKind.Method && (type.style !== ParamStyle.Plain || type.paramTypes.length === 0))
    ) {
      type = type.kind === TypeKind.Poly ? instantiate(type, cx.solver.newVariables(type)) : resultOfCall(type);
    }
    if (type.kind === TypeKind.Method) type = functionTypeOfMethod(cx, type);
    if (expected.kind === ExpectedKind.Member) return termMembers(cx, type, expected.name).length > 0;
    return isSubType(cx, type, expected) || widensNumerically(cx, type, expected);
  });
}

/** Where a function is expected, its parameter types stand for the arguments. */
function resolveAsFunction(env: Env, alternatives: readonly Alternative[], expected: Type): readonly Alternative[] {
  const { cx } = env;
  const target = functionTarget(cx, expected);
  if (target === null) return [];
  const args = target.params.map((param) => {
    const type = withoutByName(param);
    const known =
      type.kind === TypeKind.Variable && type.instance === null && type.low !== cx.defs.nothingType ? type.low : type;
    return Argument.typed(env, new Erroneous(wildcardApproximation(cx, known), NO_SPAN));
  });
  const methods = alternatives.filter(({ signature }) => explicitArity(signature) !== null);
  const call = new CallExpected(args, CallStyle.Plain, target.result, NO_SPAN);
  return resolve(env, methods, call).filter(({ signature, method }) =>
    isApplicable(env, signature, method, call, Effort.Conversions),
  );
}
