// The definitions that a source spells, and which of them each generated symbol belongs to.
import { annotationNamed } from '../abi/annotations';
import { termDeclarations } from '../abi/classes';
import { Flag, Mark } from '../model/flags';
import { CONSTRUCTOR, stripModuleSuffix } from '../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { forEachChild } from '../model/tree-traversal';
import { type Definition, type Stat, TreeKind, type TypedUnit } from '../model/trees';

export type Written = ClassSymbol | TermSymbol;

const PACKAGE_OBJECT = /(^|\$)package\$$/;

export class SourceDefinitions {
  /** In the order of the sources. */
  readonly all = new Set<Written>();

  /** The class that `@main` makes, and its method. */
  private readonly entryPoints = new Map<Sym, Written>();

  constructor(units: readonly TypedUnit[]) {
    for (const { definitions } of units) {
      const isMainClass = ({ symbol }: Definition): boolean => symbol.has(Mark.Invisible);
      for (const definition of definitions) if (!isMainClass(definition)) this.collect(definition);
      for (const definition of definitions.filter(isMainClass)) this.collectMainClass(definition);
    }
  }

  /** Where a member of `host` that comes from `origin` is shown. */
  homeOf(origin: Sym, host: Sym): Written {
    const entryPoint = this.entryPoints.get(host);
    if (entryPoint !== undefined) return entryPoint;
    const home = this.nearest(origin);
    // An inherited or inlined member is the host's own business.
    if (home !== null && isRelated(home, host)) return home;
    const fallback = this.nearest(host);
    if (fallback === null) throw new Error(`no source defines ${host.fullName}`);
    return fallback;
  }

  private collect(tree: Stat): void {
    if (tree.kind === TreeKind.Inlined) return;
    if (tree.kind === TreeKind.ClassDef) this.all.add(tree.symbol);
    else if ((tree.kind === TreeKind.DefDef || tree.kind === TreeKind.ValDef) && isWritten(tree.symbol))
      this.all.add(tree.symbol);
    if (!hasOnlyGeneratedParts(tree)) forEachChild(tree, (child) => this.collect(child));
  }

  private collectMainClass(tree: Definition): void {
    const { name, span } = tree.symbol;
    const isIt = (symbol: Written): boolean =>
      symbol.name === name && symbol.span.source === span.source && annotationNamed(symbol, 'scala.main') !== null;
    const method = [...this.all].findLast(isIt);
    if (method === undefined) this.collect(tree);
    else this.entryPoints.set(tree.symbol, method);
  }

  private nearest(origin: Sym): Written | null {
    for (let symbol = origin; symbol.kind !== SymbolKind.Package; symbol = symbol.owner) {
      if (symbol.kind === SymbolKind.Type) continue;
      const served = symbol.kind === SymbolKind.Term ? (symbol.moduleClass ?? servedBy(symbol) ?? symbol) : symbol;
      if (this.all.has(served)) return served;
    }
    return null;
  }
}

/** What an inline method defines exists only in its expansions, and an enum's values get classes that no source spells. */
function hasOnlyGeneratedParts(tree: Stat): boolean {
  if (tree.kind !== TreeKind.DefDef && tree.kind !== TreeKind.ValDef) return false;
  const { symbol } = tree;
  return symbol.is(Flag.Inline) || symbol.isAll(Flag.Enum | Flag.Case) || symbol.name === '$new';
}

/** A strict local leaves no member, and the first constructor is part of its class. */
function isWritten(symbol: TermSymbol): boolean {
  if (symbol.is(Flag.Module) || symbol.has(Mark.Artifact | Mark.Accessor | Mark.InlineAccessor | Mark.SuperAccessor))
    return false;
  if (symbol.is(Flag.Synthetic) && !symbol.is(Flag.Given | Flag.Enum | Flag.Implicit)) return false;
  if (/\$default\$\d+$|\$retainedBody$|^\$/.test(symbol.name)) return false;
  const { owner } = symbol;
  if (owner.kind !== SymbolKind.Class) return symbol.is(Flag.Method | Flag.Lazy);
  return !symbol.isConstructor || owner.primaryConstructor !== symbol;
}

