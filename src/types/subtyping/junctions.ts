// A union on the right or an intersection on the left: the test can succeed in more than one way.
import { AndType, type OrType, Part, type Type, TypeKind } from '../../model/types';
import { baseType } from '../base-types';
import type { Context } from '../context';
import { isEquivalent } from '../equivalence';
import { dealias, directClass, underlying, widenDealias } from '../shapes';
import { compare, isFrozenSubType } from '../subtyping';
import { hasOpenVariables } from '../type-map';
import { alternativesOf, LARGE_UNION } from '../unions';
import { conformsByWidening } from './rules';

export function unionConforms(cx: Context, a: OrType, b: Type): boolean {
  if (a.size > LARGE_UNION && b.kind === TypeKind.Or && alternativesOf(b).some((other) => dealias(cx, other) === a))
    return true;
  return alternativesOf(a).every((alternative) => compare(cx, alternative, b));
}

export function conformsToUnion(cx: Context, a: Type, b: OrType): boolean {
  const wide = widenDealias(cx, a);
  const isOpen = wide.kind === TypeKind.Or && wide !== a && (hasOpenVariables(wide) || hasOpenVariables(b));
  if (isOpen && !cx.comparison.isFrozen) return isFrozenSubType(cx, a, b) || compare(cx, wide, b);
  if (b.size > LARGE_UNION ? isAmongAlternatives(cx, a, b) : either(cx, a, b.left, a, b.right)) return true;

  // Only a union further up can still fit as a whole.
  return (a.kind === TypeKind.And || leadsToJunction(cx, a)) && conformsByWidening(cx, a, b);
}

function isAmongAlternatives(cx: Context, a: Type, b: OrType): boolean {
  const alternatives = alternativesOf(b);
  return alternatives.some((other) => isEquivalent(a, other)) || alternatives.some((other) => compare(cx, a, other));
}

function leadsToJunction(cx: Context, type: Type): boolean {
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or) return true;
  if (!cx.gadt.isEmpty && directClass(type) === null) return true;
  const above = underlying(cx, type);
  return above !== null && leadsToJunction(cx, above);
}

export function intersectionConforms(cx: Context, a: AndType, b: Type): boolean {
  if (either(cx, a.left, b, a.right, b)) return true;
  const distributed = b.kind === TypeKind.Or ? distribute(cx, a) : null;
  if (distributed !== null) return compare(cx, distributed[0], b) && compare(cx, distributed[1], b);
  // `C[A] & C[B]` is a `C[A & B]`.
  const cls = directClass(b);
  const merged = cls && b.kind === TypeKind.Applied ? baseType(cx, a, cls) : null;
  return merged !== null && compare(cx, merged, b);
}

/** The two alternatives of `(A | B) & C`. */
function distribute(cx: Context, { left, right }: AndType): [Type, Type] | null {
  const first = alternatives(cx, left);
  if (first !== null) return [new AndType(first[0], right), new AndType(first[1], right)];
  const second = alternatives(cx, right);
  return second && [new AndType(left, second[0]), new AndType(left, second[1])];
}

function alternatives(cx: Context, operand: Type): [Type, Type] | null {
  const type = dealias(cx, operand);
  if (type.kind === TypeKind.Or) return [type.left, type.right];
  return type.kind === TypeKind.And ? distribute(cx, type) : null;
}

/** Whether one of two tests holds. One that holds without constraints is preferred. */
function either(cx: Context, a: Type, b: Type, c: Type, d: Type): boolean {
  const { comparison, solver, gadt } = cx;
  const mayConstrain =
    comparison.narrowsGadt || (!comparison.isFrozen && ((a.parts | b.parts | c.parts | d.parts) & Part.Variable) !== 0);
  if (!mayConstrain) return compare(cx, a, b) || compare(cx, c, d);
  if (isFrozenSubType(cx, a, b) || isFrozenSubType(cx, c, d)) return true;
  if (!comparison.keepsOnlyNecessary && !comparison.narrowsGadt) {
    // `C[Int] <: T | C[U]` tells more about U than about T.
    const isBare = (type: Type): boolean => dealias(cx, type).kind === TypeKind.Variable;
    const prefersSecond = (isBare(a) && !isBare(c)) || (isBare(b) && !isBare(d));
    return prefersSecond ? compare(cx, c, d) || compare(cx, a, b) : compare(cx, a, b) || compare(cx, c, d);
  }
  const mark = solver.mark();
  const gadtMark = gadt.mark();
  if (!compare(cx, a, b)) return compare(cx, c, d);
  const first = solver.suspend(mark);
  const firstBounds = gadt.mark();
  gadt.restore(gadtMark);
  if (compare(cx, c, d)) {
    solver.rollback(mark);
    gadt.restore(gadtMark);
  } else {
    solver.replay(first);
    gadt.restore(firstBounds);
  }
  return true;
}
