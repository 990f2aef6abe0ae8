/** The type of a member may not mention a private member that its users cannot see. */
import { Flag, Mark } from '../../model/flags';
import { type Sym, SymbolKind } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { existsPart } from '../../types/type-map';
import * as messages from './messages';

/** The definition outside of which a symbol cannot be seen. */
function boundaryOf(symbol: Sym): Sym {
  if (symbol.kind === SymbolKind.Package) return symbol;
  if (symbol.is(Flag.Private) || symbol.isLocal) return symbol.owner;
  return symbol.privateWithin ?? boundaryOf(symbol.owner);
}

export function checkPrivateLeaks(cx: Context, symbol: Sym): void {
  if (symbol.kind !== SymbolKind.Term && symbol.kind !== SymbolKind.Type) return;
  if (
    symbol.isLocal ||
    symbol.is(Flag.Private | Flag.Synthetic | Flag.Module) ||
    symbol.has(Mark.Accessor) ||
    symbol.name.includes('$default$')
  )
    return;
  const hidden = leakedSymbol(symbol.info, boundaryOf(symbol));
  if (hidden !== null) cx.report(messages.leaksPrivate(symbol, hidden));
}

function leakedSymbol(type: Type, boundary: Sym): Sym | null {
  let leaked: Sym | null = null;
  existsPart(type, (part) => {
    if ((part.kind !== TypeKind.TypeRef && part.kind !== TypeKind.TermRef) || !isHiddenFrom(part.symbol, boundary))
      return false;
    const { symbol } = part;
    // A private alias is as good as what it stands for.
    const isAlias = symbol.kind === SymbolKind.Type && symbol.info.kind === TypeKind.Bounds && symbol.info.isAlias;
    leaked = isAlias ? leakedSymbol(symbol.info, boundary) : symbol;
    return leaked !== null;
  });
  return leaked;
}

function isHiddenFrom(symbol: Sym, boundary: Sym): boolean {
  const { owner } = symbol;
  if (
    owner.kind !== SymbolKind.Class ||
    !symbol.has(Mark.FromSource) ||
    !symbol.is(Flag.Private) ||
    symbol.is(Flag.Param)
  )
    return false;
  return !boundary.isWithin(owner) && !(owner.companion !== null && boundary.isWithin(owner.companion));
}
