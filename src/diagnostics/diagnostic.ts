import type { Span } from '../source/span';

export type Severity = 'error' | 'warning' | 'info';

/** The word before "Error" or "Warning" in the header, as scalac prints it. Empty where it prints none. */
export type Category =
  | ''
  | 'Syntax'
  | 'Type'
  | 'Type Mismatch'
  | 'Not Found'
  | 'Naming'
  | 'Declaration'
  | 'Reference'
  | 'Cyclic'
  | 'Pattern Match'
  | 'Pattern Match Exhaustivity'
  | 'Pattern Match Unchecked'
  | 'Match case Unreachable'
  | 'Potential Issue'
  | 'Compatibility'
  | 'Deprecation'
  | 'Feature'
  | 'Unchecked'
  | 'Migration';

export interface Related {
  readonly span: Span;
  readonly text: string;
}

export interface Wording {
  readonly text: string;
  readonly related?: readonly Related[];
  readonly fix?: string;
}

/** One step of the way from an inline call to the code that a diagnostic is about. */
export interface InlineStep {
  readonly method: string;
  readonly span: Span;
}

export interface Diagnostic {
  readonly severity: Severity;
  /** scalac's code for the same mistake, such as `E007`, or empty where it has none. */
  readonly code: string;
  readonly category: Category;
  readonly span: Span;
  /** Formats the message. Most diagnostics belong to an attempt that is thrown away, and are never worded. */
  readonly word: () => Wording;
  readonly inlinedFrom: readonly InlineStep[];
}

const NOT_INLINED: readonly InlineStep[] = [];

export function error(code: string, category: Category, span: Span, word: () => Wording): Diagnostic {
  return { severity: 'error', code, category, span, word, inlinedFrom: NOT_INLINED };
}

export function warning(code: string, category: Category, span: Span, word: () => Wording): Diagnostic {
  return { severity: 'warning', code, category, span, word, inlinedFrom: NOT_INLINED };
}

/** Ends the work on the current definition. For what no caller can repair, such as a damaged library file. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.code);
  }
}
