// A method's parameters, through all of its lists.
import type { ParamList, TermSymbol, TypeSymbol } from './symbols';

export function termParametersOf(method: TermSymbol): readonly TermSymbol[] {
  return termParametersIn(method.paramLists);
}

export function termParametersIn(lists: readonly ParamList[]): readonly TermSymbol[] {
  if (lists.length === 1 && !lists[0].isTypes) return lists[0].params;
  const all: TermSymbol[] = [];
  for (const list of lists) if (!list.isTypes) all.push(...list.params);
  return all;
}

export function typeParametersOf(method: TermSymbol): TypeSymbol[] {
  const all: TypeSymbol[] = [];
  for (const list of method.paramLists) if (list.isTypes) all.push(...list.params);
  return all;
}
