/**
 * A `return` inside a closure becomes an exception that its method catches.
 *
 *     def f: T = { … return e … }
 *     ⟹   val key = new Object
 *         try { … throw NonLocalReturnControl(key, e) … } catch case c: NonLocalReturnControl => if c.key eq key …
 */
import type { TermSymbol } from '../model/symbols';
import { BindPattern, TypedPattern, WildcardPattern } from '../model/tree-patterns';
import * as T from '../model/trees';
import type { Expr } from '../model/trees';
import { AppliedType, type Type } from '../model/types';
import type { Context } from '../types/context';
import { ident, newInstance, throwOf } from '../types/tree-builders';
import { areSame, property, temporary } from './build';

function controlType(cx: Context): Type {
  return new AppliedType(cx.defs.requiredClass('scala.runtime.NonLocalReturnControl').ref, [cx.defs.anyType]);
}

export function throwReturn(cx: Context, key: TermSymbol, { value, span }: T.Return): Expr {
  return throwOf(cx, newInstance(cx, controlType(cx), [ident(key, span), value], span), span);
}

export function catchReturns(cx: Context, key: TermSymbol, body: Expr, result: Type): Expr {
  const { span } = body;
  const type = controlType(cx);
  const caught = temporary(key.owner, type, span);
  const control = ident(caught, span);
  const isOwn = areSame(cx, property(cx, control, 'key'), ident(key, span), span);
  const handler = new T.If(isOwn, property(cx, control, 'value'), throwOf(cx, control), false, result, span);
  const pattern = new BindPattern(
    caught,
    new TypedPattern(new WildcardPattern(type, span), type, [], type, span),
    type,
    span,
  );
  const guarded = new T.Try(body, [new T.CaseDef(pattern, null, handler, span)], null, result, span);
  return new T.Block([new T.ValDef(key, newInstance(cx, cx.defs.objectType, [], span), span)], guarded, result, span);
}
