/** Gives the declarations of Java sources the symbols that their class files will have once javac has run. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { type PackageSymbol, SymbolKind } from '../model/symbols';
import type { JavaUnit } from '../syntax/java/trees';
import type { Context } from '../types/context';
import { definedTwice } from './java-source/messages';
import { UnitScope } from './java-source/scopes';
import { SourceClass } from './java-source/source-class';
import { ensurePackage } from './load';

/** Call it before Scala's sources are typed. Nothing is resolved yet, so the two may refer to each other. */
export function enterJavaUnits(cx: Context, units: readonly JavaUnit[]): JavaSources {
  const sources = new JavaSources(cx);
  for (const unit of units) sources.enter(unit);
  return sources;
}

export class JavaSources {
  private readonly classes: SourceClass[] = [];
  /** Held back, since a symbol may complete during an attempt whose diagnostics are thrown away. */
  private readonly problems: Diagnostic[] = [];

  constructor(private readonly cx: Context) {}

  enter(unit: JavaUnit): void {
    const { cx } = this;
    const owner = unit.packagePath.reduce<PackageSymbol>(
      (outer, { name }) => ensurePackage(cx, outer, name),
      cx.defs.emptyPackage,
    );
    const scope = new UnitScope(cx, owner, unit.imports, this.problems);
    for (const declaration of unit.classes) {
      const earlier = owner.declarations.lookupType(declaration.name);
      if (earlier?.kind === SymbolKind.Class)
        this.problems.push(definedTwice(declaration.name, declaration.span, earlier.span));
      else this.classes.push(new SourceClass(declaration, owner, scope));
    }
  }

  /** Call it once Scala's sources are typed. It reports each name in a signature that means nothing. */
  check(): void {
    for (const each of this.classes) each.completeAll();
    for (const problem of this.problems.splice(0)) this.cx.report(problem);
  }
}
