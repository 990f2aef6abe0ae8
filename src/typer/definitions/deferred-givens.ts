// A class implements the `given T = deferred` that it inherits, with what a search finds outside the class.
import { Flag, Mark } from '../../model/flags';
import { finalResult } from '../../types/binders';
import { finishVariables } from '../../types/inference';
import { givenMembers } from '../../types/members';
import { erroneous } from '../../types/tree-builders';
import { resolveGiven } from '../givens/search';
import type { ClassDefinition } from './class-definition';
import { noDeferredGiven } from './messages';
import { enterSynthetic } from './synthetic/member';

export function implementDeferredGivens({ symbol: cls, header, body }: ClassDefinition): void {
  const { cx } = header;
  if (cls.is(Flag.Trait | Flag.Abstract) || (cls.parents.length === 1 && cls.parents[0] === cx.defs.objectType)) return;
  for (const member of givenMembers(cx, cls.thisType)) {
    const { symbol } = member;
    if (!symbol.is(Flag.Deferred) || !symbol.has(Mark.HasDefault) || symbol.paramLists.length > 0) continue;
    const type = finalResult(member.info);
    enterSynthetic(header, body, {
      name: symbol.name,
      flags: Flag.Given | Flag.Override | Flag.Final | Flag.Lazy | Flag.Synthetic,
      isValue: true,
      span: cls.span,
      info: () => type,
      rhs(implementation) {
        const firstVariable = cx.solver.nextId;
        const found = resolveGiven(header.inside(implementation), type, cls.span);
        finishVariables(cx, firstVariable);
        if ('tree' in found) return found.tree;
        cx.report(noDeferredGiven(cls, symbol, type));
        return erroneous(cls.span);
      },
    });
  }
}
