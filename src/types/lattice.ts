// Least upper bounds, greatest lower bounds and joins.
import { Flag } from '../model/flags';
import type { ClassSymbol } from '../model/symbols';
import { intersectionOf } from '../model/type-forms';
import { alternativeCount, AndType, OrType, resolved, type Type, TypeBounds, TypeKind } from '../model/types';
import { isAccessible } from './access';
import { baseClassesOf, baseType, leastClasses } from './base-types';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { arityOf, directClass, etaExpand, isSingleton, underlying } from './shapes';
import { isFrozenSubType } from './subtyping';
import { replaceParams, withOperands, withParamBounds } from './type-map';
import { alternativesOf, LARGE_UNION } from './unions';

export function isTop(cx: Context, type: Type): boolean {
  return (
    type.kind === TypeKind.TypeRef &&
    (type.symbol === cx.defs.anyClass || type.symbol === cx.defs.fromJavaObjectType.symbol)
  );
}

function isBottom(cx: Context, type: Type): boolean {
  return type.kind === TypeKind.TypeRef && type.symbol === cx.defs.nothingClass;
}

/** The soft union, without alternatives that others include. */
export function lub(cx: Context, first: Type, second: Type): Type {
  const a = resolved(first);
  const b = resolved(second);
  if (a === b || isBottom(cx, b) || a.kind === TypeKind.Error) return a;
  if (isBottom(cx, a) || b.kind === TypeKind.Error) return b;
  if (alternativeCount(a) + alternativeCount(b) > LARGE_UNION) return isEquivalent(a, b) ? a : new OrType(a, b, true);
  if (isFrozenSubType(cx, b, a)) return a;
  if (isFrozenSubType(cx, a, b)) return b;
  if (arityOf(cx, a) > 0) return pointwise(cx, a, b, lub) ?? new OrType(a, b, true);
  const left = (a.kind === TypeKind.Or && withoutRedundant(cx, a, b)) || a;
  return new OrType(left, (b.kind === TypeKind.Or && withoutRedundant(cx, b, left)) || b, true);
}

/** What is left of a union or an intersection without the operands that `other`, as one more, makes redundant. */
function withoutRedundant(cx: Context, junction: AndType | OrType, other: Type): Type | null {
  const keep = (operand: Type): Type | null => {
    if (operand.kind === junction.kind) return withoutRedundant(cx, operand, other);
    const isRedundant =
      junction.kind === TypeKind.Or ? isFrozenSubType(cx, operand, other) : isFrozenSubType(cx, other, operand);
    return isRedundant ? null : operand;
  };
  const left = keep(junction.left);
  const right = keep(junction.right);
  return left && right ? withOperands(junction, left, right) : (left ?? right);
}

/** The intersection, without operands that others imply. */
export function glb(cx: Context, first: Type, second: Type): Type {
  const a = resolved(first);
  const b = resolved(second);
  if (a === b || a.kind === TypeKind.Error) return a;
  if (isTop(cx, b)) return isTop(cx, a) || directClass(a) !== cx.defs.anyKindClass ? a : b;
  if (isTop(cx, a) || b.kind === TypeKind.Error) return b;
  if (isFrozenSubType(cx, a, b)) return a;
  if (isFrozenSubType(cx, b, a)) return b;
  if (arityOf(cx, a) > 0) return pointwise(cx, a, b, glb) ?? new AndType(a, b);
  const left = (a.kind === TypeKind.And && withoutRedundant(cx, a, b)) || a;
  return new AndType(left, (b.kind === TypeKind.And && withoutRedundant(cx, b, left)) || b);
}

/** Combines two type constructors by their results. */
function pointwise(
  cx: Context,
  first: Type,
  second: Type,
  combine: (cx: Context, a: Type, b: Type) => Type,
): Type | null {
  const a = etaExpand(cx, first);
  const b = etaExpand(cx, second);
  if (a.kind !== TypeKind.Lambda || b.kind !== TypeKind.Lambda || a.paramNames.length !== b.paramNames.length)
    return null;
  return withParamBounds(a, a.paramBounds, combine(cx, a.result, replaceParams(b.result, b, a.paramRefs)));
}

/** The bounds of a type that lies within both. Unless `simplifies`, no types are compared on the way. */
export function intersectBounds(cx: Context, a: TypeBounds, b: TypeBounds, simplifies = true): TypeBounds {
  const isPlain = (x: Type, y: Type): boolean =>
    simplifies || isEquivalent(x, y) || [x, y].some((type) => isTop(cx, type) || isBottom(cx, type));
  const low = isPlain(a.low, b.low) ? lub(cx, a.low, b.low) : new OrType(a.low, b.low, false);
  const high = isPlain(a.high, b.high) ? glb(cx, a.high, b.high) : new AndType(a.high, b.high);
  return low === a.low && high === a.high ? a : new TypeBounds(low, high);
}

/** The least intersection of class instances above a union (specification 3, "Join of a union type"). */
export function join(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  if (type.kind !== TypeKind.Or) return type;
  return alternativesOf(type).reduce((joined, next) => joinTwo(cx, join(cx, joined), join(cx, next)));
}

function joinTwo(cx: Context, left: Type, right: Type): Type {
  if (!isSingleton(left) && isFrozenSubType(cx, right, left)) return left;
  const shared = sharedAbstraction(cx, left, right);
  if (shared !== null) return shared;
  const union = new OrType(left, right, true);
  const common = baseClassesOf(cx, union).filter((cls) => !isHiddenJavaClass(cx, cls));
  const least = leastClasses(cx, common);
  const instances = least.reverse().flatMap((cls) => baseType(cx, union, cls) ?? []);
  return instances.length === 0 ? cx.defs.anyType : intersectionOf(instances);
}

/** Such as AbstractStringBuilder. The JVM would refuse a cast to it. */
function isHiddenJavaClass(cx: Context, cls: ClassSymbol): boolean {
  return cls.is(Flag.Java) && cx.site !== null && !isAccessible(cx, cls, cls.ownPrefix, cx.site);
}

/** An abstract or refined supertype of one alternative that also holds the other. */
function sharedAbstraction(cx: Context, left: Type, right: Type): Type | null {
  for (const [one, other] of [
    [left, right],
    [right, left],
  ]) {
    for (let above: Type | null = resolved(one); above !== null; above = underlying(cx, above)) {
      if (above.kind === TypeKind.Or) above = join(cx, above);
      if (
        above.kind !== TypeKind.Variable &&
        !isSingleton(above) &&
        isFrozenSubType(cx, other, above) &&
        (directClass(above) === null || above === one)
      )
        return above;
    }
  }
  return null;
}

/** The operands of a nest of intersections, or the type alone. */
export function operandsOf(whole: Type): Type[] {
  const type = resolved(whole);
  return type.kind === TypeKind.And ? [...operandsOf(type.left), ...operandsOf(type.right)] : [type];
}
