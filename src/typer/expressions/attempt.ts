// Typing that may be thrown away, and typed trees inside the syntax that the typer desugars.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Reporter } from '../../diagnostics/reporter';
import type { Expr } from '../../model/trees';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { SolverDelta } from '../../types/solver';
import type { Env } from '../env';

const NONE: readonly never[] = [];

/** A result with the diagnostics and deferred checks of its typing, which nobody has seen yet. */
export class Held<T> {
  constructor(
    protected readonly env: Env,
    readonly value: T,
    readonly reporter: Reporter,
    readonly deferred: readonly (() => void)[],
  ) {}

  get ok(): boolean {
    return !this.reporter.hasErrors;
  }

  get firstError(): Diagnostic | null {
    return this.reporter.diagnostics.find(({ severity }) => severity === 'error') ?? null;
  }

  /** Passes on what was held back. */
  commit(): T {
    this.reporter.flushTo(this.env.cx.reporter);
    for (const check of this.deferred) this.env.typer.defer(check);
    return this.value;
  }
}

/** Work whose changes to type variables are undone too, until it is committed. */
export class Attempt<T> extends Held<T> {
  constructor(
    held: Held<T>,
    env: Env,
    private readonly delta: SolverDelta,
  ) {
    super(env, held.value, held.reporter, held.deferred);
  }

  override commit(): T {
    this.env.cx.solver.replay(this.delta);
    return super.commit();
  }
}

/** Holds back diagnostics and deferred checks, but leaves the type variables as `work` does. */
export function hold<T>(env: Env, work: () => T): Held<T> {
  const { cx, typer } = env;
  const outer = cx.reporter;
  const checkCount = typer.deferred.length;
  const reporter = (cx.reporter = new Reporter());
  try {
    const value = work();
    return new Held(
      env,
      value,
      reporter,
      typer.deferred.length > checkCount ? typer.deferred.splice(checkCount) : NONE,
    );
  } finally {
    cx.reporter = outer;
  }
}

/** Leaves no trace of `work`, whether it succeeds or not, unless the result is committed. */
export function attempt<T>(env: Env, work: () => T): Attempt<T> {
  const mark = env.cx.solver.mark();
  const held = hold(env, work);
  return new Attempt(held, env, env.cx.solver.suspend(mark));
}

/** Keeps the work if it has a result and no error. Otherwise it leaves no trace. */
export function tryTyping<T>(env: Env, work: () => T | null): T | null {
  const mark = env.cx.solver.mark();
  const held = hold(env, work);
  if (held.ok && held.value !== null) return held.commit();
  env.cx.solver.rollback(mark);
  return null;
}

/** Only looks at what `work` would give. Null if it has an error. */
export function explore<T>(env: Env, work: () => T): T | null {
  const mark = env.cx.solver.mark();
  const held = hold(env, work);
  env.cx.solver.rollback(mark);
  return held.ok ? held.value : null;
}

export function embed(expr: Expr): S.Embedded {
  return new S.Embedded(expr, expr.span);
}

export function embedType(type: Type, span: Span): S.Embedded {
  return new S.Embedded(type, span);
}

/** For an Embedded that stands where an expression does. */
export function embeddedExpr(tree: S.Embedded): Expr {
  return tree.payload as Expr;
}

/** For an Embedded that stands where a type does. */
export function embeddedType(tree: S.Embedded): Type {
  return tree.payload as Type;
}
