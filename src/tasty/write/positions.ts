import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { SOURCE_CHANGE } from '../format';
import { ByteBuffer } from './byte-buffer';
import type { NameTable } from './name-table';
import type { LaidOutTrees, Place } from './tree-buffer';

export function recordedPath(source: SourceFile): string {
  return source.path.replaceAll('\\', '/');
}

/** The Positions section: the lengths of the source's lines, and each tree's span as its difference from the last. */
export class PositionTable {
  private readonly places: Place[] = [];
  private lastPlace: Place = -1;
  private readonly spans: Span[] = [];
  /** The indexes of the trees that come from another file than their parents. */
  private readonly sourceChanges: number[] = [];

  record(place: Place, span: Span, changesSource: boolean): void {
    if (this.lastPlace === place) return;
    this.lastPlace = place;
    if (changesSource) this.sourceChanges.push(this.places.length);
    this.places.push(place);
    this.spans.push(span);
  }

  section(source: SourceFile, trees: LaidOutTrees, names: NameTable): Uint8Array {
    const out = new ByteBuffer(4 * this.places.length + 256);
    writeLineSizes(out, source);
    let lastAddress = 0;
    let lastStart = 0;
    let lastEnd = 0;
    let changes = 0;
    for (let index = 0; index < this.places.length; index++) {
      const address = trees.addressOf(this.places[index]);
      const { start, end, point, source: file } = this.spans[index];
      const hasPoint = point >= start && point <= end && start < end;
      out.int(
        ((address - lastAddress) << 3) | (start !== lastStart ? 4 : 0) | (end !== lastEnd ? 2 : 0) | (hasPoint ? 1 : 0),
      );
      if (start !== lastStart) out.int(start - lastStart);
      if (end !== lastEnd) out.int(end - lastEnd);
      if (hasPoint) out.int(point - start);
      if (this.sourceChanges[changes] === index) {
        changes++;
        out.int(SOURCE_CHANGE);
        out.int(names.simple(recordedPath(file)));
      }
      lastAddress = address;
      lastStart = start;
      lastEnd = end;
    }
    return out.bytes;
  }
}

function writeLineSizes(out: ByteBuffer, { lineStarts, text }: SourceFile): void {
  out.nat(lineStarts.length);
  for (let line = 1; line < lineStarts.length; line++) out.nat(lineStarts[line] - lineStarts[line - 1] - 1);
  out.nat(Math.max(0, text.length - lineStarts[lineStarts.length - 1]));
}
