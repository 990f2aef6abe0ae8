// Conformance of type lambdas, method types and match types.
import { withoutByName } from '../../model/type-forms';
import {
  type ByNameType,
  type MatchCase,
  type MatchType,
  type MethodType,
  type PolyType,
  type Type,
  TypeKind,
  type TypeLambda,
  Variance,
} from '../../model/types';
import type { Context } from '../context';
import { conformsByGadtUpperBound } from '../gadt';
import { haveSameParams } from '../overrides';
import {
  arityOf,
  classSymbolOf,
  directClass,
  etaExpand,
  expandOnce,
  isSingleton,
  typeParamsOf,
  widen,
} from '../shapes';
import { compare, isSameType, isSubType } from '../subtyping';
import { replaceParams } from '../type-map';
import { lambdaVariances } from '../variances';
import { conformsByWidening } from './rules';

export function conformsToLambda(cx: Context, a: Type, b: TypeLambda): boolean {
  if (a.kind !== TypeKind.Lambda) {
    if (a.kind === TypeKind.TypeRef && conformsByGadtUpperBound(cx, a, b)) return true;
    const expanded = a.kind !== TypeKind.And && arityOf(cx, a) === b.paramNames.length ? etaExpand(cx, a) : a;
    return expanded === a ? conformsByWidening(cx, a, b) : compare(cx, expanded, b);
  }
  if (a.paramNames.length !== b.paramNames.length || !variancesConform(a, b)) return false;
  return underBinder(cx, a, b);
}

function variancesConform(a: TypeLambda, b: TypeLambda): boolean {
  if (b.variances === null || b.variances.every((variance) => variance === Variance.Invariant)) return true;
  const actual = lambdaVariances(a);
  const isUnused = (index: number): boolean =>
    replaceParams(a.result, a, a.paramRefs.with(index, b.paramRefs[index])) === a.result;
  return b.variances.every(
    (variance, index) =>
      variance === Variance.Invariant || variance === actual[index] || (a.variances === null && isUnused(index)),
  );
}

/** `a` must take whatever `b` takes, and then give no more. */
function underBinder(cx: Context, a: PolyType | TypeLambda, b: PolyType | TypeLambda): boolean {
  const rebind = (type: Type): Type => replaceParams(type, a, b.paramRefs);
  const { openBinders } = cx.comparison;
  openBinders.push(b);
  const holds =
    b.paramBounds.every((bounds, index) => isSubType(cx, bounds, rebind(a.paramBounds[index]))) &&
    isSubType(cx, rebind(a.result), b.result);
  openBinders.pop();
  return holds;
}

/** Whether both are proper types, or constructors whose parameters are of the same kinds. */
export function hasSameKind(cx: Context, a: Type, b: Type): boolean {
  if (isPlainlyProper(cx, a) && isPlainlyProper(cx, b)) return true;
  const { anyKindClass, nothingClass } = cx.defs;
  const arity = arityOf(cx, a);
  if (arity !== arityOf(cx, b)) {
    const isKindless = (type: Type): boolean => {
      if (type.kind === TypeKind.Variable)
        return directClass(type.origin.binder.paramBounds[type.origin.index].high) === anyKindClass;
      return (
        type.kind === TypeKind.Wildcard ||
        type.kind === TypeKind.Error ||
        classSymbolOf(cx, type) === anyKindClass ||
        classSymbolOf(cx, type) === nothingClass
      );
    };
    return isKindless(a) || isKindless(b);
  }
  if (arity === 0) return true;
  const others = typeParamsOf(cx, b);
  return typeParamsOf(cx, a).every(({ bounds }, index) => hasSameKind(cx, bounds.high, others[index].bounds.high));
}

function isPlainlyProper(cx: Context, type: Type): boolean {
  if (type.kind === TypeKind.Variable)
    return type.origin.binder.paramBounds[type.origin.index].high === cx.defs.anyType;
  return isSingleton(type) || (type.kind === TypeKind.Applied && directClass(type) !== null);
}

export function conformsToSignature(cx: Context, whole: Type, b: MethodType | PolyType | ByNameType): boolean {
  const a = whole.kind === TypeKind.TermRef && b.kind !== TypeKind.ByName ? widen(cx, whole) : whole;
  switch (b.kind) {
    case TypeKind.ByName:
      if (a.kind === TypeKind.Method) return a.paramTypes.length === 0 && isSubType(cx, a.result, b.result);
      return isSubType(cx, withoutByName(a), b.result);
    case TypeKind.Method:
      if (a.kind !== TypeKind.Method || !haveSameParams(cx, a, b, isSameType)) return false;
      return isSubType(cx, a.result, b.refs === null ? b.result : replaceParams(b.result, b, a.paramRefs));
    case TypeKind.Poly:
      return a.kind === TypeKind.Poly && a.paramNames.length === b.paramNames.length && underBinder(cx, a, b);
  }
}

/** Two match types that are stuck conform case by case. */
export function conformsToMatch(cx: Context, a: Type, b: MatchType): boolean {
  const reduced = expandOnce(cx, b);
  if (reduced !== null) return compare(cx, a, reduced);
  if (a.kind === TypeKind.Match && a.cases.length >= b.cases.length && expandOnce(cx, a) === null) {
    const mark = cx.solver.mark();
    const isSameScrutinee =
      isSameType(cx, a.scrutinee, b.scrutinee) || isSameType(cx, widen(cx, a.scrutinee), b.scrutinee);
    if (isSameScrutinee && b.cases.every((formal, index) => caseConforms(cx, a.cases[index], formal))) return true;
    cx.solver.rollback(mark);
  }
  return conformsByWidening(cx, a, b);
}

function caseConforms(cx: Context, a: MatchCase, b: MatchCase): boolean {
  if (a.captures?.paramNames.length !== b.captures?.paramNames.length) return false;
  const rebind = (type: Type): Type =>
    a.captures && b.captures ? replaceParams(type, a.captures, b.captures.paramRefs) : type;
  return isSameType(cx, rebind(a.pattern), b.pattern) && isSubType(cx, rebind(a.result), b.result);
}
