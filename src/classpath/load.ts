import type { Reporter } from '../diagnostics/reporter';
import { Definitions } from '../model/definitions';
import type { Name } from '../model/names';
import type { Settings } from '../model/settings';
import { type ClassSymbol, type PackageSymbol, type Sym, SymbolKind } from '../model/symbols';
import type { TypedUnit } from '../model/trees';
import { readUnitTrees } from '../tasty/read/trees';
import type { Unpickler } from '../tasty/read/unpickler';
import { Context } from '../types/context';
import { Classpath } from './classpath';
import type { LibraryCache, LibraryOptions } from './libraries';
import { ClasspathPackage } from './package-loader';

/** Starts a compilation. Of the libraries, nothing is read yet but their indexes. */
export function openLibraries(
  cache: LibraryCache,
  options: LibraryOptions,
  settings: Settings,
  reporter: Reporter,
): Context {
  const classpath = new Classpath(
    cache,
    cache.entriesFor(options),
    (root) => new Context(new Definitions(root), settings, reporter),
  );
  const { cx } = classpath;
  cx.defs.emptyPackage.loader = new ClasspathPackage(classpath, cx.defs.emptyPackage, '');
  // These two get members that the JDK does not give them, before anything can look.
  void cx.defs.objectClass;
  void cx.defs.stringClass;
  return cx;
}

function classpathOf(cx: Context): Classpath {
  const { loader } = cx.defs.root;
  if (loader instanceof ClasspathPackage) return loader.classpath;
  throw new Error('this compilation has no class path');
}

/** The package that a package clause names. */
export function ensurePackage(cx: Context, owner: PackageSymbol, name: Name): PackageSymbol {
  return classpathOf(cx).ensurePackage(owner, name);
}

/** The reader of the TASTy file that defines a symbol. */
function unpicklerOf(symbol: Sym): Unpickler | null {
  let top = symbol;
  while (top.owner.kind !== SymbolKind.Package) top = top.owner;
  const { loader } = top.owner;
  return loader instanceof ClasspathPackage ? loader.unpicklerOf(top) : null;
}

/** The path of the source that a library's symbol was compiled from, as its compiler recorded it. */
export function sourceFileOf(symbol: Sym): string | null {
  const unpickler = unpicklerOf(symbol);
  return unpickler && (unpickler.file.sourcePath ?? unpickler.positions.source.path);
}

/** The whole trees in the TASTy file of a top-level class or object, such as `scala.Option`. */
export function readUnit(cx: Context, topLevelName: string): TypedUnit {
  const dot = topLevelName.lastIndexOf('.');
  const owner = dot < 0 ? cx.defs.emptyPackage : cx.defs.requiredPackage(topLevelName.slice(0, dot));
  const name = topLevelName.slice(dot + 1);
  const cls: ClassSymbol | null = owner.loader?.lookupClass(name) ?? owner.loader?.lookupClass(`${name}$`) ?? null;
  const unpickler = cls && unpicklerOf(cls);
  if (unpickler === null) throw new Error(`the class path has no TASTy for ${topLevelName}`);
  return readUnitTrees(unpickler);
}
