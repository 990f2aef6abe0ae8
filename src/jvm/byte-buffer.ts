// Stands in the bundles for the package `bytebuffer`, of which java-class-tools uses this much. That package calls the
// deprecated `new Buffer()`, which prints a warning, and it validates its arguments for every byte.
import { MAX_BYTES_PER_UNIT, putModifiedUtf8 } from './modified-utf8';

export default class ByteBuffer {
  offset = 0;

  constructor(public buffer: Uint8Array = new Uint8Array(4096)) {}

  static wrap(source: Uint8Array | ArrayBuffer | readonly number[]): ByteBuffer {
    return new ByteBuffer(source instanceof Uint8Array ? source : new Uint8Array(source as ArrayBuffer));
  }

  writeUint8(value: number): void {
    if (this.offset === this.buffer.length) this.grow();
    this.buffer[this.offset++] = value;
  }

  writeUint16(value: number): void {
    if (this.offset + 2 > this.buffer.length) this.grow();
    this.buffer[this.offset++] = value >> 8;
    this.buffer[this.offset++] = value;
  }

  writeUint32(value: number): void {
    this.writeUint16(value >>> 16);
    this.writeUint16(value);
  }

  /** Its size, and then its bytes. */
  writeText(text: string): void {
    const start = this.offset + 2;
    while (start + MAX_BYTES_PER_UNIT * text.length > this.buffer.length) this.grow();
    const end = putModifiedUtf8(text, this.buffer, start);
    this.writeUint16(end - start);
    this.offset = end;
  }

  readUint8(): number {
    if (this.offset >= this.buffer.length) throw new RangeError('the class file ends too early');
    return this.buffer[this.offset++];
  }

  readUint16(): number {
    return (this.readUint8() << 8) | this.readUint8();
  }

  readUint32(): number {
    return this.readUint16() * 0x10000 + this.readUint16();
  }

  private grow(): void {
    const larger = new Uint8Array(4 * this.buffer.length);
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
