/** The text of one source, and the way from offsets to lines. Offsets count UTF-16 units. */
export class SourceFile {
  private starts: readonly number[] | null;

  /** A library's source is known only by its line starts: its `text` is empty. */
  constructor(
    readonly path: string,
    readonly text: string,
    lineStarts: readonly number[] | null = null,
  ) {
    this.starts = lineStarts;
  }

  /** The file's name without its folders. */
  get name(): string {
    return this.path.slice(Math.max(this.path.lastIndexOf('/'), this.path.lastIndexOf('\\')) + 1);
  }

  get lineStarts(): readonly number[] {
    return (this.starts ??= findLineStarts(this.text));
  }

  /** The line of an offset, counted from 1. */
  lineOf(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  /** The column of an offset, counted from 0. */
  columnOf(offset: number): number {
    return offset - this.lineStarts[this.lineOf(offset) - 1];
  }

  lineText(line: number): string {
    const starts = this.lineStarts;
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$/, '');
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}
