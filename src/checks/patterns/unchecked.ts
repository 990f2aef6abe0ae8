// The ways in which a program switches a check off.
import { isNamed } from '../../abi/annotations';
import { calledSymbol, stripBlocks } from '../../model/tree-shapes';
import type { Expr } from '../../model/trees';
import { resolved, type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { dealiasKeepAnnotations, widen } from '../../types/shapes';

function isAnnotatedWith(cx: Context, whole: Type, annotationClass: string): boolean {
  let type = dealiasKeepAnnotations(cx, whole);
  for (; type.kind === TypeKind.Annotated; type = dealiasKeepAnnotations(cx, type.underlying))
    if (isNamed(type.annotation, annotationClass)) return true;
  return false;
}

export function isUncheckedType(cx: Context, type: Type): boolean {
  return isAnnotatedWith(cx, type, 'scala.unchecked');
}

/** `e: @unchecked`, or a reference to a value of such a type. */
export function isUncheckedExpr(cx: Context, expr: Expr): boolean {
  return isUncheckedType(cx, expr.type) || isUncheckedType(cx, widen(cx, resolved(expr.type)));
}

/** `e.runtimeChecked`, before or after its expansion. */
export function isRuntimeChecked(cx: Context, expr: Expr): boolean {
  return (
    calledSymbol(stripBlocks(expr))?.name === 'runtimeChecked' ||
    isAnnotatedWith(cx, expr.type, 'scala.annotation.internal.RuntimeChecked')
  );
}
