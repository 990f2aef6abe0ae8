/** What names mean in a Java source (Java Language Specification, 6.5). Scala's classes look as javac sees them. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import { moduleClassName, type Name } from '../../model/names';
import {
  type ClassSymbol,
  type PackageSymbol,
  SymbolKind,
  type TermSymbol,
  type TypeLevelSymbol,
  type TypeSymbol,
} from '../../model/symbols';
import type { Identifier, Import } from '../../syntax/java/trees';
import type { Context } from '../../types/context';
import { classSymbolOf } from '../../types/shapes';

export type Container = ClassSymbol | PackageSymbol;

export interface JavaScope {
  readonly unit: UnitScope;
  /** The classes around it, innermost first. */
  readonly classes: readonly ClassSymbol[];
  typeNamed(name: Name): TypeLevelSymbol | null;
  fieldNamed(name: Name): TermSymbol | null;
}

export class UnitScope implements JavaScope {
  readonly unit = this;
  readonly classes: readonly ClassSymbol[] = [];
  /** The unit's classes that have been entered, nested ones included. */
  readonly declared: ClassSymbol[] = [];
  /** Scala does not see them, but other constants may be made of them. */
  readonly privateFields = new Map<ClassSymbol, TermSymbol[]>();

  constructor(
    readonly cx: Context,
    private readonly owner: PackageSymbol,
    private readonly imports: readonly Import[],
    readonly problems: Diagnostic[],
  ) {}

  typeNamed(name: Name): TypeLevelSymbol | null {
    const find = (container: Container): ClassSymbol | null => this.memberClass(container, name);
    return (
      this.imported(name, false, find) ??
      find(this.owner) ??
      this.imported(name, true, find) ??
      find(this.cx.defs.javaLangPackage)
    );
  }

  fieldNamed(name: Name): TermSymbol | null {
    const find = (container: Container): TermSymbol | null =>
      container.kind === SymbolKind.Class ? this.memberField(container, name) : null;
    return this.imported(name, false, find) ?? this.imported(name, true, find);
  }

  /** The class or package that a path means. Without a scope, it starts at the root. */
  containerAt(path: readonly Identifier[], scope: JavaScope | null): Container | null {
    const first = path.length > 0 ? scope?.typeNamed(path[0].name) : null;
    let container: Container | null = first?.kind === SymbolKind.Class ? first : this.cx.defs.root;
    for (const { name } of path.slice(container.kind === SymbolKind.Class ? 1 : 0))
      container &&= this.member(container, name);
    return container;
  }

  member(container: Container, name: Name): Container | null {
    const cls = this.memberClass(container, name);
    if (cls !== null) return cls;
    if (container.kind === SymbolKind.Class) return null;
    const term = container.lookupTerm(name);
    return term?.kind === SymbolKind.Package ? term : null;
  }

  /** A Scala object without a class goes by its own name, as its class of forwarders does. */
  memberClass(container: Container, name: Name): ClassSymbol | null {
    const asClass = (symbol: TypeLevelSymbol | null): ClassSymbol | null =>
      symbol?.kind === SymbolKind.Class ? symbol : null;
    if (container.kind === SymbolKind.Package)
      return asClass(container.lookupType(name)) ?? asClass(container.lookupType(moduleClassName(name)));
    return this.inherited(
      container,
      ({ declarations }) =>
        asClass(declarations.lookupType(name)) ?? asClass(declarations.lookupType(moduleClassName(name))),
    );
  }

  memberField(cls: ClassSymbol, name: Name): TermSymbol | null {
    return this.inherited(cls, (owner) => {
      const terms = [...owner.declarations.lookupTerms(name), ...(this.privateFields.get(owner) ?? [])];
      return (
        terms.find((term): term is TermSymbol => term.name === name && !term.is(Flag.Method | Flag.Module)) ?? null
      );
    });
  }

  /** Java inherits static members too. */
  private inherited<S>(start: ClassSymbol, find: (owner: ClassSymbol) => S | null): S | null {
    const classes = new Set([start]);
    for (const cls of classes) {
      const found = find(cls) ?? (cls.companion && find(cls.companion));
      if (found !== null) return found;
      for (const parent of cls.parentsSoFar) classes.add(classSymbolOf(this.cx, parent) ?? start);
    }
    return null;
  }

  private imported<S>(name: Name, onDemand: boolean, find: (container: Container) => S | null): S | null {
    for (const { path, isOnDemand } of this.imports) {
      if (isOnDemand !== onDemand || (!onDemand && path.at(-1)?.name !== name)) continue;
      const container = this.containerAt(onDemand ? path : path.slice(0, -1), null);
      const found = container && find(container);
      if (found !== null) return found;
    }
    return null;
  }
}

/** Type parameters, and the members of the class whose body it is, if it is one. */
export class InnerScope implements JavaScope {
  readonly unit: UnitScope;
  readonly classes: readonly ClassSymbol[];

  constructor(
    private readonly outer: JavaScope,
    private readonly typeParams: readonly TypeSymbol[],
    private readonly cls: ClassSymbol | null = null,
  ) {
    this.unit = outer.unit;
    this.classes = cls === null ? outer.classes : [cls, ...outer.classes];
  }

  typeNamed(name: Name): TypeLevelSymbol | null {
    const param = this.typeParams.find((each) => each.name === name);
    return param ?? (this.cls && this.unit.memberClass(this.cls, name)) ?? this.outer.typeNamed(name);
  }

  fieldNamed(name: Name): TermSymbol | null {
    return (this.cls && this.unit.memberField(this.cls, name)) ?? this.outer.fieldNamed(name);
  }
}
