/** Zip files as entries of the class path: jars, and the JDK's record of its earlier releases. */
import type { ClasspathEntry, PackageFolder } from './entry';
import type { ZipArchive } from './zip';

class ArchiveEntry implements ClasspathEntry {
  private readonly folders = new Map<string, PackageFolder[]>();
  private readonly subpackages = new Map<string, Set<string>>();

  constructor(readonly isJdk: boolean) {}

  add(packagePath: string, folder: PackageFolder): void {
    this.folders.set(packagePath, [...this.foldersOf(packagePath), folder]);
    for (let path = packagePath; path !== '';) {
      const slash = path.lastIndexOf('/');
      const name = path.slice(slash + 1);
      path = path.slice(0, Math.max(slash, 0));
      const siblings = this.subpackages.get(path) ?? new Set();
      if (siblings.has(name)) return;
      this.subpackages.set(path, siblings.add(name));
    }
  }

  foldersOf(packagePath: string): readonly PackageFolder[] {
    return this.folders.get(packagePath) ?? [];
  }

  hasPackage(packagePath: string): boolean {
    return this.folders.has(packagePath) || this.subpackages.has(packagePath);
  }

  subpackagesOf(packagePath: string): Iterable<string> {
    return this.subpackages.get(packagePath) ?? [];
  }
}

/** In a multi-release jar, the files for the latest release up to `release` hide the others. */
export function jarEntry(archive: ZipArchive, release: () => number): ClasspathEntry {
  const entry = new ArchiveEntry(false);
  const versioned: { version: number; path: string; folder: PackageFolder }[] = [];
  for (const [path, folder] of archive.folders) {
    const match = path.startsWith('META-INF/') ? /^META-INF\/versions\/(\d+)(?:\/(.*))?$/.exec(path) : null;
    if (match !== null) versioned.push({ version: Number(match[1]), path: match[2] ?? '', folder });
  }
  if (versioned.length > 0 && isMultiRelease(archive)) {
    const latest = release();
    versioned.sort((a, b) => b.version - a.version);
    for (const { version, path, folder } of versioned) if (version <= latest) entry.add(path, folder);
  }
  for (const [path, folder] of archive.folders) if (!path.startsWith('META-INF')) entry.add(path, folder);
  return entry;
}

function isMultiRelease(archive: ZipArchive): boolean {
  const folder = archive.folders.get('META-INF');
  return folder?.has('MANIFEST.MF') === true && /^Multi-Release: *true/im.test(folder.read('MANIFEST.MF').toString());
}

/**
 * The classes of one release in `ct.sym`, or null if it has none. A path there is `RELEASES/module/package/C.sig`,
 * with one digit in base 36 for each release that the file holds for.
 */
export function releaseEntry(archive: ZipArchive, release: number): ClasspathEntry | null {
  const entry = new ArchiveEntry(true);
  const digit = release.toString(36).toUpperCase();
  for (const [path, folder] of archive.folders) {
    const [releases, , ...packageNames] = path.split('/');
    if (releases.includes(digit) && packageNames.length > 0) entry.add(packageNames.join('/'), asClassFiles(folder));
  }
  return entry.hasPackage('java/lang') ? entry : null;
}

function asClassFiles(folder: PackageFolder): PackageFolder {
  const stored = (file: string): string => file.replace(/\.class$/, '.sig');
  return {
    has: (file) => folder.has(stored(file)),
    read: (file) => folder.read(stored(file)),
    files: () => Array.from(folder.files(), (file) => file.replace(/\.sig$/, '.class')),
    describe: (file) => folder.describe(stored(file)),
  };
}
