// Types that compute: match types and the operations of scala.compiletime.ops.
import { resolved, type Type, TypeKind } from '../model/types';
import type { Context } from './context';
import { isTypeOperation } from './match-types/operations';
import { dealias, expandOnce } from './shapes';
import { isMatchAlias } from './wildcards';

export { provablyDisjoint } from './match-types/disjoint';

/** What a match type or an operation, or an alias of one, reduces to. Any other type, and one that is stuck, stays. */
export function normalize(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  for (let form: Type | null = type; form !== null; form = expandOnce(cx, form)) {
    const computes =
      form.kind === TypeKind.Match ||
      (form.kind === TypeKind.Applied && (isMatchAlias(form) || isTypeOperation(form.tycon)));
    if (computes) return dealias(cx, form);
  }
  return type;
}
