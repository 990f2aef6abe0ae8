// Packs files into a jar. Entries are sorted and carry one fixed date, so the same files give the same bytes.
import { DEFLATED, DIRECTORY_RECORD, END_RECORD } from '../classpath/zip';
import { UsageError } from './failures';
import type { OutputFile } from './output';

const LOCAL_HEADER = 0x04034b50;
const ZIP_VERSION = 20;
const UTF8_NAMES = 0x800;
/** 2010-01-01 00:00 in MS-DOS form. */
const FIXED_TIME = ((2010 - 1980) << 25) | (1 << 21) | (1 << 16);
const MAX_ENTRIES = 0xffff;
const MANIFEST_LINE_BYTES = 72;

export function writeJar(files: readonly OutputFile[], mainClass: string | null): Uint8Array {
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return writeZip([{ path: 'META-INF/MANIFEST.MF', bytes: manifest(mainClass) }, ...sorted]);
}

function writeZip(files: readonly OutputFile[]): Uint8Array {
  if (files.length > MAX_ENTRIES) {
    throw new UsageError(`a jar holds at most ${MAX_ENTRIES} files, and there are ${files.length}: write to a folder`);
  }
  const { crc32, deflateRawSync } = process.getBuiltinModule('node:zlib');
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const file of files) {
    const name = Buffer.from(file.path);
    const packed = deflateRawSync(file.bytes);
    const shared = Buffer.concat([
      shorts(ZIP_VERSION, UTF8_NAMES, DEFLATED),
      ints(FIXED_TIME, crc32(file.bytes), packed.length, file.bytes.length),
      shorts(name.length, 0),
    ]);
    body.push(ints(LOCAL_HEADER), shared, name, packed);
    directory.push(ints(DIRECTORY_RECORD), shorts(ZIP_VERSION), shared, shorts(0, 0, 0), ints(0, offset), name);
    offset += 4 + shared.length + name.length + packed.length;
  }
  const listing = Buffer.concat(directory);
  const end = [ints(END_RECORD), shorts(0, 0, files.length, files.length), ints(listing.length, offset), shorts(0)];
  return Buffer.concat([...body, listing, ...end]);
}

function manifest(mainClass: string | null): Uint8Array {
  const headers = ['Manifest-Version: 1.0', 'Created-By: inlay', ...(mainClass ? [`Main-Class: ${mainClass}`] : [])];
  return Buffer.from(`${headers.map(folded).join('\r\n')}\r\n\r\n`);
}

/** A manifest's lines are short. A longer header goes on after a line break and a space. */
function folded(header: string): string {
  const lines = [''];
  for (const char of header) {
    if (Buffer.byteLength(lines[lines.length - 1] + char) > MANIFEST_LINE_BYTES) lines.push(' ');
    lines[lines.length - 1] += char;
  }
  return lines.join('\r\n');
}

function shorts(...values: number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length);
  values.forEach((value, index) => bytes.writeUInt16LE(value, 2 * index));
  return bytes;
}

function ints(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32LE(value, 4 * index));
  return bytes;
}
