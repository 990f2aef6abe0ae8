// Package clauses, package objects, and the `File$package` object that holds a file's top-level definitions.
import { ensurePackage, sourceFileOf } from '../../classpath/load';
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { type PackageSymbol, SymbolKind } from '../../model/symbols';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import { Body } from './body';
import { type ClassDefinition, enterObject } from './class-definition';
import { definedInCompiledFile, packageNameTaken } from './messages';
import { enterStatements } from './statements';
import { compiledRival, Holders } from './top-level';

/** Enters the statements of a file or of a package clause. `entries` gets what is to be typed. */
export function enterTopLevel(outer: Env, pkg: PackageSymbol, trees: readonly S.Stat[], into: Body): void {
  const env = outer.withMembers(pkg);
  const body = new Body(pkg, pkg.declarations);
  const heldTypes = new Set(trees.flatMap((tree) => (isHeldType(tree) ? [tree.name] : [])));
  const firstHeld = trees.find((tree) => needsHolder(tree, heldTypes));
  const holder = firstHeld === undefined ? null : holderFor(env, pkg, body, firstHeld.span);
  enterStatements(env, trees, (tree) => (holder !== null && needsHolder(tree, heldTypes) ? holder.body : body));
  into.entries.push({ typeInto: (stats) => void body.typed(stats) });
}

export function enterPackage(env: Env, body: Body, { names, stats, span }: S.PackageDef): void {
  const pkg = names.reduce((owner, name) => subpackage(env, owner, name, span), enclosingPackage(env));
  enterTopLevel(env, pkg, stats, body);
}

export function enterPackageObject(env: Env, body: Body, tree: S.ObjectDef): void {
  const pkg = subpackage(env, enclosingPackage(env), tree.name, tree.span);
  const own = new Body(pkg, pkg.declarations);
  const object = enterObject(
    env.withMembers(pkg),
    own,
    new S.ObjectDef(S.NO_MODIFIERS, 'package', tree.body, tree.span),
  );
  env.cx.service(Holders).of(pkg).push(object);
  body.entries.push(...own.entries);
}

function enclosingPackage({ cx, owner }: Env): PackageSymbol {
  return owner.kind === SymbolKind.Package && !owner.isEmptyPackage ? owner : cx.defs.root;
}

function subpackage({ cx }: Env, owner: PackageSymbol, name: Name, span: Span): PackageSymbol {
  if (name === '_root_') return cx.defs.root;
  const other = owner.declarations.lookupTerms(name).at(0);
  if (other?.kind !== SymbolKind.Term) return ensurePackage(cx, owner, name);
  cx.report(packageNameTaken(other, span));
  return ensurePackage(cx, owner, `${name}$package$`);
}

function isHeldType(tree: S.Stat): tree is S.TypeDef | S.ClassDef {
  return tree.kind === S.Kind.TypeDef || (tree.kind === S.Kind.ClassDef && tree.modifiers.has(S.Mod.Implicit));
}

/** An object goes where the type of its name goes. */
function needsHolder(tree: S.Stat, heldTypes: ReadonlySet<Name>): boolean {
  switch (tree.kind) {
    case S.Kind.ClassDef:
      return isHeldType(tree);
    case S.Kind.ObjectDef:
      return tree.modifiers.has(S.Mod.Implicit) || heldTypes.has(tree.name);
    default:
      return S.isDefinition(tree) || tree.kind === S.Kind.Export;
  }
}

function holderFor(env: Env, pkg: PackageSymbol, body: Body, span: Span): ClassDefinition {
  const { cx } = env;
  const name = `${span.source.name.replace(/\.[^.]*$/, '')}$package`;
  const holders = cx.service(Holders).of(pkg);
  const earlier = pkg.declarations.lookupTerms(name).at(0);
  const known =
    earlier && holders.find(({ symbol }) => symbol.sourceModule === earlier && symbol.span.source === span.source);
  if (known !== undefined) return known;
  const tree = new S.ObjectDef(S.NO_MODIFIERS, name, new S.ClassBody([], [], null, [], span), span);
  const holder = enterObject(env, body, tree, Flag.Synthetic);
  holder.body.holder = holder.symbol;
  holders.push(holder);
  body.entries.push({ typeInto: () => checkHeld(holder) });
  return holder;
}

function checkHeld({ symbol: holder, outer: { cx } }: ClassDefinition): void {
  for (const symbol of holder.declarations.symbols) {
    const rival = compiledRival(cx, symbol);
    if (rival !== null) cx.report(definedInCompiledFile(symbol, sourceFileOf(rival) ?? rival.owner.fullName));
  }
}
