import { Flag } from '../../model/flags';
import type { TermSymbol } from '../../model/symbols';
import { type Expr, Typed } from '../../model/trees';
import { intersectionOf } from '../../model/type-forms';
import { baseType } from '../../types/base-types';
import { termMembers } from '../../types/members';
import { classSymbolOf } from '../../types/shapes';
import { isSubType } from '../../types/subtyping';
import { widenInferred } from '../../types/widening';
import type { Env } from '../env';
import { type Expected, ExpectedKind, isType } from './expected';

/** The `apply` and the `copy` of an enum's case give the enum's type, unless a more specific one is expected. */
export function widenEnumCase({ cx }: Env, call: Expr, method: TermSymbol, expected: Expected): Expr {
  const cls = classSymbolOf(cx, call.type);
  if (cls === null || !cls.isAll(Flag.Enum | Flag.Case) || (method.owner !== cls && method.owner !== cls.companion))
    return call;
  const parents = cls.parents.flatMap((parent) => {
    const base = classSymbolOf(cx, parent);
    return (base && baseType(cx, call.type, base)) ?? [];
  });
  const widened = widenInferred(cx, intersectionOf(parents), null);
  const suffices = isType(expected)
    ? isSubType(cx, widened, expected)
    : expected.kind === ExpectedKind.Member &&
      termMembers(cx, widened, expected.name).length >= termMembers(cx, call.type, expected.name).length;
  return suffices ? new Typed(call, widened, call.span) : call;
}
