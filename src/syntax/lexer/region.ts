import { Token } from './token-kinds';

/** How far the current statement of a region has come. It decides what a colon, an arrow or a comma means. */
export enum Phase {
  /** In an expression, or before any keyword. */
  Code,
  /** In a `val`, a `def` or a parameter, before the colon of its type. */
  Signature,
  /** After that colon, or in a `type`, before `=`. */
  DeclaredType,
  /** In a `given`, before any colon. */
  GivenSignature,
  /** In a `given`, after the colon, before `=` or the body. */
  GivenType,
  /** In a class, before its parents. */
  ClassSignature,
  /** In a list of parents, imports or enum cases. */
  List,
  /** In an `extension`, before its methods. */
  ExtensionSignature,
  /** Between `case` and its arrow. */
  CaseHead,
}

export const UNKNOWN_WIDTH = -1;

/** The file, a pair of brackets, or an indented block. */
export class Region {
  phase: Phase;
  /** The `if`, `then`, `while`, `for` and `try` of the current statement that a later keyword may continue. */
  readonly unfinished: Token[] = [];
  /** The widths of lines that continued a statement. A later line may return to one of them. */
  readonly otherWidths: number[] = [];
  /** It holds the enumerators of a `for`. */
  isEnumerators = false;
  /** It is the head of an `if`, `while` or `for` whose body follows with no keyword. */
  isControlHead = false;
  hasCaseClauses = false;

  constructor(
    /** The opening bracket, Indent, or EndOfFile for the file. */
    readonly kind: Token,
    readonly outer: Region | null,
    /** The token before the region. */
    readonly introducer: Token,
    /** The index of the opening token in the output. */
    readonly opening: number,
    public width: number,
    /** The phase in which each of its statements or parameters starts. */
    readonly firstPhase: Phase,
    readonly depth: number = outer === null ? 0 : outer.depth + 1,
  ) {
    this.phase = firstPhase;
  }

  get isInParens(): boolean {
    return this.kind === Token.OpenParen || this.kind === Token.OpenBracket;
  }

  get isInEnumerators(): boolean {
    return this.isEnumerators || this.unfinished.includes(Token.For);
  }

  /** The width of the nearest region, this one included, that has one. */
  get knownWidth(): number {
    return this.width !== UNKNOWN_WIDTH || this.outer === null ? this.width : this.outer.knownWidth;
  }

  /** Finishes the innermost construct that starts with one of these keywords, and all inside it. */
  finish(keyword: Token, other: Token = keyword): boolean {
    const index = Math.max(this.unfinished.lastIndexOf(keyword), this.unfinished.lastIndexOf(other));
    if (index >= 0) this.unfinished.length = index;
    return index >= 0;
  }

  /** Line breaks also separate the enumerators of a `for` without brackets, which therefore stays unfinished. */
  startStatement(): void {
    this.phase = this.firstPhase;
    if (this.unfinished.length > 0) this.unfinished.length = this.unfinished.lastIndexOf(Token.For) + 1;
  }
}
