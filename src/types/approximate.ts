// Removes parts from a type, giving the nearest supertype or subtype that does without them.
import { SymbolKind } from '../model/symbols';
import { withoutByName } from '../model/type-forms';
import { type AppliedType, resolved, type Type, TypeBounds, TypeKind, TypeRef, Variance } from '../model/types';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { expandOnce, infoOf, isSingleton, underlying } from './shapes';
import { type Binder, existsPart, highOf, isWildcardArg, lowOf, TypeMap, withArgs } from './type-map';

/** Which parts must go, and what is known of them. */
export interface Removal {
  test(part: Type): boolean;
  /** The bounds of a part that must go. They may mention other such parts, or itself. */
  bounds(part: Type): TypeBounds;
}

class Approximation extends TypeMap {
  /** The parts whose bounds are being approximated. One that is met again is F-bounded. */
  private readonly expanding: Type[] = [];
  /** An invariant position is mapped both ways, which would double the work at each level of nesting. */
  private ranges: Map<Type, Type> | null = null;
  private readonly mustGo: (part: Type) => boolean;

  constructor(
    private readonly cx: Context,
    private readonly removal: Removal,
  ) {
    super(true);
    this.mustGo = (part): boolean => removal.test(part);
  }

  /** In an invariant position the result may be a pair of bounds, which serves as a wildcard argument. */
  apply(whole: Type): Type {
    const type = resolved(whole);
    if (!existsPart(type, this.mustGo)) return type;
    if (this.variance === Variance.Invariant) return this.range(type);
    if (this.mustGo(type)) return this.byBounds(type, () => this.removal.bounds(type));
    switch (type.kind) {
      case TypeKind.TypeRef:
        return this.selectedType(type);
      case TypeKind.TermRef:
        return this.byBounds(type, () => boundsOfValue(this.cx, type));
      case TypeKind.Skolem:
        return this.isUp ? this.apply(type.underlying) : this.extreme;
      case TypeKind.Applied:
        return this.applied(type);
      case TypeKind.Match: {
        const reduced = expandOnce(this.cx, type);
        if (reduced !== null) return this.apply(reduced);
        const image = this.mapOver(type);
        if (image.kind !== TypeKind.Match || !isWildcardArg(image.scrutinee)) return image;
        return this.isUp ? image.bound : this.extreme;
      }
      default:
        return this.mapOver(type);
    }
  }

  private range(type: Type): Type {
    const known = this.ranges?.get(type);
    if (known !== undefined) return known;
    const low = lowOf(this.at(Variance.Contravariant, type));
    const high = highOf(this.at(Variance.Covariant, type));
    const range = isEquivalent(low, high) ? high : new TypeBounds(low, high);
    (this.ranges ??= new Map()).set(type, range);
    return range;
  }

  private get isUp(): boolean {
    return this.variance === Variance.Covariant;
  }

  private get extreme(): Type {
    return this.isUp ? this.cx.defs.anyType : this.cx.defs.nothingType;
  }

  private byBounds(type: Type, boundsOf: () => Type): Type {
    if (this.expanding.some((outer) => isEquivalent(outer, type))) return this.extreme;
    this.expanding.push(type);
    const bounds = boundsOf();
    const image = this.apply(this.isUp ? highOf(bounds) : lowOf(bounds));
    this.expanding.pop();
    return image;
  }

  /** A type member whose prefix must change. */
  private selectedType(ref: TypeRef): Type {
    const alias = expandOnce(this.cx, ref);
    if (alias !== null) return this.byBounds(ref, () => alias);
    const prefix = this.at(Variance.Invariant, ref.prefix);
    if (!isWildcardArg(prefix)) return new TypeRef(prefix, ref.symbol);
    if (ref.symbol.kind !== SymbolKind.Class) return this.byBounds(ref, () => infoOf(this.cx, ref));
    return this.isUp ? new TypeRef(prefix.high, ref.symbol) : this.extreme;
  }

  private applied(type: AppliedType): Type {
    const { cx } = this;
    const isClass = type.tycon.kind === TypeKind.TypeRef && type.tycon.symbol.kind === SymbolKind.Class;
    const tycon = this.apply(type.tycon);
    const args = this.mapArgs(type);
    const isWidened = args.some((arg, index) => isWildcardArg(arg) && !isWildcardArg(type.args[index]));
    const expansion = isClass || (!isWidened && tycon === type.tycon) ? null : expandOnce(cx, type);
    if (expansion !== null) return this.byBounds(type, () => expansion);
    if (!isWidened) return withArgs(type, tycon, args);
    if (!this.isUp) return this.extreme;
    return isClass || tycon === type.tycon
      ? withArgs(type, tycon, args)
      : this.byBounds(type, () => underlying(cx, type) ?? this.extreme);
  }
}

/** A supertype of `type` without the parts, or a subtype if `isUp` is false. */
export function approximate(cx: Context, type: Type, removal: Removal, isUp = true): Type {
  return new Approximation(cx, removal).at(isUp ? Variance.Covariant : Variance.Contravariant, type);
}

/** The bounds of a singleton type. They are exact if the value is declared to be another singleton. */
export function boundsOfValue(cx: Context, singleton: Type): TypeBounds {
  const declared = resolved(underlying(cx, singleton) ?? cx.defs.anyType);
  const above = withoutByName(declared);
  return new TypeBounds(isSingleton(above) ? above : cx.defs.nothingType, above);
}

/** Approximates a part of a binder so that it makes sense outside. */
export function withoutParams(cx: Context, type: Type, binder: Binder, isUp: boolean): Type {
  const removal: Removal = {
    test: (part) =>
      (part.kind === TypeKind.TermParamRef || part.kind === TypeKind.TypeParamRef) && part.binder === binder,
    bounds: (part) =>
      part.kind === TypeKind.TypeParamRef ? part.binder.paramBounds[part.index] : boundsOfValue(cx, part),
  };
  return approximate(cx, type, removal, isUp);
}
