// @nowarn: warnings inside a definition or an expression that has it are dropped.
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';
import type { Silenced } from '../syntax/trees';
import { parseWarningFilter } from './warning-rules';

export function isSilenced(diagnostic: Diagnostic, silenced: readonly Silenced[]): boolean {
  if (diagnostic.severity !== 'warning') return false;
  return silenced.some(
    ({ span, filter }) =>
      contains(span, diagnostic.span) && filter.split('&').every((part) => matches(part, diagnostic)),
  );
}

function contains(outer: Span, { source, point }: Span): boolean {
  return outer.source === source && outer.start <= point && point <= outer.end;
}

/** A filter on the text or the name of a message was written for scalac's words, so it is taken to match. */
function matches(filter: string, diagnostic: Diagnostic): boolean {
  const [key, value = ''] = filter.trim().split('=');
  if (key === 'cat' || key === 'id') return parseWarningFilter(`${key}=${value}`)(diagnostic);
  return key !== 'v' && key !== 'verbose';
}
