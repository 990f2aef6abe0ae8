import { type Expr, Typed } from '../../model/trees';
import { AnnotatedType, type Type, TypeKind } from '../../model/types';
import type * as S from '../../syntax/trees';
import { widenUnstable } from '../../types/shapes';
import { typeAnnotation } from '../definitions/annotations';
import type { Env } from '../env';
import { typeOfTree } from '../type-trees/type-tree';
import { typeExpr } from './expression';

export function typeAscription(env: Env, tree: S.Typed): Expr {
  const type = typeOfTree(env, tree.type);
  return new Typed(typeExpr(env, tree.expr, type), type, tree.span);
}

/** `e: @a` has the type of e, annotated. */
export function typeAnnotated(env: Env, tree: S.Annotated, expected: Type): Expr {
  const annotation = typeAnnotation(env, tree.annotation);
  const expr = typeExpr(env, tree.expr, expected);
  if (annotation.tree.type.kind === TypeKind.Error || expr.type.kind === TypeKind.Error) return expr;
  return new Typed(expr, new AnnotatedType(widenUnstable(env.cx, expr.type), annotation), tree.span);
}
