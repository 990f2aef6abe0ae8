import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Span } from '../../source/span';
import { Dialect } from '../dialect';
import { isArrow } from '../lexer/lookahead';
import { Token } from '../lexer/token-kinds';
import { IS_CLOSING, IS_NAME, IS_SEPARATOR, tokenSet } from '../lexer/token-sets';
import type { Tokens } from '../lexer/tokens';
import type { ParseState } from '../parse-state';
import { type RetiredSyntax, retiredSyntax } from '../retired-syntax';
import * as S from '../trees';
import { Placeholders } from './placeholders';

const ENDS_GIVEN_TYPE = tokenSet(Token.Equals, Token.With, Token.BlockColon, Token.OpenBrace, Token.Colon);

/** One run of the grammar over a file's tokens: what its predicates ask, and what its builders share. */
export class Parsing {
  readonly dialect: Dialect;
  readonly placeholders: Placeholders;
  /** The token at which the last syntax error was found. */
  lastFailure = -1;

  constructor(
    readonly state: ParseState,
    readonly tokens: Tokens,
    /** Whether Peggy records what it expected, which a syntax error's message needs. */
    readonly hasExpectations: boolean,
  ) {
    this.dialect = new Dialect(state.options);
    this.placeholders = new Placeholders(this);
  }

  kind(index: number): Token {
    return this.tokens.kinds[index];
  }

  text(index: number): string {
    return this.tokens.texts[index];
  }

  optionalText(index: number | null): string | null {
    return index === null ? null : this.tokens.texts[index];
  }

  /** The name of a parameter, or null for `_`. */
  nameOrNull(index: number): string | null {
    return this.kind(index) === Token.Underscore ? null : this.text(index);
  }

  /** The tokens from `first` up to, and without, `end`. */
  span(first: number, end: number, point: number): Span {
    const { starts, ends } = this.tokens;
    if (end <= first) return new Span(this.state.source, ends[first - 1] ?? 0, ends[first - 1] ?? 0);
    return new Span(this.state.source, starts[first], Math.max(ends[end - 1], starts[first]), starts[point]);
  }

  spanOf(index: number): Span {
    return new Span(this.state.source, this.tokens.starts[index], this.tokens.ends[index]);
  }

  /** From the token `first` to the end of `rest`, with its point at the token `point`. */
  spanFrom(first: number, rest: Span, point: number): Span {
    return new Span(rest.source, this.tokens.starts[first], rest.end, this.tokens.starts[point]);
  }

  report(diagnostic: Diagnostic): void {
    this.state.report(diagnostic);
  }

  retired(syntax: RetiredSyntax, span: Span): void {
    const severity = this.dialect.severityOf(syntax);
    if (severity !== null) this.report(retiredSyntax(syntax, severity, span));
  }

  /** `@nowarn` goes by its name, since it also silences what is found before any name is resolved. */
  noteSilenced(annotations: readonly S.Annotation[], span: Span): void {
    for (const { type, argumentLists } of annotations) {
      if ((type.kind !== S.Kind.TypeIdent && type.kind !== S.Kind.TypeSelect) || type.name !== 'nowarn') continue;
      const argument = argumentLists.at(0)?.args.at(0);
      const value = argument?.kind === S.Kind.NamedArg ? argument.value : argument;
      this.state.silenced.push({
        span,
        filter: value?.kind === S.Kind.Literal && value.value.tag === 'string' ? value.value.value : '',
      });
    }
  }

  /** Whether an arrow follows this token, or the group that it opens. */
  isArrowAfter(index: number): boolean {
    return isArrow(this.kind(this.tokens.after(index)));
  }

  isNegativeNumber(index: number): boolean {
    return this.kind(index) === Token.Minus && this.kind(index + 1) === Token.Number;
  }

  /** Whether the `inline` before this token belongs to a `match`, and is not a name. */
  isMatchAhead(index: number): boolean {
    if (this.kind(index) === Token.Dot || this.kind(index) === Token.Match) return false;
    return this.findInStatement(index, (kind) => kind === Token.Match || kind === Token.Comma) === Token.Match;
  }

  /** `name[T](using x: X):`, where each part may be missing. */
  isGivenSignatureAhead(index: number): boolean {
    let at = IS_NAME[this.kind(index)] === 1 ? index + 1 : index;
    for (; ; at = this.tokens.after(at)) {
      const kind = this.kind(at);
      if (kind !== Token.OpenBracket && kind !== Token.OpenParen && kind !== Token.Newline) return kind === Token.Colon;
    }
  }

  isGivenConditionAhead(index: number): boolean {
    return this.findInStatement(index, (kind) => kind === Token.Arrow || ENDS_GIVEN_TYPE[kind] === 1) === Token.Arrow;
  }

  /** The token that closes the group in which a token stands. */
  groupEnd(index: number): number {
    let end = index;
    while (!endsGroup(this.kind(end))) end = this.tokens.after(end);
    return end;
  }

  /** The first token outside any group that passes the test, or else the one that ends the statement. */
  private findInStatement(index: number, test: (kind: Token) => boolean): Token {
    let at = index;
    while (!test(this.kind(at)) && !endsStatement(this.kind(at))) at = this.tokens.after(at);
    return this.kind(at);
  }
}

export function endsGroup(kind: Token): boolean {
  return IS_CLOSING[kind] === 1 || kind === Token.Outdent || kind === Token.EndOfFile;
}

export function endsStatement(kind: Token): boolean {
  return IS_SEPARATOR[kind] === 1 || kind === Token.CaseClause || endsGroup(kind);
}

/** What the grammar has parsed of a tree, waiting for the part on its left. */
export type Suffix<Tree, Left = Tree> = (left: Left) => Tree;

/** From the start of `left` to the end of `right`, whose point it takes. */
export function joined(left: Span, right: Span): Span {
  return new Span(left.source, left.start, right.end, right.point);
}
