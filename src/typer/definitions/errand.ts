import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Reporter } from '../../diagnostics/reporter';
import type { Sym } from '../../model/symbols';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import type { TyperState } from '../state';

/**
 * Work on a definition that is done out of turn, when something first asks for its type. The asker may be an attempt
 * that is thrown away, so the errand keeps its diagnostics and deferred checks until the definition's own turn comes.
 */
export class Errand {
  private diagnostics: Diagnostic[] | null = null;
  private deferred: (() => void)[] | null = null;
  private isHandedOver = false;

  constructor(
    private readonly cx: Context,
    private readonly typer: TyperState,
  ) {}

  run<T>(site: Sym, span: Span, work: () => T): T {
    const { cx, typer } = this;
    const { reporter, site: outerSite, workingOn } = cx;
    const { deferred } = typer;
    cx.reporter = new Reporter();
    cx.site = site;
    cx.workingOn = span;
    typer.deferred = [];
    try {
      const result = cx.solver.isolate(work);
      cx.workingOn = workingOn;
      return result;
    } finally {
      if (cx.reporter.diagnostics.length > 0) (this.diagnostics ??= []).push(...cx.reporter.diagnostics);
      if (typer.deferred.length > 0) this.deferred = this.deferred?.concat(typer.deferred) ?? typer.deferred;
      cx.reporter = reporter;
      cx.site = outerSite;
      typer.deferred = deferred;
      if (this.isHandedOver) this.handOver();
    }
  }

  report(diagnostic: Diagnostic): void {
    if (this.isHandedOver) this.cx.report(diagnostic);
    else (this.diagnostics ??= []).push(diagnostic);
  }

  /** Passes on what it has kept. Whatever it does later is passed on at once. */
  handOver(): void {
    const { cx, typer, diagnostics, deferred } = this;
    this.isHandedOver = true;
    this.diagnostics = null;
    this.deferred = null;
    if (diagnostics !== null) for (const diagnostic of diagnostics) cx.report(diagnostic);
    if (deferred !== null) for (const check of deferred) typer.defer(check);
  }
}
