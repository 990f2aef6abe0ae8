export type LiteralValue =
  | { readonly tag: 'unit' | 'null' }
  | { readonly tag: 'boolean'; readonly value: boolean }
  /** A Char is its UTF-16 unit, and a Float is already rounded. */
  | { readonly tag: 'char' | 'int' | 'float'; readonly value: number }
  /** `digits` is the text of a Double without a suffix, which becomes a Float where one is expected. */
  | { readonly tag: 'double'; readonly value: number; readonly digits: string | null }
  | { readonly tag: 'long'; readonly value: bigint }
  | { readonly tag: 'string'; readonly value: string };

export const UNIT_VALUE: LiteralValue = { tag: 'unit' };
export const NULL_VALUE: LiteralValue = { tag: 'null' };
