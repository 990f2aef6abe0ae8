// Adds to the caller's scope what an inline body brings along for the given searches inside it.
import { Scope } from '../model/scope';
import { type Sym, SymbolKind } from '../model/symbols';
import { ERROR_TYPE, type Type } from '../model/types';
import type { Env } from '../typer/env';
import { ImportClause } from '../typer/names/import-clause';
import type { TypeMap } from '../types/type-map';

export function envWithGivens(env: Env, givens: readonly Sym[]): Env {
  if (givens.length === 0) return env;
  const scope = new Scope();
  for (const given of givens) if (given.kind === SymbolKind.Term) scope.enter(given);
  return env.withScope(scope);
}

/** Repeats in `caller` the imports that the body has made between its `start` and the scope `inner`. */
export function withImportsBetween(caller: Env, start: Env, inner: Env, map: TypeMap): Env {
  const clauses: ImportClause[] = [];
  for (let level: Env | null = inner.level; level !== start.level; level = level.outer) {
    if (level === null) return caller;
    if (level.imported !== null) clauses.push(level.imported);
  }
  return clauses.reduceRight((env, clause) => env.withScope().withImport(mapped(clause, map)), caller);
}

function mapped(clause: ImportClause, map: TypeMap): ImportClause {
  const qualifier = (): Type => map.apply(clause.site ?? ERROR_TYPE);
  const givenBound = (): Type | null => {
    const bound = clause.givenBound();
    return bound && map.apply(bound);
  };
  return new ImportClause(qualifier, givenBound, clause.selectors, clause.span, false, false);
}
