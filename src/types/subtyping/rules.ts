// The rules of conformance, in three rounds: those that lose nothing, those that take the right type apart, and those
// that widen the left one. Their order decides what is inferred.
import { sameConstant } from '../../model/constants';
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { isMethodic, withoutByName } from '../../model/type-forms';
import { type TermRef, type Type, TypeBounds, TypeKind, TypeLambda, type TypeRef } from '../../model/types';
import { baseType, classPrefix, derivesFrom, isSubClass } from '../base-types';
import { constrainAbove, constrainBelow, keepUnionsIn } from '../constraints';
import type { Context } from '../context';
import { conformsByGadtLowerBound, conformsByGadtUpperBound, withoutNarrowing } from '../gadt';
import {
  arityOf,
  dealias,
  directClass,
  etaExpand,
  expandOnce,
  infoOf,
  isSingleton,
  isStable,
  isStaticOwner,
  underlying,
  widen,
} from '../shapes';
import { compare, isFrozenSubType, isSameType, isSubType } from '../subtyping';
import { replaceParams } from '../type-map';
import { appliedConformsByWidening, conformsToApplied } from './applications';
import { conformsToLambda, conformsToMatch, conformsToSignature } from './binders';
import { conformsToUnion, intersectionConforms, unionConforms } from './junctions';
import { conformsToRecursive, conformsToRefined } from './refinements';

/** Both types are resolved, and they are not identical. */
export function conforms(cx: Context, a: Type, b: Type): boolean {
  const { defs } = cx;
  switch (b.kind) {
    case TypeKind.TypeRef: {
      if (a.kind === TypeKind.TypeRef && isSameDesignator(cx, a, b)) return true;
      if (b.symbol === defs.anyKindClass) return true;
      if (b.symbol === defs.anyClass || b.symbol === defs.fromJavaObjectType.symbol) return conformsToAny(cx, a);
      const alias = expandOnce(cx, b);
      if (alias !== null)
        return (
          compare(cx, a, withoutVariances(alias)) ||
          (isSingleton(a) && isPathDependent(b) && compareUpperBound(cx, a, b))
        );
      break;
    }
    case TypeKind.Error:
      return true;
    case TypeKind.Wildcard:
      return b.bounds === null || compare(cx, a, b.bounds.high);
    case TypeKind.Annotated:
      return compare(cx, a, b.underlying);
    case TypeKind.And:
      return compare(cx, a, b.left) && compare(cx, a, b.right);
  }
  switch (a.kind) {
    case TypeKind.TypeRef: {
      if (a.symbol === defs.nothingClass) return b.kind !== TypeKind.Bounds || conformsToRight(cx, a, b);
      const alias = expandOnce(cx, a);
      if (alias !== null) return compare(cx, alias, b);
      break;
    }
    case TypeKind.Error:
      return true;
    case TypeKind.Wildcard:
      return a.bounds === null || compare(cx, a.bounds.low, b);
    case TypeKind.Annotated:
      return compare(cx, a.underlying, b);
    case TypeKind.ByName:
      return b.kind === TypeKind.ByName || b.kind === TypeKind.Method
        ? conformsToSignature(cx, a, b)
        : compare(cx, a.result, b);
    case TypeKind.Variable:
      if (cx.comparison.isFrozen) break;
      return (mayHoldAlready(cx, a.high, b) && isFrozenSubType(cx, a, b)) || constrainBelow(cx, a, b);
    case TypeKind.Or:
      if (b.kind === TypeKind.Variable && !cx.comparison.isFrozen) break;
      if (!a.isSoft && !cx.comparison.isFrozen) keepUnionsIn(cx, b);
      return unionConforms(cx, a, b);
  }
  return conformsToRight(cx, a, b);
}

/** The variances that an alias declares are a promise about it, and no demand on the constructors below it. */
function withoutVariances(alias: Type): Type {
  if (alias.kind !== TypeKind.Lambda || alias.variances === null) return alias;
  const rebind = (type: Type, binder: TypeLambda): Type => replaceParams(type, alias, binder.paramRefs);
  const bounds = (binder: TypeLambda): TypeBounds[] =>
    alias.paramBounds.map(({ low, high }) => new TypeBounds(rebind(low, binder), rebind(high, binder)));
  return new TypeLambda(alias.paramNames, null, bounds, (binder) => rebind(alias.result, binder));
}

/** Such an alias may be an abstract type under another name of its prefix. */
function isPathDependent({ prefix }: TypeRef): boolean {
  return prefix.kind === TypeKind.TermRef && prefix.symbol.moduleClass === null;
}

/** False where a variable has no bound yet, and meets a plain class. That is the common case. */
function mayHoldAlready({ defs }: Context, bound: Type, other: Type): boolean {
  const cls = bound === defs.anyType || bound === defs.nothingType ? directClass(other) : null;
  return cls === null || cls === defs.nothingClass;
}

