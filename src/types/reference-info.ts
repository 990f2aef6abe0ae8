// What a reference means under its prefix (specification 3, "Member Type").
import { Flag, Mark } from '../model/flags';
import { CONSTRUCTOR } from '../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol, type TypeSymbol } from '../model/symbols';
import { intersectionOf } from '../model/type-forms';
import {
  ByNameType,
  ERROR_TYPE,
  resolved,
  type TermRef,
  type Type,
  TypeBounds,
  TypeKind,
  TypeRef,
} from '../model/types';
import { asProjectedFrom, memberInfo } from './as-seen-from';
import { baseType, isSubClass, parentsOf } from './base-types';
import type { Context } from './context';
import { termMembers, typeMember } from './members';
import { matchesMember } from './overrides';
import { classSymbolOf } from './shapes';
import { repeatedAsSeq } from './standard';
import { boundsOfWildcard } from './wildcards';

/** The type of a term, or the bounds of a type, as seen from the reference's prefix. */
export function infoOf(cx: Context, ref: TermRef | TypeRef): Type {
  if (ref.seenInfo !== null) return ref.seenInfo;
  const reads = cx.provisionalReads;
  const { symbol } = ref;
  let info: Type;
  if (symbol.kind === SymbolKind.Class) info = classBounds(cx, ref.prefix, symbol);
  else if (symbol.kind === SymbolKind.Type && symbol.is(Flag.Opaque)) return opaqueInfo(cx, ref.prefix, symbol);
  else if (isOwnPrefix(ref.prefix, symbol)) {
    if (symbol.isCompleting) cx.provisionalReads++;
    return symbol.kind === SymbolKind.Term && symbol.is(Flag.Param) ? paramValueType(cx, symbol.info) : symbol.info;
  } else if (symbol.kind === SymbolKind.Term) info = termInfo(cx, ref.prefix, symbol);
  else info = typeInfo(cx, ref.prefix, symbol);
  // A term keeps its info whatever it rests on but an unfinished symbol: its skolems must stay the same ones.
  const isFinal =
    symbol.kind === SymbolKind.Term ? !symbol.isCompleting && !hasOpenHead(ref.prefix) : reads === cx.provisionalReads;
  if (isFinal && info !== ERROR_TYPE) ref.seenInfo = info;
  return info;
}

/** Inside its method, a repeated parameter is a Seq. */
function paramValueType(cx: Context, info: Type): Type {
  if (info.kind !== TypeKind.ByName) return repeatedAsSeq(cx, info);
  const result = repeatedAsSeq(cx, info.result);
  return result === info.result ? info : new ByNameType(result);
}

function hasOpenHead(prefix: Type): boolean {
  return resolved(prefix).kind === TypeKind.Variable;
}

function isOwnPrefix(prefix: Type, symbol: TermSymbol | TypeSymbol): boolean {
  if (prefix.kind === TypeKind.NoPrefix || prefix.kind === TypeKind.PackageRef) return true;
  if (prefix.kind !== TypeKind.This || prefix.symbol !== symbol.owner) return false;
  return prefix.symbol.sourceModule !== null || !canBeOverridden(symbol) || prefix.symbol.selfTypeSoFar === null;
}

function canBeOverridden(symbol: TermSymbol | TypeSymbol): boolean {
  return !symbol.is(Flag.Private | Flag.Final | Flag.Module | Flag.Param) && symbol.name !== CONSTRUCTOR;
}

function termInfo(cx: Context, prefix: Type, symbol: TermSymbol): Type {
  if (!canBeOverridden(symbol)) return memberInfo(cx, prefix, symbol);
  const members = termMembers(cx, prefix, symbol.name);
  for (const member of members) if (member.symbol === symbol) return member.info;
  if (symbol.has(Mark.Refinement) && members.length === 1) return members[0].info;
  const own = memberInfo(cx, prefix, symbol);
  return members.find((member) => !member.symbol.is(Flag.Private) && matchesMember(cx, member.info, own))?.info ?? own;
}

function typeInfo(cx: Context, prefix: Type, symbol: TypeSymbol): Type {
  const { owner } = symbol;
  if (symbol.is(Flag.Param) && owner.kind === SymbolKind.Class) return argumentBounds(cx, prefix, symbol, owner);
  const isFixed = symbol.is(Flag.Private) || (owner.kind === SymbolKind.Class && owner.sourceModule !== null);
  const member = isFixed ? null : typeMember(cx, prefix, symbol.name);
  if (member === null || (member.symbol !== symbol && member.symbol.is(Flag.Private)))
    return memberInfo(cx, prefix, symbol);
  if (member.symbol.kind === SymbolKind.Type && !member.symbol.is(Flag.Opaque)) return member.info;
  const overriding = new TypeRef(prefix, member.symbol);
  return new TypeBounds(overriding, overriding);
}

/** `p.T` for a class's parameter T is p's argument. Where that is a wildcard, it is the captured type. */
function argumentBounds(cx: Context, prefix: Type, param: TypeSymbol, owner: ClassSymbol): Type {
  const base = baseType(cx, prefix, owner);
  const index = owner.typeParams.indexOf(param);
  if (base?.kind !== TypeKind.Applied || index < 0 || index >= base.args.length) {
    const isBottom = base === null && classSymbolOf(cx, prefix) === cx.defs.nothingClass;
    return isBottom ? new TypeBounds(cx.defs.nothingType, cx.defs.nothingType) : memberInfo(cx, prefix, param);
  }
  const arg = base.args[index];
  if (arg.kind === TypeKind.Bounds) return boundsOfWildcard(cx, base, index, prefix);
  return arg.kind === TypeKind.TypeRef && arg.symbol === param && arg.prefix === prefix
    ? param.info
    : new TypeBounds(arg, arg);
}

function classBounds(cx: Context, prefix: Type, cls: ClassSymbol): Type {
  const parents = parentsOf(cx, cls).map((parent) => asProjectedFrom(cx, parent, prefix, cls.owner));
  const high = parents.length === 0 ? cx.defs.anyType : intersectionOf(parents);
  return new TypeBounds(cx.defs.nothingType, high);
}

function opaqueInfo(cx: Context, prefix: Type, symbol: TypeSymbol): Type {
  const bounds = memberInfo(cx, prefix, symbol);
  if (symbol.opaqueAlias === null || symbol.isCompleting || !revealsOpaque(cx, resolved(prefix), symbol)) return bounds;
  const alias = asProjectedFrom(cx, symbol.opaqueAlias(), prefix, symbol.owner);
  return new TypeBounds(alias, alias);
}

function revealsOpaque(cx: Context, prefix: Type, { owner }: TypeSymbol): boolean {
  if (prefix.kind === TypeKind.NoPrefix || (prefix.kind === TypeKind.This && prefix.symbol === owner)) return true;
  // From here on the answer depends on who asks.
  cx.provisionalReads++;
  if (cx.seesThroughOpaques) return true;
  if (owner.kind !== SymbolKind.Class || cx.site === null || !cx.site.isWithin(owner)) return false;
  if (prefix.kind === TypeKind.This) return isSubClass(cx, owner, prefix.symbol);
  return (
    prefix.kind === TypeKind.PackageRef || (prefix.kind === TypeKind.TermRef && prefix.symbol.moduleClass === owner)
  );
}
