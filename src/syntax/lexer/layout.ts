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
import { Span } from '../../source/span';
import type { ParseState } from '../parse-state';
import * as ahead from './lookahead';
import * as messages from './messages';
import { Phase, Region, UNKNOWN_WIDTH } from './region';
import { Token } from './token-kinds';
import {
  ENDS_STATEMENT,
  IS_CLOSING,
  IS_NAME,
  IS_OPENING,
  IS_SEPARATOR,
  STARTS_STATEMENT,
  tokenSet,
} from './token-sets';
import { MID_LINE, type ScannedTokens, TAB_WIDTH, Tokens } from './tokens';

export function layOut(state: ParseState, scanned: ScannedTokens): Tokens {
  return new Layout(state, scanned).run();
}

const CONTINUES_STATEMENT = [Token.Then, Token.Else, Token.Do, Token.Catch, Token.Finally, Token.Yield, Token.Match];
const PREVENTS_OUTDENT = tokenSet(...CONTINUES_STATEMENT);
const OPENS_BLOCK = tokenSet(
  ...CONTINUES_STATEMENT,
  ...[Token.Equals, Token.LeftArrow, Token.BlockColon, Token.For, Token.If, Token.While],
  ...[Token.Return, Token.Throw, Token.Try],
);
const PRECEDES_BLOCK_COLON = tokenSet(
  ...[Token.This, Token.Super, Token.New, Token.CloseParen, Token.CloseBracket, Token.CloseBrace],
  ...[Token.Type, Token.StringEnd, Token.Underscore],
);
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

class Layout {
  private readonly output: Tokens;
  private readonly text: string;
  private region: Region;
  /** The scanned token that is being placed. */
  private index = 0;
  private last = Token.Semicolon;
  /** The last token closed the head of an `if`, `while` or `for`, so the body comes next. */
  private isBeforeBody = false;

  constructor(
    private readonly state: ParseState,
    private readonly input: ScannedTokens,
  ) {
    this.text = state.source.text;
    this.output = new Tokens(16 + input.count + (input.count >> 2));
    this.region = new Region(Token.EndOfFile, null, Token.EndOfFile, 0, 0, Phase.Code);
    this.region.otherWidths.push(input.indents[0]);
  }

  run(): Tokens {
    const { kinds, indents } = this.input;
    for (; this.index < kinds.length; this.index++) {
      const kind = this.classify(kinds[this.index]);
      if (indents[this.index] !== MID_LINE && this.index > 0) this.breakLine(kind, indents[this.index]);
      if (IS_INERT[kind] === 1) this.emit(kind);
      else this.place(kind);
    }
    return this.output.trim();
  }

  private classify(kind: Token): Token {
    const { input, index } = this;
    if (kind === Token.Case) {
      if (ahead.isCaseModifier(input, index)) return Token.CaseModifier;
      return ahead.isCaseClause(input, index) ? Token.CaseClause : kind;
    }
    if ((kind !== Token.Name && kind !== Token.Inline) || this.last === Token.Dot || this.last === Token.At)
      return kind;
    if (!ahead.MAY_BE_KEYWORD.has(input.texts[index])) return kind;
    if (input.texts[index] === 'extension') return this.startsExtension() ? Token.Extension : kind;
    if (!this.region.isInParens && ahead.isEndMarker(input, index)) return Token.EndMarker;
    return this.mayStartDefinition() && ahead.isSoftModifier(input, index) ? Token.SoftModifier : kind;
  }

  /** Keeps the name in `val a = open`, with a definition on the next line, from being taken for its modifier. */
  private mayStartDefinition(): boolean {
    const { input, index, last } = this;
    if (!input.startsLine(index + 1)) return true;
    if (input.startsLine(index))
      return ENDS_STATEMENT[last] === 1 || last === Token.OpenBrace || last === Token.BlockColon || index === 0;
    return last === Token.SoftModifier || last === Token.Private || last === Token.Final || last === Token.Override;
  }

  private emit(kind: Token): number {
    const { input, index } = this;
    this.last = kind;
    this.isBeforeBody = false;
    return this.output.add(kind, input.starts[index], input.ends[index], input.texts[index]);
  }

  /** A token that is not in the text stands at the end of the one before it, but an Indent at the one after. */
  private insert(kind: Token): number {
    const { input, index } = this;
    const offset = kind === Token.Indent ? input.starts[index] : input.ends[index - 1];
    this.last = kind;
    this.isBeforeBody = false;
    return this.output.add(kind, offset, offset, '');
  }

  private get span(): Span {
    return new Span(this.state.source, this.input.starts[this.index], this.input.ends[this.index]);
  }

