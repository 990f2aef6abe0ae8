// Finds the members of any type, by taking it apart down to classes and refinements.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, type Name } from '../../model/names';
import { type ClassSymbol, SymbolKind, TermSymbol, type TypeLevelSymbol, TypeSymbol } from '../../model/symbols';
import { isMethodic, withoutByName } from '../../model/type-forms';
import {
  ByNameType,
  type RefinedType,
  resolved,
  SkolemType,
  type Type,
  type TypeBounds,
  TypeKind,
} from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { memberInfo } from '../as-seen-from';
import { isSubClass } from '../base-types';
import type { Inherited } from '../class-facts';
import type { Context } from '../context';
import { glb, intersectBounds, join } from '../lattice';
import { matchesMember } from '../overrides';
import { directClass, isStable, underlying } from '../shapes';
import { isFrozenSameType, isFrozenSubType } from '../subtyping';
import { existsPart, replaceParams, withParamBounds, withSignature } from '../type-map';
import { classTerms, classTypes, collectTerms, collectTypes, isAbstract } from './class-members';
import { LazyMember, type Member, type MemberSymbol } from './member';

/** What differs between the terms and the types of a name. */
export interface Namespace<S extends MemberSymbol> {
  all(cx: Context, cls: ClassSymbol, name: Name): readonly Inherited<S>[];
  nonPrivate(cx: Context, cls: ClassSymbol, name: Name): readonly Inherited<S>[];
  holds(symbol: MemberSymbol): symbol is S;
}

export const TERMS: Namespace<TermSymbol> = {
  all: classTerms,
  nonPrivate: collectTerms,
  holds: (symbol) => symbol.kind === SymbolKind.Term,
};

export const TYPES: Namespace<TypeLevelSymbol> = {
  all: classTypes,
  nonPrivate: collectTypes,
  holds: (symbol) => symbol.kind !== SymbolKind.Term,
};

const NONE: readonly never[] = [];

function refinementSymbol(cx: Context, type: RefinedType): TermSymbol | TypeSymbol {
  if (type.member !== null) return type.member;
  const { name, info } = type;
  const owner = cx.defs.refinementClass;
  const isMethod = isMethodic(info) || info.kind === TypeKind.ByName;
  const symbol =
    info.kind === TypeKind.Bounds
      ? new TypeSymbol(owner, name, info.isAlias ? Flag.None : Flag.Deferred, NO_SPAN)
      : new TermSymbol(owner, name, isMethod ? Flag.Deferred | Flag.Method : Flag.Deferred, NO_SPAN);
  symbol.marks = Mark.Refinement;
  symbol.info = info;
  return (type.member = symbol);
}

/** The members called `name` that `whole`, a supertype of `prefix`, contributes to it. */
export function findMembers<S extends MemberSymbol>(
  cx: Context,
  space: Namespace<S>,
  whole: Type,
  name: Name,
  prefix: Type,
): readonly Member<S>[] {
  const type = resolved(whole);
  const cls = directClass(type);
  if (cls !== null) return classMembers(cx, space, cls, name, prefix);
  switch (type.kind) {
    case TypeKind.This:
      return ownMembers(cx, space, type.symbol, name, prefix);
    case TypeKind.Refined: {
      const inherited = findMembers(cx, space, type.parent, name, prefix);
      const symbol: MemberSymbol | null = type.name === name ? refinementSymbol(cx, type) : null;
      if (symbol === null || !space.holds(symbol)) return inherited;
      const visible = inherited.filter((member) => !member.symbol.is(Flag.Private));
      return refine(cx, visible, symbol, type.info, prefix);
    }
    case TypeKind.Recursive: {
      const self =
        isStable(cx, prefix) || space === (TYPES as Namespace<MemberSymbol>) ? prefix : new SkolemType(prefix);
      return findMembers(cx, space, replaceParams(type.parent, type, [self]), name, prefix);
    }
    case TypeKind.And:
      return mergeMembers(
        cx,
        findMembers(cx, space, type.left, name, prefix),
        findMembers(cx, space, type.right, name, prefix),
      );
    case TypeKind.Or:
      return findMembers(cx, space, join(cx, type), name, prefix);
    case TypeKind.TermRef:
      if (type.symbol.moduleClass !== null) return classMembers(cx, space, type.symbol.moduleClass, name, prefix);
  }
  const above = underlying(cx, type);
  return above === null ? NONE : findMembers(cx, space, above, name, prefix);
}

/** The members of `cls.this`, which include those of its self type. */
function ownMembers<S extends MemberSymbol>(
  cx: Context,
  space: Namespace<S>,
  cls: ClassSymbol,
  name: Name,
  prefix: Type,
): readonly Member<S>[] {
  const own = classMembers(cx, space, cls, name, prefix);
  const self = cls.sourceModule === null ? cls.selfTypeSoFar : null;
  if (cls.isCompleting) cx.provisionalReads++;
  if (self === null || name === CONSTRUCTOR || own.some(({ symbol }) => symbol.is(Flag.Private))) return own;
  const required = findMembers(cx, space, self, name, prefix).filter(({ symbol }) => !symbol.is(Flag.Private));
  return mergeMembers(cx, own, required);
}

function classMembers<S extends MemberSymbol>(
  cx: Context,
  space: Namespace<S>,
  cls: ClassSymbol,
  name: Name,
  prefix: Type,
): readonly Member<S>[] {
  let found = space.all(cx, cls, name);
  if (found.length === 0) return NONE;
  if (prefix !== cls.thisType && isInstancePrivate(found[0].symbol)) {
    // From outside, a plain class parameter does not hide the member that the class inherits under that name.
    const visible = space.nonPrivate(cx, cls, name);
    if (visible.length > 0 || found[0].symbol.is(Flag.Param)) found = visible;
  }
  return found.map(({ symbol, peers }) => {
    if (peers.length === 0) return new LazyMember(cx, symbol, prefix);
    const meet = (): Type =>
      peers.reduce((info, peer) => meetInfos(cx, info, memberInfo(cx, prefix, peer)), memberInfo(cx, prefix, symbol));
    return new LazyMember(cx, symbol, prefix, meet);
  });
}

