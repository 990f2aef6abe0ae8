// A match or a literal with thousands of branches has a union of as many alternatives. Work on it must stay linear.
import { type OrType, type Type, TypeKind } from '../model/types';

/** A union with more alternatives than this is no longer kept free of redundant ones. */
export const LARGE_UNION = 16;

/** The operands of a nest of unions, from left to right. */
export function alternativesOf(union: OrType): readonly Type[] {
  if (union.alternatives !== null) return union.alternatives;
  const alternatives: Type[] = [];
  const pending: Type[] = [union];
  for (let type = pending.pop(); type !== undefined; type = pending.pop()) {
    if (type.kind === TypeKind.Or) pending.push(type.right, type.left);
    else alternatives.push(type);
  }
  return (union.alternatives = alternatives);
}
