import { type Pattern, PatternKind } from './tree-patterns';
import { type CaseDef, type Stat, TreeKind } from './trees';

/** Visits a tree's direct children in the order of evaluation, the expressions inside its patterns included. */
export function forEachChild(tree: Stat, visit: (child: Stat) => void): void {
  switch (tree.kind) {
    case TreeKind.Ident:
    case TreeKind.This:
    case TreeKind.Literal:
    case TreeKind.New:
    case TreeKind.Erroneous:
    case TreeKind.TypeDef:
      return;
    case TreeKind.Select:
      visit(tree.qualifier);
      return;
    case TreeKind.Super:
      visit(tree.qualifier);
      return;
    case TreeKind.Apply:
      visit(tree.fun);
      for (const child of tree.args) visit(child);
      return;
    case TreeKind.TypeApply:
      visit(tree.fun);
      return;
    case TreeKind.Typed:
      visit(tree.expr);
      return;
    case TreeKind.SeqLiteral:
      for (const child of tree.elements) visit(child);
      return;
    case TreeKind.Block:
      for (const child of tree.stats) visit(child);
      visit(tree.result);
      return;
    case TreeKind.If:
      visit(tree.condition);
      visit(tree.thenBranch);
      visit(tree.elseBranch);
      return;
    case TreeKind.Lambda:
      visit(tree.method);
      return;
    case TreeKind.Match:
      if (tree.selector !== null) visit(tree.selector);
      for (const caseDef of tree.cases) forEachInCase(caseDef, visit);
      return;
    case TreeKind.Try:
      visit(tree.body);
      for (const caseDef of tree.cases) forEachInCase(caseDef, visit);
      if (tree.finalizer !== null) visit(tree.finalizer);
      return;
    case TreeKind.Throw:
      visit(tree.exception);
      return;
    case TreeKind.Return:
      visit(tree.value);
      return;
    case TreeKind.While:
      visit(tree.condition);
      visit(tree.body);
      return;
    case TreeKind.Inlined:
      for (const child of tree.bindings) visit(child);
      visit(tree.expansion);
      return;
    case TreeKind.Labeled:
      visit(tree.body);
      return;
    case TreeKind.Switch:
      visit(tree.selector);
      for (const branch of tree.cases) visit(branch.body);
      visit(tree.otherwise);
      return;
    case TreeKind.Assign:
      visit(tree.target);
      visit(tree.value);
      return;
    case TreeKind.ValDef:
    case TreeKind.DefDef:
      if (tree.rhs !== null) visit(tree.rhs);
      return;
    case TreeKind.ClassDef:
      for (const child of tree.parentCalls) visit(child);
      for (const child of tree.body) visit(child);
      return;
  }
}

/** Visits a tree and everything in it, parents first. */
export function forEachTree(tree: Stat, visit: (tree: Stat) => void): void {
  const walk = (child: Stat): void => {
    visit(child);
    forEachChild(child, walk);
  };
  walk(tree);
}

export function existsTree(tree: Stat, test: (tree: Stat) => boolean): boolean {
  let found = false;
  const walk = (child: Stat): void => {
    found ||= test(child);
    if (!found) forEachChild(child, walk);
  };
  walk(tree);
  return found;
}

/** Visits a pattern and every pattern in it, parents first. */
export function forEachPattern(pattern: Pattern, visit: (pattern: Pattern) => void): void {
  visit(pattern);
  if (pattern.kind === PatternKind.Extractor) for (const part of pattern.patterns) forEachPattern(part, visit);
  else if (pattern.kind === PatternKind.Alternative)
    for (const part of pattern.alternatives) forEachPattern(part, visit);
  else if (pattern.kind !== PatternKind.Wildcard && pattern.kind !== PatternKind.Value)
    forEachPattern(pattern.pattern, visit);
}

function forEachInCase(caseDef: CaseDef, visit: (child: Stat) => void): void {
  forEachPattern(caseDef.pattern, (pattern) => {
    if (pattern.kind === PatternKind.Value) visit(pattern.value);
    else if (pattern.kind === PatternKind.Extractor)
      for (const child of [pattern.fun, ...pattern.usingArgs]) visit(child);
  });
  if (caseDef.guard !== null) visit(caseDef.guard);
  visit(caseDef.body);
}
