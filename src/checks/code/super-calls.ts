import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Select, TreeKind } from '../../model/trees';
import { Part } from '../../model/types';
import { asSeenFrom, memberInfo } from '../../types/as-seen-from';
import { linearization } from '../../types/base-types';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { matchingDeclaration, overridingSymbol } from '../../types/overrides';
import { isFrozenSubType } from '../../types/subtyping';
import * as messages from './messages';

/** `super.m` must name a method that has, or in a trait may get, an implementation. */
export function checkSuperSelection(cx: Context, { qualifier, symbol, span }: Select, owner: Sym): void {
  if (
    qualifier.kind !== TreeKind.Super ||
    qualifier.qualifier.kind !== TreeKind.This ||
    symbol.kind !== SymbolKind.Term
  )
    return;
  if (symbol.isConstructor) return;
  const cls = qualifier.qualifier.symbol;
  if (cls.is(Flag.Trait) && qualifier.mixin === null) cx.service(StackedSuperCalls).add(cls, symbol);
  if (!symbol.is(Flag.Method) && !symbol.has(Mark.Builtin)) return cx.report(messages.superOnValue(span, symbol));
  for (let inner = owner; inner !== cls && inner.kind !== SymbolKind.Package; inner = inner.owner) {
    if (inner.isAll(Flag.Inline | Flag.Method)) return cx.report(messages.superInInline(span));
  }
  if (
    qualifier.mixin?.is(Flag.Trait) &&
    !symbol.owner.is(Flag.Trait) &&
    !cls.is(Flag.Trait) &&
    !symbol.is(Flag.Deferred)
  ) {
    const overriders = linearization(cx, cls).filter(
      (base) => base !== cls && !base.is(Flag.Trait) && overridingSymbol(cx, symbol, base) !== null,
    );
    if (overriders[0] !== symbol.owner && symbol.owner !== cx.defs.anyClass)
      cx.report(messages.superPastSuperclass(span, symbol));
  }
  if (!symbol.is(Flag.Deferred)) return;
  const isStacked = qualifier.mixin === null && overridingSymbol(cx, symbol, cls)?.isAll(Flag.Abstract | Flag.Override);
  if (!isStacked) cx.report(messages.abstractSuperCall(span, symbol));
}

/** What a trait's `super.m` reaches depends on the class that mixes it in, so it is checked once all are known. */
export class StackedSuperCalls {
  private readonly calls = new Map<ClassSymbol, Set<TermSymbol>>();

  constructor(private readonly cx: Context) {}

  add(trait: ClassSymbol, member: TermSymbol): void {
    this.calls.set(trait, (this.calls.get(trait) ?? new Set<TermSymbol>()).add(member));
  }

  check(classes: readonly ClassSymbol[]): void {
    if (this.calls.size > 0) for (const cls of classes) if (!cls.is(Flag.Trait)) this.checkClass(cls);
  }

  private checkClass(cls: ClassSymbol): void {
    const { cx } = this;
    const bases = linearization(cx, cls);
    for (let index = 1; index < bases.length && bases[index].is(Flag.Trait); index++) {
      for (const member of this.calls.get(bases[index]) ?? []) {
        const candidates = bases.slice(index + 1).map((base) => matchingDeclaration(cx, member, base, cls.thisType));
        const target = candidates.find((candidate) => candidate?.is(Flag.Deferred) === false);
        if (!target) continue;
        if (!target.is(Flag.Method)) return cx.report(messages.superBindsToValue(cls, bases[index], target));
        const found = finalResult(memberInfo(cx, cls.thisType, target));
        const promised = finalResult(memberInfo(cx, bases[index].thisType, member));
        const isPlain = ((found.parts | promised.parts) & Part.Bound) === 0;
        if (isPlain && !isFrozenSubType(cx, found, asSeenFrom(cx, promised, cls.thisType, bases[index])))
          return cx.report(messages.superBindsToWiderType(cls, bases[index], target));
      }
    }
  }
}
