// Text as class files hold it: NUL takes two bytes, and each surrogate three.

export const MAX_BYTES_PER_UNIT = 3;

/** Returns the offset after the text. */
export function putModifiedUtf8(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80 && unit !== 0) {
      bytes[at++] = unit;
      continue;
    }
    if (unit >= 0x800) bytes[at++] = 0xe0 | (unit >> 12);
    bytes[at++] = unit >= 0x800 ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6);
    bytes[at++] = 0x80 | (unit & 0x3f);
  }
  return at;
}

export function modifiedUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(MAX_BYTES_PER_UNIT * text.length);
  return bytes.subarray(0, putModifiedUtf8(text, bytes, 0));
}
