/** The definitions at the top level of a package, whose files all share its names. */
import { sourceFileOf } from '../../classpath/load';
import { Flag, Mark } from '../../model/flags';
import { isPackageObjectName, stripModuleSuffix } from '../../model/names';
import type { ClassSymbol, Sym } from '../../model/symbols';
import { TreeKind, type TypedUnit } from '../../model/trees';
import type { Context } from '../../types/context';
import { packageObjectsOf } from '../../types/members';
import * as messages from './messages';

/** All overloads of a top-level name must stand in one file, be it a source or one compiled earlier. */
export function checkTopLevelOverloads(cx: Context, units: readonly TypedUnit[]): void {
  const checked = new Set<Sym>();
  for (const { symbol: holder, kind } of units.flatMap(({ definitions }) => definitions)) {
    if (kind !== TreeKind.ClassDef || !isPackageObjectName(holder.name.slice(0, -1))) continue;
    const others = packageObjectsOf(cx, holder.enclosingPackage)
      .flatMap(({ moduleClass }) => moduleClass ?? [])
      .filter((other) => checked.has(other) || !other.has(Mark.FromSource));
    checked.add(holder);
    for (const symbol of others.length === 0 ? [] : holder.declarations.symbols) {
      if (!isWritten(symbol)) continue;
      const other = others.find((each) => namesakesIn(each, symbol).some(isWritten));
      if (other !== undefined) cx.report(messages.overloadInOtherFile(symbol, fileOf(other)));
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

/** A package is a term too. Only those that these sources define count, since any folder passes for one. */
export function checkPackageNames(cx: Context, units: readonly TypedUnit[]): void {
  const classes = units.flatMap(({ definitions }) => definitions).filter((tree) => tree.kind === TreeKind.ClassDef);
  const packages = new Set<Sym>();
  for (const { symbol } of classes)
    for (let pkg = symbol.enclosingPackage; !pkg.isRoot && !packages.has(pkg); pkg = pkg.enclosingPackage)
      packages.add(pkg);
  for (const { symbol: holder } of classes) {
    if (!isPackageObjectName(stripModuleSuffix(holder.name))) continue;
    for (const pkg of packages) {
      const namesakes = pkg.owner === holder.owner ? holder.declarations.lookupTerms(pkg.name) : [];
      for (const symbol of namesakes.filter(isWritten)) cx.report(messages.namedLikePackage(symbol));
    }
  }
}
