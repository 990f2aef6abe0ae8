/** A class that can have instances must define every term that it has. */
import { annotationNamed } from '../../abi/annotations';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { memberInfo } from '../../types/as-seen-from';
import { linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { abstractSymbols, matchingDeclaration } from '../../types/overrides';
import { erasedDescription } from './erased-clashes';
import * as messages from './messages';

export function checkAbstractMembers(cx: Context, cls: ClassSymbol): void {
  if (cls.is(Flag.Abstract | Flag.Trait)) return;
  const abstract = [...new Set([...abstractSymbols(cx, cls), ...redeclaredMembers(cx, cls)])].filter(
    (symbol) => symbol.kind === SymbolKind.Term,
  );
  const missing = abstract.filter(
    (symbol) => !isImplementedElsewhere(cx, cls, symbol) && !isSetterOfOneOf(symbol, abstract),
  );
  if (missing.length > 0) {
    return cx.report(
      messages.unimplementedMembers(
        cls,
        missing.map((symbol) => ({ symbol, info: memberInfo(cx, cls.thisType, symbol) })),
      ),
    );
  }
  for (const base of linearization(cx, cls)) {
    if (!base.is(Flag.Trait) || base.is(Flag.Java) || base.has(Mark.Scala2)) continue;
    const incomplete = base.declarations.symbols.find(
      (member) =>
        member.kind === SymbolKind.Term &&
        member.isAll(Flag.Abstract | Flag.Override) &&
        hasIncompleteSuper(cx, cls, member),
    );
    if (incomplete !== undefined) return cx.report(messages.incompleteOverride(cls, incomplete));
  }
}

/** A class can declare an inherited method abstract again, and then only its subclasses and their traits implement it. */
function redeclaredMembers(cx: Context, cls: ClassSymbol): TermSymbol[] {
  const bases = linearization(cx, cls);
  return bases.flatMap((base, index) => {
    if ((index > 0 && !base.is(Flag.Abstract)) || base.is(Flag.Trait) || base.has(Mark.Builtin)) return [];
    const isImplemented = (member: TermSymbol): boolean =>
      bases.slice(0, index).some((nearer) => matchingDeclaration(cx, member, nearer, cls.thisType) !== null);
    return base.declarations.symbols.filter(
      (member): member is TermSymbol =>
        member.kind === SymbolKind.Term && member.is(Flag.Deferred) && !isImplemented(member),
    );
  });
}

function isSetterOfOneOf(setter: TermSymbol, members: readonly TermSymbol[]): boolean {
  return setter.has(Mark.Accessor) && members.some(({ name }) => `${name}_=` === setter.name);
}

/** By native code, by the back end, or for Java by a method with the same erasure. */
function isImplementedElsewhere(cx: Context, cls: ClassSymbol, symbol: TermSymbol): boolean {
  if (symbol.has(Mark.SuperAccessor) || annotationNamed(symbol, 'scala.native') !== null) return true;
  if (!symbol.is(Flag.Java)) return false;
  const erased = erasedDescription(cx, symbol);
  return linearization(cx, cls).some((base) =>
    base.declarations
      .lookupTerms(symbol.name)
      .some(
        (other) =>
          other.kind === SymbolKind.Term &&
          other.is(Flag.Java) &&
          !other.is(Flag.Deferred) &&
          !base.is(Flag.Trait) &&
          base !== cx.defs.objectClass &&
          erasedDescription(cx, other) === erased &&
          !isReabstracted(cx, symbol, base),
      ),
  );
}

function isReabstracted(cx: Context, { owner }: TermSymbol, implementer: ClassSymbol): boolean {
  return owner.kind === SymbolKind.Class && linearization(cx, owner).includes(implementer);
}

/** Whether the `super` calls of an `abstract override` member would, in this class, end at no implementation. */
export function hasIncompleteSuper(cx: Context, cls: ClassSymbol, member: TermSymbol): boolean {
  const bases = linearization(cx, cls);
  return !bases.slice(bases.findIndex((base) => base === member.owner) + 1).some((base) => {
    const next = matchingDeclaration(cx, member, base, cls.thisType);
    return next !== null && !next.is(Flag.Deferred | Flag.Abstract);
  });
}
