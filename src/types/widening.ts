// The widening of inferred types (reference, "Union Types" and "Transparent Traits and Classes").
import { Flag } from '../model/flags';
import { intersectionOf } from '../model/type-forms';
import { AnnotatedType, OrType, resolved, TermRef, type Type, TypeKind } from '../model/types';
import { derivesFrom } from './base-types';
import type { Context } from './context';
import { glb, isTop, join, lub, operandsOf } from './lattice';
import { dealias, directClass, isSingleton, isStable, widen, widenUnstable } from './shapes';
import { isSubType } from './subtyping';
import { withOperands, withParamBounds, withRefinement } from './type-map';

/** Transparent without saying so. */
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

  for (const operand of operands) {
    const rest = operands.filter((other) => other !== operand);
    if (rest.length > 0 && isTransparent(cx, operand) && fits(intersectionOf(rest))) operands = rest;
  }
  return operands.length === count ? type : intersectionOf(operands);
}
