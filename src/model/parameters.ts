// A method's parameters, through all of its lists.
import type { TermSymbol, TypeSymbol } from './symbols';

export function termParametersOf(method: TermSymbol): TermSymbol[] {
  const all: TermSymbol[] = [];
  for (const list of method.paramLists) if (!list.isTypes) all.push(...list.params);
  return all;
}

export function typeParametersOf(method: TermSymbol): TypeSymbol[] {
  const all: TypeSymbol[] = [];
  for (const list of method.paramLists) if (list.isTypes) all.push(...list.params);
  return all;
}
