import { SourceFile } from './source-file';

/** A stretch of source. Its `point` is where a diagnostic stands: the name of a definition or a selection. */
export class Span {
  constructor(
    readonly source: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly point: number = start,
  ) {}

  get exists(): boolean {
    return this.start >= 0;
  }

  get line(): number {
    return this.source.lineOf(this.point);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** From this span's start to the other's end, with this span's point. */
  to(other: Span): Span {
    return new Span(this.source, this.start, other.end, this.point);
  }

  /** The `length` characters at the point. */
  atPoint(length = 0): Span {
    return new Span(this.source, this.point, this.point + length);
  }

  atEnd(): Span {
    return new Span(this.source, this.end, this.end);
  }
}

export const NO_SPAN = new Span(new SourceFile('', '', [0]), -1, -1);
