import type { PackageFolder } from './entry';
import { damaged, inflate, RandomAccessFile } from './files';

export const END_RECORD = 0x06054b50;
const END_RECORD_SIZE = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_END_RECORD_SIZE = 56;
export const DIRECTORY_RECORD = 0x02014b50;
const DIRECTORY_RECORD_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const USUAL_EXTRA_SIZE = 32;
const STORED = 0;
export const DEFLATED = 8;

/** A zip file's directory, grouped by folder. The names in a folder are decoded when it is first looked into. */
export class ZipArchive {
  readonly folders = new Map<string, ZipFolder>();
  private readonly file: RandomAccessFile;
  private readonly directory: Buffer;
  private readonly view: DataView;
  /** The directory with one character for each byte. Slicing it is far cheaper than decoding each name. */
  private readonly text: string;
  /** The length of what precedes the archive, such as a launcher script. */
  private readonly base: number;

  constructor(readonly path: string) {
    this.file = new RandomAccessFile(path);
    try {
      const { start, size, offset } = this.findDirectory();
      this.base = start - offset;
      this.directory = this.file.read(start, size);
      this.view = new DataView(this.directory.buffer, this.directory.byteOffset, size);
      this.text = this.directory.toString('latin1');
      this.groupByFolder();
    } catch (failure) {
      this.close();
      throw failure;
    }
  }

  close(): void {
    this.file.close();
  }

  /** The name in a directory record, without its first `skipped` bytes. */
  nameAt(record: number, skipped: number): string {
    const start = record + DIRECTORY_RECORD_SIZE;
    return decoded(this.text.slice(start + skipped, start + this.view.getUint16(record + 28, true)));
  }

  readAt(record: number, description: string): Buffer {
    const { view } = this;
    const method = view.getUint16(record + 10, true);
    const header = this.base + view.getUint32(record + 42, true);
    const stored = this.storedBytes(header, view.getUint16(record + 28, true), view.getUint32(record + 20, true));
    if (method !== STORED && method !== DEFLATED) damaged(description, 'it is compressed in an unknown way');
    const bytes = method === STORED ? stored : inflate(description, stored, view.getUint32(record + 24, true), 'raw');
    const isIntact = process.getBuiltinModule('node:zlib').crc32(bytes) === view.getUint32(record + 16, true);
    return isIntact ? bytes : damaged(description, 'its checksum is wrong');
  }

  /** Only the header tells where the data starts. One read gets both, unless the header has long extra fields. */
  private storedBytes(header: number, nameSize: number, size: number): Buffer {
    const { file } = this;
    const likely = Math.min(LOCAL_HEADER_SIZE + nameSize + USUAL_EXTRA_SIZE + size, file.size - header);
    const entry = file.read(header, Math.max(likely, LOCAL_HEADER_SIZE));
    const start = LOCAL_HEADER_SIZE + entry.readUInt16LE(26) + entry.readUInt16LE(28);
    return start + size <= entry.length ? entry.subarray(start, start + size) : file.read(header + start, size);
  }

  private findDirectory(): { start: number; size: number; offset: number } {
    const { file } = this;
    const tailStart = Math.max(0, file.size - END_RECORD_SIZE - ZIP64_LOCATOR_SIZE - 0xffff);
    const tail = file.read(tailStart, file.size - tailStart);
    let end = tail.length - END_RECORD_SIZE;
    while (end >= 0 && tail.readUInt32LE(end) !== END_RECORD) end--;
    if (end < 0) damaged(this.path, 'it is not a zip file, or is cut short');
    if (end < ZIP64_LOCATOR_SIZE || tail.readUInt32LE(end - ZIP64_LOCATOR_SIZE) !== ZIP64_LOCATOR) {
      const size = tail.readUInt32LE(end + 12);
      return { start: tailStart + end - size, size, offset: tail.readUInt32LE(end + 16) };
    }
    const recordStart = tailStart + end - ZIP64_LOCATOR_SIZE - ZIP64_END_RECORD_SIZE;
    const record = file.read(recordStart, ZIP64_END_RECORD_SIZE);
    const size = Number(record.readBigUInt64LE(40));
    return { start: recordStart - size, size, offset: Number(record.readBigUInt64LE(48)) };
  }

  private groupByFolder(): void {
    const { view, text } = this;
    let prefix = '';
    let records: number[] | null = null;
    for (let at = 0; at < text.length;) {
      const start = at + DIRECTORY_RECORD_SIZE;
      if (start > text.length || view.getUint32(at, true) !== DIRECTORY_RECORD)
        damaged(this.path, 'its directory is malformed');
      const end = start + view.getUint16(at + 28, true);
      const length = Math.max(text.lastIndexOf('/', end - 1) + 1 - start, 0);
      if (records === null || length !== prefix.length || !text.startsWith(prefix, start)) {
        prefix = text.slice(start, start + length);
        records = this.folderFor(prefix).records;
      }
      if (start + length < end) records.push(at);
      at = end + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
  }

  private folderFor(prefix: string): ZipFolder {
    const path = decoded(prefix.slice(0, -1));
    let folder = this.folders.get(path);
    if (folder === undefined) this.folders.set(path, (folder = new ZipFolder(this, path, prefix.length)));
    return folder;
  }
}

function decoded(latin1: string): string {
  return /[\x80-\xff]/.test(latin1) ? Buffer.from(latin1, 'latin1').toString('utf8') : latin1;
}

export class ZipFolder implements PackageFolder {
  /** Where its files' records start in the archive's directory. */
  readonly records: number[] = [];
  private byName: Map<string, number> | null = null;
  private readonly contents = new Map<string, Buffer>();

  constructor(
    private readonly archive: ZipArchive,
    private readonly path: string,
    private readonly prefixLength: number,
  ) {}

  private get index(): Map<string, number> {
    if (this.byName !== null) return this.byName;
    this.byName = new Map();
    for (const record of this.records) this.byName.set(this.archive.nameAt(record, this.prefixLength), record);
    return this.byName;
  }

  has(file: string): boolean {
    return this.index.has(file);
  }

  read(file: string): Buffer {
    let bytes = this.contents.get(file);
    if (bytes === undefined) {
      const record = this.index.get(file) ?? damaged(this.archive.path, `it has no ${file}`);
      this.contents.set(file, (bytes = this.archive.readAt(record, this.describe(file))));
    }
    return bytes;
  }

  files(): Iterable<string> {
    return this.index.keys();
  }

  describe(file: string): string {
    return `${this.archive.path}(${this.path === '' ? '' : `${this.path}/`}${file})`;
  }
}
