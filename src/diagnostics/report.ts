// A diagnostic as plain data, for `--diagnostics json` and the library API.
import type { Span } from '../source/span';
import type { Diagnostic } from './diagnostic';
import type { DiagnosticReport, Place, Position } from './report-types';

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
