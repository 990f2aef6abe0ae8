// Overloading resolution (specification 6.26.3).
import { Flag } from '../../model/flags';
import { type Expr, Typed } from '../../model/trees';
import { ParamStyle, Part, type TermRef, type Type, TypeKind, WILDCARD } from '../../model/types';
import { termMembers } from '../../types/members';
import { directClass, isClassType, isErroneous, isPrimitiveClass, widenDealias } from '../../types/shapes';
import { resultOfCall } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { erroneous } from '../../types/tree-builders';
import type { Env } from '../env';
import { explore } from '../expressions/attempt';
import {
  type CallExpected,
  type Expected,
  expectedCall,
  ExpectedKind,
  isType,
  expectedType,
} from '../expressions/expected';
import { fail } from '../expressions/failure';
import { functionTarget } from '../expressions/function-targets';
import { withAlternative } from '../expressions/selection';
import { type Alternative, alternativeOf, competitorsFor, takesRepeated, withTypeArguments } from './alternatives';
import { clauseFor, Effort, fitArguments, isCompatible } from './applicability';
import { matchArguments, tupled } from './argument-matching';
import { ignoresParentheses } from './empty-lists';
import { pretypeFunctions } from './function-arguments';
import * as messages from './messages';
import { resolveAsValue } from './overloaded-values';
import { valueAfter } from './result-constraint';
import { convertReceiver } from './retry';
import { compareAlternatives, convertsTo, mostSpecific } from './specificity';

/** The reference to the one alternative that fits best, or what a conversion of the receiver offers if none fits. */
export function resolveOverloaded(env: Env, tree: Expr, refs: readonly TermRef[], expected: Expected): Expr {
  const { cx } = env;
  const parameterless = refs.find(({ symbol }) => ignoresParentheses(env, symbol, expected));
  if (parameterless !== undefined) return withAlternative(env, tree, parameterless);
  const all = competitorsFor(
    env,
    refs.map((ref) => alternativeOf(cx, ref)),
    expected,
  );
  const found = distinct(resolve(env, all, expected));
  if (found.length === 1) return withAlternative(env, tree, found[0].ref);
  const call = expectedCall(expected);
  const hasBadArgument = call?.args.some((arg) => arg.isTyped && isErroneous(arg.alone().type)) ?? false;
  if (hasBadArgument || (isType(expected) && isErroneous(expected)) || refs.some(isErroneous))
    return erroneous(tree.span);
  if (found.length > 1) return fail(env, messages.ambiguousOverload(cx, tree.span, found, expected));
  return convertReceiver(env, tree, expected) ?? fail(env, messages.noApplicableOverload(cx, tree.span, all, expected));
}

function distinct(alternatives: readonly Alternative[]): readonly Alternative[] {
  return alternatives.filter(({ ref }, index) => alternatives.findIndex((other) => other.ref === ref) === index);
}

export function resolve(env: Env, alternatives: readonly Alternative[], expected: Expected): readonly Alternative[] {
  if (alternatives.length <= 1 && expected.kind !== ExpectedKind.Call) return alternatives;
  switch (expected.kind) {
    case ExpectedKind.TypeArgs: {
      const instantiated = withTypeArguments(env, alternatives, expected.args);
      if (instantiated.length <= 1) return instantiated;
      return resolve(env, competitorsFor(env, instantiated, expected.result), expected.result);
    }
    case ExpectedKind.Call: {
      const found = resolveCall(env, alternatives, expected);
      const asTuple = found.length === 0 ? tupled(env, expected) : null;
      return asTuple === null ? found : resolveCall(env, alternatives, asTuple);
    }
    default:
      return resolveAsValue(env, alternatives, expected);
  }
}

