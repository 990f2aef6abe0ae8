// The variances of a type constructor's parameters, and of a type's occurrences in another.
import { Flag } from '../model/flags';
import { SymbolKind, type TypeSymbol } from '../model/symbols';
import { Part, resolved, type Type, TypeKind, type TypeLambda, Variance } from '../model/types';

export function declaredVariance(param: TypeSymbol): Variance {
  const { flags } = param;
  if (flags & Flag.Covariant) return Variance.Covariant;
  return flags & Flag.Contravariant ? Variance.Contravariant : Variance.Invariant;
}

/** The variance of a type constructor's parameter. It is invariant while that is not known. */
export function paramVariance(constructor: Type, index: number): Variance {
  const tycon = resolved(constructor);
  switch (tycon.kind) {
    case TypeKind.TypeRef: {
      const { symbol } = tycon;
      if (symbol.kind === SymbolKind.Class) {
        const { typeParams } = symbol;
        return index < typeParams.length ? declaredVariance(typeParams[index]) : Variance.Invariant;
      }
      const info = tycon.seenInfo ?? symbol.infoSoFar;
      if (info?.kind !== TypeKind.Bounds) return Variance.Invariant;
      return info.isAlias ? paramVariance(info.high, index) : boundedVariance(info.high, index);
    }
    case TypeKind.Lambda:
      return lambdaVariances(tycon)[index] ?? Variance.Invariant;
    case TypeKind.Variable:
      return paramVariance(tycon.origin, index);
    case TypeKind.TypeParamRef:
      return boundedVariance(tycon.binder.paramBounds.at(tycon.index)?.high ?? tycon.binder.result, index);
    case TypeKind.Annotated:
      return paramVariance(tycon.underlying, index);
    default:
      return Variance.Invariant;
  }
}

/** A bound that ignores its parameters, such as `[X] =>> Any`, says nothing of the constructors below it. */
function boundedVariance(bound: Type, index: number): Variance {
  const isSilent =
    bound.kind === TypeKind.Lambda && bound.variances === null && (bound.result.parts & Part.Bound) === 0;
  return isSilent ? Variance.Invariant : paramVariance(bound, index);
}

export function lambdaVariances(lambda: TypeLambda): readonly Variance[] {
  const known = lambda.variances ?? lambda.impliedVariances;
  if (known !== null) return known;
  // A recursive match type meets itself on the way.
  lambda.impliedVariances = lambda.paramNames.map(() => Variance.Invariant);
  const found: (Variance | null)[] = lambda.paramNames.map(() => null);
  forEachOccurrence(lambda.result, Variance.Covariant, (part, variance) => {
    if (part.kind === TypeKind.TypeParamRef && part.binder === lambda) {
      found[part.index] = (found[part.index] ?? variance) === variance ? variance : Variance.Invariant;
    }
    return true;
  });
  return (lambda.impliedVariances = found.map((variance) => variance ?? Variance.Covariant));
}

export function flipped(variance: Variance): Variance {
  return 0 - variance;
}

export function composed(outer: Variance, inner: Variance): Variance {
  return (outer * inner) | 0;
}

/** Visits a type and, where `visit` says so, its parts, each with the variance of its position. */
export function forEachOccurrence(
  whole: Type,
  variance: Variance,
  visit: (part: Type, variance: Variance) => boolean,
): void {
  const type = resolved(whole);
  if (!visit(type, variance)) return;
  switch (type.kind) {
    case TypeKind.TypeRef:
    case TypeKind.TermRef:
      return forEachOccurrence(type.prefix, Math.max(variance, Variance.Invariant), visit);
    case TypeKind.Applied:
      forEachOccurrence(type.tycon, variance, visit);
      for (const [index, arg] of type.args.entries()) {
        const own = arg.kind === TypeKind.Bounds ? Variance.Covariant : paramVariance(type.tycon, index);
        forEachOccurrence(arg, composed(variance, own), visit);
      }
      return;
    case TypeKind.And:
    case TypeKind.Or:
      forEachOccurrence(type.left, variance, visit);
      return forEachOccurrence(type.right, variance, visit);
    case TypeKind.Refined:
      forEachOccurrence(type.parent, variance, visit);
      return forEachOccurrence(type.info, variance, visit);
    case TypeKind.Recursive:
      return forEachOccurrence(type.parent, variance, visit);
    case TypeKind.Annotated:
    case TypeKind.Skolem:
      return forEachOccurrence(type.underlying, variance, visit);
    case TypeKind.Bounds:
      if (type.isAlias) return forEachOccurrence(type.high, Variance.Invariant, visit);
      forEachOccurrence(type.low, flipped(variance), visit);
      return forEachOccurrence(type.high, variance, visit);
    case TypeKind.Wildcard:
      return type.bounds === null ? undefined : forEachOccurrence(type.bounds, variance, visit);
    case TypeKind.ByName:
      return forEachOccurrence(type.result, variance, visit);
    case TypeKind.Method:
    case TypeKind.Poly:
    case TypeKind.Lambda:
      for (const param of type.kind === TypeKind.Method ? type.paramTypes : type.paramBounds) {
        forEachOccurrence(param, flipped(variance), visit);
      }
      return forEachOccurrence(type.result, variance, visit);
    case TypeKind.Match:
      forEachOccurrence(type.bound, variance, visit);
      forEachOccurrence(type.scrutinee, Variance.Invariant, visit);
      for (const { pattern, result } of type.cases) {
        forEachOccurrence(pattern, Variance.Invariant, visit);
        forEachOccurrence(result, variance, visit);
      }
      return;
    default:
      return;
  }
}
