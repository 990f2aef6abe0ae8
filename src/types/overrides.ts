// Which members match, and so override each other (specification 5.1.3 and 5.1.4).
import { Flag } from '../model/flags';
import { CONSTRUCTOR } from '../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { isMethodic } from '../model/type-forms';
import { type MethodType, type Type, TypeKind, WILDCARD } from '../model/types';
import { asSeenFrom, memberInfo } from './as-seen-from';
import { baseClassesOf, linearization } from './base-types';
import { methodTypeOf } from './binders';
import { factsOf } from './class-facts';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { eraseType } from './erasure';
import { isSameErasure } from './erasure/erased-type';
import { isAbstract } from './members/class-members';
import { LazyMember, type Member, type MemberSymbol } from './members/member';
import { classSymbolOf } from './shapes';
import { arrayElement, repeatedElement } from './standard';
import { isFrozenSameType } from './subtyping';
import { replaceParams } from './type-map';

/** Whether members with these infos take the same parameters. `f` and `f()` match. */
export function matchesMember(cx: Context, a: Type, b: Type): boolean {
  if (a.kind === TypeKind.Poly || b.kind === TypeKind.Poly) {
    if (a.kind !== TypeKind.Poly || b.kind !== TypeKind.Poly || a.paramNames.length !== b.paramNames.length)
      return false;
    return matchesMember(cx, a.result, replaceParams(b.result, b, a.paramRefs));
  }
  if (a.kind === TypeKind.Method && b.kind === TypeKind.Method) {
    return (
      haveSameParams(cx, a, b) &&
      matchesMember(cx, a.result, b.refs === null ? b.result : replaceParams(b.result, b, a.paramRefs))
    );
  }
  if (a.kind === TypeKind.Method) return a.paramTypes.length === 0 && matchesMember(cx, a.result, b);
  return b.kind !== TypeKind.Method || matchesMember(cx, b, a);
}

export function haveSameParams(cx: Context, a: MethodType, b: MethodType, isSame = isFrozenSameType): boolean {
  if (a.paramTypes.length !== b.paramTypes.length) return false;
  return a.paramTypes.every((param, index) => {
    const other = b.refs === null ? b.paramTypes[index] : replaceParams(b.paramTypes[index], b, a.paramRefs);
    if (isEquivalent(param, other)) return true;
    return (param.kind === TypeKind.ByName) === (other.kind === TypeKind.ByName) && isSame(cx, param, other);
  });
}

/** Whether two members of one name match as members of `prefix`. */
export function symbolsMatch(cx: Context, prefix: Type, a: MemberSymbol, b: MemberSymbol): boolean {
  if (a.kind !== SymbolKind.Term || b.kind !== SymbolKind.Term) return a.isTypeLevel() === b.isTypeLevel();
  if (!a.is(Flag.Method) && !b.is(Flag.Method)) return true;
  const first = signatureOf(cx, a);
  const second = signatureOf(cx, b);
  if (first === null || second === null) return true;
  if (leadingArity(first) !== leadingArity(second)) return false;
  if (
    first.kind !== TypeKind.Poly &&
    second.kind !== TypeKind.Poly &&
    leadingArity(first) === 0 &&
    isLastClause(first) &&
    isLastClause(second)
  )
    return true;
  const seenFirst = a.hasInfo && first === a.info ? memberInfo(cx, prefix, a) : asSeenFrom(cx, first, prefix, a.owner);
  const seenSecond =
    b.hasInfo && second === b.info ? memberInfo(cx, prefix, b) : asSeenFrom(cx, second, prefix, b.owner);
  if (matchesMember(cx, seenFirst, seenSecond)) return eraseAlike(cx, seenFirst, seenSecond);
  return a.is(Flag.Java) && b.is(Flag.Java) && matchesRaw(cx, seenFirst, seenSecond);
}

/** `[U <: String](x: U)` and `[U](x: U)` are overloads: their bounds tell their parameters apart on the JVM. */
function eraseAlike(cx: Context, a: Type, b: Type): boolean {
  if (a.kind !== TypeKind.Poly || b.kind !== TypeKind.Poly || a.result.kind !== TypeKind.Method) return true;
  const { paramTypes } = a.result;
  return a.paramRefs.every(
    (ref, index) => !paramTypes.includes(ref) || isSameErasure(eraseType(cx, ref), eraseType(cx, b.paramRefs[index])),
  );
}

/** As much of a term's info as can be had without inferring or a cycle. Null if even its parameters are unknown. */
function signatureOf(cx: Context, symbol: TermSymbol): Type | null {
  if (!symbol.is(Flag.Method)) return WILDCARD;
  if (symbol.hasInfo || !symbol.isCompleting) return symbol.info;
  cx.provisionalReads++;
  return methodTypeOf(cx, symbol.paramLists, WILDCARD);
}

function leadingArity(info: Type): number {
  if (info.kind === TypeKind.Poly) return leadingArity(info.result);
  return info.kind === TypeKind.Method ? info.paramTypes.length : 0;
}

