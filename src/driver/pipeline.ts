// The passes, in their order.
import { checkUnits } from '../checks/check';
import { checkInitialization } from '../checks/init/check-init';
import { checkExpandedTypeTests, checkPatterns } from '../checks/patterns/check-patterns';
import { enterJavaUnits } from '../classpath/java-sources';
import { openLibraries } from '../classpath/load';
import type { Reporter } from '../diagnostics/reporter';
import { checkErasure, eraseUnits } from '../erase/erase';
import { addInlineAccessors, inlineHooks, inlineUnit } from '../inline/inline';
import { showClass } from '../ir/print';
import type { IrClass } from '../ir/classes';
import { writeClass } from '../jvm/class-writer';
import { lowerUnit } from '../lower/lower';
import { addSuperAccessors } from '../lower/super-accessors';
import { showTree } from '../model/tree-show';
import type { TypedUnit } from '../model/trees';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { parseJavaSource } from '../syntax/java/parse';
import { parseSource } from '../syntax/parse';
import { showSyntax } from '../syntax/show';
import type { Silenced } from '../syntax/trees';
import { type TastyOutput, writeTasty } from '../tasty/write';
import { typeUnits } from '../typer/typer';
import type { Context } from '../types/context';
import { importedVersion } from './language-imports';
import type { Options, PrintablePhase } from './options';
import type { OutputFile } from './output';
import type { Observer, Phases } from './phases';
import type { Session } from './session';
import { isJavaPath } from './sources';

export interface Job {
  readonly session: Session;
  readonly options: Options;
  readonly sources: readonly SourceFile[];
  readonly reporter: Reporter;
  readonly phases: Phases;
  readonly observer: Observer;
  /** Where the sources have `@nowarn`. The parser adds to it. */
  readonly silenced: Silenced[];
}

/** What a compilation without errors has made. */
export interface Product {
  readonly cx: Context;
  /** As the typer left them. */
  readonly units: readonly TypedUnit[];
  readonly inlined: readonly TypedUnit[];
  readonly classes: readonly IrClass[];
  readonly files: readonly OutputFile[];
}

/** Null if there are errors. */
export function runPipeline(job: Job): Product | null {
  const { session, options, reporter, phases } = job;
  const libraries = {
    classpath: session.classpath(options.classpath),
    javaHome: session.javaHome,
    release: options.release,
  };
  const cx = phases.run('libraries', null, () =>
    openLibraries(session.libraries, libraries, options.settings, reporter),
  );
  if (cx === null) return null;
  phases.workingOn = (): Span => cx.workingOn;
  const units = frontEnd(job, cx);
  return units === null || reporter.hasErrors ? null : backEnd(job, cx, units);
}

/** Goes on after errors, so that one mistake does not hide the others. */
function frontEnd(job: Job, cx: Context): TypedUnit[] | null {
  const { options, sources, reporter, phases } = job;
  const parsed = sources
    .filter(({ path }) => !isJavaPath(path))
    .flatMap((source) => {
      cx.workingOn = new Span(source, 0, 0);
      return phases.run('parser', source.path, () => parseSource(source, reporter, options.settings)) ?? [];
    });
  for (const { source, stats, silenced } of parsed) {
    job.silenced.push(...silenced);
    const sourceVersion = importedVersion(stats);
    if (sourceVersion !== null) cx.sourceSettings.set(source, { ...options.settings, sourceVersion });
  }
  print(job, 'parser', () => parsed.map(showSyntax));
  const javaSources = sources.filter(({ path }) => isJavaPath(path));
  const enterJava = (): { check(): void } =>
    enterJavaUnits(
      cx,
      javaSources.map((source) => parseJavaSource(source, reporter)),
    );
  const java = javaSources.length === 0 ? null : phases.run('parser', null, enterJava);
  const typed = phases.run('typer', null, () => {
    const units = typeUnits(cx, parsed, inlineHooks(cx), ({ path }) => job.observer.phase?.('typer', path));
    java?.check();
    return units.map((unit) => addInlineAccessors(cx, unit));
  });
  if (typed === null) return null;
  print(job, 'typer', () => typed.map(showUnit));
  return phases.run('checks', null, () => {
    checkUnits(cx, typed);
    if (!reporter.hasErrors) for (const unit of typed) checkPatterns(cx, unit);
    return reporter.hasErrors ? typed : typed.map((unit) => addSuperAccessors(cx, unit));
  });
}

function backEnd(job: Job, cx: Context, units: readonly TypedUnit[]): Product | null {
  const { options, reporter, phases } = job;
  const eachUnit = <T>(phase: string, from: readonly TypedUnit[], work: (unit: TypedUnit) => T | T[]): T[] =>
    reporter.hasErrors ? [] : from.flatMap((unit) => phases.run(phase, unit.source.path, () => work(unit)) ?? []);
  const pickled = eachUnit<TastyOutput>('tasty', units, (unit) => writeTasty(cx, unit));
  const inlined = eachUnit('inline', units, (unit) => {
    const expanded = inlineUnit(cx, unit);
    if (expanded !== unit && !reporter.hasErrors) checkExpandedTypeTests(cx, expanded);
    return expanded;
  });
  print(job, 'inline', () => inlined.map(showUnit));
  if (cx.settings.warnings.has('safe-init') && !reporter.hasErrors)
    phases.run('init', null, () => checkInitialization(cx, inlined));
  cx.seesThroughOpaques = true;
  const lowered = eachUnit('lower', inlined, (unit) => lowerUnit(cx, unit));
  print(job, 'lower', () => lowered.map(showUnit));
  if (reporter.hasErrors) return null;

  const uuids = new Map(pickled.map(({ topLevel, uuid }) => [topLevel, uuid]));
  const classes = phases.run('erase', null, () => eraseUnits(cx, lowered, uuids));
  if (classes === null || reporter.hasErrors) return null;
  print(job, 'erase', () => classes.map(showClass));
  if (options.checksIr || process.env.INLAY_DEBUG !== undefined)
    phases.run('check-ir', null, () => checkErasure(cx, classes));
  const classFiles = classes.flatMap((cls) => {
    const bytes = phases.run('jvm', cls.type.name, () => writeClass(cx, cls));
    return bytes === null ? [] : [{ path: `${cls.type.name}.class`, bytes }];
  });
  if (reporter.hasErrors) return null;
  return { cx, units, inlined, classes, files: [...classFiles, ...pickled] };
}

function showUnit(unit: TypedUnit): string {
  return unit.definitions.map((definition) => showTree(definition)).join('\n');
}

function print({ options, observer }: Job, phase: PrintablePhase, texts: () => readonly string[]): void {
  if (options.printedPhases.includes(phase)) observer.trees?.(`[[trees after ${phase}]]\n${texts().join('\n\n')}\n`);
}
