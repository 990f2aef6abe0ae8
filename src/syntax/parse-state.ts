import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { nestedTooDeeply } from './messages';
import type { Silenced } from './trees';

export interface ParseOptions {
  /** `3.9`, `3.0-migration`, `future`, … */
  readonly sourceVersion: string;
  readonly language: ReadonlySet<string>;
}

/** How deeply brackets and indented blocks may nest. */
export const MAX_NESTING = 1000;

/** What the scanner, the layout and the parser share while they read one file. */
export class ParseState {
  readonly diagnostics: Diagnostic[] = [];
  /** Shown only if the parser finds no fault between the two places, which would be nearer to the cause. */
  readonly unclosedBrackets: { readonly opening: Span; readonly diagnostic: Diagnostic }[] = [];
  /** Where the parser went on after each syntax error. */
  readonly resumptions: number[] = [];
  readonly silenced: Silenced[] = [];
  importedVersion: string | null = null;
  readonly allowsIndentation: boolean;
  private readonly reported = new Set<string>();

  constructor(
    readonly source: SourceFile,
    readonly options: ParseOptions,
  ) {
    this.allowsIndentation = options.sourceVersion !== '3.0-migration';
  }

  /** Keeps the first error and the first warning at each place. */
  report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.severity} ${diagnostic.span.point}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
  }

  checkNesting(depth: number, offset: number): void {
    if (depth <= MAX_NESTING) return;
    throw new DiagnosticError(nestedTooDeeply(new Span(this.source, offset, offset + 1), MAX_NESTING));
  }
}