function resolveCall(env: Env, alternatives: readonly Alternative[], call: CallExpected): readonly Alternative[] {
  const applicable = (among: readonly Alternative[], effort: Effort): readonly Alternative[] =>
    among.filter(({ signature, method, offset }) =>
      explore(env, () => fitArguments(env, signature, method, call, effort, offset) !== null),
    );
  const sized = alternatives.filter((alternative) => takesAsMany(env, alternative, call));
  const hasLiterals = sized.length > 1 && call.args.some((arg) => arg.functionLiteral !== null);
  const shaped = hasLiterals
    ? orElse(applicable(sized, Effort.Shape), orElse(applicable(sized, Effort.LooseShape), sized))
    : sized;
  // With one left, the arguments are typed against its parameters, which infers more than typing them alone.
  if (shaped.length <= 1) return shaped;
  const exact = exactAlternative(env, shaped, call);
  if (exact !== null) return [exact];
  pretypeFunctions(env, shaped, call);
  let candidates = applicable(shaped, Effort.Subtyping);
  if (candidates.length === 0) candidates = applicable(shaped, Effort.Conversions);
  // The `apply` of an object competes with methods on equal terms, and that of any other value only without them.
  candidates = orElse(
    candidates.filter(({ ref, method }) => ref.symbol === method || ref.symbol.is(Flag.Module)),
    candidates,
  );
  if (candidates.length <= 1) return candidates;
  const best = mostSpecific(env, candidates);
  return best.length === 1 ? suitingResult(env, best, candidates, call) : breakTie(env, orElse(best, candidates), call);
}

/** The most specific gives way where its result cannot be made to fit and another's does, as in `Array(1): Array[Long]`. */
function suitingResult(
  env: Env,
  best: readonly Alternative[],
  candidates: readonly Alternative[],
  call: CallExpected,
): readonly Alternative[] {
  const expected = call.result;
  if (!isType(expected) || expected === WILDCARD || isClassType(env.cx, expected, env.cx.defs.unitClass)) return best;
  const resultFits = ({ signature, method, offset }: Alternative, effort: Effort): boolean =>
    explore(env, () => {
      const clause = clauseFor(env.cx, signature, method, call, offset);
      const result = clause && valueAfter(env.cx, clause.type, expected);
      return result === null || isCompatible(env, new Typed(erroneous(call.span), result, call.span), expected, effort);
    });
  if (resultFits(best[0], Effort.Subtyping)) return best;
  const others = candidates.filter((candidate) => resultFits(candidate, Effort.Subtyping));
  const chosen = others.length === 0 || resultFits(best[0], Effort.Conversions) ? best : mostSpecific(env, others);
  return chosen.length === 1 ? chosen : best;
}

function orElse<T>(preferred: readonly T[], fallback: readonly T[]): readonly T[] {
  return preferred.length > 0 ? preferred : fallback;
}

/** Needs no type variables: the parameters are counted, not looked at. */
function takesAsMany({ cx }: Env, { signature, method, offset }: Alternative, call: CallExpected): boolean {
  const clause = clauseFor(cx, signature.kind === TypeKind.Poly ? signature.result : signature, method, call, offset);
  return clause !== null && !('severity' in matchArguments(cx, clause, call));
}

/**
 * The operators of the numbers, and methods such as `append`, are overloaded on one parameter of final types. The one
 * whose parameter is the argument's own primitive type is the most specific that applies.
 */
function exactAlternative(
  { cx }: Env,
  alternatives: readonly Alternative[],
  { args }: CallExpected,
): Alternative | null {
  if (args.length !== 1 || args[0].functionLiteral !== null || args[0].isSplat || args[0].isMethodValue) return null;
  const cls = directClass(widenDealias(cx, args[0].alone().type));
  if (cls === null || !isPrimitiveClass(cx, cls)) return null;
  const { owner } = alternatives[0].ref.symbol;
  const isPlain = ({ signature, ref }: Alternative): boolean =>
    ref.symbol.owner === owner &&
    signature.kind === TypeKind.Method &&
    signature.paramTypes.length === 1 &&
    signature.paramTypes[0].parts === Part.None;
  if (!alternatives.every(isPlain) || !(owner.is(Flag.Java) || isPrimitiveClass(cx, owner))) return null;
  const exact = alternatives.filter(
    ({ signature }) => signature.kind === TypeKind.Method && directClass(signature.paramTypes[0]) === cls,
  );
  return exact.length === 1 ? exact[0] : null;
}

