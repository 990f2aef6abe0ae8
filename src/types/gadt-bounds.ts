import type { Sym, TypeSymbol } from '../model/symbols';
import type { TypeBounds } from '../model/types';

/** One step of narrowing. The entries of a symbol further down the chain are outdated. */
export interface GadtEntry {
  readonly symbol: TypeSymbol;
  /** Null while nothing is known beyond the declared bounds. */
  readonly bounds: TypeBounds | null;
  readonly previous: GadtMark;
}

export type GadtMark = GadtEntry | null;

/** What the enclosing patterns have shown about type parameters. The chain is immutable, so a mark can be re-entered. */
export class GadtBounds {
  /** Set when a subtype test succeeds thanks to these bounds. The typer clears it, and inserts a cast. */
  wasUsed = false;
  private latest: GadtMark = null;

  get isEmpty(): boolean {
    return this.latest === null;
  }

  mark(): GadtMark {
    return this.latest;
  }

  restore(mark: GadtMark): void {
    this.latest = mark;
  }

  /** The narrowed bounds, or null if there are none. */
  boundsOf(symbol: Sym): TypeBounds | null {
    return this.find(symbol)?.bounds ?? null;
  }

  narrow(symbol: TypeSymbol, bounds: TypeBounds | null): void {
    this.latest = { symbol, bounds, previous: this.latest };
  }

  private find(symbol: Sym): GadtMark {
    let entry = this.latest;
    while (entry !== null && entry.symbol !== symbol) entry = entry.previous;
    return entry;
  }
}
