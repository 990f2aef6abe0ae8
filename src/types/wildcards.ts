// Wildcard arguments (`C[?]`), and the wildcards that stand for unknown parts of an expected type.
import { SymbolKind } from '../model/symbols';
import {
  AppliedType,
  Part,
  resolved,
  SkolemType,
  type Type,
  TypeBounds,
  TypeKind,
  TypeRef,
  WILDCARD,
  WildcardType,
} from '../model/types';
import { approximate, type Removal } from './approximate';
import { asProjectedFrom } from './as-seen-from';
import { classPrefix } from './base-types';
import type { Context } from './context';
import { intersectBounds, isTop } from './lattice';
import { isMatchAlias } from './match-types';
import { dealias, directClass, isNothing } from './shapes';
import { symbolSubstitution } from './substitute';
import { existsPart, highOf, isWildcardArg, lowOf, TypeMap, withOperands, withRefinement } from './type-map';

/**
 * The bounds of a wildcard argument together with those of its parameter. With `value`, a path of that type, they
 * speak of the captured arguments; without, of the wildcards' own bounds.
 */
export function boundsOfWildcard(cx: Context, type: AppliedType, index: number, value: Type | null = null): TypeBounds {
  const arg = type.args[index];
  const own = isWildcardArg(arg) ? arg : new TypeBounds(arg, arg);
  const cls = directClass(type);
  const declared = cls?.typeParams.at(index)?.infoSoFar;
  if (!cls || declared?.kind !== TypeKind.Bounds || (isTop(cx, declared.high) && isNothing(cx, declared.low)))
    return own;
  const args = type.args.map((other, at) =>
    value !== null && isWildcardArg(other) ? new TypeRef(value, cls.typeParams[at]) : other,
  );
  const seen = asProjectedFrom(cx, declared, classPrefix(type) ?? cls.ownPrefix, cls.owner);
  if (seen.kind !== TypeKind.Bounds) return own;
  const bounds = symbolSubstitution(cls.typeParams, args).mapBounds(seen);
  // Comparing bounds that mention the captured types would ask for those very bounds.
  return intersectBounds(cx, own, bounds, (declared.parts & Part.This) === 0);
}

/** Names the wildcard arguments of a value's type: `C[?]` becomes `C[α.T]`, for a new unknown value α. */
export function captureWildcards(cx: Context, whole: Type): Type {
  const type = dealias(cx, whole);
  switch (type.kind) {
    case TypeKind.Applied: {
      const cls = directClass(type);
      if (cls === null || !type.args.some(isWildcardArg)) return whole;
      const value = new SkolemType(type);
      return new AppliedType(
        type.tycon,
        type.args.map((arg, index) => (isWildcardArg(arg) ? new TypeRef(value, cls.typeParams[index]) : arg)),
      );
    }
    case TypeKind.And:
    case TypeKind.Or: {
      const captured = withOperands(type, captureWildcards(cx, type.left), captureWildcards(cx, type.right));
      return captured === type ? whole : captured;
    }
    case TypeKind.Refined: {
      const captured = withRefinement(type, captureWildcards(cx, type.parent), type.info);
      return captured === type ? whole : captured;
    }
    default:
      return whole;
  }
}

class WildcardApproximation extends TypeMap {
  private readonly expanding: Type[] = [];
  /** The binders inside the type, whose parameters stay. */
  private readonly inner: Type[] = [];

  constructor(private readonly cx: Context) {
    super();
  }

  apply(whole: Type): Type {
    if ((whole.parts & (Part.Variable | Part.Bound)) === 0) return whole;
    const type = resolved(whole);
    switch (type.kind) {
      case TypeKind.Variable:
        return this.within(type, new TypeBounds(type.low, type.high));
      case TypeKind.TypeParamRef:
        return this.inner.includes(type.binder) ? type : this.within(type, type.binder.paramBounds[type.index]);
      case TypeKind.TermParamRef:
        return this.inner.includes(type.binder) ? type : WILDCARD;
      case TypeKind.Method:
      case TypeKind.Poly:
      case TypeKind.Lambda:
        this.inner.push(type);
        return this.mapOver(type);
      case TypeKind.Applied: {
        const image = this.mapOver(type);
        const isOpaque =
          image.kind === TypeKind.Applied &&
          image.tycon.kind === TypeKind.TypeRef &&
          image.tycon.symbol.kind === SymbolKind.Type;
        return isOpaque && image !== type && isMatchAlias(image) ? WILDCARD : image;
      }
      case TypeKind.Match:
        return this.mapOver(type) === type ? type : WILDCARD;
      default:
        return this.mapOver(type);
    }
  }

  private within(type: Type, bounds: TypeBounds): Type {
    const { cx } = this;
    if (this.expanding.includes(type) || bounds.high.kind === TypeKind.Lambda) return WILDCARD;
    if (isTop(cx, bounds.high) && isNothing(cx, bounds.low)) return WILDCARD;
    this.expanding.push(type);
    const low = this.apply(bounds.low);
    const high = this.apply(bounds.high);
    this.expanding.pop();
    const { emptyBounds } = cx.defs;
    return new WildcardType(
      new TypeBounds(
        low.kind === TypeKind.Wildcard ? (low.bounds ?? emptyBounds).low : low,
        high.kind === TypeKind.Wildcard ? (high.bounds ?? emptyBounds).high : high,
      ),
    );
  }
}

/** Puts wildcards for open variables and for the parameters of binders around the type. */
export function wildcardApproximation(cx: Context, type: Type): Type {
  return new WildcardApproximation(cx).apply(type);
}

/** The greatest type that an expected type with wildcards admits, or the least if `isUp` is false. */
export function withoutWildcards(cx: Context, type: Type, isUp: boolean): Type {
  if ((type.parts & Part.Wildcard) === 0) return type;
  const removal: Removal = {
    test: (part) => part.kind === TypeKind.Wildcard,
    bounds: (part) => (part.kind === TypeKind.Wildcard && part.bounds) || cx.defs.emptyBounds,
  };
  const image = approximate(cx, type, removal, isUp);
  return isUp ? highOf(image) : lowOf(image);
}

export function hasWildcards(type: Type): boolean {
  return (type.parts & Part.Wildcard) !== 0 && existsPart(type, (part) => part.kind === TypeKind.Wildcard);
}
