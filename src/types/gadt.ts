// What a pattern shows about type parameters: matching an `Expr[T]` against `IntLit` shows that T is Int.
import { Flag, Mark } from '../model/flags';
import { SymbolKind, type TypeSymbol } from '../model/symbols';
import { AndType, type AppliedType, resolved, type Type, TypeBounds, TypeKind, type TypeRef } from '../model/types';
import type { Context } from './context';
import { glb, lub } from './lattice';
import { infoOf, underlying } from './shapes';
import { compare, isFrozenSubType, isSubType } from './subtyping';
import { applyStructurally, existsPart, highOf } from './type-map';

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

export function currentBounds(cx: Context, symbol: TypeSymbol): TypeBounds {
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
