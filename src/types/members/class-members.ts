// The members of a class by name: its declarations, and what it inherits and does not override (specification 5.1.3).
import { Flag } from '../../model/flags';
import { CONSTRUCTOR, type Name } from '../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol, type TypeLevelSymbol } from '../../model/symbols';
import { TypeKind } from '../../model/types';
import { derivesFrom, isSubClass, linearization, parentsOf } from '../base-types';
import { factsOf, type Inherited } from '../class-facts';
import type { Context } from '../context';
import { symbolsMatch } from '../overrides';
import type { MemberSymbol } from './member';

const NONE: readonly never[] = [];

export function classTerms(cx: Context, cls: ClassSymbol, name: Name): readonly Inherited<TermSymbol>[] {
  const facts = factsOf(cls);
  const known = facts.terms?.get(name);
  if (known !== undefined) return known;
  const reads = cx.provisionalReads;
  const found = collectTerms(cx, cls, name, true);
  if (reads === cx.provisionalReads && facts.linearization !== null) (facts.terms ??= new Map()).set(name, found);
  return found;
}

/** `withPrivate` admits the class's own private members. Those of its ancestors are never inherited. */
export function collectTerms(
  cx: Context,
  cls: ClassSymbol,
  name: Name,
  withPrivate = false,
): readonly Inherited<TermSymbol>[] {
  let found: readonly Inherited<TermSymbol>[] = NONE;
  const bases = linearization(cx, cls);
  for (const base of name === CONSTRUCTOR ? [cls] : bases) {
    for (const symbol of base.declarations.lookupTerms(name)) {
      if (symbol.kind !== SymbolKind.Term || ((base !== cls || !withPrivate) && symbol.is(Flag.Private))) continue;
      found = inherit(cx, cls, found, symbol);
    }
  }
  return found;
}

export function classTypes(cx: Context, cls: ClassSymbol, name: Name): readonly Inherited<TypeLevelSymbol>[] {
  const facts = factsOf(cls);
  const known = facts.types?.get(name);
  if (known !== undefined) return known;
  // A class of its own settles the matter, without the parents, whose clause may be what is asking.
  const own = cls.declarations.lookupType(name);
  const found = own === null ? collectTypes(cx, cls, name) : [{ symbol: own, peers: NONE }];
  if (facts.linearization !== null) (facts.types ??= new Map()).set(name, found);
  return found;
}

/** Private types and type parameters are left out. */
export function collectTypes(cx: Context, cls: ClassSymbol, name: Name): readonly Inherited<TypeLevelSymbol>[] {
  let found: readonly Inherited<TypeLevelSymbol>[] = NONE;
  for (const base of linearization(cx, cls)) {
    const symbol = base.declarations.lookupType(name);
    if (symbol !== null && !symbol.is(Flag.Private | Flag.Param)) found = inherit(cx, cls, found, symbol);
  }
  return found;
}

/** Adds a declaration that comes later in the linearisation than all that were found. */
function inherit<S extends MemberSymbol>(
  cx: Context,
  cls: ClassSymbol,
  found: readonly Inherited<S>[],
  symbol: S,
): readonly Inherited<S>[] {
  const index = found.findIndex(
    (earlier) => earlier.symbol.owner !== symbol.owner && symbolsMatch(cx, cls.thisType, earlier.symbol, symbol),
  );
  if (index < 0) return [...found, { symbol, peers: NONE }];
  const earlier = found[index];
  const redeclares = ({ owner }: S): boolean =>
    owner.kind === SymbolKind.Class && symbol.owner.kind === SymbolKind.Class && isSubClass(cx, owner, symbol.owner);
  if (!isAbstract(earlier.symbol) || earlier.symbol.owner === cls) return found;
  const isRedeclared = redeclares(earlier.symbol) || earlier.peers.some(redeclares);
  if (isRedeclared && !isInheritedAnew(cx, cls, symbol, earlier.symbol)) return found;
  const merged =
    isRedeclared || isAbstract(symbol)
      ? { symbol: earlier.symbol, peers: [...earlier.peers, symbol] }
      : { symbol, peers: NONE };
  return found.with(index, merged);
}

/** Whether a parent brings the term without its redeclaration, and so perhaps with more precise type arguments. */
function isInheritedAnew(
  cx: Context,
  cls: ClassSymbol,
  { owner, kind }: MemberSymbol,
  redeclaration: MemberSymbol,
): boolean {
  const hider = redeclaration.owner;
  if (
    kind !== SymbolKind.Term ||
    owner.kind !== SymbolKind.Class ||
    hider.kind !== SymbolKind.Class ||
    owner.typeParams.length === 0
  )
    return false;
  return linearization(cx, cls).some(
    (base) =>
      isSubClass(cx, base, hider) &&
      base !== hider &&
      parentsOf(cx, base).some((parent) => derivesFrom(cx, parent, owner) && !derivesFrom(cx, parent, hider)),
  );
}

export function isAbstract(symbol: MemberSymbol): boolean {
  if (symbol.kind !== SymbolKind.Type) return symbol.kind === SymbolKind.Term && symbol.is(Flag.Deferred);
  if (symbol.is(Flag.Deferred)) return true;
  const info = symbol.is(Flag.Opaque) ? null : symbol.infoSoFar;
  return info !== null && info.kind === TypeKind.Bounds && !info.isAlias;
}

/** The names of the givens and implicits that the class declares or inherits. */
export function givenNames(cx: Context, cls: ClassSymbol): readonly Name[] {
  const facts = factsOf(cls);
  if (facts.givenNames !== null) return facts.givenNames;
  const names = new Set<Name>();
  const bases = linearization(cx, cls);
  for (const symbol of cls.is(Flag.Java) ? NONE : cls.declarations.symbols) {
    if (symbol.kind === SymbolKind.Term && symbol.is(Flag.Given | Flag.Implicit)) names.add(symbol.name);
  }
  let covered: ClassSymbol | null = null;
  for (const base of bases) {
    if (base === cls || (covered !== null && isSubClass(cx, covered, base)) || isSubClass(cx, base, cls)) continue;
    for (const name of givenNames(cx, base)) names.add(name);
    covered = base;
  }
  const all = names.size === 0 ? NONE : [...names];
  if (facts.linearization !== null) facts.givenNames = all;
  return all;
}
