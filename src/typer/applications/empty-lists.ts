// Where `f` and `f()` may stand for each other (reference, "Dropped: Auto-Application").
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { overriddenSymbols } from '../../types/overrides';
import type { Env } from '../env';
import { type Expected, ExpectedKind } from '../expressions/expected';

/** `f` stands for `f()` where f is, or overrides, a method from Java or Scala 2. */
export function mayOmitParentheses({ cx }: Env, method: TermSymbol): boolean {
  const isForeign = (symbol: TermSymbol): boolean =>
    symbol.is(Flag.Java) || symbol.has(Mark.Builtin) || symbol.owner.has(Mark.Scala2 | Mark.Builtin);
  return isForeign(method) || (method.owner.kind === SymbolKind.Class && overriddenSymbols(cx, method).some(isForeign));
}

/** `f()` stands for `f` where f has no parameter list, but overrides a method with an empty one. */
export function ignoresParentheses({ cx }: Env, symbol: TermSymbol | null, use: Expected): boolean {
  if (symbol === null || use.kind !== ExpectedKind.Call || use.args.length > 0) return false;
  const hasList = ({ paramLists }: TermSymbol): boolean => paramLists.some((list) => !list.isTypes);
  return !hasList(symbol) && overriddenSymbols(cx, symbol).some(hasList);
}
