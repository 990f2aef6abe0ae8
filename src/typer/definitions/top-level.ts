// The rule that all definitions of a top-level name come from one file.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, isPackageObjectName, moduleClassName, stripModuleSuffix } from '../../model/names';
import type { Scope } from '../../model/scope';
import { type PackageSymbol, type Sym, SymbolKind } from '../../model/symbols';
import type { Context } from '../../types/context';
import { packageObjectsOf } from '../../types/members/packages';
import type { ClassDefinition } from './class-definition';

/** The package objects of the sources, and the objects that hold their top-level definitions. */
export class Holders {
  private readonly byPackage = new Map<PackageSymbol, ClassDefinition[]>();

  get all(): ClassDefinition[] {
    return [...this.byPackage.values()].flat();
  }

  of(pkg: PackageSymbol): ClassDefinition[] {
    const holders = this.byPackage.get(pkg) ?? [];
    this.byPackage.set(pkg, holders);
    return holders;
  }
}

/** Whether it is the class of `package object p`, or of a file's top-level definitions. */
export function isPackageObjectClass(symbol: Sym): boolean {
  if (symbol.kind !== SymbolKind.Class || symbol.owner.kind !== SymbolKind.Package) return false;
  return symbol.sourceModule !== null && isPackageObjectName(symbol.sourceModule.name);
}

/** Another file's top-level definition of the same name in the same package. */
export function topLevelRival(cx: Context, symbol: Sym): Sym | null {
  const { owner } = symbol;
  const isHeld = isPackageObjectClass(owner);
  if (!isHeld && owner.kind !== SymbolKind.Package) return null;
  if (symbol.is(Flag.Synthetic) || symbol.name === CONSTRUCTOR) return null;
  const pkg = symbol.enclosingPackage;
  for (const { symbol: holder } of cx.service(Holders).of(pkg)) {
    if (holder === owner) continue;
    const rival = declared(holder.declarations, symbol);
    if (rival !== null && !rival.is(Flag.Synthetic) && (!isHeld || isRival(symbol, rival))) return rival;
  }
  const direct = isHeld ? declared(pkg.declarations, symbol) : null;
  return direct !== null && !direct.is(Flag.Synthetic) ? direct : null;
}

/** For a top-level class or the class of an object, the namesake that another source defines. */
export function companionElsewhere(symbol: Sym): Sym | null {
  const { owner, name, span } = symbol;
  if (symbol.kind !== SymbolKind.Class || owner.kind !== SymbolKind.Package) return null;
  const other = owner.declarations.lookupType(symbol.is(Flag.Module) ? stripModuleSuffix(name) : moduleClassName(name));
  return other?.has(Mark.FromSource) === true && other.span.source !== span.source ? other : null;
}

/** A package object and the top-level definitions of its own file may overload each other. */
function isRival(symbol: Sym, other: Sym): boolean {
  return symbol.isTypeLevel() || symbol.span.source !== other.span.source;
}

/** A definition of the same name in a file that was compiled earlier, and is not compiled again now. */
export function compiledRival(cx: Context, symbol: Sym): Sym | null {
  if (symbol.is(Flag.Synthetic) || symbol.name === CONSTRUCTOR) return null;
  for (const { moduleClass: holder } of packageObjectsOf(cx, symbol.enclosingPackage)) {
    if (holder === null || holder.has(Mark.FromSource)) continue;
    const rival = declared(holder.declarations, symbol);
    if (rival !== null && !rival.is(Flag.Synthetic)) return rival;
  }
  return null;
}

function declared(scope: Scope, like: Sym): Sym | null {
  return like.isTypeLevel() ? scope.lookupType(like.name) : (scope.lookupTerms(like.name).at(0) ?? null);
}
