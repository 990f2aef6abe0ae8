// A given's right side may not use that given, or a later one beside it, which could lead back to it (reference,
// "Changes in Implicit Resolution", point 10).
import { Flag } from '../../model/flags';
import { type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import type { TermRef } from '../../model/types';
import type { Env } from '../env';

/** The alias givens whose right sides are being typed. A class in between ends the rule. */
export function enclosingGivens({ owner }: Env): TermSymbol[] {
  const givens: TermSymbol[] = [];
  for (let symbol: Sym = owner; symbol.kind === SymbolKind.Term; symbol = symbol.owner) {
    if (symbol.is(Flag.Given) && !symbol.is(Flag.Param | Flag.Module | Flag.Synthetic)) givens.push(symbol);
  }
  return givens;
}

export function mayLoop({ symbol }: TermRef, enclosing: readonly TermSymbol[]): boolean {
  return enclosing.some(
    ({ owner, span }) =>
      owner === symbol.owner && span.source === symbol.span.source && span.start <= symbol.span.start,
  );
}
