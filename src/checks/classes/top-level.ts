/** The definitions at the top level of a package, whose files all share its names. */
import { sourceFileOf } from '../../classpath/load';
import { Flag, Mark } from '../../model/flags';
import { isPackageObjectName, type Name, stripModuleSuffix } from '../../model/names';
import { type ClassSymbol, type PackageSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { TreeKind, type TypedUnit } from '../../model/trees';
import type { Context } from '../../types/context';
import { packageObjectsOf } from '../../types/members';
import * as messages from './messages';

/** All overloads of a top-level name must stand in one file, be it a source or one compiled earlier. */
export function checkTopLevelNames(cx: Context, units: readonly TypedUnit[]): void {
  const checked = new Set<Sym>();
  for (const { symbol: holder, kind } of units.flatMap(({ definitions }) => definitions)) {
    if (kind !== TreeKind.ClassDef || !isPackageObjectName(stripModuleSuffix(holder.name))) continue;
    const others = packageObjectsOf(cx, holder.enclosingPackage)
      .flatMap(({ moduleClass }) => moduleClass ?? [])
      .filter((other) => checked.has(other) || !other.has(Mark.FromSource));
    checked.add(holder);
    for (const symbol of holder.declarations.symbols) {
      if (!isWritten(symbol)) continue;
      const other = others.find((each) => namesakesIn(each, symbol).some(isWritten));
      if (other !== undefined) cx.report(messages.overloadInOtherFile(symbol, fileOf(other)));
      else if (!symbol.isTypeLevel() && isPackageIn(holder.enclosingPackage, symbol.name))
        cx.report(messages.namedLikePackage(symbol));
    }
  }
}

function namesakesIn({ declarations }: ClassSymbol, symbol: Sym): readonly Sym[] {
  if (!symbol.isTypeLevel()) return declarations.lookupTerms(symbol.name);
  const type = declarations.lookupType(symbol.name);
  return type === null ? [] : [type];
}

function isWritten(symbol: Sym): boolean {
  if (symbol.name === '<init>' || symbol.name.includes('$') || symbol.has(Mark.Accessor)) return false;
  return !symbol.is(Flag.Synthetic | Flag.Private);
}

function fileOf(cls: ClassSymbol): string {
  return cls.has(Mark.FromSource) ? cls.span.source.path : (sourceFileOf(cls) ?? cls.name);
}

/** A package is a term too. A folder on the class path is one only if it holds classes, and not just resources. */
function isPackageIn({ declarations, loader }: PackageSymbol, name: Name): boolean {
  const found = declarations.lookupTerms(name).at(0) ?? loader?.lookupTerm(name);
  if (found?.kind !== SymbolKind.Package) return false;
  return found.declarations.symbols.length > 0 || [...(found.loader?.names() ?? [])].length > 0;
}
