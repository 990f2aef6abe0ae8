import type { TermSymbol } from '../model/symbols';
import type { Expr } from '../model/trees';
import type { Span } from '../source/span';

export interface Expansion {
  readonly method: TermSymbol;
  readonly call: Span;
  readonly code: Expr;
}

/** What each inline call in the sources has become, for `inlay explain`. */
export class Expansions {
  private readonly byCall = new Map<Span, Map<TermSymbol, Expansion>>();

  /** A call may be typed several times, and a transparent one is finished after typing. The last word counts. */
  record(method: TermSymbol, call: Span, code: Expr): void {
    const known = this.byCall.get(call) ?? new Map<TermSymbol, Expansion>();
    this.byCall.set(call, known.set(method, { method, call, code }));
  }

  get all(): Expansion[] {
    return [...this.byCall.values()].flatMap((known) => [...known.values()]);
  }
}
