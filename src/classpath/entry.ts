/** The files of one package in one place. */
export interface PackageFolder {
  has(file: string): boolean;
  read(file: string): Buffer;
  files(): Iterable<string>;
  /** How a message names the file. */
  describe(file: string): string;
}

/** A folder, a jar, or the JDK. A package is given as a path, such as `java/lang`, which is empty for the root. */
export interface ClasspathEntry {
  /** The JDK has no TASTy, and is never searched for it. */
  readonly isJdk: boolean;
  /** The folders that hold files of the package. An earlier one hides the files of a later one. */
  foldersOf(packagePath: string): readonly PackageFolder[];
  hasPackage(packagePath: string): boolean;
  subpackagesOf(packagePath: string): Iterable<string>;
}

export const childPath = (packagePath: string, name: string): string =>
  packagePath === '' ? name : `${packagePath}/${name}`;
