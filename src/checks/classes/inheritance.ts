/** What a class may extend (specification 5.1, 5.2 and 5.4). */
import { isJavaEnumBase, parentClasses } from '../../abi/classes';
import { Flag, Mark } from '../../model/flags';
import { isSourceAtLeast } from '../../model/settings';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { argumentLists, calledSymbol, finalExpr } from '../../model/tree-shapes';
import type { ClassDef } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { asSeenFrom } from '../../types/as-seen-from';
import { baseType, isSubClass, linearization, parentsOf, selfTypeOf } from '../../types/base-types';
import type { Context } from '../../types/context';
import { classSymbolOf, isErroneous } from '../../types/shapes';
import { isFrozenSameType, isFrozenSubType } from '../../types/subtyping';
import * as messages from './messages';

export function checkParents(cx: Context, tree: ClassDef): void {
  const cls = tree.symbol;
  const parents = parentClasses(cx, cls);
  if (parents.length === 0 || parents.length < cls.parents.length) return;
  parents.forEach((parent, index) => {
    if (parents.indexOf(parent) < index) cx.report(messages.parentTwice(cls, parent));
    else if (index > 0 && !parent.is(Flag.Trait)) cx.report(messages.parentNotTrait(cls, parent));
    else if (index > 0) checkMixin(cx, cls, parents[0], parent);
    checkExtensible(cx, cls, parent);
  });
  const caseAncestor = cls.is(Flag.Case)
    ? linearization(cx, cls).find((base) => base !== cls && base.is(Flag.Case))
    : undefined;
  if (caseAncestor !== undefined) cx.report(messages.caseExtendsCase(cls, caseAncestor));
  checkTraitArguments(cx, tree, parents[0]);
}

function checkExtensible(cx: Context, cls: ClassSymbol, parent: ClassSymbol): void {
  const isSameFile = parent.has(Mark.FromSource) && parent.span.source === cls.span.source;
  if (parent.is(Flag.Final)) cx.report(messages.extendsFinal(cls, parent));
  else if (parent.is(Flag.Enum) && !parent.is(Flag.Case) && !isEnumCase(cls, parent))
    cx.report(messages.extendsEnum(cls, parent));
  else if (parent.is(Flag.Sealed) && !isSameFile && !isPermitted(cls, parent))
    cx.report(messages.extendsSealed(cls, parent));
  else if (isJavaEnumBase(parent) && !cls.is(Flag.Enum | Flag.Trait)) {
    if (cx.settings.sourceVersion !== '3.0-migration') cx.report(messages.extendsJavaEnum(cls));
  } else if (!isSameFile && isAdHoc(cx, parent)) cx.report(messages.adHocExtension(cls, parent));
}

/** The cases, and the anonymous classes behind the simple ones, are all inside the enum's companion. */
function isEnumCase(cls: ClassSymbol, enumClass: ClassSymbol): boolean {
  if (enumClass.companion === null || !cls.isWithin(enumClass.companion)) return false;
  return cls.is(Flag.Enum) || (cls.isAnonymous && cls.owner.is(Flag.Enum | Flag.Synthetic));
}

function isPermitted(cls: ClassSymbol, parent: ClassSymbol): boolean {
  return parent.is(Flag.Java) && (parent.children?.().includes(cls) ?? false);
}

function isAdHoc(cx: Context, parent: ClassSymbol): boolean {
  if (
    parent.is(Flag.Open | Flag.Abstract | Flag.Trait | Flag.Java | Flag.Sealed) ||
    parent.has(Mark.Scala2 | Mark.Builtin)
  )
    return false;
  return isSourceAtLeast(cx.settings, Infinity) && !cx.settings.language.has('adhocExtensions');
}

function checkMixin(cx: Context, cls: ClassSymbol, superclass: ClassSymbol, trait: ClassSymbol): void {
  const [first] = parentsOf(cx, trait);
  const required = first === undefined ? null : classSymbolOf(cx, first);
  if (required === null || required.is(Flag.Trait) || superclass.is(Flag.Trait) || isSubClass(cx, superclass, required))
    return;
  // A universal trait may extend Comparable, as Ordered does.
  if (cls.is(Flag.Trait) && trait.fullName === 'java.lang.Comparable') return;
  cx.report(messages.unrelatedSuperclass(cls, superclass, trait, required));
}

