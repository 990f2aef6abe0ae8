// Types as sets of values other than null, seen as a runtime test sees them: by class, without type arguments.
import { booleanConstant, sameConstant, UNIT } from '../../model/constants';
import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { AndType, ConstantType, OrType, type Type, TypeKind } from '../../model/types';
import { baseType, classPrefix, derivesFrom, isSubClass, linearization } from '../../types/base-types';
import { isFinalClass } from '../../types/class-facts';
import type { Context } from '../../types/context';
import { boxClass } from '../../types/erasure';
import { areClassesDisjoint } from '../../types/match-types/disjoint';
import { classSymbolOf, dealias, directClass, isPrimitiveClass, isSingleton, underlying } from '../../types/shapes';
import { arrayElement, chainAsTupleClass, namedTupleParts } from '../../types/standard';
import { isFrozenSubType } from '../../types/subtyping';
import { highOf } from '../../types/type-map';
import { instanceWithin, mayLieWithin } from './subclasses';

export function isEnumValue(symbol: TermSymbol): boolean {
  return symbol.is(Flag.Enum) && symbol.is(Flag.Case | Flag.Java) && !symbol.is(Flag.Method | Flag.Module);
}

/** The same set as a class instance, a constant, an enum value, a union, an intersection or an abstract type. */
export function asValueSet(cx: Context, whole: Type): Type {
  const type = dealias(cx, highOf(whole));
  if (type.kind === TypeKind.Wildcard) return asValueSet(cx, type.bounds?.high ?? cx.defs.anyType);
  if (type.kind === TypeKind.Constant || (type.kind === TypeKind.TermRef && isEnumValue(type.symbol))) return type;
  const isWrapper =
    isSingleton(type) ||
    type.kind === TypeKind.ByName ||
    type.kind === TypeKind.Refined ||
    type.kind === TypeKind.Recursive;
  const inner = isWrapper ? underlying(cx, type) : (namedTupleParts(cx, type)?.values ?? chainAsTupleClass(cx, type));
  return inner === null ? type : asValueSet(cx, inner);
}

/** The set that an abstract type is known to lie in. */
function boundOf(cx: Context, set: Type): Type | null {
  const narrowed = set.kind === TypeKind.TypeRef ? cx.gadt.boundsOf(set.symbol) : null;
  const bound = isSingleton(set) ? null : (narrowed?.high ?? underlying(cx, set));
  const above = bound && asValueSet(cx, bound);
  // Two types that a pattern has shown to be equal are each other's bounds.
  const isCircular = narrowed !== null && above?.kind === TypeKind.TypeRef && cx.gadt.boundsOf(above.symbol) !== null;
  const declared = isCircular ? underlying(cx, set) : null;
  return declared === null ? above : asValueSet(cx, declared);
}

/** Sets with different keys share no value. Null for a set that may overlap those of any key. */
export type SetKey = Sym | string | null;

export function keyOf(cx: Context, set: Type): SetKey {
  if (set.kind === TypeKind.Constant) return set.constant.tag === 'Class' ? null : String(set.constant.value);
  if (set.kind === TypeKind.TermRef) return isEnumValue(set.symbol) ? set.symbol : null;
  const cls = directClass(set);
  if (cls === null || cls.is(Flag.Trait)) return null;
  const caseClass = linearization(cx, cls).find((base) => base.is(Flag.Case));
  return caseClass ?? (cls.is(Flag.Module) ? cls : null);
}

