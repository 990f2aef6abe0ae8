import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { DO_WHILE } from '../retired-syntax';
import * as S from '../trees';
import { joined, type Parsing, type Suffix } from './parsing';

export function doWhile(p: Parsing, body: S.Expr, condition: S.Expr, span: Span): S.Expr {
  p.retired(DO_WHILE, span);
  return new S.While(new S.Block([body], condition, span), new S.Literal(S.UNIT_VALUE, span.atEnd()), span);
}

export function enumerator(
  p: Parsing,
  isCase: boolean,
  pattern: S.Pattern,
  sign: number,
  value: S.Expr,
  span: Span,
): S.Enumerator {
  if (p.kind(sign) === Token.LeftArrow) return new S.Generator(pattern, value, isCase, span);
  if (isCase) p.report(messages.caseOnAlias(span));
  return new S.Alias(pattern, value, span);
}

/** Since 3.8, aliases may come before the first generator. */
export function forExpr(
  p: Parsing,
  enumerators: readonly S.Enumerator[],
  body: S.Expr,
  isYield: boolean,
  span: Span,
): S.Expr {
  const first = p.dialect.isAtLeast(8) ? enumerators.find(({ kind }) => kind !== S.Kind.Alias) : enumerators.at(0);
  if (first?.kind === S.Kind.Generator) return new S.For(enumerators, body, isYield, span);
  if (p.lastFailure < 0 || p.tokens.starts[p.lastFailure] < span.start)
    p.report(messages.forWithoutGenerator((first ?? enumerators.at(-1))?.span ?? span));
  return new S.Erroneous(span);
}

export function tryExpr(
  p: Parsing,
  body: S.Expr,
  handler: S.Expr | null,
  finalizer: S.Expr | null,
  span: Span,
): S.Expr {
  if (handler === null && finalizer === null) p.report(messages.tryWithoutHandler(span));
  if (handler?.kind === S.Kind.Block && handler.stats.length === 0 && handler.result === null) {
    p.report(messages.emptyCatch(handler.span));
    return new S.Try(body, null, finalizer, span);
  }
  return new S.Try(body, handler, finalizer, span);
}

export function match(cases: readonly S.Case[], span: Span): Suffix<S.Expr> {
  return (scrutinee) => new S.Match(scrutinee, cases, false, joined(scrutinee.span, span));
}

export function inlineMatch(p: Parsing, expr: S.Expr, span: Span): S.Expr {
  if (expr.kind === S.Kind.Match) return new S.Match(expr.scrutinee, expr.cases, true, joined(span, expr.span));
  p.report(messages.inlineWithoutMatch(span));
  return expr;
}

export function caseClause(
  p: Parsing,
  pattern: S.Pattern,
  guard: S.Expr | null,
  first: number,
  arrow: number,
): Suffix<S.Case, S.Expr> {
  return (body) => new S.Case(pattern, guard, body, p.spanFrom(first, body.span, arrow));
}

/** `catch case p => e`, where `first` is the token after the arrow. */
export function singleCase(p: Parsing, only: S.Case, first: number, span: Span): S.Expr {
  const { source } = span;
  const start = p.tokens.starts[first];
  const startsLine = source.lineOf(start) > source.lineOf(p.tokens.starts[first - 1]);
  const isOutdented = source.columnOf(start) <= source.lineText(span.line).search(/\S/);
  if (startsLine && isOutdented) p.report(messages.unindentedCaseBody(p.spanOf(first)));
  return new S.CaseLambda([only], span);
}
