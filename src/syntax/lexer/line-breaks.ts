/** What a line break means: a separator, the start or the end of an indented block, or nothing. */
import type { Layout } from './layout-state';
import * as ahead from './lookahead';
import * as messages from './messages';
import { Phase, type Region, UNKNOWN_WIDTH } from './region';
import { Token } from './token-kinds';
import { ENDS_STATEMENT, IS_CLOSING, IS_OPENING, STARTS_STATEMENT, tokenSet } from './token-sets';
import { TAB_WIDTH } from './tokens';

const CONTINUES_STATEMENT = [Token.Then, Token.Else, Token.Do, Token.Catch, Token.Finally, Token.Yield, Token.Match];
const PREVENTS_OUTDENT = tokenSet(...CONTINUES_STATEMENT);
export const OPENS_BLOCK = tokenSet(
  ...CONTINUES_STATEMENT,
  ...[Token.Equals, Token.LeftArrow, Token.BlockColon, Token.For, Token.If, Token.While],
  ...[Token.Return, Token.Throw, Token.Try],
);

export function breakLine(layout: Layout, next: Token, width: number): void {
  const { region } = layout;
  if (region.width === UNKNOWN_WIDTH) {
    const takesOwnWidth = region.kind === Token.OpenBrace || layout.last === region.kind;
    region.width = takesOwnWidth ? width : region.knownWidth;
  }
  if (region.phase === Phase.CaseHead || IS_CLOSING[next] === 1 || next === Token.EndOfFile) return;
  if (width >= TAB_WIDTH || region.width >= TAB_WIDTH) checkComparable(layout, width);
  if (opensBlock(layout, next, width)) return layout.indent(width);
  if (layout.last === Token.BlockColon || (layout.last === Token.With && isInGiven(layout))) {
    if (next === Token.EndMarker) layout.indent(width + 1);
  }
  const isInfix = ENDS_STATEMENT[layout.last] === 1 && ahead.isLeadingInfix(layout.input, layout.index, layout.text);
  outdentTo(layout, next, width, isInfix);
  if (!isInfix && separatesStatements(layout, next, width)) separate(layout, width);
  if (width > layout.region.width && !layout.region.otherWidths.includes(width)) layout.region.otherWidths.push(width);
}

function checkComparable(layout: Layout, width: number): void {
  const other = layout.region.width;
  const tabs = Math.floor(width / TAB_WIDTH) - Math.floor(other / TAB_WIDTH);
  const spaces = (width % TAB_WIDTH) - (other % TAB_WIDTH);
  if (tabs * spaces < 0 && layout.region.kind === Token.Indent)
    layout.state.report(messages.mixedIndentation(layout.span));
}

function isInGiven(layout: Layout): boolean {
  return layout.region.phase === Phase.GivenSignature || layout.region.phase === Phase.GivenType;
}

function opensBlock(layout: Layout, next: Token, width: number): boolean {
  const { region, last } = layout;
  if (next === Token.CaseClause && (last === Token.Match || last === Token.Catch)) return width >= region.width;
  if (width <= region.width || (!layout.state.allowsIndentation && last !== Token.BlockColon)) return false;
  if (layout.isBeforeBody) return next !== Token.Do && next !== Token.Yield;
  if (ahead.isArrow(last)) return region.phase === Phase.Code;
  if (last === Token.Match && next === Token.OpenBrace) return false;
  if (last === Token.With) return isInGiven(layout);
  if (last === Token.CloseParen && region.phase === Phase.ExtensionSignature) return IS_OPENING[next] === 0;
  return OPENS_BLOCK[last] === 1;
}

function outdentTo(layout: Layout, next: Token, width: number, isInfix: boolean): void {
  if (PREVENTS_OUTDENT[layout.last] === 1) return;
  let closedWidth = UNKNOWN_WIDTH;
  for (let { region } = layout; leavesBlock(layout, next, width, isInfix); { region } = layout) {
    closedWidth = region.width;
    layout.outdent();
  }
  const { region } = layout;
  if (
    closedWidth === UNKNOWN_WIDTH ||
    width === closedWidth ||
    width <= region.width ||
    region.otherWidths.includes(width)
  )
    return;
  if (region.kind !== Token.Indent && region.kind !== Token.EndOfFile) return;
  if (next === Token.Dot && closedWidth - width > 1 && width - region.width > 1) return;
  if (!region.isInEnumerators || region.isEnumerators) layout.state.report(messages.misalignedLine(layout.span));
}

function leavesBlock(layout: Layout, next: Token, width: number, isInfix: boolean): boolean {
  const { kind, introducer, outer, width: blockWidth } = layout.region;
  if (kind !== Token.Indent || outer === null || width > blockWidth) return false;
  const holdsOnlyCases = (introducer === Token.Match || introducer === Token.Catch) && layout.region.hasCaseClauses;
  if (width === blockWidth) return holdsOnlyCases && next !== Token.CaseClause && next !== Token.Case && !isInfix;
  return !isInfix || width <= outer.knownWidth || outer.otherWidths.includes(width);
}

function separatesStatements(layout: Layout, next: Token, width: number): boolean {
  const { region, last } = layout;
  if (ENDS_STATEMENT[last] === 0 || layout.isBeforeBody) return false;
  if (STARTS_STATEMENT[next] === 0 && !(next === Token.Do && startsDoWhile(layout))) return false;
  if (region.isInParens && !region.unfinished.includes(Token.For)) return false;
  const mayContinue = IS_OPENING[next] === 1 || last === Token.Return;
  if (!mayContinue || layout.input.afterBlankLine.has(layout.index)) return true;
  return layout.state.allowsIndentation ? width <= region.width : next !== Token.OpenBrace;
}

/** A `do` that no `while` or `for` is waiting for starts Scala 2's `do … while`. */
export function startsDoWhile(layout: Layout): boolean {
  for (let region: Region | null = layout.region; region !== null; region = region.outer) {
    if (region.unfinished.includes(Token.While) || region.unfinished.includes(Token.For)) return false;
    if (region.kind !== Token.Indent) break;
  }
  return true;
}

function separate(layout: Layout, width: number): void {
  const { region } = layout;
  if (region.kind === Token.OpenBrace && width < region.width && !region.hasCaseClauses && !region.isEnumerators) {
    if (layout.state.allowsIndentation) layout.state.report(messages.tooFarLeft(layout.span));
  }
  layout.insert(layout.input.afterBlankLine.has(layout.index) ? Token.BlankLine : Token.Newline);
  const continuesSignature = IS_OPENING[layout.input.kinds[layout.index]] === 1 && region.phase !== Phase.DeclaredType;
  if (!continuesSignature || region.phase === Phase.Code || region.phase === Phase.List) region.startStatement();
}
