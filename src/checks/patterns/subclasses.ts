// What is known of a value's type arguments once its class turns out to be a certain subclass.
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { AppliedType, type Type, TypeBounds, TypeKind, Variance, WILDCARD, WildcardType } from '../../model/types';
import { baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { fullLowerBound, fullUpperBound } from '../../types/inference';
import { dealias, etaExpand, infoOf } from '../../types/shapes';
import { isFrozenSubType, isSubType } from '../../types/subtyping';
import { highOf, lowOf, mapType } from '../../types/type-map';
import { declaredVariance } from '../../types/variances';

/**
 * The greatest instance of `subclass` that lies within `known`, an instance of `cls`. Arguments that stay unknown are
 * WildcardTypes. Null if there is none, whatever the abstract types stand for.
 */
export function instanceWithin(cx: Context, subclass: ClassSymbol, known: Type, cls: ClassSymbol): Type | null {
  if (cls.typeParams.length === 0) return withUnknownArguments(subclass);
  return solve(cx, subclass, known, cls, false) ?? solve(cx, subclass, known, cls, true);
}

/** Whether a value whose type is `type`, such as an enum's, can be one of `known`, an instance of `cls`. */
export function mayLieWithin(cx: Context, type: Type, known: Type, cls: ClassSymbol): boolean {
  return cls.typeParams.length === 0 || conformsAt(cx, type, known, cls, true);
}

export function withUnknownArguments(cls: ClassSymbol): Type {
  const unknowns = cls.typeParams.map(() => WILDCARD);
  return unknowns.length === 0 ? cls.ref : new AppliedType(cls.ref, unknowns);
}

function solve(cx: Context, subclass: ClassSymbol, known: Type, cls: ClassSymbol, isLenient: boolean): Type | null {
  const constructor = etaExpand(cx, subclass.ref);
  if (constructor.kind !== TypeKind.Lambda)
    return conformsAt(cx, subclass.ref, known, cls, isLenient) ? subclass.ref : null;
  const mark = cx.solver.mark();
  const variables = cx.solver.newVariables(constructor);
  const settle = (bound: Type): Type => mapType(bound, (part) => (part.kind === TypeKind.Variable ? WILDCARD : null));
  const args = conformsAt(cx, new AppliedType(subclass.ref, variables), known, cls, isLenient)
    ? variables.map((variable, index) => {
        if (variable.instance !== null) return settle(variable.instance);
        const bounds = new TypeBounds(settle(fullLowerBound(cx, variable)), settle(fullUpperBound(cx, variable)));
        return greatestArgument(cx, bounds, declaredVariance(subclass.typeParams[index]));
      })
    : null;
  cx.solver.rollback(mark);
  return args && new AppliedType(subclass.ref, args);
}

function greatestArgument(cx: Context, bounds: TypeBounds, variance: Variance): Type {
  if (variance === Variance.Contravariant) return bounds.low;
  if (variance === Variance.Covariant || isFrozenSubType(cx, bounds.high, bounds.low)) return bounds.high;
  return new WildcardType(bounds);
}

/** Compares the arguments alone: a subclass's prefix is whatever the value has. */
function conformsAt(cx: Context, type: Type, known: Type, cls: ClassSymbol, isLenient: boolean): boolean {
  const actual = baseType(cx, type, cls);
  const formal = baseType(cx, known, cls);
  if (actual?.kind !== TypeKind.Applied || formal?.kind !== TypeKind.Applied) return true;
  const argumentsOf = ({ args }: AppliedType): readonly Type[] =>
    isLenient ? args.map((arg) => withoutAbstractTypes(cx, arg, 0)) : args;
  return isSubType(
    cx,
    new AppliedType(formal.tycon, argumentsOf(actual)),
    new AppliedType(formal.tycon, argumentsOf(formal)),
  );
}

/** Bounds may mention the type that they bound. */
const MAX_BOUND_DEPTH = 2;

/** Puts for each abstract type a wildcard within its bounds, those that enclosing patterns have shown included. */
function withoutAbstractTypes(cx: Context, whole: Type, depth: number): Type {
  return mapType(whole, (part, map) => {
    if (part.kind === TypeKind.Bounds) return unknownWithin(cx, part, depth);
    const type = dealias(cx, part);
    if (type.kind === TypeKind.Match) return WILDCARD;
    if (type.kind === TypeKind.TermRef && type.prefix.kind === TypeKind.NoPrefix) return WILDCARD;
    const head = type.kind === TypeKind.Applied ? dealias(cx, type.tycon) : type;
    if (head.kind === TypeKind.TypeRef && head.symbol.kind === SymbolKind.Type)
      return head === type ? unknownWithin(cx, cx.gadt.boundsOf(head.symbol) ?? infoOf(cx, head), depth) : WILDCARD;
    return type.kind === TypeKind.TypeRef ? type : map.mapOver(type);
  });
}

function unknownWithin(cx: Context, bounds: Type, depth: number): Type {
  if (depth >= MAX_BOUND_DEPTH || highOf(bounds).kind === TypeKind.Lambda) return WILDCARD;
  const low = withoutAbstractTypes(cx, lowOf(bounds), depth + 1);
  const high = withoutAbstractTypes(cx, highOf(bounds), depth + 1);
  return new WildcardType(
    new TypeBounds(
      low.kind === TypeKind.Wildcard ? (low.bounds?.low ?? cx.defs.nothingType) : low,
      high.kind === TypeKind.Wildcard ? (high.bounds?.high ?? cx.defs.anyType) : high,
    ),
  );
}
