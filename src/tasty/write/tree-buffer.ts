import type { Tag } from '../format';
import { ByteBuffer, natWidth } from './byte-buffer';

/** An offset among the bytes written so far. It leaves out the gaps, whose widths are not yet known. */
export type Place = number;
/** A length or an address that is filled in at the end. */
export type Gap = number;

export interface LaidOutTrees {
  readonly bytes: Uint8Array;
  addressOf(place: Place): number;
}

/**
 * The bytes of the trees. A length or an address takes as many bytes as its value needs, and its value depends on the
 * widths of the others, so each is left as a gap until all is written.
 */
export class TreeBuffer extends ByteBuffer {
  private readonly gapPlaces: Place[] = [];
  private readonly gapTargets: Place[] = [];
  private readonly gapIsLength: boolean[] = [];

  /** Starts an entry that has a length. */
  open(tag: Tag): Gap {
    this.byte(tag);
    return this.gap(-1, true);
  }

  /** Makes the gap stand for the current place: the end of an entry, or the start of a definition named earlier. */
  close(gap: Gap): void {
    this.gapTargets[gap] = this.length;
  }

  /** An address. If it is not known yet, `close` gives it. */
  address(target: Place = -1): Gap {
    return this.gap(target, false);
  }

  layOut(): LaidOutTrees {
    const { gapPlaces, gapTargets, gapIsLength } = this;
    const count = gapPlaces.length;
    const gapsUpTo = this.countGaps();
    // The bytes that the first n gaps take. They start at one each, and grow until every value fits.
    const taken = new Int32Array(count + 1);
    const values = new Int32Array(count);
    for (let gap = 0; gap <= count; gap++) taken[gap] = gap;
    for (let before = -1; before !== taken[count];) {
      before = taken[count];
      for (let gap = 0; gap < count; gap++) {
        const target = gapTargets[gap];
        values[gap] = target + taken[gapsUpTo[target]] - (gapIsLength[gap] ? gapPlaces[gap] + taken[gap + 1] : 0);
      }
      for (let gap = 0; gap < count; gap++)
        taken[gap + 1] = taken[gap] + (values[gap] < 128 ? 1 : natWidth(values[gap]));
    }
    return { bytes: this.withGapsFilled(values, taken[count]), addressOf: (place) => place + taken[gapsUpTo[place]] };
  }

  private withGapsFilled(values: Int32Array, gapBytes: number): Uint8Array {
    const written = this.bytes;
    const whole = new ByteBuffer(written.length + gapBytes);
    let from = 0;
    for (const [gap, place] of this.gapPlaces.entries()) {
      whole.appendRange(written, from, (from = place));
      whole.nat(values[gap]);
    }
    whole.appendRange(written, from, written.length);
    return whole.bytes;
  }

  private gap(target: Place, isLength: boolean): Gap {
    this.gapTargets.push(target);
    this.gapIsLength.push(isLength);
    return this.gapPlaces.push(this.length) - 1;
  }

  /** For each place, the gaps before its byte. No tree starts with a gap, so those at its place precede it. */
  private countGaps(): Int32Array {
    const counts = new Int32Array(this.length + 1);
    for (let gap = 0; gap < this.gapPlaces.length; gap++) counts[this.gapPlaces[gap]]++;
    for (let place = 1; place < counts.length; place++) counts[place] += counts[place - 1];
    return counts;
  }
}
