// From typed trees to TASTy and class files. A pass that reports an error is the last.
import { checkInitialization } from '../checks/init/check-init';
import { checkExpandedTypeTests } from '../checks/patterns/check-patterns';
import { checkErasure, eraseUnits } from '../erase/erase';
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
  const classes = erase(job, cx, lowered, pickled);
  const classFiles = classes.flatMap((cls) => {
    const bytes = job.phases.run('jvm', cls.type.name, () => writeClass(cx, cls));
    return bytes === null ? [] : [{ path: `${cls.type.name}.class`, bytes }];
  });
  return job.reporter.hasErrors ? null : { cx, units, inlined, classes, files: [...classFiles, ...pickled] };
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

function erase(
  job: Job,
  cx: Context,
  units: readonly TypedUnit[],
  pickled: readonly TastyOutput[],
): readonly IrClass[] {
  const { options, phases, reporter } = job;
  const uuids = new Map(pickled.map(({ topLevel, uuid }) => [topLevel, uuid]));
  const classes = reporter.hasErrors ? null : phases.run('erase', null, () => eraseUnits(cx, units, uuids));
  if (classes === null || reporter.hasErrors) return [];
  printAfter(job, 'erase', classes, showClass);
  const checksIr = options.checksIr || process.env.INLAY_DEBUG !== undefined;
  if (checksIr) phases.run('check-ir', null, () => checkErasure(cx, classes));
  return classes;
}
