import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { SYMBOL_LITERAL } from '../retired-syntax';
import * as S from '../trees';
import type { Parsing } from './parsing';

const WELL_FORMED = /^(?:0x_*[\da-f]+(?:_+[\da-f]+)*l?|0b_*[01]+(?:_+[01]+)*l?|(?!0[xb])(?:\d_*(?=\d)|[^_])*)$/;

export function literal(p: Parsing, index: number): S.Literal {
  return new S.Literal(literalValue(p.kind(index), p.text(index)), p.spanOf(index));
}

function literalValue(kind: Token, text: string): S.LiteralValue {
  if (kind === Token.String) return { tag: 'string', value: text };
  if (kind === Token.Char) return { tag: 'char', value: text.charCodeAt(0) };
  return kind === Token.Null ? S.NULL_VALUE : { tag: 'boolean', value: kind === Token.True };
}

/** `first` is the number, or the minus sign before it. */
export function number(p: Parsing, first: number, span: Span): S.Literal | S.Erroneous {
  const isNegative = p.kind(first) === Token.Minus;
  const written = p.text(isNegative ? first + 1 : first).toLowerCase();
  if (/^[1-9]\d{0,8}$|^0$/.test(written)) {
    return new S.Literal({ tag: 'int', value: isNegative ? 0 - Number(written) : Number(written) }, span);
  }
  if (!WELL_FORMED.test(written)) {
    p.report(messages.malformedNumber(span));
    return new S.Erroneous(span);
  }
  const digits = written.replaceAll('_', '');
  const isWhole = digits.startsWith('0x') || !/[.efd]/.test(digits);
  return new S.Literal((isWhole ? wholeNumber : floatingNumber)(p, digits, isNegative, span), span);
}

/** A hexadecimal or binary number may use the sign bit. */
function wholeNumber(p: Parsing, digits: string, isNegative: boolean, span: Span): S.LiteralValue {
  const isLong = digits.endsWith('l');
  const bits = isLong ? 64 : 32;
  const magnitude = BigInt(isLong ? digits.slice(0, -1) : digits);
  const limit = /^0[xb]/.test(digits) ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + (isNegative ? 1n : 0n);
  if (magnitude >= limit) p.report(messages.numberTooLarge(isLong ? 'a Long' : 'an Int', span));
  const value = BigInt.asIntN(bits, isNegative ? -magnitude : magnitude);
  return isLong ? { tag: 'long', value } : { tag: 'int', value: Number(value) };
}

function floatingNumber(p: Parsing, written: string, isNegative: boolean, span: Span): S.LiteralValue {
  const isFloat = written.endsWith('f');
  const digits = (isNegative ? '-' : '') + written.replace(/[fd]$/, '');
  const value = isFloat ? parseFloat32(digits) : Number(digits);
  const type = isFloat ? 'a Float' : 'a Double';
  if (!Number.isFinite(value)) p.report(messages.numberTooLarge(type, span));
  else if (value === 0 && /^[^e]*[1-9]/.test(digits)) p.report(messages.numberTooSmall(type, span));
  return isFloat ? { tag: 'float', value } : { tag: 'double', value, digits: written.endsWith('d') ? null : digits };
}

/** The nearest Float. Rounding to a Double first goes wrong when that lands exactly between two Floats. */
function parseFloat32(digits: string): number {
  const double = Number(digits);
  const rounded = Math.fround(double);
  const other = 2 * double - rounded;
  if (rounded === double || !Number.isFinite(other) || Math.fround(other) !== other) return rounded;
  const [, whole, fraction = '', exponent = '0'] = /^-?(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(digits) ?? [];
  // Scaled by 2^150, each midpoint between two Floats is a whole number.
  const power = Number(exponent) - fraction.length;
  const exact = (BigInt(whole + fraction) << 150n) * 10n ** BigInt(Math.max(power, 0));
  const midpoint = BigInt(Math.abs(double) * 2 ** 150) * 10n ** BigInt(Math.max(-power, 0));
  if (exact === midpoint) return rounded;
  return exact > midpoint === Math.abs(other) > Math.abs(rounded) ? other : rounded;
}

/** `'name` is `scala.Symbol("name")`. */
export function symbolLiteral(p: Parsing, index: number): S.Expr {
  const span = p.spanOf(index);
  if (!p.dialect.has('deprecated.symbolLiterals', span)) p.retired(SYMBOL_LITERAL, span);
  const scala = new S.Select(new S.Ident('_root_', false, span), 'scala', span);
  const name = new S.Literal({ tag: 'string', value: p.text(index) }, span);
  return new S.Apply(new S.Select(scala, 'Symbol', span), [name], false, span);
}

export function interpolation(p: Parsing, first: number, args: readonly S.Expr[], span: Span): S.Interpolation {
  return new S.Interpolation(p.text(first), stringParts(p, first), args, span);
}

export function interpolationPattern(p: Parsing, first: number, args: readonly S.Pattern[], span: Span): S.Pattern {
  return new S.InterpolationPattern(p.text(first), stringParts(p, first), args, span);
}

/** After each part but the last stands one name, or one block. */
function stringParts(p: Parsing, interpolator: number): S.StringPart[] {
  const parts: S.StringPart[] = [];
  for (let at = interpolator + 1; ; at = p.tokens.after(at + 1)) {
    parts.push({ text: p.text(at), span: p.spanOf(at) });
    if (p.kind(at) !== Token.StringPart) return parts;
  }
}
