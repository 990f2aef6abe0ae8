// A class implements the `given T = deferred` that it inherits, with what a search finds outside the class.
import { Flag, Mark } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Stat, ValDef } from '../../model/trees';
import { derivesFrom } from '../../types/base-types';
import { finalResult } from '../../types/binders';
import { givenMembers } from '../../types/members';
import { erroneous, newLocal } from '../../types/tree-builders';
import { resolveGiven } from '../givens/search';
import type { ClassDefinition } from './class-definition';
import { deferredGivenHasParams, noDeferredGiven } from './messages';

const IMPLEMENTATION_FLAGS = Flag.Given | Flag.Override | Flag.Lazy | Flag.Synthetic;

export function implementDeferredGivens({ symbol: cls, header }: ClassDefinition, stats: Stat[]): void {
  const { cx } = header;
  if (cls.is(Flag.Trait) || (cls.parents.length === 1 && cls.parents[0] === cx.defs.objectType)) return;
  for (const member of givenMembers(cx, cls.thisType)) {
    const { symbol } = member;
    if (!symbol.is(Flag.Deferred) || !symbol.has(Mark.HasDefault)) continue;
    if (symbol.owner.kind !== SymbolKind.Class || derivesFrom(cx, cls.parents[0], symbol.owner)) continue;
    if (symbol.paramLists.length > 0) {
      cx.report(deferredGivenHasParams(cls, symbol));
      continue;
    }
    const type = finalResult(member.info);
    const implementation = newLocal(cls, symbol.name, type, IMPLEMENTATION_FLAGS, cls.span);
    const found = resolveGiven(header.inside(implementation), type, cls.span);
    const isFound = 'tree' in found && calledSymbol(found.tree) !== symbol;
    if (!isFound) cx.report(noDeferredGiven(cls, symbol, type));
    cls.declarations.enter(implementation);
    stats.push(new ValDef(implementation, 'tree' in found ? found.tree : erroneous(cls.span), cls.span));
  }
}
