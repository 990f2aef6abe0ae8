import type { Reporter } from '../diagnostics/reporter';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { splitArguments } from './arguments';
import { UsageError } from './failures';
import { badDirective, optionNotForSources } from './messages';
import type { Options, OptionSpec } from './options';
import { parseOptions } from './parse-options';

/** White space, comments and a `#!` line: what may stand before a directive. */
const HEADER_PART = /\s+|(?:\/\/|#!).*|\/\*[^]*?\*\//y;
const DIRECTIVE = /^\/\/>\s*using\s+options?\s+(.*)/;

/** Adds the `//> using options …` lines at the top of a source to the options of the whole compilation. */
export function applyDirectives(source: SourceFile, options: Options, reporter: Reporter): void {
  const parts = new RegExp(HEADER_PART);
  for (let part = parts.exec(source.text); part !== null; part = parts.exec(source.text)) {
    const line = DIRECTIVE.exec(part[0]);
    if (line === null) continue;
    const span = new Span(source, part.index, parts.lastIndex);
    const args = splitArguments(line[1].replace(/,\s/g, ' '));
    const accepts = (spec: OptionSpec): boolean => {
      if (spec.isCallerOnly) reporter.report(optionNotForSources(span, spec.names[0]));
      return !spec.isCallerOnly;
    };
    try {
      parseOptions(args, { options, accepts });
    } catch (failure) {
      if (!(failure instanceof UsageError)) throw failure;
      reporter.report(badDirective(span, failure.message));
    }
  }
}
