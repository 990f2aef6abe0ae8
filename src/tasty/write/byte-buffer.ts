/** The number of base-128 digits of a natural number. */
export function natWidth(value: number): number {
  let width = 1;
  while ((value >>>= 7) !== 0) width++;
  return width;
}

/** Two's complement, so the first digit needs room for the sign. */
export function intWidth(value: number): number {
  return natWidth((value ^ (value >> 31)) << 1);
}

/** Growing bytes, with TASTy's numbers: base 128, the most significant digit first, the last one marked. */
export class ByteBuffer {
  length = 0;
  private data: Buffer;

  constructor(capacity = 1024) {
    this.data = Buffer.allocUnsafe(capacity);
  }

  get bytes(): Buffer {
    return this.data.subarray(0, this.length);
  }

  byte(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  nat(value: number): void {
    if (value < 128) this.byte(value | 128);
    else this.digits(value, natWidth(value));
  }

  int(value: number): void {
    if (value >= -64 && value < 64) this.byte((value & 127) | 128);
    else this.digits(value, intWidth(value));
  }

  long(value: bigint): void {
    let shift = 0n;
    while (BigInt.asIntN(7, value >> shift) !== value >> shift) shift += 7n;
    for (; shift > 0n; shift -= 7n) this.byte(Number((value >> shift) & 127n));
    this.byte(Number(value & 127n) | 128);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.data.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** For a few bytes, where a subarray would cost more than the copying. */
  appendRange(bytes: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    const { data } = this;
    let at = this.length;
    while (start < end) data[at++] = bytes[start++];
    this.length = at;
  }

  /** The length of the bytes, and then the bytes. */
  sized(bytes: Uint8Array): void {
    this.nat(bytes.length);
    this.append(bytes);
  }

  text(text: string): void {
    if (text.length < 64 && this.shortAscii(text)) return;
    const size = Buffer.byteLength(text);
    this.nat(size);
    this.reserve(size);
    this.length += this.data.write(text, this.length);
  }

  /** Most names are such, and cost less to copy than to encode. Writes nothing if the text is not. */
  private shortAscii(text: string): boolean {
    this.reserve(text.length + 1);
    const { data, length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return false;
      data[length + 1 + index] = code;
    }
    data[length] = text.length | 128;
    this.length += text.length + 1;
    return true;
  }

  private digits(value: number, width: number): void {
    for (let shift = 7 * (width - 1); shift > 0; shift -= 7) this.byte((value >> shift) & 127);
    this.byte((value & 127) | 128);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.data.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + count));
    this.data.copy(larger, 0, 0, this.length);
    this.data = larger;
  }
}
