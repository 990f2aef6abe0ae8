// Types that provably share no value (specification 3, "Disjointness").
import { sameConstant } from '../../model/constants';
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol, type TypeSymbol } from '../../model/symbols';
import { type Type, TypeKind, Variance } from '../../model/types';
import { baseType, derivesFrom, isSubClass, leastClasses, linearization } from '../base-types';
import { isFinalClass } from '../class-facts';
import type { Context } from '../context';
import { gadtUpperBound } from '../gadt';
import { classSymbolOf, dealias, directClass, etaExpand, isSingleton, underlying } from '../shapes';
import { isWildcardArg } from '../type-map';
import { declaredVariance } from '../variances';

/** Arguments nest without end in F-bounded classes. */
const MAX_DEPTH = 24;

export function provablyDisjoint(cx: Context, a: Type, b: Type): boolean {
  return areDisjoint(cx, a, b, 0);
}

/** The least simple type above a type. */
function simpleType(cx: Context, whole: Type): Type {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Constant || (type.kind === TypeKind.TermRef && isEnumValue(type.symbol))) return type;
  if (type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class) return etaExpand(cx, type);
  const narrowed = type.kind === TypeKind.TypeRef ? gadtUpperBound(cx, type) : null;
  if (narrowed !== null) cx.provisionalReads++;
  const above = narrowed ?? underlying(cx, type);
  return above === null ? type : simpleType(cx, above);
}

function isEnumValue(symbol: TermSymbol): boolean {
  return symbol.is(Flag.Enum) && !symbol.is(Flag.Method | Flag.Module) && symbol.is(Flag.Case | Flag.Java);
}

function areDisjoint(cx: Context, first: Type, second: Type, depth: number): boolean {
  if (depth > MAX_DEPTH) return false;
  const a = simpleType(cx, first);
  const b = simpleType(cx, second);
  const { nothingClass, anyKindClass } = cx.defs;
  if (directClass(a) === nothingClass || directClass(b) === nothingClass) return true;
  if (directClass(a) === anyKindClass || directClass(b) === anyKindClass) return false;
  if (a.kind === TypeKind.Or) return areDisjoint(cx, a.left, b, depth) && areDisjoint(cx, a.right, b, depth);
  if (b.kind === TypeKind.Or) return areDisjoint(cx, a, b.left, depth) && areDisjoint(cx, a, b.right, depth);
  if (a.kind === TypeKind.And) return areDisjoint(cx, a.left, b, depth) || areDisjoint(cx, a.right, b, depth);
  if (b.kind === TypeKind.And) return areDisjoint(cx, a, b.left, depth) || areDisjoint(cx, a, b.right, depth);
  if (a.kind === TypeKind.Lambda && b.kind === TypeKind.Lambda) {
    return a.paramNames.length !== b.paramNames.length || areDisjoint(cx, a.result, b.result, depth + 1);
  }
  if (a.kind === TypeKind.Lambda || b.kind === TypeKind.Lambda)
    return ![a, b].some((type) => directClass(type) === cx.defs.anyClass);
  if (a.kind === TypeKind.Constant && b.kind === TypeKind.Constant) return !sameConstant(a.constant, b.constant);
  if (isSingleton(a) && isSingleton(b))
    return a.kind !== TypeKind.TermRef || b.kind !== TypeKind.TermRef || a.symbol !== b.symbol;
  const left = directClass(a);
  const right = directClass(b);
  if (isSingleton(a)) return right !== null && right !== cx.defs.singletonClass && !derivesFrom(cx, a, right);
  if (isSingleton(b)) return left !== null && left !== cx.defs.singletonClass && !derivesFrom(cx, b, left);
  if (left === null || right === null) return false;
  return areClassesDisjoint(cx, left, right) || haveConflictingArguments(cx, a, left, b, right, depth);
}

export function areClassesDisjoint(cx: Context, a: ClassSymbol, b: ClassSymbol): boolean {
  if (isSubClass(cx, a, b) || isSubClass(cx, b, a) || a === cx.defs.singletonClass || b === cx.defs.singletonClass)
    return false;
  if (isFinalClass(a) || isFinalClass(b)) return true;
  const superclass = (cls: ClassSymbol): ClassSymbol =>
    linearization(cx, cls).find((base) => !base.is(Flag.Trait)) ?? cx.defs.anyClass;
  if (!isSubClass(cx, superclass(a), superclass(b)) && !isSubClass(cx, superclass(b), superclass(a))) return true;
  return areChildrenDisjoint(cx, a, b) || areChildrenDisjoint(cx, b, a);
}

function areChildrenDisjoint(cx: Context, sealed: ClassSymbol, other: ClassSymbol): boolean {
  if (!sealed.is(Flag.Sealed) || sealed.children === null) return false;
  return sealed.children().every((child) => {
    if (child.kind === SymbolKind.Class)
      return child !== sealed && !child.isAnonymous && areClassesDisjoint(cx, child, other);
    return !derivesFrom(cx, child.ref, other);
  });
}

function haveConflictingArguments(
  cx: Context,
  a: Type,
  left: ClassSymbol,
  b: Type,
  right: ClassSymbol,
  depth: number,
): boolean {
  const common = linearization(cx, left).filter((cls) => cls.typeParams.length > 0 && isSubClass(cx, right, cls));
  const least = leastClasses(cx, common);
  return least.some((cls) => {
    const first = baseType(cx, a, cls);
    const second = baseType(cx, b, cls);
    if (first?.kind !== TypeKind.Applied || second?.kind !== TypeKind.Applied) return false;
    // A long tuple nests by its tail, which is no sign of a cycle.
    const inner = cls.name === '*:' ? depth : depth + 1;
    return cls.typeParams.some((param, index) => {
      const variance = declaredVariance(param);
      const [x, y] = [first.args[index], second.args[index]];
      if (variance === Variance.Contravariant) return false;
      const isInhabited =
        hasField(cls, param) || (variance === Variance.Invariant && (cannotBeNothing(cx, x) || cannotBeNothing(cx, y)));
      return isInhabited && areDisjoint(cx, x, y, inner);
    });
  });
}

function hasField(cls: ClassSymbol, param: TypeSymbol): boolean {
  if (cls.name === '*:') return true;
  return cls.declarations.symbols.some((symbol) => {
    if (symbol.kind !== SymbolKind.Term || symbol.is(Flag.Method | Flag.Lazy | Flag.Module)) return false;
    const info = symbol.infoSoFar;
    return info?.kind === TypeKind.TypeRef && info.symbol === param;
  });
}

function cannotBeNothing(cx: Context, arg: Type): boolean {
  const type = dealias(cx, isWildcardArg(arg) ? arg.low : arg);
  if (type.kind === TypeKind.Or) return cannotBeNothing(cx, type.left) || cannotBeNothing(cx, type.right);
  if (type.kind === TypeKind.Lambda) return cannotBeNothing(cx, type.result);
  return isSingleton(type) || (directClass(type) !== null && classSymbolOf(cx, type) !== cx.defs.nothingClass);
}
