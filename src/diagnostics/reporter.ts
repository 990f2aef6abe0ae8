import type { Diagnostic } from './diagnostic';

/** Collects diagnostics. An attempt that may be thrown away gets a reporter of its own. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;

  report(diagnostic: Diagnostic): void {
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === 'error') this.errorCount++;
  }

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  /** Passes on the diagnostics of an attempt that is kept. */
  flushTo(other: Reporter): void {
    for (const diagnostic of this.diagnostics) other.report(diagnostic);
  }
}
