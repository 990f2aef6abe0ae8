/** The options that change what the compiler accepts, reports or emits. */
export interface Settings {
  /** `-source:`, such as `3.9`, `3.0-migration` or `future`. */
  readonly sourceVersion: string;
  /** `-language:` features, such as `implicitConversions` and `strictEquality`. */
  readonly language: ReadonlySet<string>;
  readonly deprecation: boolean;
  readonly feature: boolean;
  readonly unchecked: boolean;
  /** `-W` options without that prefix: `safe-init`, `unstableInlineAccessors`, `opt:at-inline-failed`, `export-skipped`. */
  readonly warnings: ReadonlySet<string>;
  readonly maxInlines: number;
  /** `-opt-inline:` patterns, in order. */
  readonly inlineFrom: readonly string[];
  readonly keepInlineAccessors: boolean;
  /** Code inlined from the same file stands on the line of its call too. For `inlay explain`. */
  readonly usesCallLines: boolean;
  /** The Java release whose class file version is written. */
  readonly javaOutputVersion: number;
}

export const DEFAULT_SETTINGS: Settings = {
  sourceVersion: '3.9',
  language: new Set(),
  deprecation: false,
  feature: false,
  unchecked: true,
  warnings: new Set(),
  maxInlines: 32,
  inlineFrom: [],
  keepInlineAccessors: false,
  usesCallLines: false,
  javaOutputVersion: 17,
};

/** Whether the source version is `3.minor` or later, with or without `-migration`. */
export function isSourceAtLeast(settings: Settings, minor: number): boolean {
  return !settings.sourceVersion.startsWith('3.') || parseInt(settings.sourceVersion.slice(2), 10) >= minor;
}
