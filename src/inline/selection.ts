// Selects members and enclosing instances in expanded code, where the qualifier's type is no longer the one declared.
import { outerAccessorName } from '../abi/names';
import { Placements } from '../abi/placements';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { type Expr, Select, type This, TreeKind, Typed } from '../model/trees';
import { ByNameType, type Type, TypeKind } from '../model/types';
import { derivesFrom } from '../types/base-types';
import type { Context } from '../types/context';
import { termMembers, termRefOf } from '../types/members';
import { symbolsMatch } from '../types/overrides';
import { classSymbolOf, isStable, widenDealias } from '../types/shapes';
import { cast, newMethod, prefixOf, refTo, select, thisOf } from '../types/tree-builders';
import { existsPart } from '../types/type-map';
import type { Specializer } from './specializer';
import type { Substitution } from './substitution';

/** Overloads stay resolved, but a member that the precise type overrides by an inline method becomes that method. */
export function reselect(specializer: Specializer, original: Select, qualifier: Expr, member: TermSymbol): Expr {
  const { cx } = specializer;
  const { span } = original;
  if (qualifier.type.kind === TypeKind.Error) return qualifier;
  // An inline call that waits is known by its node, so each copy needs its own.
  if (qualifier === original.qualifier && member === original.symbol && !member.is(Flag.Inline)) return original;
  if (qualifier.kind === TreeKind.New || qualifier.kind === TreeKind.Super) return select(cx, qualifier, member, span);
  const { owner } = member;
  if (owner.kind === SymbolKind.Class && !member.has(Mark.Refinement) && !hasMembersOf(cx, qualifier.type, owner)) {
    const declared = specializer.type(widenDealias(cx, original.qualifier.type));
    const isBottom = classSymbolOf(cx, qualifier.type) === cx.defs.nothingClass;
    return select(
      cx,
      isBottom ? new Typed(qualifier, declared, qualifier.span) : cast(cx, qualifier, declared),
      member,
      span,
    );
  }
  if (member.is(Flag.Private | Flag.Final | Flag.Module) || member.isConstructor)
    return select(cx, qualifier, member, span);
  const prefix = prefixOf(cx, qualifier);
  const inline = termMembers(cx, prefix, member.name).find(
    ({ symbol }) => symbol !== member && symbol.is(Flag.Inline) && symbolsMatch(cx, prefix, symbol, member),
  );
  return inline ? new Select(qualifier, inline.symbol, termRefOf(inline), span) : select(cx, qualifier, member, span);
}

/** Not so where the definition saw through an opaque type, or knew a bound from a pattern. */
function hasMembersOf(cx: Context, type: Type, cls: ClassSymbol): boolean {
  return cls === cx.defs.anyClass || derivesFrom(cx, type, cls);
}

/** What `C.this` in the body of a method is at its call. */
export function specializeThis(cx: Context, substitution: Substitution, tree: This): Expr {
  const { symbol: cls, span } = tree;
  const { receiver } = substitution;
  const type = substitution.thisType(cls);
  if (receiver === null || type === substitution.image(cls).thisType) {
    return type === cls.thisType ? tree : thisOf(substitution.image(cls), span);
  }
  if (cls === receiver.cls) return receiver.value.use(span);
  const isPath = isStable(cx, type) && !existsPart(type, ({ kind }) => kind === TypeKind.Skolem);
  if (isPath) return refTo(cx, type, span);
  let instance = receiver.value.use(span);
  for (let inner: ClassSymbol | null = receiver.cls; inner !== null && inner !== cls; inner = inner.enclosingClass) {
    instance = select(cx, instance, outerAccessor(cx, inner));
  }
  return instance;
}

/** Stands for the method that the back end gives every inner class. */
function outerAccessor(cx: Context, inner: ClassSymbol): TermSymbol {
  cx.service(Placements).outerUsers.add(inner);
  const outer = inner.enclosingClass?.appliedRef ?? cx.defs.objectType;
  return newMethod(cx, inner, outerAccessorName(cx, inner), new ByNameType(outer), Flag.Final, inner.span);
}
