// Reports what exists only at compile time, but is still referred to when all calls have been expanded.
import { annotationNamed, textOfAnnotation } from '../abi/annotations';
import { Flag } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import { forEachChild } from '../model/tree-traversal';
import { type Definition, type Inlined, isDefinition, type Stat, TreeKind, type TypedUnit } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import type { Context } from '../types/context';
import { forEachPart } from '../types/type-map';
import * as messages from './messages';
import { isErased, isUninitialized } from './values';

export function checkLeftovers(cx: Context, unit: TypedUnit): void {
  const { visit } = new Leftovers(cx);
  for (const definition of unit.definitions) visit(definition);
}

class Leftovers {
  /** The inline calls around, outermost first. An argument is outside the call that it was given to. */
  private calls: readonly Span[] = [];

  /** A failed expansion leaves things behind that would have gone. */
  private readonly isAfterFailure: boolean;

  constructor(private readonly cx: Context) {
    this.isAfterFailure = cx.reporter.hasErrors;
  }

  readonly visit = (tree: Stat): void => {
    if (isDefinition(tree) && isExempt(tree)) return;
    if (tree.kind === TreeKind.Ident || tree.kind === TreeKind.Select) this.reference(tree.symbol, tree.span);
    else if (tree.kind === TreeKind.New) this.type(tree.type, tree.span);
    else if (tree.kind === TreeKind.Inlined) return this.inlined(tree);
    forEachChild(tree, this.visit);
  };

  private inlined({ call, bindings, expansion, span }: Inlined): void {
    const outer = this.calls;
    bindings.forEach(this.visit);
    this.calls = call === null ? outer.slice(0, -1) : [...outer, span];
    this.visit(expansion);
    this.calls = outer;
  }

  private type(type: Type, span: Span): void {
    forEachPart(type, (part) => {
      if (part.kind === TypeKind.TypeRef) this.reference(part.symbol, span);
    });
  }

  private reference(symbol: Sym, own: Span): void {
    if (symbol.kind === SymbolKind.Package || (symbol.isLocal && !symbol.is(Flag.Erased))) return;
    const { cx } = this;
    const span = this.calls.at(0) ?? own;
    if (symbol.isAll(Flag.Inline | Flag.Deferred)) return cx.report(messages.abstractCall(symbol, span));
    if (this.isAfterFailure) return;
    if (symbol.kind === SymbolKind.Term && isErased(symbol))
      return cx.report(messages.erasedValueRemains(symbol, span));

    const text = compileTimeOnlyText(symbol);
    if (text !== null) cx.report(messages.userError(text || `${symbol.name} exists only at compile time.`, span));
  }
}

function compileTimeOnlyText(symbol: Sym): string | null {
  const annotation = annotationNamed(symbol, 'scala.annotation.compileTimeOnly');
  return annotation && (textOfAnnotation(annotation) ?? '');
}

/** Definitions that are themselves for compile time, and a field that lowering leaves uninitialised. */
function isExempt(tree: Definition): boolean {
  const { symbol } = tree;
  if (symbol.is(Flag.Erased) || compileTimeOnlyText(symbol) !== null) return true;
  if (tree.kind !== TreeKind.ValDef || tree.rhs === null || !symbol.is(Flag.Mutable) || symbol.isLocal) return false;
  return isUninitialized(tree.rhs);
}
