import { Flag, Mark } from '../../model/flags';
import { type Sym, SymbolKind } from '../../model/symbols';
import { type Select, TreeKind } from '../../model/trees';
import { linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { overridingSymbol } from '../../types/overrides';
import * as messages from './messages';

/** `super.m` must name a method that has, or in a trait may get, an implementation. */
export function checkSuperSelection(cx: Context, { qualifier, symbol, span }: Select, owner: Sym): void {
  if (
    qualifier.kind !== TreeKind.Super ||
    qualifier.qualifier.kind !== TreeKind.This ||
    symbol.kind !== SymbolKind.Term
  )
    return;
  if (symbol.isConstructor) return;
  const cls = qualifier.qualifier.symbol;
  if (!symbol.is(Flag.Method) && !symbol.has(Mark.Builtin)) return cx.report(messages.superOnValue(span, symbol));
  for (let inner = owner; inner !== cls && inner.kind !== SymbolKind.Package; inner = inner.owner) {
    if (inner.isAll(Flag.Inline | Flag.Method)) return cx.report(messages.superInInline(span));
  }
  if (
    qualifier.mixin?.is(Flag.Trait) &&
    !symbol.owner.is(Flag.Trait) &&
    !cls.is(Flag.Trait) &&
    !symbol.is(Flag.Deferred)
  ) {
    const overriders = linearization(cx, cls).filter(
      (base) => base !== cls && !base.is(Flag.Trait) && overridingSymbol(cx, symbol, base) !== null,
    );
    if (overriders[0] !== symbol.owner && symbol.owner !== cx.defs.anyClass)
      cx.report(messages.superPastSuperclass(span, symbol));
  }
  if (!symbol.is(Flag.Deferred)) return;
  const isStacked = qualifier.mixin === null && overridingSymbol(cx, symbol, cls)?.isAll(Flag.Abstract | Flag.Override);
  if (!isStacked) cx.report(messages.abstractSuperCall(span, symbol));
}
