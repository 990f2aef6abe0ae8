import path from 'node:path';
import { LibraryCache } from '../classpath/libraries';
import { findJavaHome } from './jdk';

/** What compilations in one process share: the installation, the JDK, and the libraries' bytes. */
export class Toolchain {
  readonly libraries = new LibraryCache();
  private foundJavaHome: string | null = null;

  /** `home` is the folder that inlay is installed in. */
  constructor(readonly home: string) {}

  /** scala-library and inlay-runtime.jar. */
  get bundledJars(): string[] {
    return ['scala-library.jar', 'inlay-runtime.jar'].map((name) => path.resolve(this.home, 'lib', name));
  }

  get javaHome(): string {
    return (this.foundJavaHome ??= findJavaHome());
  }

  /** The user's entries come first, so that a scala-library among them wins. */
  classpath(entries: readonly string[] | null): string[] {
    const given = entries ?? (process.env.CLASSPATH || '.').split(path.delimiter).filter(Boolean);
    return [...given, ...this.bundledJars];
  }
}
