// Whether code compiled against one version of a library links with another.
import fs from 'node:fs';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { UsageError, withFiles } from '../driver/failures';
import type { Toolchain } from '../driver/toolchain';
import { type Break, Comparison, type Kind } from './breaks';
import { filterOf, type Subject } from './filters';
import { dotted } from './jvm-class';
import { tell, tellForward, type Telling } from './messages';
import { type Note, notesOn } from './notes';
import { Version } from './version';

export interface CompatRequest {
  readonly oldPath: string;
  readonly newPath: string;
  readonly dependencies: readonly string[];
  readonly isForwardToo: boolean;
  readonly ignored: readonly string[];
}

export interface Problem extends Telling {
  readonly kind: Kind;
  readonly class: string;
  readonly member: string | null;
  readonly descriptor: string | null;
  /** `backward`: code compiled against the old version fails with the new. */
  readonly direction: 'backward' | 'forward';
}

export interface CompatReport {
  readonly problems: readonly Problem[];
  readonly notes: readonly Note[];
  /** How many problems the patterns have taken out. */
  readonly ignored: number;
}

export function checkCompatibility(toolchain: Toolchain, request: CompatRequest): CompatReport {
  for (const entry of request.dependencies)
    if (!entry.endsWith('*')) withFiles(`read ${entry}`, () => fs.statSync(entry));
  try {
    return compare(toolchain, request);
  } catch (failure) {
    throw failure instanceof DiagnosticError ? new UsageError(failure.diagnostic.word().text) : failure;
  }
}

function compare(toolchain: Toolchain, request: CompatRequest): CompatReport {
  const filters = request.ignored.map(filterOf);
  const isKept = (subject: Subject): boolean => !filters.some((filter) => filter(subject));
  const before = new Version(toolchain, request.oldPath, request.dependencies);
  const after = new Version(toolchain, request.newPath, request.dependencies);
  // An empty folder would pass for compatible with anything.
  if (before.library.classes.length === 0) throw new UsageError(`${request.oldPath} holds no class files`);
  const backward = new Comparison(before, after);
  const all = backward.breaks().map((found) => problemOf(found, 'backward', tell(backward, found)));
  if (request.isForwardToo) {
    const forward = new Comparison(after, before);
    for (const found of forward.breaks()) all.push(problemOf(found, 'forward', tellForward(forward, found)));
  }
  const problems = all.filter(isKept);
  return { problems, notes: notesOn(backward).filter(isKept), ignored: all.length - problems.length };
}

function problemOf({ kind, cls, member }: Break, direction: Problem['direction'], telling: Telling): Problem {
  const descriptor = member?.descriptor ?? null;
  return { kind, class: dotted(cls.name), member: member?.name ?? null, descriptor, direction, ...telling };
}
