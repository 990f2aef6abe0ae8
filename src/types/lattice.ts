// Least upper bounds, greatest lower bounds and joins, and the widening of inferred types.
import { Flag } from '../model/flags';
import {
  alternativeCount,
  AndType,
  AnnotatedType,
  OrType,
  resolved,
  TermRef,
  type Type,
  TypeBounds,
  TypeKind,
} from '../model/types';
import { baseClassesOf, baseType, derivesFrom, isSubClass } from './base-types';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import {
  arityOf,
  dealias,
  directClass,
  etaExpand,
  isSingleton,
  isStable,
  underlying,
  widen,
  widenUnstable,
} from './shapes';
import { isFrozenSubType, isSubType } from './subtyping';
import { replaceParams, withOperands, withParamBounds, withRefinement } from './type-map';
import { alternativesOf, LARGE_UNION } from './unions';

/** Transparent without saying so (reference, "Transparent Traits and Classes"). */
const TRANSPARENT_CLASSES = new Set([
  'scala.Any',
  'scala.AnyVal',
  'scala.Matchable',
  'scala.Product',
  'java.lang.Object',
  'java.lang.Comparable',
  'java.io.Serializable',
  'java.lang.constant.Constable',
  'java.lang.constant.ConstantDesc',
]);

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
  const left = dropAlternatives(cx, a, b) ?? a;
  return new OrType(left, dropAlternatives(cx, b, left) ?? b, true);
}

/** What is left of a union without the alternatives that conform to `other`. */
function dropAlternatives(cx: Context, type: Type, other: Type): Type | null {
  if (type.kind !== TypeKind.Or) return type;
  const keep = (operand: Type): Type | null =>
    operand.kind === TypeKind.Or
      ? dropAlternatives(cx, operand, other)
      : isFrozenSubType(cx, operand, other)
        ? null
        : operand;
  const left = keep(type.left);
  const right = keep(type.right);
  return left && right ? withOperands(type, left, right) : (left ?? right);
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
  const left = dropOperands(cx, a, b) ?? a;
  return new AndType(left, dropOperands(cx, b, left) ?? b);
}

function dropOperands(cx: Context, type: Type, other: Type): Type | null {
  if (type.kind !== TypeKind.And) return type;
  const keep = (operand: Type): Type | null =>
    operand.kind === TypeKind.And
      ? dropOperands(cx, operand, other)
      : isFrozenSubType(cx, other, operand)
        ? null
        : operand;
  const left = keep(type.left);
  const right = keep(type.right);
  return left && right ? withOperands(type, left, right) : (left ?? right);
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
  const common = baseClassesOf(cx, union);
  const least = common.filter((cls) => !common.some((other) => other !== cls && isSubClass(cx, other, cls)));
  const instances = least.reverse().flatMap((cls) => baseType(cx, union, cls) ?? []);
  return instances.length === 0 ? cx.defs.anyType : instances.reduce((all, instance) => new AndType(all, instance));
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

/**
 * The type that inference gives a definition or a variable: without singletons, soft unions and transparent traits,
 * each as far as `bound` allows.
 */
export function widenInferred(cx: Context, type: Type, bound: Type | null, widensUnions = true): Type {
  const fits = (wider: Type): boolean => bound === null || isSubType(cx, wider, bound);
  let result = widenUnstable(cx, type);
  if (bound === null || !isSingletonBound(cx, bound)) {
    const wide = widenSingletons(cx, result);
    if (wide !== result && fits(wide)) result = wide;
    const joined = widensUnions ? widenUnions(cx, result) : result;
    if (joined !== result && !isTransparent(cx, joined) && fits(joined)) result = joined;
  }
  return asObjectType(dropTransparent(cx, result, fits));
}

/** The class of an object is written as the object's type. */
function asObjectType(type: Type): Type {
  if (type.kind !== TypeKind.TypeRef) return type;
  const object = directClass(type)?.sourceModule;
  return object ? new TermRef(type.prefix, object) : type;
}

function isSingletonBound(cx: Context, bound: Type): boolean {
  return bound.kind !== TypeKind.Wildcard && !isTop(cx, bound) && derivesFrom(cx, bound, cx.defs.singletonClass);
}

/** Widens the singletons at the top of a type, and in its soft unions. */
export function widenSingletons(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  switch (type.kind) {
    case TypeKind.Or: {
      if (!type.isSoft) return type;
      const left = widenSingletons(cx, type.left);
      const right = widenSingletons(cx, type.right);
      return left === type.left && right === type.right ? type : lub(cx, asObjectType(left), asObjectType(right));
    }
    case TypeKind.And: {
      const left = widenSingletons(cx, type.left);
      const right = widenSingletons(cx, type.right);
      return left === type.left && right === type.right ? type : glb(cx, left, right);
    }
    case TypeKind.Annotated: {
      const inner = widenSingletons(cx, type.underlying);
      return inner === type.underlying ? type : new AnnotatedType(inner, type.annotation);
    }
    case TypeKind.TypeRef:
    case TypeKind.Applied:
      return isStable(cx, type) ? widenSingletons(cx, dealias(cx, type)) : type;
    default:
      return isSingleton(type) || type.kind === TypeKind.ByName ? widenSingletons(cx, widen(cx, type)) : type;
  }
}

/** Replaces the soft unions at the top of a type by their joins. */
function widenUnions(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  switch (type.kind) {
    case TypeKind.Or: {
      if (!type.isSoft) return withOperands(type, widenUnions(cx, type.left), widenUnions(cx, type.right));
      const simplified = lub(cx, type.left, type.right);
      return simplified.kind === TypeKind.Or ? join(cx, simplified) : widenUnions(cx, simplified);
    }
    case TypeKind.And:
      return withOperands(type, widenUnions(cx, type.left), widenUnions(cx, type.right));
    case TypeKind.Refined:
      return withRefinement(type, widenUnions(cx, type.parent), type.info);
    case TypeKind.Lambda:
      return withParamBounds(type, type.paramBounds, widenUnions(cx, type.result));
    default:
      return type;
  }
}

/** Makes the soft unions at the top of a type hard. */
export function hardenUnions(whole: Type): Type {
  const type = resolved(whole);
  return type.kind === TypeKind.Or && type.isSoft
    ? new OrType(hardenUnions(type.left), hardenUnions(type.right), false)
    : type;
}

function isTransparent(cx: Context, type: Type): boolean {
  if (type.kind === TypeKind.And) return isTransparent(cx, type.left) && isTransparent(cx, type.right);
  const cls = directClass(dealias(cx, type));
  return cls !== null && (cls.is(Flag.Transparent) || TRANSPARENT_CLASSES.has(cls.fullName));
}

/** Drops the transparent operands of an intersection, one by one, unless nothing else would be left. */
function dropTransparent(cx: Context, type: Type, fits: (wider: Type) => boolean): Type {
  if (type.kind !== TypeKind.And || isTransparent(cx, type)) return type;
  let operands = operandsOf(type);
  const count = operands.length;
  const intersection = (types: readonly Type[]): Type => types.reduce((all, next) => new AndType(all, next));
  for (const operand of operands) {
    const rest = operands.filter((other) => other !== operand);
    if (rest.length > 0 && isTransparent(cx, operand) && fits(intersection(rest))) operands = rest;
  }
  return operands.length === count ? type : intersection(operands);
}

/** The operands of a nest of intersections, or the type alone. */
export function operandsOf(whole: Type): Type[] {
  const type = resolved(whole);
  return type.kind === TypeKind.And ? [...operandsOf(type.left), ...operandsOf(type.right)] : [type];
}
