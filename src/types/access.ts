// Specification 5.2: private, protected and their qualified forms.
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../model/symbols';
import { resolved, type Type, TypeKind } from '../model/types';
import { derivesFrom } from './base-types';
import type { Context } from './context';

/** Whether code owned by `from` may select the symbol from `prefix`. */
export function isAccessible(cx: Context, symbol: Sym, prefix: Type, from: Sym): boolean {
  if (symbol.kind === SymbolKind.Package || symbol.isLocal) return true;
  const boundary = symbol.privateWithin;
  if (boundary === null && !symbol.is(Flag.Private | Flag.Protected)) return true;
  if (boundary !== null && isInside(from, boundary, symbol.is(Flag.Java))) return true;
  if (symbol.is(Flag.Private)) return isPrivateAccessible(symbol, resolved(prefix), from);
  if (!symbol.is(Flag.Protected)) return false;
  return isProtectedAccessible(cx, symbol, resolved(prefix), from);
}

function isInside(from: Sym, boundary: Sym, isJava: boolean): boolean {
  // Java's packages do not nest.
  if (boundary.kind === SymbolKind.Package && isJava)
    return (from.kind === SymbolKind.Package ? from : from.enclosingPackage) === boundary;
  if (from.isWithin(boundary)) return true;
  return boundary.kind === SymbolKind.Class && boundary.companion !== null && from.isWithin(boundary.companion);
}

function isPrivateAccessible(symbol: Sym, prefix: Type, from: Sym): boolean {
  const { owner } = symbol;
  // A private top-level definition belongs to the package.
  if (owner.kind === SymbolKind.Class && owner.name.endsWith('$package$')) {
    return from.isWithin(owner.owner);
  }
  if (!isInside(from, owner, false)) return false;
  return !symbol.is(Flag.Local) || owner.kind !== SymbolKind.Class || isThisOf(prefix, owner);
}

function isThisOf(prefix: Type, cls: ClassSymbol): boolean {
  if (prefix.kind === TypeKind.TermRef) return prefix.symbol.moduleClass === cls;
  return prefix.kind === TypeKind.This || prefix.kind === TypeKind.Super || prefix.kind === TypeKind.NoPrefix;
}

function isProtectedAccessible(cx: Context, symbol: Sym, prefix: Type, from: Sym): boolean {
  const { owner } = symbol;
  if (owner.kind !== SymbolKind.Class) return from.isWithin(owner);
  if (isInside(from, owner, false) && !symbol.is(Flag.Local)) return true;
  // A protected static member of a Java class is open to the subclasses of that class.
  const isStatic = symbol.is(Flag.Java) && (owner.is(Flag.Module) || symbol.has(Mark.Static));
  const home = isStatic && owner.is(Flag.Module) ? (owner.companion ?? owner) : owner;
  const needsNoInstance = isStatic || symbol.isTypeLevel() || prefix.kind === TypeKind.Super;
  const grants = (cls: ClassSymbol | null): boolean => {
    if (cls === null || !derivesFrom(cx, cls.thisType, home)) return false;
    return needsNoInstance || derivesFrom(cx, prefix, cls);
  };
  for (let site = from; site.kind !== SymbolKind.Package; site = site.owner) {
    if (site.kind === SymbolKind.Class && (grants(site) || (site.is(Flag.Module) && grants(site.companion))))
      return true;
  }
  return false;
}
