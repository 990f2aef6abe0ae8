import { Span } from '../../source/span';
import type { ParseState } from '../parse-state';
import { Phase, Region } from './region';
import { Token } from './token-kinds';
import { type ScannedTokens, Tokens } from './tokens';

/** How far the layout has come: the tokens written so far, and the regions that are open. */
export class Layout {
  readonly output: Tokens;
  readonly text: string;
  region: Region;
  /** The scanned token that is being placed. */
  index = 0;
  last = Token.Semicolon;
  /** The last token closed the head of an `if`, `while` or `for`, so the body comes next. */
  isBeforeBody = false;

  constructor(
    readonly state: ParseState,
    readonly input: ScannedTokens,
  ) {
    this.text = state.source.text;
    this.output = new Tokens(16 + input.count + (input.count >> 2));
    this.region = new Region(Token.EndOfFile, null, Token.EndOfFile, 0, 0, Phase.Code);
    this.region.otherWidths.push(input.indents[0]);
  }

  emit(kind: Token): number {
    const { input, index } = this;
    this.last = kind;
    this.isBeforeBody = false;
    return this.output.add(kind, input.starts[index], input.ends[index], input.texts[index]);
  }

  /** A token that is not in the text stands at the end of the one before it, but an Indent at the one after. */
  insert(kind: Token): number {
    const { input, index } = this;
    const offset = kind === Token.Indent ? input.starts[index] : input.ends[index - 1];
    this.last = kind;
    this.isBeforeBody = false;
    return this.output.add(kind, offset, offset, '');
  }

  get span(): Span {
    return new Span(this.state.source, this.input.starts[this.index], this.input.ends[this.index]);
  }

  indent(width: number): void {
    const { region, last } = this;
    if (region.phase !== Phase.DeclaredType) region.phase = Phase.Code;
    this.region = new Region(Token.Indent, region, last, this.insert(Token.Indent), width, Phase.Code);
    this.region.isEnumerators = last === Token.For;
    this.state.checkNesting(this.region.depth, this.input.starts[this.index]);
  }

  /** Closes the current region if it is an indented block. */
  outdent(): boolean {
    const { region } = this;
    if (region.kind !== Token.Indent || region.outer === null) return false;
    this.output.pair(region.opening, this.insert(Token.Outdent));
    this.region = region.outer;
    return true;
  }
}
