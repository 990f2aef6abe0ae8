import type { JavaBuilders } from './builders';
import type { JavaUnit } from './trees';

export class SyntaxError extends Error {
  readonly expected: readonly { readonly type: string; readonly text?: string }[];
  readonly location: { readonly start: { readonly offset: number } };
}

export function parse(input: string, options: { readonly builders: JavaBuilders }): JavaUnit;
