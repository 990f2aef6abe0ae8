// The erasure of unions and intersections.
import { Flag } from '../../model/flags';
import type { ClassSymbol } from '../../model/symbols';
import type { AndType, Type } from '../../model/types';
import { isSubClass, linearization } from '../base-types';
import type { Context } from '../context';
import { operandsOf } from '../lattice';
import { classSymbolOf, dealias, directClass, isPrimitiveClass } from '../shapes';
import { isFrozenSubType } from '../subtyping';
import { erasedArray, erasedClass, type ErasedType, isSameErasure } from './erased-type';

export function erasedLub(cx: Context, a: ErasedType, b: ErasedType): ErasedType {
  const { objectClass, nothingClass, nullClass } = cx.defs;
  const object = erasedClass(objectClass);
  const is = (type: ErasedType, cls: ClassSymbol): boolean => type.kind === 'class' && type.symbol === cls;
  if (is(a, nothingClass) || is(b, nothingClass)) return is(a, nothingClass) ? b : a;
  if (a.kind === 'value' || b.kind === 'value') return object;
  if (isSameErasure(a, b)) return a;
  const other = is(a, nullClass) ? b : is(b, nullClass) ? a : null;
  if (other !== null)
    return !isPrimitive(cx, other)
      ? other
      : is(other, cx.defs.unitClass)
        ? erasedClass(cx.defs.requiredClass('scala.runtime.BoxedUnit'))
        : object;
  if (a.kind === 'array' || b.kind === 'array') {
    if (a.kind !== 'array' || b.kind !== 'array' || isPrimitive(cx, a.element) || isPrimitive(cx, b.element))
      return object;
    return erasedArray(erasedLub(cx, a.element, b.element));
  }
  const common = linearization(cx, a.symbol).find((cls) => isSubClass(cx, b.symbol, cls) && !vanishes(cx, cls));
  return common === undefined ? object : erasedClass(common);
}

/** Whether erasure replaces the class by another. */
function vanishes(cx: Context, cls: ClassSymbol): boolean {
  return (
    cls.owner === cx.defs.scalaPackage &&
    ['Any', 'AnyVal', 'Matchable', 'Tuple', 'NonEmptyTuple', '*:'].includes(cls.name)
  );
}

function isPrimitive(cx: Context, type: ErasedType): boolean {
  return type.kind === 'class' && isPrimitiveClass(cx, type.symbol);
}

/** The same whichever operand comes first: value classes, arrays, primitives, classes and traits, in that order. */
export function erasedGlb(cx: Context, a: ErasedType, b: ErasedType): ErasedType {
  return precedes(cx, a, b) ? a : b;
}

function precedes(cx: Context, a: ErasedType, b: ErasedType): boolean {
  const rank = (type: ErasedType): number => {
    if (type.kind !== 'class') return type.kind === 'value' ? 0 : 1;
    return isPrimitive(cx, type) ? 2 : type.symbol.is(Flag.Trait) ? 4 : 3;
  };
  if (rank(a) !== rank(b)) return rank(a) < rank(b);
  if (a.kind === 'array' || b.kind === 'array')
    return a.kind === 'array' && b.kind === 'array' && precedes(cx, a.element, b.element);
  if (isSubClass(cx, a.symbol, b.symbol) || isSubClass(cx, b.symbol, a.symbol))
    return isSubClass(cx, a.symbol, b.symbol);
  return a.symbol.fullName <= b.symbol.fullName;
}

/** Scala 2 erases a compound type to its first class that no other operand extends, or else its first such operand. */
export function scala2Dominator(cx: Context, type: AndType): Type {
  const operands = operandsOf(type).flatMap((operand) => operandsOf(dealias(cx, operand)));
  const isExtendedBy = (operand: Type, other: Type): boolean => {
    const cls = directClass(operand);
    const otherClass = classSymbolOf(cx, other);
    if (cls === null)
      return directClass(other) === null && isFrozenSubType(cx, other, operand) && !isFrozenSubType(cx, operand, other);
    return otherClass !== null && directClass(other) !== cls && isSubClass(cx, otherClass, cls);
  };
  const least = operands.filter(
    (operand) => !operands.some((other) => other !== operand && isExtendedBy(operand, other)),
  );
  return least.find((operand) => directClass(operand)?.is(Flag.Trait) === false) ?? least.at(0) ?? operands[0];
}
