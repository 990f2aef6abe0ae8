import type { Diagnostic } from '../diagnostics/diagnostic';
import { Reporter } from '../diagnostics/reporter';
import type { Context } from '../types/context';

/**
 * Each stage takes for granted what the earlier ones check, so what it finds is shown only if they found no error.
 * They are the phases in which scalac makes the same checks.
 */
export enum Stage {
  /** With the typer's own errors. These checks must cope with erroneous trees. */
  Typing,
  /** Variance, annotations and uses of definitions. */
  Signatures,
  /** Overriding, and what a class inherits. */
  Inheritance,
  /** The order of evaluation, and patterns. */
  Flow,
  /** Clashes on the JVM. */
  Erasure,
}

/** The typer finds these, but they leave its trees sound: broken bounds, and instances of abstract classes. */
const SIGNATURE_CODES: ReadonlySet<string> = new Set(['E042', 'E057', 'E058']);

/** The diagnostics of all stages, which one traversal collects. */
export class Findings {
  private readonly reporters = Array.from({ length: Stage.Erasure + 1 }, () => new Reporter());
  private readonly target: Reporter;
  /** The earliest stage with an error. Later ones need not run any more. */
  private lastStage: Stage;

  constructor(private readonly cx: Context) {
    this.target = cx.reporter;
    const errors = this.target.diagnostics.filter(({ severity }) => severity === 'error');
    const isTypingSound = errors.every(({ code }) => SIGNATURE_CODES.has(code));
    this.lastStage = errors.length === 0 ? Stage.Erasure : isTypingSound ? Stage.Signatures : Stage.Typing;
  }

  isDue(stage: Stage): boolean {
    return stage <= this.lastStage;
  }

  /** What `check` reports through the context belongs to the stage. */
  run(stage: Stage, check: () => void): void {
    if (stage > this.lastStage) return;
    const reporter = (this.cx.reporter = this.reporters[stage]);
    try {
      check();
    } finally {
      this.cx.reporter = this.target;
    }
    if (reporter.hasErrors) this.lastStage = stage;
  }

  report(stage: Stage, diagnostic: Diagnostic): void {
    this.run(stage, () => this.cx.report(diagnostic));
  }

  flush(): void {
    for (const reporter of this.reporters.slice(0, this.lastStage + 1)) reporter.flushTo(this.target);
  }
}
