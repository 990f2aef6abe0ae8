// Finds a given for a type: in lexical scope, then in the type's implicit scope, then among what the compiler can make.
import { Flag } from '../../model/flags';
import { Scope } from '../../model/scope';
import type { ClassSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import type { Expr } from '../../model/trees';
import { simpleMethodType, withoutByName } from '../../model/type-forms';
import { ParamStyle, resolved, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { hasLowerBound, instantiateVariable, openVariablesIn } from '../../types/inference';
import { isMatchAlias } from '../../types/match-types';
import { dealias, isErroneous } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { type FunctionParts, functionParts } from '../../types/standard';
import { instantiate } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { cast, erroneous, ident, lambda, newLocal, objectRef, refTo, selectName } from '../../types/tree-builders';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { explore, tryTyping } from '../expressions/attempt';
import { minorVersionAt } from '../source-version';
import { type Candidate, fixedClass, lexicalCandidates } from './candidates';
import { eligibilityFor } from './eligibility';
import { SearchHistory } from './history';
import { implicitScope, scopeCandidates } from './implicit-scope';
import { enclosingGivens, mayLoop } from './loops';
import { loopingGiven } from './messages';
import { findBest, type Quest } from './ranking';
import { type GivenResult, isAmbiguous, notFound } from './result';
import { synthesize } from './synthesis/synthesize';

export type { GivenFailure, GivenResult } from './result';
export { missingGiven } from './messages';

/** `type` may be by-name. A failure leaves no trace, and reports nothing. */
export function resolveGiven(env: Env, type: Type, span: Span): GivenResult {
  const first = search(env, type, span, true);
  const result = 'failure' in first && isAmbiguous(first.failure) ? (searchAgain(env, type, span) ?? first) : first;
  const enclosing = env.cx.service(SearchHistory).trials.at(-1);
  if (enclosing !== undefined && 'failure' in result) enclosing.nestedFailure ??= result.failure;
  return result;
}

/** An ambiguity may come from variables that have a lower bound to go by, and are still open. */
function searchAgain(env: Env, type: Type, span: Span): GivenResult | null {
  const { cx } = env;
  const bounded = openVariablesIn(type).filter((variable) => hasLowerBound(cx, variable));
  if (bounded.length === 0 || cx.service(SearchHistory).trials.length > 0) return null;
  return tryTyping(env, () => {
    for (const variable of bounded) if (variable.instance === null) instantiateVariable(cx, variable, true);
    const result = search(env, type, span, true);
    return 'tree' in result ? result : null;
  });
}

/** As `resolveGiven`, for `summonInline` and `summonFrom`, through which a derived instance may refer to itself. */
export function resolveGivenWhenInlining(env: Env, type: Type, span: Span): GivenResult {
  const history = env.cx.service(SearchHistory);
  const { isInlining } = history;
  history.isInlining = true;
  try {
    return resolveGiven(env, type, span);
  } finally {
    history.isInlining = isInlining;
  }
}

/** For a given that is welcome but not needed. */
export function tryGiven(env: Env, type: Type, span: Span, synthesizes = true): Expr | null {
  const result = search(env, type, span, synthesizes);
  return 'tree' in result ? result.tree : null;
}

function search(env: Env, type: Type, span: Span, synthesizes: boolean): GivenResult {
  const { cx } = env;
  const isByName = type.kind === TypeKind.ByName;
  const goal = simplify(cx, isByName ? type.result : type);
  if (isErroneous(goal)) return { tree: erroneous(span) };
  const history = cx.service(SearchHistory);
  if (history.trials.length === 0) history.effort = 0;
  const recursive = history.recursiveTrial(goal, isByName);
  if (recursive !== null) {
    recursive.knot ??= newLocal(env.owner, cx.freshName('$given'), recursive.goal, Flag.Lazy | Flag.Synthetic, span);
    return { tree: ident(recursive.knot, span) };
  }
  const parts = functionParts(cx, goal);
  if (parts?.isContext) return searchInContext(env, goal, parts, span);
  // In `val tag: ClassTag[Int] = summon`, only the bound of the goal tells what can be made.
  const wanted = goal.kind === TypeKind.Variable ? simplify(cx, goal.high) : goal;
  const cls = fixedClass(cx, wanted);
  if (cls?.name === 'NotGiven' && cls.fullName === 'scala.util.NotGiven')
    return conforming(cx, negation(env, wanted, span), goal);
  const found = searchDeclared(env, asWritten(type, goal), cls, isByName, span);
  if ('tree' in found || !synthesizes || isAmbiguous(found.failure)) return found;
  const made = synthesize(env, wanted, span);
  return made !== null && ('tree' in made || found.failure.kind === 'missing') ? conforming(cx, made, goal) : found;
}

function conforming(cx: Context, result: GivenResult, goal: Type): GivenResult {
  return 'tree' in result && goal.kind === TypeKind.Variable && !isSubType(cx, result.tree.type, goal)
    ? notFound(goal)
    : result;
}

/** An applied match alias is kept, since its arguments say more about a candidate's than its reduction does. */
function asWritten(type: Type, simplified: Type): Type {
  const written = resolved(withoutByName(type));
  return written.kind === TypeKind.Applied && isMatchAlias(written) ? written : simplified;
}

function searchDeclared(env: Env, goal: Type, cls: ClassSymbol | null, isByName: boolean, span: Span): GivenResult {
  const { cx } = env;
  if (isUnderspecified(cx, goal)) return notFound(goal, 'The type is not specific enough to search for.');
  const inner = env.withMode(Mode.NoConversions);
  const quest: Quest = {
    env,
    goal,
    isByName,
    use: ({ ref }) => adapt(inner, refTo(cx, ref, span), goal),
    // Any evidence that two types can be compared is as good as another.
    breakTie: () => (cls?.fullName === 'scala.CanEqual' ? -1 : 0),
  };
  const mayFit = eligibilityFor(cx, goal);
  const lexical = searchLexically(quest, lexicalCandidates(env, mayFit), span);
  if ('tree' in lexical || lexical.failure.kind === 'ambiguous') return lexical;
  const scoped = findBest(quest, scopeCandidates(cx, implicitScope(cx, [goal]), mayFit));
  return 'tree' in scoped || lexical.failure.kind === 'missing' || isAmbiguous(scoped.failure) ? scoped : lexical;
}

/** Before 3.6 a given that may loop is still chosen, and from 3.4 on that is reported. */
function searchLexically(quest: Quest, candidates: readonly Candidate[], span: Span): GivenResult {
  const { env } = quest;
  const { cx } = env;
  const enclosing = candidates.length === 0 || cx.service(SearchHistory).isInlining ? [] : enclosingGivens(env);
  if (enclosing.length === 0) return findBest(quest, candidates);
  const minor = minorVersionAt(env);
  if (minor >= 6)
    return findBest(
      quest,
      candidates.filter(({ ref }) => !mayLoop(ref, enclosing)),
    );
  const result = findBest(quest, candidates);
  const chosen = 'tree' in result ? calledSymbol(result.tree) : null;
  if (chosen !== null && mayLoop(chosen.ref, enclosing) && minor >= 4)
    cx.report(loopingGiven(chosen, minor >= 5, span));
  return result;
}

/** Any given at all would fit a bare variable. */
function isUnderspecified(cx: Context, goal: Type): boolean {
  const type = dealias(cx, goal);
  return (
    type.kind === TypeKind.Variable &&
    type.high === cx.defs.anyType &&
    type.low === cx.defs.nothingType &&
    type.below.length === 0
  );
}

/** A given of type `A ?=> B` is a given B, found with an A in scope. */
function searchInContext(env: Env, goal: Type, parts: FunctionParts, span: Span): GivenResult {
  const { cx } = env;
  const outcome: { result: GivenResult } = { result: notFound(goal) };
  const signature = parts.method ?? simpleMethodType(parts.params, parts.result, ParamStyle.Using);
  const tree = lambda(
    cx,
    env.owner,
    signature,
    (params, method) => {
      const scope = new Scope();
      for (const param of params) scope.enter(param);
      const result = instantiate(
        signature,
        params.map(({ ref }) => ref),
      );
      outcome.result = search(env.withOwner(method).withScope(scope), result, span, true);
      return 'tree' in outcome.result ? outcome.result.tree : erroneous(span);
    },
    span,
    goal,
  );
  return 'tree' in outcome.result ? { tree } : outcome.result;
}

/** `NotGiven[T]` holds if the search for a T fails, even by an ambiguity. */
function negation(env: Env, goal: Type, span: Span): GivenResult {
  const { cx } = env;
  const own = findEvidence(env, goal, span);
  if (own !== null) return { tree: own };
  const type = dealias(cx, goal);
  if (type.kind !== TypeKind.Applied) return notFound(goal);
  if ('tree' in explore(env, () => search(env, type.args[0], span, true))) return notFound(goal);
  const witness = selectName(cx, objectRef(cx, 'scala.util.NotGiven', span), 'value');
  return { tree: cast(cx, witness, goal) };
}

function findEvidence(env: Env, goal: Type, span: Span): Expr | null {
  const { cx } = env;
  const mayFit = eligibilityFor(cx, goal);
  const isEvidence = (candidate: Candidate): boolean =>
    candidate.ref.symbol.is(Flag.Param | Flag.ParamAccessor) && mayFit(candidate);
  const result = findBest(
    { env, goal, isByName: false, use: ({ ref }) => adapt(env, refTo(cx, ref, span), goal) },
    lexicalCandidates(env, isEvidence),
  );
  return 'tree' in result ? result.tree : null;
}
