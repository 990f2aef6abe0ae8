// Linearisation (specification 5.1.2) and base types (3, "Base Type").
import { MAX_ARITY } from '../model/definitions';
import { type ClassSymbol, SymbolKind } from '../model/symbols';
import {
  AndType,
  AppliedType,
  Part,
  resolved,
  type Type,
  TypeBounds,
  TypeKind,
  TypeRef,
  Variance,
} from '../model/types';
import { asSeenFrom } from './as-seen-from';
import { factsOf } from './class-facts';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { glb, lub } from './lattice';
import { classSymbolOf, directClass, underlying, widenDealias } from './shapes';
import { consChain } from './standard';
import { substituteSymbols } from './substitute';
import { isSameType } from './subtyping';
import { highOf, isWildcardArg, lowOf } from './type-map';
import { declaredVariance } from './variances';

/** The declared parents, and those that the language adds: a TupleN is also a chain of `*:`. */
export function parentsOf(cx: Context, cls: ClassSymbol): readonly Type[] {
  if (cls.name === 'Object') void cx.defs.objectClass;
  else if (cls.name === 'String') void cx.defs.stringClass;
  const facts = factsOf(cls);
  if (facts.parents !== null) return facts.parents;
  const declared = cls.parentsSoFar;
  if (cls.isCompleting || (declared.length === 0 && cls.owner !== cx.defs.scalaPackage)) {
    cx.provisionalReads++;
    return declared;
  }
  // Case classes that are value classes extend it, so it is not under AnyRef.
  if (cls.name === 'Serializable' && cls.fullName === 'java.io.Serializable')
    return (facts.parents = [cx.defs.anyType]);
  const isChain = (parent: Type): boolean => directClass(parent)?.name === '*:';
  if (!isTupleClass(cx, cls) || declared.some(isChain)) return (facts.parents = declared);
  return (facts.parents = [
    ...declared,
    consChain(
      cx,
      cls.typeParams.map((param) => param.ref),
    ),
  ]);
}

/** Whether it is one of Tuple1 to Tuple22. */
export function isTupleClass(cx: Context, cls: ClassSymbol): boolean {
  if (cls.owner !== cx.defs.scalaPackage || !cls.name.startsWith('Tuple')) return false;
  const arity = Number(cls.name.slice('Tuple'.length));
  return arity >= 1 && arity <= MAX_ARITY;
}

/** The class and all its ancestors, in the order in which they override each other. */
export function linearization(cx: Context, cls: ClassSymbol): readonly ClassSymbol[] {
  return factsOf(cls).linearization ?? linearize(cx, cls, []);
}

function linearize(cx: Context, cls: ClassSymbol, descendants: readonly ClassSymbol[]): readonly ClassSymbol[] {
  const reads = cx.provisionalReads;
  const reversed = new Set<ClassSymbol>();
  let isSettled = true;
  const parents = parentsOf(cx, cls);
  if (cx.provisionalReads !== reads && (cls.isCompleting || parents.length === 0)) isSettled = false;
  for (const parent of parents) {
    const parentClass = directClass(parent) ?? classSymbolOf(cx, parent);
    // Cyclic inheritance is reported where the class is defined.
    if (parentClass === null || parentClass === cls || descendants.includes(parentClass)) continue;
    const inherited = factsOf(parentClass).linearization ?? linearize(cx, parentClass, [...descendants, cls]);
    if (factsOf(parentClass).linearization === null) isSettled = false;
    for (let index = inherited.length - 1; index >= 0; index--) reversed.add(inherited[index]);
  }
  reversed.delete(cls);
  const order = [...reversed.add(cls)].reverse();
  const facts = factsOf(cls);
  if (!isSettled || facts.linearization !== null) return order;
  facts.ancestors = reversed;
  for (const ancestor of order) factsOf(ancestor).heirs.push(facts);
  return (facts.linearization = order);
}

export function isSubClass(cx: Context, sub: ClassSymbol, base: ClassSymbol): boolean {
  if (sub === base) return true;
  return factsOf(sub).ancestors?.has(base) ?? linearization(cx, sub).includes(base);
}

