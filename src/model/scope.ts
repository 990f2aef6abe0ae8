import type { Name } from './names';
import type { Sym, TermLevelSymbol, TypeLevelSymbol } from './symbols';

const NO_TERMS: readonly TermLevelSymbol[] = [];

/** The declarations of a class or a block. Terms and types have separate names, and terms can be overloaded. */
export class Scope {
  private terms: Map<Name, TermLevelSymbol[]> | null = null;
  private types: Map<Name, TypeLevelSymbol> | null = null;
  private readonly ordered: Sym[] = [];
  /** Grows with every change, so that a cache of lookups can tell that it is stale. */
  version = 0;
  /** Told of each name that is entered or removed. It belongs to the member caches of src/types. */
  onChange: ((name: Name) => void) | null = null;

  /** In the order of entry. */
  get symbols(): readonly Sym[] {
    return this.ordered;
  }

  lookupTerms(name: Name): readonly TermLevelSymbol[] {
    return this.terms?.get(name) ?? NO_TERMS;
  }

  lookupType(name: Name): TypeLevelSymbol | null {
    return this.types?.get(name) ?? null;
  }

  enter(symbol: Sym): void {
    this.version++;
    this.onChange?.(symbol.name);
    this.ordered.push(symbol);
    if (symbol.isTypeLevel()) {
      (this.types ??= new Map()).set(symbol.name, symbol);
      return;
    }
    const overloads = (this.terms ??= new Map()).get(symbol.name);
    if (overloads) overloads.push(symbol);
    else this.terms.set(symbol.name, [symbol]);
  }

  remove(symbol: Sym): void {
    const index = this.ordered.indexOf(symbol);
    if (index < 0) return;
    this.version++;
    this.onChange?.(symbol.name);
    this.ordered.splice(index, 1);
    if (symbol.isTypeLevel()) {
      if (this.types?.get(symbol.name) === symbol) this.types.delete(symbol.name);
      return;
    }
    const others = this.lookupTerms(symbol.name).filter((overload) => overload !== symbol);
    this.terms?.set(symbol.name, others);
  }
}
