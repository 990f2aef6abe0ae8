// `NamedTuple.From[C]`: the fields of a case class as a named tuple (reference, "Named Tuples").
import { stringConstant } from '../../model/constants';
import { Flag } from '../../model/flags';
import { AppliedType, ConstantType, type Type, TypeKind, TypeRef } from '../../model/types';
import { memberInfo } from '../as-seen-from';
import { deskolemize } from '../avoid';
import { finalResult } from '../binders';
import type { Context } from '../context';
import { caseFields } from '../extractors';
import { typeMember } from '../members';
import { directClass, widenDealias } from '../shapes';
import { chainAsTupleClass, namedTupleParts, repeatedAsSeq, tupleType } from '../standard';

export function isNamedTupleFrom(tycon: TypeRef): boolean {
  return tycon.symbol.name === 'From' && tycon.symbol.owner.fullName === 'scala.NamedTuple$';
}

export function namedTupleFrom(cx: Context, { prefix }: TypeRef, source: Type): Type | null {
  const wide = widenDealias(cx, source);
  if (wide.kind === TypeKind.Applied && namedTupleParts(cx, wide) !== null) return wide;
  const type = chainAsTupleClass(cx, wide) ?? wide;
  const constructor = typeMember(cx, prefix, 'NamedTuple');
  if (constructor === null || !directClass(type)?.is(Flag.Case)) return null;
  const fields = caseFields(cx, type);
  const names = fields.map(({ name }) => new ConstantType(stringConstant(name)));
  const values = fields.map((field) => deskolemize(cx, repeatedAsSeq(cx, finalResult(memberInfo(cx, type, field)))));
  return new AppliedType(new TypeRef(prefix, constructor.symbol), [tupleType(cx, names), tupleType(cx, values)]);
}
