import { FIRST_LENGTH_TAG, FIRST_NAT_TAG, FIRST_NAT_TREE_TAG, FIRST_TREE_TAG, type Tag } from '../format';

/** A position in TASTy's bytes. Past their end it reads zeros, which is no tag, so damage cannot make it loop. */
export class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public at: number,
  ) {}

  get nextTag(): Tag {
    return this.bytes[this.at] | 0;
  }

  tag(): Tag {
    return this.bytes[this.at++] | 0;
  }

  nat(): number {
    let value = 0;
    let byte = this.bytes[this.at++];
    for (; byte < 128; byte = this.bytes[this.at++]) value = (value << 7) | byte;
    return ((value << 7) | (byte & 127)) & 0x7fffffff;
  }

  int(): number {
    let byte = this.bytes[this.at++];
    let value = (byte << 25) >> 25;
    while (byte < 128) {
      byte = this.bytes[this.at++];
      value = (value << 7) | (byte & 127);
    }
    return value;
  }

  long(): bigint {
    let byte = this.bytes[this.at++];
    let value = BigInt((byte << 25) >> 25);
    while (byte < 128) {
      byte = this.bytes[this.at++];
      value = BigInt.asIntN(64, (value << 7n) | BigInt(byte & 127));
    }
    return value;
  }

  /** Reads a length, and returns where the entry that it measures ends. */
  end(): number {
    const length = this.nat();
    return Math.min(this.at + length, this.bytes.length);
  }

  skipTree(): void {
    for (;;) {
      const tag = this.tag();
      if (tag >= FIRST_LENGTH_TAG) {
        const end = this.end();
        this.at = Math.max(end, this.at);
        return;
      }
      if (tag >= FIRST_NAT_TREE_TAG || (tag >= FIRST_NAT_TAG && tag < FIRST_TREE_TAG)) this.nat();
      if (tag < FIRST_TREE_TAG) return;
    }
  }

  fork(at = this.at): Cursor {
    return new Cursor(this.bytes, at);
  }
}
