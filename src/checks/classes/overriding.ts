/** The rules for a member that overrides another (specification 5.1.4). */
import { annotationNamed, isPublicInBinary, targetNameOf, targetOrOwnName } from '../../abi/annotations';
import { parentClasses } from '../../abi/classes';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { TypeKind } from '../../model/types';
import { memberInfo } from '../../types/as-seen-from';
import { baseClassesOf, isSubClass, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import type { MemberSymbol } from '../../types/members/member';
import { matchingDeclaration, overriddenSymbols, symbolsMatch } from '../../types/overrides';
import { isFrozenSameType, isFrozenSubType } from '../../types/subtyping';
import { hasIncompleteSuper } from './abstract-members';
import * as messages from './messages';
import { isStableMember, type Objection, signatureObjection, typeObjection } from './override-types';

/** Default getters follow their methods, and an object's class follows the object. */
function takesPart(symbol: Sym): symbol is MemberSymbol {
  if (symbol.kind === SymbolKind.Package || symbol.name === '<init>' || symbol.name.includes('$default$')) return false;
  return (
    !(symbol.kind === SymbolKind.Class && symbol.is(Flag.Module)) &&
    !(symbol.kind === SymbolKind.Type && symbol.is(Flag.Param))
  );
}

export function checkOverriding(cx: Context, cls: ClassSymbol): void {
  const bases = linearization(cx, cls).slice(1);
  for (const member of cls.declarations.symbols) if (takesPart(member)) checkOwnMember(cx, cls, member, bases);
  const parents = parentClasses(cx, cls);
  if (parents.length > 1 || cls.parents[0]?.kind === TypeKind.Applied) checkInheritedMembers(cx, cls, bases, parents);
}

/** Two members that a parent inherits in the same order were compared there, unless only type arguments make them match. */
function checkInheritedMembers(
  cx: Context,
  cls: ClassSymbol,
  bases: readonly ClassSymbol[],
  parents: readonly ClassSymbol[],
): void {
  const orders = parents.map((parent) => linearization(cx, parent));
  bases.forEach((base, index) => {
    const places = orders.map((order) => order.indexOf(base));
    const wasComparedWith = (other: ClassSymbol): boolean => {
      for (const [parent, place] of places.entries())
        if (place >= 0 && orders[parent].includes(other, place)) return true;
      return false;
    };
    const mayMatchAnew = base.has(Mark.FromSource) && base.typeParams.length > 0;
    const strangers = bases
      .slice(index + 1)
      .filter(
        (other) =>
          !wasComparedWith(other) || (mayMatchAnew && other.typeParams.length > 0 && isSubClass(cx, base, other)),
      );
    // Object comes before a universal trait where another parent is a Java interface, and overrides nothing of it.
    if (strangers.length === 0 || base === cx.defs.objectClass) return;
    for (const member of base.declarations.symbols) {
      if (takesPart(member)) checkInheritedMember(cx, cls, member, strangers, bases);
    }
  });
}

function checkOwnMember(cx: Context, cls: ClassSymbol, member: MemberSymbol, bases: readonly ClassSymbol[]): void {
  // A private value is only a field, which hides what it is named like.
  const isField = !member.is(Flag.Method | Flag.Lazy | Flag.Mutable) || member.is(Flag.ParamAccessor | Flag.Module);
  if (member.is(Flag.Private) && (isField || member.has(Mark.Accessor) || member.name === 'writeReplace')) return;
  const others: MemberSymbol[] = [];
  for (const base of bases) {
    const other = declaresNamesake(base, member) ? overriddenIn(cx, member, base, cls) : null;
    if (other !== null) others.push(other);
  }
  const required = others.length === 0 && member.is(Flag.Override) ? declaredBySelfType(cx, member) : [];
  if (
    others.length === 0 &&
    required.length === 0 &&
    member.is(Flag.Override) &&
    !member.is(Flag.Synthetic) &&
    !member.has(Mark.Accessor)
  ) {
    const namesakes =
      member.kind === SymbolKind.Term ? bases.flatMap((base) => base.declarations.lookupTerms(member.name)) : [];
    const visible = namesakes.filter(
      (symbol): symbol is TermSymbol => symbol.kind === SymbolKind.Term && !symbol.is(Flag.Private),
    );
    cx.report(
      messages.overridesNothing(
        member,
        visible.map((symbol) => ({ symbol, info: memberInfo(cx, cls.thisType, symbol) })),
      ),
    );
  }
  for (const other of others) {
    const diagnostic = checkPair(cx, cls, member, other);
    if (diagnostic !== null) return cx.report(diagnostic);
    if (member.isAll(Flag.Inline | Flag.Deferred) && !other.is(Flag.Inline | Flag.Deferred)) {
      return cx.report(
        messages.cannotOverride(cls.span, member, other, () => 'that would implement it, and is not inline'),
      );
    }
    if (annotationNamed(other, 'scala.deprecatedOverriding') !== null && !member.is(Flag.Synthetic))
      cx.report(messages.deprecatedOverride(member, other));
  }
}

function declaresNamesake({ declarations }: ClassSymbol, { kind, name }: MemberSymbol): boolean {
  return kind === SymbolKind.Term ? declarations.lookupTerms(name).length > 0 : declarations.lookupType(name) !== null;
}

/** The members of its class's self type that a member would override. */
function declaredBySelfType(cx: Context, member: MemberSymbol): MemberSymbol[] {
  const { owner } = member;
  if (owner.kind !== SymbolKind.Class || owner.selfType === null) return [];
  const bases = baseClassesOf(cx, owner.selfType).filter((base) => base !== owner);
  return bases.flatMap((base) => matchingDeclaration(cx, member, base, owner.thisType) ?? []);
}

/** Java's fields and methods have separate names, so `def size()` passes over a field `size`. */
function overriddenIn(cx: Context, member: MemberSymbol, base: ClassSymbol, cls: ClassSymbol): MemberSymbol | null {
  if (!base.is(Flag.Java) || member.kind !== SymbolKind.Term || member.paramLists.length === 0) {
    return matchingDeclaration(cx, member, base, cls.thisType);
  }
  const methods = base.declarations
    .lookupTerms(member.name)
    .filter((other): other is TermSymbol => other.is(Flag.Method) && !other.is(Flag.Private));
  return methods.find((other) => symbolsMatch(cx, cls.thisType, member, other)) ?? null;
}

/** Whether a subclass could implement both abstract members at once. */
function canBeMet(cx: Context, cls: ClassSymbol, first: MemberSymbol, second: MemberSymbol): boolean {
  if (first.kind !== SymbolKind.Type) return true;
  const [a, b] = [first, second].map((member) => memberInfo(cx, cls.thisType, member));
  if (a.kind !== TypeKind.Bounds || b.kind !== TypeKind.Bounds) return true;
  return isFrozenSubType(cx, a.low, b.high) && isFrozenSubType(cx, b.low, a.high);
}

function checkInheritedMember(
  cx: Context,
  cls: ClassSymbol,
  first: MemberSymbol,
  strangers: readonly ClassSymbol[],
  bases: readonly ClassSymbol[],
): void {
  for (const stranger of strangers) {
    if (!declaresNamesake(stranger, first)) continue;
    const second = first.is(Flag.Private) ? null : matchingDeclaration(cx, first, stranger, cls.thisType);
    if (second === null || (first.is(Flag.Deferred) && second.is(Flag.Deferred) && canBeMet(cx, cls, first, second)))
      continue;
    if (
      first.owner.kind === SymbolKind.Class &&
      isSubClass(cx, first.owner, stranger) &&
      symbolsMatch(cx, first.owner.thisType, first, second)
    )
      continue;
    // A concrete member overrides an abstract one, whatever their order.
    const [member, other] = first.is(Flag.Deferred) && !second.is(Flag.Deferred) ? [second, first] : [first, second];
    if (
      (member.is(Flag.Deferred) && member.kind === SymbolKind.Term) ||
      isOverriddenIn(cx, cls, member, [cls, ...bases])
    )
      continue;
    const diagnostic = checkPair(cx, cls, member, other);
    if (diagnostic !== null) return cx.report(diagnostic);
  }
}

/** Whether a class before the member's own in the linearisation replaces it. */
function isOverriddenIn(cx: Context, cls: ClassSymbol, member: MemberSymbol, bases: readonly ClassSymbol[]): boolean {
  const earlier = bases.slice(
    0,
    bases.findIndex((base) => base === member.owner),
  );
  return earlier.some((base) => matchingDeclaration(cx, member, base, cls.thisType)?.is(Flag.Deferred) === false);
}

function checkPair(cx: Context, cls: ClassSymbol, member: MemberSymbol, other: MemberSymbol): Diagnostic | null {
  const isOwn = member.owner === cls;
  const objection = kindObjection(member, other) ?? accessObjection(member, other);
  const lacksModifier =
    objection === null &&
    !other.is(Flag.Deferred) &&
    !member.is(Flag.Override | Flag.Deferred | Flag.Synthetic) &&
    !isExemptFromModifier(cx, cls, member, other);
  if (lacksModifier && !isOwn) return messages.conflictingInheritance(cls, member, other);
  const found: Objection | null = lacksModifier
    ? ['that is concrete, so this needs the modifier `override`']
    : (objection ??
      (member.kind === SymbolKind.Term && other.kind === SymbolKind.Term
        ? termObjection(cx, cls, member, other)
        : typeObjection(cx, cls, member, other)));
  if (found === null) return null;
  const [reason, fix] = found;
  return messages.cannotOverride(
    isOwn && member.span.exists ? member.span : cls.span,
    member,
    other,
    typeof reason === 'string' ? () => reason : reason,
    fix,
  );
}

/** Java has no such modifier, and Object's methods implement Any's. A setter goes by its variable, and an alias may be repeated. */
function isExemptFromModifier(cx: Context, cls: ClassSymbol, member: MemberSymbol, other: MemberSymbol): boolean {
  if (member.has(Mark.Accessor) && other.has(Mark.Accessor)) return true;
  if (member.kind === SymbolKind.Type)
    return isFrozenSameType(cx, memberInfo(cx, cls.thisType, member), memberInfo(cx, cls.thisType, other));
  if (!member.is(Flag.Java) || member.owner.kind !== SymbolKind.Class || other.owner.kind !== SymbolKind.Class)
    return false;
  return other.is(Flag.Java) || isSubClass(cx, member.owner, other.owner);
}

function kindObjection(member: MemberSymbol, other: MemberSymbol): Objection | null {
  if (other.kind === SymbolKind.Class)
    return member.is(Flag.Java) || other.is(Flag.Java)
      ? null
      : ['a class cannot be overridden', 'Choose another name.'];
  if (member.kind === SymbolKind.Class && !other.is(Flag.Deferred))
    return ['a class can only implement an abstract type'];
  if (other.is(Flag.Final | Flag.Module))
    return [other.has(Mark.Exported) ? 'an export forwarder is final' : 'that is final'];
  if (member.has(Mark.Exported) && !other.is(Flag.Deferred)) return ['an export can only implement abstract members'];
  if (other.is(Flag.Opaque)) return ['an opaque type is final'];
  if (other.is(Flag.Inline) && !other.is(Flag.Deferred)) {
    return [
      'a concrete inline member is final, since its calls are replaced by its body before any subclass is known',
      'Declare an abstract inline method, and implement it in each subclass.',
    ];
  }
  return null;
}

function accessObjection(member: MemberSymbol, other: MemberSymbol): Objection | null {
  if (member.is(Flag.Private)) return ['it is private'];
  const boundary = member.privateWithin;
  if (boundary === null && !member.is(Flag.Protected)) return null;
  const otherBoundary = other.privateWithin ?? (other.is(Flag.Protected) ? other.owner : null);
  const keepsSubclasses = !other.is(Flag.Protected) || member.is(Flag.Protected);
  const isJavaProtected = other.isAll(Flag.Java | Flag.Protected);
  const keepsScope =
    otherBoundary !== null &&
    (isJavaProtected || other.privateWithin === null || (boundary !== null && isInside(otherBoundary, boundary)));
  return keepsSubclasses && keepsScope ? null : ['fewer places could use it'];
}

function isInside(inner: Sym, outer: Sym): boolean {
  return (
    inner.isWithin(outer) ||
    (outer.kind === SymbolKind.Class && outer.companion !== null && inner.isWithin(outer.companion))
  );
}

function termObjection(cx: Context, cls: ClassSymbol, member: TermSymbol, other: TermSymbol): Objection | null {
  if (member.is(Flag.Java) && other.is(Flag.Java)) return null;
  const isConcrete = !other.is(Flag.Deferred);
  const replacesVariable = isConcrete || member.is(Flag.Override);
  if (replacesVariable && other.is(Flag.Mutable) && !other.has(Mark.Accessor))
    return ['a variable cannot be overridden', isConcrete ? undefined : 'To implement it, leave out `override`.'];
  if (
    other.isAll(Flag.Abstract | Flag.Override) &&
    !member.is(Flag.Abstract | Flag.Deferred) &&
    hasIncompleteSuper(cx, cls, other)
  ) {
    return ['that is `abstract override` and has nothing to build on yet, so this must be `abstract override` too'];
  }
  if (isAccidental(cx, cls, member, other))
    return [
      'they are unrelated, as no third member is overridden by both',
      `Override ${member.name} here, to choose between them.`,
    ];
  if (isStableMember(other) && !isStableMember(member) && !other.is(Flag.Java))
    return ['that is a value, so this must be a `val` too'];
  const areValues = !other.is(Flag.Method | Flag.Java) && !member.is(Flag.Module);
  if (areValues && member.is(Flag.Lazy) && !other.is(Flag.Lazy)) return ['a lazy value cannot override a strict one'];
  if (areValues && other.is(Flag.Lazy) && !member.is(Flag.Lazy)) return ['that is lazy, so this must be too'];
  // Overrides inherit `@binaryAPI`, but scalac wants its own annotation repeated.
  if (member.owner === cls && annotationNamed(other, 'scala.annotation.publicInBinary') && !isPublicInBinary(member))
    return ['that is @publicInBinary, so this must be too'];
  if (member.is(Flag.Extension) !== other.is(Flag.Extension)) return ['only one of them is an extension method'];
  if (other.is(Flag.Inline) && !member.is(Flag.Inline)) return ['that is inline, so this must be `inline` too'];
  return signatureObjection(cx, cls, member, other) ?? targetNameObjection(member, other);
}

/** `override` in one parent does not reach a member of another, unless both stem from the same declaration. */
function isAccidental(cx: Context, cls: ClassSymbol, member: TermSymbol, other: TermSymbol): boolean {
  if (member.owner === cls || member.is(Flag.Deferred) || other.is(Flag.Deferred)) return false;
  const overridden = [...overriddenSymbols(cx, member), ...declaredBySelfType(cx, member)];
  return !overridden.includes(other) && !overriddenSymbols(cx, other).some((third) => overridden.includes(third));
}

function targetNameObjection(member: TermSymbol, other: TermSymbol): Objection | null {
  const target = targetNameOf(other);
  if (targetOrOwnName(member) === (target ?? other.name)) return null;
  return [
    'their names on the JVM differ',
    target === null ? 'Remove its @targetName.' : `Give it the same name: @targetName("${target}")`,
  ];
}