/** Among alternatives that the first arguments leave equal: later arguments, conversions, the result, doing without defaults. */
function breakTie(env: Env, tied: readonly Alternative[], call: CallExpected): readonly Alternative[] {
  let rest = tied;
  const steps = [byLaterArguments, byConversions, byResult, withoutInsertedApply, withoutDefaults, withoutRepeated];
  for (const step of steps) {
    const narrowed = step(env, rest, call);
    const best = narrowed.length > 1 && narrowed.length < rest.length ? mostSpecific(env, narrowed) : narrowed;
    if (best.length === 1) return best;
    rest = orElse(narrowed, rest);
  }
  return rest;
}

function byLaterArguments(env: Env, tied: readonly Alternative[], call: CallExpected): readonly Alternative[] {
  const { cx } = env;
  const later = call.result;
  if (later.kind !== ExpectedKind.Call && later.kind !== ExpectedKind.TypeArgs) {
    const complete = tied.filter(({ signature }) => countExplicitLists(signature) === 1);
    return isType(later) && functionTarget(cx, later) !== null ? tied : complete;
  }
  return explore(env, () => {
    const remainders = tied.flatMap((alternative): Alternative[] => {
      const { signature, method, offset } = alternative;
      const fitted = fitArguments(env, signature, method, call, Effort.Conversions, offset);
      if (fitted === null) return [];
      const { type } = fitted.clause;
      const rest = resultOfCall(type);
      return [{ ...alternative, signature: rest, offset: fitted.clause.offset + type.paramTypes.length }];
    });
    const chosen = resolve(env, competitorsFor(env, remainders, later), later);
    return tied.filter(({ ref }) => chosen.some((alternative) => alternative.ref === ref));
  });
}

function countExplicitLists(signature: Type): number {
  if (signature.kind === TypeKind.Poly) return countExplicitLists(signature.result);
  return signature.kind === TypeKind.Method
    ? countExplicitLists(signature.result) + (signature.style === ParamStyle.Plain ? 1 : 0)
    : 0;
}

/** Those whose parameters could be passed on to each of the others, if need be through conversions. */
function byConversions(env: Env, tied: readonly Alternative[], { span }: CallExpected): readonly Alternative[] {
  return tied.filter((one) => tied.every((other) => other === one || convertsTo(env, one, other, span)));
}

function byResult(env: Env, tied: readonly Alternative[], call: CallExpected): readonly Alternative[] {
  const { cx } = env;
  const expected = call.result;
  return tied.filter(({ signature, method, offset }) =>
    explore(env, () => {
      const clause = fitArguments(env, signature, method, call, Effort.Conversions, offset)?.clause;
      const result = clause && valueAfter(cx, clause.type, expectedType(expected));
      if (!result) return true;
      if (expected.kind === ExpectedKind.Member) return termMembers(cx, result, expected.name).length > 0;
      return !isType(expected) || isSubType(cx, result, expected);
    }),
  );
}

/** If each needs an `apply`, the definitions that have those compete. */
function withoutInsertedApply(env: Env, tied: readonly Alternative[]): readonly Alternative[] {
  const direct = tied.filter(({ ref, method }) => ref.symbol === method);
  if (direct.length > 0) return direct;
  return tied.filter(({ ref }) =>
    tied.every((other) => other.ref === ref || compareAlternatives(env, ref, other.ref) > 0),
  );
}

function withoutDefaults(env: Env, tied: readonly Alternative[], call: CallExpected): readonly Alternative[] {
  return tied.filter(({ signature, method, offset }) =>
    explore(
      env,
      () => fitArguments(env, signature, method, call, Effort.Shape, offset)?.matching.usesDefaults === false,
    ),
  );
}

function withoutRepeated({ cx }: Env, tied: readonly Alternative[]): readonly Alternative[] {
  return tied.filter(({ signature }) => !takesRepeated(cx, signature));
}
