/** Follows each statement far enough to tell what its colons, arrows and keywords mean for the layout. */
import type { Layout } from './layout-state';
import { startsDoWhile } from './line-breaks';
import * as ahead from './lookahead';
import { Phase, type Region, UNKNOWN_WIDTH } from './region';
import { Token } from './token-kinds';
import { ENDS_STATEMENT, IS_NAME, IS_SEPARATOR, tokenSet } from './token-sets';

const PRECEDES_BLOCK_COLON = tokenSet(
  ...[Token.This, Token.Super, Token.New, Token.CloseParen, Token.CloseBracket, Token.CloseBrace],
  ...[Token.Type, Token.StringEnd, Token.Underscore],
);

/** Notes what a token means for the statement that it is in, and returns the kind that the grammar is to see. */
export function follow(layout: Layout, kind: Token): Token {
  const { region } = layout;
  switch (kind) {
    case Token.Extension:
      return enter(layout, Phase.ExtensionSignature, kind);
    case Token.Val:
    case Token.Var:
    case Token.Def:
      return enter(layout, Phase.Signature, kind);
    case Token.Type:
      return layout.last === Token.Dot ? kind : enter(layout, Phase.DeclaredType, kind);
    case Token.Given:
      return region.phase === Phase.Code && !region.isInParens ? enter(layout, Phase.GivenSignature, kind) : kind;
    case Token.Class:
    case Token.Trait:
    case Token.Enum:
    case Token.Case:
      return enter(layout, Phase.ClassSignature, kind);
    case Token.Extends:
    case Token.Import:
    case Token.Export:
      return enter(layout, Phase.List, kind);
    case Token.Equals:
    case Token.LeftArrow:
      return enter(layout, Phase.Code, kind);
    case Token.Arrow:
      return region.phase === Phase.CaseHead ? enter(layout, Phase.Code, kind) : kind;
    case Token.Semicolon:
      if (layout.input.kinds[layout.index + 1] !== Token.Else) region.startStatement();
      return kind;
    case Token.Colon:
      return followColon(layout);
    case Token.CaseClause:
      return followCaseClause(layout);
    default:
      return followControl(layout, kind);
  }
}

function enter(layout: Layout, phase: Phase, kind: Token): Token {
  layout.region.phase = phase;
  return kind;
}

function followColon(layout: Layout): Token {
  const { region, input, index, last } = layout;
  const { phase } = region;
  if (phase === Phase.Signature) return enter(layout, Phase.DeclaredType, Token.Colon);
  if (phase === Phase.CaseHead || (IS_NAME[last] === 0 && PRECEDES_BLOCK_COLON[last] === 0)) return Token.Colon;
  const endsLine = input.startsLine(index + 1);
  if (phase === Phase.GivenSignature && (!endsLine || ahead.continuesGivenSignature(input, index + 1))) {
    return enter(layout, Phase.GivenType, Token.Colon);
  }
  if (endsLine)
    return phase === Phase.Code && !isIndented(layout, index + 1) && !ahead.isEndMarker(input, index + 1)
      ? Token.Colon
      : Token.BlockColon;
  if (phase !== Phase.Code) return Token.Colon;
  return isIndented(layout, ahead.afterLambdaStart(input, index)) ? Token.BlockColon : Token.Colon;
}

function isIndented(layout: Layout, index: number): boolean {
  const { region, input } = layout;
  if (region.width === UNKNOWN_WIDTH && region.kind === Token.OpenBrace) return false;
  return layout.state.allowsIndentation && input.indents[index] > region.knownWidth;
}

/** A case clause ends the blocks in the body of the clause before it. */
function followCaseClause(layout: Layout): Token {
  if (layout.last !== Token.Catch) {
    while (!layout.region.hasCaseClauses && layout.last !== Token.Indent && layout.outdent());
    layout.region.hasCaseClauses = true;
    layout.region.startStatement();
  }
  return enter(layout, Phase.CaseHead, Token.CaseClause);
}

function followControl(layout: Layout, kind: Token): Token {
  const { input, index, region } = layout;
  switch (kind) {
    case Token.If:
      return isGuard(layout) ? kind : followIf(layout);
    case Token.While:
      if (region.finish(Token.Do)) return kind;
      if (ahead.hasParenCondition(input, index, Token.Do, layout.text)) return Token.ParenWhile;
      region.unfinished.push(kind);
      return kind;
    case Token.For:
      if (ahead.hasEnclosedEnumerators(input, index)) return Token.EnclosedFor;
      region.unfinished.push(kind);
      return kind;
    case Token.Try:
      region.unfinished.push(kind);
      return kind;
    case Token.Then:
      returnTo(layout, Token.If, Token.If);
      layout.region.unfinished.push(kind);
      return kind;
    case Token.Catch:
      returnTo(layout, Token.Try, Token.Try);
      layout.region.unfinished.push(Token.Try);
      return kind;
    case Token.Else:
      returnTo(layout, Token.Then, Token.Then);
      return kind;
    case Token.Finally:
      returnTo(layout, Token.Try, Token.Try);
      return kind;
    case Token.Do:
      if (startsDoWhile(layout)) region.unfinished.push(kind);
      else returnTo(layout, Token.For, Token.While);
      return kind;
    case Token.Yield:
      returnTo(layout, Token.For, Token.While);
      return kind;
    default:
      return kind;
  }
}

function isGuard(layout: Layout): boolean {
  const { region, last } = layout;
  if (region.phase === Phase.CaseHead) return true;
  return region.isInEnumerators && !layout.isBeforeBody && (ENDS_STATEMENT[last] === 1 || IS_SEPARATOR[last] === 1);
}

function followIf(layout: Layout): Token {
  const isParenIf = ahead.hasParenCondition(layout.input, layout.index, Token.Then, layout.text);
  layout.region.unfinished.push(isParenIf ? Token.Then : Token.If);
  return isParenIf ? Token.ParenIf : Token.If;
}

/** Closes the blocks that stand between a keyword and the construct that it continues. */
function returnTo(layout: Layout, keyword: Token, other: Token): void {
  let owner: Region | null = layout.region;
  while (owner !== null && !owner.finish(keyword, other)) owner = owner.kind === Token.Indent ? owner.outer : null;
  while (owner !== null && layout.region !== owner) layout.outdent();
}
