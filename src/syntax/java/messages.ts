import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import type { Span } from '../../source/span';

export const unclosed = (what: 'comment' | 'literal', span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `This ${what} is never closed.` }));

/** `wanted` is left out where too many things could follow for a list to help. */
export const unexpectedToken = (wanted: string | null, span: Span): Diagnostic =>
  error('E040', 'Syntax', span, () => {
    const found = span.start === span.end ? 'the end of the file' : `\`${span.text}\``;
    return {
      text:
        wanted === null ? `A Java declaration cannot go on with ${found}.` : `Expected ${wanted}, but found ${found}.`,
    };
  });
