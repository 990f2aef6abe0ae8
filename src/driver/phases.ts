import { DiagnosticError } from '../diagnostics/diagnostic';
import type { Reporter } from '../diagnostics/reporter';
import { NO_SPAN, type Span } from '../source/span';
import { CompilerFault, UsageError } from './failures';
import { tooDeep } from './messages';

/** Told of a compilation's progress. */
export interface Observer {
  /** A phase is about to start, on one source or on all. */
  phase?(name: string, source: string | null): void;
  /** `-Vprint` asked for these trees. */
  trees?(text: string): void;
}

/** Runs the phases of one compilation: times them, and tells a limit or a damaged library from a fault. */
export class Phases {
  /** Milliseconds for each phase, in their order. */
  readonly timings = new Map<string, number>();
  workingOn: () => Span = () => NO_SPAN;

  constructor(
    private readonly reporter: Reporter,
    private readonly observer: Observer,
  ) {}

  /** Null where the work was given up, and an error reported. */
  run<T>(name: string, source: string | null, work: () => T): T | null {
    this.observer.phase?.(name, source);
    const start = process.uptime();
    try {
      return work();
    } catch (failure) {
      if (failure instanceof UsageError || failure instanceof CompilerFault) throw failure;
      if (failure instanceof DiagnosticError) {
        const { diagnostic } = failure;
        this.reporter.report(diagnostic.span.exists ? diagnostic : { ...diagnostic, span: this.workingOn() });
      } else if (isStackOverflow(failure) && process.env.INLAY_DEBUG === undefined) {
        this.reporter.report(tooDeep(this.workingOn()));
      } else {
        throw new CompilerFault(name, this.workingOn(), failure);
      }
      return null;
    } finally {
      this.timings.set(name, (this.timings.get(name) ?? 0) + 1000 * (process.uptime() - start));
    }
  }
}

function isStackOverflow(failure: unknown): boolean {
  return failure instanceof RangeError && failure.message.includes('call stack');
}
