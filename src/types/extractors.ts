// How the result of `unapply` or `unapplySeq` gives the values for the subpatterns (reference, "Option-less pattern
// matching"). The typer, the checks and lowering all read it from here.
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { isMethodic } from '../model/type-forms';
import { type Type, TypeKind } from '../model/types';
import { baseType, derivesFrom } from './base-types';
import { finalResult } from './binders';
import type { Context } from './context';
import { type Member, termMembers } from './members';
import { classSymbolOf, constantOf, isClassType, isNothing, widen } from './shapes';
import { namedTupleParts, repeatedAsSeq, tupleElements } from './standard';
import { wouldBeSubType } from './subtyping';
import { highOf } from './type-map';

export interface ExtractorShape {
  /** What says whether it matches: the result itself, its `isEmpty`, or nothing. With `isEmpty`, `get` holds the value. */
  readonly test: 'boolean' | 'isEmpty' | 'always';
  /**
   * Where the fixed parts are in the value: it is the only one, they are its `_1` to `_N`, or they are its elements as
   * a tuple of any size (`productElement`).
   */
  readonly access: 'whole' | 'selectors' | 'elements';
  /** The type of the result, or of its `get`. */
  readonly value: Type;
  readonly parts: readonly Type[];
  /** For `unapplySeq`, the type of the elements of the last part, which is a sequence. */
  readonly element: Type | null;
}

/** The parameterless member of that name. */
export function accessorOf(cx: Context, type: Type, name: Name): Member | null {
  const isAccessor = ({ info, symbol }: Member): boolean => {
    if (symbol.is(Flag.Private) && symbol.is(Flag.Local)) return false;
    return !isMethodic(info) && !symbol.has(Mark.Refinement);
  };
  return termMembers(cx, type, name).find(isAccessor) ?? null;
}

function accessorType(cx: Context, type: Type, name: Name): Type | null {
  const info = accessorOf(cx, type, name)?.info;
  if (info === undefined) return null;
  return repeatedAsSeq(cx, info.kind === TypeKind.ByName || info.kind === TypeKind.Method ? info.result : info);
}

/** The parameters of a case class's first list. */
export function caseFields(cx: Context, type: Type): TermSymbol[] {
  const cls = classSymbolOf(cx, type);
  const first = cls?.is(Flag.Case) ? cls.primaryConstructor?.paramLists.find((list) => !list.isTypes) : undefined;
  if (cls === null || first === undefined) return [];
  return first.params.flatMap(({ name }) =>
    cls.declarations
      .lookupTerms(name)
      .filter((field): field is TermSymbol => field.kind === SymbolKind.Term && field.is(Flag.ParamAccessor)),
  );
}

/** The types of `_1` to `_N`. */
function selectorTypes(cx: Context, type: Type): Type[] {
  const types: Type[] = [];
  for (let next = accessorType(cx, type, '_1'); next !== null; next = accessorType(cx, type, `_${types.length + 1}`))
    types.push(next);
  return types;
}

function sequenceElement(cx: Context, type: Type): Type | null {
  const has = (name: Name): boolean => termMembers(cx, type, name).length > 0;
  if (!(has('lengthCompare') || has('length')) || !has('drop') || !has('toSeq')) return null;
  for (const { info } of termMembers(cx, type, 'apply')) {
    if (
      info.kind === TypeKind.Method &&
      info.paramTypes.length === 1 &&
      isClassType(cx, info.paramTypes[0], cx.defs.intClass)
    )
      return dropKeepsElements(cx, type, info.result) ? info.result : null;
  }
  return null;
}

function dropKeepsElements(cx: Context, type: Type, element: Type): boolean {
  const { seqClass } = cx.defs;
  if (derivesFrom(cx, type, seqClass)) return true;
  return termMembers(cx, type, 'drop').some(({ info }) => {
    const rest = baseType(cx, finalResult(info), seqClass);
    return rest?.kind !== TypeKind.Applied || wouldBeSubType(cx, highOf(rest.args[0]), element);
  });
}

/**
 * The shape for `count` subpatterns, or else the nearest one, whose `parts` then have another length. Null if the
 * result is no extractor's.
 */
export function extractorShape(cx: Context, result: Type, isSequence: boolean, count: number): ExtractorShape | null {
  const got = accessorType(cx, result, 'isEmpty') === null ? null : accessorType(cx, result, 'get');
  if (isSequence) return sequenceShape(cx, result, 'always') ?? (got && sequenceShape(cx, got, 'isEmpty'));
  const isProduct = derivesFrom(cx, result, cx.defs.productClass) || namedTupleParts(cx, result) !== null;
  const product = isProduct ? productShape(cx, result, 'always') : null;
  if (product?.parts.length === count) return product;
  if (got !== null) {
    const single: ExtractorShape = { test: 'isEmpty', access: 'whole', value: got, parts: [got], element: null };
    const several = count === 1 ? null : productShape(cx, got, 'isEmpty');
    return several !== null && several.parts.length > 1 ? several : single;
  }
  if (derivesFrom(cx, result, cx.defs.booleanClass))
    return { test: 'boolean', access: 'selectors', value: result, parts: [], element: null };
  return product;
}

function productShape(cx: Context, whole: Type, test: ExtractorShape['test']): ExtractorShape | null {
  const value = namedTupleParts(cx, whole)?.values ?? whole;
  const elements = classSymbolOf(cx, value)?.name === '*:' ? tupleElements(cx, value) : null;
  if (elements !== null) return { test, access: 'elements', value, parts: elements, element: null };
  const parts = selectorTypes(cx, value);
  return parts.length === 0 ? null : { test, access: 'selectors', value, parts, element: null };
}

function sequenceShape(cx: Context, value: Type, test: ExtractorShape['test']): ExtractorShape | null {
  const element = sequenceElement(cx, value);
  if (element !== null) return { test, access: 'whole', value, parts: [value], element };
  const product = productShape(cx, value, test);
  const last = product && sequenceElement(cx, product.parts[product.parts.length - 1]);
  return product && last && { ...product, element: last };
}

/** Whether it is the `unapply` that the compiler gave a case class. */
export function isCaseClassExtractor(method: TermSymbol): boolean {
  const { owner } = method;
  return method.is(Flag.Synthetic) && owner.kind === SymbolKind.Class && (owner.companion?.is(Flag.Case) ?? false);
}

/** Whether the extractor accepts every value that it can be given. A sequence may still have the wrong length. */
export function isIrrefutableExtractor(cx: Context, method: TermSymbol, result: Type, shape: ExtractorShape): boolean {
  if (shape.test === 'always' || isCaseClassExtractor(method) || isNothing(cx, widen(cx, result))) return true;
  if (shape.test === 'boolean') return constantOf(cx, result)?.value === true;
  const isEmpty = accessorType(cx, result, 'isEmpty');
  return (
    derivesFrom(cx, result, cx.defs.requiredClass('scala.Some')) ||
    (isEmpty !== null && constantOf(cx, isEmpty)?.value === false)
  );
}