/** Whether every value of the set passes a test for `tested`. */
export function isWithin(cx: Context, set: Type, tested: Type): boolean {
  if (set === tested || directClass(set) === cx.defs.nothingClass) return true;
  const holdsFor = (part: Type): boolean => isWithin(cx, asValueSet(cx, part), tested);
  if (set.kind === TypeKind.Or) return holdsFor(set.left) && holdsFor(set.right);
  if (tested.kind === TypeKind.And) return isWithin(cx, set, tested.left) && isWithin(cx, set, tested.right);
  if (tested.kind === TypeKind.Or) return isWithin(cx, set, tested.left) || isWithin(cx, set, tested.right);
  if (set.kind === TypeKind.And) return holdsFor(set.left) || holdsFor(set.right);
  if (tested.kind === TypeKind.Constant) {
    if (tested.constant.tag === 'Unit') return derivesFrom(cx, set, cx.defs.unitClass);
    return set.kind === TypeKind.Constant && sameConstant(set.constant, tested.constant);
  }
  if (tested.kind === TypeKind.TermRef && isEnumValue(tested.symbol))
    return set.kind === TypeKind.TermRef && set.symbol === tested.symbol;
  const cls = directClass(tested);
  return cls === null ? isFrozenSubType(cx, set, tested) : isInstance(cx, set, tested, cls);
}

function isInstance(cx: Context, set: Type, tested: Type, cls: ClassSymbol): boolean {
  const { anyClass, arrayClass, nullClass } = cx.defs;
  if (cls === anyClass) return directClass(set) !== nullClass;
  const own = classSymbolOf(cx, set);
  if (own === nullClass) return false;
  if (own !== null && isBoxOf(cx, own, cls)) return true;
  if (!derivesFrom(cx, set, cls)) return false;
  if (cls !== arrayClass) return hasSameOuter(cx, set, tested, cls);
  const [element, testedElement] = [set, tested].map((type) => arrayElement(cx, type) ?? cx.defs.anyType);
  if (testedElement.kind === TypeKind.Bounds) return true;
  const testedClass = directClass(dealias(cx, testedElement));
  if (testedClass === null) return true;
  if (testedClass !== classSymbolOf(cx, highOf(element))) return false;
  return testedClass !== arrayClass || isWithin(cx, asValueSet(cx, element), asValueSet(cx, testedElement));
}

function isBoxOf(cx: Context, box: ClassSymbol, primitive: ClassSymbol): boolean {
  return isPrimitiveClass(cx, primitive) && boxClass(cx, primitive) === box;
}

/** A test for an inner class compares the outer reference. A subclass that a split has produced has the right one. */
function hasSameOuter(cx: Context, set: Type, tested: Type, cls: ClassSymbol): boolean {
  const outer = classPrefix(tested);
  if (outer?.kind !== TypeKind.TermRef || outer.symbol.is(Flag.Module)) return true;
  const own = classPrefix(baseType(cx, set, cls) ?? tested);
  return own === null || own.kind === TypeKind.This || isFrozenSubType(cx, own, outer);
}

/** The values of the set that pass a test for `tested`, or null if there are none. */
export function intersect(cx: Context, set: Type, tested: Type): Type | null {
  if (isWithin(cx, set, tested)) return set;
  const within = (part: Type): Type | null => intersect(cx, asValueSet(cx, part), tested);
  if (set.kind === TypeKind.Or) return unite(within(set.left), within(set.right));
  if (tested.kind === TypeKind.Or) return unite(intersect(cx, set, tested.left), intersect(cx, set, tested.right));
  if (tested.kind === TypeKind.And) {
    const narrowed = intersect(cx, set, tested.left);
    return narrowed && intersect(cx, narrowed, tested.right);
  }
  if (set.kind === TypeKind.And) {
    const [left, right] = [within(set.left), within(set.right)];
    return left && right && (isSingleton(tested) ? tested : new AndType(left, right));
  }
  const [key, testedKey] = [keyOf(cx, set), keyOf(cx, tested)];
  if (key !== null && testedKey !== null && key !== testedKey) return null;
  const cls = classSymbolOf(cx, set);
  const testedClass = classSymbolOf(cx, tested);
  if (cls === null || testedClass === null) return new AndType(set, tested);
  if (isPrimitiveClass(cx, cls) && isSubClass(cx, boxClass(cx, cls), testedClass)) return set;
  if (isPrimitiveClass(cx, testedClass) && isSubClass(cx, boxClass(cx, testedClass), cls)) return tested;
  if (isSingleton(set) && directClass(tested) !== null) return null;
  if (!isSubClass(cx, testedClass, cls))
    return areClassesDisjoint(cx, cls, testedClass) ? null : new AndType(set, tested);
  if (isSingleton(tested)) return mayLieWithin(cx, tested, set, cls) ? tested : null;
  if (directClass(tested) === null || testedClass === cls) return new AndType(tested, set);
  return narrowToSubclass(cx, set, cls, tested, testedClass);
}

