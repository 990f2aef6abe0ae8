import fs from 'node:fs';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { damagedFile, entryTooLarge, unreadableFile } from './messages';

/** The most that one entry of an archive may inflate to. */
const MAX_ENTRY_SIZE = 64 << 20;

export function reading<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (failure) {
    if (!(failure instanceof Error && 'code' in failure)) throw failure;
    throw new DiagnosticError(unreadableFile(path, failure.message));
  }
}

export function damaged(path: string, reason: string): never {
  throw new DiagnosticError(damagedFile(path, reason));
}

/** A large file, of which only the parts that are asked for are read. */
export class RandomAccessFile {
  readonly size: number;
  private readonly descriptor: number;

  constructor(readonly path: string) {
    this.descriptor = reading(path, () => fs.openSync(path, 'r'));
    this.size = fs.fstatSync(this.descriptor).size;
  }

  read(position: number, length: number): Buffer {
    if (position < 0 || length < 0 || position + length > this.size) damaged(this.path, 'it is cut short');
    const bytes = Buffer.allocUnsafe(length);
    const count = reading(this.path, () => fs.readSync(this.descriptor, bytes, 0, length, position));
    return count === length ? bytes : damaged(this.path, 'it is cut short');
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }
}

export function inflate(path: string, bytes: Buffer, size: number, format: 'raw' | 'zlib'): Buffer {
  if (size > MAX_ENTRY_SIZE) throw new DiagnosticError(entryTooLarge(path, MAX_ENTRY_SIZE));
  const zlib = process.getBuiltinModule('node:zlib');
  // One chunk with room to spare, so that the result is not copied.
  const options = { maxOutputLength: Math.max(size, 1), chunkSize: Math.max(size + 1, 64) };
  try {
    return format === 'raw' ? zlib.inflateRawSync(bytes, options) : zlib.inflateSync(bytes, options);
  } catch {
    return damaged(path, 'it does not inflate to its stated size');
  }
}
