import type { Name } from '../../model/names';
import { ClassSymbol, type PackageSymbol, type Sym, SymbolKind, TermSymbol, TypeSymbol } from '../../model/symbols';
import { Flag } from '../../model/flags';
import type { Type } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import type { Context } from '../../types/context';
import { FIRST_LENGTH_TAG, FIRST_NAT_TREE_TAG, FIRST_TREE_TAG, Tag } from '../format';
import { Cursor } from './cursor';
import { openDefinition } from './definitions';
import { Positions } from './positions';
import type { TastyFile } from './tasty-file';

/** What reading a file needs from the class path. */
export interface Linker {
  /** The package of that full name. It is made if it does not exist. */
  packageNamed(fullName: string): PackageSymbol;
  /** A top-level class that a library names. Whether its file really defines it is not checked until it is opened. */
  namedClass(owner: PackageSymbol, name: Name): ClassSymbol | null;
}

/** The symbols that already stand for the top-level definitions of a file. */
export interface Roots {
  readonly owner: PackageSymbol;
  classNamed(name: Name): ClassSymbol | null;
  objectNamed(name: Name): TermSymbol | null;
}

/** The entries whose trees are preceded by a name or another number. */
const STARTS_WITH_NAT: ReadonlySet<Tag> = new Set([
  Tag.VALDEF,
  Tag.DEFDEF,
  Tag.TYPEDEF,
  Tag.TYPEPARAM,
  Tag.PARAM,
  Tag.BIND,
  Tag.RETURN,
  Tag.SELECTin,
  Tag.SELECTouter,
  Tag.TERMREFin,
  Tag.TYPEREFin,
  Tag.REFINEDtype,
]);

function isDefinitionTag(tag: Tag): boolean {
  return tag >= Tag.VALDEF && tag <= Tag.PARAM && tag !== Tag.IMPORT;
}

/** One file in one compilation: the symbol and the type at each address, each made when it is first asked for. */
export class Unpickler {
  /** Shared types, and the binders that references to parameters point at. */
  readonly types = new Map<number, Type>();
  readonly topLevel: Sym[] = [];
  private readonly topLevelAddresses: number[] = [];
  private readonly symbols = new Map<number, Sym>();
  private readonly statementOwners = new Map<ClassSymbol, TermSymbol>();
  private knownPositions: Positions | null = null;

  constructor(
    readonly cx: Context,
    readonly file: TastyFile,
    readonly linker: Linker,
    private readonly roots: Roots,
  ) {
    this.enterPackage(this.cursorAt(0), file.trees.length);
    linkCompanions(this.topLevel);
  }

  get positions(): Positions {
    return (this.knownPositions ??= new Positions(this.file));
  }

  cursorAt(address: number): Cursor {
    return new Cursor(this.file.trees, address);
  }

  /** Follows a reference to something written earlier. */
  sharedAddress(cursor: Cursor): number {
    const from = cursor.at;
    const address = cursor.nat();
    return address < from - 1 ? address : this.file.damaged('a shared tree does not precede its use');
  }

  symbolAt(address: number): Sym {
    return this.symbols.get(address) ?? this.locate(address);
  }

  /** Of a top-level definition. */
  addressOf(symbol: Sym): number {
    return this.topLevelAddresses[this.topLevel.indexOf(symbol)];
  }

  termAt(address: number): TermSymbol {
    const symbol = this.symbolAt(address);
    return symbol.kind === SymbolKind.Term ? symbol : this.file.damaged(`${symbol.name} is not a term`);
  }

  typeParamAt(address: number): TypeSymbol {
    const symbol = this.symbolAt(address);
    return symbol.kind === SymbolKind.Type ? symbol : this.file.damaged(`${symbol.name} is not a type`);
  }

  /** Makes the symbols of the definitions among some neighbouring trees, and moves past them. */
  enterAll(cursor: Cursor, end: number, owner: Sym): Sym[] {
    const entered: Sym[] = [];
    for (; cursor.at < end; cursor.skipTree()) {
      if (isDefinitionTag(cursor.nextTag)) entered.push(this.enter(cursor.at, owner));
    }
    linkCompanions(entered);
    return entered;
  }

  enter(address: number, owner: Sym): Sym {
    return this.symbols.get(address) ?? this.register(address, this.newSymbol(address, owner));
  }

  /** The class whose `this` the members of a written refinement use. */
  refinementClassAt(address: number): ClassSymbol {
    const known = this.symbols.get(address);
    if (known?.kind === SymbolKind.Class) return known;
    const { refinementClass } = this.cx.defs;
    const cls = new ClassSymbol(refinementClass.owner, refinementClass.name, Flag.Trait, NO_SPAN);
    this.symbols.set(address, cls);
    return cls;
  }

  /** Owns the locals in the statements and the parents of a class. */
  statementOwner(cls: ClassSymbol): TermSymbol {
    let owner = this.statementOwners.get(cls);
    if (owner === undefined) {
      owner = new TermSymbol(cls, `<local ${cls.name}>`, Flag.Synthetic, NO_SPAN);
      owner.info = this.cx.defs.unitType;
      this.statementOwners.set(cls, owner);
    }
    return owner;
  }