function takesArguments(trait: ClassSymbol): boolean {
  if (!trait.is(Flag.Trait) || trait.is(Flag.Java) || trait.has(Mark.Scala2)) return false;
  return trait.primaryConstructor?.paramLists.some((list) => !list.isTypes && list.params.length > 0) ?? false;
}

/** Exactly one class passes a trait its arguments: the first that inherits it. */
function checkTraitArguments(cx: Context, { symbol: cls, parentCalls }: ClassDef, superclass: ClassSymbol): void {
  const called = new Set<ClassSymbol>();
  for (const call of parentCalls) {
    const parent = calledSymbol(finalExpr(call))?.owner;
    if (parent?.kind !== SymbolKind.Class) return;
    called.add(parent);
    if (!argumentLists(finalExpr(call)).some((args) => args.length > 0)) continue;
    const inherited = parent.is(Flag.Trait) && parent.typeParams.length > 0 ? baseType(cx, cls.thisType, parent) : null;
    if (inherited !== null && !isFrozenSubType(cx, call.type, inherited))
      cx.report(messages.traitArgumentsTooWide(call, inherited));
    if (parent.has(Mark.JavaAnnotation))
      cx.report(messages.cannotExtend(cls, parent, 'as a parent it is an interface, and takes no arguments'));
    if (cls.is(Flag.Trait)) cx.report(messages.traitPassesArguments(call));
    else if (parent.is(Flag.Trait) && isSubClass(cx, superclass, parent))
      cx.report(messages.traitArgumentsRepeated(call, parent, superclass));
  }
  if (cls.is(Flag.Trait)) return;
  for (const base of linearization(cx, cls)) {
    if (base === superclass) return;
    if (!called.has(base) && takesArguments(base)) cx.report(messages.traitArgumentsMissing(cls, base));
  }
}

export function checkSelfType(cx: Context, cls: ClassSymbol): void {
  for (const parent of parentClasses(cx, cls)) {
    if (parent.selfType === null) continue;
    const required = asSeenFrom(cx, parent.selfType, cls.thisType, parent);
    if (!isFrozenSubType(cx, cls.thisType, required))
      cx.report(messages.selfTypeMismatch(cls, selfTypeOf(cx, cls), parent, required));
  }
}

/** Where two parents inherit one generic class, its invariant arguments must be the same in both, or it can have no instance. */
export function checkBaseTypes(cx: Context, cls: ClassSymbol): void {
  if (cls.parents.length < 2 || cls.parents.some(isErroneous)) return;
  checkCaseParents(cx, cls);
  if (cls.is(Flag.Trait | Flag.Abstract)) return;
  for (const base of linearization(cx, cls)) {
    if (base === cls || base.typeParams.every((param) => param.is(Flag.Covariant | Flag.Contravariant))) continue;
    const [first, ...others] = cls.parents.flatMap((parent) => baseType(cx, parent, base) ?? []);
    const conflicting = others.find((other) => !agreeOnInvariants(cx, base, first, other));
    if (conflicting !== undefined) return cx.report(messages.conflictingBaseTypes(cls, first, conflicting));
  }
}

/** A pattern on a case class concludes its base types, so a subclass may not make them more specific. */
function checkCaseParents(cx: Context, cls: ClassSymbol): void {
  const caseClass = linearization(cx, cls).find((base) => base !== cls && base.is(Flag.Case));
  const caseType = caseClass && baseType(cx, cls.thisType, caseClass);
  if (!caseType) return;
  for (const base of linearization(cx, caseClass).filter(({ typeParams }) => typeParams.length > 0)) {
    const through = baseType(cx, caseType, base);
    const direct = baseType(cx, cls.thisType, base);
    if (through && direct && !isFrozenSubType(cx, through, direct))
      return cx.report(messages.conflictingBaseTypes(cls, direct, through));
  }
}

function agreeOnInvariants(cx: Context, base: ClassSymbol, first: Type, second: Type): boolean {
  if (first.kind !== TypeKind.Applied || second.kind !== TypeKind.Applied) return true;
  return base.typeParams.every((param, index) => {
    const [left, right] = [first.args[index], second.args[index]];
    if (
      param.is(Flag.Covariant | Flag.Contravariant) ||
      left.kind === TypeKind.Bounds ||
      right.kind === TypeKind.Bounds
    )
      return true;
    return isFrozenSameType(cx, left, right);
  });
}
