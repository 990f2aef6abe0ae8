// What is in scope as a whole: all names, for suggestions, and the givens of each level.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind } from '../../model/symbols';
import type { TermRef } from '../../model/types';
import { givenMembers, memberNames, termRefOf } from '../../types/members';
import type { Env } from '../env';
import { isTakenByWildcard, type Namespace, symbolOf } from './bindings';
import type { ImportClause } from './import-clause';

export interface VisibleGiven {
  readonly ref: TermRef;
  /** An import may have renamed it. */
  readonly name: Name;
}

export function visibleNames(env: Env, space: Namespace): Set<Name> {
  const names = new Set<Name>();
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    for (const name of namesOfLevel(level, space)) if (!/[$<]/.test(name)) names.add(name);
  }
  return names;
}

function namesOfLevel({ cx, scope, members, imported }: Env, space: Namespace): Iterable<Name> {
  if (scope !== null) {
    return scope.symbols.filter((symbol) => symbol.isTypeLevel() === (space === 'type')).map(({ name }) => name);
  }
  if (members !== null) {
    return memberNames(cx, members.kind === SymbolKind.Class ? members.thisType : members.ref, space);
  }
  if (imported === null) return [];
  const named = imported.named.map(({ name, rename }) => rename ?? name).filter((name) => name !== '_');
  const site = imported.hasWildcard ? imported.site : null;
  return site === null ? named : [...named, ...memberNames(cx, site, space)];
}

/** The givens and implicits that this one level binds. */
export function givensOfLevel(level: Env): VisibleGiven[] {
  const { cx, scope, members, imported } = level;
  if (imported !== null) return importedGivens(level, imported);
  if (members !== null) {
    const site = members.kind === SymbolKind.Class ? members.thisType : members.ref;
    return givenMembers(cx, site).map((member) => ({ ref: termRefOf(member), name: member.symbol.name }));
  }
  const givens: VisibleGiven[] = [];
  for (const symbol of scope?.symbols ?? []) {
    if (symbol.kind === SymbolKind.Term && symbol.is(Flag.Given | Flag.Implicit)) {
      givens.push({ ref: symbol.ref, name: symbol.name });
    }
  }
  return givens;
}

function importedGivens({ cx }: Env, clause: ImportClause): VisibleGiven[] {
  const site = clause.site;
  if (site === null) return [];
  const givens: VisibleGiven[] = [];
  for (const member of givenMembers(cx, site)) {
    const { name } = member.symbol;
    const selector = clause.named.find((named) => named.name === name);
    const isTaken = selector === undefined ? isTakenByWildcard(cx, clause, member) : selector.rename !== '_';
    if (isTaken) givens.push({ ref: termRefOf(member), name: selector?.rename ?? name });
  }
  return givens;
}

/** Whether `level` is a root import that an import around `env` replaces, as `import Predef.{assert as _, *}` does. */
export function isSwitchedOff(env: Env, level: Env): boolean {
  const root = level.imported?.isRoot === true ? level.imported.site : null;
  if (root === null) return false;
  for (let inner: Env | null = env.level; inner !== null && inner !== level; inner = inner.outer) {
    const site = inner.imported?.mayReplaceRoot === true ? inner.imported.site : null;
    if (site !== null && symbolOf(site) === symbolOf(root)) return true;
  }
  return false;
}
