// A diagnostic as plain data. These types are part of the library API.

/** Lines count from 1 and columns from 0, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Both are null where a diagnostic is about no source. The range's end is exclusive. */
export interface Place {
  readonly file: string | null;
  readonly range: { readonly start: Position; readonly end: Position } | null;
}

export interface DiagnosticReport extends Place {
  readonly severity: 'error' | 'warning' | 'info';
  /** scalac's code for the same mistake, such as `E007`. */
  readonly code: string | null;
  readonly message: string;
  readonly fix: string | null;
  /** Other places that the message is about, then the inline methods that the code came through. */
  readonly related: readonly (Place & { readonly message: string })[];
}
