// A forwarder that takes the same parameters as another member. Other double definitions are found by src/checks.
import { Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import type { Context } from '../../types/context';
import { matchesMember } from '../../types/overrides';
import { isErroneous } from '../../types/shapes';
import { exportConflict } from './export-messages';

export function checkExportClashes(cx: Context, { declarations }: ClassSymbol): void {
  for (const forwarder of declarations.symbols.filter((symbol) => symbol.has(Mark.Exported))) {
    if (forwarder.kind !== SymbolKind.Term || isErroneous(forwarder.info)) continue;
    const overloads = declarations.lookupTerms(forwarder.name);
    const rival = overloads
      .slice(0, overloads.indexOf(forwarder))
      .find((other) => other.kind === SymbolKind.Term && matchesMember(cx, other.info, forwarder.info));
    if (rival === undefined) continue;
    if (!forwarder.name.includes('$default$')) cx.report(exportConflict(forwarder, rival));
    declarations.remove(forwarder);
  }
}
