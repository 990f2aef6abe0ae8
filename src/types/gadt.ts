// What a pattern shows about type parameters: matching an `Expr[T]` against `IntLit` shows that T is Int.
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TypeSymbol } from '../model/symbols';
import {
  AndType,
  type AppliedType,
  resolved,
  type Type,
  TypeBounds,
  TypeKind,
  type TypeRef,
  Variance,
} from '../model/types';
import { baseClassesOf, baseType, isSubClass } from './base-types';
import { isFinalClass } from './class-facts';
import type { Context } from './context';
import type { GadtMark } from './gadt-bounds';
import { glb, lub } from './lattice';
import { classSymbolOf, dealias, directClass, infoOf, isSingleton, underlying, widenDealias } from './shapes';
import { compare, isFrozenSubType, isSubType } from './subtyping';
import { applyStructurally, existsPart, highOf, isWildcardArg, lowOf } from './type-map';
import { declaredVariance } from './variances';

/** The bounds being tried. Two types that are known to be equal are each other's bounds. */
class GadtSteps {
  readonly raising: TypeSymbol[] = [];
  readonly lowering: TypeSymbol[] = [];
}

/** The type parameters of methods and of enclosing classes, and the types that patterns bind. */
function narrowable(type: Type): TypeSymbol | null {
  if (type.kind !== TypeKind.TypeRef || type.symbol.kind !== SymbolKind.Type) return null;
  const { symbol, prefix } = type;
  const isOwn = prefix.kind === TypeKind.NoPrefix || prefix.kind === TypeKind.This;
  return isOwn && (symbol.is(Flag.Param) || symbol.has(Mark.PatternBound)) ? symbol : null;
}

function narrowedBounds(cx: Context, type: Type): TypeBounds | null {
  const symbol = cx.gadt.isEmpty ? null : narrowable(type);
  return symbol && cx.gadt.boundsOf(symbol);
}

export function conformsByGadtLowerBound(cx: Context, a: Type, b: TypeRef): boolean {
  if (cx.gadt.isEmpty && !cx.comparison.narrowsGadt) return false;
  const symbol = narrowable(b);
  if (symbol === null) return false;
  if (cx.comparison.narrowsGadt && !cx.comparison.isLeftApproximate) return relate(cx, a, b);
  const bounds = cx.gadt.boundsOf(symbol);
  return bounds !== null && throughBound(cx, cx.service(GadtSteps).lowering, symbol, a, bounds.low);
}

export function conformsByGadtUpperBound(cx: Context, a: TypeRef, b: Type): boolean {
  if (cx.gadt.isEmpty && !cx.comparison.narrowsGadt) return false;
  const symbol = narrowable(a);
  if (symbol === null) return false;
  if (cx.comparison.narrowsGadt && !cx.comparison.isRightApproximate) return relate(cx, a, b);
  const bounds = cx.gadt.boundsOf(symbol);
  const isDeclared = (): boolean => !cx.comparison.narrowsGadt && compare(cx, highOf(infoOf(cx, a)), b);
  return bounds !== null && (isDeclared() || throughBound(cx, cx.service(GadtSteps).raising, symbol, bounds.high, b));
}

/** Compares through a narrowed bound of `symbol`, unless that is already under way. */
function throughBound(cx: Context, steps: TypeSymbol[], symbol: TypeSymbol, a: Type, b: Type): boolean {
  if (steps.includes(symbol)) return false;
  cx.provisionalReads++;
  steps.push(symbol);
  try {
    const holds = withoutNarrowing(cx, () => compare(cx, a, b));
    cx.gadt.wasUsed ||= holds;
    return holds;
  } finally {
    steps.pop();
  }
}

/** Runs a test from which a pattern must learn nothing. */
export function withoutNarrowing({ comparison }: Context, test: () => boolean): boolean {
  const { narrowsGadt } = comparison;
  comparison.narrowsGadt = false;
  const holds = test();
  comparison.narrowsGadt = narrowsGadt;
  return holds;
}

/** Records `a <: b` on whichever of the two can be narrowed, if their other bounds allow it. */
function relate(cx: Context, a: Type, b: Type): boolean {
  const lower = narrowable(a);
  const upper = narrowable(b);
  if ((lower && mentions(b, lower)) || (upper && mentions(a, upper))) return false;
  const below = lower && currentBounds(cx, lower);
  const above = upper && currentBounds(cx, upper);
  // Among types known to be equal each bound looks redundant, so that knowledge must not simplify them.
  const known = cx.gadt.mark();
  cx.gadt.restore(null);
  const high = below && glb(cx, below.high, b);
  const low = above && lub(cx, above.low, a);
  cx.gadt.restore(known);
  if ((below === null || high === below.high) && (above === null || low === above.low)) return true;
  if (lower && below && high) cx.gadt.narrow(lower, new TypeBounds(below.low, high));
  if (upper && above && low) cx.gadt.narrow(upper, new TypeBounds(low, above.high));
  return (below === null || isSubType(cx, below.low, b)) && (above === null || isSubType(cx, a, above.high));
}

function mentions(type: Type, symbol: TypeSymbol): boolean {
  return existsPart(type, (part) => part.kind === TypeKind.TypeRef && part.symbol === symbol);
}

function currentBounds(cx: Context, symbol: TypeSymbol): TypeBounds {
  const info = cx.gadt.boundsOf(symbol) ?? symbol.info;
  return info.kind === TypeKind.Bounds ? info : cx.defs.emptyBounds;
}

/** `a <: F[X]`, by the lower bound that a pattern has given F. */
export function conformsByGadtConstructor(cx: Context, a: Type, { tycon, args }: AppliedType): boolean {
  const symbol = narrowable(tycon);
  const bounds = narrowedBounds(cx, tycon);
  if (symbol === null || bounds === null) return false;
  return throughBound(cx, cx.service(GadtSteps).lowering, symbol, a, applyStructurally(bounds.low, args));
}

/** `F[X] <: b`, by the upper bound that a pattern has given F. */
export function gadtConstructorConforms(cx: Context, { tycon, args }: AppliedType, b: Type): boolean {
  const symbol = narrowable(resolved(tycon));
  const bounds = narrowedBounds(cx, resolved(tycon));
  if (symbol === null || bounds === null) return false;
  return throughBound(cx, cx.service(GadtSteps).raising, symbol, applyStructurally(bounds.high, args), b);
}

/** Whether a pattern has shown that the one constructor may stand for the other. */
export function haveEqualConstructors(cx: Context, a: AppliedType, b: AppliedType): boolean {
  if (narrowedBounds(cx, a.tycon) === null && narrowedBounds(cx, b.tycon) === null) return false;
  return isFrozenSubType(cx, a.tycon, b.tycon);
}

/** A supertype that only the enclosing patterns show, or null. */
export function gadtUpperBound(cx: Context, whole: Type): Type | null {
  if (cx.gadt.isEmpty) return null;
  const seen: Type[] = [];
  const raise = (type: Type): Type => {
    if (type.kind === TypeKind.And) return new AndType(raise(type.left), raise(type.right));
    const narrowed = seen.includes(type) ? null : narrowedBounds(cx, type);
    if (narrowed !== null) seen.push(type);
    const above = narrowed?.high ?? underlying(cx, type);
    return above === null ? type : raise(above);
  };
  const raised = raise(whole);
  return seen.length === 0 ? null : raised;
}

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
  const least = common.filter((cls) => !common.some((other) => other !== cls && isSubClass(cx, other, cls)));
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
