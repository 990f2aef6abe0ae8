// From parameter symbols to the types that bind them.
import { Flag } from '../model/flags';
import type { ParamList, TermSymbol, TypeSymbol } from '../model/symbols';
import { independentMethodType, isMethodic } from '../model/type-forms';
import {
  ByNameType,
  MethodType,
  ParamStyle,
  Part,
  PolyType,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
} from '../model/types';
import type { Context } from './context';
import { substituteSymbols, symbolSubstitution } from './substitute';
import { existsPart } from './type-map';
import { declaredVariance } from './variances';

/** The info of a method with these parameters, whose `result` is in terms of their symbols. */
export function methodTypeOf(cx: Context, paramLists: readonly ParamList[], result: Type): Type {
  if (paramLists.length === 0) return new ByNameType(result);
  return paramLists.reduceRight<Type>(
    (inner, list) => (list.isTypes ? polyTypeOf(cx, list.params, inner) : termClauseOf(list.params, inner)),
    result,
  );
}

export function polyTypeOf(cx: Context, params: readonly TypeSymbol[], result: Type): PolyType {
  return new PolyType(
    params.map((param) => param.name),
    (binder) => boundsFor(cx, params, binder),
    (binder) => substituteSymbols(result, params, binder.paramRefs),
  );
}

export function typeLambdaOf(
  cx: Context,
  params: readonly TypeSymbol[],
  body: Type,
  withVariances = false,
): TypeLambda {
  return new TypeLambda(
    params.map((param) => param.name),
    withVariances ? params.map(declaredVariance) : null,
    (binder) => boundsFor(cx, params, binder),
    (binder) => substituteSymbols(body, params, binder.paramRefs),
  );
}

/** The info of `type T[params] >: low <: high`, or of `type T[params] = alias`. */
export function boundsOverParams(cx: Context, params: readonly TypeSymbol[], bounds: TypeBounds): TypeBounds {
  if (params.length === 0) return bounds;
  const { low, high, isAlias } = bounds;
  const declaresVariance = !isAlias || params.some((param) => param.is(Flag.Covariant | Flag.Contravariant));
  const upper = typeLambdaOf(cx, params, high, declaresVariance);
  if (isAlias) return new TypeBounds(upper, upper);
  const isNothing = low.kind === TypeKind.TypeRef && low.symbol === cx.defs.nothingClass;
  return new TypeBounds(isNothing ? low : typeLambdaOf(cx, params, low), upper);
}

/** What is left after all parameter lists. */
export function finalResult(type: Type): Type {
  while (isMethodic(type) || type.kind === TypeKind.ByName) type = type.result;
  return type;
}

function boundsFor(cx: Context, params: readonly TypeSymbol[], binder: PolyType | TypeLambda): TypeBounds[] {
  const substitution = symbolSubstitution(params, binder.paramRefs);
  return params.map(({ infoSoFar: info }) =>
    info?.kind === TypeKind.Bounds ? substitution.mapBounds(info) : cx.defs.emptyBounds,
  );
}

function styleOf(first: TermSymbol | undefined): ParamStyle {
  if (first?.is(Flag.Given)) return ParamStyle.Using;
  return first?.is(Flag.Implicit) ? ParamStyle.Implicit : ParamStyle.Plain;
}

/** One list of parameters. `types` and `result` are in terms of their symbols. */
export function termClauseOf(
  params: readonly TermSymbol[],
  result: Type,
  types: readonly Type[] = params.map((param) => param.info),
  style = styleOf(params.at(0)),
): MethodType {
  const names = params.map((param) => param.name);

  const isParam = (part: Type): boolean => part.kind === TypeKind.TermRef && params.includes(part.symbol);
  const depends = (type: Type): boolean => type.parts !== Part.None && existsPart(type, isParam);
  if (!depends(result) && !types.some(depends)) return independentMethodType(names, types, result, style);
  return new MethodType(
    names,
    style,
    (binder) => symbolSubstitution(params, binder.paramRefs).mapAll(types),
    (binder) => substituteSymbols(result, params, binder.paramRefs),
  );
}
