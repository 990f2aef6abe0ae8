// The sets from which an extractor's parts are drawn.
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { AppliedType, type Type, TypeKind, WildcardType } from '../../model/types';
import { baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { widen } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import { substituteSymbols } from '../../types/substitute';
import { isWildcardArg } from '../../types/type-map';
import { withUnknownArguments } from './subclasses';

/** The parameters of a case class's first list. */
export function caseFields(cls: ClassSymbol): TermSymbol[] {
  return cls.declarations.symbols.filter(
    (symbol): symbol is TermSymbol =>
      symbol.kind === SymbolKind.Term && symbol.has(Mark.CaseAccessor) && !symbol.has(Mark.Accessor),
  );
}

/** The types of those fields in a value of the set. A repeated one is modelled as a List. */
export function caseFieldTypes(cx: Context, cls: ClassSymbol, set: Type): Type[] {
  const instance = baseType(cx, set, cls) ?? withUnknownArguments(cls);
  const args = instance.kind === TypeKind.Applied ? instance.args : [];
  const unknowns = args.map((arg) => (isWildcardArg(arg) ? new WildcardType(arg) : arg));
  return caseFields(cls).map((field) => {
    const declared = field.is(Flag.Method) ? widen(cx, field.info) : field.info;
    const type = args.length === 0 ? declared : substituteSymbols(cx, declared, cls.typeParams, unknowns);
    const element = repeatedElement(cx, type) ?? (isRepeatedField(cx, cls, field) ? elementOf(cx, type) : null);
    return element === null ? type : listOf(cx, element);
  });
}

function isRepeatedField(cx: Context, cls: ClassSymbol, field: TermSymbol): boolean {
  const last = cls.primaryConstructor?.paramLists.find((list) => !list.isTypes)?.params.at(-1);
  return last?.name === field.name && repeatedElement(cx, last.info) !== null;
}

export function listOf(cx: Context, element: Type): Type {
  return new AppliedType(cx.defs.requiredClass('scala.collection.immutable.List').ref, [element]);
}

/** The type of a `val` or a `def` without parameters. */
export function propertyType(cx: Context, type: Type, name: string): Type | null {
  for (const { info } of termMembers(cx, type, name)) {
    if (info.kind === TypeKind.ByName) return info.result;
    if (info.kind !== TypeKind.Method && info.kind !== TypeKind.Poly) return info;
    if (info.kind === TypeKind.Method && info.paramTypes.length === 0) return info.result;
  }
  return null;
}

/** The types of `_1`, `_2` and so on. */
export function selectorTypes(cx: Context, type: Type): Type[] {
  const types: Type[] = [];
  for (let next = propertyType(cx, type, '_1'); next !== null; next = propertyType(cx, type, `_${types.length + 1}`))
    types.push(next);
  return types;
}

/** The element type of something that a sequence pattern can take apart. */
export function elementOf(cx: Context, type: Type): Type | null {
  if (termMembers(cx, type, 'drop').length === 0) return null;
  for (const { info } of termMembers(cx, type, 'apply'))
    if (info.kind === TypeKind.Method && info.paramTypes.length === 1) return info.result;
  return null;
}
