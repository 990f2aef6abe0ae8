import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import { NO_SPAN, type Span } from '../source/span';

export const invalidBytes = (span: Span, encoding: string): Diagnostic =>
  error('', '', span, () => ({
    text: `The bytes here are not valid ${encoding.toUpperCase()}.`,
    fix: 'Save the file as UTF-8, or name its encoding, as in -encoding windows-1252.',
  }));

export const looksLikeUtf16 = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'Every other byte of this file is zero, as in UTF-16 without a byte order mark.',
    fix: 'Save the file as UTF-8, or name its encoding with -encoding UTF-16LE or -encoding UTF-16BE.',
  }));

export const ignoredOption = (option: string, nearest: string | null): Diagnostic =>
  warning('', '', NO_SPAN, () => ({
    text: `inlay has no option ${option}, and ignores it.${nearest === null ? '' : ` Did you mean ${nearest}?`}`,
  }));

export const optionNotForSources = (span: Span, option: string): Diagnostic =>
  warning('', '', span, () => ({
    text: `${option} is ignored here: a source cannot choose what is read or where the output goes.`,
    fix: 'Give it on the command line.',
  }));

export const badDirective = (span: Span, reason: string): Diagnostic =>
  error('', '', span, () => ({ text: `These options cannot be used: ${reason}.` }));

export const hiddenWarnings = (count: number, kind: string): Diagnostic =>
  warning('', '', NO_SPAN, () => ({
    text: `There ${count === 1 ? `was 1 ${kind} warning` : `were ${count} ${kind} warnings`}. Run with -${kind} to see ${count === 1 ? 'it' : 'them'}.`,
  }));

export const fatalWarnings = (): Diagnostic =>
  error('', '', NO_SPAN, () => ({ text: 'There are warnings, and -Werror makes them fatal.' }));

export const tooDeep = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'This is nested or chained too deeply, or its types unfold without end: it passes the limit of the stack.',
    fix: 'Split it into smaller definitions, and give them explicit types.',
  }));

export const javacSaid = (text: string, succeeded: boolean): Diagnostic =>
  (succeeded ? warning : error)('', '', NO_SPAN, () => ({ text: text.trimEnd() }));
