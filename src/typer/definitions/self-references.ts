// What the header of a class may not refer to, since it does not exist yet when the header is evaluated.
import { Flag } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { Part, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { widen } from '../../types/shapes';
import { existsPart } from '../../types/type-map';
import * as messages from './messages';

export function checkParentType(cx: Context, cls: ClassSymbol, parent: Type, span: Span): void {
  const isOwnParam = (part: Type): boolean =>
    part.kind === TypeKind.TermRef && part.prefix === cls.thisType && part.symbol.is(Flag.ParamAccessor);
  if ((parent.parts & Part.This) !== 0 && existsPart(parent, isOwnParam))
    cx.report(messages.parentDependsOnParam(parent, span));
}

/** An object cannot pass itself to its parent's constructor, unless by name. */
export function checkParentCall(cx: Context, cls: ClassSymbol, call: Expr): void {
  const object = cls.sourceModule;
  for (let part = call; object !== null && part.kind === TreeKind.Apply; part = part.fun) {
    const method = widen(cx, part.fun.type);
    part.args.forEach((arg, index) => {
      const isByName = method.kind === TypeKind.Method && method.paramTypes.at(index)?.kind === TypeKind.ByName;
      if (!isByName && isObject(arg, object)) cx.report(messages.objectPassesItself(object, arg.span));
    });
  }
}

/** Whether the expression is `object`, cast or not, or what `object` is yet to be given by a constructor. */
function isObject(expr: Expr, object: TermSymbol): boolean {
  switch (expr.kind) {
    case TreeKind.Ident:
      return expr.symbol === object;
    case TreeKind.Select:
      return (
        expr.symbol === object ||
        ((expr.symbol.name === 'asInstanceOf' || expr.symbol.is(Flag.ParamAccessor)) &&
          isObject(expr.qualifier, object))
      );
    case TreeKind.TypeApply:
      return isObject(expr.fun, object);
    default:
      return false;
  }
}

/** Each secondary constructor calls an earlier one, so that the chain ends. */
export function checkSelfCall(cx: Context, cls: ClassSymbol, constructor: TermSymbol, call: Expr): void {
  const called = calledSymbol(call.kind === TreeKind.Block ? call.result : call);
  const order = cls.declarations.lookupTerms(CONSTRUCTOR);
  if (order.findIndex((other) => other === called) >= order.indexOf(constructor))
    cx.report(messages.callsLaterConstructor(call.span));
}
