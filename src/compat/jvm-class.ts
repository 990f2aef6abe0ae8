// What the JVM's linker sees of a class file.
import { Access } from '../abi/jvm-types';
import { ClassFile, type MemberInfo } from '../classpath/java/class-file';
import type { Constant } from '../model/constants';

export class JvmMember {
  readonly name: string;
  readonly descriptor: string;
  readonly access: number;

  constructor(
    readonly owner: JvmClass,
    private readonly file: ClassFile,
    private readonly info: MemberInfo,
  ) {
    this.name = info.name;
    this.descriptor = file.utf8(info.descriptorIndex);
    this.access = info.access;
  }

  /** What a reference to it must match. */
  get key(): string {
    return `${this.name}:${this.descriptor}`;
  }

  get isField(): boolean {
    return !this.descriptor.startsWith('(');
  }

  get isConstructor(): boolean {
    return this.name === '<init>';
  }

  get genericSignature(): string | null {
    return this.file.signature(this.info.attributes);
  }

  /** The value that compilers put in place of a final field. */
  get constant(): Constant | null {
    const at = this.isField && this.is(Access.Final) ? this.file.attribute(this.info.attributes, 'ConstantValue') : -1;
    return at < 0 ? null : this.file.constant(this.file.u2(at), this.descriptor);
  }

  is(flags: number): boolean {
    return (this.access & flags) !== 0;
  }
}

export class JvmClass {
  readonly name: string;
  readonly access: number;
  /** The superclass, then the interfaces. */
  readonly parents: readonly string[];
  private readonly file: ClassFile;
  private byKey: Map<string, JvmMember> | null = null;

  constructor(
    path: string,
    readonly bytes: Buffer,
  ) {
    this.file = new ClassFile(path, bytes, true);
    this.name = this.file.name;
    this.access = this.file.access;
    this.parents = this.file.parents;
  }

  get members(): ReadonlyMap<string, JvmMember> {
    if (this.byKey !== null) return this.byKey;
    const { file } = this;
    const all = [...file.fields, ...file.methods].map((info) => new JvmMember(this, file, info));
    return (this.byKey = new Map(all.map((member) => [member.key, member])));
  }

  get isInterface(): boolean {
    return this.is(Access.Interface);
  }

  /** Where a member class is declared, and with what access. */
  get nesting(): { readonly outer: string; readonly access: number } | null {
    return this.file.innerClasses.get(this.name) ?? null;
  }

  get isLocal(): boolean {
    return this.hasAttribute('EnclosingMethod');
  }

  /** Whether the JVM itself restricts its subclasses. */
  get isSealed(): boolean {
    return this.hasAttribute('PermittedSubclasses');
  }

  get isScala(): boolean {
    return this.hasAttribute('Scala') || this.hasAttribute('ScalaSig') || this.hasAttribute('TASTY');
  }

  is(flags: number): boolean {
    return (this.access & flags) !== 0;
  }

  membersNamed(name: string): JvmMember[] {
    return [...this.members.values()].filter((member) => member.name === name);
  }

  private hasAttribute(name: string): boolean {
    return this.file.attribute(this.file.attributes, name) >= 0;
  }
}

/** From 0 for private to 3 for public. */
export function openness(access: number): number {
  if ((access & Access.Public) !== 0) return 3;
  if ((access & Access.Protected) !== 0) return 2;
  return (access & Access.Private) === 0 ? 1 : 0;
}

export const dotted = (binaryName: string): string => binaryName.replaceAll('/', '.');
