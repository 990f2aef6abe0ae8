import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Span } from '../../source/span';
import type { ParseState } from '../parse-state';
import { Brackets } from './brackets';
import { Char, codeAt, isDigit, isLetter, isNamePart, isOperatorPart, isWhitespace, widthOf } from './characters';
import {
  scanBackquoted,
  scanInterpolation,
  scanNumber,
  scanQuote,
  scanString,
  scanStringParts,
  skipIllegal,
  skipXml,
  startsXml,
} from './literals';
import * as messages from './messages';
import { Token } from './token-kinds';
import { closingOf, RESERVED } from './token-sets';
import { MID_LINE, ScannedTokens, TAB_WIDTH } from './tokens';

/** Turns text into tokens. Brackets come out balanced: a missing one is reported and supplied, a stray one dropped. */
export function scan(state: ParseState): ScannedTokens {
  const brackets = new Brackets(state, new Set());
  const tokens = new Scanner(state, brackets).scanAll();
  if (brackets.unclosedParens.size === 0) return tokens;
  // Knowing which are never closed, a second scan ends each where the indentation says, and saves what follows.
  state.unclosedBrackets.length = 0;
  return new Scanner(state, new Brackets(state, brackets.unclosedParens)).scanAll();
}

const ASCII_NAME_PARTS = /[\w$]*/y;
const SPACES = / */y;

interface Word {
  readonly text: string;
  readonly reserved: Token | null;
}

export class Scanner {
  readonly text: string;
  readonly tokens: ScannedTokens;
  /** Gives each name one string, and each reserved word its kind. */
  private readonly words = new Map<string, Word>();
  at = 0;
  /** Where the line of the coming token starts, or MID_LINE if a token has been seen on it. */
  lineStart = 0;
  private lineWidth = 0;
  private sawBlankLine = false;

  constructor(
    private readonly state: ParseState,
    private readonly brackets: Brackets,
  ) {
    this.text = state.source.text;
    this.tokens = new ScannedTokens(16 + (this.text.length >> 2));
  }

  scanAll(): ScannedTokens {
    if (this.text.startsWith('#!')) this.skipLine();
    for (this.skipBlanks(); this.at < this.text.length; this.skipBlanks()) {
      if (this.lineStart !== MID_LINE) this.startLine();
      this.scanToken();
    }
    while (this.brackets.open.length > 0) this.supplyClosing();
    this.lineStart = this.at;
    this.lineWidth = 0;
    this.add(Token.EndOfFile, this.at, '');
    return this.tokens.trim();
  }

  add(kind: Token, start: number, text: string): number {
    const { tokens } = this;
    const index = tokens.add(kind, start, this.at, text);
    if (this.lineStart === MID_LINE) {
      tokens.indents[index] = MID_LINE;
      return index;
    }
    tokens.indents[index] = this.lineWidth;
    if (this.sawBlankLine) tokens.afterBlankLine.add(index);
    this.lineStart = MID_LINE;
    this.sawBlankLine = false;
    return index;
  }

  private startLine(): void {
    if (this.at - this.lineStart !== this.lineWidth || this.text.charCodeAt(this.at - 1) !== Char.Space)
      this.lineWidth = this.indentation();
    while (this.brackets.endsBefore(this.lineWidth)) this.supplyClosing();
  }

  private indentation(): number {
    let width = 0;
    for (let at = this.lineStart; at < this.at; at++) {
      const code = this.text.charCodeAt(at);
      if (code === Char.Space) width++;
      else if (code === Char.Tab) width += TAB_WIDTH;
      else break;
    }
    return width;
  }

  report(message: (span: Span) => Diagnostic, start: number, end = this.at): void {
    this.state.report(message(new Span(this.state.source, start, end)));
  }

