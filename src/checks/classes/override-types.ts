/** Whether the type of an overriding member conforms to that of the overridden one. */
import { Flag, Mark } from '../../model/flags';
import { showSignature, showType } from '../../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Type, TypeBounds, TypeKind, TypeRef } from '../../model/types';
import { memberInfo } from '../../types/as-seen-from';
import type { Context } from '../../types/context';
import type { MemberSymbol } from '../../types/members/member';
import { overriddenSymbols } from '../../types/overrides';
import { arityOf, etaExpand, isClassType, isErroneous, isNothing } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { replaceParams } from '../../types/type-map';

/** Why an override is wrong, and what to do about it. */
export type Objection = readonly [reason: string | (() => string), fix?: string];

export const isStableMember = (symbol: TermSymbol): boolean =>
  !symbol.is(Flag.Method | Flag.Mutable) || symbol.has(Mark.Stable);

/** Scala 2 and Java do not tell `f` from `f()`. */
function isLooseAboutParens(cx: Context, symbol: TermSymbol): boolean {
  const isLoose = (each: TermSymbol): boolean => each.is(Flag.Java) || each.owner.has(Mark.Scala2 | Mark.Builtin);
  return (
    isLoose(symbol) || overriddenSymbols(cx, symbol).some(isLoose) || cx.settings.sourceVersion === '3.0-migration'
  );
}

export function signatureObjection(
  cx: Context,
  cls: ClassSymbol,
  member: TermSymbol,
  other: TermSymbol,
): Objection | null {
  const own = memberInfo(cx, cls.thisType, member);
  const inherited = memberInfo(cx, cls.thisType, other);
  if (isErroneous(own) || isErroneous(inherited)) return null;
  const isLoose = (): boolean => isLooseAboutParens(cx, other) || isLooseAboutParens(cx, member);
  if (conforms(cx, own, inherited, isLoose)) return null;
  // A `val` is its own best type, as in `val self: this.type`.
  if (
    isStableMember(member) &&
    !member.is(Flag.Method) &&
    conforms(cx, member.ref, inherited, isLoose) &&
    inherited !== other.ref
  )
    return null;
  return [(): string => `${showSignature(member, own)} does not conform to ${showSignature(other, inherited)}`];
}

function conforms(cx: Context, own: Type, inherited: Type, isLoose: () => boolean): boolean {
  if (own.kind === TypeKind.ByName) return conforms(cx, own.result, inherited, isLoose);
  if (inherited.kind === TypeKind.ByName) return conforms(cx, own, inherited.result, isLoose);
  if (own.kind === TypeKind.Poly && inherited.kind === TypeKind.Poly) {
    const asOwn = (type: Type): Type => replaceParams(type, inherited, own.paramRefs);
    const acceptsAll = own.paramBounds.every(
      (bounds, index) =>
        isFrozenSubType(cx, asOwn(inherited.paramBounds[index]), bounds) ||
        isJavaTop(cx, inherited.paramBounds[index], bounds),
    );
    const asInherited = replaceParams(own.result, own, inherited.paramRefs);
    return acceptsAll && conforms(cx, asInherited, inherited.result, isLoose);
  }
  if (own.kind === TypeKind.Method && inherited.kind === TypeKind.Method) {
    return conforms(
      cx,
      own.result,
      inherited.refs === null ? inherited.result : replaceParams(inherited.result, inherited, own.paramRefs),
      isLoose,
    );
  }
  if (own.kind === TypeKind.Method) return isLoose() && conforms(cx, own.result, inherited, isLoose);
  if (inherited.kind === TypeKind.Method) return isLoose() && conforms(cx, own, inherited.result, isLoose);
  return isFrozenSubType(cx, own, inherited);
}

function isJavaTop(cx: Context, inherited: TypeBounds, own: TypeBounds): boolean {
  return inherited.high === cx.defs.fromJavaObjectType && isFrozenSubType(cx, cx.defs.objectType, own.high);
}

export function typeObjection(
  cx: Context,
  cls: ClassSymbol,
  member: MemberSymbol,
  other: MemberSymbol,
): Objection | null {
  if (member.kind === SymbolKind.Term || other.kind !== SymbolKind.Type) return null;
  const inherited = memberInfo(cx, cls.thisType, other);
  const own =
    member.kind === SymbolKind.Class
      ? classAsAlias(cx, new TypeRef(cls.thisType, member))
      : memberInfo(cx, cls.thisType, member);
  if (own.kind !== TypeKind.Bounds || inherited.kind !== TypeKind.Bounds || isErroneous(own) || isErroneous(inherited))
    return null;
  if (arityOf(cx, own.high) !== arityOf(cx, inherited.high) && !isAnyKinded(cx, own, inherited))
    return ['they take different type parameters'];
  if (isFrozenSubType(cx, inherited.low, own.low) && isFrozenSubType(cx, own.high, inherited.high)) return null;
  return [(): string => `${showType(own)} is not within ${showType(inherited)}`];
}

function isAnyKinded(cx: Context, own: TypeBounds, inherited: TypeBounds): boolean {
  return isNothing(cx, own.high) || isClassType(cx, inherited.high, cx.defs.anyKindClass);
}

function classAsAlias(cx: Context, ref: TypeRef): TypeBounds {
  const alias = ref.symbol.kind === SymbolKind.Class && ref.symbol.typeParams.length > 0 ? etaExpand(cx, ref) : ref;
  return new TypeBounds(alias, alias);
}
