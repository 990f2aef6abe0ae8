// A diagnostic as plain data, for `--diagnostics json` and the library API.
import type { Span } from '../source/span';
import type { Diagnostic } from './diagnostic';

/** Lines count from 1 and columns from 0, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Both are null where a diagnostic is about no source. The range's end is exclusive. */
export interface Place {
  readonly file: string | null;
  readonly range: { readonly start: Position; readonly end: Position } | null;
}

export interface DiagnosticReport extends Place {
  readonly severity: 'error' | 'warning' | 'info';
  /** scalac's code for the same mistake, such as `E007`. */
  readonly code: string | null;
  readonly message: string;
  readonly fix: string | null;
  /** Other places that the message is about, then the inline methods that the code came through. */
  readonly related: readonly (Place & { readonly message: string })[];
}

export function reportOf(diagnostic: Diagnostic): DiagnosticReport {
  const { text, fix, related = [] } = diagnostic.word();
  return {
    ...place(diagnostic.span),
    severity: diagnostic.severity,
    code: diagnostic.code || null,
    message: text,
    fix: fix ?? null,
    related: [
      ...related.map((other) => ({ ...place(other.span), message: other.text })),
      ...diagnostic.inlinedFrom.map((step) => ({ ...place(step.span), message: `Inlined from ${step.method}` })),
    ],
  };
}

function place({ exists, source, start, end }: Span): Place {
  if (!exists) return { file: null, range: null };
  const at = (offset: number): Position => ({ line: source.lineOf(offset), column: source.columnOf(offset) });
  return { file: source.path, range: { start: at(start), end: at(end) } };
}
