// From lowered trees to the classes of the IR.
import { forgetDescriptors } from '../abi/descriptors';
import { OBJECT } from '../abi/jvm-types';
import { checkClass } from '../ir/check';
import type { IrClass } from '../ir/classes';
import { Flag } from '../model/flags';
import type { ClassSymbol } from '../model/symbols';
import { TreeKind, type TypedUnit } from '../model/trees';
import type { Context } from '../types/context';
import { conforms } from './adapt';
import { eraseClass, finishClass } from './classes';
import { UnitOutput } from './output';
import { addStaticForwarders } from './static-forwarders';
import { Survey } from './survey';

/** A survey decides names, so all come before any unit is erased. */
export function surveyUnits(cx: Context, units: readonly TypedUnit[]): Survey[] {
  const surveys = units.map((unit) => new Survey(cx, unit));
  forgetDescriptors(cx);
  return surveys;
}

/** `tastyUuids` has an entry for each top-level class or object that names a TASTy file. */
export function eraseUnit(
  cx: Context,
  { source, definitions }: TypedUnit,
  survey: Survey,
  tastyUuids: ReadonlyMap<ClassSymbol, Uint8Array>,
): IrClass[] {
  const unit = new UnitOutput(cx, source, survey);
  for (const tree of definitions) if (tree.kind === TreeKind.ClassDef) eraseClass(unit, tree, 0);
  const classes: IrClass[] = [];
  for (const output of unit.classes.values()) {
    const { symbol, ir } = output;
    cx.workingOn = symbol.span;
    finishClass(output);
    const mirror = addStaticForwarders(output);
    const uuid = tastyUuids.get(symbol) ?? (symbol.companion === null ? undefined : tastyUuids.get(symbol.companion));
    if (mirror !== null || symbol.sourceModule === null) (mirror ?? ir).tastyUuid = uuid ?? null;
    classes.push(ir);
    if (mirror !== null) classes.push(mirror);
  }
  return classes;
}

/** Runs the IR's checker, and throws where erasure has broken a rule. */
export function checkErasure(cx: Context, classes: readonly IrClass[]): void {
  for (const cls of classes) {
    cx.workingOn = cls.origin.symbol.span;
    // The verifier takes any reference for an interface, and a class that is known by name alone cannot be checked.
    const problems = checkClass(
      cls,
      (from, to) =>
        conforms(cx, from, to) || (to.symbol?.is(Flag.Trait) ?? true) || (from.symbol === null && from !== OBJECT),
    );
    if (problems.length > 0) throw new Error(problems.join('\n'));
  }
}
