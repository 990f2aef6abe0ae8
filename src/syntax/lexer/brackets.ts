import { Span } from '../../source/span';
import type { ParseState } from '../parse-state';
import { unclosedBracket } from './messages';
import { Token } from './token-kinds';

interface OpenBracket {
  readonly kind: Token;
  readonly index: number;
  readonly offset: number;
  /** The indentation of its line. */
  readonly lineWidth: number;
  /** The delimiter of the interpolated string that goes on after its partner, if any. */
  readonly quotes: string | null;
}

/** The brackets that are open at a point of the scan. */
export class Brackets {
  readonly open: OpenBracket[] = [];
  /** The offsets of each `(` and `[` that turned out to have no partner. */
  readonly unclosedParens = new Set<number>();

  constructor(
    private readonly state: ParseState,
    /** The same, from an earlier scan. */
    private readonly knownUnclosed: ReadonlySet<number>,
  ) {}

  push(bracket: OpenBracket): void {
    this.state.checkNesting(this.open.push(bracket), bracket.offset);
  }

  /** Only a brace may close what other brackets have left open: a stray `)` must not end a class. */
  partnerFor(opening: Token): OpenBracket | null {
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const bracket = this.open[depth];
      if (bracket.kind === opening) return bracket;
      if (bracket.kind === Token.OpenBrace) break;
    }
    return null;
  }

  /** Whether the innermost bracket lacks its partner, and cannot hold a line that is indented so little. */
  endsBefore(lineWidth: number): boolean {
    if (this.knownUnclosed.size === 0) return false;
    const innermost = this.open.at(-1);
    return innermost !== undefined && this.knownUnclosed.has(innermost.offset) && lineWidth <= innermost.lineWidth;
  }

  /** Gives up on the innermost bracket. */
  abandon(at: number): OpenBracket {
    const { source, unclosedBrackets } = this.state;
    const [bracket] = this.open.splice(-1);
    if (bracket.kind !== Token.OpenBrace) this.unclosedParens.add(bracket.offset);
    const opening = new Span(source, bracket.offset, bracket.offset + 1);
    unclosedBrackets.push({ opening, diagnostic: unclosedBracket(opening, new Span(source, at, at)) });
    return bracket;
  }
}
