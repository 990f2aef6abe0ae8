// Checks that the JVM can carry out a type test, and that the test can succeed.
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { AndType, AppliedType, type Type, TypeKind, Variance, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import { baseClassesOf, baseType, isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { boxClass } from '../../types/erasure';
import {
  classSymbolOf,
  dealias,
  directClass,
  etaExpand,
  isPrimitiveClass,
  isSingleton,
  isValueClass,
  underlying,
  widenDealias,
} from '../../types/shapes';
import { arrayElement } from '../../types/standard';
import { isFrozenSubType, isSubType, wouldBeSubType } from '../../types/subtyping';
import { highOf, isWildcardArg, lowOf, mapType } from '../../types/type-map';
import { declaredVariance } from '../../types/variances';
import { type Blindness, impossiblePattern, impossibleTest, uncheckedTest, untestableType } from './messages';
import { isUncheckedType } from './unchecked';

export interface TypeTest {
  readonly given: Type;
  readonly tested: Type;
  readonly span: Span;
  /** An extractor's own test, whose type arguments were inferred, promises nothing about them. */
  readonly origin: 'pattern' | 'extractor' | 'isInstanceOf';
}

export function checkTypeTest(cx: Context, test: TypeTest): void {
  const { given, tested, span, origin } = test;
  const { nothingClass, nullClass } = cx.defs;
  const cls = directClass(dealias(cx, tested));
  if (cls === nothingClass || cls === nullClass || hasSingletonPart(cx, tested)) {
    if (origin !== 'extractor') cx.report(untestableType(tested, span));
  } else if (cls !== null && isImpossible(cx, given, cls)) {
    cx.report((origin === 'isInstanceOf' ? impossibleTest : impossiblePattern)(tested, widenDealias(cx, given), span));
  } else warnIfErased(cx, test);
}

function hasSingletonPart(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (type.kind !== TypeKind.And && type.kind !== TypeKind.Or) return directClass(type) === cx.defs.singletonClass;
  return hasSingletonPart(cx, type.left) || hasSingletonPart(cx, type.right);
}

/** Warns if the test claims more than the JVM checks, and says whether it has. */
export function warnIfErased(cx: Context, { given, tested, span, origin }: TypeTest): boolean {
  if (origin === 'extractor' || !cx.settings.unchecked || isUncheckedType(cx, given)) return false;
  const why = blindness(cx, given, tested);
  if (why !== null) cx.report(uncheckedTest(tested, widenDealias(cx, given), why, span));
  return why !== null;
}

/** Whether the JVM's classes alone rule the test out. */
function isImpossible(cx: Context, whole: Type, tested: ClassSymbol): boolean {
  const given = widenDealias(cx, whole);
  if (given.kind === TypeKind.Or) return isImpossible(cx, given.left, tested) && isImpossible(cx, given.right, tested);
  const found = given.kind === TypeKind.And ? null : classSymbolOf(cx, given);
  if (found === null || found === cx.defs.nothingClass || found === cx.defs.nullClass) return false;
  if (isSubClass(cx, found, tested) || isSubClass(cx, tested, found)) return false;
  if (isPrimitiveClass(cx, found)) return isPrimitiveClass(cx, tested);
  // A tuple of unknown size is a Product on the JVM.
  if (found === cx.defs.consClass || tested === cx.defs.consClass) return false;
  if (isValueClass(cx, found)) return false;
  if (tested === cx.defs.arrayClass || (found === cx.defs.arrayClass && tested.is(Flag.Trait))) return false;
  if ([found, tested].some((cls) => cls === cx.defs.anyValClass || cls === cx.defs.singletonClass)) return false;
  const target = isPrimitiveClass(cx, tested) ? boxClass(cx, tested) : tested;
  if (isSubClass(cx, target, found) || isSubClass(cx, found, target) || found === cx.defs.objectClass) return false;
  if (target === cx.defs.objectClass) return false;
  return (
    [found, target].some((cls) => cls.is(Flag.Final | Flag.Module)) || !(found.is(Flag.Trait) || target.is(Flag.Trait))
  );
}

/** Why a value of `given` that passes the erased test may still not be a `tested`, or null if it must be. */
function blindness(cx: Context, given: Type, written: Type): Blindness | null {
  if (isUncheckedType(cx, written)) return null;
  const tested = dealias(cx, written);
  if (isSingleton(tested) || isWildcardArg(tested) || isPatternBound(tested)) return null;
  if (tested.kind === TypeKind.And || tested.kind === TypeKind.Or)
    return blindness(cx, given, tested.left) ?? blindness(cx, given, tested.right);
  const cls = directClass(tested);
  if (cls !== null && cls.typeParams.length === 0 && !cls.isLocal) return null;
  if (wouldBeSubType(cx, given, withOpenArguments(cx, tested))) return null;
  if (tested.kind === TypeKind.Refined || tested.kind === TypeKind.Recursive)
    return blindnessOfRefinement(cx, given, tested);
  if (cls === null) return tested.kind === TypeKind.Error ? null : blindnessOfAbstract(cx, given, tested);
  if (cls.isLocal && !isLocalAlike(cx, given, cls)) return 'local';
  if (tested.kind !== TypeKind.Applied) return null;
  if (cls === cx.defs.arrayClass)
    return blindness(cx, highOf(arrayElement(cx, given) ?? cx.defs.anyType), tested.args[0]);
  return areArgumentsImplied(cx, given, withOpenArguments(cx, tested), cls) ? null : 'arguments';
}

function isPatternBound(type: Type): boolean {
  return type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Type && type.symbol.has(Mark.PatternBound);
}

/** Puts wildcards for what the pattern binds or marks as unchecked: it claims nothing about those. */
function withOpenArguments(cx: Context, tested: Type): Type {
  return mapType(tested, (part) =>
    isPatternBound(part) || (part.kind === TypeKind.Annotated && isUncheckedType(cx, part)) ? WILDCARD : null,
  );
}

function blindnessOfRefinement(cx: Context, given: Type, tested: Type): Blindness | null {
  if (tested.kind === TypeKind.Recursive) return blindnessOfRefinement(cx, given, dealias(cx, tested.parent));
  if (tested.kind !== TypeKind.Refined) return blindness(cx, given, tested);
  const isOpen =
    tested.info.kind === TypeKind.Bounds && withOpenArguments(cx, tested.info.high).kind === TypeKind.Wildcard;
  return isOpen || wouldBeSubType(cx, new AndType(given, tested.parent), tested)
    ? blindness(cx, given, tested.parent)
    : 'refinement';
}

/** In a union, the other alternatives may be told from an abstract type by its bound. */
function blindnessOfAbstract(cx: Context, whole: Type, tested: Type): Blindness | null {
  const given = widenDealias(cx, whole);
  if (given.kind === TypeKind.Or)
    return blindnessOfAbstract(cx, given.left, tested) ?? blindnessOfAbstract(cx, given.right, tested);
  const bound = classSymbolOf(cx, tested);
  const isToldApart = bound !== null && isImpossible(cx, given, bound);
  return isToldApart || isFrozenSubType(cx, given, tested) ? null : 'abstract';
}

/** A value whose static class belongs to the same block comes from the same run of it. */
function isLocalAlike(cx: Context, given: Type, cls: ClassSymbol): boolean {
  let scope = cls.owner;
  while (scope.kind === SymbolKind.Term && !scope.is(Flag.Method) && scope.isLocal) scope = scope.owner;
  const type = widenDealias(cx, given);
  if (type.kind === TypeKind.Or) return isLocalAlike(cx, type.left, cls) && isLocalAlike(cx, type.right, cls);
  return baseClassesOf(cx, type).some((base) => base.isWithin(scope));
}

/** Whether every instance of `cls` that is a `given` is a `tested`. */
function areArgumentsImplied(cx: Context, whole: Type, tested: Type, cls: ClassSymbol): boolean {
  const given = widenDealias(cx, whole);
  if (given.kind === TypeKind.Or)
    return [given.left, given.right].every((part) => areArgumentsImplied(cx, part, tested, cls));
  const found = classSymbolOf(cx, given);
  if (found !== null && isPrimitiveClass(cx, found)) return true;
  if (isImpossible(cx, given, cls) || wouldBeSubType(cx, given, tested)) return true;
  const above = directClass(given) === null ? underlying(cx, given) : null;
  if (above !== null) return areArgumentsImplied(cx, above, tested, cls);
  const constructor = etaExpand(cx, cls.ref);
  if (constructor.kind !== TypeKind.Lambda || tested.kind !== TypeKind.Applied) return true;
  const mark = cx.solver.mark();
  const unknown = new AppliedType(tested.tycon, cx.solver.newVariables(constructor));
  constrainByBases(cx, unknown, given, cls);
  const isImplied = isFrozenSubType(cx, unknown, tested);
  cx.solver.rollback(mark);
  return isImplied;
}

/** Learns the arguments of `unknown` from the bases that it shares with `given`. */
function constrainByBases(cx: Context, unknown: Type, given: Type, cls: ClassSymbol): void {
  // A class can mix in a trait, and inherit that trait's parents again with other variant arguments.
  const fixesVariantArguments = !cls.is(Flag.Trait);
  const shared = baseClassesOf(cx, given).filter((base) => base.typeParams.length > 0 && isSubClass(cx, cls, base));
  for (const base of shared) {
    const [actual, formal] = [baseType(cx, unknown, base), baseType(cx, given, base)];
    if (actual?.kind !== TypeKind.Applied || formal?.kind !== TypeKind.Applied) continue;
    base.typeParams.forEach((param, index) => {
      const variance = declaredVariance(param);
      if (variance !== Variance.Invariant && !fixesVariantArguments && base !== cls) return;
      if (variance !== Variance.Contravariant) isSubType(cx, actual.args[index], highOf(formal.args[index]));
      if (variance !== Variance.Covariant) isSubType(cx, lowOf(formal.args[index]), actual.args[index]);
    });
  }
}
