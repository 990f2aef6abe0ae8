import { SPELLINGS, Token } from './token-kinds';

/** A set of token kinds: 1 at each member. */
export type TokenSet = Readonly<Uint8Array>;

export function tokenSet(...members: readonly Token[]): TokenSet {
  const set = new Uint8Array(Token.ADefinition + 1);
  for (const member of members) set[member] = 1;
  return set;
}

function range(first: Token, last: Token): Token[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

const NAMES = range(Token.Name, Token.Question);
const LITERALS = [
  Token.Number,
  Token.Char,
  Token.String,
  Token.True,
  Token.False,
  Token.Null,
  Token.Symbol,
  Token.Unsupported,
];
const ATOMS = [...NAMES, ...LITERALS, Token.This, Token.Super, Token.Underscore];
const EXPRESSION_STARTS = [
  ...ATOMS,
  ...[Token.Interpolator, Token.OpenParen, Token.OpenBrace, Token.OpenBracket, Token.New],
  ...[Token.If, Token.While, Token.For, Token.Try, Token.Throw, Token.Return],
];
const DEFINITION_STARTS = [
  ...[Token.Abstract, Token.Final, Token.Sealed, Token.Implicit, Token.Lazy, Token.Override],
  ...[Token.Private, Token.Protected, Token.CaseModifier, Token.SoftModifier],
  ...[Token.Val, Token.Var, Token.Def, Token.Type, Token.Given, Token.Class, Token.Trait, Token.Object, Token.Enum],
];
const STATEMENT_KEYWORDS = [...DEFINITION_STARTS, Token.Import, Token.Export, Token.Package, Token.Case];

export const IS_NAME = tokenSet(...NAMES);
export const STARTS_EXPRESSION = tokenSet(...EXPRESSION_STARTS);
export const STARTS_DEFINITION = tokenSet(...DEFINITION_STARTS);
export const IS_STATEMENT_KEYWORD = tokenSet(...STATEMENT_KEYWORDS, Token.EndMarker);
export const STARTS_STATEMENT = tokenSet(
  ...EXPRESSION_STARTS,
  ...STATEMENT_KEYWORDS,
  Token.At,
  Token.Extension,
  Token.EndMarker,
);
export const ENDS_STATEMENT = tokenSet(
  ...ATOMS,
  ...[Token.StringEnd, Token.Type, Token.Given, Token.Return, Token.EndMarker],
  ...[Token.CloseParen, Token.CloseBracket, Token.CloseBrace, Token.Outdent],
);
export const IS_OPENING = tokenSet(Token.OpenParen, Token.OpenBracket, Token.OpenBrace);
export const IS_CLOSING = tokenSet(Token.CloseParen, Token.CloseBracket, Token.CloseBrace);
export const IS_SEPARATOR = tokenSet(Token.Newline, Token.BlankLine, Token.Semicolon);

/** The words and operators that the scanner gives a kind of their own. */
export const RESERVED: ReadonlyMap<string, Token> = new Map([
  ...[...range(Token.As, Token.Question), ...range(Token.True, Token.Null), ...range(Token.Abstract, Token.At)].map(
    (kind): [string, Token] => [SPELLINGS[kind], kind],
  ),
  ['⇒', Token.Arrow],
  ['←', Token.LeftArrow],
]);

/** Each closing bracket follows its opening one in the list of kinds. */
export const closingOf = (opening: Token): Token => opening + 1;
