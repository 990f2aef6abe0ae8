/**
 * -Wsafe-init: warns where a field can be read before it is set. It runs the constructor of each concrete class on
 * abstract values (values.ts), following calls on the objects that are not fully initialised, and no others.
 */
import { Flag, Mark } from '../../model/flags';
import type { ClassSymbol } from '../../model/symbols';
import type { TypedUnit } from '../../model/trees';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { isStaticOwner } from '../../types/shapes';
import { runConstructor } from './construct';
import { unsafeInitialization } from './messages';
import { type Problem, stepsOf } from './problems';
import { Program } from './program';
import { Run } from './run';

/** The units have had their inline calls expanded. */
export function checkInitialization(cx: Context, units: readonly TypedUnit[]): void {
  const program = new Program(cx, units);
  const reported = new Set<string>();
  for (const { symbol, span } of program.sourceClasses) {
    if (symbol.is(Flag.Abstract | Flag.Trait) || isStaticOwner(symbol)) continue;
    cx.workingOn = span;
    for (const problem of problemsOf(cx, program, symbol)) {
      const steps = stepsOf(problem.trace);
      const place = placeOf(problem, steps) ?? span;
      const key = `${place.source.path}:${place.point}`;
      if (!reported.has(key)) cx.report(unsafeInitialization(problem.fault, steps, place));
      reported.add(key);
    }
  }
}

function problemsOf(cx: Context, program: Program, cls: ClassSymbol): readonly Problem[] {
  const run = new Run(cx, program, cls);
  const constructor = cls.primaryConstructor;
  if (constructor !== null) run.toFixedPoint(() => runConstructor(run, run.root, constructor, []));
  return run.problems;
}

/** The field that is read too early, or else the last step that the user can change. */
function placeOf({ fault }: Problem, steps: readonly Span[]): Span | undefined {
  if (fault.is === 'unsetField' && fault.field.has(Mark.FromSource)) return fault.field.span;
  return steps.findLast(({ source }) => source.text !== '');
}
