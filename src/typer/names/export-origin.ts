import { Mark } from '../../model/flags';
import { type Sym, SymbolKind } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { TypeKind } from '../../model/types';
import { symbolOf } from './bindings';

/** The definition at the end of a chain of export forwarders. */
export function exportOrigin(symbol: Sym): Sym {
  const target = symbol.has(Mark.Exported) ? forwardedBy(symbol) : null;
  return target === null ? symbol : exportOrigin(target);
}

export function forwardedBy(forwarder: Sym): Sym | null {
  if (forwarder.kind === SymbolKind.Type) {
    const alias = forwarder.info.kind === TypeKind.Bounds ? forwarder.info.high : forwarder.info;
    const body = alias.kind === TypeKind.Lambda ? alias.result : alias;
    return symbolOf(body.kind === TypeKind.Applied ? body.tycon : body);
  }
  const rhs = forwarder.kind === SymbolKind.Term ? forwarder.definition?.().rhs : null;
  return rhs ? calledSymbol(rhs) : null;
}
