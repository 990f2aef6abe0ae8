import { Flag } from '../../model/flags';
import { type Expr, isDefinition, type Stat, TreeKind } from '../../model/trees';
import type { Context } from '../../types/context';
import { isClassType, isErroneous, widen } from '../../types/shapes';
import { isPure } from '../../types/tree-purity';
import { pureStatement } from './messages';

/** Warns of each statement that does nothing. */
export function checkStatements(cx: Context, stats: readonly Stat[]): void {
  for (const stat of stats) {
    if (isDefinition(stat) || !stat.span.exists || stat.kind === TreeKind.Inlined || !isPointless(cx, stat)) continue;
    const isUnit = isClassType(cx, widen(cx, stat.type), cx.defs.unitClass) && stat.span.text !== '()';
    if (!isErroneous(stat.type) && !isUnit) cx.report(pureStatement(stat.span));
  }
}

/** What the compiler has generated is not held against the program, and an inline parameter may be any code. */
function isPointless(cx: Context, expr: Expr): boolean {
  if (expr.kind === TreeKind.Ident && expr.symbol.is(Flag.Synthetic | Flag.Inline)) return false;
  return isPure(cx, expr);
}
