/** Scans what stands between delimiters: strings, characters, backquoted names, and what only looks like them. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../source/span';
import { Char, codeAt, isLetter, isNamePart, isOperatorPart, widthOf } from './characters';
import { unescape } from './escapes';
import * as messages from './messages';
import type { Scanner } from './scanner';
import { Token } from './token-kinds';
import { ENDS_STATEMENT } from './token-sets';
import { MID_LINE } from './tokens';

const NUMBER =
  /0[xX][\da-fA-F_]*[lL]?|0[bB][\d_]*[lL]?|\d[\d_]*[lL]|(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?[fFdD]?/y;
const CHARACTER = /'(?:\\u+[\da-fA-F]{4}|\\[0-7]{1,3}|\\.|[^\\\r\n])'/uy;
const CURLY_QUOTED = /[“”„][^“”"\n]*[“”"]|[‘’][^‘’'\n]*[‘’']/y;
const XML_TAG = /<!--[^]*?-->|<(\/?)[^<>]*?(\/?)>/g;
/** A file saved with CRLF gives the same strings as one saved with LF. */
const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n');

export function scanBackquoted(scanner: Scanner): void {
  const start = scanner.at;
  const name = scanDelimited(scanner, Char.Backquote, messages.unclosedBackquote);
  if (name === '' || name === '_') scanner.report(messages.illegalBackquoted, start);
  if (name === '<init>' || name === '<clinit>') scanner.report(messages.reservedOnJvm, start);
  scanner.add(Token.Backquoted, start, scanner.word(name).text);
}

/** The value of what stands between two delimiters on one line. */
function scanDelimited(scanner: Scanner, delimiter: Char, unclosed: (span: Span) => Diagnostic): string {
  const { text } = scanner;
  const start = scanner.at + 1;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === delimiter || code === Char.LineFeed) break;
    if (code === Char.Backslash && text.charCodeAt(end + 1) !== Char.LineFeed) end++;
  }
  const isClosed = text.charCodeAt(end) === delimiter;
  scanner.at = Math.min(isClosed ? end + 1 : end, text.length);
  if (!isClosed) scanner.report(unclosed, start - 1);
  return unescaped(scanner, start, end);
}

function unescaped(scanner: Scanner, start: number, end: number): string {
  return unescape(scanner.text.slice(start, end), (escape, offset) =>
    scanner.report(messages.invalidEscape, start + offset, start + offset + escape.length),
  );
}

export function scanNumber(scanner: Scanner): void {
  const start = scanner.at;
  scanner.matchHere(NUMBER);
  scanner.add(Token.Number, start, scanner.text.slice(start, scanner.at));
}

export function scanString(scanner: Scanner): void {
  const { text } = scanner;
  const start = scanner.at;
  if (!text.startsWith('"""', start)) {
    scanner.add(Token.String, start, scanDelimited(scanner, Char.DoubleQuote, messages.unclosedString));
    return;
  }
  let end = text.indexOf('"""', start + 3);
  if (end < 0) {
    scanner.report(messages.unclosedString, start, start + 3);
    end = text.length;
  }
  while (text.charCodeAt(end + 3) === Char.DoubleQuote) end++;
  scanner.at = Math.min(end + 3, text.length);
  scanner.add(Token.String, start, withLineFeeds(text.slice(start + 3, end)));
}

export function scanQuote(scanner: Scanner): void {
  const start = scanner.at;
  if (scanner.matchHere(CHARACTER)) {
    const value = unescaped(scanner, start + 1, scanner.at - 1);
    if (value.length > 1 && !value.startsWith('\\')) scanner.report(messages.wideCharacter, start);
    scanner.add(Token.Char, start, value);
    return;
  }
  const next = codeAt(scanner.text, ++scanner.at);
  if (next === Char.OpenBrace || next === Char.OpenBracket) return scanner.addUnsupported(messages.quote, start);
  if (scanner.matchHere(/[^'\s]*'/y)) return scanner.addUnsupported(messages.malformedCharacter, start);
  if (!isLetter(next) && !isOperatorPart(next)) return scanner.addUnsupported(messages.malformedCharacter, start);
  if (!scanner.matchHere(/[\p{L}\p{N}_$]+/uy)) scanner.skipOperatorParts();
  scanner.add(Token.Symbol, start, scanner.text.slice(start + 1, scanner.at));
}

export function scanInterpolation(scanner: Scanner, interpolator: string, start: number): void {
  scanner.add(Token.Interpolator, start, interpolator);
  const quotes = scanner.text.startsWith('"""', scanner.at) ? '"""' : '"';
  scanner.at += quotes.length;
  scanStringParts(scanner, quotes);
}

/** Scans up to the end of an interpolated string, or to a `${`, after whose `}` it is called again. */
export function scanStringParts(scanner: Scanner, quotes: string): void {
  for (;;) {
    const start = scanner.at;
    const part = scanStringPart(scanner, quotes);
    if (scanner.text.charCodeAt(scanner.at) !== Char.Dollar) {
      if (scanner.text.startsWith(quotes, scanner.at)) scanner.at += quotes.length;
      else scanner.report(messages.unclosedString, start);
      scanner.add(Token.StringEnd, start, part);
      return;
    }
    scanner.add(Token.StringPart, start, part);
    if (scanner.text.charCodeAt(++scanner.at) === Char.OpenBrace) return scanner.openBracket(Token.OpenBrace, quotes);
    scanInterpolatedName(scanner);
  }
}

function scanStringPart(scanner: Scanner, quotes: string): string {
  const { text } = scanner;
  const start = scanner.at;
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
  scanner.at = at;
  return withLineFeeds(text.slice(start, at).replace(/\$([$"])/g, '$1'));
}

function scanInterpolatedName(scanner: Scanner): void {
  const { text } = scanner;
  const start = scanner.at;
  let code = codeAt(text, start);
  if (!isLetter(code)) return scanner.addUnsupported(messages.strayDollar, start - 1);
  for (; isNamePart(code) && code !== Char.Dollar; code = codeAt(text, scanner.at)) scanner.at += widthOf(code);
  const word = scanner.word(text.slice(start, scanner.at));
  scanner.add(word.reserved ?? Token.Name, start, word.text);
}

export function startsXml(scanner: Scanner): boolean {
  const { text, at, tokens } = scanner;
  if (!/[\p{L}_]|!--/uy.test(text.slice(at + 1, at + 4)) || !/[\s({>]/.test(text[at - 1] ?? ' ')) return false;
  return scanner.lineStart !== MID_LINE || ENDS_STATEMENT[tokens.kinds[tokens.count - 1]] === 0;
}

/** Skips one element, so that its text gives no further errors. */
export function skipXml(scanner: Scanner): void {
  const start = scanner.at++;
  let depth = 0;
  for (const tag of scanner.text.slice(start).matchAll(XML_TAG)) {
    if (tag[1] === '/') depth--;
    else if (tag[2] === '') depth++;
    if (depth > 0) continue;
    scanner.at = start + tag.index + tag[0].length;
    break;
  }
  scanner.addUnsupported(messages.xml, start);
}

export function skipIllegal(scanner: Scanner, code: number): void {
  const start = scanner.at;
  const message = (span: Span): Diagnostic => messages.illegalCharacter(span, code);
  if (scanner.matchHere(CURLY_QUOTED)) return scanner.addUnsupported(message, start);
  scanner.at += widthOf(code);
  scanner.report(message, start);
}
