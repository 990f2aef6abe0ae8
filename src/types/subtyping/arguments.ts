// Conformance of the arguments of two applications of one constructor.
import { type AppliedType, resolved, type Type, type TypeBounds, TypeKind, TypeRef, Variance } from '../../model/types';
import type { Context } from '../context';
import { dealias, directClass, isStable } from '../shapes';
import { isSameType, isSubType } from '../subtyping';
import { isWildcardArg } from '../type-map';
import { paramVariance } from '../variances';
import { boundsOfWildcard } from '../wildcards';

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
