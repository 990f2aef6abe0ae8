import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Span } from '../../source/span';
import type { ParseState } from '../parse-state';
import { Brackets } from './brackets';
import { Char, codeAt, isDigit, isLetter, isNamePart, isOperatorPart, isWhitespace, widthOf } from './characters';
import { unescape } from './escapes';
import * as messages from './messages';
import { Token } from './token-kinds';
import { closingOf, ENDS_STATEMENT, RESERVED } from './token-sets';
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
const NUMBER =
  /0[xX][\da-fA-F_]*[lL]?|0[bB][\d_]*[lL]?|\d[\d_]*[lL]|(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?[fFdD]?/y;
const CHARACTER = /'(?:\\u+[\da-fA-F]{4}|\\[0-7]{1,3}|\\.|[^\\\r\n])'/uy;
const CURLY_QUOTED = /[“”„][^“”"\n]*[“”"]|[‘’][^‘’'\n]*[‘’']/y;
const XML_TAG = /<!--[^]*?-->|<(\/?)[^<>]*?(\/?)>/g;

interface Word {
  readonly text: string;
  readonly reserved: Token | null;
}

class Scanner {
  private readonly text: string;
  private readonly tokens: ScannedTokens;
  /** Gives each name one string, and each reserved word its kind. */
  private readonly words = new Map<string, Word>();
  private at = 0;
  /** Where the line of the coming token starts, or MID_LINE if a token has been seen on it. */
  private lineStart = 0;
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

  private add(kind: Token, start: number, text: string): number {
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

  private report(message: (span: Span) => Diagnostic, start: number, end = this.at): void {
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
        return isDigit(this.text.charCodeAt(this.at + 1)) ? this.scanNumber() : this.punctuation(Token.Dot);
      case Char.DoubleQuote:
        return this.scanString();
      case Char.Quote:
        return this.scanQuote();
      case Char.Backquote:
        return this.scanBackquoted();
      default:
        if (isLetter(code)) return this.scanName();
        if (isDigit(code)) return this.scanNumber();
        if (code === Char.Less && this.startsXml()) return this.skipXml();
        return isOperatorPart(code) ? this.scanOperator() : this.skipIllegal(code);
    }
  }

  private punctuation(kind: Token): void {
    this.add(kind, this.at++, '');
  }

  private openBracket(kind: Token, quotes: string | null): void {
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
    if (partner.quotes !== null) this.scanStringParts(partner.quotes);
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
    if (next === Char.DoubleQuote && kind <= Token.Inline) this.scanInterpolation(name, start);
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

  private skipOperatorParts(): void {
    for (let code = codeAt(this.text, this.at); isOperatorPart(code); code = codeAt(this.text, this.at)) {
      if (code === Char.Slash && this.startsComment(this.at)) return;
      this.at += widthOf(code);
    }
  }

  private word(text: string): Word {
    let word = this.words.get(text);
    if (word === undefined) this.words.set(text, (word = { text, reserved: RESERVED.get(text) ?? null }));
    return word;
  }

  private scanBackquoted(): void {
    const start = this.at;
    const name = this.scanDelimited(Char.Backquote, messages.unclosedBackquote);
    if (name === '' || name === '_') this.report(messages.illegalBackquoted, start);
    if (name === '<init>' || name === '<clinit>') this.report(messages.reservedOnJvm, start);
    this.add(Token.Backquoted, start, this.word(name).text);
  }

  /** The value of what stands between two delimiters on one line. */
  private scanDelimited(delimiter: Char, unclosed: (span: Span) => Diagnostic): string {
    const { text } = this;
    const start = this.at + 1;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === delimiter || code === Char.LineFeed) break;
      if (code === Char.Backslash && text.charCodeAt(end + 1) !== Char.LineFeed) end++;
    }
    const isClosed = text.charCodeAt(end) === delimiter;
    this.at = Math.min(isClosed ? end + 1 : end, text.length);
    if (!isClosed) this.report(unclosed, start - 1);
    return this.unescaped(start, end);
  }

  private unescaped(start: number, end: number): string {
    return unescape(this.text.slice(start, end), (escape, offset) =>
      this.report(messages.invalidEscape, start + offset, start + offset + escape.length),
    );
  }

  private matchHere(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private scanNumber(): void {
    const start = this.at;
    this.matchHere(NUMBER);
    this.add(Token.Number, start, this.text.slice(start, this.at));
  }

  private scanString(): void {
    const { text } = this;
    const start = this.at;
    if (!text.startsWith('"""', start)) {
      this.add(Token.String, start, this.scanDelimited(Char.DoubleQuote, messages.unclosedString));
      return;
    }
    let end = text.indexOf('"""', start + 3);
    if (end < 0) {
      this.report(messages.unclosedString, start, start + 3);
      end = text.length;
    }
    while (text.charCodeAt(end + 3) === Char.DoubleQuote) end++;
    this.at = Math.min(end + 3, text.length);
    this.add(Token.String, start, withLineFeeds(text.slice(start + 3, end)));
  }

  private scanQuote(): void {
    const start = this.at;
    if (this.matchHere(CHARACTER)) {
      const value = this.unescaped(start + 1, this.at - 1);
      if (value.length > 1 && !value.startsWith('\\')) this.report(messages.wideCharacter, start);
      this.add(Token.Char, start, value);
      return;
    }
    const next = codeAt(this.text, ++this.at);
    if (next === Char.OpenBrace || next === Char.OpenBracket) return this.addUnsupported(messages.quote, start);
    if (this.matchHere(/[^'\s]*'/y)) return this.addUnsupported(messages.malformedCharacter, start);
    if (!isLetter(next) && !isOperatorPart(next)) return this.addUnsupported(messages.malformedCharacter, start);
    if (!this.matchHere(/[\p{L}\p{N}_$]+/uy)) this.skipOperatorParts();
    this.add(Token.Symbol, start, this.text.slice(start + 1, this.at));
  }

  private addUnsupported(message: (span: Span) => Diagnostic, start: number): void {
    this.report(message, start);
    this.add(Token.Unsupported, start, '');
  }

  private scanInterpolation(interpolator: string, start: number): void {
    this.add(Token.Interpolator, start, interpolator);
    const quotes = this.text.startsWith('"""', this.at) ? '"""' : '"';
    this.at += quotes.length;
    this.scanStringParts(quotes);
  }

  /** Scans up to the end of an interpolated string, or to a `${`, after whose `}` it is called again. */
  private scanStringParts(quotes: string): void {
    for (;;) {
      const start = this.at;
      const part = this.scanStringPart(quotes);
      if (this.text.charCodeAt(this.at) !== Char.Dollar) {
        if (this.text.startsWith(quotes, this.at)) this.at += quotes.length;
        else this.report(messages.unclosedString, start);
        this.add(Token.StringEnd, start, part);
        return;
      }
      this.add(Token.StringPart, start, part);
      if (this.text.charCodeAt(++this.at) === Char.OpenBrace) return this.openBracket(Token.OpenBrace, quotes);
      this.scanInterpolatedName();
    }
  }

  private scanStringPart(quotes: string): string {
    const { text } = this;
    const start = this.at;
    const isMultiLine = quotes.length > 1;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const next = text.charCodeAt(at + 1);
      if (code === Char.Dollar) {
        if (next !== Char.Dollar && next !== Char.DoubleQuote) break;
        at++;
      } else if (isMultiLine) {
        if (code === Char.DoubleQuote && text.startsWith(quotes, at) && text[at + 3] !== '"') break;
      } else if (code === Char.DoubleQuote || code === Char.LineFeed) {
        break;
      } else if (code === Char.Backslash && (next === Char.DoubleQuote || next === Char.Backslash)) {
        at++;
      }
    }
    this.at = at;
    return withLineFeeds(text.slice(start, at).replace(/\$([$"])/g, '$1'));
  }

  private scanInterpolatedName(): void {
    const { text } = this;
    const start = this.at;
    let code = codeAt(text, start);
    if (!isLetter(code)) return this.addUnsupported(messages.strayDollar, start - 1);
    for (; isNamePart(code) && code !== Char.Dollar; code = codeAt(text, this.at)) this.at += widthOf(code);
    const word = this.word(text.slice(start, this.at));
    this.add(word.reserved ?? Token.Name, start, word.text);
  }

  private startsXml(): boolean {
    const { text, at, tokens } = this;
    if (!/[\p{L}_]|!--/uy.test(text.slice(at + 1, at + 4)) || !/[\s({>]/.test(text[at - 1] ?? ' ')) return false;
    return this.lineStart !== MID_LINE || ENDS_STATEMENT[tokens.kinds[tokens.count - 1]] === 0;
  }

  /** Skips one element, so that its text gives no further errors. */
  private skipXml(): void {
    const start = this.at++;
    let depth = 0;
    for (const tag of this.text.slice(start).matchAll(XML_TAG)) {
      if (tag[1] === '/') depth--;
      else if (tag[2] === '') depth++;
      if (depth > 0) continue;
      this.at = start + tag.index + tag[0].length;
      break;
    }
    this.addUnsupported(messages.xml, start);
  }

  private skipIllegal(code: number): void {
    const start = this.at;
    const message = (span: Span): Diagnostic => messages.illegalCharacter(span, code);
    if (this.matchHere(CURLY_QUOTED)) return this.addUnsupported(message, start);
    this.at += widthOf(code);
    this.report(message, start);
  }
}

/** A file saved with CRLF gives the same strings as one saved with LF. */
const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n');
