// A forwarder that takes the same parameters as another member. Other double definitions are found by src/checks.
import { targetNameOf } from '../../abi/annotations';
import { Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { matchesMember } from '../../types/overrides';
import { isErroneous } from '../../types/shapes';
import { isSameSignature, tastySignature } from '../../types/signature';
import { forwardedBy } from '../names/export-origin';
import { exportConflict } from './export-messages';

export function checkExportClashes(cx: Context, { declarations }: ClassSymbol): void {
  for (const forwarder of declarations.symbols.filter((symbol) => symbol.has(Mark.Exported))) {
    if (forwarder.kind !== SymbolKind.Term || isErroneous(forwarder.info)) continue;
    const overloads = declarations.lookupTerms(forwarder.name);
    const earlier = overloads.slice(0, overloads.indexOf(forwarder));
    const rival = earlier.find(
      (other) => other.kind === SymbolKind.Term && matchesMember(cx, other.info, forwarder.info),
    );
    if (rival === undefined) {
      if (earlier.some((other) => isSameOnJvm(cx, other, forwarder))) declarations.remove(forwarder);
      continue;
    }
    if (!forwarder.name.includes('$default$')) cx.report(exportConflict(forwarder, rival));
    declarations.remove(forwarder);
  }
}

/** `Set` has `concat(that)` and `concat[B](that)`, whose forwarders erase alike. The nearer one is enough. */
function isSameOnJvm(cx: Context, other: Sym, forwarder: TermSymbol): boolean {
  if (other.kind !== SymbolKind.Term || !other.has(Mark.Exported) || other.span !== forwarder.span) return false;
  const [nearer, farther] = [other, forwarder].map((symbol) => forwardedBy(symbol)?.enclosingClass);
  if (!nearer || !farther || nearer === farther || !isSubClass(cx, nearer, farther)) return false;
  if (targetNameOf(other) !== targetNameOf(forwarder)) return false;
  const [first, second] = [other, forwarder].map((symbol) => {
    const signature = tastySignature(cx, symbol.info, symbol);
    return signature && { ...signature, params: signature.params.filter((param) => typeof param === 'string') };
  });
  return first !== null && second !== null && isSameSignature(first, second);
}
