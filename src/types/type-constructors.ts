// Types that take parameters: generic classes, lambdas, and abstract types bounded by lambdas.
import { SymbolKind, type TypeSymbol } from '../model/symbols';
import {
  AppliedType,
  resolved,
  type Type,
  type TypeBounds,
  TypeKind,
  TypeLambda,
  type TypeRef,
  type Variance,
} from '../model/types';
import { asProjectedFrom } from './as-seen-from';
import type { Context } from './context';
import { appliedUpperBound, directClass, isSingleton, underlying } from './shapes';
import { symbolSubstitution } from './substitute';
import { applyStructurally, highOf, replaceParams } from './type-map';
import { declaredVariance, lambdaVariances } from './variances';

export interface TypeParamInfo {
  readonly name: string;
  readonly variance: Variance;
  /** In terms of `ref` of this parameter and its siblings. */
  readonly bounds: TypeBounds;
  readonly ref: Type;
}

/** The parameters that a type constructor takes; none for a proper type. */
export function typeParamsOf(cx: Context, tycon: Type): readonly TypeParamInfo[] {
  const source = paramSource(cx, tycon);
  if (source === null) return [];
  if (source.kind === TypeKind.Lambda) {
    const variances = lambdaVariances(source);
    return source.paramRefs.map((ref, index) => ({
      name: source.paramNames[index],
      variance: variances[index],
      bounds: source.paramBounds[index],
      ref,
    }));
  }
  const { prefix, symbol } = source;
  return symbol.kind === SymbolKind.Class ? symbol.typeParams.map((param) => new ClassParam(cx, prefix, param)) : [];
}

/** Its bounds are found only on request, since they may be what is being completed. */
class ClassParam implements TypeParamInfo {
  readonly name: string;
  readonly variance: Variance;
  readonly ref: Type;

  constructor(
    private readonly cx: Context,
    private readonly prefix: Type,
    private readonly symbol: TypeSymbol,
  ) {
    this.name = symbol.name;
    this.variance = declaredVariance(symbol);
    this.ref = symbol.ref;
  }

  get bounds(): TypeBounds {
    const { cx, prefix, symbol } = this;
    const info = symbol.infoSoFar && asProjectedFrom(cx, symbol.info, prefix, symbol.owner.owner);
    return info?.kind === TypeKind.Bounds ? info : cx.defs.emptyBounds;
  }
}

/** How many parameters a type constructor takes. */
export function arityOf(cx: Context, tycon: Type): number {
  const source = paramSource(cx, tycon);
  if (source?.kind === TypeKind.Lambda) return source.paramNames.length;
  return source?.symbol.kind === SymbolKind.Class ? source.symbol.typeParams.length : 0;
}

/** The lambda or the class that declares a type constructor's parameters. */
function paramSource(cx: Context, type: Type): TypeLambda | TypeRef | null {
  if (type.kind === TypeKind.Lambda) return type;
  if (type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class) return type;
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or) return paramSource(cx, type.left);
  if (type.kind === TypeKind.Variable && type.instance === null) return paramSource(cx, type.origin);
  if (isSingleton(type) || type.kind === TypeKind.Refined || type.kind === TypeKind.Match) return null;
  const above =
    type.kind === TypeKind.Applied && directClass(type) === null ? appliedUpperBound(cx, type) : underlying(cx, type);
  return above && paramSource(cx, above);
}

/** `tycon[args]`. Lambdas, `&` and `|` are reduced; other aliases stay. */
export function applyType(cx: Context, constructor: Type, args: readonly Type[]): Type {
  if (args.length === 0) return constructor;
  const tycon = resolved(constructor);
  if (tycon.kind === TypeKind.TypeRef && (tycon.symbol === cx.defs.andAlias || tycon.symbol === cx.defs.orAlias)) {
    return applyStructurally(highOf(tycon.symbol.info), args.map(highOf));
  }
  return applyStructurally(tycon, args);
}

/** `[X] =>> F[X]` for a constructor F. A lambda, or a proper type, stays as it is. */
export function etaExpand(cx: Context, constructor: Type): Type {
  const tycon = resolved(constructor);
  const source = tycon.kind === TypeKind.Lambda ? null : paramSource(cx, tycon);
  const params = source === null ? [] : typeParamsOf(cx, source);
  if (source === null || params.length === 0) return tycon;
  const bounds = (binder: TypeLambda): TypeBounds[] => {
    const symbols =
      source.kind === TypeKind.TypeRef && source.symbol.kind === SymbolKind.Class ? source.symbol.typeParams : [];
    return params.map((param) => {
      if (source.kind !== TypeKind.Lambda) return symbolSubstitution(symbols, binder.paramRefs).mapBounds(param.bounds);
      return replaceParams(param.bounds, source, binder.paramRefs) as TypeBounds;
    });
  };
  return new TypeLambda(
    params.map(({ name }) => name),
    null,
    bounds,
    (binder) => new AppliedType(tycon, binder.paramRefs),
  );
}

/** F for `[X] =>> F[X]`, and null for any other lambda. */
export function etaReduce(lambda: TypeLambda): Type | null {
  const { result, paramRefs } = lambda;
  if (result.kind !== TypeKind.Applied || result.args.length !== paramRefs.length) return null;
  return result.args.every((arg, index) => arg === paramRefs[index]) ? result.tycon : null;
}
