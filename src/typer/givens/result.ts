import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Expr } from '../../model/trees';
import type { TermRef, Type } from '../../model/types';

/** Why nothing was found for `goal`. */
export type GivenFailure =
  | { readonly kind: 'missing'; readonly goal: Type; readonly reason: string | null }
  | { readonly kind: 'ambiguous'; readonly goal: Type; readonly first: TermRef; readonly second: TermRef }
  | { readonly kind: 'diverging'; readonly goal: Type; readonly candidate: TermRef }
  | { readonly kind: 'tooLarge'; readonly goal: Type }
  /** The candidate would do, but for an argument of its own. */
  | { readonly kind: 'nested'; readonly goal: Type; readonly candidate: TermRef; readonly cause: GivenFailure }
  | { readonly kind: 'invalid'; readonly goal: Type; readonly candidate: TermRef; readonly diagnostic: Diagnostic };

export type GivenResult = { readonly tree: Expr } | { readonly failure: GivenFailure };

export function notFound(goal: Type, reason: string | null = null): { readonly failure: GivenFailure } {
  return { failure: { kind: 'missing', goal, reason } };
}

/** The failure at the end of a chain of candidates. */
export function rootCause(failure: GivenFailure): GivenFailure {
  return failure.kind === 'nested' ? rootCause(failure.cause) : failure;
}

export function isAmbiguous(failure: GivenFailure): boolean {
  return rootCause(failure).kind === 'ambiguous';
}
