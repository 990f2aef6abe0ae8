// The members of a package, with those of the objects that hold its top-level definitions.
import { Flag } from '../../model/flags';
import { isPackageObjectName, type Name } from '../../model/names';
import { type PackageSymbol, SymbolKind, type TermSymbol, type TypeLevelSymbol } from '../../model/symbols';
import type { Context } from '../context';
import { termMembers, typeMember } from '../members';
import { LazyMember, type Member } from './member';

/** Stale once the package's declarations have another version. */
class PackageObjects {
  readonly byPackage = new Map<PackageSymbol, { version: number; objects: readonly TermSymbol[] }>();
}

/** `package` and each `File$package`. One from a source hides the class path's of the same name. */
export function packageObjectsOf(cx: Context, pkg: PackageSymbol): readonly TermSymbol[] {
  const cache = cx.service(PackageObjects).byPackage;
  const { declarations } = pkg;
  const known = cache.get(pkg);
  if (known?.version === declarations.version) return known.objects;
  const own = declarations.symbols.filter(
    (symbol): symbol is TermSymbol => symbol.kind === SymbolKind.Term && isPackageObjectName(symbol.name),
  );
  const loaded = pkg.loader?.packageObjects().filter(({ name }) => declarations.lookupTerms(name).length === 0) ?? [];
  const objects = [...own, ...loaded];
  cache.set(pkg, { version: declarations.version, objects });
  return objects;
}

export function packageTerms(cx: Context, pkg: PackageSymbol, name: Name): readonly Member[] {
  const own = pkg.lookupTerm(name);
  const found: Member[] = own?.kind === SymbolKind.Term ? [new LazyMember(cx, own, pkg.ref)] : [];
  for (const object of packageObjectsOf(cx, pkg)) {
    if (object.name !== 'package' && !object.moduleClass?.declarations.lookupTerms(name).length) continue;
    for (const member of termMembers(cx, object.ref, name)) {
      const { owner } = member.symbol;
      if (owner !== cx.defs.anyClass && owner !== cx.defs.objectClass && !member.symbol.isConstructor)
        found.push(member);
    }
  }
  return found;
}

export function packageType(cx: Context, pkg: PackageSymbol, name: Name): Member<TypeLevelSymbol> | null {
  const own = pkg.lookupType(name);
  if (own !== null) return new LazyMember(cx, own, pkg.ref);
  let hidden: Member<TypeLevelSymbol> | null = null;
  for (const object of packageObjectsOf(cx, pkg)) {
    if (object.name !== 'package' && !object.moduleClass?.declarations.lookupType(name)) continue;
    const member = typeMember(cx, object.ref, name);
    if (member !== null && !member.symbol.is(Flag.Private)) return member;
    hidden ??= member;
  }
  return hidden;
}
