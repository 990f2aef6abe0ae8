// Shorthands for the trees that lowering makes. Erasure adapts each value to its place, so none needs a cast.
import { booleanConstant, intConstant, NULL } from '../model/constants';
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import type { Sym, TermSymbol } from '../model/symbols';
import * as T from '../model/trees';
import type { Expr } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import type { Context } from '../types/context';
import type { Member } from '../types/members';
import { isClassType, widen } from '../types/shapes';
import { apply, literal, newInstance, newLocal, selectName, throwOf, unitLiteral } from '../types/tree-builders';

export const intLiteral = (cx: Context, value: number, span: Span): Expr => literal(cx, intConstant(value), span);
export const booleanLiteral = (cx: Context, value: boolean, span: Span): Expr =>
  literal(cx, booleanConstant(value), span);

/** A variable that debuggers do not show. */
export function temporary(owner: Sym, type: Type, span: Span): TermSymbol {
  return newLocal(owner, '', type, Flag.Synthetic, span);
}

export function newLabel(cx: Context, owner: Sym, name: Name, span: Span): TermSymbol {
  return newLocal(owner, name, cx.defs.unitType, Flag.Synthetic, span);
}

export function jump(cx: Context, label: TermSymbol, span: Span, value: Expr = unitLiteral(cx, span)): Expr {
  return new T.Return(value, label, cx.defs.nothingType, span);
}

export function statements(cx: Context, stats: readonly T.Stat[], span: Span): Expr {
  return new T.Block(stats, unitLiteral(cx, span), cx.defs.unitType, span);
}

export function when(cx: Context, condition: Expr, action: Expr): Expr {
  return new T.If(condition, action, unitLiteral(cx, condition.span), false, cx.defs.unitType, condition.span);
}

export function not(cx: Context, condition: Expr): Expr {
  const negation = cx.defs.requiredMethod(cx.defs.booleanClass, 'unary_!');
  return new T.Select(condition, negation, cx.defs.booleanType, condition.span);
}

/** A call of a Boolean method whose type needs no working out. */
export function test(cx: Context, left: Expr, operator: TermSymbol, right: Expr, span: Span): Expr {
  return new T.Apply(new T.Select(left, operator, operator.ref, span), [right], cx.defs.booleanType, span);
}

export const areEqual = (cx: Context, left: Expr, right: Expr, span: Span): Expr =>
  test(cx, left, cx.defs.anyMethod('=='), right, span);
export const areSame = (cx: Context, left: Expr, right: Expr, span: Span): Expr =>
  test(cx, left, cx.defs.objectMethod('eq'), right, span);
export const isNull = (cx: Context, value: Expr, span: Span): Expr => areSame(cx, value, literal(cx, NULL, span), span);

export function isParameterless({ info }: Member): boolean {
  return info.kind !== TypeKind.Poly && (info.kind !== TypeKind.Method || info.paramTypes.length === 0);
}

/** `receiver.name`, or `receiver.name()` where it is declared so. */
export function property(cx: Context, receiver: Expr, name: Name): Expr {
  const selection = selectName(cx, receiver, name, isParameterless);
  return widen(cx, selection.type).kind === TypeKind.Method ? apply(cx, selection, []) : selection;
}

export function callWithInt(cx: Context, receiver: Expr, name: Name, argument: number): Expr {
  const takesInt = ({ info }: Member): boolean =>
    info.kind === TypeKind.Method &&
    info.paramTypes.length === 1 &&
    isClassType(cx, info.paramTypes[0], cx.defs.intClass);
  return apply(cx, selectName(cx, receiver, name, takesInt), [intLiteral(cx, argument, receiver.span)]);
}

export function throwMatchError(cx: Context, scrutinee: Expr, span: Span): Expr {
  return throwOf(cx, newInstance(cx, cx.defs.requiredClass('scala.MatchError').ref, [scrutinee], span), span);
}