/** The definition behind a setter, a default getter, an accessor or a value class's extension method. */
function servedBy(symbol: TermSymbol): TermSymbol | null {
  const { owner, name } = symbol;
  if (owner.kind !== SymbolKind.Class) return null;
  const isHelper =
    symbol.has(Mark.Accessor | Mark.InlineAccessor) || /\$(default\$\d+|extension|retainedBody)$/.test(name);
  if (!isHelper) return null;
  const served = name
    .replace(/^(.*\$\$)?inline\$/, '')
    .replace(/(\$default\$\d+)?(\$extension|\$retainedBody)?$/, '')
    .replace('$lessinit$greater', CONSTRUCTOR);
  const isElsewhere = served === CONSTRUCTOR || name.endsWith('$extension');
  const declarations = termDeclarations((isElsewhere ? owner.companion : null) ?? owner);
  const variable = declarations.find((other) => other.is(Flag.Mutable) && `${other.name}_=` === served);
  const overloads = declarations.filter((other) => other !== symbol && other.name === served);
  if (variable !== undefined || overloads.length < 2) return variable ?? overloads.at(0) ?? null;
  const isIt = name.includes('$default$')
    ? (other: TermSymbol): boolean =>
        other.paramLists.some(({ params }) => params.some((one) => one.has(Mark.HasDefault)))
    : (other: TermSymbol): boolean => other.span.point === symbol.span.point;
  return overloads.find(isIt) ?? overloads[0];
}

/** Whether the definition stands in the class, in its companion, or around them. */
function isRelated(home: Written, host: Sym): boolean {
  const companion = host.kind === SymbolKind.Class ? host.companion : null;
  return home.isWithin(host) || (companion !== null && home.isWithin(companion)) || host.isWithin(home);
}

/** `lib.Money.*`, as a Scala source would refer to it. */
export function scalaName(symbol: Sym): string {
  const names = [ownName(symbol)];
  for (let { owner } = symbol; owner.kind !== SymbolKind.Package || !(owner.isRoot || owner.isEmptyPackage);) {
    if (!/^(<local|\$anonfun)/.test(owner.name) && !isPackageObject(owner)) names.unshift(ownName(owner));
    owner = owner.owner;
  }
  return names.join('.');
}

function isPackageObject(symbol: Sym): boolean {
  return symbol.kind === SymbolKind.Class && PACKAGE_OBJECT.test(symbol.name);
}

function ownName(symbol: Sym): string {
  if (symbol.kind === SymbolKind.Class && symbol.isAnonymous) return '<anonymous class>';
  if (symbol.kind === SymbolKind.Class && symbol.is(Flag.Module)) return stripModuleSuffix(symbol.name);
  return symbol.name === CONSTRUCTOR ? 'this' : symbol.name;
}

export function keywordOf(symbol: Written): string {
  if (symbol.is(Flag.Given) || (symbol.kind === SymbolKind.Class && symbol.sourceModule?.is(Flag.Given)))
    return 'given';
  if (symbol.isAll(Flag.Enum | Flag.Case)) return 'case';
  if (symbol.kind === SymbolKind.Class) {
    if (isPackageObject(symbol)) return 'top level';
    if (symbol.is(Flag.Module | Flag.Trait)) return symbol.is(Flag.Module) ? 'object' : 'trait';
    return symbol.is(Flag.Enum) ? 'enum' : symbol.is(Flag.Case) ? 'case class' : 'class';
  }
  if (symbol.isAll(Flag.ParamAccessor | Flag.Local) && !symbol.is(Flag.Mutable)) return 'parameter';
  const modifier = symbol.is(Flag.Inline) ? 'inline ' : symbol.is(Flag.Lazy) ? 'lazy ' : '';
  return modifier + (symbol.is(Flag.Method) ? 'def' : symbol.is(Flag.Mutable) ? 'var' : 'val');
}
