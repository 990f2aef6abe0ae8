// The members of a type. See members/ for how they are found.
import { Flag, Mark } from '../model/flags';
import { CONSTRUCTOR, type Name } from '../model/names';
import { SymbolKind, type TypeLevelSymbol } from '../model/symbols';
import { AndType, resolved, TermRef, type Type, TypeKind, TypeRef } from '../model/types';
import { baseClassesOf } from './base-types';
import type { Context } from './context';
import { gadtUpperBound } from './gadt';
import { givenNames } from './members/class-members';
import { findMembers, TERMS, TYPES } from './members/lookup';
import type { Member } from './members/member';
import { packageObjectsOf, packageTerms, packageType } from './members/packages';
import { directClass, underlying, widenDealias } from './shapes';
import { chainAsTupleClass } from './standard';
import { forEachPart } from './type-parts';

export type { Member };
export { packageObjectsOf };

/**
 * The overloads of a name. Where only a pattern's bounds or a tuple's size show that the type has the member, the
 * member's prefix is an intersection that says so.
 */
export function termMembers(cx: Context, whole: Type, name: Name): readonly Member[] {
  const type = resolved(whole);
  if (type.kind === TypeKind.PackageRef) return packageTerms(cx, type.symbol, name);
  const found = findMembers(cx, TERMS, type, name, type);
  if (found.length > 0 || type.kind === TypeKind.This) return found;
  const isTupleMember = name.startsWith('_') || name === 'copy' || name === 'swap';
  const view = (isTupleMember ? chainAsTupleClass(cx, widenDealias(cx, type)) : null) ?? gadtUpperBound(cx, type);
  return view === null ? found : findMembers(cx, TERMS, view, name, new AndType(type, view));
}

export function typeMember(cx: Context, whole: Type, name: Name): Member<TypeLevelSymbol> | null {
  const type = resolved(whole);
  if (type.kind === TypeKind.PackageRef) return packageType(cx, type.symbol, name);
  return findMembers(cx, TYPES, type, name, type).at(0) ?? null;
}

export function termRefOf(member: Member): TermRef {
  const { symbol, prefix } = member;
  if (prefix === symbol.ownPrefix) return symbol.ref;
  const ref = new TermRef(prefix, symbol);
  if (symbol.hasInfo && !symbol.isCompleting) ref.seenInfo = member.info;
  return ref;
}

export function typeRefOf({ symbol, prefix }: Member<TypeLevelSymbol>): TypeRef {
  return prefix === symbol.ownPrefix ? symbol.ref : new TypeRef(prefix, symbol);
}

/** The names of all members, private ones of ancestors aside. */
export function memberNames(cx: Context, whole: Type, sort: 'term' | 'type'): Name[] {
  const type = resolved(whole);
  const wantsTypes = sort === 'type';
  if (type.kind === TypeKind.PackageRef) {
    const pkg = type.symbol;
    const declared = pkg.declarations.symbols
      .filter((symbol) => symbol.isTypeLevel() === wantsTypes)
      .map(({ name }) => name);
    const held = packageObjectsOf(cx, pkg).flatMap((object) => memberNames(cx, object.ref, sort));
    return [...new Set([...declared, ...(pkg.loader?.names() ?? []), ...held])];
  }
  const names = new Set(refinedNames(cx, type, wantsTypes));
  baseClassesOf(cx, type).forEach((cls, index) => {
    for (const symbol of cls.declarations.symbols) {
      if (symbol.isTypeLevel() !== wantsTypes || symbol.name === CONSTRUCTOR) continue;
      if (index === 0 || !symbol.is(Flag.Private)) names.add(symbol.name);
    }
  });
  return [...names];
}

function refinedNames(cx: Context, type: Type, wantsTypes: boolean): Name[] {
  if (type.kind === TypeKind.And)
    return [...refinedNames(cx, type.left, wantsTypes), ...refinedNames(cx, type.right, wantsTypes)];
  const above = underlying(cx, type);
  const names = above === null ? [] : refinedNames(cx, above, wantsTypes);
  return type.kind === TypeKind.Refined && (type.info.kind === TypeKind.Bounds) === wantsTypes
    ? [...names, type.name]
    : names;
}

/** The members that are givens or implicits. */
export function givenMembers(cx: Context, whole: Type): Member[] {
  const type = resolved(whole);
  if (type.kind === TypeKind.PackageRef) {
    const isGiven = (name: Name): boolean => type.symbol.lookupTerm(name)?.is(Flag.Given | Flag.Implicit) ?? false;
    const objects = type.symbol.declarations.symbols.filter(
      ({ kind, name }) => kind === SymbolKind.Term && isGiven(name),
    );
    const held = packageObjectsOf(cx, type.symbol).flatMap((object) => givenMembers(cx, object.ref));
    return [...objects.flatMap(({ name }) => packageTerms(cx, type.symbol, name).slice(0, 1)), ...held];
  }
  const members: Member[] = [];
  for (const name of givenNamesOf(cx, type)) {
    for (const member of findMembers(cx, TERMS, type, name, type)) {
      if (member.symbol.is(Flag.Given | Flag.Implicit)) members.push(member);
    }
  }
  return members;
}

function givenNamesOf(cx: Context, type: Type): readonly Name[] {
  const cls = directClass(type) ?? (type.kind === TypeKind.TermRef ? type.symbol.moduleClass : null);
  if (cls !== null) return givenNames(cx, cls);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or) {
    return [...new Set([...givenNamesOf(cx, type.left), ...givenNamesOf(cx, type.right)])];
  }
  const above = underlying(cx, type);
  return above === null ? [] : givenNamesOf(cx, above);
}

/**
 * A type in the member's info that its class knows only through its self type, and that the prefix does not have.
 * Such a member cannot be used from there.
 */
export function unresolvableTypeOf(cx: Context, member: Member): TypeRef | null {
  const {
    symbol: { owner },
    prefix,
  } = member;
  if (prefix.kind === TypeKind.This || prefix.kind === TypeKind.Super || owner.kind !== SymbolKind.Class) return null;
  if (
    owner.sourceModule !== null ||
    !owner.has(Mark.FromSource) ||
    owner.selfTypeSoFar === null ||
    !member.symbol.hasInfo
  )
    return null;
  let missing: TypeRef | null = null;
  forEachPart(member.symbol.info, (part) => {
    if (part.kind !== TypeKind.TypeRef || part.prefix !== owner.thisType || part.symbol.owner === owner) return;
    if (!part.symbol.is(Flag.Param) && typeMember(cx, prefix, part.symbol.name) === null)
      missing ??= new TypeRef(prefix, part.symbol);
  });
  return missing;
}
