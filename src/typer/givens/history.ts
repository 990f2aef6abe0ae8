// The searches that are open, for telling when one diverges or comes back to a by-name goal (specification 7.2).
import type { Sym, TermSymbol } from '../../model/symbols';
import { resolved, type TermRef, type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { areEquivalent, isEquivalent } from '../../types/equivalence';
import { dealias, expandOnce } from '../../types/shapes';
import { isFrozenSameType, isFrozenSubType } from '../../types/subtyping';
import { hasOpenVariables, replaceParams } from '../../types/type-map';
import { wildcardApproximation } from '../../types/wildcards';
import type { GivenFailure } from './result';

/** One candidate being tried for one goal. */
export class Trial {
  /** Why a search for one of the candidate's own arguments failed. */
  nestedFailure: GivenFailure | null = null;
  /** The lazy value by which searches further in refer to this one's result. */
  knot: TermSymbol | null = null;
  /** The goal as it stood at the start, which later constraints do not change. */
  readonly outline: Type;
  private measured: Measure | null = null;

  constructor(
    cx: Context,
    readonly candidate: TermRef,
    readonly goal: Type,
    readonly isByName: boolean,
  ) {
    this.outline = wildcardApproximation(cx, goal);
  }

  measure(cx: Context): Measure {
    if (this.measured === null) measureInto(cx, this.outline, (this.measured = { size: 0, symbols: new Set() }));
    return this.measured;
  }
}

interface Measure {
  size: number;
  readonly symbols: Set<Sym>;
}

function measureInto(cx: Context, whole: Type, measure: Measure): void {
  const type = resolved(whole);
  const expansion = expandOnce(cx, type);
  const parts = (types: readonly Type[]): void => types.forEach((part) => measureInto(cx, part, measure));
  if (expansion !== null) return parts([expansion]);
  switch (type.kind) {
    case TypeKind.TypeRef:
    case TypeKind.TermRef:
      measure.symbols.add(type.symbol);
      if (type.prefix.kind === TypeKind.TermRef && type.prefix.symbol.moduleClass === null) {
        measure.size++;
        parts([type.prefix]);
      }
      return;
    case TypeKind.Applied:
      measure.size++;
      return parts([type.tycon, ...type.args]);
    case TypeKind.Refined:
      return parts([type.parent, type.info]);
    case TypeKind.And:
    case TypeKind.Or:
      measure.size++;
      return parts([type.left, type.right]);
    case TypeKind.Bounds:
      return parts(type.isAlias ? [type.high] : [type.low, type.high]);
    case TypeKind.Wildcard:
      return parts(type.bounds === null ? [] : [type.bounds]);
    case TypeKind.Annotated:
      return parts([type.underlying]);
    case TypeKind.Recursive:
      return parts([type.parent]);
    case TypeKind.ByName:
    case TypeKind.Lambda:
      return parts([type.result]);
  }
}

export class SearchHistory {
  readonly trials: Trial[] = [];
  /** How many candidates the outermost search has tried so far. */
  effort = 0;
  isInlining = false;

  constructor(private readonly cx: Context) {}

  /** Whether the candidate is already being tried for a goal that is made of the same types, and no larger. */
  diverges(trial: Trial): boolean {
    const { cx } = this;
    for (const earlier of this.trials.toReversed()) {
      if (isSameCandidate(earlier.candidate, trial.candidate)) {
        const before = earlier.measure(cx);
        const now = trial.measure(cx);
        const hasSameSymbols =
          before.symbols.size === now.symbols.size && [...now.symbols].every((symbol) => before.symbols.has(symbol));
        if (hasSameSymbols && before.size < now.size) return true;
        if (hasSameSymbols && before.size === now.size && isFrozenSameType(cx, earlier.outline, trial.outline))
          return true;
      }
    }
    return false;
  }

  /** The open trial whose result serves for `goal`, if a by-name parameter lies between them. */
  recursiveTrial(goal: Type, isByName: boolean): Trial | null {
    let isDelayed = isByName;
    for (const earlier of this.trials.toReversed()) {
      if (
        isDelayed &&
        !hasOpenVariables(earlier.goal) &&
        isFrozenSubType(this.cx, dealias(this.cx, earlier.goal), goal)
      )
        return earlier;
      isDelayed ||= earlier.isByName;
    }
    return null;
  }
}

/** Siblings of one declared type ask for the same arguments, so trying one after the other gets no further. */
function isSameCandidate({ symbol: a }: TermRef, { symbol: b }: TermRef): boolean {
  return a === b || (a.owner === b.owner && a.hasInfo && b.hasInfo && isSameInfo(a.info, b.info));
}

function isSameInfo(a: Type, b: Type): boolean {
  if (a.kind === TypeKind.Poly && b.kind === TypeKind.Poly)
    return a.paramNames.length === b.paramNames.length && isSameInfo(a.result, replaceParams(b.result, b, a.paramRefs));
  if (a.kind === TypeKind.Method && b.kind === TypeKind.Method)
    return areEquivalent(a.paramTypes, b.paramTypes) && isSameInfo(a.result, b.result);
  return isEquivalent(a, b);
}
