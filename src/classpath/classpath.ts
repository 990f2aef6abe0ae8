import { EMPTY_PACKAGE, type Name, ROOT_PACKAGE } from '../model/names';
import { type ClassSymbol, PackageSymbol, SymbolKind } from '../model/symbols';
import type { Linker } from '../tasty/read/unpickler';
import type { Context } from '../types/context';
import type { ClasspathEntry } from './entry';
import type { LibraryCache } from './libraries';
import { ClasspathPackage } from './package-loader';

/** The class path of one compilation, as a tree of packages. */
export class Classpath implements Linker {
  readonly cx: Context;
  private readonly root = new PackageSymbol(null, ROOT_PACKAGE);
  private readonly packages = new Map<string, PackageSymbol>();

  constructor(
    readonly cache: LibraryCache,
    readonly entries: readonly ClasspathEntry[],
    newContext: (root: PackageSymbol) => Context,
  ) {
    this.root.loader = new ClasspathPackage(this, this.root, '');
    this.cx = newContext(this.root);
    this.packages.set(ROOT_PACKAGE, this.root).set('_root_', this.root).set(EMPTY_PACKAGE, this.cx.defs.emptyPackage);
  }

  ensurePackage(outer: PackageSymbol, name: Name): PackageSymbol {
    const owner = outer.isEmptyPackage ? this.root : outer;
    const declared = owner.declarations.lookupTerms(name).find((symbol) => symbol.kind === SymbolKind.Package);
    if (declared !== undefined) return declared;
    const created = this.subpackage(owner, name);
    owner.declarations.enter(created);
    return created;
  }

  packageNamed(fullName: string): PackageSymbol {
    let found = this.packages.get(fullName);
    if (found === undefined) {
      const dot = fullName.lastIndexOf('.');
      found = this.subpackage(dot < 0 ? this.root : this.packageNamed(fullName.slice(0, dot)), fullName.slice(dot + 1));
      this.packages.set(fullName, found);
    }
    return found;
  }

  namedClass(owner: PackageSymbol, name: Name): ClassSymbol | null {
    return owner.loader instanceof ClasspathPackage ? owner.loader.namedClass(name) : null;
  }

  private subpackage(owner: PackageSymbol, name: Name): PackageSymbol {
    if (owner.loader instanceof ClasspathPackage) return owner.loader.subpackage(name);
    return (
      owner.declarations.lookupTerms(name).find((symbol) => symbol.kind === SymbolKind.Package) ??
      new PackageSymbol(owner, name)
    );
  }
}
