/** The classes of characters in the lexical syntax. All take code points. */

export enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Dollar = 36,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Comma = 44,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  Less = 60,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backquote = 96,
  LowerA = 97,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
  Delete = 127,
}

const ASCII_OPERATORS = new Uint8Array(128);
for (const character of '!#%&*+-/:<=>?@\\^|~') ASCII_OPERATORS[character.charCodeAt(0)] = 1;

const matches = (pattern: RegExp, code: number): boolean => code > 0 && pattern.test(String.fromCodePoint(code));

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;

export function isLetter(code: number): boolean {
  if (code > Char.Delete) return matches(/[\p{L}\p{Nl}]/u, code);
  const lower = code | 32;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || code === Char.Underscore || code === Char.Dollar;
}

export function isNamePart(code: number): boolean {
  if (code > Char.Delete) return matches(/[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]/u, code);
  return isLetter(code) || isDigit(code);
}

export function isOperatorPart(code: number): boolean {
  return code > Char.Delete ? matches(/[\p{Sm}\p{So}]/u, code) : ASCII_OPERATORS[code] === 1;
}

export function isWhitespace(code: number): boolean {
  return code === Char.Space || (code >= Char.Tab && code <= Char.Return);
}

/** The code point at an offset, or -1 past the end. */
export const codeAt = (text: string, offset: number): number => text.codePointAt(offset) ?? -1;

export const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);

/** Whether a pattern of this name binds a variable. */
export function isVariableName(name: string): boolean {
  const first = codeAt(name, 0);
  if (first > Char.Delete) return matches(/\p{Lowercase}/u, first) && isLetter(first) && !matches(/\p{Nl}/u, first);
  return (first >= Char.LowerA && first <= Char.LowerZ) || first === Char.Underscore;
}
