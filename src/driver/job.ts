import type { Reporter } from '../diagnostics/reporter';
import { showTree } from '../model/tree-show';
import type { TypedUnit } from '../model/trees';
import type { SourceFile } from '../source/source-file';
import type { Silenced } from '../syntax/trees';
import type { Options, PrintablePhase } from './options';
import type { Observer, Phases } from './phases';
import type { Toolchain } from './toolchain';

/** What the passes of one compilation are run with. */
export interface Job {
  readonly toolchain: Toolchain;
  readonly options: Options;
  readonly sources: readonly SourceFile[];
  readonly reporter: Reporter;
  readonly phases: Phases;
  readonly observer: Observer;
  /** Where the sources have `@nowarn`. The front end adds to it. */
  readonly silenced: Silenced[];
}

/** Shows the trees, if `-Vprint` names the phase. */
export function printAfter<T>(
  { options, observer }: Job,
  phase: PrintablePhase,
  trees: readonly T[],
  show: (tree: T) => string,
): void {
  if (!options.printedPhases.includes(phase)) return;
  observer.trees?.(`[[trees after ${phase}]]\n${trees.map((tree) => show(tree)).join('\n\n')}\n`);
}

export function showUnit(unit: TypedUnit): string {
  return unit.definitions.map((definition) => showTree(definition)).join('\n');
}
