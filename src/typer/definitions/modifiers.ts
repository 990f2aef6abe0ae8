// From written modifiers to a symbol's flags, access and annotations.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { showName } from '../../model/show';
import { type ClassSymbol, type PackageSymbol, type Sym, SymbolKind } from '../../model/symbols';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import { annotationsOf } from './annotations';
import type { Errand } from './errand';
import { noEnclosingScope } from './messages';
import { isPackageObjectClass } from './top-level';

const FLAGS: readonly (readonly [S.Mod, Flag])[] = [
  [S.Mod.Private, Flag.Private],
  [S.Mod.Protected, Flag.Protected],
  [S.Mod.ThisOnly, Flag.Local],
  [S.Mod.Abstract, Flag.Abstract],
  [S.Mod.Final, Flag.Final],
  [S.Mod.Sealed, Flag.Sealed],
  [S.Mod.Open, Flag.Open],
  [S.Mod.Override, Flag.Override],
  [S.Mod.Implicit, Flag.Implicit],
  [S.Mod.Lazy, Flag.Lazy],
  [S.Mod.Inline, Flag.Inline],
  [S.Mod.Transparent, Flag.Transparent],
  [S.Mod.Opaque, Flag.Opaque],
  [S.Mod.Infix, Flag.Infix],
  [S.Mod.Erased, Flag.Erased],
  [S.Mod.Case, Flag.Case],
  [S.Mod.Trait, Flag.Trait],
  [S.Mod.Enum, Flag.Enum],
  [S.Mod.Var, Flag.Mutable],
  [S.Mod.Covariant, Flag.Covariant],
  [S.Mod.Contravariant, Flag.Contravariant],
];

export const ACCESS = Flag.Private | Flag.Protected | Flag.Local;

export function flagsOf({ flags: written, within }: S.Modifiers): Flag {
  let flags = Flag.None;
  if (written === 0) return flags;
  for (const [modifier, flag] of FLAGS) if ((written & modifier) !== 0) flags |= flag;
  return within === null ? flags : flags & ~Flag.Private;
}

/** Only the access modifiers, for what is synthesised beside a definition. */
export function accessOf({ flags, within }: S.Modifiers): S.Modifiers {
  return new S.Modifiers(flags & (S.Mod.Private | S.Mod.Protected | S.Mod.ThisOnly), within, []);
}

export function copyAccess(from: Sym, to: Sym): void {
  to.flags |= from.flags & ACCESS;
  to.privateWithin = from.privateWithin;
}

/** Gives a new symbol what its flags do not say. Its annotations are typed on first use, in `errand`. */
export function applyModifiers(env: Env, symbol: Sym, modifiers: S.Modifiers, errand: Errand): void {
  symbol.marks |= Mark.FromSource;
  if (modifiers.within !== null) symbol.privateWithin = boundaryNamed(env, symbol, modifiers.within);
  else if (modifiers.has(S.Mod.Private) && isTopLevel(symbol)) {
    symbol.flags &= ~(Flag.Private | Flag.Local);
    symbol.privateWithin = symbol.enclosingPackage;
  }
  if (modifiers.has(S.Mod.Into)) symbol.marks |= Mark.Into;
  if (modifiers.annotations.length > 0) symbol.annotations = annotationsOf(env, modifiers.annotations, errand);
}

/** A private definition at the top level is seen by its whole package. */
function isTopLevel({ owner, name }: Sym): boolean {
  if (owner.kind === SymbolKind.Package) return true;
  return isPackageObjectClass(owner) && owner.name !== 'package$' && name !== CONSTRUCTOR;
}

function boundaryNamed({ cx }: Env, symbol: Sym, name: string): ClassSymbol | PackageSymbol | null {
  for (let scope = symbol.owner; scope.owner !== scope; scope = scope.owner) {
    if (scope.kind === SymbolKind.Package && scope.name === name) return scope;
    if (scope.kind !== SymbolKind.Class) continue;
    if (showName(scope) === name) return scope;
  }
  cx.report(noEnclosingScope(name, symbol.span));
  return null;
}

/** Whether an annotation is spelt with this name. For what must be known before anything can be typed. */
export function hasAnnotationNamed({ annotations }: S.Modifiers, name: string): boolean {
  return annotations.some(
    ({ type }) => (type.kind === S.Kind.TypeIdent || type.kind === S.Kind.TypeSelect) && type.name === name,
  );
}