function conformsToAny(cx: Context, a: Type): boolean {
  if (a.kind === TypeKind.Lambda) return true;
  if (a.kind === TypeKind.TypeRef && a.symbol.kind === SymbolKind.Type) {
    const above = underlying(cx, a);
    return above === null || directClass(above) !== cx.defs.anyKindClass;
  }
  return !isMethodic(a) && directClass(a) !== cx.defs.anyKindClass;
}

/** Whether two references name the same member of the same value. */
export function isSameDesignator(cx: Context, a: TypeRef | TermRef, b: TypeRef | TermRef): boolean {
  const { symbol } = a;
  if (symbol === b.symbol)
    return a.prefix === b.prefix || isStaticOwner(symbol.owner) || symbol.isLocal || prefixConforms(cx, a, b);
  if (
    symbol.name !== b.symbol.name ||
    symbol.owner.kind !== SymbolKind.Class ||
    b.symbol.owner.kind !== SymbolKind.Class
  )
    return false;
  if (symbol.kind === SymbolKind.Class && b.symbol.kind === SymbolKind.Class) return false;
  const unique = Flag.Private | Flag.Param;
  return !symbol.is(unique) && !b.symbol.is(unique) && prefixConforms(cx, a, b);
}

function prefixConforms(cx: Context, a: TypeRef | TermRef, b: TypeRef | TermRef): boolean {
  // An alias means different things under different prefixes, even if one conforms to the other.
  const isAlias = b.kind === TypeKind.TypeRef && !isStable(cx, b.prefix) && expandOnce(cx, b) !== null;
  return (
    !isAlias && withoutNarrowing(cx, () => isSubType(cx, a.prefix, b.prefix) || isOtherNameOf(cx, b.prefix, a.prefix))
  );
}

/** A path that conforms to another has the same value. */
function isOtherNameOf(cx: Context, path: Type, other: Type): boolean {
  return isSingleton(path) && isSingleton(other) && isSubType(cx, path, other);
}

function conformsToRight(cx: Context, a: Type, b: Type): boolean {
  switch (b.kind) {
    case TypeKind.TypeRef:
      return b.symbol.kind === SymbolKind.Class ? conformsToClass(cx, a, b, b.symbol) : conformsToAbstract(cx, a, b);
    case TypeKind.Applied:
      return conformsToApplied(cx, a, b);
    case TypeKind.Variable:
      if (!cx.comparison.isFrozen)
        return (mayHoldAlready(cx, b.low, widen(cx, a)) && isFrozenSubType(cx, a, b)) || constrainAbove(cx, b, a);
      if (a.kind === TypeKind.Variable && a.above.includes(b)) return true;
      return (b.low !== cx.defs.nothingType && compare(cx, a, b.low)) || conformsByWidening(cx, a, b);
    case TypeKind.TermRef:
      return conformsToPath(cx, a, b);
    case TypeKind.This:
      if (b.symbol.sourceModule !== null && isModuleValue(cx, a, b.symbol, b.symbol.ownPrefix)) return true;
      break;
    case TypeKind.Constant:
      if (a.kind !== TypeKind.Constant) break;
      if (a.constant.tag === 'Class' && b.constant.tag === 'Class')
        return isSameType(cx, a.constant.value, b.constant.value);
      return sameConstant(a.constant, b.constant);
    case TypeKind.Super:
      return compare(cx, a, b.thisType);
    case TypeKind.TypeParamRef: {
      const low = b.binder.paramBounds.at(b.index)?.low;
      if (low !== undefined && low !== cx.defs.nothingType && compare(cx, a, low)) return true;
      break;
    }
    case TypeKind.Or:
      return conformsToUnion(cx, a, b);
    case TypeKind.Refined:
      return conformsToRefined(cx, a, b);
    case TypeKind.Recursive:
      return conformsToRecursive(cx, a, b);
    case TypeKind.Lambda:
      return conformsToLambda(cx, a, b);
    case TypeKind.Match:
      return conformsToMatch(cx, a, b);
    case TypeKind.Method:
    case TypeKind.Poly:
    case TypeKind.ByName:
      return conformsToSignature(cx, a, b);
    case TypeKind.Bounds:
      if (a.kind !== TypeKind.Bounds) return isSubType(cx, b.low, a) && isSubType(cx, a, b.high);
      return isSubType(cx, b.low, a.low) && isSubType(cx, a.high, b.high);
  }
  return conformsByWidening(cx, a, b);
}

function conformsToClass(cx: Context, a: Type, b: TypeRef, cls: ClassSymbol): boolean {
  const { defs } = cx;
  const own = directClass(a);
  if (cls === defs.singletonClass) return own === cls || isStable(cx, a) || conformsByWidening(cx, a, b);
  if (own === defs.nullClass) return isNullable(cx, b);
  if (own === null)
    return (a.kind === TypeKind.This && isInstanceOfClass(cx, a, b, cls)) || conformsByWidening(cx, a, b);
  if (a.kind === TypeKind.TypeRef && own.typeParams.length > 0) {
    return own !== cls && cls.typeParams.length > 0 && isSubClass(cx, own, cls) && compare(cx, a, etaExpand(cx, b));
  }
  return isInstanceOfClass(cx, a, b, cls);
}

