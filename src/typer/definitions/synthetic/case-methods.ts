// Equality, hashing, printing and the Product methods of case classes, case objects and value classes.
import { Flag, Mark } from '../../../model/flags';
import { stripModuleSuffix } from '../../../model/names';
import type { TermSymbol } from '../../../model/symbols';
import { BindPattern, TypedPattern, WildcardPattern } from '../../../model/tree-patterns';
import type { Expr, Stat } from '../../../model/trees';
import { type Type, TypeKind } from '../../../model/types';
import { isAccessible } from '../../../types/access';
import { termMembers } from '../../../types/members';
import { classSymbolOf, isClassType, isPrimitiveClass, isValueClass } from '../../../types/shapes';
import { isFrozenSubType } from '../../../types/subtyping';
import { apply, cast, ident, isInstance, newLocal, select, unchecked } from '../../../types/tree-builders';
import { caseAccessorsOf } from '../constructors';
import type { Builder } from './builder';

const PRODUCT_SEED = 0xcafebabe | 0;

export function addValueClassMethods(b: Builder, field: TermSymbol, stats: Stat[]): void {
  const { defs } = b.cx;
  b.override(stats, 'hashCode', {}, defs.intType, () => {
    const value = b.ref(field.ref);
    return isPrimitive(b, field) ? b.call(value, 'hashCode') : b.call(b.object('java.util.Objects'), 'hashCode', value);
  });
  b.override(stats, 'equals', { x$0: defs.anyType }, defs.booleanType, ([other], method) =>
    fieldsEqual(b, [field], other, method, false),
  );
}

export function addCaseMethods(b: Builder, stats: Stat[]): void {
  const { cx, cls } = b;
  const { defs } = cx;
  const isObject = cls.is(Flag.Module);
  const name = isObject ? stripModuleSuffix(cls.name) : cls.name;
  const fields = caseAccessorsOf(cls);
  b.override(stats, 'hashCode', {}, defs.intType, () => hashOfFields(b, name, fields));
  if (!isObject && !isValueClass(cx, cls)) addEquals(b, fields, stats);
  b.override(stats, 'toString', {}, defs.stringType, () =>
    isObject ? b.string(name) : b.call(b.object('scala.runtime.ScalaRunTime'), '_toString', b.self),
  );
  b.override(stats, 'canEqual', { that: defs.anyType }, defs.booleanType, ([that]) =>
    isInstance(cx, that, ownTypeUnchecked(b)),
  );
  addProductMethods(b, name, fields, stats);
}

function addEquals(b: Builder, fields: readonly TermSymbol[], stats: Stat[]): void {
  const { cx, cls } = b;
  const { defs } = cx;
  const asksCanEqual = !cls.is(Flag.Final) || b.hasOwn('canEqual', [defs.anyClass]);
  b.override(stats, 'equals', { x$0: defs.anyType }, defs.booleanType, ([other], method) => {
    const isSame = apply(cx, select(cx, b.self, defs.objectMethod('eq')), [cast(cx, other, defs.objectType)]);
    return b.call(isSame, '||', fieldsEqual(b, fields, other, method, asksCanEqual));
  });
}

function addProductMethods(b: Builder, name: string, fields: readonly TermSymbol[], stats: Stat[]): void {
  const { intType, stringType, anyType } = b.cx.defs;
  const addByIndex = (method: string, result: Type, of: (field: TermSymbol) => Expr): void =>
    b.override(stats, method, { n: intType }, result, ([index]) => {
      const cases = fields.map((field, at) => [b.valuePattern(b.int(at)), of(field)] as const);
      const failure = b.throwNew('java.lang.IndexOutOfBoundsException', index);
      return cases.length === 0 ? failure : b.match(index, cases, failure, result);
    });
  b.override(stats, 'productArity', null, intType, () => b.int(fields.length));
  b.override(stats, 'productPrefix', null, stringType, () => b.string(name));
  addByIndex('productElement', anyType, (field) => b.ref(field.ref));
  addByIndex('productElementName', stringType, (field) => b.string(field.name));
}

function ownTypeUnchecked({ cx, cls, span }: Builder): Type {
  return unchecked(cx, cls.appliedRef, span);
}

