import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';

export const noSwitch = (span: Span): Diagnostic =>
  warning('E115', 'Syntax', span, () => ({
    text: 'This match is marked @switch, but it cannot become a jump table.',
    fix: 'Match an Int, Short, Byte, Char or String against constants only, without guards.',
  }));

export const invalidEscape = (escape: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${escape} is no escape sequence.`,
    fix: 'Write \\\\ for a backslash, or use the raw interpolator.',
  }));

export const invalidFormat = (problem: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `In this f interpolation, ${problem}.`,
    fix: 'Put a conversion such as %d or %.2f right after the value that it formats, and write %% for a percent sign.',
  }));

export const formatNeedsLiterals = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'The f interpolator is checked when it is compiled, so its parts and its arguments must be written out.',
    fix: 'Write f"…", or call format on a string.',
  }));
