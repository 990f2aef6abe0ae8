/**
 * The JDK's `lib/modules`. Its index is a perfect hash table from names to locations, so one class is found without
 * listing any: `/packages/java.lang` gives the modules of a package, and `/java.base/java/lang/Object.class` a class.
 */
import type { ClasspathEntry, PackageFolder } from './entry';
import { damaged, inflate, RandomAccessFile } from './files';

const MAGIC = 0xcafedada;
const HEADER_SIZE = 28;
const HASH_MULTIPLIER = 0x01000193;
const COMPRESSED_HEADER_SIZE = 29;

/** The attributes of a location. The first four are offsets of strings. */
enum Attribute {
  Module = 1,
  Parent,
  Base,
  Extension,
  Offset,
  CompressedSize,
  Size,
}

type Location = readonly number[];

export class JImage implements ClasspathEntry {
  readonly isJdk = true;
  private readonly file: RandomAccessFile;
  private readonly index: Buffer;
  private readonly isLittleEndian: boolean;
  private readonly tableLength: number;
  private readonly locationsStart: number;
  private readonly stringsStart: number;
  private readonly folders = new Map<string, readonly PackageFolder[]>();
  private readonly contents = new Map<string, Buffer>();

  constructor(readonly path: string) {
    this.file = new RandomAccessFile(path);
    const header = this.file.read(0, HEADER_SIZE);
    this.isLittleEndian = header.readUInt32LE(0) === MAGIC;
    if (this.int(header, 0) >>> 0 !== MAGIC) damaged(path, 'it is not a Java runtime image');
    this.tableLength = this.int(header, 16);
    this.locationsStart = HEADER_SIZE + 8 * this.tableLength;
    this.stringsStart = this.locationsStart + this.int(header, 20);
    this.index = this.file.read(0, this.stringsStart + this.int(header, 24));
  }

  close(): void {
    this.file.close();
  }

  foldersOf(packagePath: string): readonly PackageFolder[] {
    let folders = this.folders.get(packagePath);
    if (folders === undefined) {
      folders = this.modulesOf(packagePath).map((module) => this.folder(`/${module}/${packagePath}`));
      this.folders.set(packagePath, folders);
    }
    return folders;
  }

  hasPackage(packagePath: string): boolean {
    return this.find(packageEntryName(packagePath)) !== null;
  }

  subpackagesOf(packagePath: string): Iterable<string> {
    const prefix = packagePath === '' ? '' : `${packagePath.replaceAll('/', '.')}.`;
    const packages = this.childrenOf('/packages').filter((name) => name.startsWith(prefix));
    return new Set(packages.map((name) => name.slice(prefix.length).split('.')[0]));
  }

  private folder(path: string): PackageFolder {
    return {
      has: (file) => this.find(`${path}/${file}`) !== null,
      read: (file) => this.read(`${path}/${file}`),
      files: () => this.childrenOf(`/modules${path}`),
      describe: (file) => `${this.path}(${path}/${file})`,
    };
  }

  /** A package's entry is a list of pairs: whether the module has only subpackages of it, and the module's name. */
  private modulesOf(packagePath: string): string[] {
    if (!this.hasPackage(packagePath)) return [];
    const pairs = this.read(packageEntryName(packagePath));
    const modules: string[] = [];
    for (let at = 0; at + 8 <= pairs.length; at += 8) {
      if (this.int(pairs, at) === 0) modules.push(this.string(this.int(pairs, at + 4)));
    }
    return modules;
  }

  private childrenOf(directory: string): string[] {
    if (this.find(directory) === null) return [];
    const offsets = this.read(directory);
    return Array.from({ length: offsets.length >> 2 }, (_, index) => {
      const name = this.nameOf(this.location(this.int(offsets, 4 * index)));
      return name.slice(name.lastIndexOf('/') + 1);
    });
  }

  private read(name: string): Buffer {
    let bytes = this.contents.get(name);
    if (bytes !== undefined) return bytes;
    const location = this.find(name) ?? damaged(this.path, `it has no ${name}`);
    const size = location[Attribute.Size];
    const compressedSize = location[Attribute.CompressedSize];
    bytes = this.file.read(this.index.length + location[Attribute.Offset], compressedSize || size);
    if (compressedSize > 0)
      bytes = inflate(`${this.path}(${name})`, bytes.subarray(COMPRESSED_HEADER_SIZE), size, 'zlib');
    this.contents.set(name, bytes);
    return bytes;
  }

  private find(name: string): Location | null {
    const { index, tableLength } = this;
    const redirect = this.int(index, HEADER_SIZE + 4 * (hash(name, HASH_MULTIPLIER) % tableLength));
    if (redirect === 0) return null;
    const slot = redirect < 0 ? -1 - redirect : hash(name, redirect) % tableLength;
    const location = this.location(this.int(index, HEADER_SIZE + 4 * (tableLength + slot)));
    return this.nameOf(location) === name ? location : null;
  }

  /** Each attribute is a byte with its kind and its length, and then its value. */
  private location(offset: number): Location {
    const { index } = this;
    const attributes = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let at = this.locationsStart + offset; index[at] >= 8;) {
      const head = index[at++];
      let value = 0;
      for (const end = at + (head & 7) + 1; at < end; at++) value = value * 256 + index[at];
      attributes[(head >> 3) & 7] = value;
    }
    return attributes;
  }

  private nameOf(location: Location): string {
    const [, module, parent, base, extension] = location;
    const folder = (module === 0 ? '' : `/${this.string(module)}/`) + (parent === 0 ? '' : `${this.string(parent)}/`);
    return folder + this.string(base) + (extension === 0 ? '' : `.${this.string(extension)}`);
  }

  private string(offset: number): string {
    const start = this.stringsStart + offset;
    let end = start;
    while (this.index[end] > 0) end++;
    return this.index.toString('latin1', start, end);
  }

  private int(bytes: Buffer, at: number): number {
    return this.isLittleEndian ? bytes.readInt32LE(at) : bytes.readInt32BE(at);
  }
}

const packageEntryName = (packagePath: string): string => `/packages/${packagePath.replaceAll('/', '.')}`;

/** The JDK's own names are all ASCII. */
function hash(name: string, seed: number): number {
  let value = seed;
  for (let at = 0; at < name.length; at++) value = Math.imul(value, HASH_MULTIPLIER) ^ name.charCodeAt(at);
  return value & 0x7fffffff;
}
