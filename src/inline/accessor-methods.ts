// Builds the definitions of inline accessors.
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { type ClassSymbol, type ParamList, SymbolKind, type TermSymbol } from '../model/symbols';
import type { DefDef, Expr, Ident, Select } from '../model/trees';
import { ByNameType, MethodType, ParamStyle, PolyType, type TermRef, type Type, TypeKind } from '../model/types';
import { memberInfo } from '../types/as-seen-from';
import { avoid } from '../types/avoid';
import { isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { widen } from '../types/shapes';
import { applyLists, assign, defDef, ident, newMethod, select, thisOf } from '../types/tree-builders';
import { forEachPart, mapType } from '../types/type-map';

/** A read or a call of a member, or an assignment to it. */
export interface MemberUse {
  readonly member: TermSymbol;
  readonly isAssignment: boolean;
}

/** For a member of the host itself, a member of a static object, or a top-level object: `def inline$m(args) = m(args)`. */
export function directAccessor(cx: Context, host: ClassSymbol, name: Name, access: MemberUse): DefDef {
  const { member } = access;
  const { span } = host;
  const { owner } = member;
  const instance =
    owner.kind === SymbolKind.Class
      ? thisOf(isSubClass(cx, host, owner) || !owner.is(Flag.Module) ? host : owner, span)
      : null;
  const target = instance === null ? ident(member, span) : select(cx, instance, member);
  const info = instance === null ? member.info : memberInfo(cx, instance.type, member);
  const accessor = newAccessor(cx, host, name, member, asMethod(accessType(cx, info, access)));
  if (!member.is(Flag.Method | Flag.Mutable) && info.kind !== TypeKind.ByName) accessor.marks |= Mark.Stable;
  return defDef(cx, accessor, () => forward(cx, target, access, accessor.paramLists));
}

/**
 * For a member of another class: `def inline$m$i1[T](x$0: C[T])(args) = x$0.m(args)`. The type parameters stand for
 * the local types in the type of the receiver.
 */
export function passingAccessor(
  cx: Context,
  host: ClassSymbol,
  name: Name,
  access: MemberUse,
  qualifier: Expr,
): DefDef {
  const { member } = access;
  const locals = passingTypeArguments(cx, qualifier);
  const signature = (params: readonly Type[]): Type => {
    const receiver = mapType(receiverType(cx, qualifier), (part) => params[indexOfLocal(locals, part)] ?? null);
    const rest = (binder: MethodType): Type => accessType(cx, memberInfo(cx, binder.paramRefs[0], member), access);
    return new MethodType(['x$0'], ParamStyle.Plain, () => [receiver], rest);
  };
  const names = locals.map((_, index) => `T$${index}`);
  const bounds = (binder: PolyType): PolyType['paramBounds'] =>
    locals.map((local) => {
      const info = local.kind === TypeKind.TypeRef && local.symbol.kind === SymbolKind.Type ? local.symbol.info : null;
      const own = info && mapType(info, (part) => binder.paramRefs[indexOfLocal(locals, part)] ?? null);
      return own?.kind === TypeKind.Bounds ? own : cx.defs.emptyBounds;
    });
  const info =
    locals.length === 0 ? signature([]) : new PolyType(names, bounds, ({ paramRefs }) => signature(paramRefs));
  const accessor = newAccessor(cx, host, name, member, info);
  const rest = accessor.paramLists.slice(locals.length === 0 ? 1 : 2);
  return defDef(cx, accessor, ([receiver]) =>
    forward(cx, select(cx, ident(receiver, host.span), member), access, rest),
  );
}

export function passingTypeArguments(cx: Context, qualifier: Expr): Type[] {
  const locals: Type[] = [];
  forEachPart(receiverType(cx, qualifier), (part) => {
    if (part.kind === TypeKind.TypeRef && part.symbol.isLocal && indexOfLocal(locals, part) < 0) locals.push(part);
  });
  return locals;
}

function indexOfLocal(locals: readonly Type[], part: Type): number {
  if (part.kind !== TypeKind.TypeRef) return -1;
  return locals.findIndex((local) => local.kind === TypeKind.TypeRef && local.symbol === part.symbol);
}

function receiverType(cx: Context, qualifier: Expr): Type {
  const type = widen(cx, qualifier.type);
  const localValues: TermRef['symbol'][] = [];
  forEachPart(type, (part) => {
    if (part.kind === TypeKind.TermRef && part.symbol.isLocal) localValues.push(part.symbol);
  });
  return avoid(cx, type, localValues);
}

function accessType(cx: Context, info: Type, { isAssignment }: MemberUse): Type {
  if (!isAssignment) return info.kind === TypeKind.ByName ? info.result : info;
  return new MethodType(
    ['x$0'],
    ParamStyle.Plain,
    () => [info],
    () => cx.defs.unitType,
  );
}

function asMethod(type: Type): Type {
  return type.kind === TypeKind.Method || type.kind === TypeKind.Poly ? type : new ByNameType(type);
}

function newAccessor(cx: Context, host: ClassSymbol, name: Name, member: TermSymbol, info: Type): TermSymbol {
  const finality = member.is(Flag.Private) ? Flag.Final : Flag.None;
  const accessor = newMethod(cx, host, name, info, Flag.Synthetic | finality, host.span);
  accessor.marks = Mark.InlineAccessor | Mark.FromSource;
  return accessor;
}

function forward(cx: Context, target: Ident | Select, { isAssignment }: MemberUse, lists: readonly ParamList[]): Expr {
  const value = lists.at(0);
  if (isAssignment && value?.isTypes === false) return assign(cx, target, ident(value.params[0], target.span));
  return applyLists(cx, target, lists);
}
