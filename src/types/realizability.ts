// Whether a type is known to have a value (specification 3, "Realizability"). The members of a type without one can
// have bounds that prove anything.
import { Flag, Mark } from '../model/flags';
import { showType } from '../model/show';
import { type ClassSymbol, type Sym, SymbolKind } from '../model/symbols';
import { resolved, type Type, TypeKind, Variance } from '../model/types';
import { baseClassesOf, baseType, linearization } from './base-types';
import { isFinalClass } from './class-facts';
import type { Context } from './context';
import { operandsOf } from './lattice';
import { memberNames, typeMember } from './members';
import { conflictingBounds } from './messages';
import { dealias, directClass, infoOf, isSingleton, isStable, widenDealias } from './shapes';
import { isFrozenSubType } from './subtyping';
import { highOf, lowOf } from './type-map';
import { paramVariance } from './variances';

/** Why the type may not be the prefix of a type, to follow "since it", or null if it may. */
export function whyUnrealizable(cx: Context, whole: Type): string | null {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.TermRef) {
    const { symbol, prefix } = type;
    if (!isLateValue(type))
      return whyUnrealizable(cx, prefix) ?? (isLateValue(prefix) ? whyConflicting(cx, infoOf(cx, type)) : null);
    const info = resolved(infoOf(cx, type));
    if (isSingleton(info) && whyUnrealizable(cx, info) === null) return null;
    const isFinal =
      symbol.is(Flag.Final | Flag.Private) || symbol.owner.kind !== SymbolKind.Class || isFinalClass(symbol.owner);
    if (!isFinal) return `refers to ${symbol.name}, which is lazy and not final`;
    const inner = whyUnrealizable(cx, info);
    return inner === null ? whyUnrealizable(cx, prefix) : `refers to the lazy ${symbol.name}, whose type ${inner}`;
  }
  if (isStable(cx, type)) return null;
  return isConcrete(cx, type) ? whyConflicting(cx, type) : 'is not a class type';
}

/** Such a value may never be computed, and then its fields prove nothing either. */
function isLateValue(path: Type): boolean {
  return path.kind === TypeKind.TermRef && path.symbol.is(Flag.Lazy | Flag.Erased) && !path.symbol.is(Flag.Module);
}

function isConcrete(cx: Context, whole: Type): boolean {
  const type = widenDealias(cx, whole);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return isConcrete(cx, type.left) && isConcrete(cx, type.right);
  if (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) return isConcrete(cx, type.parent);
  return directClass(type) !== null || type.kind === TypeKind.Error;
}

/** The type members of a class with instances must have a type between their bounds. */
export function checkMemberBounds(cx: Context, cls: ClassSymbol): void {
  if (cls.is(Flag.Abstract | Flag.Trait)) return;
  const isAbstractType = (symbol: Sym): boolean =>
    symbol.kind === SymbolKind.Type && symbol.is(Flag.Deferred) && !symbol.is(Flag.Param);
  if (
    !linearization(cx, cls).some((base) => base.has(Mark.FromSource) && base.declarations.symbols.some(isAbstractType))
  )
    return;
  const reason = conflictingMember(cx, cls.thisType);
  if (reason !== null) cx.report(conflictingBounds(cls, reason));
}

function whyConflicting(cx: Context, type: Type): string | null {
  return conflictingMember(cx, type) ?? conflictingBases(cx, operandsOf(type));
}

function conflictingMember(cx: Context, type: Type): string | null {
  for (const name of memberNames(cx, type, 'type')) {
    const member = typeMember(cx, type, name);
    if (member === null || member.symbol.kind === SymbolKind.Class || member.symbol.is(Flag.Param)) continue;
    const { info } = member;
    if (info.kind === TypeKind.Bounds && !isFrozenSubType(cx, info.low, info.high)) {
      return `has a member ${name} whose bounds, ${showType(info.low)} and ${showType(info.high)}, may conflict`;
    }
  }
  return null;
}

/** Two instances of one class that differ in an invariant argument. */
function conflictingBases(cx: Context, parts: readonly Type[]): string | null {
  if (parts.length < 2) return null;
  const seen = new Map<ClassSymbol, Type>();
  for (const part of parts) {
    for (const cls of baseClassesOf(cx, part)) {
      const base = cls.typeParams.length === 0 ? null : baseType(cx, part, cls);
      const other = seen.get(cls);
      if (base === null) continue;
      if (other === undefined) seen.set(cls, base);
      else if (!areCompatible(cx, other, base))
        return `has the conflicting base types ${showType(other)} and ${showType(base)}`;
    }
  }
  return null;
}

function areCompatible(cx: Context, a: Type, b: Type): boolean {
  if (a.kind !== TypeKind.Applied || b.kind !== TypeKind.Applied) return true;
  return a.args.every((arg, index) => {
    const other = b.args[index];
    if (paramVariance(a.tycon, index) !== Variance.Invariant) return true;
    return isFrozenSubType(cx, lowOf(arg), highOf(other)) && isFrozenSubType(cx, lowOf(other), highOf(arg));
  });
}
