// `values`, `valueOf` and `fromOrdinal`, and the members of the class of an enum value.
import { Flag } from '../../../model/flags';
import { stripModuleSuffix } from '../../../model/names';
import type { ClassSymbol, TermSymbol } from '../../../model/symbols';
import type { Expr, Stat } from '../../../model/trees';
import { ByNameType, type Type, WILDCARD } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { isSubClass } from '../../../types/base-types';
import type { Context } from '../../../types/context';
import { finishVariables } from '../../../types/inference';
import { lub, widenInferred } from '../../../types/lattice';
import { arrayType } from '../../../types/standard';
import { apply, ident, select } from '../../../types/tree-builders';
import { embed, embedType } from '../../expressions/attempt';
import { typeExpr } from '../../expressions/expression';
import type { ClassDefinition } from '../class-definition';
import { termParamsOf } from '../params';
import { Builder, methodType } from './builder';
import { enterSynthetic } from './member';
import { addLateParent, withWildcardArguments } from './mirrors';

export interface EnumValue {
  readonly symbol: TermSymbol;
  readonly ordinal: number;
}

export function isJavaEnum(cx: Context, cls: ClassSymbol): boolean {
  return isSubClass(cx, cls, cx.defs.requiredClass('java.lang.Enum'));
}

/** Only an enum whose cases are all values has `values` and `valueOf`. */
export function enterEnumLookups(
  cls: ClassSymbol,
  companion: ClassDefinition,
  values: readonly EnumValue[],
  isPlain: boolean,
): void {
  const { inside, body } = companion;
  const { cx } = inside;
  const { span } = cls;
  const b = new Builder(cx, companion.symbol);
  const enumType = (): Type => withWildcardArguments(cx, cls);
  const enterLookup = (
    name: string,
    param: string,
    keyType: Type,
    keyOf: (value: EnumValue) => Expr,
    failure: string,
    word: string,
    result: () => Type,
  ): void => {
    enterSynthetic(inside, body, {
      name,
      flags: Flag.Synthetic,
      span,
      info: () => methodType({ [param]: keyType }, result()),
      rhs({ paramLists }): Expr {
        const key = ident(termParamsOf(paramLists)[0], span);
        const text = b.string(`enum ${shownName(cls)} has no case with ${word}: `);
        const thrown = b.throwNew(failure, apply(cx, select(cx, text, cx.defs.stringPlus), [key]));
        const cases = values.map((value) => [b.valuePattern(keyOf(value)), b.ref(value.symbol.ref)] as const);
        return cases.length === 0 ? thrown : b.match(key, cases, thrown, result());
      },
    });
  };
  if (isPlain && values.length > 0) {
    enterValues(companion, values, enumType);
    enterLookup(
      'valueOf',
      '$name',
      cx.defs.stringType,
      ({ symbol }) => b.string(symbol.name),
      'java.lang.IllegalArgumentException',
      'name',
      () => (cls.typeParams.length === 0 ? cls.ref : commonType(cx, values)),
    );
  }
  enterLookup(
    'fromOrdinal',
    'ordinal',
    cx.defs.intType,
    ({ ordinal }) => b.int(ordinal),
    'java.util.NoSuchElementException',
    'ordinal',
    enumType,
  );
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
  const typed = (owner: TermSymbol, tree: S.Expr): Expr => {
    const firstVariable = cx.solver.nextId;
    const expr = typeExpr(inside.inside(owner), tree, WILDCARD);
    finishVariables(cx, firstVariable);
    return expr;
  };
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
      return typed(
        owner,
        new S.Apply(
          fun,
          values.map((value) => embed(b.ref(value.symbol.ref))),
          false,
          span,
        ),
      );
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

/** `identity` is null in a Java enum, where java.lang.Enum keeps the name and the ordinal. */
export function addEnumValueMembers(
  b: Builder,
  stats: Stat[],
  companion: ClassSymbol,
  identity: { ordinal(): Expr; name(): Expr } | null,
): void {
  const { cx, cls } = b;
  const { defs } = cx;
  addLateParent(cls, defs.requiredClass('scala.runtime.EnumValue'));
  addLateParent(cls, defs.requiredClass('scala.deriving.Mirror$.Singleton'));
  const add = (name: string, params: Record<string, Type> | null, result: Type, rhs: () => Expr): void => {
    if (!b.hasOwn(name, [])) b.define(stats, name, Flag.Override, params, result, rhs);
  };
  add('productPrefix', null, defs.stringType, () => identity?.name() ?? b.call(b.self, 'name'));
  if (identity === null) return;
  b.define(stats, 'readResolve', Flag.Private, {}, defs.anyRefType, () =>
    b.call(b.ref(companion.thisType), 'fromOrdinal', b.call(b.self, 'ordinal')),
  );
  add('toString', {}, defs.stringType, () => identity.name());
  add('ordinal', null, defs.intType, () => identity.ordinal());
  add('hashCode', {}, defs.intType, () => b.call(identity.name(), 'hashCode'));
}
