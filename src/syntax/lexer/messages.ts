import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import type { Span } from '../../source/span';
import { plain } from '../messages';

export const unclosedComment = plain('This comment is never closed.', 'End it with */. Comments nest.');
export const unclosedString = plain(
  'This string is never closed.',
  'Add the closing quotes. Only a string in """ can span lines.',
);
export const unclosedBackquote = plain('This backquoted name is never closed.', 'Add the closing `.');
export const illegalBackquoted = plain('A backquoted name cannot be empty or a single underscore.');
export const malformedCharacter = plain(
  'A character literal holds exactly one character between single quotes.',
  'For a string, use double quotes.',
);
export const wideCharacter = plain('This character takes two UTF-16 units, and a Char holds one.', 'Use a string.');
export const strayDollar = plain(
  'In an interpolated string, $ must be followed by a name or by a block in braces.',
  'Write $$ for a dollar sign.',
);
export const quote = plain(
  "Quotes ('{ … } and '[ … ]) belong to macros, which inlay does not support.",
  'An inline method with scala.compiletime can often do the same.',
);
export const splice = plain(
  'Splices (${ … }) belong to macros, which inlay does not support.',
  'An inline method with scala.compiletime can often do the same.',
);
export const xml = plain('XML literals are not supported.', 'Build the nodes with calls, or parse a string.');
export const mixedIndentation = plain(
  'This line mixes tabs and spaces differently from the block around it, so their depths cannot be compared.',
  'Indent with spaces only, or with tabs only.',
);
export const misalignedLine = plain(
  'This line is indented less than the block above it, but does not line up with any enclosing block.',
);

export const tooFarLeft = (span: Span): Diagnostic =>
  warning('', '', span, () => ({ text: 'This line starts left of the block that it is in. Is a } missing?' }));

export const invalidEscape = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${span.text} is not a valid escape.`,
    fix: /^\\[0-7]/.test(span.text)
      ? `Octal escapes are gone: write \\u${hex(parseInt(span.text.slice(1), 8))}.`
      : 'The escapes are \\b \\t \\n \\f \\r \\" \\\' \\\\ and \\u with four hexadecimal digits.',
  }));

export const strayBracket = (span: Span): Diagnostic =>
  error('E040', 'Syntax', span, () => ({ text: `This ${span.text} closes nothing.` }));

export const unclosedBracket = (opening: Span, span: Span): Diagnostic =>
  error('E040', 'Syntax', span, () => ({
    text: `The ${opening.text} on line ${opening.line} is still open here.`,
    related: [{ span: opening, text: 'opened here' }],
  }));

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(4, '0');

/** What word processors and web pages put in place of ASCII: its name, and what to write instead. */
function lookAlike(code: number): readonly [string, string] | null {
  const character = String.fromCodePoint(code);
  if ('“”„'.includes(character)) return ['a curly double quote', 'a straight quote: "'];
  if ('‘’'.includes(character)) return ['a curly single quote', "a straight quote: '"];
  if ('\u00a0\u202f\u2007'.includes(character)) return ['a no-break space', 'an ordinary space'];
  if ('\u200b\u2060\ufeff'.includes(character)) return ['a zero-width space', 'nothing'];
  if (/\p{Zs}/u.test(character)) return ['a typographic space', 'an ordinary space'];
  return /\p{Pd}/u.test(character) ? ['a typographic dash', 'a hyphen: -'] : null;
}

export const illegalCharacter = (span: Span, code: number): Diagnostic =>
  error('', '', span, () => {
    const known = lookAlike(code);
    if (known === null) return { text: `The character U+${hex(code)} can stand only in a literal or a comment.` };
    return {
      text: `This is ${known[0]} (U+${hex(code)}), which Scala does not read.`,
      fix: `Replace it with ${known[1]}`,
    };
  });

export const reservedOnJvm = plain('The JVM reserves the names <init> and <clinit>.');

export const unicodeArrow = (span: Span): Diagnostic =>
  warning('', 'Deprecation', span, () => ({
    text: `The arrow ${span.text} is deprecated.`,
    fix: `Write ${span.text === '⇒' ? '=>' : '<-'}`,
  }));
