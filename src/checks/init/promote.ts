// Shows that a value is effectively hot: whatever is done with it, no field is read too early.
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { TreeKind } from '../../model/trees';
import { linearization } from '../../types/base-types';
import { isStoredField } from './construct';
import { evaluateOnce } from './evaluate';
import { resolve, useResolved } from './members';
import { outerOf } from './outers';
import type { Escape, Fault } from './problems';
import type { Run } from './run';
import { type Closure, type Instance, optionsOf, type Value } from './values';

export function requireHot(run: Run, value: Value, how: Escape): void {
  const cause = obstacleTo(run, value);
  if (cause !== null) run.report({ is: 'escape', how, cause });
}

export function isHot(run: Run, value: Value): boolean {
  return obstacleTo(run, value) === null;
}

/** Once the object under construction has all its fields, every value is hot. */
export function isFinished(run: Run): boolean {
  return unsetField(run) === null;
}

function unsetField(run: Run): TermSymbol | null {
  run.rootFields ??= linearization(run.cx, run.root.cls)
    .flatMap((base) => run.program.classTree(base)?.body.toReversed() ?? [])
    .flatMap((stat) => (stat.kind === TreeKind.ValDef && isStoredField(stat.symbol) ? [stat.symbol] : []));
  // They are listed last first, so the search mostly ends at once.
  return run.rootFields.find((field) => !run.root.slots.has(field)) ?? null;
}

function obstacleTo(run: Run, value: Value): Fault | null {
  const field = value === 'hot' ? null : unsetField(run);
  if (field === null) return null;
  if (value === 'cold') return { is: 'cold' };
  for (const option of optionsOf(value)) {
    if (option === run.root) return { is: 'unfinished', cls: option.cls, field };
    const identity = option.kind === 'closure' ? option.body : option;
    if (run.promoting.has(identity)) continue;
    run.promoting.add(identity);
    const fault = option.kind === 'closure' ? obstacleInClosure(run, option) : obstacleInInstance(run, option);
    run.promoting.delete(identity);
    if (fault !== null) return fault.is === 'escape' ? fault.cause : fault;
  }
  return null;
}

function obstacleInResult(run: Run, work: () => Value): Fault | null {
  return run.firstFault(() => requireHot(run, work(), 'result'));
}

function obstacleInClosure(run: Run, { body, frame }: Closure): Fault | null {
  return obstacleInResult(run, () => evaluateOnce(run, body, frame));
}

/** The code of a class with a hot outer and hot parameters reaches the rest only through members that are checked. */
function obstacleInInstance(run: Run, instance: Instance): Fault | null {
  const bases = linearization(run.cx, instance.cls);
  for (const base of bases) {
    const isGivenCold = [...instance.slots].some(([slot, value]) => value !== 'hot' && slot.enclosingClass === base);
    if (!isGivenCold && outerOf(run, instance, base) === 'hot') continue;
    const fault = run.program.classTree(base) === null ? COLD : obstacleInClass(run, instance, base, bases);
    if (fault !== null) return fault;
  }
  return null;
}

const COLD: Fault = { is: 'cold' };

function obstacleInClass(run: Run, instance: Instance, base: ClassSymbol, bases: readonly ClassSymbol[]): Fault | null {
  for (const member of base.declarations.symbols) {
    if (member.kind === SymbolKind.Class && !member.is(Flag.Module))
      return { is: 'innerClass', cls: base, inner: member };
    if (member.kind !== SymbolKind.Term || member.isConstructor || member.is(Flag.Deferred | Flag.Inline)) continue;
    if (member.isAll(Flag.Private | Flag.Method) || member.has(Mark.Accessor)) continue;
    const target = resolve(run.cx, member, instance.cls, bases);
    const fault = obstacleInResult(run, () => useResolved(run, instance, target));
    if (fault !== null) return fault;
  }
  return null;
}
