/**
 * Turns by-name parameters into functions.
 *
 *     def twice(x: => Int) = x + x     ⟹   def twice(x: () => Int) = x() + x()
 *     twice(next())                    ⟹   twice(() => next())
 */
import { Flag } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import { stripBlocks } from '../model/tree-shapes';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { simpleMethodType } from '../model/type-forms';
import { type Type, TypeKind } from '../model/types';
import type { Context } from '../types/context';
import { widen } from '../types/shapes';
import { functionType } from '../types/standard';
import { lambda } from '../types/tree-builders';
import { isPure } from '../types/tree-purity';

export function isByNameParam(symbol: Sym): boolean {
  return (
    symbol.kind === SymbolKind.Term && !symbol.is(Flag.Method | Flag.Module) && symbol.info.kind === TypeKind.ByName
  );
}

export function evaluateByName(cx: Context, param: T.Ident | T.Select): Expr {
  const { span } = param;
  const result = widen(cx, param.type);
  const method = cx.defs.requiredMethod(cx.defs.functionClass(0), 'apply');
  const thunk = new T.Typed(param, functionType(cx, [], result), span);
  return new T.Apply(new T.Select(thunk, method, method.ref, span), [], result, span);
}

/** A by-name parameter that is only passed on keeps its function, and `f()` is passed as `f`. */
export function existingFunction(cx: Context, argument: Expr): Expr | null {
  const tree = stripBlocks(argument);
  if (tree.kind === TreeKind.Apply && tree.fun.kind === TreeKind.Select && tree.fun.symbol.name === 'apply') {
    const { qualifier, symbol } = tree.fun;
    return symbol.owner === cx.defs.functionClass(0) && qualifier.kind === TreeKind.Ident && isPure(cx, qualifier)
      ? qualifier
      : null;
  }
  const isPlain =
    tree.kind === TreeKind.Ident || (tree.kind === TreeKind.Select && tree.qualifier.kind === TreeKind.This);
  return isPlain && isByNameParam(tree.symbol) ? tree : null;
}

export function delay(cx: Context, owner: Sym, argument: Expr, result: Type): Expr {
  return lambda(cx, owner, simpleMethodType([], result), () => argument, argument.span, functionType(cx, [], result));
}
