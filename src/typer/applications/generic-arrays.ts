/**
 * An array whose element class is known only at run time is made through a ClassTag.
 *
 *     new Array[T](n)   ⟹   Arrays.newGenericArray[T](n)(using summon[ClassTag[T]])
 */
import { type Expr, TreeKind } from '../../model/trees';
import { type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Context } from '../../types/context';
import { fullyDefine } from '../../types/inference';
import { dealias, directClass, underlying } from '../../types/shapes';
import { apply, objectRef, selectName, typeApply } from '../../types/tree-builders';
import type { Env } from '../env';
import { adapt } from '../expressions/adapt';

/** `call` is a complete call of Array's constructor. */
export function newArray(env: Env, call: Expr): Expr {
  const { cx } = env;
  if (call.kind !== TreeKind.Apply || call.fun.kind !== TreeKind.TypeApply) return call;
  const element = fullyDefine(cx, call.fun.args[0]);
  if (hasKnownClass(cx, element)) return call;
  const arrays = objectRef(cx, 'scala.runtime.Arrays', call.span);
  return adapt(
    env,
    apply(cx, typeApply(cx, selectName(cx, arrays, 'newGenericArray'), [element]), call.args),
    WILDCARD,
  );
}

function hasKnownClass(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return hasKnownClass(cx, type.left) && hasKnownClass(cx, type.right);
  const cls = directClass(type);
  if (cls === cx.defs.arrayClass && type.kind === TypeKind.Applied)
    return type.args[0].kind === TypeKind.Bounds || hasKnownClass(cx, type.args[0]);
  if (cls !== null || type.kind === TypeKind.Error) return true;
  const isAbstract = type.kind === TypeKind.TypeRef || type.kind === TypeKind.Applied || type.kind === TypeKind.Match;
  const above = isAbstract ? null : underlying(cx, type);
  return above !== null && hasKnownClass(cx, above);
}
