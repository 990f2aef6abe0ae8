import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Reporter } from '../../diagnostics/reporter';
import type { Sym } from '../../model/symbols';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import type { GadtMark } from '../../types/gadt-bounds';
import { finishVariables } from '../../types/inference';
import type { TyperState } from '../state';

/**
 * Work on a definition that is done out of turn, when something first asks for its type. The asker may be an attempt
 * that is thrown away, so the errand keeps its diagnostics and deferred checks until the definition's own turn comes.
 */
export class Errand {
  private diagnostics: Diagnostic[] | null = null;
  private deferred: (() => void)[] | null = null;
  private isHandedOver = false;
  /** What the patterns around the definition have shown, as opposed to those around the asker. */
  private readonly gadt: GadtMark;

  constructor(
    private readonly cx: Context,
    private readonly typer: TyperState,
  ) {
    this.gadt = cx.gadt.mark();
  }

  /** The type variables that `work` leaves open are instantiated at its end. */
  run<T>(site: Sym, span: Span, work: () => T): T {
    const { cx, typer } = this;
    const { reporter, site: outerSite, workingOn } = cx;
    const { deferred } = typer;
    const outerGadt = cx.gadt.mark();
    cx.gadt.restore(this.gadt);
    cx.reporter = new Reporter();
    cx.site = site;
    cx.workingOn = span;
    typer.deferred = [];
    try {
      const firstVariable = cx.solver.nextId;
      const result = cx.solver.isolate(() => {
        const value = work();
        if (cx.solver.nextId > firstVariable) finishVariables(cx, firstVariable);
        return value;
      });
      cx.workingOn = workingOn;
      return result;
    } finally {
      if (cx.reporter.diagnostics.length > 0) (this.diagnostics ??= []).push(...cx.reporter.diagnostics);
      if (typer.deferred.length > 0) this.deferred = this.deferred?.concat(typer.deferred) ?? typer.deferred;
      cx.reporter = reporter;
      cx.site = outerSite;
      cx.gadt.restore(outerGadt);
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
