import type { ClassSymbol } from '../../model/symbols';

/** The primitives, Unit, Nothing and Null are classes here. A `value` is a value class out of its box. */
export type ErasedType =
  | { readonly kind: 'class'; readonly symbol: ClassSymbol }
  | { readonly kind: 'array'; readonly element: ErasedType }
  | { readonly kind: 'value'; readonly symbol: ClassSymbol; readonly underlying: ErasedType };

export type ErasureMode = 'scala3' | 'scala2' | 'java';

export const erasedClass = (symbol: ClassSymbol): ErasedType => ({ kind: 'class', symbol });
export const erasedArray = (element: ErasedType): ErasedType => ({ kind: 'array', element });

export function isSameErasure(a: ErasedType, b: ErasedType): boolean {
  if (a.kind === 'array' || b.kind === 'array')
    return a.kind === 'array' && b.kind === 'array' && isSameErasure(a.element, b.element);
  return a.kind === b.kind && a.symbol === b.symbol;
}
