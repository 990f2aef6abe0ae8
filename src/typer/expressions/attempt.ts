// Typing that may be thrown away.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { SolverDelta, SolverMark } from '../../types/solver';
import type { Env } from '../env';

/** What an attempt reported, deferred and inferred, taken back so that it can be redone if the attempt is chosen. */
export class Suspended {
  constructor(
    private readonly env: Env,
    readonly diagnostics: readonly Diagnostic[],
    private readonly deferred: readonly (() => void)[],
    private readonly inferred: SolverDelta,
  ) {}

  get errors(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === 'error');
  }

  commit(): void {
    const { cx, typer } = this.env;
    for (const diagnostic of this.diagnostics) cx.report(diagnostic);
    for (const check of this.deferred) typer.defer(check);
    cx.solver.replay(this.inferred);
  }
}

/** A state of the typer to come back to. Trees typed since then must not be used after a rollback. */
export class Checkpoint {
  private readonly reported: number;
  private readonly errors: number;
  private readonly deferred: number;
  private readonly inferred: SolverMark;

  constructor(private readonly env: Env) {
    const { reporter, solver } = env.cx;
    this.reported = reporter.diagnostics.length;
    this.errors = reporter.errorCount;
    this.deferred = env.typer.deferred.length;
    this.inferred = solver.mark();
  }

  /** Whether an error has been reported since. */
  get hasFailed(): boolean {
    return this.env.cx.reporter.errorCount > this.errors;
  }

  rollback(): void {
    this.env.cx.solver.rollback(this.inferred);
    this.forgetReports();
  }

  suspend(): Suspended {
    const { cx, typer } = this.env;
    const diagnostics = cx.reporter.diagnostics.slice(this.reported);
    const suspended = new Suspended(
      this.env,
      diagnostics,
      typer.deferred.slice(this.deferred),
      cx.solver.suspend(this.inferred),
    );
    this.forgetReports();
    return suspended;
  }

  private forgetReports(): void {
    const { cx, typer } = this.env;
    if (cx.reporter.diagnostics.length > this.reported) cx.reporter.diagnostics.length = this.reported;
    cx.reporter.errorCount = this.errors;
    if (typer.deferred.length > this.deferred) typer.deferred.length = this.deferred;
  }
}

/** Work that has left no trace, unless it is committed. */
export interface Attempt<T> {
  readonly value: T;
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  commit(): T;
}

export function attempt<T>(env: Env, work: () => T): Attempt<T> {
  const checkpoint = new Checkpoint(env);
  const value = work();
  const ok = !checkpoint.hasFailed;
  const suspended = checkpoint.suspend();
  const commit = (): T => {
    suspended.commit();
    return value;
  };
  return { value, ok, diagnostics: suspended.diagnostics, commit };
}

/** The result of `work` if it has one and reports no error. Otherwise null, and it leaves no trace. */
export function tryTyping<T>(env: Env, work: () => T | null): T | null {
  const checkpoint = new Checkpoint(env);
  const result = work();
  if (result !== null && !checkpoint.hasFailed) return result;
  checkpoint.rollback();
  return null;
}

/** Answers a question that constrains type variables or reports, and leaves no trace. */
export function explore<T>(env: Env, question: (checkpoint: Checkpoint) => T): T {
  const checkpoint = new Checkpoint(env);
  const answer = question(checkpoint);
  checkpoint.rollback();
  return answer;
}
