/**
 * Turns a match into tests and jumps. Each case is a labelled block that a failed test leaves.
 *
 *     x match { case Some(n) if n > 0 => n }
 *     ⟹   result: { next: { if !x.isInstanceOf[Some] then return[next]; val n = x.value
 *                           if !(n > 0) then return[next]; return[result] n }; throw MatchError(x) }
 */
import { Flag } from '../../model/flags';
import type { Sym } from '../../model/symbols';
import { BindPattern, type Pattern, PatternKind, WildcardPattern } from '../../model/tree-patterns';
import * as T from '../../model/trees';
import { type CaseDef, type Expr, TreeKind } from '../../model/trees';
import { resolved, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { classSymbolOf, constantOf, dealias, directClass, widen } from '../../types/shapes';
import { ident, throwOf } from '../../types/tree-builders';
import { jump, newLabel, temporary, throwMatchError } from '../build';
import { noSwitch } from '../messages';
import { CaseTests, needsOuterTest } from './case-tests';
import { inTurn, Keys } from './steps';

/** Fewer keys than this are tested one by one. */
const MIN_SWITCH_KEYS = 3;

/** What happens to a scrutinee that no case takes. */
export type Fallback = (scrutinee: Expr) => Expr;

export function lowerMatch(cx: Context, owner: Sym, tree: T.Match, fallback?: Fallback): Expr {
  const { selector, cases, type, span } = tree;
  if (selector === null) throw new Error('summonFrom was not inlined');
  const variable = temporary(owner, widen(cx, selector.type), selector.span);
  const scrutinee = ident(variable, selector.span);
  const otherwise = fallback?.(scrutinee) ?? throwMatchError(cx, scrutinee, span);
  const keyed = switchCases(cx, variable.info, cases);
  const isSwitch = keyed.reduce((count, { keys }) => count + keys.length, 0) >= MIN_SWITCH_KEYS;
  const rest = testInTurn(cx, owner, scrutinee, isSwitch ? cases.slice(keyed.length) : cases, otherwise, type, span);
  if (asksForSwitch(selector.type) && !isTable(cx, variable.info, cases)) cx.report(noSwitch(span));
  return new T.Block(
    [new T.ValDef(variable, selector, selector.span)],
    isSwitch ? new T.Switch(scrutinee, keyed, rest, type, span) : rest,
    type,
    span,
  );
}

function testInTurn(
  cx: Context,
  owner: Sym,
  scrutinee: Expr,
  cases: readonly CaseDef[],
  otherwise: Expr,
  type: Type,
  span: Span,
): Expr {
  const result = newLabel(cx, owner, 'result', span);
  const keys = new Keys(cx, owner);
  const attempts = cases.map(({ pattern, guard, body }) => {
    const tests = new CaseTests(cx, keys);
    tests.match(new T.Typed(scrutinee, scrutinee.type, pattern.span), pattern);
    return tests.finish(guard, jump(cx, result, body.span, body));
  });
  return new T.Labeled(result, new T.Block(inTurn(cx, owner, attempts), otherwise, type, span), type, span);
}

/** The leading cases that only compare a small integer with constants. */
function switchCases(cx: Context, scrutinee: Type, cases: readonly CaseDef[]): T.SwitchCase[] {
  const { intClass, charClass, shortClass, byteClass } = cx.defs;
  const cls = classSymbolOf(cx, scrutinee);
  const keyed: T.SwitchCase[] = [];
  if (cls !== intClass && cls !== charClass && cls !== shortClass && cls !== byteClass) return keyed;
  for (const { pattern, guard, body } of cases) {
    const keys = guard === null ? keysOf(cx, pattern) : null;
    if (keys === null || !keys.every((key) => typeof key === 'number')) break;
    keyed.push({ keys, body });
  }
  return keyed;
}

function keysOf(cx: Context, pattern: Pattern): (number | string | null)[] | null {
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

function asksForSwitch(selector: Type): boolean {
  const type = resolved(selector);
  return (
    type.kind === TypeKind.Annotated &&
    (type.annotation.symbol.fullName === 'scala.annotation.switch' || asksForSwitch(type.underlying))
  );
}

/** Whether `@switch` is content: the cases are constants and a default, or too few for a table to matter. */
function isTable(cx: Context, scrutinee: Type, cases: readonly CaseDef[]): boolean {
  const { intClass, charClass, shortClass, byteClass, stringClass } = cx.defs;
  const cls = classSymbolOf(cx, scrutinee);
  const isKeyed = ({ pattern, guard }: CaseDef): boolean => {
    const inner = pattern.kind === PatternKind.Bind ? pattern.pattern : pattern;
    return guard === null && (inner.kind === PatternKind.Wildcard || keysOf(cx, inner) !== null);
  };
  return (
    cases.length <= MIN_SWITCH_KEYS ||
    cls === stringClass ||
    ([intClass, charClass, shortClass, byteClass].some((each) => each === cls) && cases.every(isKeyed))
  );
}

/** The cases that the JVM's exception table can test stay. The rest become one handler that matches and rethrows. */
export function lowerCatchCases(cx: Context, owner: Sym, tree: T.Try): T.Try {
  const { body, cases, finalizer, type, span } = tree;
  const first = cases.findIndex(({ pattern, guard }) => guard !== null || !isHandlerPattern(cx, pattern));
  if (first < 0) return tree;
  const { throwableType } = cx.defs;
  const at = cases[first].span;
  const caught = temporary(owner, throwableType, at);
  const exception = ident(caught, at);
  const handler = testInTurn(cx, owner, exception, cases.slice(first), throwOf(cx, exception), type, at);
  const pattern = new BindPattern(caught, new WildcardPattern(throwableType, at), throwableType, at);
  return new T.Try(body, [...cases.slice(0, first), new T.CaseDef(pattern, null, handler, at)], finalizer, type, span);
}

function isHandlerPattern(cx: Context, pattern: Pattern): boolean {
  const inner = pattern.kind === PatternKind.Bind ? pattern.pattern : pattern;
  if (inner.kind !== PatternKind.Typed) return inner.kind === PatternKind.Wildcard;
  const cls = inner.pattern.kind === PatternKind.Wildcard ? directClass(dealias(cx, inner.tested)) : null;
  return (
    cls !== null &&
    !cls.is(Flag.Trait) &&
    isSubClass(cx, cls, cx.defs.throwableClass) &&
    !needsOuterTest(cx, cx.defs.throwableType, inner.tested)
  );
}
