// java-class-tools' writer. It would take each text of the pool as an array, a call for each byte, and texts are over
// half of a class file. So they go from their strings into its buffer.
import { type JavaClassFile, JavaClassFileWriter } from 'java-class-tools';
import type ByteBuffer from './byte-buffer';
import { Utf8Entry } from './constant-pool';

/** What this relies on beyond the package's declared types. Its version is pinned. */
interface WriterInternals extends JavaClassFileWriter {
  readonly buf: ByteBuffer;
  _writeConstantPoolEntry(entry: object): void;
}

class Serializer extends (JavaClassFileWriter as new () => WriterInternals) {
  override _writeConstantPoolEntry(entry: object): void {
    if (!(entry instanceof Utf8Entry)) return super._writeConstantPoolEntry(entry);
    this.buf.writeUint8(entry.tag);
    this.buf.writeText(entry.text);
  }
}

export function serialize(file: JavaClassFile): Uint8Array {
  return new Serializer().write(file).buffer;
}
