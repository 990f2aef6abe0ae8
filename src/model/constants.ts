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

/** A Float or a Double as the JVM spells it, in the fewest digits that `round` takes back to the value. */
export function realText(value: number, round: (exact: number) => number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  let digits = 1;
  while (digits < 17 && round(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = Number(value.toPrecision(digits));
  const withPoint = (text: string): string => (text.includes('.') ? text : `${text}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return withPoint(String(shortest));
  const [mantissa, exponent] = shortest.toExponential().split('e');
  return `${withPoint(mantissa)}E${Number(exponent)}`;
}
