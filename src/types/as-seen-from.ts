// Specification 3, "As Seen From": puts a prefix for `this`, and the prefix's arguments for a class's parameters.
import { Flag } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol, type TypeLevelSymbol } from '../model/symbols';
import { withoutByName } from '../model/type-forms';
import { Part, resolved, SkolemType, type Type, TypeKind, TypeRef, Variance } from '../model/types';
import { baseType, classPrefix, derivesFrom, isSubClass } from './base-types';
import { factsOf } from './class-facts';
import type { Context } from './context';
import { infoOf, isStable } from './shapes';
import { TypeMap } from './type-map';
import { declaredVariance } from './variances';
import { boundsOfWildcard } from './wildcards';

/** What a map does on meeting `this` or a wildcard argument under a prefix that is no path. */
enum Unstable {
  Notice,
  /** Uses the prefix or the bound, where the position is covariant. */
  Widen,
  Keep,
}

class AsSeenFrom extends TypeMap {
  /** Whether the result needs a name for the prefix's value, as far as this map can tell. */
  needsPath = false;
  private lastOwner: ClassSymbol | null = null;
  private lastBase: Type | null = null;

  constructor(
    private readonly cx: Context,
    private readonly prefix: Type,
    private readonly cls: ClassSymbol,
    private readonly unstable: Unstable,
  ) {
    super(unstable === Unstable.Widen);
  }

  apply(type: Type): Type {
    if ((type.parts & (Part.This | Part.Variable)) === 0) return type;
    if (type.kind === TypeKind.This) return this.thisValue(type.symbol) ?? type;
    if (type.kind === TypeKind.TypeRef && type.prefix.kind === TypeKind.This) {
      const { symbol } = type;
      if (symbol.kind === SymbolKind.Type && symbol.is(Flag.Param)) return this.argument(type, type.prefix.symbol);
    }
    return this.mapOver(type);
  }

  private thisValue(thisClass: ClassSymbol): Type | null {
    const value = this.outerPrefix(thisClass);
    if (value === null || this.unstable === Unstable.Keep || isStable(this.cx, value)) return value;
    if (value === this.prefix && (this.unstable === Unstable.Notice || this.variance !== Variance.Covariant))
      this.needsPath = true;
    return value;
  }

  /** The part of the prefix that stands for `thisClass.this`. */
  private outerPrefix(thisClass: ClassSymbol): Type | null {
    const { cx } = this;
    let prefix: Type | null = this.prefix;
    let cls: Sym = this.cls;
    while (cls.kind === SymbolKind.Class && prefix !== null) {
      if (prefix.kind === TypeKind.NoPrefix || prefix.kind === TypeKind.PackageRef) return null;
      if (thisClass === cls || (isSubClass(cx, thisClass, cls) && derivesFrom(cx, prefix, thisClass))) return prefix;
      if (cls.owner.kind !== SymbolKind.Class) return null;
      const base: Type | null = baseType(cx, prefix, cls);
      prefix = base && classPrefix(base);
      cls = cls.owner;
    }
    return null;
  }

  private argument(ref: TypeRef, thisClass: ClassSymbol): Type {
    const { cx } = this;
    const param = ref.symbol;
    const prefix = this.outerPrefix(thisClass);
    const { owner } = param;
    if (prefix === null || prefix === ref.prefix || owner.kind !== SymbolKind.Class || param.kind !== SymbolKind.Type)
      return ref;
    if (this.lastOwner !== owner) {
      this.lastBase = baseType(cx, prefix, owner);
      this.lastOwner = owner;
    }
    const base = this.lastBase;
    const index = owner.typeParams.indexOf(param);
    if (base?.kind !== TypeKind.Applied || index < 0 || index >= base.args.length) return new TypeRef(prefix, param);
    const arg = base.args[index];
    if (arg.kind !== TypeKind.Bounds) return arg;
    const variance = declaredVariance(param);
    if (variance === Variance.Contravariant) return arg.low;
    if (variance === Variance.Covariant) return boundsOfWildcard(cx, base, index).high;
    if (this.unstable === Unstable.Keep || isStable(cx, prefix)) return new TypeRef(prefix, param);
    if (this.unstable === Unstable.Widen && this.variance === Variance.Covariant)
      return boundsOfWildcard(cx, base, index).high;
    this.needsPath = true;
    return new TypeRef(prefix, param);
  }
}

/** `type`, which is written inside `cls`, as seen by a selection from `prefix`. */
export function asSeenFrom(cx: Context, type: Type, prefix: Type, cls: Sym): Type {
  if ((type.parts & (Part.This | Part.Variable)) === 0 || cls.kind !== SymbolKind.Class) return type;
  const value = prefix.kind === TypeKind.Super ? prefix.thisType : resolved(prefix);
  if (value === cls.thisType) return type;
  const plain = new AsSeenFrom(cx, value, cls, Unstable.Notice);
  const seen = plain.apply(type);
  if (!plain.needsPath) return seen;
  const widening = new AsSeenFrom(cx, value, cls, Unstable.Widen);
  const widened = widening.apply(type);
  if (!widening.needsPath) return widened;
  const skolem = new SkolemType(value.kind === TypeKind.TermRef ? withoutByName(infoOf(cx, value)) : value);
  return new AsSeenFrom(cx, skolem, cls, Unstable.Keep).apply(type);
}

/** As `asSeenFrom`, but a prefix that is no path takes the place of `this` as it is, as in the projection `C#T`. */
export function asProjectedFrom(cx: Context, type: Type, prefix: Type, cls: Sym): Type {
  if ((type.parts & (Part.This | Part.Variable)) === 0 || cls.kind !== SymbolKind.Class) return type;
  const value = prefix.kind === TypeKind.Super ? prefix.thisType : resolved(prefix);
  return value === cls.thisType ? type : new AsSeenFrom(cx, value, cls, Unstable.Keep).apply(type);
}

/** The info of this very symbol as a member of `prefix`. That of a class is a pair of bounds below its parents. */
export function memberInfo(cx: Context, prefix: Type, symbol: TermSymbol | TypeLevelSymbol): Type {
  if (symbol.kind === SymbolKind.Class) return infoOf(cx, new TypeRef(prefix, symbol));
  if (symbol.isCompleting) cx.provisionalReads++;
  if (symbol.kind === SymbolKind.Type) return asProjectedFrom(cx, symbol.info, prefix, symbol.owner);
  const { info, owner } = symbol;
  if (prefix.kind !== TypeKind.This || prefix.symbol === owner || (info.parts & Part.This) === 0)
    return asSeenFrom(cx, info, prefix, owner);
  const cache = (factsOf(prefix.symbol).inheritedInfos ??= new Map());
  const known = cache.get(symbol);
  if (known?.[0] === info) return known[1];
  const reads = cx.provisionalReads;
  const seen = asSeenFrom(cx, info, prefix, owner);
  if (reads === cx.provisionalReads) cache.set(symbol, [info, seen]);
  return seen;
}
