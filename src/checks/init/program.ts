// The code that the check can follow: the sources, and whatever libraries have TASTy for.
import { readUnit } from '../../classpath/load';
import { Flag, Mark } from '../../model/flags';
import { stripModuleSuffix } from '../../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { forEachTree } from '../../model/tree-traversal';
import { type ClassDef, type Expr, TreeKind, type TypedUnit } from '../../model/trees';
import type { Context } from '../../types/context';

export class Program {
  /** The classes of the sources, in their order. */
  readonly sourceClasses: readonly ClassDef[];
  private readonly classes = new Map<ClassSymbol, ClassDef>();
  private readonly bodies = new Map<TermSymbol, Expr>();
  private readonly librariesRead = new Set<string>();

  constructor(
    private readonly cx: Context,
    units: readonly TypedUnit[],
  ) {
    for (const unit of units) this.add(unit);
    this.sourceClasses = [...this.classes.values()];
  }

  classTree(cls: ClassSymbol): ClassDef | null {
    if (!this.classes.has(cls)) this.readLibrary(cls);
    return this.classes.get(cls) ?? null;
  }

  /** The right side of a method, a field or a local. */
  bodyOf(symbol: TermSymbol): Expr | null {
    if (!this.bodies.has(symbol) && !symbol.isLocal) this.readLibrary(symbol);
    return this.bodies.get(symbol) ?? null;
  }

  private add(unit: TypedUnit): void {
    for (const definition of unit.definitions) {
      forEachTree(definition, (tree) => {
        if (tree.kind === TreeKind.ClassDef) this.classes.set(tree.symbol, tree);
        else if ((tree.kind === TreeKind.ValDef || tree.kind === TreeKind.DefDef) && tree.rhs !== null)
          this.bodies.set(tree.symbol, tree.rhs);
      });
    }
  }

  private readLibrary(symbol: Sym): void {
    let top = symbol;
    while (top.owner.kind !== SymbolKind.Package) top = top.owner;
    if (top.kind !== SymbolKind.Class || top.is(Flag.Java) || top.has(Mark.FromSource | Mark.Builtin | Mark.Missing))
      return;
    const name = top.is(Flag.Module) ? stripModuleSuffix(top.fullName) : top.fullName;
    if (this.librariesRead.has(name)) return;
    this.librariesRead.add(name);
    this.add(readUnit(this.cx, name));
  }
}
