// Two members of one class that no call could tell apart. Those that only erase alike are found by src/checks.
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import type { Context } from '../../types/context';
import { matchesMember } from '../../types/overrides';
import { isErroneous } from '../../types/shapes';
import { doubleDefinition, overloadsWithDefaults } from './messages';

export function checkDoubleDefinitions(cx: Context, cls: ClassSymbol): void {
  const { declarations } = cls;
  for (const symbol of declarations.symbols) {
    if (symbol.kind !== SymbolKind.Term || symbol.name.includes('$default$')) continue;
    for (const earlier of declarations.lookupTerms(symbol.name)) {
      if (earlier === symbol || earlier.kind !== SymbolKind.Term) break;
      if (areIndistinguishable(cx, earlier, symbol)) cx.report(doubleDefinition(earlier, symbol));
      else if (
        earlier.has(Mark.HasDefault) &&
        symbol.has(Mark.HasDefault) &&
        !symbol.is(Flag.Synthetic) &&
        !earlier.is(Flag.Synthetic)
      ) {
        cx.report(overloadsWithDefaults(earlier, symbol));
      }
    }
  }
}

function areIndistinguishable(cx: Context, a: TermSymbol, b: TermSymbol): boolean {
  if (isErroneous(a.info) || isErroneous(b.info) || (a.has(Mark.Accessor) && b.has(Mark.Accessor))) return false;
  if (!matchesMember(cx, a.info, b.info)) return false;
  const targetName = cx.defs.requiredClass('scala.annotation.targetName');
  return a.annotation(targetName) === null && b.annotation(targetName) === null;
}
