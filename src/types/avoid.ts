// Keeps the definitions of a block out of the block's type (specification 6.11).
import { Flag } from '../model/flags';
import { CONSTRUCTOR } from '../model/names';
import { type ClassSymbol, type Sym, SymbolKind } from '../model/symbols';
import { withoutByName } from '../model/type-forms';
import {
  Part,
  RecursiveType,
  RefinedType,
  resolved,
  type Type,
  TypeBounds,
  TypeKind,
  type TypeVariable,
} from '../model/types';
import { approximate, boundsOfValue, type Removal } from './approximate';
import { asSeenFrom } from './as-seen-from';
import { derivesFrom, parentsOf } from './base-types';
import { typeLambdaOf } from './binders';
import type { Context } from './context';
import { glb } from './lattice';
import { termMembers, typeMember } from './members';
import type { MemberSymbol } from './members/member';
import { matchesMember } from './overrides';
import { infoOf } from './shapes';
import { isFrozenSubType, wouldBeSubType } from './subtyping';
import { existsPart, mapType } from './type-map';

/** The least supertype that mentions none of the locals. They are also taken out of the bounds of open variables. */
export function avoid(cx: Context, type: Type, locals: readonly Sym[]): Type {
  if (locals.length === 0) return type;
  const isLocal = (symbol: Sym): boolean => locals.includes(symbol);
  const removal: Removal = {
    test: (part) =>
      (part.kind === TypeKind.TermRef || part.kind === TypeKind.TypeRef || part.kind === TypeKind.This) &&
      isLocal(part.symbol),
    bounds: (part) => boundsOfLocal(cx, part),
  };
  for (const variable of cx.solver.openSince(0)) avoidInBounds(cx, variable, removal);
  return (type.parts & (Part.Local | Part.This | Part.Variable)) === 0 ? type : approximate(cx, type, removal);
}

function avoidInBounds(cx: Context, variable: TypeVariable, removal: Removal): void {
  if (((variable.low.parts | variable.high.parts) & (Part.Local | Part.Variable)) === 0) return;
  const low = approximate(cx, variable.low, removal);
  const high = approximate(cx, variable.high, removal, false);
  if (low === resolved(variable.low) && high === resolved(variable.high)) return;
  // Where the bounds would cross, the variable is better left to mention the local.
  if (!wouldBeSubType(cx, low, high)) return;
  cx.solver.willChange(variable);
  variable.low = low;
  variable.high = high;
}

/** The least supertype without skolems, which the type of a definition must not hold. */
export function deskolemize(cx: Context, type: Type): Type {
  if ((type.parts & (Part.Skolem | Part.Variable)) === 0) return type;
  return approximate(cx, type, {
    test: (part) => part.kind === TypeKind.Skolem,
    bounds: (part) => boundsOfValue(cx, part),
  });
}

function boundsOfLocal(cx: Context, part: Type): TypeBounds {
  if (part.kind !== TypeKind.TypeRef) return boundsOfValue(cx, part);
  const { symbol } = part;
  if (symbol.kind === SymbolKind.Class) {
    const bound = classBound(cx, symbol);
    return new TypeBounds(
      cx.defs.nothingType,
      symbol.typeParams.length === 0 ? bound : typeLambdaOf(cx, symbol.typeParams, bound),
    );
  }
  const info = cx.gadt.boundsOf(symbol) ?? infoOf(cx, part);
  return info.kind === TypeKind.Bounds ? info : new TypeBounds(info, info);
}

/** The parents of a class, refined by the members that it makes more precise. A Selectable keeps new members too. */
function classBound(cx: Context, cls: ClassSymbol): Type {
  const parent = parentsOf(cx, cls).reduce<Type>((all, next) => glb(cx, all, next), cx.defs.anyType);
  const selectable = cx.defs.optionalClass('scala.Selectable');
  const keepsNew = selectable !== null && derivesFrom(cx, parent, selectable);
  let refined = parent;
  for (const symbol of cls.declarations.symbols) {
    if (symbol.kind === SymbolKind.Class || symbol.kind === SymbolKind.Package || symbol.name === CONSTRUCTOR) continue;
    if (symbol.is(Flag.Private | Flag.Protected | Flag.Param | Flag.Module) || symbol.privateWithin !== null) continue;
    const info = symbol.infoSoFar;
    if (info !== null && (isMorePrecise(cx, cls, symbol, info, parent) ?? keepsNew))
      refined = new RefinedType(refined, symbol.name, info);
  }
  if (!existsPart(refined, (part) => part === cls.thisType)) return refined;
  // A refinement cannot declare a class, so the class's own inner classes give way to their parents.
  const isInnerClass = (part: Type): boolean =>
    part.kind === TypeKind.TypeRef && part.symbol.kind === SymbolKind.Class && part.symbol.owner === cls;
  refined = approximate(cx, refined, { test: isInnerClass, bounds: (part) => boundsOfLocal(cx, part) });
  if (!existsPart(refined, (part) => part === cls.thisType)) return refined;
  return new RecursiveType(({ self }) => mapType(refined, (part) => (part === cls.thisType ? self : null)));
}

/** Null if the parent has no such member. */
function isMorePrecise(cx: Context, cls: ClassSymbol, symbol: MemberSymbol, info: Type, parent: Type): boolean | null {
  const candidates = symbol.isTypeLevel()
    ? [typeMember(cx, parent, symbol.name)]
    : termMembers(cx, parent, symbol.name);
  for (const candidate of candidates) {
    if (candidate === null || candidate.symbol.kind === SymbolKind.Class || candidate.symbol.is(Flag.Private)) continue;
    const inherited = asSeenFrom(cx, candidate.symbol.info, cls.thisType, candidate.symbol.owner);
    if (!matchesMember(cx, info, inherited)) continue;
    const [own, other] = [info, inherited].map(withoutByName);
    return isFrozenSubType(cx, own, other) && !isFrozenSubType(cx, other, own);
  }
  return symbol.name === 'apply' && derivesFrom(cx, parent, cx.defs.polyFunctionClass) ? true : null;
}