  private register(address: number, symbol: Sym): Sym {
    this.symbols.set(address, symbol);
    symbol.opener = (): void => openDefinition(this, symbol, address);
    return symbol;
  }

  private newSymbol(address: number, owner: Sym): Sym {
    const cursor = this.cursorAt(address);
    const tag = cursor.tag();
    cursor.nat();
    const name = this.file.name(cursor.nat());
    const isRoot = owner.kind === SymbolKind.Package;
    if (tag === Tag.TYPEDEF && cursor.nextTag === Tag.TEMPLATE) {
      return (isRoot ? this.roots.classNamed(name) : null) ?? new ClassSymbol(owner, name, Flag.None, NO_SPAN);
    }
    const isType = tag === Tag.TYPEDEF || tag === Tag.TYPEPARAM || (tag === Tag.BIND && this.startsBounds(cursor));
    if (isType) return new TypeSymbol(owner, name, Flag.None, NO_SPAN);
    return (isRoot ? this.roots.objectNamed(name) : null) ?? new TermSymbol(owner, name, Flag.None, NO_SPAN);
  }

  private startsBounds(cursor: Cursor): boolean {
    const tag = cursor.tag();
    return tag === Tag.SHAREDtype
      ? this.startsBounds(this.cursorAt(this.sharedAddress(cursor)))
      : tag === Tag.TYPEBOUNDS;
  }

  private enterPackage(cursor: Cursor, end: number): void {
    while (cursor.at < end) {
      if (cursor.nextTag === Tag.PACKAGE) {
        cursor.tag();
        this.enterPackage(cursor, cursor.end());
        continue;
      }
      if (isDefinitionTag(cursor.nextTag)) {
        this.topLevel.push(this.enter(cursor.at, this.roots.owner));
        this.topLevelAddresses.push(cursor.at);
      }
      cursor.skipTree();
    }
  }

  /** Finds the owner of a definition that is named before it has been read, by going down to it from the top. */
  private locate(address: number): Sym {
    const cursor = this.cursorAt(0);
    let owner: Sym = this.roots.owner;
    let parent = Tag.PACKAGE;
    for (let end = cursor.bytes.length; address < end;) {
      const first = cursor.at;
      const start = seekTreeAround(cursor, address, parent);
      const tag = cursor.tag();
      if (isDefinitionTag(tag) || (tag === Tag.BIND && start === address)) {
        if (!this.symbols.has(start) && parent === Tag.BLOCK) this.enterAll(this.cursorAt(first), end, owner);
        owner = this.enter(start, owner);
        owner.open();
      } else if (tag === Tag.REFINEDtpt) {
        owner = this.refinementClassAt(start);
      } else if (owner.kind === SymbolKind.Class && tag !== Tag.TEMPLATE) {
        owner = this.statementOwner(owner);
      }
      const found = this.symbols.get(address);
      if (found !== undefined) return found;
      if (start >= address || tag < FIRST_TREE_TAG) break;
      if (tag >= FIRST_LENGTH_TAG) end = cursor.end();
      if (STARTS_WITH_NAT.has(tag) || (tag >= FIRST_NAT_TREE_TAG && tag < FIRST_LENGTH_TAG)) cursor.nat();
      parent = tag;
    }
    return this.file.damaged('it refers to a definition that it does not have');
  }
}

/** Moves to the start of the tree, among those that follow, in which the address lies. */
function seekTreeAround(cursor: Cursor, address: number, parent: Tag): number {
  const hasParamNames = parent === Tag.METHODtype || parent === Tag.POLYtype || parent === Tag.TYPELAMBDAtype;
  for (let isFirst = true; ; isFirst = false) {
    const start = cursor.at;
    cursor.skipTree();
    if (cursor.at > address) return (cursor.at = start);
    if (hasParamNames && !isFirst) cursor.nat();
  }
}

/** An object is written as its value, followed by its class. */
function linkCompanions(symbols: readonly Sym[]): void {
  for (let index = 1; index < symbols.length; index++) {
    const moduleClass = symbols[index];
    if (moduleClass.kind !== SymbolKind.Class || !moduleClass.name.endsWith('$')) continue;
    const name = moduleClass.name.slice(0, -1);
    const before = symbols[index - 1];
    const module =
      before.name === name && before.kind === SymbolKind.Term
        ? before
        : symbols.find((symbol) => symbol.name === name && symbol.kind === SymbolKind.Term);
    if (module?.kind !== SymbolKind.Term) continue;
    module.moduleClass = moduleClass;
    moduleClass.sourceModule = module;
    const companion = symbols.find((symbol) => symbol.name === name && symbol.kind === SymbolKind.Class);
    if (companion?.kind !== SymbolKind.Class) continue;
    companion.companion = moduleClass;
    moduleClass.companion = companion;
  }
}