/** Those of the classes that none of the others extends. */
export function leastClasses(cx: Context, classes: readonly ClassSymbol[]): ClassSymbol[] {
  return classes.filter((cls) => !classes.some((other) => other !== cls && isSubClass(cx, other, cls)));
}

/** Whether `cls` is among the type's base classes. Nothing and Null have only their own. */
export function derivesFrom(cx: Context, type: Type, cls: ClassSymbol): boolean {
  const own = directClass(type);
  if (own !== null) return isSubClass(cx, own, cls);
  switch (type.kind) {
    case TypeKind.And:
      return derivesFrom(cx, type.left, cls) || derivesFrom(cx, type.right, cls);
    case TypeKind.Or: {
      const rest = withoutBottomOperand(cx, type.left, type.right);
      return rest ? derivesFrom(cx, rest, cls) : derivesFrom(cx, type.left, cls) && derivesFrom(cx, type.right, cls);
    }
    case TypeKind.This:
      if (isSubClass(cx, type.symbol, cls)) return true;
  }
  const above = underlying(cx, type);
  return above !== null && derivesFrom(cx, above, cls);
}

/** The other operand of a union, if one is Nothing, or is Null beside a reference type. */
function withoutBottomOperand(cx: Context, left: Type, right: Type): Type | null {
  const isBelow = (bottom: Type, other: Type): boolean => {
    const cls = directClass(widenDealias(cx, bottom));
    return cls === cx.defs.nothingClass || (cls === cx.defs.nullClass && derivesFrom(cx, other, cx.defs.objectClass));
  };
  return isBelow(right, left) ? left : isBelow(left, right) ? right : null;
}

export function baseClassesOf(cx: Context, type: Type): readonly ClassSymbol[] {
  const own = directClass(type);
  if (own !== null) return linearization(cx, own);
  if (type.kind === TypeKind.And) {
    const left = baseClassesOf(cx, type.left);
    return [...baseClassesOf(cx, type.right).filter((cls) => !left.includes(cls)), ...left];
  }
  if (type.kind === TypeKind.Or) {
    const rest = withoutBottomOperand(cx, type.left, type.right);
    if (rest !== null) return baseClassesOf(cx, rest);
    const right = baseClassesOf(cx, type.right);
    return baseClassesOf(cx, type.left).filter((cls) => right.includes(cls));
  }
  const above = underlying(cx, type);
  return above === null ? [] : baseClassesOf(cx, above);
}

/** The type of `this` in the class. */
export function selfTypeOf(cx: Context, cls: ClassSymbol): Type {
  if (cls.sourceModule !== null) return cls.ref;
  if (cls.isCompleting) cx.provisionalReads++;
  const declared = cls.selfTypeSoFar;
  return declared === null ? cls.appliedRef : new AndType(declared, cls.appliedRef);
}

/** The least instance of `cls` that the type conforms to, or null. */
export function baseType(cx: Context, whole: Type, cls: ClassSymbol): Type | null {
  const type = resolved(whole);
  const own = directClass(type);
  if (own !== null) return own === cls ? type : inheritedBaseType(cx, type, own, cls);
  switch (type.kind) {
    case TypeKind.This:
      if (type.symbol === cls) return cls.appliedRef;
      break;
    case TypeKind.And: {
      const left = baseType(cx, type.left, cls);
      const right = baseType(cx, type.right, cls);
      return left && right ? mergeInstances(cx, left, right, cls, true) : (left ?? right);
    }
    case TypeKind.Or: {
      const left = baseType(cx, type.left, cls);
      const right = baseType(cx, type.right, cls);
      if (left && right) return mergeInstances(cx, left, right, cls, false);
      const rest = withoutBottomOperand(cx, type.left, type.right);
      return rest && (rest === type.left ? left : right);
    }
  }
  const above = underlying(cx, type);
  return above && baseType(cx, above, cls);
}

