import type { Token } from './token-kinds';

/** A sequence of tokens, as one array for each property. */
export class Tokens {
  readonly kinds: Token[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** A name, a keyword, the text of a number, or the value of a string or a character. */
  readonly texts: string[] = [];
  /** For a bracket, the index of its partner. Otherwise -1. */
  readonly partners: number[] = [];

  add(kind: Token, start: number, end: number, text: string): number {
    this.starts.push(start);
    this.ends.push(end);
    this.texts.push(text);
    this.partners.push(-1);
    return this.kinds.push(kind) - 1;
  }

  pair(opening: number, closing: number): void {
    this.partners[opening] = closing;
    this.partners[closing] = opening;
  }

  /** The index after a token, or after the whole group that it opens. */
  after(index: number): number {
    return Math.max(index, this.partners[index]) + 1;
  }
}

/** The `indents` entry of a token that is not the first on its line. */
export const MID_LINE = -1;

/** A tab outweighs any run of spaces, so that an indentation is wider than each of its prefixes. */
export const TAB_WIDTH = 1 << 12;

/** Tokens as the scanner finds them, with what the layout needs to know about their lines. */
export class ScannedTokens extends Tokens {
  readonly indents: number[] = [];
  readonly followsBlankLine: boolean[] = [];

  startsLine(index: number): boolean {
    return this.indents[index] !== MID_LINE;
  }
}
