// Binds parts of a call to locals, so that each is evaluated once and in the order of the source.
import { Flag } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import { existsTree } from '../../model/tree-traversal';
import * as T from '../../model/trees';
import { type Expr, TreeKind } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import { TypeKind } from '../../model/types';
import { avoid, deskolemize } from '../../types/avoid';
import { isStable, widen } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import { apply, ident, isNamespace, newLocal, select, typeApply } from '../../types/tree-builders';
import { isIdempotent, isPure } from '../../types/tree-purity';
import { localOwner } from '../definitions/body';
import type { Env } from '../env';

export class Lifter {
  readonly definitions: T.Stat[] = [];

  constructor(private readonly env: Env) {}

  /** The expression itself if it is a pure path or a literal, and otherwise a local that holds its value. */
  lift(expr: Expr): Expr {
    const { cx } = this.env;
    if (expr.type.kind === TypeKind.Error || isNamespace(expr) || (isPure(cx, expr) && !definesSymbols(expr)))
      return expr;
    if (expr.kind === TreeKind.Typed && expr.expr.kind === TreeKind.SeqLiteral) {
      const { elements, elementType, type, span } = expr.expr;
      return new T.Typed(
        new T.SeqLiteral(
          elements.map((element) => this.lift(element)),
          elementType,
          type,
          span,
        ),
        expr.type,
        span,
      );
    }
    if (expr.kind === TreeKind.Typed && repeatedElement(cx, expr.type) !== null)
      return new T.Typed(this.lift(expr.expr), expr.type, expr.span);
    const type = isStable(cx, expr.type) ? expr.type : deskolemize(cx, widen(cx, expr.type));
    const local = newLocal(localOwner(this.env), cx.freshName('arg'), type, Flag.Synthetic, expr.span);
    this.definitions.push(new T.ValDef(local, expr, expr.span));
    return ident(local, expr.span);
  }

  liftUnlessIdempotent(expr: Expr): Expr {
    return isIdempotent(this.env.cx, expr) && !definesSymbols(expr) ? expr : this.lift(expr);
  }

  /** Lifts the receiver of a partly applied method, and the arguments that it has so far. */
  liftCall(fun: Expr): Expr {
    const { cx } = this.env;
    switch (fun.kind) {
      case TreeKind.Block:
        this.definitions.push(...fun.stats);
        return this.liftCall(fun.result);
      case TreeKind.TypeApply: {
        const inner = this.liftCall(fun.fun);
        return inner === fun.fun ? fun : typeApply(cx, inner, fun.args, fun.span);
      }
      case TreeKind.Apply: {
        const inner = this.liftCall(fun.fun);
        const method = widen(cx, inner.type);
        const isByName = (index: number): boolean =>
          method.kind === TypeKind.Method && method.paramTypes[index]?.kind === TypeKind.ByName;
        return apply(
          cx,
          inner,
          fun.args.map((arg, index) => (isByName(index) ? arg : this.lift(arg))),
          fun.span,
        );
      }
      case TreeKind.Select: {
        const qualifier = this.liftUnlessIdempotent(fun.qualifier);
        return qualifier === fun.qualifier || fun.symbol.kind !== SymbolKind.Term
          ? fun
          : select(cx, qualifier, fun.symbol, fun.span);
      }
      default:
        return fun;
    }
  }
}

/** A tree that defines something cannot stand in two places. */
function definesSymbols(expr: Expr): boolean {
  return existsTree(expr, T.isDefinition);
}

/** Goes on with a call whose earlier arguments were lifted into a block around it. */
export function insideBlock(env: Env, tree: Expr, proceed: (call: Expr) => Expr): Expr {
  if (tree.kind !== TreeKind.Block) return proceed(tree);
  return blockAround(env, tree.stats, insideBlock(env, tree.result, proceed));
}

/** A method that still lacks arguments keeps its type, which may depend on the locals. */
export function blockAround({ cx }: Env, stats: readonly T.Stat[], call: Expr): Expr {
  if (stats.length === 0 || call.type.kind === TypeKind.Error) return call;
  const locals = stats.filter(T.isDefinition).map((definition) => definition.symbol);
  const type = isMethodic(widen(cx, call.type)) ? call.type : avoid(cx, call.type, locals);
  return new T.Block(stats, call, type, call.span);
}
