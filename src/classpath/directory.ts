import fs from 'node:fs';
import path from 'node:path';
import type { ClasspathEntry, PackageFolder } from './entry';
import { reading } from './files';

class DirectoryFolder implements PackageFolder {
  readonly names: ReadonlySet<string>;

  constructor(private readonly folder: string) {
    this.names = new Set(reading(folder, () => fs.readdirSync(folder)));
  }

  has(file: string): boolean {
    return this.names.has(file);
  }

  read(file: string): Buffer {
    return reading(this.describe(file), () => fs.readFileSync(this.describe(file)));
  }

  files(): Iterable<string> {
    return this.names;
  }

  describe(file: string): string {
    return path.join(this.folder, file);
  }

  hasSubfolder(name: string): boolean {
    return this.names.has(name) && fs.statSync(this.describe(name), { throwIfNoEntry: false })?.isDirectory() === true;
  }
}

/** A tree of class files. Each listing is read once, so an instance serves one compilation. */
export class Directory implements ClasspathEntry {
  readonly isJdk = false;
  private readonly folders = new Map<string, DirectoryFolder | null>();

  constructor(private readonly root: string) {}

  foldersOf(packagePath: string): readonly PackageFolder[] {
    const folder = this.folderAt(packagePath);
    return folder === null ? [] : [folder];
  }

  hasPackage(packagePath: string): boolean {
    if (packagePath === '') return true;
    const slash = packagePath.lastIndexOf('/');
    return this.folderAt(packagePath.slice(0, Math.max(slash, 0)))?.hasSubfolder(packagePath.slice(slash + 1)) ?? false;
  }

  subpackagesOf(packagePath: string): Iterable<string> {
    const folder = this.folderAt(packagePath);
    return folder === null ? [] : [...folder.names].filter((name) => !name.includes('.') && folder.hasSubfolder(name));
  }

  /** Goes by the parent's listing, so that a file system that ignores case does not take `List` for `list`. */
  private folderAt(packagePath: string): DirectoryFolder | null {
    let folder = this.folders.get(packagePath);
    if (folder === undefined) {
      folder = this.hasPackage(packagePath) ? new DirectoryFolder(path.join(this.root, packagePath)) : null;
      this.folders.set(packagePath, folder);
    }
    return folder;
  }
}
