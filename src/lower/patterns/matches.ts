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
import type { CaseDef, Expr } from '../../model/trees';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import { isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { dealias, directClass, widen } from '../../types/shapes';
import { ident, throwOf } from '../../types/tree-builders';
import { jump, newLabel, temporary, throwMatchError } from '../build';
import { CaseTests, needsOuterTest } from './case-tests';
import { inTurn, Keys } from './steps';
import { checkSwitchAnnotation, tableFor } from './switches';

/** What happens to a scrutinee that no case takes. */
export type Fallback = (scrutinee: Expr) => Expr;

export function lowerMatch(cx: Context, owner: Sym, tree: T.Match, fallback?: Fallback): Expr {
  const { selector, cases, type, span } = tree;
  if (selector === null) throw new Error('summonFrom was not inlined');
  const variable = temporary(owner, widen(cx, selector.type), selector.span);
  const scrutinee = ident(variable, selector.span);
  const otherwise = fallback?.(scrutinee) ?? throwMatchError(cx, scrutinee, span);
  const table = tableFor(cx, scrutinee, cases);
  const rest = testInTurn(cx, owner, scrutinee, cases.slice(table?.cases.length), otherwise, type, span);
  const choice = table === null ? rest : new T.Switch(table.selector, table.cases, rest, type, span);
  checkSwitchAnnotation(cx, selector.type, tree);
  return new T.Block([new T.ValDef(variable, selector, selector.span)], choice, type, span);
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