function isPrimitive({ cx }: Builder, field: TermSymbol): boolean {
  const cls = classSymbolOf(cx, field.info);
  return cls !== null && cls !== cx.defs.unitClass && isPrimitiveClass(cx, cls);
}

/** Primitive fields are compared first, since that is cheap. */
function fieldsEqual(
  b: Builder,
  fields: readonly TermSymbol[],
  other: Expr,
  method: TermSymbol,
  asksCanEqual: boolean,
): Expr {
  const { cx, span } = b;
  const type = ownTypeUnchecked(b);
  const that = newLocal(method, 'x$0', b.cls.appliedRef, Flag.Synthetic | Flag.Case, span);
  const ordered = [
    ...fields.filter((field) => isPrimitive(b, field)),
    ...fields.filter((field) => !isPrimitive(b, field)),
  ];
  const tests = ordered.map((field) => fieldEquals(b, field, select(cx, ident(that, span), field)));
  if (asksCanEqual) tests.push(b.call(ident(that, span), 'canEqual', b.self));
  const pattern = new BindPattern(
    that,
    new TypedPattern(new WildcardPattern(type, span), type, [], type, span),
    type,
    span,
  );
  return b.match(other, [[pattern, b.all(tests)]], b.boolean(false), cx.defs.booleanType);
}

/** As `own == theirs` in a source would: by the most specific overload that takes the field's type. */
function fieldEquals(b: Builder, field: TermSymbol, theirs: Expr): Expr {
  const { cx } = b;
  const own = b.ref(field.ref);
  let best: { symbol: TermSymbol; param: Type } = { symbol: cx.defs.anyMethod('=='), param: cx.defs.anyType };
  for (const { symbol, info } of mayOverloadEquality(b, field) ? termMembers(cx, own.type, '==') : []) {
    if (info.kind !== TypeKind.Method || info.paramTypes.length !== 1) continue;
    const [param] = info.paramTypes;
    const isTest = isClassType(cx, info.result, cx.defs.booleanClass) && isAccessible(cx, symbol, own.type, b.cls);
    if (isTest && isFrozenSubType(cx, theirs.type, param) && isFrozenSubType(cx, param, best.param))
      best = { symbol, param };
  }
  return apply(cx, select(cx, own, best.symbol), [theirs]);
}

/** Of the standard library's and Java's classes only the primitives do, so the others need not be read. */
function mayOverloadEquality(b: Builder, field: TermSymbol): boolean {
  const cls = classSymbolOf(b.cx, field.info);
  return cls === null || isPrimitive(b, field) || !(cls.is(Flag.Java) || cls.has(Mark.Scala2));
}

/** What MurmurHash3.caseClassHash gives, without boxing. */
function hashOfFields(b: Builder, name: string, fields: readonly TermSymbol[]): Expr {
  const nameHash = b.int(stringHash(name));
  if (fields.length === 0) return nameHash;
  const statics = b.object('scala.runtime.Statics');
  const parts = [nameHash, ...fields.map((field) => hashOfField(b, statics, field))];
  const mixed = parts.reduce((hash, part) => b.call(statics, 'mix', hash, part), b.int(PRODUCT_SEED));
  return b.call(statics, 'finalizeHash', mixed, b.int(fields.length));
}

function hashOfField(b: Builder, statics: Expr, field: TermSymbol): Expr {
  const { defs } = b.cx;
  const value = b.ref(field.ref);
  switch (classSymbolOf(b.cx, field.info)) {
    case defs.intClass:
      return value;
    case defs.byteClass:
    case defs.shortClass:
    case defs.charClass:
      return b.call(value, 'toInt');
    case defs.booleanClass:
      return b.choose(value, b.int(1231), b.int(1237), defs.intType);
    case defs.longClass:
      return b.call(statics, 'longHash', value);
    case defs.floatClass:
      return b.call(statics, 'floatHash', value);
    case defs.doubleClass:
      return b.call(statics, 'doubleHash', value);
    default:
      return b.call(statics, 'anyHash', value);
  }
}

/** java.lang.String's hash code. */
function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
