// Conformance of applied types, with the unification of constructor variables.
import { SymbolKind, type ClassSymbol } from '../../model/symbols';
import {
  AppliedType,
  resolved,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
  TypeRef,
  type TypeVariable,
  Variance,
} from '../../model/types';
import { baseClassesOf, baseType, classPrefix, isTupleClass } from '../base-types';
import type { Context } from '../context';
import { gadtBoundOfConstructor, narrowConstructor } from '../gadt';
import { conformsToSuccessor } from '../match-types/operations';
import {
  arityOf,
  dealias,
  directClass,
  etaExpand,
  expandOnce,
  infoOf,
  isStable,
  isStaticOwner,
  widen,
  widenDealias,
} from '../shapes';
import { chainAsTupleClass } from '../standard';
import { compare, isSameType, isSubType } from '../subtyping';
import { applyStructurally, betaReduce, hasOpenVariables, highOf, isWildcardArg, replaceParams } from '../type-map';
import { paramVariance } from '../variances';
import { boundsOfWildcard } from '../wildcards';
import { compareToLowerBound, compareUpperBound, conformsByWidening, isNullable, isSameDesignator } from './rules';

export function conformsToApplied(cx: Context, a: Type, b: AppliedType): boolean {
  const cls = directClass(b);
  if (cls !== null) return conformsToInstance(cx, a, b, cls);
  const tycon = resolved(b.tycon);
  if (tycon !== b.tycon) return compare(cx, a, applyStructurally(tycon, b.args));
  const wide = widen(cx, a);
  if (wide.kind === TypeKind.Applied && haveSameConstructor(cx, wide, b) && unreducedArgumentsConform(cx, wide, b))
    return true;
  if (tycon.kind === TypeKind.Variable) return conformsToVariableApplication(cx, a, b, tycon);
  if (wide.kind === TypeKind.Applied && wide.args.length === b.args.length && unifiesLeft(cx, wide, b)) return true;
  const expansion = expandOnce(cx, b);
  if (expansion !== null) return compare(cx, a, expansion);
  if (a.kind === TypeKind.Applied && narrowConstructor(cx, a, b)) return true;
  return conformsToLowerBound(cx, a, b, tycon) || conformsToSuccessor(cx, a, b) || conformsByWidening(cx, a, b);
}

function conformsToInstance(cx: Context, a: Type, b: AppliedType, cls: ClassSymbol): boolean {
  const own = directClass(a);
  if (own === cx.defs.nullClass) return isNullable(cx, b);
  const wide = own === null ? widenDealias(cx, a) : a;
  // An intersection is tried operand by operand, and an applied variable by unification.
  if (
    own === null &&
    a.kind !== TypeKind.This &&
    (directClass(wide) === null ||
      directClass(wide) === cx.defs.nullClass ||
      directClass(wide) === cx.defs.nothingClass)
  ) {
    return conformsByWidening(cx, a, b);
  }
  let base = baseType(cx, a.kind === TypeKind.This ? a : wide, cls);
  if (base === null && isTupleClass(cx, cls)) base = chainAsTupleClass(cx, wide) ?? null;
  if (base === null && isTupleClass(cx, cls) && directClass(wide) === cx.defs.consClass)
    return compare(cx, wide, consParent(cx, b));
  if (
    base?.kind === TypeKind.Applied &&
    directClass(base) === cls &&
    prefixesConform(cx, base, b, cls) &&
    argumentsConform(cx, base, b, a)
  )
    return true;
  return a.kind === TypeKind.This && conformsByWidening(cx, a, b);
}

function consParent(cx: Context, tuple: AppliedType): Type {
  return baseType(cx, tuple, cx.defs.consClass) ?? tuple;
}

function prefixesConform(cx: Context, a: AppliedType, b: AppliedType, cls: ClassSymbol): boolean {
  if (a.tycon === b.tycon || cls.isLocal || isStaticOwner(cls.owner)) return true;
  const left = classPrefix(a);
  const right = classPrefix(b);
  return left !== null && right !== null && isSubType(cx, left, right);
}

function haveSameConstructor(cx: Context, a: AppliedType, b: AppliedType): boolean {
  const left = resolved(a.tycon);
  const right = b.tycon;
  if (a.args.length !== b.args.length) return false;
  return (
    left === right ||
    (left.kind === TypeKind.TypeRef && right.kind === TypeKind.TypeRef && isSameDesignator(cx, left, right))
  );
}

/** An alias or an abstract constructor need not be injective, so its arguments say nothing about a pattern. */
function unreducedArgumentsConform(cx: Context, a: AppliedType, b: AppliedType): boolean {
  const { comparison } = cx;
  const { narrowsGadt } = comparison;
  if (comparison.keepsOnlyNecessary && expandOnce(cx, b) !== null) return false;
  comparison.narrowsGadt = false;
  const holds = argumentsConform(cx, a, b, null);
  comparison.narrowsGadt = narrowsGadt;
  return holds;
}

