// Diagnostics in scalac's frame, which editors and build tools already parse.
import type { Span } from '../source/span';
import type { Diagnostic, Severity } from './diagnostic';
import { blanked, type Colour, displayWidth, type Paint, printable } from './terminal-text';

const TITLES: Record<Severity, string> = { error: 'Error', warning: 'Warning', info: 'Info' };
const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', info: 'blue' };

/** Generated code has lines of any length. Only this much is quoted on either side of the place. */
const QUOTED_REACH = 160;
const SHOWN_INLINE_STEPS = 8;

/** Beyond this many, warnings give way to errors, and then errors to the counts. */
const MAX_SHOWN = 1000;

/** The diagnostics and their counts. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[], paint: Paint): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const shown = (diagnostics.length > MAX_SHOWN && errors.length > 0 ? errors : diagnostics).slice(0, MAX_SHOWN);
  const hidden = diagnostics.length - shown.length;
  const note = hidden === 0 ? '' : `${hidden} more are not shown: the limit is ${MAX_SHOWN}.\n`;
  return shown.map((diagnostic) => renderDiagnostic(diagnostic, paint)).join('') + note + renderSummary(diagnostics);
}

function renderDiagnostic(diagnostic: Diagnostic, paint: Paint): string {
  const { span, severity, inlinedFrom } = diagnostic;
  const { text, related = [], fix } = diagnostic.word();
  const colour = COLOURS[severity];
  if (!span.exists) {
    return `${paint(colour, `-- ${title(diagnostic)}:`)} ${printable(fix ? `${text}\n${fix}` : text)}\n`;
  }
  const shownSteps = inlinedFrom.slice(0, SHOWN_INLINE_STEPS);
  const spans = [span, ...[...related, ...shownSteps].map((other) => other.span)].filter(({ exists }) => exists);
  const gutter = Math.max(...spans.map(({ line }) => String(line).length));
  const say = (words: string): string[] => words.split('\n').map((line) => `${' '.repeat(gutter)} |${printable(line)}`);
  const quote = (place: Span, underline: Colour): string[] =>
    quoteLine(place, gutter, (mark) => paint(underline, mark));
  const refer = (words: string, place: Span): string[] =>
    place.exists ? [...say(`${words}: ${placeOf(place)}`), ...quote(place, 'blue')] : [];
  const hiddenSteps = inlinedFrom.length - shownSteps.length;
  const lines = [
    paint(colour, `-- ${title(diagnostic)}: ${printable(placeOf(span))}`),
    ...quote(span, colour),
    ...say(text),
    ...related.flatMap((other) => refer(other.text, other.span)),
    ...(fix ? say(fix) : []),
    ...shownSteps.flatMap(({ method, span: place }) =>
      place.exists ? refer(`Inlined from ${method}`, place) : say(`Inlined from ${method}`),
    ),
    ...(hiddenSteps > 0 ? say(`… and ${hiddenSteps} more inline calls`) : []),
  ];
  return `${lines.join('\n')}\n`;
}

/** The closing counts, such as "2 errors found". */
function renderSummary(diagnostics: readonly Diagnostic[]): string {
  const summary = (severity: Severity): string => {
    const count = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return count === 0 ? '' : `${count} ${severity}${count === 1 ? '' : 's'} found\n`;
  };
  return summary('warning') + summary('error');
}

export function placeOf(span: Span): string {
  return `${span.source.path}:${span.line}:${span.source.columnOf(span.point)}`;
}

function title({ code, category, severity }: Diagnostic): string {
  return [code && `[${code}]`, category, TITLES[severity]].filter(Boolean).join(' ');
}

function quoteLine(span: Span, gutter: number, highlight: (mark: string) => string): string[] {
  const { source, line } = span;
  if (source.text === '') return [];
  const text = source.lineText(line);
  const lineStart = source.lineStarts[line - 1];
  const point = span.point - lineStart;
  const fitsLine =
    span.start >= lineStart && span.end <= lineStart + text.length && span.end - span.start <= QUOTED_REACH;
  const from = fitsLine ? span.start - lineStart : point;
  const to = fitsLine ? span.end - lineStart : point + 1;
  const before = from > QUOTED_REACH ? `…${text.slice(from - QUOTED_REACH, from)}` : text.slice(0, from);
  const after = text.length > to + QUOTED_REACH ? `${text.slice(from, to + QUOTED_REACH)}…` : text.slice(from);
  const marks = '^'.repeat(Math.max(1, displayWidth(printable(text.slice(from, to)))));
  return [
    `${String(line).padStart(gutter)} |${printable(before + after)}`,
    `${' '.repeat(gutter)} |${blanked(printable(before))}${highlight(marks)}`,
  ];
}
