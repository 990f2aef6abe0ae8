// From sources to checked, typed trees. It goes on after errors, so that one mistake does not hide the others.
import { checkUnits } from '../checks/check';
import { checkPatterns } from '../checks/patterns/check-patterns';
import { enterJavaUnits } from '../classpath/java-sources';
import { addInlineAccessors, INLINE_HOOKS } from '../inline/inline';
import { addSuperAccessors } from '../lower/super-accessors';
import type { TypedUnit } from '../model/trees';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { parseJavaSource } from '../syntax/java/parse';
import { parseSource } from '../syntax/parse';
import { showSyntax } from '../syntax/show';
import type { CompilationUnit } from '../syntax/trees';
import { typeUnits } from '../typer/typer';
import type { Context } from '../types/context';
import { type Job, printAfter, showUnit } from './job';
import { isJavaPath } from './sources';

/** Null if there are errors. */
export function runFrontEnd(job: Job, cx: Context): readonly TypedUnit[] | null {
  const { sources, reporter, phases } = job;
  const scalaSources = sources.filter(({ path }) => !isJavaPath(path));
  const parsed = scalaSources.flatMap(
    (source) => phases.run('parser', source.path, () => parse(job, cx, source)) ?? [],
  );
  printAfter(job, 'parser', parsed, showSyntax);
  const typed = phases.run('typer', null, () => type(job, cx, parsed));
  if (typed === null) return null;
  printAfter(job, 'typer', typed, showUnit);
  const checked = phases.run('checks', null, () => check(cx, typed));
  return reporter.hasErrors ? null : checked;
}

function parse({ options, reporter, silenced }: Job, cx: Context, source: SourceFile): CompilationUnit {
  cx.workingOn = new Span(source, 0, 0);
  const unit = parseSource(source, reporter, options.settings);
  silenced.push(...unit.silenced);
  const sourceVersion = unit.importedVersion;
  if (sourceVersion !== null) cx.sourceSettings.set(source, { ...options.settings, sourceVersion });
  return unit;
}

function type({ sources, reporter, observer }: Job, cx: Context, parsed: readonly CompilationUnit[]): TypedUnit[] {
  const javaUnits = sources
    .filter(({ path }) => isJavaPath(path))
    .map((source) => {
      cx.workingOn = new Span(source, 0, 0);
      return parseJavaSource(source, reporter);
    });
  const java = javaUnits.length === 0 ? null : enterJavaUnits(cx, javaUnits);
  const units = typeUnits(cx, parsed, INLINE_HOOKS, ({ path }) => observer.phase?.('typer', path));
  java?.check();
  return units.map((unit) => addInlineAccessors(cx, unit));
}

/** Super accessors are added here, since TASTy must hold them for the classes that mix a trait in later. */
function check(cx: Context, units: readonly TypedUnit[]): readonly TypedUnit[] {
  checkUnits(cx, units);
  if (cx.reporter.hasErrors) return units;
  for (const unit of units) checkPatterns(cx, unit);
  return units.map((unit) => addSuperAccessors(cx, unit));
}
