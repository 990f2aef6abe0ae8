import { SourceFile } from '../../source/source-file';
import { Span } from '../../source/span';
import { SOURCE_CHANGE } from '../format';
import { Cursor } from './cursor';
import type { TastyFile } from './tasty-file';

/** The Positions section. A tree that it leaves out stands where its children, or else its parent, do. */
export class Positions {
  readonly source: SourceFile;
  private readonly spans = new Map<number, Span>();

  constructor(file: TastyFile) {
    const cursor = new Cursor(file.positions ?? new Uint8Array([0x80]), 0);
    const lineStarts = readLineStarts(cursor);
    const entries: { address: number; start: number; end: number; point: number }[] = [];
    const paths = new Map<number, string>();
    let [address, start, end] = [0, 0, 0];
    while (cursor.at < cursor.bytes.length) {
      const header = cursor.int();
      if (header === SOURCE_CHANGE) {
        paths.set(address, file.name(cursor.int()));
        continue;
      }
      address += header >> 3;
      if ((header & 4) !== 0) start += cursor.int();
      if ((header & 2) !== 0) end += cursor.int();
      entries.push({ address, start, end, point: (header & 1) === 0 ? start : start + cursor.int() });
    }
    this.source = new SourceFile(paths.values().next().value ?? file.sourcePath ?? file.path, '', lineStarts);
    // Code that was inlined from another file has offsets in that file, whose lines are not known.
    let foreignEnd = 0;
    for (const entry of entries) {
      if ((paths.get(entry.address) ?? this.source.path) !== this.source.path) {
        const tree = new Cursor(file.trees, entry.address);
        tree.skipTree();
        foreignEnd = Math.max(foreignEnd, tree.at);
      }
      if (entry.address >= foreignEnd)
        this.spans.set(entry.address, new Span(this.source, entry.start, entry.end, entry.point));
    }
  }

  get fileSpan(): Span {
    return new Span(this.source, 0, 0);
  }

  spanAt(address: number): Span | null {
    return this.spans.get(address) ?? null;
  }
}

function readLineStarts(cursor: Cursor): number[] {
  const starts = [0];
  const count = Math.min(cursor.nat(), cursor.bytes.length);
  for (let line = 0; line < count; line++) starts.push(starts[line] + cursor.nat() + 1);
  return starts;
}
