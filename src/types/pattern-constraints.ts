// Holds a pattern against its scrutinee, to find the bounds that gadt.ts then reasons with.
import { Flag, Mark } from '../model/flags';
import type { ClassSymbol, TypeSymbol } from '../model/symbols';
import { type Type, TypeBounds, TypeKind, Variance } from '../model/types';
import { baseClassesOf, baseType, isSubClass, leastClasses } from './base-types';
import { isFinalClass } from './class-facts';
import type { Context } from './context';
import { currentBounds, gadtUpperBound } from './gadt';
import type { GadtMark } from './gadt-bounds';
import { glb, lub } from './lattice';
import { classSymbolOf, dealias, directClass, isSingleton, underlying, widenDealias } from './shapes';
import { isSubType } from './subtyping';
import { highOf, isWildcardArg, lowOf } from './type-map';
import { existsPart } from './type-parts';
import { declaredVariance } from './variances';

/**
 * Narrows type parameters, and constrains variables, by the knowledge that some value has both types. False if none
 * can; what was learnt until then stays.
 */
export function constrainPattern(cx: Context, patternType: Type, scrutineeType: Type): boolean {
  const { comparison } = cx;
  const { narrowsGadt } = comparison;
  const { wasUsed } = cx.gadt;
  comparison.narrowsGadt = true;
  const isPossible = constrainBoth(cx, patternType, scrutineeType);
  comparison.narrowsGadt = narrowsGadt;
  cx.gadt.wasUsed = wasUsed;
  return isPossible;
}

function constrainBoth(cx: Context, patternType: Type, scrutineeType: Type): boolean {
  const pattern = widenDealias(cx, patternType);
  const scrutinee = widenDealias(cx, scrutineeType);
  if (scrutinee.kind === TypeKind.And)
    return constrainBoth(cx, patternType, scrutinee.left) && constrainBoth(cx, patternType, scrutinee.right);
  if (pattern.kind === TypeKind.And)
    return constrainBoth(cx, pattern.left, scrutinee) && constrainBoth(cx, pattern.right, scrutinee);
  if (scrutinee.kind === TypeKind.Or) return constrainEither(cx, [pattern, scrutinee.left], [pattern, scrutinee.right]);
  if (pattern.kind === TypeKind.Or) return constrainEither(cx, [pattern.left, scrutinee], [pattern.right, scrutinee]);
  const patternClass = directClass(pattern);
  const scrutineeClass = directClass(scrutinee);
  if (scrutineeClass === null) {
    const above = gadtUpperBound(cx, scrutinee) ?? underlying(cx, scrutinee);
    return above === null || constrainBoth(cx, patternType, above);
  }
  if (patternClass === null) {
    const above = underlying(cx, pattern);
    return above === null || constrainBoth(cx, above, scrutinee);
  }
  const common = baseClassesOf(cx, scrutinee).filter(
    (cls) => cls.typeParams.length > 0 && isSubClass(cx, patternClass, cls),
  );
  const least = leastClasses(cx, common);
  return (
    least.every((cls) => constrainArguments(cx, isSingleton(patternType) ? patternType : pattern, scrutinee, cls)) &&
    mayOverlap(cx, patternClass, scrutineeClass)
  );
}

function mayOverlap(cx: Context, a: ClassSymbol, b: ClassSymbol): boolean {
  if (isSubClass(cx, a, b) || isSubClass(cx, b, a)) return true;
  return !isFinalClass(a) && !isFinalClass(b) && (a.is(Flag.Trait) || b.is(Flag.Trait));
}

/** Adds to the current bounds what holds after each of several alternative patterns, which all started from them. */
export function keepCommonBounds(cx: Context, alternatives: readonly GadtMark[]): void {
  const { gadt } = cx;
  const start = gadt.mark();
  const symbols = new Set<TypeSymbol>();
  for (let entry = alternatives[0]; entry !== null && entry !== start; entry = entry.previous)
    symbols.add(entry.symbol);
  const common = [...symbols].flatMap((symbol) => {
    const each = alternatives.map((mark) => {
      gadt.restore(mark);
      return currentBounds(cx, symbol);
    });
    gadt.restore(null);
    const bounds = each.reduce((a, b) => new TypeBounds(glb(cx, a.low, b.low), lub(cx, a.high, b.high)));
    return symbol.has(Mark.PatternBound) ? [] : [{ symbol, bounds }];
  });
  gadt.restore(start);
  for (const { symbol, bounds } of common) gadt.narrow(symbol, bounds);
}

/** Only what one alternative alone makes possible is learnt. */
function constrainEither(cx: Context, first: [Type, Type], second: [Type, Type]): boolean {
  const isPossible = ([pattern, scrutinee]: [Type, Type]): boolean => {
    const mark = cx.solver.mark();
    const gadtMark = cx.gadt.mark();
    const holds = constrainBoth(cx, pattern, scrutinee);
    cx.solver.rollback(mark);
    cx.gadt.restore(gadtMark);
    return holds;
  };
  const possible = [first, second].filter(isPossible);
  return possible.length === 1 ? constrainBoth(cx, ...possible[0]) : possible.length > 0;
}

function constrainArguments(cx: Context, pattern: Type, scrutinee: Type, cls: ClassSymbol): boolean {
  const ofPattern = baseType(cx, pattern, cls);
  const ofScrutinee = baseType(cx, scrutinee, cls);
  if (ofPattern?.kind !== TypeKind.Applied || ofScrutinee?.kind !== TypeKind.Applied) return true;
  // A subclass of the pattern's class could extend `cls` again with other variant arguments. That of a case class cannot.
  const patternClass = classSymbolOf(cx, pattern);
  const isExact =
    isSingleton(pattern) || (patternClass !== null && (isFinalClass(patternClass) || patternClass.is(Flag.Case)));
  let isPossible = true;
  cls.typeParams.forEach((param, index) => {
    const variance = declaredVariance(param);
    const actual = ofPattern.args.at(index);
    const formal = ofScrutinee.args.at(index);
    if (
      !actual ||
      !formal ||
      (variance !== Variance.Invariant && !isExact && !(patternClass === cls && isOpen(cx, actual)))
    )
      return;
    const fitsBelow = variance === Variance.Contravariant || isSubType(cx, lowOf(actual), highOf(formal));
    const fitsAbove = variance === Variance.Covariant || isSubType(cx, lowOf(formal), highOf(actual));
    if (variance === Variance.Invariant && !(fitsBelow && fitsAbove) && isKnown(cx, actual) && isKnown(cx, formal))
      isPossible = false;
  });
  return isPossible;
}

/** Whether the type has no abstract part, so that a failed comparison is final. */
function isKnown(cx: Context, type: Type): boolean {
  return !existsPart(
    dealias(cx, type),
    (part) => part.kind === TypeKind.TypeRef && directClass(dealias(cx, part)) === null,
  );
}

/** Whether the argument is for the pattern to find out, so that a bound on it is no claim about the scrutinee. */
function isOpen(cx: Context, arg: Type): boolean {
  const type = dealias(cx, arg);
  return (
    !isWildcardArg(type) &&
    (type.kind === TypeKind.Variable || (type.kind === TypeKind.TypeRef && type.symbol.has(Mark.PatternBound)))
  );
}
