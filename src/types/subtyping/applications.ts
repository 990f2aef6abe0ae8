// Conformance of applied types.
import type { ClassSymbol } from '../../model/symbols';
import { type AppliedType, resolved, type Type, TypeKind } from '../../model/types';
import { baseType, classPrefix, isTupleClass } from '../base-types';
import type { Context } from '../context';
import { conformsByGadtConstructor, gadtConstructorConforms, haveEqualConstructors, withoutNarrowing } from '../gadt';
import { conformsToSuccessor } from '../match-types/operations';
import { directClass, expandOnce, infoOf, isNothing, isStaticOwner, widen, widenDealias } from '../shapes';
import { chainAsTupleClass } from '../standard';
import { compare, isSubType } from '../subtyping';
import { applyStructurally, betaReduce, hasOpenVariables, highOf, replaceParams } from '../type-map';
import { argumentsConform } from './arguments';
import { compareToLowerBound, compareUpperBound, conformsByWidening, isNullable, isSameDesignator } from './rules';
import { conformsToOpenApplication, openApplicationConforms } from './unification';

export function conformsToApplied(cx: Context, a: Type, b: AppliedType): boolean {
  const cls = directClass(b);
  if (cls !== null) return conformsToInstance(cx, a, b, cls);
  const tycon = resolved(b.tycon);
  if (tycon !== b.tycon) return compare(cx, a, applyStructurally(tycon, b.args));
  const wide = widen(cx, a);
  const applied = wide.kind === TypeKind.Applied && wide.args.length === b.args.length ? wide : null;
  if (applied !== null && conformsUnexpanded(cx, applied, b)) return true;
  if (tycon.kind === TypeKind.Variable) return conformsToOpenApplication(cx, a, b, tycon);
  if (applied !== null && openApplicationConforms(cx, applied, b)) return true;
  const expansion = expandOnce(cx, b);
  if (expansion !== null) return compare(cx, a, expansion);
  if (applied !== null && haveEqualConstructors(cx, applied, b) && argumentsConform(cx, applied, b, null)) return true;
  return conformsToLowerBound(cx, a, b) || conformsToSuccessor(cx, a, b) || conformsByWidening(cx, a, b);
}

function conformsToInstance(cx: Context, a: Type, b: AppliedType, cls: ClassSymbol): boolean {
  if (a.kind === TypeKind.This)
    return baseTypeConforms(cx, a, baseType(cx, a, cls), b, cls) || conformsByWidening(cx, a, b);
  const wide = directClass(a) === null ? widenDealias(cx, a) : a;
  const own = directClass(wide);
  // An intersection is tried operand by operand, and an applied variable by unification.
  if (own === null) return conformsByWidening(cx, a, b);
  if (own === cx.defs.nullClass || own === cx.defs.nothingClass)
    return own === cx.defs.nothingClass || isNullable(cx, b);
  const base = baseType(cx, wide, cls);
  if (base !== null || own.name !== '*:' || !isTupleClass(cx, cls)) return baseTypeConforms(cx, a, base, b, cls);
  const tuple = chainAsTupleClass(cx, wide);
  return tuple === null
    ? compare(cx, wide, baseType(cx, b, own) ?? cx.defs.nothingType)
    : baseTypeConforms(cx, a, tuple, b, cls);
}

function baseTypeConforms(cx: Context, value: Type, base: Type | null, b: AppliedType, cls: ClassSymbol): boolean {
  if (base?.kind !== TypeKind.Applied || directClass(base) !== cls) return false;
  return prefixesConform(cx, base, b, cls) && argumentsConform(cx, base, b, value);
}

function prefixesConform(cx: Context, a: AppliedType, b: AppliedType, cls: ClassSymbol): boolean {
  if (a.tycon === b.tycon || cls.isLocal || isStaticOwner(cls.owner)) return true;
  const left = classPrefix(a);
  const right = classPrefix(b);
  return left !== null && right !== null && isSubType(cx, left, right);
}

/** Two applications of one alias or abstract constructor. It need not be injective, so this is never necessary. */
function conformsUnexpanded(cx: Context, a: AppliedType, b: AppliedType): boolean {
  const left = resolved(a.tycon);
  const right = b.tycon;
  const isSame =
    left === right ||
    (left.kind === TypeKind.TypeRef && right.kind === TypeKind.TypeRef && isSameDesignator(cx, left, right));
  if (!isSame || (cx.comparison.keepsOnlyNecessary && expandOnce(cx, b) !== null)) return false;
  return withoutNarrowing(cx, () => argumentsConform(cx, a, b, null));
}

function conformsToLowerBound(cx: Context, a: Type, b: AppliedType): boolean {
  const { tycon, args } = b;
  // A lambda stays applied only to a wildcard, which an approximation has put there.
  if (tycon.kind === TypeKind.Lambda) return compare(cx, a, highOf(replaceParams(tycon.result, tycon, args)));
  const bounds = boundsOfConstructor(cx, tycon);
  if (bounds?.kind !== TypeKind.Bounds) return false;
  if (bounds.isAlias) {
    // An alias that did not expand is a match type that is stuck.
    const body = bounds.high.kind === TypeKind.Lambda ? betaReduce(bounds.high, args) : null;
    return body !== null && compare(cx, a, body);
  }
  if (!isNothing(cx, bounds.low) && compareToLowerBound(cx, a, applyStructurally(bounds.low, args))) return true;
  return conformsByGadtConstructor(cx, a, b);
}

function boundsOfConstructor(cx: Context, tycon: Type): Type | null {
  if (tycon.kind === TypeKind.TypeParamRef) return tycon.binder.paramBounds[tycon.index];
  return tycon.kind === TypeKind.TypeRef && !tycon.symbol.isCompleting ? infoOf(cx, tycon) : null;
}

export function appliedConformsByWidening(cx: Context, a: AppliedType, b: Type): boolean {
  if (directClass(a) !== null) return false;
  if (openApplicationConforms(cx, a, b)) return true;
  const expansion = expandOnce(cx, a);
  if (expansion !== null) return compare(cx, expansion, b);
  if (b.kind === TypeKind.Constant && hasOpenVariables(a) && conformsToSuccessor(cx, b, a)) return true;
  // That an abstract application is below `b` does not show that its bound is.
  return withoutNarrowing(cx, () => compareUpperBound(cx, a, b) || gadtConstructorConforms(cx, a, b));
}
