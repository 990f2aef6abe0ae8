// Types that compute: match types and the operations of scala.compiletime.ops.
import { SymbolKind } from '../model/symbols';
import { type AppliedType, type MatchCase, resolved, type Type, TypeKind } from '../model/types';
import { withoutParams } from './approximate';
import type { Context } from './context';
import { lub } from './lattice';
import { isTypeOperation } from './match-types/operations';
import { arityOf, dealias, directClass, expandOnce } from './shapes';
import { existsPart, highOf } from './type-map';

export { provablyDisjoint } from './match-types/disjoint';

/** What a match type or an operation, or an alias of one, reduces to. Any other type, and one that is stuck, stays. */
export function normalize(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  for (let form: Type | null = type; form !== null; form = expandOnce(cx, form)) {
    if (isComputed(form)) return dealias(cx, form);
  }
  return type;
}

/** Whether it is a match type, or applies an alias of one or an operation. */
export function isComputed(type: Type): boolean {
  if (type.kind !== TypeKind.Applied) return type.kind === TypeKind.Match;
  return directClass(type) === null && (isMatchAlias(type) || isTypeOperation(type.tycon));
}

/** Whether the type applies an alias of a match type. */
export function isMatchAlias({ tycon }: AppliedType): boolean {
  const info = tycon.kind === TypeKind.TypeRef && tycon.symbol.kind === SymbolKind.Type ? tycon.symbol.infoSoFar : null;
  const body = info && highOf(info);
  return body?.kind === TypeKind.Lambda && body.result.kind === TypeKind.Match;
}

/** The bound of a match type that declares none: the union of its results, unless one of them is recursive. */
export function inferredMatchBound(cx: Context, cases: readonly MatchCase[]): Type {
  const isUnfinished = (part: Type): boolean =>
    part.kind === TypeKind.TypeRef &&
    part.symbol.kind === SymbolKind.Type &&
    (part.symbol.isCompleting || part.symbol.infoSoFar === null);
  if (cases.some(({ result }) => existsPart(result, isUnfinished) || arityOf(cx, result) > 0)) return cx.defs.anyType;
  return cases.reduce<Type>(
    (all, { captures, result }) => lub(cx, all, captures ? withoutParams(cx, result, captures, true) : result),
    cx.defs.nothingType,
  );
}
