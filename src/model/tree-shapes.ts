// Takes calls apart.
import { SymbolKind, type TermSymbol } from './symbols';
import { type Expr, TreeKind } from './trees';
import type { Type } from './types';

/** What is left of a call without its arguments and type arguments. */
export function methodPart(expr: Expr): Expr {
  while (expr.kind === TreeKind.Apply || expr.kind === TreeKind.TypeApply) expr = expr.fun;
  return expr;
}

/** The term that an expression calls or refers to. */
export function calledSymbol(expr: Expr): TermSymbol | null {
  const method = methodPart(expr);
  if (method.kind !== TreeKind.Ident && method.kind !== TreeKind.Select) return null;
  return method.symbol.kind === SymbolKind.Term ? method.symbol : null;
}

export function argumentLists(expr: Expr): (readonly Expr[])[] {
  if (expr.kind === TreeKind.Apply) return [...argumentLists(expr.fun), expr.args];
  return expr.kind === TreeKind.TypeApply ? argumentLists(expr.fun) : [];
}

/** The type arguments of all of a call's clauses. */
export function typeArguments(expr: Expr): Type[] {
  if (expr.kind === TreeKind.TypeApply) return [...typeArguments(expr.fun), ...expr.args];
  return expr.kind === TreeKind.Apply ? typeArguments(expr.fun) : [];
}

/** Looks through blocks and inlined calls that bind nothing. */
export function stripBlocks(expr: Expr): Expr {
  if (expr.kind === TreeKind.Block && expr.stats.length === 0) return stripBlocks(expr.result);
  return expr.kind === TreeKind.Inlined && expr.bindings.length === 0 ? stripBlocks(expr.expansion) : expr;
}

/** The expression that gives a block its value. */
export function finalExpr(expr: Expr): Expr {
  if (expr.kind === TreeKind.Block) return finalExpr(expr.result);
  return expr.kind === TreeKind.Inlined ? finalExpr(expr.expansion) : expr;
}
