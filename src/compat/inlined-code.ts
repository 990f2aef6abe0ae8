// What clients copy from a library as they compile: the bodies of inline definitions, and constants.
import { termDeclarations } from '../abi/classes';
import { isConstantValue } from '../abi/members';
import { Flag } from '../model/flags';
import { showConstant, showSignature } from '../model/show';
import { type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { showTree } from '../model/tree-show';
import { forEachTree } from '../model/tree-traversal';
import { type Expr, TreeKind } from '../model/trees';
import { constantOf } from '../types/shapes';
import type { ScalaView } from './scala-view';

export interface CopiedDefinition {
  readonly symbol: TermSymbol;
  readonly className: string;
  readonly isConstant: boolean;
  /** The same for the same code. Null if it cannot be read. */
  readonly text: string | null;
}

function copiedIn(view: ScalaView, file: string): [className: string, symbol: TermSymbol][] {
  const isCopied = (symbol: TermSymbol): boolean =>
    symbol.is(Flag.Method)
      ? symbol.is(Flag.Inline) && !symbol.is(Flag.Deferred)
      : !symbol.is(Flag.Module) && view.attempt(() => isConstantValue(view.cx, symbol)) === true;
  return [...view.classesIn(file)].flatMap(([className, cls]) =>
    termDeclarations(cls)
      .filter(isCopied)
      .map((symbol): [string, TermSymbol] => [className, symbol]),
  );
}

function bodyOf(view: ScalaView, method: TermSymbol): Expr | null {
  return view.attempt(() => method.definition?.().rhs ?? null);
}

/** Those of one TASTy file, under keys that tell overloads apart. */
export function copiedDefinitions(view: ScalaView, file: string): Map<string, CopiedDefinition> {
  const definitions = new Map<string, CopiedDefinition>();
  for (const [className, symbol] of copiedIn(view, file)) {
    const isConstant = !symbol.is(Flag.Method);
    const constant = isConstant ? constantOf(view.cx, symbol.info) : null;
    const body = isConstant ? null : bodyOf(view, symbol);
    const text = constant === null ? body && view.attempt(() => showTree(body)) : showConstant(constant);
    const signature = isConstant ? symbol.name : view.attempt(() => showSignature(symbol));
    definitions.set(`${className} ${signature}`, { symbol, className, isConstant, text });
  }
  return definitions;
}

/** The members, and their classes, that the expansions of these methods refer to. */
export function usedByInlineBodies(
  view: ScalaView,
  files: Iterable<string>,
  isCallable: (method: TermSymbol) => boolean,
): Set<Sym> {
  const used = new Set<Sym>();
  const pending = [...files].flatMap((file) => copiedIn(view, file).map(([, symbol]) => symbol)).filter(isCallable);
  const visited = new Set(pending);
  for (const method of visited) {
    const body = method.is(Flag.Method) ? bodyOf(view, method) : null;
    if (body === null) continue;
    forEachTree(body, (tree) => {
      if ((tree.kind !== TreeKind.Select && tree.kind !== TreeKind.Ident) || tree.symbol.kind !== SymbolKind.Term)
        return;
      const { symbol } = tree;
      used.add(symbol).add(symbol.moduleClass ?? symbol.owner);
      if (symbol.isAll(Flag.Inline | Flag.Method)) visited.add(symbol);
    });
  }
  return used;
}
