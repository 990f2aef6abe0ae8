// `values`, `valueOf` and `fromOrdinal`.
import { Flag } from '../../../model/flags';
import { stripModuleSuffix } from '../../../model/names';
import { termParametersIn } from '../../../model/parameters';
import type { ClassSymbol, TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { ByNameType, type Type, WILDCARD } from '../../../model/types';
import * as S from '../../../syntax/trees';
import type { Context } from '../../../types/context';
import { lub } from '../../../types/lattice';
import { arrayType } from '../../../types/standard';
import { apply, ident, select } from '../../../types/tree-builders';
import { widenInferred } from '../../../types/widening';
import { embed, embedType } from '../../expressions/embedded';
import { typeExpr } from '../../expressions/expression';
import type { ClassDefinition } from '../class-definition';
import { Builder, methodType } from './builder';
import { enterSynthetic } from './member';
import { withWildcardArguments } from './mirrors';

export interface EnumValue {
  readonly symbol: TermSymbol;
  readonly ordinal: number;
}

/** A method that finds a value by its name or by its ordinal. */
interface Lookup {
  readonly method: string;
  readonly param: string;
  readonly keyType: Type;
  readonly exception: string;
  keyOf(value: EnumValue, b: Builder): Expr;
  result(): Type;
}

/** Only an enum whose cases are all values has `values` and `valueOf`. */
export function enterEnumLookups(
  cls: ClassSymbol,
  companion: ClassDefinition,
  values: readonly EnumValue[],
  hasOnlyValues: boolean,
): void {
  const { cx } = companion.inside;
  const enumType = (): Type => withWildcardArguments(cx, cls);
  if (hasOnlyValues && values.length > 0) {
    enterValues(companion, values, enumType);
    enterLookup(cls, companion, values, {
      method: 'valueOf',
      param: '$name',
      keyType: cx.defs.stringType,
      exception: 'java.lang.IllegalArgumentException',
      keyOf: ({ symbol }, b) => b.string(symbol.name),
      result: () => (cls.typeParams.length === 0 ? cls.ref : commonType(cx, values)),
    });
  }
  enterLookup(cls, companion, values, {
    method: 'fromOrdinal',
    param: 'ordinal',
    keyType: cx.defs.intType,
    exception: 'java.util.NoSuchElementException',
    keyOf: ({ ordinal }, b) => b.int(ordinal),
    result: enumType,
  });
}

function enterLookup(
  cls: ClassSymbol,
  { inside, body, symbol }: ClassDefinition,
  values: readonly EnumValue[],
  lookup: Lookup,
): void {
  const { cx } = inside;
  const b = new Builder(cx, symbol);
  enterSynthetic(inside, body, {
    name: lookup.method,
    flags: Flag.Synthetic,
    span: cls.span,
    info: () => methodType({ [lookup.param]: lookup.keyType }, lookup.result()),
    rhs({ paramLists }): Expr {
      const key = ident(termParametersIn(paramLists)[0], cls.span);
      const text = b.string(`enum ${shownName(cls)} has no case with ${lookup.param.replace('$', '')}: `);
      const thrown = b.throwNew(lookup.exception, apply(cx, select(cx, text, cx.defs.stringPlus), [key]));
      const cases = values.map((value) => [b.valuePattern(lookup.keyOf(value, b)), b.ref(value.symbol.ref)] as const);
      return cases.length === 0 ? thrown : b.match(key, cases, thrown, lookup.result());
    },
  });
}

function commonType(cx: Context, values: readonly EnumValue[]): Type {
  return widenInferred(
    cx,
    values.map(({ symbol }) => symbol.info).reduce((left, right) => lub(cx, left, right)),
    null,
  );
}

function shownName(cls: ClassSymbol): string {
  return cls.isLocal ? cls.name : cls.fullName.split('.').map(stripModuleSuffix).join('.');
}

function enterValues(
  { inside, body, symbol }: ClassDefinition,
  values: readonly EnumValue[],
  enumType: () => Type,
): void {
  const { cx } = inside;
  const b = new Builder(cx, symbol);
  const { span } = b;
  const all = enterSynthetic(inside, body, {
    name: '$values',
    flags: Flag.Private | Flag.Local | Flag.Synthetic,
    isValue: true,
    span,
    info: () => arrayType(cx, enumType()),
    rhs(owner): Expr {
      const fun = new S.TypeApply(
        new S.Select(embed(b.object('scala.Array')), 'apply', span),
        [embedType(enumType(), span)],
        span,
      );
      const elements = values.map((value) => embed(b.ref(value.symbol.ref)));
      return typeExpr(inside.inside(owner), new S.Apply(fun, elements, false, span), WILDCARD);
    },
  });
  enterSynthetic(inside, body, {
    name: 'values',
    flags: Flag.Synthetic,
    span,
    info: () => new ByNameType(all.info),
    rhs: () => b.call(b.ref(all.ref), 'clone'),
  });
}