/** `value` is what has the type `a`. If it is a path, it captures the wildcards of `a`. */
export function argumentsConform(cx: Context, a: AppliedType, b: AppliedType, value: Type | null): boolean {
  if (a.args.length !== b.args.length) return false;
  const { solver } = cx;
  const mark = solver.mark();
  for (let index = 0; index < a.args.length; index++) {
    if (a.args[index] === b.args[index] || argumentConforms(cx, a, index, b, value)) continue;
    solver.rollback(mark);
    return false;
  }
  return true;
}

function argumentConforms(cx: Context, a: AppliedType, index: number, b: AppliedType, value: Type | null): boolean {
  const actual = a.args[index];
  const formal = b.args[index];
  const variance = paramVariance(b.tycon, index);
  if (!isWildcardArg(actual)) return plainArgumentConforms(cx, actual, formal, variance);
  const cls = directClass(a);
  const isCaptured = cls !== null && value !== null && index < cls.typeParams.length && isStable(cx, value);
  if (isWildcardArg(formal)) {
    if (wildcardConforms(cx, actual, formal, variance)) return true;
    if (!isCaptured) return wildcardConforms(cx, boundsOfWildcard(cx, a, index), formal, variance);
  } else if (variance !== Variance.Invariant) {
    const { low, high } = boundsOfWildcard(cx, a, index);
    return plainArgumentConforms(cx, variance === Variance.Covariant ? high : low, formal, variance);
  }
  if (resolved(formal).kind === TypeKind.Wildcard) return true;
  if (isCaptured) return plainArgumentConforms(cx, new TypeRef(value, cls.typeParams[index]), formal, variance);
  return isSubType(cx, actual.high, formal) && isSubType(cx, formal, actual.low);
}

function plainArgumentConforms(cx: Context, actual: Type, formal: Type, variance: Variance): boolean {
  if (isWildcardArg(formal)) {
    return (
      (variance === Variance.Covariant || isSubType(cx, formal.low, actual)) &&
      (variance === Variance.Contravariant || isSubType(cx, actual, formal.high))
    );
  }
  if ((actual.kind === TypeKind.ByName) !== (formal.kind === TypeKind.ByName) && !ignoresPassing(cx, actual, formal))
    return false;
  if (variance === Variance.Covariant) return isSubType(cx, actual, formal);
  return variance === Variance.Contravariant ? isSubType(cx, formal, actual) : isSameType(cx, formal, actual);
}

/** A function with a by-name parameter is given a thunk, so it is unrelated to one that is given the value. */
function ignoresPassing(cx: Context, actual: Type, formal: Type): boolean {
  const strict = dealias(cx, actual.kind === TypeKind.ByName ? formal : actual);
  const cls = directClass(strict);
  return (
    strict.kind === TypeKind.Wildcard ||
    strict.kind === TypeKind.Error ||
    cls === cx.defs.nothingClass ||
    cls === cx.defs.anyClass
  );
}

function wildcardConforms(cx: Context, actual: TypeBounds, formal: TypeBounds, variance: Variance): boolean {
  return (
    (variance === Variance.Covariant || isSubType(cx, formal.low, actual.low)) &&
    (variance === Variance.Contravariant || isSubType(cx, actual.high, formal.high))
  );
}

function conformsToLowerBound(cx: Context, a: Type, b: AppliedType, tycon: Type): boolean {
  // A lambda stays applied only to a wildcard, which an approximation has put there.
  if (tycon.kind === TypeKind.Lambda) return compare(cx, a, highOf(replaceParams(tycon.result, tycon, b.args)));
  const info =
    tycon.kind === TypeKind.TypeParamRef
      ? tycon.binder.paramBounds[tycon.index]
      : tycon.kind === TypeKind.TypeRef && !tycon.symbol.isCompleting
        ? infoOf(cx, tycon)
        : null;
  if (info?.kind !== TypeKind.Bounds) return false;
  // An alias that did not expand is a match type that is stuck.
  const body = info.isAlias && info.high.kind === TypeKind.Lambda ? betaReduce(info.high, b.args) : null;
  if (body !== null) return compare(cx, a, body);
  if (
    !info.isAlias &&
    directClass(info.low) !== cx.defs.nothingClass &&
    compareToLowerBound(cx, a, applyStructurally(info.low, b.args))
  )
    return true;
  const narrowed = gadtBoundOfConstructor(cx, tycon, false);
  return narrowed !== null && compare(cx, a, applyStructurally(narrowed, b.args)) && (cx.gadt.wasUsed = true);
}

