// `NamedTuple.From[C]`: the fields of a case class as a named tuple (reference, "Named Tuples").
import { Flag } from '../../model/flags';
import { type Type, TypeKind, TypeRef } from '../../model/types';
import { memberInfo } from '../as-seen-from';
import { deskolemize } from '../avoid';
import { finalResult } from '../binders';
import type { Context } from '../context';
import { caseFields } from '../extractors';
import { directClass, widenDealias } from '../shapes';
import { chainAsTupleClass, namedTupleParts, namedTupleType, repeatedAsSeq, tupleType } from '../standard';

export function isNamedTupleFrom(tycon: TypeRef): boolean {
  return tycon.symbol.name === 'From' && tycon.symbol.owner.fullName === 'scala.NamedTuple$';
}

export function namedTupleFrom(cx: Context, source: Type): Type | null {
  const wide = widenDealias(cx, source);
  if (wide.kind === TypeKind.Applied && namedTupleParts(cx, wide) !== null) return wide;
  const type = chainAsTupleClass(cx, wide) ?? wide;
  if (!directClass(type)?.is(Flag.Case)) return null;
  const fields = caseFields(cx, type);
  const names = fields.map(({ name }) => name);
  const values = fields.map((field) => deskolemize(cx, repeatedAsSeq(cx, finalResult(memberInfo(cx, type, field)))));
  return namedTupleType(cx, names, tupleType(cx, values));
}
