import type { Token } from './token-kinds';

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** A sequence of tokens, as one array for each property. The arrays have room to spare until `trim` is called. */
export class Tokens {
  count = 0;
  kinds: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** For a bracket, the index of its partner. Otherwise -1. */
  partners: Int32Array;
  /** A name, a keyword, the text of a number, or the value of a string or a character. */
  readonly texts: string[] = [];

  constructor(capacity: number) {
    this.kinds = new Int32Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.partners = new Int32Array(capacity);
  }

  add(kind: Token, start: number, end: number, text: string): number {
    const index = this.count++;
    if (index === this.kinds.length) this.resize(grown);
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.partners[index] = -1;
    this.texts[index] = text;
    return index;
  }

  trim(): this {
    this.resize((array) => array.subarray(0, this.count));
    return this;
  }

  protected resize(resized: (array: Int32Array) => Int32Array): void {
    this.kinds = resized(this.kinds);
    this.starts = resized(this.starts);
    this.ends = resized(this.ends);
    this.partners = resized(this.partners);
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
  indents: Int32Array = new Int32Array(this.kinds.length);
  /** The tokens that come after an empty line. */
  readonly afterBlankLine = new Set<number>();

  protected override resize(resized: (array: Int32Array) => Int32Array): void {
    super.resize(resized);
    this.indents = resized(this.indents);
  }

  startsLine(index: number): boolean {
    return this.indents[index] !== MID_LINE;
  }
}