  private skipBlanks(): void {
    const { text } = this;
    let isLineEmpty = false;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === Char.LineFeed) {
        if (isLineEmpty) this.sawBlankLine = true;
        isLineEmpty = true;
        SPACES.lastIndex = this.lineStart = this.at + 1;
        SPACES.test(text);
        this.at = SPACES.lastIndex;
        this.lineWidth = this.at - this.lineStart;
      } else if (code === Char.Space || (code < Char.Space && isWhitespace(code))) {
        this.at++;
      } else if (code === Char.Slash && this.startsComment(this.at)) {
        isLineEmpty = false;
        if (text.charCodeAt(this.at + 1) === Char.Slash) this.skipLine();
        else this.skipBlockComment();
      } else {
        return;
      }
    }
  }

  private startsComment(at: number): boolean {
    const next = this.text.charCodeAt(at + 1);
    return next === Char.Slash || next === Char.Star;
  }

  private skipLine(): void {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  private skipBlockComment(): void {
    const start = this.at;
    const delimiters = /\/\*|\*\//g;
    delimiters.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const found = delimiters.exec(this.text);
      if (found === null) {
        this.at = this.text.length;
        return this.report(messages.unclosedComment, start, start + 2);
      }
      depth += found[0] === '/*' ? 1 : -1;
    }
    this.at = delimiters.lastIndex;
    const lastBreak = this.text.slice(start, this.at).lastIndexOf('\n');
    if (lastBreak >= 0) this.lineStart = start + lastBreak + 1;
  }

  private scanToken(): void {
    const code = this.text.codePointAt(this.at) ?? -1;
    if (code >= Char.LowerA && code <= Char.LowerZ) return this.scanName();
    switch (code) {
      case Char.OpenParen:
        return this.openBracket(Token.OpenParen, null);
      case Char.OpenBracket:
        return this.openBracket(Token.OpenBracket, null);
      case Char.OpenBrace:
        return this.openBracket(Token.OpenBrace, null);
      case Char.CloseParen:
        return this.closeBracket(Token.OpenParen);
      case Char.CloseBracket:
        return this.closeBracket(Token.OpenBracket);
      case Char.CloseBrace:
        return this.closeBracket(Token.OpenBrace);
      case Char.Comma:
        return this.punctuation(Token.Comma);
      case Char.Semicolon:
        return this.punctuation(Token.Semicolon);
      case Char.Dot:
        return isDigit(this.text.charCodeAt(this.at + 1)) ? scanNumber(this) : this.punctuation(Token.Dot);
      case Char.DoubleQuote:
        return scanString(this);
      case Char.Quote:
        return scanQuote(this);
      case Char.Backquote:
        return scanBackquoted(this);
      default:
        if (isLetter(code)) return this.scanName();
        if (isDigit(code)) return scanNumber(this);
        if (code === Char.Less && startsXml(this)) return skipXml(this);
        return isOperatorPart(code) ? this.scanOperator() : skipIllegal(this, code);
    }
  }

  private punctuation(kind: Token): void {
    this.add(kind, this.at++, '');
  }

  openBracket(kind: Token, quotes: string | null): void {
    const offset = this.at++;
    this.brackets.push({ kind, index: this.add(kind, offset, ''), offset, lineWidth: this.lineWidth, quotes });
  }

  private closeBracket(opening: Token): void {
    const { brackets } = this;
    const partner = brackets.partnerFor(opening);
    if (partner === null) return this.report(messages.strayBracket, this.at++);
    while (brackets.open.at(-1) !== partner) this.supplyClosing();
    brackets.open.pop();
    this.tokens.pair(partner.index, this.add(closingOf(opening), this.at++, ''));
    if (partner.quotes !== null) scanStringParts(this, partner.quotes);
  }

  /** The missing bracket joins the line before, and leaves the start of this line to the next token. */
  private supplyClosing(): void {
    const { tokens, lineStart, sawBlankLine } = this;
    const { kind, index } = this.brackets.abandon(this.at);
    this.lineStart = MID_LINE;
    tokens.pair(index, this.add(closingOf(kind), this.at, ''));
    this.lineStart = lineStart;
    this.sawBlankLine = sawBlankLine;
  }

  private scanName(): void {
    const { text } = this;
    const start = (ASCII_NAME_PARTS.lastIndex = this.at);
    ASCII_NAME_PARTS.test(text);
    let at = ASCII_NAME_PARTS.lastIndex;
    if (text.charCodeAt(at) > Char.Delete) {
      for (let code = codeAt(text, at); isNamePart(code); code = codeAt(text, at)) at += widthOf(code);
    }
    this.at = at;
    if (text.charCodeAt(at - 1) === Char.Underscore && at - start > 1) this.skipOperatorParts();
    const { text: name, reserved } = this.word(text.slice(start, this.at));
    const next = text.charCodeAt(this.at);
    const kind = reserved ?? Token.Name;
    if (next === Char.DoubleQuote && kind <= Token.Inline) scanInterpolation(this, name, start);
    else if (next === Char.OpenBrace && name === '$') this.addUnsupported(messages.splice, start);
    else this.add(kind, start, name);
  }

  private scanOperator(): void {
    const start = this.at;
    this.skipOperatorParts();
    const { text: name, reserved } = this.word(this.text.slice(start, this.at));
    if (name === '⇒' || name === '←') this.report(messages.unicodeArrow, start);
    this.add(reserved ?? Token.Operator, start, name);
  }

  skipOperatorParts(): void {
    for (let code = codeAt(this.text, this.at); isOperatorPart(code); code = codeAt(this.text, this.at)) {
      if (code === Char.Slash && this.startsComment(this.at)) return;
      this.at += widthOf(code);
    }
  }

  word(text: string): Word {
    let word = this.words.get(text);
    if (word === undefined) this.words.set(text, (word = { text, reserved: RESERVED.get(text) ?? null }));
    return word;
  }

  matchHere(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  addUnsupported(message: (span: Span) => Diagnostic, start: number): void {
    this.report(message, start);
    this.add(Token.Unsupported, start, '');
  }
}
