// Tries candidates, the likely winners first, and finds the best one that works.
import { Flag } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import { type Expr, ValDef } from '../../model/trees';
import type { TermRef, Type } from '../../model/types';
import { isAccessible } from '../../types/access';
import { isSubClass } from '../../types/base-types';
import { isStaticOwner } from '../../types/shapes';
import { isFrozenSameType } from '../../types/subtyping';
import { block, ident } from '../../types/tree-builders';
import type { Env } from '../env';
import { attempt } from '../expressions/attempt';
import type { Candidate } from './candidates';
import { SearchHistory, Trial } from './history';
import { compareGivens, priorityChangeOf, warnsOfPriorityChange } from './priority';
import { type GivenFailure, type GivenResult, isAmbiguous, notFound, rootCause } from './result';

/** The most candidates that one search may try, its nested searches included. */
const MAX_EFFORT = 50_000;
const MAX_NESTING = 400;

export interface Quest<C extends Candidate = Candidate> {
  readonly env: Env;
  readonly goal: Type;
  readonly isByName: boolean;
  /** Builds the use of a candidate. Null, or an error reported on the way, rules it out. */
  use(candidate: C): Expr | null;
  /** Decides between two that both work and are equally good as givens: positive for the first. */
  breakTie?(first: Expr, second: Expr): number;
}

interface Success<C> {
  readonly candidate: C;
  readonly tree: Expr;
  commit(): void;
}

export function findBest<C extends Candidate>(quest: Quest<C>, candidates: readonly C[]): GivenResult {
  let pending = inPromisingOrder(quest.env, candidates);
  let best: Success<C> | null = null;
  let nearest: GivenFailure | null = null;
  for (let candidate = pending.pop(); candidate !== undefined; candidate = pending.pop()) {
    const outcome = tryCandidate(quest, candidate);
    if (outcome === null) continue;
    if ('kind' in outcome) {
      if (outcome.kind === 'tooLarge' || rootCause(outcome).kind === 'tooLarge') return { failure: outcome };
      if (isAmbiguous(outcome) && (best === null || compare(quest, best.candidate, candidate) <= 0)) {
        return outranking(quest, best === null ? [candidate] : [candidate, best.candidate], pending, outcome);
      }
      nearest ??= outcome;
      continue;
    }
    const order: number =
      best === null ? 1 : compare(quest, candidate, best.candidate) || (quest.breakTie?.(outcome.tree, best.tree) ?? 0);
    if (best !== null && order === 0 && !isSameGiven(quest.env, best.candidate.ref, candidate.ref)) {
      const failure: GivenFailure = {
        kind: 'ambiguous',
        goal: quest.goal,
        first: best.candidate.ref,
        second: candidate.ref,
      };
      return outranking(quest, [best.candidate, candidate], pending, failure);
    }
    if (order <= 0) continue;
    best = outcome;
    pending = pending.filter((other) => compare(quest, candidate, other) <= 0);
  }
  if (best === null) return nearest === null ? notFound(quest.goal) : { failure: nearest };
  if (candidates.length > 1 && warnsOfPriorityChange(quest.env)) reportPriorityChange(quest, best, candidates);
  best.commit();
  return { tree: best.tree };
}

function reportPriorityChange<C extends Candidate>(quest: Quest<C>, best: Success<C>, candidates: readonly C[]): void {
  const { env, goal } = quest;
  for (const rival of candidates) {
    if (rival === best.candidate || rival.depth !== best.candidate.depth) continue;
    const change = priorityChangeOf(env, best.candidate.ref, rival.ref, goal, best.tree.span);
    const outcome = change && tryCandidate(quest, rival);
    if (change !== null && outcome !== null && 'tree' in outcome) return env.cx.report(change);
  }
}

/** One given may be reached by several paths, through imports and exports. */
function isSameGiven({ cx }: Env, a: TermRef, b: TermRef): boolean {
  return a.symbol === b.symbol && (isStaticOwner(a.symbol.owner) || isFrozenSameType(cx, a.prefix, b.prefix));
}

/** An ambiguity does not matter if a candidate that beats all its parties works. */
function outranking<C extends Candidate>(
  quest: Quest<C>,
  parties: readonly C[],
  pending: readonly C[],
  failure: GivenFailure,
): GivenResult {
  const better = pending.filter((candidate) => parties.every((party) => compare(quest, candidate, party) > 0));
  const result = findBest(quest, better);
  return 'tree' in result ? result : { failure };
}

function compare<C extends Candidate>({ env }: Quest<C>, a: C, b: C): number {
  if (a.ref === b.ref) return 0;
  return a.depth - b.depth || compareGivens(env, a.ref, b.ref);
}

/** As a stack: deeper ones on top, then those of subclasses, then those that need fewer arguments. */
function inPromisingOrder<C extends Candidate>({ cx }: Env, candidates: readonly C[]): C[] {
  if (candidates.length < 2) return candidates.slice();
  const inheritance = ({ ref: a }: C, { ref: b }: C): number => {
    const first = a.symbol.owner;
    const second = b.symbol.owner;
    if (first === second || first.kind !== SymbolKind.Class || second.kind !== SymbolKind.Class) return 0;
    return Number(isSubClass(cx, second, first)) - Number(isSubClass(cx, first, second));
  };
  const needs = (candidate: C): number => candidate.outline(cx)?.contextParams ?? 0;
  return candidates.toSorted((a, b) => b.depth - a.depth || inheritance(a, b) || needs(a) - needs(b)).reverse();
}

/** Null if the candidate plainly does not fit. A success leaves no trace until it is committed. */
function tryCandidate<C extends Candidate>(quest: Quest<C>, candidate: C): Success<C> | GivenFailure | null {
  const { env, goal } = quest;
  const { cx } = env;
  const { ref } = candidate;
  if (ref.symbol.is(Flag.Private | Flag.Protected) || ref.symbol.privateWithin !== null) {
    if (!isAccessible(cx, ref.symbol, ref.prefix, env.owner)) return null;
  }
  const history = cx.service(SearchHistory);
  if (history.trials.length === 0 && history.effort > MAX_EFFORT) history.effort = 0;
  if (++history.effort > MAX_EFFORT || history.trials.length > MAX_NESTING) return { kind: 'tooLarge', goal };
  const trial = new Trial(cx, ref, goal, quest.isByName);
  if (history.diverges(trial)) return { kind: 'diverging', goal, candidate: ref };
  history.trials.push(trial);
  try {
    const tried = attempt(env, () => quest.use(candidate));
    if (tried.ok)
      return tried.value && { candidate, tree: tied(env, trial, tried.value), commit: () => tried.commit() };
    if (trial.nestedFailure !== null) return { kind: 'nested', goal, candidate: ref, cause: trial.nestedFailure };
    const diagnostic = tried.diagnostics.find(({ severity }) => severity === 'error');
    return diagnostic === undefined || diagnostic.code === 'E007'
      ? null
      : { kind: 'invalid', goal, candidate: ref, diagnostic };
  } finally {
    history.trials.pop();
  }
}

/** `{ lazy val knot = tree; knot }`, if the tree refers to itself. */
function tied({ cx }: Env, { knot }: Trial, tree: Expr): Expr {
  return knot === null ? tree : block(cx, [new ValDef(knot, tree, tree.span)], ident(knot, tree.span));
}
