import { Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import type { Type } from '../../model/types';
import { NO_SPAN, type Span } from '../../source/span';
import type { BodyImport } from '../../types/body-imports';
import type { Context } from '../../types/context';
import type { Tag } from '../format';
import { NameTable } from './name-table';
import { PositionTable } from './positions';
import { SymbolNames } from './symbol-names';
import { type Gap, type Place, TreeBuffer } from './tree-buffer';

export function topLevelOf(symbol: Sym): Sym {
  while (symbol.owner.kind !== SymbolKind.Package) symbol = symbol.owner;
  return symbol;
}

/** The state of writing one file. */
export class Pickler {
  readonly out = new TreeBuffer();
  readonly table = new NameTable();
  readonly positions = new PositionTable();
  readonly names: SymbolNames;
  /** Where each type was first written, so that later uses point there. */
  readonly sharedTypes = new Map<Type, Place>();
  /** The same for references, of which the typer makes many equal ones: by symbol and prefix. */
  readonly sharedReferences = new Map<Sym, Map<Type, Place>>();
  /** The binders around the type that is being written. */
  readonly openBinders = new Map<Type, Place>();
  /** While a class's parents are written, its members stand for the parameters of its constructor. */
  readonly standIns = new Map<Sym, Sym>();
  /** The imports of the inline method that is being written, until each has found its place. */
  pendingImports: readonly BodyImport[] = [];
  /** The span of the tree that is being written. */
  span: Span = NO_SPAN;
  /** The number of term definitions between `enclosingClass` and the tree that is being written. */
  termDepth = 0;
  private readonly definitions = new Map<Sym, Place>();
  private readonly forwardReferences = new Map<Sym, Gap[]>();

  /** `treeless` are the symbols that types of this file mention, but that none of its trees defines. */
  constructor(
    readonly cx: Context,
    private readonly roots: readonly Sym[],
    readonly treeless: ReadonlySet<Sym>,
    public enclosingClass: ClassSymbol,
  ) {
    this.names = new SymbolNames(cx, this.table);
  }

  /** The symbols that were referred to by address, and have not been defined. */
  get unresolved(): Sym[] {
    return [...this.forwardReferences.keys()];
  }

  isDefinedHere(member: Sym): boolean {
    return this.roots.includes(topLevelOf(member)) && !member.has(Mark.Refinement) && !this.treeless.has(member);
  }

  /** Starts the entry that defines a symbol, up to its name. */
  openDefinition(tag: Tag, symbol: Sym): Gap {
    const { out } = this;
    this.definitions.set(symbol, out.length);
    const waiting = this.forwardReferences.get(symbol);
    if (waiting !== undefined) {
      for (const gap of waiting) out.close(gap);
      this.forwardReferences.delete(symbol);
    }
    const entry = out.open(tag);
    out.nat(this.names.of(symbol));
    return entry;
  }

  /** Announces a block's definition, which follows the block's result. One tree may stand in two places. */
  expectLocal(symbol: Sym): void {
    if (this.definitions.delete(symbol)) this.sharedReferences.delete(symbol);
    if (symbol.kind === SymbolKind.Class) this.names.placeLocalClass(symbol, this.enclosingClass, this.termDepth);
  }

  addressOf(symbol: Sym): void {
    const place = this.definitions.get(symbol);
    const gap = this.out.address(place);
    if (place !== undefined) return;
    const waiting = this.forwardReferences.get(symbol);
    if (waiting === undefined) this.forwardReferences.set(symbol, [gap]);
    else waiting.push(gap);
  }

  /** Gives the next tree its position, or else its parent's. Returns the span to restore after that tree. */
  enter(span: Span): Span {
    const outer = this.span;
    if (span.exists && span.start <= span.end) this.span = span;
    this.positions.record(this.out.length, this.span, this.span.source !== outer.source);
    return outer;
  }

  /** Gives the next tree its parent's position. scalac needs one on every tree that it inlines. */
  position(): void {
    this.positions.record(this.out.length, this.span, false);
  }
}
