// A type can be selected only from a path whose value is sure to exist, or whose type is sure to have values.
// Otherwise bounds such as `>: Any <: Nothing` could be used without anything ever having satisfied them.
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { isFinalClass } from '../../types/class-facts';
import type { Context } from '../../types/context';
import { memberNames, typeMember } from '../../types/members';
import { dealias, directClass, infoOf, isStable, underlying } from '../../types/shapes';
import { wouldBeSubType } from '../../types/subtyping';
import { unrealizablePath } from './messages';

export function checkRealizable(cx: Context, path: Type, span: Span): void {
  const flaw = flawOfPath(cx, path);
  if (flaw !== null) cx.report(unrealizablePath(path, flaw, span));
}

/** Whether `checkRealizable` has anything to look at. */
export function hasLazyPart(path: Type): boolean {
  return path.kind === TypeKind.TermRef && (isLate(path.symbol) || hasLazyPart(path.prefix));
}

function isLate(value: TermSymbol): boolean {
  return value.is(Flag.Lazy | Flag.Erased) && !value.is(Flag.Module);
}

function flawOfPath(cx: Context, path: Type): string | null {
  if (path.kind !== TypeKind.TermRef) return null;
  const { symbol, prefix } = path;
  if (!isLate(symbol)) return flawOfPath(cx, prefix);
  const info = infoOf(cx, path);
  if (isStable(cx, info)) return flawOfPath(cx, info);
  const isFinal =
    symbol.is(Flag.Final | Flag.Private) || symbol.owner.kind !== SymbolKind.Class || isFinalClass(symbol.owner);
  if (!isFinal && !symbol.has(Mark.HasDefault)) return `the lazy value ${symbol.name} is not final`;
  return flawOfType(cx, info) ?? flawOfPath(cx, prefix);
}

function flawOfType(cx: Context, type: Type): string | null {
  if (!isConcrete(cx, type)) return 'it is lazy, and its type is abstract';
  for (const name of memberNames(cx, type, 'type')) {
    const bounds = typeMember(cx, type, name)?.info;
    if (bounds?.kind !== TypeKind.Bounds || bounds.isAlias || wouldBeSubType(cx, bounds.low, bounds.high)) continue;
    return `it is lazy, and the bounds of its member ${name} may conflict`;
  }
  return null;
}

function isConcrete(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return isConcrete(cx, type.left) && isConcrete(cx, type.right);
  if (type.kind === TypeKind.TypeRef || type.kind === TypeKind.Applied) return directClass(type) !== null;
  const above = underlying(cx, type);
  return above === null || isConcrete(cx, above);
}
