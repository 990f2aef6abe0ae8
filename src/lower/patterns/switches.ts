// The leading cases of a match that only compare with constants become a jump table: on the number itself, or on a
// string's hash code and then on the case that its text selects.
import { stringConstant } from '../../model/constants';
import { type Pattern, PatternKind } from '../../model/tree-patterns';
import * as T from '../../model/trees';
import { type CaseDef, type Expr, TreeKind } from '../../model/trees';
import { resolved, type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { classSymbolOf, constantOf } from '../../types/shapes';
import { literal } from '../../types/tree-builders';
import { areEqual, intLiteral, isNull, property } from '../build';
import { noSwitch } from '../messages';

/** Fewer keys than this are tested one by one. */
const MIN_KEYS = 3;

type Key = number | string | null;

export interface Table {
  readonly selector: Expr;
  /** One for each of the match's first cases. */
  readonly cases: readonly T.SwitchCase[];
}

export function tableFor(cx: Context, scrutinee: Expr, cases: readonly CaseDef[]): Table | null {
  const isString = classSymbolOf(cx, scrutinee.type) === cx.defs.stringClass;
  if (!isString && !isSmallInteger(cx, scrutinee.type)) return null;
  const keyLists: Key[][] = [];
  for (const { pattern, guard } of cases) {
    const keys = guard === null ? keysOf(cx, pattern) : null;
    if (keys === null || !keys.every((key) => typeof key === (isString ? 'string' : 'number'))) break;
    keyLists.push(keys);
  }
  if (keyLists.flat().length < MIN_KEYS + Number(isString)) return null;
  return {
    selector: isString ? caseIndex(cx, scrutinee, keyLists) : scrutinee,
    cases: keyLists.map((keys, index) => ({ keys: isString ? [index] : keys.map(Number), body: cases[index].body })),
  };
}

function isSmallInteger(cx: Context, type: Type): boolean {
  const { intClass, charClass, shortClass, byteClass } = cx.defs;
  const cls = classSymbolOf(cx, type);
  return cls === intClass || cls === charClass || cls === shortClass || cls === byteClass;
}

function keysOf(cx: Context, pattern: Pattern): Key[] | null {
  if (pattern.kind === PatternKind.Alternative) {
    const parts = pattern.alternatives.map((alternative) => keysOf(cx, alternative));
    return parts.every((part) => part !== null) ? parts.flat() : null;
  }
  if (pattern.kind !== PatternKind.Value) return null;
  const constant =
    pattern.value.kind === TreeKind.Literal ? pattern.value.constant : constantOf(cx, pattern.value.type);
  const tag = constant?.tag;
  return constant &&
    (tag === 'Int' || tag === 'Char' || tag === 'Short' || tag === 'Byte' || tag === 'String' || tag === 'Null')
    ? [constant.value]
    : null;
}

/** The number of the first case that has the string, or -1. */
function caseIndex(cx: Context, scrutinee: Expr, keyLists: readonly Key[][]): Expr {
  const { span } = scrutinee;
  const { intType } = cx.defs;
  const none = intLiteral(cx, -1, span);
  const buckets = new Map<number, Expr>();
  for (const [index, keys] of [...keyLists.entries()].reverse()) {
    for (const text of keys.map(String)) {
      const hash = javaHashCode(text);
      const isIt = areEqual(cx, literal(cx, stringConstant(text), span), scrutinee, span);
      buckets.set(hash, new T.If(isIt, intLiteral(cx, index, span), buckets.get(hash) ?? none, false, intType, span));
    }
  }
  const byHash = new T.Switch(
    property(cx, scrutinee, 'hashCode'),
    [...buckets].map(([hash, body]) => ({ keys: [hash], body })),
    none,
    intType,
    span,
  );
  return new T.If(isNull(cx, scrutinee, span), none, byHash, false, intType, span);
}

function javaHashCode(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Warns of a match marked `@switch` that has more than constants and a default, and enough cases for that to matter. */
export function checkSwitchAnnotation(cx: Context, selector: Type, { cases, span }: T.Match): void {
  if (!asksForSwitch(selector) || cases.length <= MIN_KEYS || classSymbolOf(cx, selector) === cx.defs.stringClass)
    return;
  const isKeyed = ({ pattern, guard }: CaseDef): boolean => {
    const inner = pattern.kind === PatternKind.Bind ? pattern.pattern : pattern;
    return guard === null && (inner.kind === PatternKind.Wildcard || keysOf(cx, inner) !== null);
  };
  if (!isSmallInteger(cx, selector) || !cases.every(isKeyed)) cx.report(noSwitch(span));
}

function asksForSwitch(selector: Type): boolean {
  const type = resolved(selector);
  return (
    type.kind === TypeKind.Annotated &&
    (type.annotation.symbol.fullName === 'scala.annotation.switch' || asksForSwitch(type.underlying))
  );
}
