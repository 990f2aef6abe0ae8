// Conformance to refined and recursive types.
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { isMethodic } from '../../model/type-forms';
import {
  type MethodType,
  type PolyType,
  type RecursiveType,
  type RefinedType,
  SkolemType,
  type Type,
  TypeBounds,
  TypeKind,
} from '../../model/types';
import { baseClassesOf, derivesFrom } from '../base-types';
import type { Context } from '../context';
import { eraseSignature } from '../erasure';
import { isSameErasure } from '../erasure/erased-type';
import { termMembers, termRefOf, typeMember, typeRefOf } from '../members';
import { classSymbolOf, directClass, infoOf, isStable, widenDealias } from '../shapes';
import { isFunctionClass } from '../standard';
import { compare, isSubType } from '../subtyping';
import { hasOpenVariables, replaceParams, withParamBounds, withRefinement, withSignature } from '../type-map';
import { conformsByWidening } from './rules';

export function conformsToRefined(cx: Context, a: Type, b: RefinedType): boolean {
  if (!compare(cx, a, b.parent) && !isFunctionOfSameClass(cx, a, b)) return false;
  const wide = widenDealias(cx, a);
  const cls = classSymbolOf(cx, wide);
  if (cls === cx.defs.nullClass || cls === cx.defs.nothingClass) return true;
  if (wide.kind === TypeKind.Or) return compare(cx, wide, b);
  const value = isStable(cx, a) ? a : new SkolemType(a);
  if (b.info.kind === TypeKind.Bounds ? hasType(cx, value, b, b.info) : hasTerm(cx, value, b)) return true;
  return (
    directClass(wide) === null &&
    wide.kind !== TypeKind.Refined &&
    (wide.kind === TypeKind.And || !cx.gadt.isEmpty) &&
    conformsByWidening(cx, a, alone(b))
  );
}

/** The parent of a dependent function type only approximates its `apply`, which alone decides. */
function isFunctionOfSameClass(cx: Context, a: Type, b: RefinedType): boolean {
  const cls = b.name === 'apply' ? directClass(b.parent) : null;
  return cls !== null && isFunctionClass(cx, cls) && derivesFrom(cx, a, cls);
}

/** The last refinement without the others, which another operand of an intersection may supply. */
function alone(type: RefinedType): RefinedType {
  let { parent } = type;
  while (parent.kind === TypeKind.Refined) parent = parent.parent;
  return withRefinement(type, parent, type.info);
}

export function conformsToRecursive(cx: Context, a: Type, b: RecursiveType): boolean {
  const value = isStable(cx, a) ? a : new SkolemType(a);
  return compare(cx, value, replaceParams(b.parent, b, [value]));
}

function hasType(cx: Context, value: Type, { name }: RefinedType, bounds: TypeBounds): boolean {
  const member = typeMember(cx, value, name);
  if (member === null || member.symbol.is(Flag.Private)) return false;
  const ref = typeRefOf(member);
  const info =
    member.symbol.kind === SymbolKind.Class ? null : member.symbol.is(Flag.Opaque) ? infoOf(cx, ref) : member.info;
  if (info?.kind === TypeKind.Bounds && info.isAlias) return isSubType(cx, info, bounds);
  // An abstract member is at least equal to itself.
  return isSubType(cx, new TypeBounds(ref, ref), bounds) || (info !== null && isSubType(cx, info, bounds));
}

function hasTerm(cx: Context, value: Type, { name, info, parent }: RefinedType): boolean {
  const isFunction = name === 'apply' && (classSymbolOf(cx, parent)?.name.includes('Function') ?? false);
  return termMembers(cx, value, name).some((member) => {
    if (member.symbol.is(Flag.Private | Flag.Protected)) return false;
    if (!isFunction && member.symbol.annotations.some(({ symbol }) => symbol.name === 'targetName')) return false;
    if (isMethodic(info)) {
      if (isFunction) return isSubType(cx, withParamsOf(cx, member.info, info), info);
      return isSubType(cx, member.info, info) && isFoundByReflection(cx, member.symbol, info, parent);
    }
    if (member.info.kind === TypeKind.Method && !member.symbol.is(Flag.Java)) return false;
    if (info.kind === TypeKind.ByName)
      return isSubType(cx, member.info, info) || isSubType(cx, termRefOf(member), info);
    return !member.symbol.is(Flag.Method | Flag.Mutable) && isSubType(cx, termRefOf(member), info);
  });
}

/** A structural call finds its method by the erased parameter types of the refinement. */
function isFoundByReflection(cx: Context, method: TermSymbol, declared: Type, parent: Type): boolean {
  if (method.has(Mark.Refinement) || hasOpenVariables(declared) || termMembers(cx, parent, method.name).length > 0)
    return true;
  if (baseClassesOf(cx, parent).some(({ name }) => name === 'WithoutPreciseParameterTypes')) return true;
  const wanted = eraseSignature(cx, declared, method).params;
  return eraseSignature(cx, method.info, method).params.every(
    (param, index) => index >= wanted.length || isSameErasure(param, wanted[index]),
  );
}

/** The parameters of a function are contravariant: if `actual` takes more than `formal`, it is cut down to that. */
function withParamsOf(cx: Context, actual: Type, formal: MethodType | PolyType): Type {
  if (actual.kind === TypeKind.Poly && formal.kind === TypeKind.Poly && formal.result.kind === TypeKind.Method) {
    if (actual.paramNames.length !== formal.paramNames.length) return actual;
    const inner = replaceParams(formal.result, formal, actual.paramRefs);
    if (inner.kind !== TypeKind.Method) return actual;
    cx.comparison.openBinders.push(actual);
    const result = withParamsOf(cx, actual.result, inner);
    cx.comparison.openBinders.pop();
    return withParamBounds(actual, actual.paramBounds, result);
  }
  if (
    actual.kind !== TypeKind.Method ||
    formal.kind !== TypeKind.Method ||
    actual.paramTypes.length !== formal.paramTypes.length
  )
    return actual;
  const params = formal.paramTypes.map((param) =>
    formal.refs === null ? param : replaceParams(param, formal, actual.paramRefs),
  );
  return params.every((param, index) => isSubType(cx, param, actual.paramTypes[index]))
    ? withSignature(actual, params, actual.result)
    : actual;
}