function narrowToSubclass(cx: Context, set: Type, cls: ClassSymbol, tested: Type, subclass: ClassSymbol): Type | null {
  const instance = instanceWithin(cx, subclass, set, cls);
  // A class that can be extended may come to inherit `cls` again, with other arguments.
  if (instance === null) return isFinalClass(subclass) || subclass.is(Flag.Case) ? null : tested;
  return subclass.typeParams.length === 0 || subclass === cx.defs.arrayClass ? tested : instance;
}

function unite(a: Type | null, b: Type | null): Type | null {
  return a !== null && b !== null ? new OrType(a, b, false) : (a ?? b);
}

/** Smaller sets that make up the set, or null if it cannot be split. With no parts, it has no value. */
export function split(cx: Context, set: Type): readonly Type[] | null {
  if (set.kind === TypeKind.Or) return [asValueSet(cx, set.left), asValueSet(cx, set.right)];
  if (set.kind === TypeKind.And) {
    const [left, right] = [asValueSet(cx, set.left), asValueSet(cx, set.right)];
    return splitOperand(cx, left, right) ?? splitOperand(cx, right, left);
  }
  const cls = directClass(set);
  if (cls === null) {
    const bound = boundOf(cx, set);
    return bound && (bound.kind === TypeKind.Constant ? [bound] : split(cx, bound));
  }
  if (cls === cx.defs.booleanClass) return [true, false].map((value) => new ConstantType(booleanConstant(value)));
  if (cls === cx.defs.unitClass) return [new ConstantType(UNIT)];
  if (cls === cx.defs.nothingClass || cls === cx.defs.nullClass) return [];
  return childrenOf(cx, cls)?.flatMap((child) => childWithin(cx, child, set, cls) ?? []) ?? null;
}

function splitOperand(cx: Context, operand: Type, other: Type): readonly Type[] | null {
  return split(cx, operand)?.flatMap((part) => intersect(cx, part, other) ?? []) ?? null;
}

function childrenOf(cx: Context, cls: ClassSymbol): readonly (ClassSymbol | TermSymbol)[] | null {
  if (cls.isAll(Flag.Java | Flag.Enum)) return javaEnumValues(cls);
  if (!cls.is(Flag.Sealed) || !cls.is(Flag.Abstract | Flag.Trait) || cls.children === null) return null;
  if (cls === cx.defs.consClass) return null;
  const children = cls.children();
  // A library's class names itself in place of its anonymous and local subclasses.
  return children.length === 0 || children.includes(cls) ? null : children;
}

function javaEnumValues(cls: ClassSymbol): readonly TermSymbol[] | null {
  const statics = cls.companion?.declarations.symbols ?? [];
  const values = statics.filter((each): each is TermSymbol => each.kind === SymbolKind.Term && isEnumValue(each));
  return values.length === 0 ? null : values;
}

function childWithin(cx: Context, child: ClassSymbol | TermSymbol, set: Type, cls: ClassSymbol): Type | null {
  if (child.kind === SymbolKind.Class) return instanceWithin(cx, child, set, cls);
  const value = child.moduleClass?.ref ?? child.ref;
  return mayLieWithin(cx, value, set, cls) ? value : null;
}

/** Whether a match on the set is expected to cover it: its values are enumerated, or are made of parts. */
export function isClosed(cx: Context, set: Type): boolean {
  if (set.kind === TypeKind.Or) return true;
  if (set.kind === TypeKind.And) return [set.left, set.right].some((part) => isClosed(cx, asValueSet(cx, part)));
  const cls = directClass(set);
  if (cls === cx.defs.consClass) return false;
  if (cls !== null) return cls === cx.defs.booleanClass || cls.is(Flag.Sealed | Flag.Case | Flag.Enum);
  const bound = boundOf(cx, set);
  return bound !== null && isClosed(cx, bound);
}
