// Whether evaluating an expression can be observed.
import { Flag, Mark } from '../model/flags';
import { SymbolKind, type TermLevelSymbol } from '../model/symbols';
import { calledSymbol, methodPart } from '../model/tree-shapes';
import { type Expr, type Stat, TreeKind } from '../model/trees';
import { TypeKind } from '../model/types';
import type { Context } from './context';
import { constantOf, isPrimitiveClass } from './shapes';

enum Purity {
  Impure,
  /** It may have an effect the first time, as a lazy val or an object has, and gives the same value ever after. */
  Idempotent,
  Pure,
}

/** It can be dropped, moved or repeated. */
export function isPure(cx: Context, tree: Stat): boolean {
  return purityOf(cx, tree) === Purity.Pure;
}

/** Once it has been evaluated, it can be repeated. */
export function isIdempotent(cx: Context, tree: Stat): boolean {
  return purityOf(cx, tree) !== Purity.Impure;
}

function purityOf(cx: Context, tree: Stat): Purity {
  switch (tree.kind) {
    case TreeKind.Literal:
    case TreeKind.This:
    case TreeKind.Super:
    case TreeKind.New:
    case TreeKind.Lambda:
    case TreeKind.DefDef:
    case TreeKind.TypeDef:
    case TreeKind.ClassDef:
      return Purity.Pure;
    case TreeKind.Ident:
      return purityOfSymbol(tree.symbol);
    case TreeKind.Select: {
      if (
        tree.symbol.is(Flag.Inline | Flag.Java) &&
        !tree.symbol.is(Flag.Method) &&
        constantOf(cx, tree.type) !== null
      ) {
        return isIdempotent(cx, tree.qualifier) ? Purity.Pure : Purity.Impure;
      }
      const own = tree.type.kind === TypeKind.Constant ? Purity.Pure : purityOfSymbol(tree.symbol);
      return own === Purity.Impure ? own : Math.min(own, purityOf(cx, tree.qualifier));
    }
    case TreeKind.TypeApply:
      return calledSymbol(tree) === cx.defs.anyMethod('asInstanceOf') ? Purity.Impure : purityOf(cx, tree.fun);
    case TreeKind.Apply:
      return purityOfCall(cx, tree.fun, tree.args, tree.type.kind === TypeKind.Constant);
    case TreeKind.Typed:
      return purityOf(cx, tree.expr);
    case TreeKind.SeqLiteral:
      return purityOfAll(cx, tree.elements);
    case TreeKind.Block:
      return purityOfAll(cx, [...tree.stats, tree.result]);
    case TreeKind.Inlined:
      return purityOfAll(cx, [...tree.bindings, tree.expansion]);
    case TreeKind.ValDef:
      if (tree.symbol.is(Flag.Mutable)) return Purity.Impure;
      return tree.rhs === null || tree.symbol.is(Flag.Lazy | Flag.Module) ? Purity.Pure : purityOf(cx, tree.rhs);
    default:
      return Purity.Impure;
  }
}

/** A primitive operation with a constant result is as pure as its operands. */
function purityOfCall(cx: Context, fun: Expr, args: readonly Expr[], isConstant: boolean): Purity {
  const method = methodPart(fun);
  if (!isConstant || method.kind !== TreeKind.Select) return Purity.Impure;
  const isPrimitive = isPrimitiveClass(cx, method.symbol.owner) || method.symbol.has(Mark.Builtin);
  return isPrimitive ? purityOfAll(cx, [method.qualifier, ...args]) : Purity.Impure;
}

function purityOfAll(cx: Context, trees: readonly Stat[]): Purity {
  let purity = Purity.Pure;
  for (let index = 0; index < trees.length && purity !== Purity.Impure; index++) {
    purity = Math.min(purity, purityOf(cx, trees[index]));
  }
  return purity;
}

function purityOfSymbol(symbol: TermLevelSymbol): Purity {
  if (symbol.kind === SymbolKind.Package || symbol.isAll(Flag.Module | Flag.Java)) return Purity.Pure;
  if (symbol.is(Flag.Method))
    return symbol.has(Mark.Stable) && !symbol.isConstructor ? Purity.Idempotent : Purity.Impure;
  if (symbol.is(Flag.Mutable) || symbol.infoSoFar?.kind === TypeKind.ByName) return Purity.Impure;
  return symbol.is(Flag.Lazy | Flag.Module) ? Purity.Idempotent : Purity.Pure;
}
