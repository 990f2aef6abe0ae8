// Typed patterns. A pattern's type is that of the values that it matches.
import type { Span } from '../source/span';
import type { TermSymbol, TypeSymbol } from './symbols';
import type { Expr } from './trees';
import type { Type } from './types';

export enum PatternKind {
  Wildcard,
  Bind,
  Typed,
  Value,
  Extractor,
  Rest,
  Alternative,
}

export type Pattern =
  WildcardPattern | BindPattern | TypedPattern | ValuePattern | ExtractorPattern | RestPattern | AlternativePattern;

/** `_`. */
export class WildcardPattern {
  readonly kind = PatternKind.Wildcard;
  constructor(
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `x @ pattern`. A lone `x` binds a wildcard. */
export class BindPattern {
  readonly kind = PatternKind.Bind;
  constructor(
    readonly symbol: TermSymbol,
    readonly pattern: Pattern,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/**
 * `pattern: Tested`. It also wraps an extractor that takes less than the scrutinee may be. `boundTypes` are the type
 * variables that it binds.
 */
export class TypedPattern {
  readonly kind = PatternKind.Typed;
  constructor(
    readonly pattern: Pattern,
    readonly tested: Type,
    readonly boundTypes: readonly TypeSymbol[],
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** A literal or a stable identifier, compared by `==`. */
export class ValuePattern {
  readonly kind = PatternKind.Value;
  constructor(
    readonly value: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/**
 * `X(patterns)`. `fun` is `unapply` or `unapplySeq` with its type arguments and leading using clauses; `usingArgs`
 * fill those after the scrutinee. Its type is what the extractor takes.
 */
export class ExtractorPattern {
  readonly kind = PatternKind.Extractor;
  constructor(
    readonly fun: Expr,
    readonly usingArgs: readonly Expr[],
    readonly patterns: readonly Pattern[],
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `xs*` or `_*`, last in a sequence pattern. Its type is the Seq. */
export class RestPattern {
  readonly kind = PatternKind.Rest;
  constructor(
    readonly pattern: Pattern,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `a | b`. */
export class AlternativePattern {
  readonly kind = PatternKind.Alternative;
  constructor(
    readonly alternatives: readonly Pattern[],
    readonly type: Type,
    readonly span: Span,
  ) {}
}
