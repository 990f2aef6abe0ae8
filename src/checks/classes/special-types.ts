/** The restrictions on types that the compiler treats specially: Any, PolyFunction, context functions, Java's enums. */
import { isJavaEnumBase, parentClasses } from '../../abi/classes';
import { Flag, Mark } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { type Type, TypeKind, Variance } from '../../model/types';
import { baseType, linearization } from '../../types/base-types';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { isValueClass } from '../../types/shapes';
import { functionParts, repeatedElement } from '../../types/standard';
import { isFrozenSameType } from '../../types/subtyping';
import { forEachOccurrence } from '../../types/variances';
import * as messages from './messages';

const isPolyFunction = (cls: Sym): boolean => cls.name === 'PolyFunction' && cls.fullName === 'scala.PolyFunction';

export function checkSpecialParents(cx: Context, cls: ClassSymbol): void {
  const parents = parentClasses(cx, cls);
  if (parents[0] === cx.defs.anyClass && !cls.is(Flag.Trait))
    cx.report(messages.cannotExtend(cls, parents[0], 'it has no constructor'));
  const polyFunction = linearization(cx, cls).find((base) => base !== cls && isPolyFunction(base));
  if (polyFunction !== undefined)
    cx.report(messages.cannotExtend(cls, polyFunction, 'only a function literal can implement it'));
  if (cls.isAll(Flag.Enum | Flag.Case) && !cls.isAnonymous && linearization(cx, cls).some(isJavaEnumBase))
    cx.report(messages.javaEnumRule(cls, 'cannot have cases with parameters'));
  if (cls.is(Flag.Enum) && !cls.is(Flag.Case) && !cls.isAnonymous) checkJavaEnum(cx, cls);
}

function checkJavaEnum(cx: Context, cls: ClassSymbol): void {
  const javaEnum = linearization(cx, cls).find(isJavaEnumBase);
  const inherited = javaEnum && baseType(cx, cls.appliedRef, javaEnum);
  if (inherited?.kind !== TypeKind.Applied) return;
  if (cls.typeParams.length > 0) return cx.report(messages.javaEnumRule(cls, 'cannot have type parameters'));
  if (!isFrozenSameType(cx, inherited.args[0], cls.ref))
    cx.report(messages.javaEnumRule(cls, `must extend Enum[${cls.name}]`));
}

export function checkSpecialSignature(cx: Context, symbol: Sym): void {
  if (symbol.kind === SymbolKind.Type) {
    const alias = symbol.opaqueAlias?.();
    if (alias !== undefined && isContextFunction(cx, alias))
      cx.report(messages.contextFunctionAs(symbol, 'the alias of an opaque type'));
  }
  if (symbol.kind !== SymbolKind.Term || symbol.is(Flag.Synthetic | Flag.Module)) return;
  if (symbol.is(Flag.ParamAccessor) && isContextFunction(cx, symbol.info)) {
    if (symbol.has(Mark.CaseAccessor)) cx.report(messages.contextFunctionAs(symbol, 'an element of a case class'));
    else if (isValueClass(cx, symbol.owner))
      cx.report(messages.contextFunctionAs(symbol, 'the field of a value class'));
  }
  const types = [
    ...termParametersOf(symbol).map(({ info }) => info),
    ...(symbol.has(Mark.InferredType) ? [] : [symbol.paramLists.length === 0 ? symbol.info : finalResult(symbol.info)]),
  ];
  if (types.some((type) => hasBarePolyFunction(cx, type))) cx.report(messages.barePolyFunction(symbol));
}

function isContextFunction(cx: Context, type: Type): boolean {
  return functionParts(cx, type.kind === TypeKind.Lambda ? type.result : type)?.isContext ?? false;
}

function hasBarePolyFunction(cx: Context, type: Type): boolean {
  const isMarker = (part: Type): boolean => part.kind === TypeKind.TypeRef && isPolyFunction(part.symbol);
  let found = false;
  forEachOccurrence(type, Variance.Covariant, (part) => {
    const isRefined = part.kind === TypeKind.Refined && isMarker(part.parent);
    found ||= isRefined ? part.name !== 'apply' || !isFunctionSignature(cx, part.info) : isMarker(part);
    return !isRefined;
  });
  return found;
}

function isFunctionSignature(cx: Context, info: Type): boolean {
  const method = info.kind === TypeKind.Poly ? info.result : info;
  if (method.kind !== TypeKind.Method || method.result.kind === TypeKind.Method || method.result.kind === TypeKind.Poly)
    return false;
  return method.paramTypes.every((param) => param.kind !== TypeKind.ByName && repeatedElement(cx, param) === null);
}
