import fs from 'node:fs';
import path from 'node:path';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { TastyFile } from '../tasty/read/tasty-file';
import { jarEntry, releaseEntry } from './archives';
import { Directory } from './directory';
import type { ClasspathEntry, PackageFolder } from './entry';
import { reading } from './files';
import { ClassFile } from './java/class-file';
import { JImage } from './jimage';
import { unknownRelease } from './messages';
import { ZipArchive } from './zip';

export interface LibraryOptions {
  /** The whole class path, scala-library included. An entry that does not exist is ignored, as `java` does. */
  readonly classpath: readonly string[];
  readonly javaHome: string;
  readonly release: number | null;
}

/** How many files stay open between compilations. */
const MAX_IDLE_FILES = 256;

/** Open files by path. One is opened again when its size, its times or its inode have changed. */
class OpenFiles<File extends { close(): void }> {
  private readonly files = new Map<string, { readonly stamp: string; readonly file: File }>();

  constructor(private readonly open: (path: string) => File) {}

  get(path: string, stats: fs.Stats): File {
    const stamp = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
    const known = this.files.get(path);
    this.files.delete(path);
    if (known !== undefined && known.stamp !== stamp) known.file.close();
    const file = known?.stamp === stamp ? known.file : this.open(path);
    this.files.set(path, { stamp, file });
    return file;
  }

  /** Closes those that have gone unused for longest. */
  trim(): void {
    for (const [path, { file }] of this.files) {
      if (this.files.size <= MAX_IDLE_FILES) return;
      file.close();
      this.files.delete(path);
    }
  }
}

/** The bytes and indexes of libraries. It holds no symbols, so the compilations of one process can share it. */
export class LibraryCache {
  private readonly archives = new OpenFiles((file) => new ZipArchive(file));
  private readonly images = new OpenFiles((file) => new JImage(file));
  // An archive gives the same buffer for a file each time, so these live as long as the archive is unchanged.
  private readonly tastyFiles = new WeakMap<Buffer, TastyFile>();
  private readonly classFiles = new WeakMap<Buffer, ClassFile>();

  entriesFor(options: LibraryOptions): ClasspathEntry[] {
    this.archives.trim();
    const entries = [this.jdk(options)];
    for (const file of new Set(options.classpath.flatMap(expandWildcard).map((entry) => path.resolve(entry)))) {
      const stats = reading(file, () => fs.statSync(file, { throwIfNoEntry: false }));
      if (stats?.isDirectory()) entries.push(new Directory(file));
      if (!stats?.isFile()) continue;
      entries.push(jarEntry(this.archives.get(file, stats), () => options.release ?? jdkVersion(options.javaHome)));
    }
    return entries;
  }

  tastyFile(folder: PackageFolder, name: string): TastyFile {
    const bytes = folder.read(name);
    let file = this.tastyFiles.get(bytes);
    if (file === undefined) this.tastyFiles.set(bytes, (file = new TastyFile(folder.describe(name), bytes)));
    return file;
  }

  classFile(folder: PackageFolder, name: string): ClassFile {
    const bytes = folder.read(name);
    let file = this.classFiles.get(bytes);
    if (file === undefined) this.classFiles.set(bytes, (file = new ClassFile(folder.describe(name), bytes)));
    return file;
  }

  private jdk({ javaHome, release }: LibraryOptions): ClasspathEntry {
    const isCurrent = release === null || release === jdkVersion(javaHome);
    const file = path.join(javaHome, 'lib', isCurrent ? 'modules' : 'ct.sym');
    const stats = reading(file, () => fs.statSync(file));
    if (isCurrent) return this.images.get(file, stats);
    const entry = releaseEntry(this.archives.get(file, stats), release);
    if (entry === null) throw new DiagnosticError(unknownRelease(release, javaHome));
    return entry;
  }
}

/** `lib/*` stands for the jars in that folder. */
function expandWildcard(entry: string): string[] {
  if (path.basename(entry) !== '*') return [entry];
  const folder = path.dirname(entry);
  const names = fs.existsSync(folder) ? reading(folder, () => fs.readdirSync(folder)) : [];
  return names
    .filter((name) => /\.(?:jar|JAR)$/.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

function jdkVersion(javaHome: string): number {
  const file = path.join(javaHome, 'release');
  const text = reading(file, () => fs.readFileSync(file, 'utf8'));
  return Number(/^JAVA_VERSION="(\d+)/m.exec(text)?.[1]);
}