function isInstancePrivate(symbol: MemberSymbol): boolean {
  if (symbol.kind === SymbolKind.Class) return false;
  return symbol.is(Flag.Param) || (symbol.is(Flag.Private) && symbol.is(Flag.Local | Flag.ParamAccessor));
}

function refine<S extends MemberSymbol>(
  cx: Context,
  inherited: readonly Member<S>[],
  symbol: S,
  info: Type,
  prefix: Type,
): readonly Member<S>[] {
  const index = inherited.findIndex((member) => info.kind === TypeKind.Bounds || refinesTerm(cx, member, info));
  if (index < 0) return [...inherited, new LazyMember(cx, symbol, prefix, () => info)];
  const member = inherited[index];
  if (member.symbol.kind === SymbolKind.Class) return inherited;
  const isExact = info.kind === TypeKind.Bounds ? info.isAlias : isMethodic(info);
  const refined = member.symbol.has(Mark.Refinement) ? symbol : member.symbol;
  return inherited.with(
    index,
    new LazyMember(cx, refined, prefix, () => (isExact ? info : meetInfos(cx, info, member.info))),
  );
}

function refinesTerm(cx: Context, member: Member<MemberSymbol>, info: Type): boolean {
  // The parent of a dependent function type only approximates the parameters.
  const isFunction = member.symbol.name === 'apply' && member.symbol.owner.owner === cx.defs.scalaPackage;
  return (isFunction && /Function\d+$/.test(member.symbol.owner.name)) || matchesMember(cx, member.info, info);
}

/** The members of an intersection. */
function mergeMembers<S extends MemberSymbol>(
  cx: Context,
  left: readonly Member<S>[],
  right: readonly Member<S>[],
): readonly Member<S>[] {
  if (left.length === 0 || right.length === 0) return left.length === 0 ? right : left;
  const merged = left.slice();
  for (const member of right) {
    let index = left.findIndex(({ symbol }) => symbol === member.symbol);
    if (index < 0)
      index = left.findIndex((other) => member.symbol.isTypeLevel() || matchesMember(cx, other.info, member.info));
    if (index < 0) merged.push(member);
    else merged[index] = meetMembers(cx, merged[index], member);
  }
  return merged;
}

function meetMembers<S extends MemberSymbol>(cx: Context, a: Member<S>, b: Member<S>): Member<S> {
  const [winner, loser] = prevails(cx, b.symbol, a.symbol) ? [b, a] : [a, b];
  if (winner.symbol.kind === SymbolKind.Class || loser.symbol.is(Flag.Private)) return winner;
  return new LazyMember(cx, winner.symbol, winner.prefix, () => meetInfos(cx, winner.info, loser.info));
}

function prevails(cx: Context, symbol: MemberSymbol, other: MemberSymbol): boolean {
  if (symbol === other || symbol.is(Flag.Private)) return false;
  if (other.is(Flag.Private) || other.has(Mark.Refinement)) return true;
  if (symbol.has(Mark.Refinement)) return false;
  const { owner } = symbol;
  if (owner.kind === SymbolKind.Class && other.owner.kind === SymbolKind.Class) {
    if (isSubClass(cx, owner, other.owner)) return true;
    if (isSubClass(cx, other.owner, owner)) return false;
  }
  if (isAbstract(symbol) !== isAbstract(other)) return isAbstract(other);
  return (other.is(Flag.Protected) && !symbol.is(Flag.Protected)) || (other.is(Flag.Method) && !symbol.is(Flag.Method));
}

/** An alias stays one, unless the bounds say more than it does. */
function meetAlias(cx: Context, alias: TypeBounds, bounds: TypeBounds): TypeBounds {
  // Bounds that mention a member may mention this very one.
  const isPlain = !existsPart(
    bounds,
    (part) => part.kind === TypeKind.TypeRef && part.symbol.kind === SymbolKind.Type && part.symbol.is(Flag.Deferred),
  );
  return !isPlain || isFrozenSubType(cx, alias, bounds) ? alias : intersectBounds(cx, alias, bounds);
}

/** The info of a member that has both of these. */
function meetInfos(cx: Context, a: Type, b: Type): Type {
  if (a === b) return a;
  switch (a.kind) {
    case TypeKind.Bounds:
      if (b.kind !== TypeKind.Bounds) return a;
      if (a.isAlias !== b.isAlias) return a.isAlias ? meetAlias(cx, a, b) : meetAlias(cx, b, a);
      return a.isAlias && isFrozenSameType(cx, a.high, b.high) ? a : intersectBounds(cx, a, b);
    case TypeKind.Method:
      if (b.kind !== TypeKind.Method) return a;
      return withSignature(
        a,
        a.paramTypes,
        meetInfos(cx, a.result, b.refs === null ? b.result : replaceParams(b.result, b, a.paramRefs)),
      );
    case TypeKind.Poly:
      if (b.kind !== TypeKind.Poly) return a;
      return withParamBounds(a, a.paramBounds, meetInfos(cx, a.result, replaceParams(b.result, b, a.paramRefs)));
    case TypeKind.ByName:
      return b.kind === TypeKind.ByName ? new ByNameType(glb(cx, a.result, b.result)) : meetInfos(cx, a.result, b);
    default:
      if (isMethodic(b) || b.kind === TypeKind.Bounds) return a;
      return glb(cx, a, withoutByName(b));
  }
}
