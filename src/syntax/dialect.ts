import type { Severity } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';
import type { ParseOptions } from './parse-state';

/** The minor version of `-source:future`. */
export const FUTURE = 1000;

/** The minor versions from which an old spelling gets a warning, and an error. */
export interface Retirement {
  readonly warnsFrom: number;
  readonly failsFrom: number;
}

export const SOURCE_VERSION = /^(?:3\.(\d|10)|future)(-migration)?$/;

/** The source version and the language features at a place in a file. `import scala.language.…` changes them. */
export class Dialect {
  private minor = 0;
  private isMigration = false;
  private readonly imported: { readonly name: string; readonly isOn: boolean; readonly end: number }[] = [];

  constructor(private readonly options: ParseOptions) {
    this.setVersion(options.sourceVersion);
  }

  /** Returns whether the name is that of a version. */
  setVersion(name: string): boolean {
    const match = SOURCE_VERSION.exec(name);
    if (match === null) return false;
    this.minor = name.startsWith('future') ? FUTURE : Number(match[1]);
    this.isMigration = name.endsWith('-migration');
    return true;
  }

  /** `end` is the offset at which the scope of the import ends. */
  importFeature(name: string, isOn: boolean, end: number): void {
    this.imported.push({ name, isOn, end });
  }

  has(feature: string, at: Span): boolean {
    const nearest = this.imported.findLast(({ name, end }) => name === feature && at.start <= end);
    return nearest?.isOn ?? this.options.language.has(feature);
  }

  isAtLeast(minor: number): boolean {
    return this.minor >= minor;
  }

  get acceptsScala2(): boolean {
    return this.minor === 0 && this.isMigration;
  }

  /** Under `X-migration`, what becomes an error in X is still a warning. */
  severityOf({ warnsFrom, failsFrom }: Retirement): Severity | null {
    if (this.minor > failsFrom || (this.minor === failsFrom && !this.isMigration)) return 'error';
    return this.minor >= warnsFrom ? 'warning' : null;
  }
}
