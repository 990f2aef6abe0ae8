// From typed trees to TASTy and class files. A pass that reports an error is the last.
import { checkInitialization } from '../checks/init/check-init';
import { checkExpandedTypeTests } from '../checks/patterns/check-patterns';
import { checkErasure, eraseUnit, surveyUnits } from '../erase/erase';
import { inlineUnit } from '../inline/inline';
import type { IrClass } from '../ir/classes';
import { showClass } from '../ir/print';
import { writeClass } from '../jvm/class-writer';
import { lowerUnit } from '../lower/lower';
import type { TypedUnit } from '../model/trees';
import { type TastyOutput, writeTasty } from '../tasty/write';
import type { Context } from '../types/context';
import { type Job, printAfter, showUnit } from './job';
import type { OutputFile } from './output';

/** What a compilation without errors has made. */
export interface Product {
  readonly cx: Context;
  /** As the typer left them. */
  readonly units: readonly TypedUnit[];
  readonly inlined: readonly TypedUnit[];
  /** Empty unless the options keep the IR. */
  readonly classes: readonly IrClass[];
  readonly files: readonly OutputFile[];
}

/** Null if there are errors. */
export function runBackEnd(job: Job, cx: Context, units: readonly TypedUnit[]): Product | null {
  const pickled = eachUnit<TastyOutput>(job, 'tasty', units, (unit) => writeTasty(cx, unit));
  const inlined = inline(job, cx, units);
  cx.seesThroughOpaques = true;
  const lowered = eachUnit(job, 'lower', inlined, (unit) => lowerUnit(cx, unit));
  printAfter(job, 'lower', lowered, showUnit);
  const { classes, files } = writeClasses(job, cx, lowered, pickled);
  return job.reporter.hasErrors ? null : { cx, units, inlined, classes, files: [...files, ...pickled] };
}

function eachUnit<T>(job: Job, phase: string, units: readonly TypedUnit[], work: (unit: TypedUnit) => T | T[]): T[] {
  if (job.reporter.hasErrors) return [];
  return units.flatMap((unit) => job.phases.run(phase, unit.source.path, () => work(unit)) ?? []);
}

function inline(job: Job, cx: Context, units: readonly TypedUnit[]): TypedUnit[] {
  const { options, phases, reporter } = job;
  const inlined = eachUnit(job, 'inline', units, (unit) => {
    const expanded = inlineUnit(cx, unit);
    if (expanded !== unit && !reporter.hasErrors) checkExpandedTypeTests(cx, expanded);
    return expanded;
  });
  printAfter(job, 'inline', inlined, showUnit);
  const checksInitialization = options.settings.warnings.has('safe-init') && !reporter.hasErrors;
  if (checksInitialization) phases.run('init', null, () => checkInitialization(cx, inlined));
  return inlined;
}

/** Each source's IR is written and dropped before the next is made, unless something is going to look at it. */
function writeClasses(
  job: Job,
  cx: Context,
  units: readonly TypedUnit[],
  pickled: readonly TastyOutput[],
): Pick<Product, 'classes' | 'files'> {
  const { options, phases, reporter } = job;
  const uuids = new Map(pickled.map(({ topLevel, uuid }) => [topLevel, uuid]));
  const surveys = reporter.hasErrors ? null : phases.run('erase', null, () => surveyUnits(cx, units));
  const keepsIr = options.keepsIr || options.printedPhases.includes('erase');
  const checksIr = options.checksIr || process.env.INLAY_DEBUG !== undefined;
  const kept: IrClass[] = [];
  const files: OutputFile[] = [];
  let isSound = !reporter.hasErrors;
  for (const [index, survey] of (surveys ?? []).entries()) {
    const { errorCount } = reporter;
    const unit = units[index];
    const classes = phases.run('erase', unit.source.path, () => eraseUnit(cx, unit, survey, uuids));
    isSound &&= reporter.errorCount === errorCount;
    if (classes === null || !isSound) continue;
    if (keepsIr) kept.push(...classes);
    if (checksIr) phases.run('check-ir', null, () => checkErasure(cx, classes));
    for (const cls of classes) {
      const bytes = phases.run('jvm', cls.type.name, () => writeClass(cx, cls));
      if (bytes !== null) files.push({ path: `${cls.type.name}.class`, bytes });
    }
  }
  if (isSound) printAfter(job, 'erase', kept, showClass);
  return { classes: kept, files };
}
