/**
 * Makes line structure explicit, so that the grammar can be context-free.
 *
 *     if (a)                 ParenIf ( a ) Indent
 *       xs.map: x =>    ⟹     xs . map BlockColon x => Indent
 *         x + 1                  x + 1 Outdent Outdent Newline
 *     b                      b
 *
 * It also settles the words whose role depends on what follows: `case`, `end`, `extension` and the soft modifiers.
 */
import type { ParseState } from '../parse-state';
import { Layout } from './layout-state';
import { breakLine, OPENS_BLOCK } from './line-breaks';
import * as ahead from './lookahead';
import { Phase, Region, UNKNOWN_WIDTH } from './region';
import { follow } from './statement-phases';
import { Token } from './token-kinds';
import { ENDS_STATEMENT, IS_CLOSING, IS_OPENING, tokenSet } from './token-sets';
import { MID_LINE, type ScannedTokens, type Tokens } from './tokens';

/** The frequent tokens that change nothing in a region. */
const IS_INERT = tokenSet(
  Token.Name,
  Token.Dot,
  Token.Operator,
  Token.Number,
  Token.String,
  Token.Underscore,
  Token.Star,
  Token.Plus,
);
const PRECEDES_STATEMENT = tokenSet(
  ...[Token.Newline, Token.BlankLine, Token.Semicolon, Token.OpenBrace, Token.Indent, Token.Arrow],
);

export function layOut(state: ParseState, scanned: ScannedTokens): Tokens {
  const layout = new Layout(state, scanned);
  const { kinds, indents } = scanned;
  for (; layout.index < kinds.length; layout.index++) {
    const { index } = layout;
    const kind = classify(layout, kinds[index]);
    if (indents[index] !== MID_LINE && index > 0) breakLine(layout, kind, indents[index]);
    if (IS_INERT[kind] === 1) layout.emit(kind);
    else place(layout, kind);
  }
  return layout.output.trim();
}

function classify(layout: Layout, kind: Token): Token {
  const { input, index } = layout;
  if (kind === Token.Case) {
    if (ahead.isCaseModifier(input, index)) return Token.CaseModifier;
    return ahead.isCaseClause(input, index) ? Token.CaseClause : kind;
  }
  if ((kind !== Token.Name && kind !== Token.Inline) || layout.last === Token.Dot || layout.last === Token.At)
    return kind;
  if (!ahead.MAY_BE_KEYWORD.has(input.texts[index])) return kind;
  if (input.texts[index] === 'extension') return startsExtension(layout) ? Token.Extension : kind;
  if (!layout.region.isInParens && ahead.isEndMarker(input, index)) return Token.EndMarker;
  return mayStartDefinition(layout) && ahead.isSoftModifier(input, index) ? Token.SoftModifier : kind;
}

/** Keeps the name in `val a = open`, with a definition on the next line, from being taken for its modifier. */
function mayStartDefinition(layout: Layout): boolean {
  const { input, index, last } = layout;
  if (!input.startsLine(index + 1)) return true;
  if (input.startsLine(index))
    return ENDS_STATEMENT[last] === 1 || last === Token.OpenBrace || last === Token.BlockColon || index === 0;
  return last === Token.SoftModifier || last === Token.Private || last === Token.Final || last === Token.Override;
}

function startsExtension(layout: Layout): boolean {
  const { input, index } = layout;
  const followsStatement =
    input.startsLine(index) &&
    !layout.region.isInParens &&
    (ENDS_STATEMENT[layout.last] === 1 || OPENS_BLOCK[layout.last] === 1 || layout.last === Token.With);
  if (!followsStatement && PRECEDES_STATEMENT[layout.last] === 0) return false;
  return input.kinds[index + 1] === Token.OpenParen || input.kinds[index + 1] === Token.OpenBracket;
}

function place(layout: Layout, kind: Token): void {
  switch (kind) {
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.OpenBrace:
      return openBracket(layout, kind);
    case Token.CloseParen:
    case Token.CloseBracket:
    case Token.CloseBrace:
    case Token.EndOfFile:
      return closeBracket(layout, kind);
    case Token.Comma:
      return placeComma(layout);
    case Token.EndMarker:
      return placeEndMarker(layout);
    default:
      layout.emit(follow(layout, kind));
  }
}

function openBracket(layout: Layout, kind: Token): void {
  const { region, last } = layout;
  const phase = phaseInside(layout, kind);
  layout.region = new Region(kind, region, last, layout.emit(kind), UNKNOWN_WIDTH, phase);
  layout.region.isEnumerators = last === Token.EnclosedFor;
  layout.region.isControlHead = last === Token.EnclosedFor || last === Token.ParenIf || last === Token.ParenWhile;
}

function phaseInside(layout: Layout, bracket: Token): Phase {
  if (bracket === Token.OpenBrace) return layout.last === Token.Dot ? Phase.List : Phase.Code;
  if (bracket === Token.OpenBracket) return Phase.Signature;
  const { phase } = layout.region;
  if (phase !== Phase.Code) return phase === Phase.List ? Phase.Code : Phase.Signature;
  return ahead.isArrow(layout.input.kinds[layout.input.after(layout.index)]) ? Phase.Signature : Phase.Code;
}

function closeBracket(layout: Layout, kind: Token): void {
  while (layout.outdent());
  const { opening, outer, isControlHead } = layout.region;
  const closing = layout.emit(kind);
  if (outer === null) return;
  layout.output.pair(opening, closing);
  layout.region = outer;
  layout.isBeforeBody = isControlHead;
  const next = layout.input.kinds[layout.index + 1];
  if (layout.output.kinds[opening - 1] === Token.EnclosedFor && (next === Token.Do || next === Token.Yield)) {
    outer.unfinished.push(Token.While);
  }
}

function placeComma(layout: Layout): void {
  const { input, index } = layout;
  let enclosing = layout.region;
  while (enclosing.kind === Token.Indent && enclosing.phase === Phase.Code && enclosing.outer !== null) {
    enclosing = enclosing.outer;
  }
  if (enclosing.isInParens) {
    while (layout.outdent());
    enclosing.startStatement();
  }
  const isTrailing = IS_CLOSING[input.kinds[index + 1]] === 1 && input.startsLine(index + 1);
  const endsList =
    enclosing.isInParens ||
    (enclosing.kind === Token.OpenBrace &&
      enclosing.introducer !== Token.Arrow &&
      enclosing.outer?.phase !== Phase.Code);
  if (!isTrailing || !endsList || IS_OPENING[layout.last] === 1) layout.emit(Token.Comma);
}

function placeEndMarker(layout: Layout): void {
  const start = layout.input.starts[layout.index++];
  layout.output.starts[layout.emit(Token.EndMarker)] = start;
}