function inheritedBaseType(cx: Context, type: Type, own: ClassSymbol, cls: ClassSymbol): Type | null {
  if (!isSubClass(cx, own, cls)) return null;
  if (cls.owner.kind === SymbolKind.Package && cls.typeParams.length === 0) return cls.ref;
  const generic = genericBaseType(cx, own, cls);
  if (generic === null || (generic.parts & Part.This) === 0 || type === own.appliedRef) return generic;
  const instance = type.kind === TypeKind.Applied ? substituteSymbols(generic, own.typeParams, type.args) : generic;
  const prefix = classPrefix(type);
  if (own.owner.kind !== SymbolKind.Class || prefix === null || prefix === own.owner.thisType) return instance;
  if (type.kind !== TypeKind.Applied) return asSeenFrom(cx, generic, prefix, own.owner);
  // The arguments are already in the asker's terms, so the prefix is put in first.
  return substituteSymbols(asSeenFrom(cx, generic, prefix, own.owner), own.typeParams, type.args);
}

/** The prefix of a class type, applied or not. */
export function classPrefix(type: Type): Type | null {
  const ref = resolved(type.kind === TypeKind.Applied ? type.tycon : type);
  return ref.kind === TypeKind.TypeRef ? ref.prefix : null;
}

/** The base type in terms of the class's own parameters. */
function genericBaseType(cx: Context, own: ClassSymbol, cls: ClassSymbol): Type | null {
  const cache = (factsOf(own).baseTypes ??= new Map<ClassSymbol, Type>());
  const known = cache.get(cls);
  if (known !== undefined) return known;
  const reads = cx.provisionalReads;
  let merged: Type | null = null;
  for (const parent of parentsOf(cx, own).toReversed()) {
    const base = baseType(cx, parent, cls);
    if (base === null) continue;
    merged = merged === null ? base : mergeInstances(cx, merged, base, cls, true);
    // Merging compares arguments, which may ask for this very base type.
    cache.set(cls, merged);
  }
  if (reads !== cx.provisionalReads && !isSettled(own)) cache.delete(cls);
  return merged;
}

function isSettled(cls: ClassSymbol): boolean {
  return factsOf(cls).linearization !== null;
}

/** The meet or the join of two instances of one class, argument by argument. */
function mergeInstances(cx: Context, a: Type, b: Type, cls: ClassSymbol, isMeet: boolean): Type {
  if (isEquivalent(a, b)) return a;
  const tycon = mergedConstructor(cx, a, b, cls, isMeet);
  if (a.kind !== TypeKind.Applied || b.kind !== TypeKind.Applied || a.args.length !== b.args.length) {
    return a.kind === TypeKind.Applied ? a : tycon;
  }
  const args = a.args.map((arg, index) => {
    const param = cls.typeParams.at(index);
    return mergeArguments(cx, arg, b.args[index], param ? declaredVariance(param) : Variance.Invariant, isMeet);
  });
  return new AppliedType(tycon, args);
}

function mergedConstructor(cx: Context, a: Type, b: Type, cls: ClassSymbol, isMeet: boolean): Type {
  const left = classPrefix(a);
  const right = classPrefix(b);
  if (left && right && cls.owner.kind === SymbolKind.Class && !isEquivalent(left, right)) {
    return new TypeRef(isMeet ? glb(cx, left, right) : lub(cx, left, right), cls);
  }
  return a.kind === TypeKind.Applied ? a.tycon : a;
}

function mergeArguments(cx: Context, a: Type, b: Type, variance: Variance, isMeet: boolean): Type {
  if (isEquivalent(a, b)) return a;
  const same = isMeet ? glb : lub;
  const opposite = isMeet ? lub : glb;
  if (variance === Variance.Covariant) return same(cx, highOf(a), highOf(b));
  if (variance === Variance.Contravariant) return opposite(cx, lowOf(a), lowOf(b));
  if (isMeet && !(isWildcardArg(a) && isWildcardArg(b))) return isWildcardArg(a) ? b : a;
  // `Set[Int] | Set[T]` is best joined by making T an Int.
  if (!isWildcardArg(a) && !isWildcardArg(b) && isSameType(cx, a, b)) return a;
  return new TypeBounds(opposite(cx, lowOf(a), lowOf(b)), same(cx, highOf(a), highOf(b)));
}
