// What one level of an environment binds a name to.
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { type ClassSymbol, type PackageSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { OverloadedType, TermRef, type Type, TypeKind, TypeRef } from '../../model/types';
import { isAccessible } from '../../types/access';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { type Member, termMembers, termRefOf, typeMember, typeRefOf } from '../../types/members';
import { wouldBeSubType } from '../../types/subtyping';
import { wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import type { ImportClause } from './import-clause';

export type Namespace = 'term' | 'type';

/** The specification's chapter 2. A binding hides those of its own precedence or lower. */
export enum Precedence {
  /** A member of an enclosing package that another file defines. */
  OtherFile,
  WildcardImport,
  NamedImport,
  Definition,
}

export interface Binding {
  readonly type: Type;
  readonly precedence: Precedence;
  readonly level: Env;
}

/** What a level that is no import declares or inherits under the name. */
export function definedAt(env: Env, level: Env, name: Name, space: Namespace): Type | null {
  const { scope, members } = level;
  if (scope !== null) {
    if (space === 'type') return scope.lookupType(name)?.ref ?? null;
    const symbols = scope.lookupTerms(name);
    if (symbols.length <= 1) return symbols.length === 0 ? null : symbols[0].ref;
    return new OverloadedType(symbols.map((symbol) => symbol.ref).filter((ref) => ref.kind === TypeKind.TermRef));
  }
  if (members === null) return null;
  if (members.kind === SymbolKind.Package) return packageMember(env, members, name, space);
  if (space === 'term' && level.selfName === name) return members.thisType;
  return memberNamed(env.cx, members.thisType, name, space, null);
}

/** What an import offers under the name, by a named selector or else by a wildcard. */
export function importedAt(env: Env, level: Env, clause: ImportClause, name: Name, space: Namespace): Binding | null {
  const original = clause.originalOf(name);
  const isWildcard = clause.hasWildcard || (clause.hasGivenSelector && space === 'term');
  if (original === null && (!isWildcard || clause.excludes(name))) return null;
  const site = clause.site;
  if (site === null || site.kind === TypeKind.Error) {
    return site === null || original === null ? null : { type: site, precedence: Precedence.NamedImport, level };
  }
  const { cx, owner } = env;
  const type = memberNamed(
    cx,
    site,
    original ?? name,
    space,
    (member) =>
      (original !== null || isTakenByWildcard(cx, clause, member)) &&
      isAccessible(cx, member.symbol, member.prefix, owner),
  );
  if (type === null) return null;
  return { type, precedence: original === null ? Precedence.WildcardImport : Precedence.NamedImport, level };
}

/** `*` takes all but givens. `given` takes givens and implicits, of its type if it has one. */
export function isTakenByWildcard(cx: Context, clause: ImportClause, member: Member<Sym>): boolean {
  const { symbol } = member;
  if (symbol.kind !== SymbolKind.Term) return clause.hasWildcard;
  if (clause.hasWildcard && (!symbol.is(Flag.Given) || cx.settings.sourceVersion === '3.0-migration')) return true;
  if (!clause.hasGivenSelector || !symbol.is(Flag.Given | Flag.Implicit)) return false;
  const bound = clause.givenBound();
  return bound === null || wouldBeSubType(cx, wildcardApproximation(cx, finalResult(member.info)), bound);
}

/** The reference to a member of `site`, subpackages included. */
export function memberNamed(
  cx: Context,
  site: Type,
  name: Name,
  space: Namespace,
  accepts: ((member: Member<Sym>) => boolean) | null,
): Type | null {
  if (space === 'type') {
    const member = typeMember(cx, site, name);
    return member === null || (accepts !== null && !accepts(member)) ? null : typeRefOf(member);
  }
  const all = termMembers(cx, site, name);
  if (all.length === 0) {
    const symbol = site.kind === TypeKind.PackageRef ? site.symbol.lookupTerm(name) : null;
    if (symbol?.kind !== SymbolKind.Package) return null;
    return accepts === null || accepts({ symbol, info: symbol.ref, prefix: site }) ? symbol.ref : null;
  }
  const found = all.filter((member) => !member.symbol.has(Mark.Invisible) && (accepts === null || accepts(member)));
  if (found.length <= 1) return found.length === 0 ? null : termRefOf(found[0]);
  return new OverloadedType(found.map(termRefOf));
}

function packageMember(env: Env, pkg: PackageSymbol, name: Name, space: Namespace): Type | null {
  const found = memberNamed(env.cx, pkg.ref, name, space, null);
  if (found?.kind !== TypeKind.Overloaded) return found === null ? null : seenFromInside(env, found);
  return new OverloadedType(found.alternatives.flatMap((ref) => overloadsOf(seenFromInside(env, ref))));
}

/** Among the top-level definitions of one file, each is a member of `this`. */
function seenFromInside(env: Env, ref: Type): Type {
  if (ref.kind !== TypeKind.TermRef && ref.kind !== TypeKind.TypeRef) return ref;
  const { prefix, symbol } = ref;
  const holder: ClassSymbol | null = prefix.kind === TypeKind.TermRef ? prefix.symbol.moduleClass : null;
  if (holder === null || !env.owner.isWithin(holder)) return ref;
  if (symbol.owner === holder) return symbol.ref;
  return symbol.kind === SymbolKind.Term ? new TermRef(holder.thisType, symbol) : new TypeRef(holder.thisType, symbol);
}

/** The symbol that a looked-up name stands for; of several overloads, the first. */
export function symbolOf(type: Type): Sym | null {
  if (type.kind === TypeKind.Overloaded) return type.alternatives[0].symbol;
  return 'symbol' in type ? type.symbol : null;
}

export function overloadsOf(type: Type): readonly TermRef[] {
  if (type.kind === TypeKind.Overloaded) return type.alternatives;
  return type.kind === TypeKind.TermRef ? [type] : [];
}
