// Enums that extend java.lang.Enum: their constructors pass on a name and an ordinal, and Java finds their values as
// static fields of the enum's class.
import { isJavaEnum, isStatic, termDeclarations } from '../abi/classes';
import { Access, FieldRef } from '../abi/jvm-types';
import { fieldOf, isEnumField } from '../abi/members';
import { intValue, stringValue } from '../ir/builders';
import { GetField, Load, type Node, PutField } from '../ir/nodes';
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Body } from './body';
import type { ClassOutput } from './output';

/** For the class of simple cases, the parameters `(ordinal, name)` of the method that makes its instances. */
export function enumFactoryParams(cls: ClassSymbol): readonly TermSymbol[] {
  const { owner } = cls;
  return cls.isAnonymous && owner.kind === SymbolKind.Term && owner.name === '$new' ? termParametersOf(owner) : [];
}

/** The name and the ordinal of the value that the current constructor makes. */
export function enumIdentity(body: Body): Node[] {
  if (body.enumParams.length > 0) return body.enumParams.map((param) => new Load(param));
  const { symbol } = body.cls;
  const params = enumFactoryParams(symbol);
  if (params.length > 0) return body.loadAll(params).reverse();
  const value = symbol.owner;
  const cases =
    value.owner.kind === SymbolKind.Class
      ? value.owner.declarations.symbols.filter((each) => each.isAll(Flag.Enum | Flag.Case) && !each.is(Flag.Module))
      : [];
  return [stringValue(value.name), intValue(cases.indexOf(value))];
}

/** Either class may be initialised first, and sees the other half done, so both copy the values. */
export function addJavaEnumFields(output: ClassOutput): void {
  const { cx, symbol } = output;
  const { companion } = symbol;
  if (companion === null || !isJavaEnum(cx, symbol) || !isStatic(symbol)) return;
  for (const value of termDeclarations(companion).filter(isEnumField)) {
    const source = fieldOf(cx, value, companion);
    const field = new FieldRef(output.type, source.name, source.type);
    output.addField(Access.Public | Access.Static | Access.Enum, field, {
      symbol: value,
      why: 'where Java looks for the values of an enum',
    });
    for (const each of [output, output.unit.classOutput(companion)])
      each.staticBody.push(new PutField(null, field, new GetField(null, source)));
  }
}
