import { Flag } from '../../model/flags';
import type { TermSymbol } from '../../model/symbols';
import { argumentLists, calledSymbol, finalExpr } from '../../model/tree-shapes';
import { type ClassDef, type Expr, TreeKind } from '../../model/trees';
import type { Context } from '../../types/context';
import { overriddenSymbols } from '../../types/overrides';
import { overridesParameter } from './messages';

/** A parent uses the value that it was passed, so a `val` that overrides its parameter should be that same value. */
export function checkOverriddenParameters(cx: Context, { body, parentCalls }: ClassDef): void {
  for (const stat of body) {
    if (stat.kind !== TreeKind.ValDef || !stat.symbol.is(Flag.Override)) continue;
    const other = overriddenSymbols(cx, stat.symbol).find((symbol) => symbol.is(Flag.ParamAccessor));
    if (other === undefined) continue;
    const call = parentCalls.map(finalExpr).find((each) => calledSymbol(each)?.owner === other.owner);
    if (call !== undefined && !isPassedIn(call, stat.symbol)) cx.report(overridesParameter(stat.symbol, other));
  }
}

function isPassedIn(call: Expr, field: TermSymbol): boolean {
  // Named arguments are bound to temporaries first, which hides what they are.
  const mayBeField = (arg: Expr): boolean =>
    arg.kind === TreeKind.Ident && (arg.symbol.name === field.name || arg.symbol.is(Flag.Synthetic));
  return field.is(Flag.ParamAccessor) && argumentLists(call).flat().some(mayBeField);
}