function isLastClause(info: Type): boolean {
  return info.kind !== TypeKind.Method || !isMethodic(info.result);
}

/** In Java, a method also overrides one whose erasure it has. */
function matchesRaw(cx: Context, a: Type, b: Type): boolean {
  const first = a.kind === TypeKind.Poly ? a.result : a;
  const second = b.kind === TypeKind.Poly ? b.result : b;
  if (first.kind !== TypeKind.Method || second.kind !== TypeKind.Method) return false;
  const isSameClass = (left: Type, right: Type): boolean => {
    const leftElement = repeatedElement(cx, left) ?? arrayElement(cx, left);
    const rightElement = repeatedElement(cx, right) ?? arrayElement(cx, right);
    if (leftElement !== null && rightElement !== null) return isSameClass(leftElement, rightElement);
    return classSymbolOf(cx, left) === classSymbolOf(cx, right);
  };
  return first.paramTypes.every((param, index) => isSameClass(param, second.paramTypes[index]));
}

/** The declaration of `inClass` that matches `symbol`, both being seen as members of `site`. */
export function matchingDeclaration<S extends MemberSymbol>(
  cx: Context,
  symbol: S,
  inClass: ClassSymbol,
  site: Type,
): S | null {
  const { declarations } = inClass;
  const candidates: readonly (Sym | null)[] =
    symbol.kind === SymbolKind.Term ? declarations.lookupTerms(symbol.name) : [declarations.lookupType(symbol.name)];
  for (const candidate of candidates) {
    if (candidate === null || candidate.kind === SymbolKind.Package || candidate.is(Flag.Private)) continue;
    if (candidate === symbol || symbolsMatch(cx, site, symbol, candidate)) return candidate as S;
  }
  return null;
}

/** The members of ancestors that the symbol overrides, nearest first. */
export function overriddenSymbols<S extends MemberSymbol>(cx: Context, symbol: S): S[] {
  const { owner } = symbol;
  if (owner.kind !== SymbolKind.Class || symbol.is(Flag.Private) || symbol.name === CONSTRUCTOR) return [];
  const overridden: S[] = [];
  for (const base of linearization(cx, owner)) {
    const match = base === owner ? null : matchingDeclaration(cx, symbol, base, owner.thisType);
    if (match !== null) overridden.push(match);
  }
  return overridden;
}

/** The declaration of `inClass` that overrides the symbol. */
export function overridingSymbol<S extends MemberSymbol>(cx: Context, symbol: S, inClass: ClassSymbol): S | null {
  if (symbol.is(Flag.Private) || symbol.name === CONSTRUCTOR) return null;
  return matchingDeclaration(cx, symbol, inClass, inClass.thisType);
}

/** The abstract terms and types of a class that nothing in it implements. */
export function abstractSymbols(cx: Context, cls: ClassSymbol): readonly MemberSymbol[] {
  const facts = factsOf(cls);
  if (facts.abstractSymbols !== null) return facts.abstractSymbols;
  const reads = cx.provisionalReads;
  const found = unimplemented(cx, linearization(cx, cls), cls.thisType);
  if (reads === cx.provisionalReads && facts.linearization !== null) facts.abstractSymbols = found;
  return found;
}

function unimplemented(cx: Context, bases: readonly ClassSymbol[], site: Type): MemberSymbol[] {
  const found: MemberSymbol[] = [];
  bases.forEach((base, position) => {
    if (!base.is(Flag.Trait | Flag.Abstract) && position > 0) return;
    for (const symbol of base.declarations.symbols) {
      if (
        symbol.kind === SymbolKind.Package ||
        symbol.kind === SymbolKind.Class ||
        symbol.is(Flag.Param) ||
        !isAbstract(symbol)
      )
        continue;
      const isSettled = bases.some((other, index) => {
        const match = other === base ? null : matchingDeclaration<MemberSymbol>(cx, symbol, other, site);
        if (match === null) return false;
        return index < position || (!isAbstract(match) && !isReabstracted(symbol, base, other));
      });
      if (!isSettled) found.push(symbol);
    }
  });
  return found;
}

/** Java can make an inherited method abstract again, though an interface cannot do that to a class's. */
function isReabstracted(symbol: MemberSymbol, base: ClassSymbol, implementer: ClassSymbol): boolean {
  if (!symbol.is(Flag.Java) || base.is(Flag.Trait) !== implementer.is(Flag.Trait)) return false;
  return factsOf(base).ancestors?.has(implementer) ?? false;
}

/** The abstract terms of a type that nothing in it implements. */
export function abstractMembers(cx: Context, type: Type): Member[] {
  const cls = classSymbolOf(cx, type);
  const symbols = cls === null ? unimplemented(cx, baseClassesOf(cx, type), type) : abstractSymbols(cx, cls);
  return symbols.flatMap((symbol) => (symbol.kind === SymbolKind.Term ? [new LazyMember(cx, symbol, type)] : []));
}
