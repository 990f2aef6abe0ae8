import type { Type } from './types';

/** A Char is its code unit. A Float is a number that `Math.fround` leaves alone. */
export type Constant =
  | { readonly tag: 'Unit'; readonly value: undefined }
  | { readonly tag: 'Null'; readonly value: null }
  | { readonly tag: 'Boolean'; readonly value: boolean }
  | { readonly tag: 'Byte' | 'Short' | 'Char' | 'Int' | 'Float' | 'Double'; readonly value: number }
  | { readonly tag: 'Long'; readonly value: bigint }
  | { readonly tag: 'String'; readonly value: string }
  | { readonly tag: 'Class'; readonly value: Type };

export const UNIT: Constant = { tag: 'Unit', value: undefined };
export const NULL: Constant = { tag: 'Null', value: null };

export const booleanConstant = (value: boolean): Constant => ({ tag: 'Boolean', value });
export const intConstant = (value: number): Constant => ({ tag: 'Int', value });
export const stringConstant = (value: string): Constant => ({ tag: 'String', value });

/** NaN is itself, and -0.0 is not 0.0. */
export function sameConstant(a: Constant, b: Constant): boolean {
  return a.tag === b.tag && Object.is(a.value, b.value);
}
