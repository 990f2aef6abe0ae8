import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { PROCEDURE, TYPED_PATTERN_DEFINITION, UNINITIALIZED } from '../retired-syntax';
import * as S from '../trees';
import { type BoundedParts, checkClauseOrder } from './parameters';
import { joined, type Parsing } from './parsing';
import { checkNoWildcard } from './types';

/** A definition from its keyword on. It still needs its modifiers, and the token at which they start. */
export type Unmodified = (modifiers: S.Modifiers, first: number) => S.Stat | readonly S.Stat[];

/** A target is the token of a name, or a pattern. */
export function valDef(
  p: Parsing,
  targets: readonly (number | S.Pattern)[],
  written: S.TypeTree | null,
  value: S.Expr | null,
  keyword: number,
  span: Span,
): Unmodified {
  const isVar = p.kind(keyword) === Token.Var;
  const type = written === null ? (value === null ? missingType(p, span) : null) : checkNoWildcard(p, written);
  const mayBeUninitialized = isVar && type !== null && typeof targets[0] === 'number';
  const rhs =
    value !== null && mayBeUninitialized && p.placeholders.withdraw(value) ? uninitialized(p, value.span) : value;
  return (own, first) => {
    const modifiers = isVar ? own.with(S.Mod.Var) : own;
    return targets.map((target) => {
      if (typeof target === 'number')
        return new S.ValDef(modifiers, p.text(target), type, rhs, p.spanFrom(first, span, target));
      const isVariable = target.kind === S.Kind.Wildcard || target.kind === S.Kind.VariablePattern;
      if (written !== null && !isVariable) p.retired(TYPED_PATTERN_DEFINITION, target.span);
      if (rhs === null) p.report(messages.patternWithoutValue(span.atEnd()));
      return new S.PatternDef(
        modifiers,
        target,
        type,
        rhs ?? new S.Erroneous(span.atEnd()),
        p.spanFrom(first, span, keyword + 1),
      );
    });
  };
}

function uninitialized(p: Parsing, span: Span): S.Expr {
  p.retired(UNINITIALIZED, span);
  return new S.Wildcard(span);
}

function missingType(p: Parsing, definition: Span): S.TypeTree {
  const span = definition.atEnd();
  // Where junk follows, as in `def f() <: T`, that is the error to report.
  if (/^[ \t]*(?:[\r\n;}]|\/[/*]|$)/.test(span.source.text.slice(span.end, span.end + 200)))
    p.report(messages.missingType(span));
  return new S.Erroneous(span);
}

interface DefParts {
  readonly name: number;
  readonly clauses: readonly S.Clause[];
  readonly type: S.TypeTree | null;
  readonly rhs: S.Expr | null;
  /** The body in `def f() { … }`. */
  readonly procedure: S.Expr | null;
}

export function defDef(p: Parsing, parts: DefParts, span: Span): Unmodified {
  const { name, clauses, procedure } = parts;
  checkClauseOrder(p, clauses);
  if (procedure !== null) p.retired(PROCEDURE, procedure.span);
  const isConstructor = p.kind(name) === Token.This;
  const type = isConstructor ? null : resultType(p, parts, span);
  const rhs = isConstructor ? constructorBody(p, parts, span) : (parts.rhs ?? procedure);
  const text = isConstructor ? S.CONSTRUCTOR_NAME : p.text(name);
  return (modifiers, first) => new S.DefDef(modifiers, text, clauses, type, rhs, p.spanFrom(first, span, name));
}

function resultType(p: Parsing, { type, rhs, procedure }: DefParts, span: Span): S.TypeTree | null {
  if (type !== null) return checkNoWildcard(p, type);
  if (rhs !== null) return null;
  if (procedure === null && !p.dialect.acceptsScala2) return missingType(p, span);
  if (procedure === null) p.retired(PROCEDURE, span.atEnd());
  const end = span.atEnd();
  return new S.TypeSelect(new S.Select(new S.Ident('_root_', false, end), 'scala', end), 'Unit', end);
}

function constructorBody(p: Parsing, { name, clauses, type, rhs, procedure }: DefParts, span: Span): S.Expr {
  const leading = clauses.at(0);
  if (leading?.kind !== S.Kind.TermClause || leading.style !== 'plain')
    p.report(messages.constructorNeedsParams(p.spanOf(name)));
  if (type !== null) p.report(messages.constructorWithResult(type.span));
  const body = rhs ?? procedure;
  if (body === null) {
    p.report(messages.constructorWithoutBody(span.atEnd()));
    return new S.Erroneous(span.atEnd());
  }
  const first = body.kind === S.Kind.Block ? (body.stats.at(0) ?? body.result ?? body) : body;
  if (first.kind === S.Kind.Erroneous || isSelfCall(first)) return body;
  p.report(messages.constructorWithoutSelfCall(first.span));
  return new S.Erroneous(body.span);
}

function isSelfCall(stat: S.Stat): boolean {
  if (stat.kind !== S.Kind.Apply) return false;
  return stat.fun.kind === S.Kind.This ? stat.fun.qualifier === null : isSelfCall(stat.fun);
}

export function typeDef(p: Parsing, parts: BoundedParts & { readonly rhs: S.TypeTree | null }, span: Span): Unmodified {
  const { name, params, bounds } = parts;
  const [lower, upper, rhs] = [parts.lower, parts.upper, parts.rhs].map((type) => type && checkNoWildcard(p, type));
  return (modifiers, first) => {
    const hasBounds = lower !== null || (upper !== null && !isMatchType(rhs));
    if (rhs !== null && hasBounds && !modifiers.has(S.Mod.Opaque))
      p.report(messages.aliasWithBounds(joined(span, rhs.span)));
    return new S.TypeDef(
      modifiers,
      p.text(name),
      params ?? [],
      lower,
      upper,
      bounds,
      rhs,
      p.spanFrom(first, span, name),
    );
  };
}

function isMatchType(type: S.TypeTree | null): boolean {
  return type?.kind === S.Kind.TypeLambda ? isMatchType(type.body) : type?.kind === S.Kind.MatchType;
}
