// One compilation, from options to files in memory. It prints nothing and writes nothing.
import { openLibraries } from '../classpath/load';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Reporter } from '../diagnostics/reporter';
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { Silenced } from '../syntax/trees';
import { type Product, runBackEnd } from './back-end';
import { applyDirectives } from './directives';
import { runFrontEnd } from './front-end';
import type { Job } from './job';
import { ignoredOption } from './messages';
import type { Options } from './options';
import { nearestOption } from './parse-options';
import { type Observer, Phases } from './phases';
import { hasErrors, shownDiagnostics } from './shown-diagnostics';
import { isSilenced } from './silenced';
import { findSources, isJavaPath, readSource } from './sources';
import type { Toolchain } from './toolchain';

export interface Compilation {
  readonly sources: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there are errors. */
  readonly product: Product | null;
  readonly timings: ReadonlyMap<string, number>;
}

/** Compiles the files that the options name, and those in `inMemory`. The sources' directives are added to `options`. */
export function compileSources(
  toolchain: Toolchain,
  options: Options,
  observer: Observer = {},
  inMemory: readonly SourceFile[] = [],
): Compilation {
  const reporter = new Reporter();
  const phases = new Phases(reporter, observer);
  const read = (): SourceFile[] =>
    findSources(options.sources).map((file) => readSource(file, options.encoding, reporter));
  // The output must not depend on the order of the arguments.
  const sources = [...(phases.run('read', null, read) ?? []), ...inMemory].sort((a, b) => (a.path < b.path ? -1 : 1));
  for (const source of sources) if (!isJavaPath(source.path)) applyDirectives(source, options, reporter);
  const silenced: Silenced[] = [];
  const product = reporter.hasErrors
    ? null
    : runPasses({ toolchain, options, sources, reporter, phases, observer, silenced });
  // An option that inlay lacks must not fail a build, even under -Werror.
  const ignored = [...options.ignored].map((option) => ignoredOption(option, nearestOption(option)));
  const reported = reporter.diagnostics.filter((diagnostic) => !isSilenced(diagnostic, silenced));
  const shown = phases.run('report', null, () => shownDiagnostics(reported, options)) ?? reporter.diagnostics;
  const diagnostics = options.showsWarnings ? [...ignored, ...shown] : shown;
  return { sources, diagnostics, product: hasErrors(diagnostics) ? null : product, timings: phases.timings };
}

function runPasses(job: Job): Product | null {
  const { toolchain, options, reporter, phases } = job;
  const { classpath, release, settings } = options;
  const libraries = { classpath: toolchain.classpath(classpath), javaHome: toolchain.javaHome, release };
  const cx = phases.run('libraries', null, () => openLibraries(toolchain.libraries, libraries, settings, reporter));
  if (cx === null) return null;
  phases.workingOn = (): Span => cx.workingOn;
  const units = runFrontEnd(job, cx);
  return units && runBackEnd(job, cx, units);
}