  private breakLine(next: Token, width: number): void {
    const { region } = this;
    if (region.width === UNKNOWN_WIDTH) {
      const takesOwnWidth = region.kind === Token.OpenBrace || this.last === region.kind;
      region.width = takesOwnWidth ? width : region.knownWidth;
    }
    if (region.phase === Phase.CaseHead || IS_CLOSING[next] === 1 || next === Token.EndOfFile) return;
    if (width >= TAB_WIDTH || region.width >= TAB_WIDTH) this.checkComparable(width);
    if (this.opensBlock(next, width)) return this.indent(width);
    if (this.last === Token.BlockColon || (this.last === Token.With && this.isInGiven())) {
      if (next === Token.EndMarker) this.indent(width + 1);
    }
    const isInfix = ENDS_STATEMENT[this.last] === 1 && ahead.isLeadingInfix(this.input, this.index, this.text);
    this.outdentTo(next, width, isInfix);
    if (!isInfix && this.separatesStatements(next, width)) this.separate(width);
    if (width > this.region.width && !this.region.otherWidths.includes(width)) this.region.otherWidths.push(width);
  }

  private checkComparable(width: number): void {
    const other = this.region.width;
    const tabs = Math.floor(width / TAB_WIDTH) - Math.floor(other / TAB_WIDTH);
    const spaces = (width % TAB_WIDTH) - (other % TAB_WIDTH);
    if (tabs * spaces < 0 && this.region.kind === Token.Indent) this.state.report(messages.mixedIndentation(this.span));
  }

  private isInGiven(): boolean {
    return this.region.phase === Phase.GivenSignature || this.region.phase === Phase.GivenType;
  }

  private opensBlock(next: Token, width: number): boolean {
    const { region, last } = this;
    if (next === Token.CaseClause && (last === Token.Match || last === Token.Catch)) return width >= region.width;
    if (width <= region.width || (!this.state.allowsIndentation && last !== Token.BlockColon)) return false;
    if (this.isBeforeBody) return next !== Token.Do && next !== Token.Yield;
    if (ahead.isArrow(last)) return region.phase === Phase.Code;
    if (last === Token.Match && next === Token.OpenBrace) return false;
    if (last === Token.With) return this.isInGiven();
    if (last === Token.CloseParen && region.phase === Phase.ExtensionSignature) return IS_OPENING[next] === 0;
    return OPENS_BLOCK[last] === 1;
  }

  private indent(width: number): void {
    const { region, last } = this;
    if (region.phase !== Phase.DeclaredType) region.phase = Phase.Code;
    this.region = new Region(Token.Indent, region, last, this.insert(Token.Indent), width, Phase.Code);
    this.region.isEnumerators = last === Token.For;
    this.state.checkNesting(this.region.depth, this.input.starts[this.index]);
  }

  /** Closes the current region if it is an indented block. */
  private outdent(): boolean {
    const { region } = this;
    if (region.kind !== Token.Indent || region.outer === null) return false;
    this.output.pair(region.opening, this.insert(Token.Outdent));
    this.region = region.outer;
    return true;
  }

  private outdentTo(next: Token, width: number, isInfix: boolean): void {
    if (PREVENTS_OUTDENT[this.last] === 1) return;
    let closedWidth = UNKNOWN_WIDTH;
    for (let { region } = this; this.leavesBlock(next, width, isInfix); { region } = this) {
      closedWidth = region.width;
      this.outdent();
    }
    const { region } = this;
    if (closedWidth === UNKNOWN_WIDTH || width <= region.width || region.otherWidths.includes(width)) return;
    if (region.kind !== Token.Indent && region.kind !== Token.EndOfFile) return;
    if (next === Token.Dot && closedWidth - width > 1 && width - region.width > 1) return;
    if (!region.isInEnumerators || region.isEnumerators) this.state.report(messages.misalignedLine(this.span));
  }

  private leavesBlock(next: Token, width: number, isInfix: boolean): boolean {
    const { kind, introducer, outer, width: blockWidth } = this.region;
    if (kind !== Token.Indent || outer === null || width > blockWidth) return false;
    const holdsOnlyCases = (introducer === Token.Match || introducer === Token.Catch) && this.region.hasCaseClauses;
    if (width === blockWidth) return holdsOnlyCases && next !== Token.CaseClause && next !== Token.Case && !isInfix;
    return !isInfix || width <= outer.knownWidth || outer.otherWidths.includes(width);
  }

  private separatesStatements(next: Token, width: number): boolean {
    const { region, last } = this;
    if (ENDS_STATEMENT[last] === 0 || this.isBeforeBody) return false;
    if (STARTS_STATEMENT[next] === 0 && !(next === Token.Do && this.startsDoWhile())) return false;
    if (region.isInParens && !region.unfinished.includes(Token.For)) return false;
    const mayContinue = IS_OPENING[next] === 1 || last === Token.Return;
    if (!mayContinue || this.input.afterBlankLine.has(this.index)) return true;
    return this.state.allowsIndentation ? width <= region.width : next !== Token.OpenBrace;
  }

