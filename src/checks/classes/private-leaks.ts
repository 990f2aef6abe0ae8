/** The type of a member may not mention a private member that its users cannot see. */
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { type Type, TypeKind, Variance } from '../../model/types';
import type { Context } from '../../types/context';
import { expandOnce } from '../../types/shapes';
import { forEachOccurrence } from '../../types/variances';
import * as messages from './messages';

/** The definition outside of which a symbol cannot be seen. */
function boundaryOf(symbol: Sym): Sym {
  if (symbol.kind === SymbolKind.Package) return symbol;
  if (symbol.is(Flag.Private) || symbol.isLocal) return symbol.owner;
  return symbol.privateWithin ?? boundaryOf(symbol.owner);
}

export function checkPrivateLeaks(cx: Context, symbol: Sym): void {
  if (symbol.kind === SymbolKind.Class) return checkClass(cx, symbol);
  if (symbol.kind === SymbolKind.Package) return;
  if (
    symbol.isLocal ||
    symbol.is(Flag.Private | Flag.Synthetic | Flag.Module) ||
    symbol.has(Mark.Accessor | Mark.Exported) ||
    symbol.name.includes('$default$')
  )
    return;
  const hidden = leakedSymbol(cx, symbol.info, boundaryOf(symbol));
  if (hidden !== null) cx.report(messages.leaksPrivate(symbol, hidden));
}

function checkClass(cx: Context, cls: ClassSymbol): void {
  if (cls.isLocal || cls.owner.kind === SymbolKind.Package || cls.is(Flag.Private)) return;
  const { primaryConstructor } = cls;
  const types = cls.typeParams.map(({ info }) => info);
  if (!cls.is(Flag.Module))
    types.push(...cls.parents.map((parent) => (parent.kind === TypeKind.Applied ? parent.tycon : parent)));
  if (primaryConstructor !== null && !primaryConstructor.is(Flag.Private)) types.push(primaryConstructor.info);
  const hidden = types.map((type) => leakedSymbol(cx, type, boundaryOf(cls))).find((symbol) => symbol !== null);
  if (hidden !== undefined) cx.report(messages.leaksPrivate(cls, hidden));
}

function leakedSymbol(cx: Context, type: Type, boundary: Sym): Sym | null {
  let leaked: Sym | null = null;
  forEachOccurrence(type, Variance.Covariant, (part) => {
    if (leaked !== null || (part.kind !== TypeKind.TypeRef && part.kind !== TypeKind.TermRef)) return leaked === null;
    const hidden = isHiddenFrom(part.symbol, boundary) ? part.symbol : leakedSymbol(cx, part.prefix, boundary);
    // An alias is as good as what it stands for.
    const alias = hidden !== null && part.kind === TypeKind.TypeRef ? expandOnce(cx, part) : null;
    leaked = alias === null ? hidden : leakedSymbol(cx, alias, boundary);
    return false;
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
