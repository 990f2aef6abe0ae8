import { decodeName, encodeName } from '../abi/name-encoding';
import type { Name } from '../model/names';
import {
  type ClassSymbol,
  type PackageLoader,
  PackageSymbol,
  type Sym,
  type TermLevelSymbol,
  type TermSymbol,
} from '../model/symbols';
import type { Unpickler } from '../tasty/read/unpickler';
import type { Classpath } from './classpath';
import { childPath, type PackageFolder } from './entry';
import { JavaClass } from './java/java-class';
import { TastyRoots } from './tasty-roots';

/** A top-level name of a package: the class, the object and the object's class that its file may define. */
export interface TopLevel {
  /** The class, taken on trust. */
  readonly cls: ClassSymbol;
  readonly module: TermSymbol;
  readonly moduleClass: ClassSymbol;
  readonly hasClass: boolean;
  readonly hasModule: boolean;
}

/** What the class path holds for one package. The root has only subpackages, and the empty package has none. */
export class ClasspathPackage implements PackageLoader {
  private readonly topLevels = new Map<Name, TopLevel | null>();
  private readonly subpackages = new Map<Name, PackageSymbol>();
  private readonly isSubpackage = new Map<Name, boolean>();
  private knownFolders: { readonly jdk: readonly PackageFolder[]; readonly others: readonly PackageFolder[] } | null =
    null;
  private knownPackageObjects: readonly TermSymbol[] | null = null;

  constructor(
    readonly classpath: Classpath,
    private readonly symbol: PackageSymbol,
    private readonly path: string,
  ) {}

  lookupClass(name: Name): ClassSymbol | null {
    const ofObject = name.endsWith('$') ? this.topLevel(name.slice(0, -1)) : null;
    if (ofObject?.hasModule) return ofObject.moduleClass;
    const topLevel = this.topLevel(name);
    return topLevel?.hasClass ? topLevel.cls : null;
  }

  /** Like `lookupClass`, for a name that a library uses, and so without reading a file to be sure. */
  namedClass(name: Name): ClassSymbol | null {
    const ofObject = name.endsWith('$') ? this.topLevel(name.slice(0, -1)) : null;
    return ofObject?.moduleClass ?? this.topLevel(name)?.cls ?? null;
  }

  lookupTerm(name: Name): TermLevelSymbol | null {
    const topLevel = this.topLevel(name);
    if (topLevel?.hasModule) return topLevel.module;
    return this.hasSubpackage(name) ? this.subpackage(name) : null;
  }

  packageObjects(): readonly TermSymbol[] {
    if (this.knownPackageObjects !== null) return this.knownPackageObjects;
    const names = new Set<Name>();
    for (const folder of this.folders.others) {
      for (const file of folder.files()) {
        if (file === 'package.tasty' || file.endsWith('$package.tasty'))
          names.add(decodeName(file.slice(0, -'.tasty'.length)));
      }
    }
    const topLevels = [...names].sort().map((name) => this.topLevel(name));
    return (this.knownPackageObjects = topLevels.flatMap((topLevel) => (topLevel?.hasModule ? [topLevel.module] : [])));
  }

  names(): Iterable<Name> {
    const names = new Set<Name>();
    for (const folder of [...this.folders.jdk, ...this.folders.others]) {
      for (const file of folder.files()) {
        const stem = /^(.*)\.tasty$|^([^$-]*)\.class$/.exec(file);
        if (stem !== null) names.add(decodeName(stem[1] ?? stem[2]));
      }
    }
    for (const entry of this.symbol.isEmptyPackage ? [] : this.classpath.entries) {
      for (const name of entry.subpackagesOf(this.path)) names.add(decodeName(name));
    }
    return names;
  }

  /** The one symbol for a subpackage, whether or not the class path has it. */
  subpackage(name: Name): PackageSymbol {
    let found = this.subpackages.get(name);
    if (found === undefined) {
      found = new PackageSymbol(this.symbol, name);
      found.loader = new ClasspathPackage(this.classpath, found, childPath(this.path, encodeName(name)));
      this.subpackages.set(name, found);
    }
    return found;
  }

  unpicklerOf(symbol: Sym): Unpickler | null {
    for (const name of [symbol.name, symbol.name.slice(0, -1)]) {
      const topLevel = this.topLevels.get(name);
      if (!(topLevel instanceof TastyRoots)) continue;
      if (symbol === topLevel.cls || symbol === topLevel.module || symbol === topLevel.moduleClass)
        return topLevel.unpickler;
    }
    return null;
  }

  /** The folder with a class file, such as that of a nested Java class. */
  folderWith(file: string): PackageFolder | null {
    const { jdk, others } = this.folders;
    return jdk.find((folder) => folder.has(file)) ?? others.find((folder) => folder.has(file)) ?? null;
  }

  private get folders(): NonNullable<ClasspathPackage['knownFolders']> {
    const of = (isJdk: boolean): PackageFolder[] =>
      this.symbol.isRoot
        ? []
        : this.classpath.entries.flatMap((entry) => (entry.isJdk === isJdk ? entry.foldersOf(this.path) : []));
    return (this.knownFolders ??= { jdk: of(true), others: of(false) });
  }

  private hasSubpackage(name: Name): boolean {
    let exists = this.isSubpackage.get(name);
    if (exists === undefined) {
      const path = childPath(this.path, encodeName(name));
      exists =
        !this.symbol.isEmptyPackage && name !== '' && this.classpath.entries.some((entry) => entry.hasPackage(path));
      this.isSubpackage.set(name, exists);
    }
    return exists;
  }

  private topLevel(name: Name): TopLevel | null {
    let found = this.topLevels.get(name);
    if (found === undefined) this.topLevels.set(name, (found = this.findTopLevel(name)));
    return found;
  }

  private findTopLevel(name: Name): TopLevel | null {
    const { jdk, others } = this.folders;
    if (jdk.length === 0 && others.length === 0) return null;
    const stem = encodeName(name);
    const classFile = `${stem}.class`;
    const asJava = (): TopLevel => new JavaClass(this, this.symbol, name, stem, null);
    if (jdk.some((folder) => folder.has(classFile))) return asJava();
    for (const folder of others) {
      if (folder.has(`${stem}.tasty`)) return new TastyRoots(this.classpath, this.symbol, name, folder, stem);
      if (folder.has(classFile)) return isPartOfScalaClass(folder, stem) ? null : asJava();
    }
    return null;
  }
}

/** `Outer$Inner.class` and `Outer$.class` are described by `Outer.tasty`. */
function isPartOfScalaClass(folder: PackageFolder, stem: string): boolean {
  for (let dollar = stem.indexOf('$', 1); dollar > 0; dollar = stem.indexOf('$', dollar + 1)) {
    if (folder.has(`${stem.slice(0, dollar)}.tasty`)) return true;
  }
  return false;
}
