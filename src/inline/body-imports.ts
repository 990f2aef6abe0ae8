// Carries the imports of an inline body from its definition, through TASTy, to the given searches of its expansions.
import type { TermSymbol } from '../model/symbols';
import { forEachTree } from '../model/tree-traversal';
import { type Expr, isDefinition } from '../model/trees';
import { TypeKind } from '../model/types';
import { Span } from '../source/span';
import * as S from '../syntax/trees';
import type { Env } from '../typer/env';
import { ImportClause } from '../typer/names/import-clause';
import { type BodyImport, BodyImports } from '../types/body-imports';
import { isStable } from '../types/shapes';
import type { TypeMap } from '../types/type-map';
import { Inlining } from './site';

/** Records the imports that some call in the body sees. `start` is the scope around the body. */
export function recordBodyImports(start: Env, method: TermSymbol, body: Expr): void {
  const { cx } = start;
  const inlining = cx.service(Inlining);
  const reachEnds = new Map<ImportClause, number>();
  forEachTree(body, (tree) => {
    const scope = isDefinition(tree) ? null : inlining.scopeOf(tree);
    for (const clause of scope === null ? [] : importsBetween(start, scope)) {
      reachEnds.set(clause, Math.max(reachEnds.get(clause) ?? 0, tree.span.end));
    }
  });
  const imports = [...reachEnds].flatMap(([clause, end]): BodyImport[] => {
    const { site: qualifier, named, hasWildcard, hasGivenSelector: hasGivens, span } = clause;
    if (qualifier === null || (qualifier.kind !== TypeKind.PackageRef && !isStable(cx, qualifier))) return [];
    return [
      {
        qualifier,
        named,
        hasWildcard,
        hasGivens,
        givenBound: clause.givenBound(),
        reach: new Span(span.source, span.start, end),
      },
    ];
  });
  if (imports.length > 0)
    cx.service(BodyImports).byMethod.set(
      method,
      imports.sort((a, b) => a.reach.start - b.reach.start),
    );
}

function importsBetween(start: Env, inner: Env): ImportClause[] {
  const clauses: ImportClause[] = [];
  for (let level: Env | null = inner.level; level !== start.level; level = level.outer) {
    if (level === null) return [];
    if (level.imported !== null) clauses.push(level.imported);
  }
  return clauses;
}

/** Repeats in `caller` the imports that the method's body has made before the place `at`. */
export function withBodyImports(caller: Env, method: TermSymbol, at: Span, map: TypeMap): Env {
  const imports = caller.cx.service(BodyImports).byMethod.get(method) ?? [];
  return imports
    .filter(({ reach }) => reach.start <= at.start && at.start < reach.end)
    .reduce((env, each) => env.withScope().withImport(clauseOf(each, map)), caller);
}

function clauseOf(
  { qualifier, named, hasWildcard, hasGivens, givenBound, reach }: BodyImport,
  map: TypeMap,
): ImportClause {
  const selectors: S.Selector[] = named.map(({ name, rename }) => new S.NamedSelector(name, rename, reach));
  if (hasGivens) selectors.push(new S.GivenSelector(null, reach));
  if (hasWildcard) selectors.push(new S.WildcardSelector(reach));
  return new ImportClause(
    () => map.apply(qualifier),
    () => givenBound && map.apply(givenBound),
    selectors,
    reach,
    false,
    false,
  );
}
