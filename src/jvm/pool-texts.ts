// The texts in constant pools. Most stand in many classes, so each is encoded once.

const UTF8_TAG = 1;
/** More than a large class holds. It keeps the table from growing with the program. */
const MAX_TEXTS = 30_000;

/** NUL takes two bytes, and each surrogate three. */
export function modifiedUtf8(text: string): number[] {
  const bytes = new Array<number>(text.length);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80 && unit !== 0) {
      bytes[size++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[size++] = 0xe0 | (unit >> 12);
    bytes[size++] = unit >= 0x800 ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6);
    bytes[size++] = 0x80 | (unit & 0x3f);
  }
  return bytes;
}

export class Utf8Entry {
  readonly tag: number = UTF8_TAG;
  readonly length: number;
  /** Its place in the last pool that took it. */
  index = 0;

  constructor(readonly bytes: readonly number[]) {
    this.length = bytes.length;
  }
}

/** Serves one pool at a time. */
export class PoolTexts {
  private readonly entries = new Map<string, Utf8Entry>();

  entryFor(text: string): Utf8Entry {
    let entry = this.entries.get(text);
    if (entry === undefined) this.entries.set(text, (entry = new Utf8Entry(modifiedUtf8(text))));
    return entry;
  }

  /** Only between two pools, since a pool knows a text by its entry. */
  trimmed(): this {
    if (this.entries.size > MAX_TEXTS) this.entries.clear();
    return this;
  }
}
