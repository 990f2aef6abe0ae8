// The sets from which the parts of a case class are drawn.
import type { ClassSymbol } from '../../model/symbols';
import { AppliedType, type Type, TypeBounds, TypeKind, WILDCARD, WildcardType } from '../../model/types';
import { baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isTop } from '../../types/lattice';
import { repeatedElement } from '../../types/standard';
import { substituteSymbols } from '../../types/substitute';
import { highOf, isWildcardArg } from '../../types/type-map';
import { withUnknownArguments } from './subclasses';

/** The types of the first parameter list in a value of the set. A repeated parameter is modelled as a List. */
export function caseFieldTypes(cx: Context, cls: ClassSymbol, set: Type): Type[] {
  const lists = cls.primaryConstructor?.paramLists ?? [];
  const typeParams = lists.find((list) => list.isTypes)?.params ?? [];
  const instance = baseType(cx, set, cls) ?? withUnknownArguments(cls);
  const args = instance.kind === TypeKind.Applied ? instance.args : [];
  const unknowns = args.map((arg, index) => withinBound(cx, arg, cls, index));
  return (lists.find((list) => !list.isTypes)?.params ?? []).map(({ info }) => {
    const type = args.length === typeParams.length ? substituteSymbols(info, typeParams, unknowns) : info;
    const element = repeatedElement(cx, type);
    return element === null ? type : listOf(cx, element);
  });
}

/** An argument that is not known still lies within the bound of its parameter. */
function withinBound(cx: Context, arg: Type, cls: ClassSymbol, index: number): Type {
  const unknown = isWildcardArg(arg) ? new WildcardType(arg) : arg;
  if (unknown.kind !== TypeKind.Wildcard) return unknown;
  const { low, high } = unknown.bounds ?? cx.defs.emptyBounds;
  const declared = highOf(cls.typeParams[index].info);
  if (!isTop(cx, high) || declared.kind === TypeKind.Lambda || isTop(cx, declared)) return unknown;
  const others = cls.typeParams.map(() => WILDCARD);
  return new WildcardType(new TypeBounds(low, substituteSymbols(declared, cls.typeParams, others)));
}

export function listOf(cx: Context, element: Type): Type {
  return new AppliedType(cx.defs.requiredClass('scala.collection.immutable.List').ref, [element]);
}

/** The argument of a type that `listOf` has made. */
export function elementOf(cx: Context, list: Type): Type {
  return list.kind === TypeKind.Applied ? list.args[0] : cx.defs.anyType;
}