  /** A `do` that no `while` or `for` is waiting for starts Scala 2's `do … while`. */
  private startsDoWhile(): boolean {
    for (let region: Region | null = this.region; region !== null; region = region.outer) {
      if (region.unfinished.includes(Token.While) || region.unfinished.includes(Token.For)) return false;
      if (region.kind !== Token.Indent) break;
    }
    return true;
  }

  private separate(width: number): void {
    const { region } = this;
    if (region.kind === Token.OpenBrace && width < region.width && !region.hasCaseClauses && !region.isEnumerators) {
      if (this.state.allowsIndentation) this.state.report(messages.tooFarLeft(this.span));
    }
    this.insert(this.input.afterBlankLine.has(this.index) ? Token.BlankLine : Token.Newline);
    const continuesSignature = IS_OPENING[this.input.kinds[this.index]] === 1 && region.phase !== Phase.DeclaredType;
    if (!continuesSignature || region.phase === Phase.Code || region.phase === Phase.List) region.startStatement();
  }

  private place(kind: Token): void {
    switch (kind) {
      case Token.OpenParen:
      case Token.OpenBracket:
      case Token.OpenBrace:
        return this.openBracket(kind);
      case Token.CloseParen:
      case Token.CloseBracket:
      case Token.CloseBrace:
      case Token.EndOfFile:
        return this.closeBracket(kind);
      case Token.Comma:
        return this.placeComma();
      case Token.EndMarker:
        return this.placeEndMarker();
      default:
        this.emit(this.follow(kind));
    }
  }

  private openBracket(kind: Token): void {
    const { region, last } = this;
    const phase = this.phaseInside(kind);
    this.region = new Region(kind, region, last, this.emit(kind), UNKNOWN_WIDTH, phase);
    this.region.isEnumerators = last === Token.EnclosedFor;
    this.region.isControlHead = last === Token.EnclosedFor || last === Token.ParenIf || last === Token.ParenWhile;
  }

  private phaseInside(bracket: Token): Phase {
    if (bracket === Token.OpenBrace) return Phase.Code;
    if (bracket === Token.OpenBracket) return Phase.Signature;
    const { phase } = this.region;
    if (phase !== Phase.Code) return phase === Phase.List ? Phase.Code : Phase.Signature;
    return ahead.isArrow(this.input.kinds[this.input.after(this.index)]) ? Phase.Signature : Phase.Code;
  }

  private closeBracket(kind: Token): void {
    while (this.outdent());
    const { opening, outer, isControlHead } = this.region;
    const closing = this.emit(kind);
    if (outer === null) return;
    this.output.pair(opening, closing);
    this.region = outer;
    this.isBeforeBody = isControlHead;
    const next = this.input.kinds[this.index + 1];
    if (this.output.kinds[opening - 1] === Token.EnclosedFor && (next === Token.Do || next === Token.Yield)) {
      outer.unfinished.push(Token.While);
    }
  }

  private placeComma(): void {
    const { input, index } = this;
    let enclosing = this.region;
    while (enclosing.kind === Token.Indent && enclosing.phase === Phase.Code && enclosing.outer !== null) {
      enclosing = enclosing.outer;
    }
    if (enclosing.isInParens) {
      while (this.outdent());
      enclosing.startStatement();
    }
    const isTrailing = IS_CLOSING[input.kinds[index + 1]] === 1 && input.startsLine(index + 1);
    const endsList =
      enclosing.isInParens ||
      (enclosing.kind === Token.OpenBrace &&
        enclosing.introducer !== Token.Arrow &&
        enclosing.outer?.phase !== Phase.Code);
    if (!isTrailing || !endsList || IS_OPENING[this.last] === 1) this.emit(Token.Comma);
  }

  private placeEndMarker(): void {
    const start = this.input.starts[this.index++];
    this.output.starts[this.emit(Token.EndMarker)] = start;
  }

  /** Notes what a token means for the statement that it is in, and returns the kind that the grammar is to see. */
  private follow(kind: Token): Token {
    const { region } = this;
    switch (kind) {
      case Token.Extension:
        return this.enter(Phase.ExtensionSignature, kind);
      case Token.Val:
      case Token.Var:
      case Token.Def:
        return this.enter(Phase.Signature, kind);
      case Token.Type:
        return this.last === Token.Dot ? kind : this.enter(Phase.DeclaredType, kind);
      case Token.Given:
        return region.phase === Phase.Code && !region.isInParens ? this.enter(Phase.GivenSignature, kind) : kind;
      case Token.Class:
      case Token.Trait:
      case Token.Enum:
      case Token.Case:
        return this.enter(Phase.ClassSignature, kind);
      case Token.Extends:
      case Token.Import:
      case Token.Export:
        return this.enter(Phase.List, kind);
      case Token.Equals:
      case Token.LeftArrow:
        return this.enter(Phase.Code, kind);
      case Token.Arrow:
        return region.phase === Phase.CaseHead ? this.enter(Phase.Code, kind) : kind;
      case Token.Semicolon:
        if (this.input.kinds[this.index + 1] !== Token.Else) region.startStatement();
        return kind;
      case Token.Colon:
        return this.followColon();
      case Token.CaseClause:
        return this.followCaseClause();
      default:
        return this.followControl(kind);
    }
  }

