/** The questions about scanned tokens that the layout answers by looking ahead. Groups in brackets are skipped whole. */
import { codeAt, isOperatorPart, isWhitespace } from './characters';
import { Token } from './token-kinds';
import {
  IS_CLOSING,
  IS_NAME,
  IS_STATEMENT_KEYWORD,
  STARTS_DEFINITION,
  STARTS_EXPRESSION,
  STARTS_STATEMENT,
  tokenSet,
} from './token-sets';
import type { ScannedTokens } from './tokens';

const SOFT_MODIFIERS: ReadonlySet<string> = new Set(['inline', 'transparent', 'opaque', 'open', 'infix', 'into']);
export const MAY_BE_KEYWORD: ReadonlySet<string> = new Set([...SOFT_MODIFIERS, 'end', 'extension']);
const END_TAGS = tokenSet(
  ...[Token.If, Token.While, Token.For, Token.Match, Token.Try, Token.New, Token.Throw],
  ...[Token.This, Token.Given, Token.Val],
);
const ENDS_CONDITION = tokenSet(
  ...[Token.If, Token.Else, Token.While, Token.Do, Token.For, Token.Yield, Token.Then],
  ...[Token.Try, Token.Catch, Token.Finally, Token.Throw, Token.Return, Token.Semicolon, Token.Comma],
);
const NOT_IN_CASE_HEAD = tokenSet(Token.LeftArrow, Token.Equals, Token.Semicolon, Token.Extends, Token.Comma);
const PREFIX_OPERATORS = tokenSet(Token.Plus, Token.Minus, Token.Bang, Token.Tilde);

const endsGroup = (kind: Token): boolean => IS_CLOSING[kind] === 1 || kind === Token.EndOfFile;

/** `case class`, `case object` */
export function isCaseModifier({ kinds }: ScannedTokens, index: number): boolean {
  return kinds[index] === Token.Case && (kinds[index + 1] === Token.Class || kinds[index + 1] === Token.Object);
}

/** Whether a `case` leads to an arrow, unlike those of enums and generators. */
export function isCaseClause(tokens: ScannedTokens, index: number): boolean {
  const { kinds } = tokens;
  for (let at = index + 1; !endsGroup(kinds[at]); at = tokens.after(at)) {
    const kind = kinds[at];
    if (kind === Token.Arrow || kind === Token.Match) return true;
    const isInPattern = kind === Token.Given || (kind === Token.Type && kinds[at - 1] === Token.Dot);
    if (NOT_IN_CASE_HEAD[kind] === 1 || (IS_STATEMENT_KEYWORD[kind] === 1 && !isInPattern)) break;
    if (kind === Token.Given && tokens.startsLine(at)) break;
  }
  return false;
}

export function isSoftModifier(tokens: ScannedTokens, index: number): boolean {
  const { kinds, texts } = tokens;
  let at = index;
  while ((kinds[at] === Token.Name || kinds[at] === Token.Inline) && SOFT_MODIFIERS.has(texts[at])) at++;
  if (at === index) return false;
  return STARTS_DEFINITION[kinds[at]] === 1 || isCaseModifier(tokens, at);
}

/** `end x`, alone on its line. */
export function isEndMarker(tokens: ScannedTokens, index: number): boolean {
  if (tokens.texts[index] !== 'end' || tokens.kinds[index] !== Token.Name || !tokens.startsLine(index)) return false;
  const tag = tokens.kinds[index + 1];
  return (IS_NAME[tag] === 1 || END_TAGS[tag] === 1) && !tokens.startsLine(index + 1) && tokens.startsLine(index + 2);
}

function isSymbolic({ kinds, texts }: ScannedTokens, index: number): boolean {
  if (kinds[index] === Token.Backquoted) return true;
  return IS_NAME[kinds[index]] === 1 && isOperatorPart(codeAt(texts[index], texts[index].length - 1));
}

/** Whether the operator that starts a line continues the expression of the line before. */
export function isLeadingInfix(tokens: ScannedTokens, index: number, text: string): boolean {
  if (!isSymbolic(tokens, index) || tokens.afterBlankLine.has(index)) return false;
  if (!isWhitespace(text.charCodeAt(tokens.ends[index]))) return false;
  const operand = index + 1;
  const kind = tokens.kinds[operand];
  if (STARTS_EXPRESSION[kind] === 0) return false;
  if (isSymbolic(tokens, operand) && kind !== Token.Backquoted && PREFIX_OPERATORS[kind] === 0) return false;
  if (!tokens.startsLine(operand)) return true;
  return !tokens.afterBlankLine.has(operand) && tokens.indents[operand] >= tokens.indents[index];
}

/** Whether the parentheses after `if` or `while` hold the whole condition, with no `then` or `do` to follow. */
export function hasParenCondition(tokens: ScannedTokens, index: number, follower: Token, text: string): boolean {
  const { kinds } = tokens;
  if (kinds[index + 1] !== Token.OpenParen) return false;
  const first = tokens.after(index + 1);
  if (kinds[first] === Token.Dot || kinds[first] === Token.Match) return false;
  for (let at = first; !endsGroup(kinds[at]); at = tokens.after(at)) {
    const kind = kinds[at];
    if (kind === follower) return false;
    if (ENDS_CONDITION[kind] === 1 || IS_STATEMENT_KEYWORD[kind] === 1) break;
    if (!tokens.startsLine(at) || STARTS_STATEMENT[kind] === 0) continue;
    const continues = isLeadingInfix(tokens, at, text) || (at > first && isSymbolic(tokens, at - 1));
    if (!continues) break;
  }
  return true;
}

/** Whether the bracket after `for` encloses the enumerators, and is not the start of a pattern. */
export function hasEnclosedEnumerators(tokens: ScannedTokens, index: number): boolean {
  const { kinds } = tokens;
  if (kinds[index + 1] === Token.OpenBrace) return true;
  if (kinds[index + 1] !== Token.OpenParen) return false;
  for (let at = index + 2; !endsGroup(kinds[at]); at = tokens.after(at)) {
    if (kinds[at] === Token.LeftArrow) return true;
  }
  return false;
}

export function isArrow(kind: Token): boolean {
  return kind === Token.Arrow || kind === Token.ContextArrow;
}

/** The token after the lambda parameters and arrows that follow a colon: `xs.map: x =>`. */
export function afterLambdaStart(tokens: ScannedTokens, colon: number): number {
  const { kinds } = tokens;
  let at = colon + 1;
  while (!tokens.startsLine(at)) {
    const kind = kinds[at];
    const isParams =
      IS_NAME[kind] === 1 || kind === Token.Underscore || kind === Token.OpenParen || kind === Token.OpenBracket;
    if (!isParams || !isArrow(kinds[tokens.after(at)])) break;
    at = tokens.after(at) + 1;
  }
  return at;
}

/** Whether the line after `given name:` holds the given's type, and not the first statement of its body. */
export function continuesGivenSignature(tokens: ScannedTokens, first: number): boolean {
  const { kinds } = tokens;
  if (IS_STATEMENT_KEYWORD[kinds[first]] === 1 || kinds[first] === Token.At) return false;
  if (isSoftModifier(tokens, first) || tokens.texts[first] === 'extension') return false;
  for (let at = tokens.after(first); !tokens.startsLine(at) && !endsGroup(kinds[at]); at = tokens.after(at)) {
    if (kinds[at] === Token.Equals || kinds[at] === Token.With) return true;
    if (kinds[at] === Token.Arrow && at > first + 1) return true;
  }
  return false;
}
