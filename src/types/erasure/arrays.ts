import type { ClassSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type { Context } from '../context';
import { dealias, directClass, isPrimitiveClass, isSingleton, underlying } from '../shapes';
import type { ErasureMode } from './erased-type';

/** Whether an array of this element may be of several array classes on the JVM, so that it erases to Object. */
export function hasGenericElements(cx: Context, element: Type, mode: ErasureMode = 'scala3'): boolean {
  if (mode === 'java') return false;
  const type = dealias(cx, element);
  if (directClass(type) !== null || type.kind === TypeKind.Error) return false;
  if (type.kind === TypeKind.And)
    return hasGenericElements(cx, type.left, mode) && hasGenericElements(cx, type.right, mode);
  if (type.kind === TypeKind.Or)
    return hasGenericElements(cx, type.left, mode) || hasGenericElements(cx, type.right, mode);
  if (isSingleton(type) || type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) {
    return hasGenericElements(cx, underlying(cx, type) ?? cx.defs.anyType, mode);
  }
  const family = arrayFamily(cx, type);
  return family === null || (mode === 'scala2' && family !== cx.defs.objectClass);
}

/** The primitive, or Object, whose arrays hold all arrays of the type's subtypes. Null if there is none. */
function arrayFamily(cx: Context, whole: Type): ClassSymbol | null {
  const { defs } = cx;
  const type = dealias(cx, whole);
  const cls = directClass(type);
  if (cls !== null) {
    if (isPrimitiveClass(cx, cls)) return cls;
    const isTop = [
      defs.anyClass,
      defs.anyValClass,
      defs.matchableClass,
      defs.singletonClass,
      defs.anyKindClass,
    ].includes(cls);
    return isTop ? null : defs.objectClass;
  }
  if (type.kind === TypeKind.And) return arrayFamily(cx, type.left) ?? arrayFamily(cx, type.right);
  if (type.kind === TypeKind.Or) {
    const left = arrayFamily(cx, type.left);
    return left === arrayFamily(cx, type.right) ? left : null;
  }
  const above = type.kind === TypeKind.Lambda ? type.result : underlying(cx, type);
  return above && arrayFamily(cx, above);
}