  private enter(phase: Phase, kind: Token): Token {
    this.region.phase = phase;
    return kind;
  }

  private startsExtension(): boolean {
    const { input, index } = this;
    const followsStatement =
      input.startsLine(index) &&
      !this.region.isInParens &&
      (ENDS_STATEMENT[this.last] === 1 || OPENS_BLOCK[this.last] === 1 || this.last === Token.With);
    if (!followsStatement && PRECEDES_STATEMENT[this.last] === 0) return false;
    return input.kinds[index + 1] === Token.OpenParen || input.kinds[index + 1] === Token.OpenBracket;
  }

  private followColon(): Token {
    const { region, input, index, last } = this;
    const { phase } = region;
    if (phase === Phase.Signature) return this.enter(Phase.DeclaredType, Token.Colon);
    if (phase === Phase.CaseHead || (IS_NAME[last] === 0 && PRECEDES_BLOCK_COLON[last] === 0)) return Token.Colon;
    const endsLine = input.startsLine(index + 1);
    if (phase === Phase.GivenSignature && (!endsLine || ahead.continuesGivenSignature(input, index + 1))) {
      return this.enter(Phase.GivenType, Token.Colon);
    }
    if (endsLine)
      return phase === Phase.Code && !this.isIndented(index + 1) && !ahead.isEndMarker(input, index + 1)
        ? Token.Colon
        : Token.BlockColon;
    if (phase !== Phase.Code) return Token.Colon;
    return this.isIndented(ahead.afterLambdaStart(input, index)) ? Token.BlockColon : Token.Colon;
  }

  private isIndented(index: number): boolean {
    const { region, input } = this;
    if (region.width === UNKNOWN_WIDTH && region.kind === Token.OpenBrace) return false;
    return this.state.allowsIndentation && input.indents[index] > region.knownWidth;
  }

  /** A case clause ends the blocks in the body of the clause before it. */
  private followCaseClause(): Token {
    if (this.last !== Token.Catch) {
      while (!this.region.hasCaseClauses && this.last !== Token.Indent && this.outdent());
      this.region.hasCaseClauses = true;
      this.region.startStatement();
    }
    return this.enter(Phase.CaseHead, Token.CaseClause);
  }

  private followControl(kind: Token): Token {
    const { input, index, region } = this;
    switch (kind) {
      case Token.If:
        return this.isGuard() ? kind : this.followIf();
      case Token.While:
        if (region.finish(Token.Do)) return kind;
        if (ahead.hasParenCondition(input, index, Token.Do, this.text)) return Token.ParenWhile;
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
        this.returnTo(Token.If, Token.If);
        this.region.unfinished.push(kind);
        return kind;
      case Token.Catch:
        this.returnTo(Token.Try, Token.Try);
        this.region.unfinished.push(Token.Try);
        return kind;
      case Token.Else:
        this.returnTo(Token.Then, Token.Then);
        return kind;
      case Token.Finally:
        this.returnTo(Token.Try, Token.Try);
        return kind;
      case Token.Do:
        if (this.startsDoWhile()) region.unfinished.push(kind);
        else this.returnTo(Token.For, Token.While);
        return kind;
      case Token.Yield:
        this.returnTo(Token.For, Token.While);
        return kind;
      default:
        return kind;
    }
  }

  private isGuard(): boolean {
    const { region, last } = this;
    if (region.phase === Phase.CaseHead) return true;
    return region.isInEnumerators && !this.isBeforeBody && (ENDS_STATEMENT[last] === 1 || IS_SEPARATOR[last] === 1);
  }

  private followIf(): Token {
    const isParenIf = ahead.hasParenCondition(this.input, this.index, Token.Then, this.text);
    this.region.unfinished.push(isParenIf ? Token.Then : Token.If);
    return isParenIf ? Token.ParenIf : Token.If;
  }

  /** Closes the blocks that stand between a keyword and the construct that it continues. */
  private returnTo(keyword: Token, other: Token): void {
    let owner: Region | null = this.region;
    while (owner !== null && !owner.finish(keyword, other)) owner = owner.kind === Token.Indent ? owner.outer : null;
    while (owner !== null && this.region !== owner) this.outdent();
  }
}