function isInstanceOfClass(cx: Context, a: Type, b: TypeRef, cls: ClassSymbol): boolean {
  if (!derivesFrom(cx, a, cls)) return false;
  if (cls.isLocal || isStaticOwner(cls.owner)) return true;
  const base = baseType(cx, a, cls);
  const prefix = base && classPrefix(base);
  return prefix !== null && isSubType(cx, prefix, b.prefix);
}

function conformsToAbstract(cx: Context, a: Type, b: TypeRef): boolean {
  const info =
    b.symbol.isCompleting && !(b.symbol.kind === SymbolKind.Type && b.symbol.hasInfo)
      ? cx.defs.emptyBounds
      : infoOf(cx, b);
  if (info.kind !== TypeKind.Bounds) return true;
  if (directClass(info.low) !== cx.defs.nothingClass && compareToLowerBound(cx, a, info.low)) return true;
  return conformsByGadtLowerBound(cx, a, b) || conformsByWidening(cx, a, b);
}

function conformsToPath(cx: Context, a: Type, b: TermRef): boolean {
  if (a.kind === TypeKind.TermRef && isSameDesignator(cx, a, b)) return true;
  const { moduleClass } = b.symbol;
  if (moduleClass !== null) return isModuleValue(cx, a, moduleClass, b.prefix) || conformsByWidening(cx, a, b);
  if (conformsByWidening(cx, a, b)) return true;
  // A value of a singleton type is that singleton.
  if (b.symbol.isCompleting) return false;
  const info = infoOf(cx, b);
  const declared = dealias(cx, withoutByName(info));
  return isSingleton(declared) && compare(cx, a, declared);
}

/** An object, its class and its `this` all have the one value. */
function isModuleValue(cx: Context, a: Type, moduleClass: ClassSymbol, prefix: Type): boolean {
  if (a.kind === TypeKind.This)
    return a.symbol === moduleClass && (isStaticOwner(moduleClass) || isSubType(cx, moduleClass.ownPrefix, prefix));
  if (a.kind !== TypeKind.TypeRef || a.symbol !== moduleClass) return false;
  return isStaticOwner(moduleClass) || moduleClass.isLocal || isSubType(cx, a.prefix, prefix);
}

/** The last round: the left type gives way to what it is defined by. */
export function conformsByWidening(cx: Context, a: Type, b: Type): boolean {
  switch (a.kind) {
    case TypeKind.TypeRef:
      if (a.symbol.kind === SymbolKind.Type) return conformsByGadtUpperBound(cx, a, b) || compareUpperBound(cx, a, b);
      return a.symbol === cx.defs.nullClass && isNullable(cx, b);
    case TypeKind.Applied:
      return appliedConformsByWidening(cx, a, b);
    case TypeKind.And:
      return intersectionConforms(cx, a, b);
    case TypeKind.Or:
      return unionConforms(cx, a, b);
    case TypeKind.Lambda: {
      const expanded = arityOf(cx, b) > 0 ? etaExpand(cx, b) : b;
      return expanded !== b && compare(cx, a, expanded);
    }
    case TypeKind.Super:
      return compare(cx, a.thisType, b);
    case TypeKind.TermRef:
      if (a.symbol.isCompleting && !a.symbol.hasInfo && isSingleton(b)) return false;
      return compareUpperBound(cx, a, b);
    default:
      return compareUpperBound(cx, a, b);
  }
}

export function compareUpperBound(cx: Context, a: Type, b: Type): boolean {
  const above = underlying(cx, a);
  if (above === null) return false;
  const { comparison } = cx;
  const { isLeftApproximate } = comparison;
  comparison.isLeftApproximate = true;
  const holds = compare(cx, above, b);
  comparison.isLeftApproximate = isLeftApproximate;
  return holds;
}

export function compareToLowerBound(cx: Context, a: Type, low: Type): boolean {
  const { comparison } = cx;
  const { isRightApproximate } = comparison;
  comparison.isRightApproximate = true;
  const holds = compare(cx, a, low);
  comparison.isRightApproximate = isRightApproximate;
  return holds;
}

/** Whether `null` is one of the type's values. */
export function isNullable(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  const cls = directClass(type);
  const { defs } = cx;
  if (cls !== null) {
    if (cls === defs.nothingClass || cls === defs.singletonClass || cls.is(Flag.Module)) return false;
    return !isSubClass(cx, cls, defs.anyValClass);
  }
  switch (type.kind) {
    case TypeKind.Refined:
    case TypeKind.Recursive:
      return isNullable(cx, type.parent);
    case TypeKind.And:
      return isNullable(cx, type.left) && isNullable(cx, type.right);
    case TypeKind.Or:
      return isNullable(cx, type.left) || isNullable(cx, type.right);
    case TypeKind.This:
      return type.symbol.sourceModule === null && isNullable(cx, type.symbol.ref);
    case TypeKind.Constant:
      return type.constant.tag === 'Null';
    case TypeKind.TermRef:
      return isNullable(cx, infoOf(cx, type));
    default:
      return false;
  }
}