/** `a <: F[Args]` for a variable F: tries `a` as it is written, then its expansions, then its base types. */
function conformsToVariableApplication(cx: Context, a: Type, b: AppliedType, variable: TypeVariable): boolean {
  if (directClass(variable.low) !== cx.defs.nothingClass && !isConstrainable(cx)) {
    if (compare(cx, a, applyStructurally(variable.low, b.args))) return true;
  }
  if (!isConstrainable(cx)) return conformsByWidening(cx, a, b);
  const wide = widen(cx, a);
  for (
    let form: Type | null = wide;
    form !== null;
    form = form.kind === TypeKind.Annotated ? form.underlying : expandOnce(cx, form)
  ) {
    if (form.kind === TypeKind.Applied && unify(cx, b, form, true, a)) return true;
  }
  if (directClass(variable.low) !== cx.defs.nothingClass && compare(cx, a, applyStructurally(variable.low, b.args)))
    return true;
  const own = directClass(dealias(cx, wide));
  if (own === cx.defs.nothingClass) return true;
  if (own === null && conformsByWidening(cx, a, b)) return true;
  return baseClassesOf(cx, a).some((cls) => {
    const base = cls !== own && cls.typeParams.length >= b.args.length ? baseType(cx, a, cls) : null;
    return base?.kind === TypeKind.Applied && unify(cx, b, base, true, a);
  });
}

function isConstrainable(cx: Context): boolean {
  return !cx.comparison.isFrozen;
}

function unifiesLeft(cx: Context, a: AppliedType, b: AppliedType): boolean {
  return isConstrainable(cx) && resolved(a.tycon).kind === TypeKind.Variable && unify(cx, a, b, false, null);
}

/** Solves `F[Args]` against `C[Fixed, Args]`, with F as `[X] =>> C[Fixed, X]` (partial unification). */
function unify(cx: Context, open: AppliedType, other: AppliedType, isFromBelow: boolean, value: Type | null): boolean {
  const surplus = other.args.length - open.args.length;
  if (surplus < 0 || arityOf(cx, open.tycon) !== open.args.length) return false;
  const cls = directClass(other);
  const capture = (arg: Type, index: number): Type =>
    isWildcardArg(arg) && cls !== null && value !== null && isStable(cx, value)
      ? new TypeRef(value, cls.typeParams[index])
      : arg;
  const tycon =
    surplus === 0 ? other.tycon : partiallyApplied(cx, other.tycon, other.args.slice(0, surplus).map(capture));
  if (tycon === null) return false;
  const mark = cx.solver.mark();
  if (isFromBelow ? isSubType(cx, tycon, open.tycon) : isSubType(cx, open.tycon, tycon)) {
    const solved = applyStructurally(tycon, open.args);
    const isSameShape = solved.kind === TypeKind.Applied && surplus === 0;
    if (
      isSameShape
        ? isFromBelow
          ? argumentsConform(cx, other, solved, value)
          : argumentsConform(cx, solved, other, null)
        : isFromBelow
          ? compare(cx, cls !== null && value !== null ? value : other, solved)
          : compare(cx, solved, other)
    )
      return true;
  }
  cx.solver.rollback(mark);
  return false;
}

function partiallyApplied(cx: Context, tycon: Type, fixed: readonly Type[]): Type | null {
  const full = etaExpand(cx, tycon);
  if (full.kind !== TypeKind.Lambda || full.paramNames.length <= fixed.length) return null;
  const bounds = (binder: TypeLambda): TypeBounds[] =>
    full.paramBounds.slice(fixed.length).map(({ low, high }) => {
      const args = [...fixed, ...binder.paramRefs];
      return new TypeBounds(replaceParams(low, full, args), replaceParams(high, full, args));
    });
  return new TypeLambda(
    full.paramNames.slice(fixed.length),
    null,
    bounds,
    (binder) => new AppliedType(tycon, [...fixed, ...binder.paramRefs]),
  );
}

export function appliedConformsByWidening(cx: Context, a: AppliedType, b: Type): boolean {
  if (directClass(a) !== null) return false;
  const tycon = resolved(a.tycon);
  if (tycon.kind === TypeKind.Variable && isConstrainable(cx)) {
    for (let form: Type | null = b; form !== null; form = expandOnce(cx, form)) {
      if (form.kind === TypeKind.Applied && unify(cx, a, form, false, null)) return true;
    }
  }
  const expansion = expandOnce(cx, a);
  if (expansion !== null) return compare(cx, expansion, b);
  // That an abstract application is below `b` does not show that its bound is.
  const { comparison } = cx;
  const { narrowsGadt } = comparison;
  comparison.narrowsGadt = false;
  const holds = boundConforms(cx, a, tycon, b);
  comparison.narrowsGadt = narrowsGadt;
  return holds;
}

function boundConforms(cx: Context, a: AppliedType, tycon: Type, b: Type): boolean {
  if (
    compareUpperBound(cx, a, b) ||
    (b.kind === TypeKind.Constant && hasOpenVariables(a) && conformsToSuccessor(cx, b, a))
  )
    return true;
  const narrowed =
    tycon.kind === TypeKind.TypeRef && tycon.symbol.kind === SymbolKind.Type
      ? gadtBoundOfConstructor(cx, tycon, true)
      : null;
  return narrowed !== null && compare(cx, applyStructurally(narrowed, a.args), b) && (cx.gadt.wasUsed = true);
}
