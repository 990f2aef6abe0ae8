import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import type { Span } from '../../source/span';

/** The calls that lead to a place, innermost first. */
export type Trace = { readonly span: Span; readonly caller: Trace } | null;

/** Why a value that must be hot is needed. */
export type Escape = 'argument' | 'assignment' | 'selector' | 'result' | 'receiver';

export type Fault =
  | { readonly is: 'unsetField'; readonly field: TermSymbol }
  | { readonly is: 'coldUse'; readonly member: TermSymbol }
  | { readonly is: 'escape'; readonly how: Escape; readonly cause: Fault }
  | { readonly is: 'construction'; readonly cls: ClassSymbol; readonly cause: Fault }
  // These stand only as the cause of an escape.
  | { readonly is: 'unfinished'; readonly cls: ClassSymbol; readonly field: TermSymbol }
  | { readonly is: 'innerClass'; readonly cls: ClassSymbol; readonly inner: ClassSymbol }
  | { readonly is: 'cold' };

export interface Problem {
  readonly fault: Fault;
  readonly trace: Trace;
}

/** Outermost first. */
export function stepsOf(trace: Trace): Span[] {
  const steps: Span[] = [];
  for (let step = trace; step !== null; step = step.caller) steps.push(step.span);
  return steps.reverse();
}
