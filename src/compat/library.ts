// One version of a library with its dependencies, and the JVM's way of finding members in it (JVMS 5.4.3).
import fs from 'node:fs';
import { Access } from '../abi/jvm-types';
import { childPath, type ClasspathEntry, type PackageFolder } from '../classpath/entry';
import { UsageError, withFiles } from '../driver/failures';
import type { Toolchain } from '../driver/toolchain';
import { JvmClass, type JvmMember } from './jvm-class';

const CLASS_SUFFIX = '.class';
export const OBJECT = 'java/lang/Object';

export interface Place {
  readonly folder: PackageFolder;
  readonly file: string;
}

export class Library {
  /** Its own classes, in the order of their names. */
  readonly classes: readonly JvmClass[];
  /** Its TASTy files, by the binary name of their top-level class. */
  readonly tastyFiles = new Map<string, Place>();
  readonly classpath: readonly string[];
  private readonly entries: readonly ClasspathEntry[];
  private readonly found = new Map<string, JvmClass | null>();
  private readonly ancestries = new Map<JvmClass, readonly JvmClass[]>();

  constructor(
    readonly toolchain: Toolchain,
    readonly path: string,
    dependencies: readonly string[],
  ) {
    const stats = withFiles(`read ${path}`, () => fs.statSync(path));
    if (!stats.isFile() && !stats.isDirectory()) throw new UsageError(`${path} is neither a jar nor a folder`);
    this.classpath = [path, ...dependencies, ...toolchain.bundledJars];
    const [jdk, own, ...others] = toolchain.libraries.entriesFor({
      classpath: this.classpath,
      javaHome: toolchain.javaHome,
      release: null,
    });
    this.entries = [jdk, ...others];
    const classes: JvmClass[] = [];
    this.readPackage(own, '', classes);
    this.classes = classes.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  find(name: string): JvmClass | null {
    let cls = this.found.get(name);
    if (cls === undefined) this.found.set(name, (cls = this.findDependency(name)));
    return cls;
  }

  /** The class, its superclasses, and then all their interfaces. */
  ancestry(cls: JvmClass): readonly JvmClass[] {
    const cached = this.ancestries.get(cls);
    if (cached !== undefined) return cached;
    // Where the hierarchy has a cycle, this is what ends it.
    this.ancestries.set(cls, [cls]);
    const above = cls.parents.flatMap((name) => {
      const parent = this.find(name) ?? this.find(OBJECT);
      return parent === null ? [] : this.ancestry(parent);
    });
    const others = [...new Set(above)].filter((other) => other !== cls);
    const all = [cls, ...others.filter((other) => !other.isInterface), ...others.filter((other) => other.isInterface)];
    this.ancestries.set(cls, all);
    return all;
  }

  /** The supertypes that neither the library, its dependencies nor the JDK have. */
  unknownSupertypes(cls: JvmClass): string[] {
    return [...this.supertypes(cls)].filter((name) => this.find(name) === null);
  }

  /** The names of all supertypes, found or not. */
  supertypes(cls: JvmClass): Set<string> {
    return new Set([OBJECT, ...this.ancestry(cls).flatMap(({ parents }) => parents)]);
  }

  /** The member that a reference through `cls` leads to. */
  resolve(cls: JvmClass, key: string): JvmMember | null {
    const own = cls.members.get(key);
    if (own !== undefined || key.startsWith('<')) return own ?? null;
    const defaults: JvmMember[] = [];
    for (const ancestor of this.ancestry(cls)) {
      const member = ancestor.members.get(key);
      if (member === undefined || (cls.isInterface && ancestor.name === OBJECT && !member.is(Access.Public))) continue;
      if (!ancestor.isInterface || member.isField) return member;
      if (!member.is(Access.Static | Access.Private)) defaults.push(member);
    }
    const nearest = defaults.filter((member) => !defaults.some((other) => this.overrides(other, member)));
    return nearest.find((member) => !member.is(Access.Abstract)) ?? nearest.at(0) ?? null;
  }

  private overrides(member: JvmMember, other: JvmMember): boolean {
    return member !== other && this.ancestry(member.owner).includes(other.owner);
  }

  private readPackage(entry: ClasspathEntry, packagePath: string, classes: JvmClass[]): void {
    for (const folder of entry.foldersOf(packagePath)) {
      for (const file of folder.files()) {
        const name = childPath(packagePath, file.slice(0, -CLASS_SUFFIX.length));
        if (file.endsWith('.tasty')) this.tastyFiles.set(name, { folder, file });
        if (!file.endsWith(CLASS_SUFFIX) || /^(module|package)-info\./.test(file) || this.found.has(name)) continue;
        const cls = new JvmClass(folder.describe(file), folder.read(file));
        if (cls.name !== name) throw misplaced(folder.describe(file), cls.name);
        this.found.set(name, cls);
        classes.push(cls);
      }
    }
    for (const name of entry.subpackagesOf(packagePath))
      if (name !== 'META-INF') this.readPackage(entry, childPath(packagePath, name), classes);
  }

  private findDependency(name: string): JvmClass | null {
    const slash = name.lastIndexOf('/');
    const file = name.slice(slash + 1) + CLASS_SUFFIX;
    for (const entry of this.entries) {
      const folder = entry.foldersOf(name.slice(0, Math.max(slash, 0))).find((candidate) => candidate.has(file));
      if (folder !== undefined) return new JvmClass(folder.describe(file), folder.read(file));
    }
    return null;
  }
}

function misplaced(file: string, name: string): UsageError {
  return new UsageError(`${file} holds ${name}, so its jar or folder is not the root of a class path`);
}
