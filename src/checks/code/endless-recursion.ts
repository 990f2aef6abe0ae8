/** Warns of a definition that cannot be evaluated without evaluating itself. */
import { isEffectivelyFinal } from '../../abi/members';
import { Flag } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { argumentLists, calledSymbol, finalExpr, methodPart } from '../../model/tree-shapes';
import { existsTree } from '../../model/tree-traversal';
import { type DefDef, type Expr, type Stat, TreeKind, type ValDef } from '../../model/trees';
import { TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { isStaticOwner, widen } from '../../types/shapes';
import { isPure } from '../../types/tree-purity';
import { endlessRecursion } from './messages';

export function checkTermination(cx: Context, { symbol, rhs }: DefDef | ValDef): void {
  if (rhs === null || symbol.is(Flag.Inline | Flag.Module | Flag.Synthetic) || symbol.isConstructor) return;
  // What the compiler calls by itself easily calls itself by accident. Other methods are judged only by their last call.
  const isImplied =
    symbol.is(Flag.Implicit | Flag.Given | Flag.Extension | Flag.Lazy) ||
    (symbol.name === 'apply' && symbol.owner.is(Flag.Module));
  const call = isImplied ? certainUse(cx, rhs, symbol) : bareTailCall(cx, rhs, symbol);
  if (call !== null) cx.report(endlessRecursion(call.span, symbol));
}

function isSelfReference(expr: Expr, symbol: TermSymbol): boolean {
  if (expr.kind === TreeKind.Ident) return expr.symbol === symbol;
  if (expr.kind !== TreeKind.Select || expr.symbol !== symbol) return false;
  const { qualifier } = expr;
  if (qualifier.kind === TreeKind.This) return true;
  const object = qualifier.kind === TreeKind.Ident || qualifier.kind === TreeKind.Select ? qualifier.symbol : null;
  return object?.kind === SymbolKind.Term && object.moduleClass === symbol.owner && isStaticOwner(symbol.owner);
}

/** A reference to the symbol that is evaluated on every path through the tree. */
function certainUse(cx: Context, tree: Stat, symbol: TermSymbol): Expr | null {
  switch (tree.kind) {
    case TreeKind.Ident:
      return isSelfReference(tree, symbol) ? tree : null;
    case TreeKind.Select:
      return isSelfReference(tree, symbol) ? tree : certainUse(cx, tree.qualifier, symbol);
    case TreeKind.Apply:
      return firstUse(cx, [tree.fun, ...strictArguments(cx, tree.fun, tree.args)], symbol);
    case TreeKind.TypeApply:
      return certainUse(cx, tree.fun, symbol);
    case TreeKind.Typed:
      return certainUse(cx, tree.expr, symbol);
    case TreeKind.SeqLiteral:
      return firstUse(cx, tree.elements, symbol);
    case TreeKind.Block:
      return existsTree(tree, ({ kind }) => kind === TreeKind.Return || kind === TreeKind.Throw)
        ? null
        : firstUse(cx, [...tree.stats, tree.result], symbol);
    case TreeKind.If:
      return certainUse(cx, tree.condition, symbol);
    case TreeKind.Match:
      return tree.selector && certainUse(cx, tree.selector, symbol);
    case TreeKind.ValDef:
      return tree.rhs === null || tree.symbol.is(Flag.Lazy | Flag.Module) ? null : certainUse(cx, tree.rhs, symbol);
    default:
      return null;
  }
}

function firstUse(cx: Context, trees: readonly Stat[], symbol: TermSymbol): Expr | null {
  for (const tree of trees) {
    const use = certainUse(cx, tree, symbol);
    if (use !== null) return use;
  }
  return null;
}

function strictArguments(cx: Context, fun: Expr, args: readonly Expr[]): readonly Expr[] {
  const signature = widen(cx, fun.type);
  const method = calledSymbol(fun);
  if (signature.kind !== TypeKind.Method || method?.is(Flag.Inline) || method?.owner === cx.defs.booleanClass)
    return [];
  return args.filter((_, index) => signature.paramTypes.at(index)?.kind !== TypeKind.ByName);
}

/** The body does nothing but call the method again, which no subclass can change. */
function bareTailCall(cx: Context, body: Expr, symbol: TermSymbol): Expr | null {
  const call = finalExpr(body);
  if (!symbol.is(Flag.Method) || !isSelfReference(methodPart(call), symbol)) return null;
  if (!isEffectivelyFinal(symbol)) return null;
  const before = body.kind === TreeKind.Block ? body.stats : [];
  return [...before, ...argumentLists(call).flat()].every((tree) => isPure(cx, tree)) ? call : null;
}
