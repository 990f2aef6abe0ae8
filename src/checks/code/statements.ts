import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { argumentLists, methodPart } from '../../model/tree-shapes';
import { type Expr, isDefinition, type Stat, TreeKind } from '../../model/trees';
import { linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isClassType, isErroneous, widen } from '../../types/shapes';
import { isNamespace } from '../../types/tree-builders';
import { isPure } from '../../types/tree-purity';
import { pureStatement } from './messages';

/** Warns of each statement that does nothing. */
export function checkStatements(cx: Context, stats: readonly Stat[]): void {
  for (const stat of stats) {
    if (isDefinition(stat) || !stat.span.exists || stat.kind === TreeKind.Inlined || !isPointless(cx, stat)) continue;
    if (!isErroneous(stat.type) && !isDiscardedOnPurpose(cx, stat)) cx.report(pureStatement(stat.span));
  }
}

/** As by `x: Unit`, or by the `()` that the compiler puts for an empty block. */
function isDiscardedOnPurpose(cx: Context, expr: Expr): boolean {
  if (expr.kind === TreeKind.Ident || expr.span.text === '()') return false;
  return isClassType(cx, widen(cx, expr.type), cx.defs.unitClass);
}

/** What the compiler has generated is not held against the program, and an inline parameter may be any code. */
function isPointless(cx: Context, expr: Expr): boolean {
  if (expr.kind === TreeKind.Ident && expr.symbol.is(Flag.Synthetic | Flag.Inline)) return false;
  return isPure(cx, expr) || onlyMakesInstance(cx, expr);
}

/** `new C(a)` or an object, where no class has code to run. */
function onlyMakesInstance(cx: Context, expr: Expr): boolean {
  const method = methodPart(expr);
  if (method.kind !== TreeKind.Select && method.kind !== TreeKind.Ident) return false;
  const { symbol } = method;
  if (symbol.kind !== SymbolKind.Term) return false;
  const cls = symbol.isConstructor && symbol.has(Mark.Stable) ? symbol.enclosingClass : symbol.moduleClass;
  if (cls === null || !initialisesNothing(cx, cls)) return false;
  const qualifier = method.kind === TreeKind.Select ? method.qualifier : null;
  const isSelfCall = symbol.isConstructor && qualifier?.kind !== TreeKind.New;
  if (isSelfCall || (qualifier !== null && !isNamespace(qualifier) && !isPointless(cx, qualifier))) return false;
  return argumentLists(expr).every((args) => args.every((arg) => isPointless(cx, arg)));
}

function initialisesNothing(cx: Context, cls: ClassSymbol): boolean {
  const isInert = (base: ClassSymbol): boolean =>
    base === cx.defs.objectClass ||
    base.has(Mark.Builtin) ||
    base.isAll(Flag.Java | Flag.Trait) ||
    (base.primaryConstructor?.has(Mark.Stable) ?? false);
  return linearization(cx, cls).every(isInert);
}
