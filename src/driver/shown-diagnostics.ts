// From what the passes reported to what the user sees.
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile } from '../source/source-file';
import { fatalWarnings, hiddenWarnings } from './messages';
import type { Options } from './options';
import { actionFor } from './warning-rules';

/** Applies the warning options, drops repeats, and puts the rest in the order of the sources. */
export function shownDiagnostics(reported: readonly Diagnostic[], options: Options): Diagnostic[] {
  const hidden = { deprecation: 0, feature: 0 };
  const shown: Diagnostic[] = [];
  for (const diagnostic of withoutRepeats(reported)) {
    const action =
      diagnostic.severity === 'warning' ? actionFor(diagnostic, options.warningRules) : diagnostic.severity;
    if (action === 'silent' || (!options.showsWarnings && (action === null || action === 'warning'))) continue;
    if (action !== null) shown.push({ ...diagnostic, severity: action });
    else if (diagnostic.category === 'Deprecation' && !options.settings.deprecation) hidden.deprecation++;
    else if (diagnostic.category === 'Feature' && !options.settings.feature) hidden.feature++;
    else shown.push(diagnostic);
  }
  shown.sort(byPlace);
  for (const [kind, count] of Object.entries(hidden)) if (count > 0) shown.push(hiddenWarnings(count, kind));
  const failsByWarnings = options.warningsAreFatal && shown.some(({ severity }) => severity === 'warning');
  if (failsByWarnings && !hasErrors(shown)) shown.push(fatalWarnings());
  return shown;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** A second error at one place is a consequence of the first. A second warning there must at least say something new. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Map<SourceFile, Set<string>>();
  return diagnostics.filter((diagnostic) => {
    const { span, severity } = diagnostic;
    const key = severity === 'error' && span.exists ? `${span.point}` : `${span.point} ${diagnostic.word().text}`;
    const keys = seen.get(span.source) ?? new Set();
    seen.set(span.source, keys);
    return keys.size < keys.add(key).size;
  });
}

function byPlace({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  return a.source.path === b.source.path ? a.point - b.point : a.source.path < b.source.path ? -1 : 1;
}
