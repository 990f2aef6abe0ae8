import { Access } from '../../abi/jvm-types';
import type { Constant } from '../../model/constants';
import { damaged } from '../files';

enum PoolTag {
  Utf8 = 1,
  Integer = 3,
  Float = 4,
  Long = 5,
  Double = 6,
  Class = 7,
  String = 8,
}

/** The size after its tag of each sort of entry in the constant pool, but for Utf8. */
const ENTRY_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export interface MemberInfo {
  readonly access: number;
  readonly name: string;
  readonly descriptorIndex: number;
  /** Where its attributes start. */
  readonly attributes: number;
}

export interface InnerClassInfo {
  readonly outer: string;
  readonly simpleName: string;
  readonly access: number;
}

/**
 * The structure of a class file, with offsets in the place of all that a compilation is unlikely to ask for. Most of
 * a JDK class is code and its constants, which are never decoded.
 */
export class ClassFile {
  readonly access: number;
  readonly name: string;
  readonly parents: string[] = [];
  readonly fields: MemberInfo[] = [];
  readonly methods: MemberInfo[] = [];
  /** Where the class's own attributes start. */
  readonly attributes: number;
  private readonly pool: Int32Array;
  private readonly strings = new Map<number, string>();
  private knownInnerClasses: Map<string, InnerClassInfo> | null = null;

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
    private readonly keepsSynthetic = false,
  ) {
    if (this.u2(0) !== 0xcafe || this.u2(2) !== 0xbabe) this.damaged('it does not start as a class file does');
    this.pool = new Int32Array(this.u2(8));
    let at = this.indexPool();
    this.access = this.u2(at);
    this.name = this.className(this.u2(at + 2));
    if (this.u2(at + 4) !== 0) this.parents.push(this.className(this.u2(at + 4)));
    this.parents.push(...this.classNames(at + 6));
    at += 8 + 2 * this.u2(at + 6);
    this.attributes = this.readMembers(this.readMembers(at, this.fields), this.methods);
  }

  damaged(reason: string): never {
    return damaged(this.path, reason);
  }

  u1(at: number): number {
    return at < this.bytes.length ? this.bytes[at] : this.damaged('it is cut short');
  }

  u2(at: number): number {
    const { bytes } = this;
    return at + 1 < bytes.length ? (bytes[at] << 8) | bytes[at + 1] : this.damaged('it is cut short');
  }

  utf8(index: number): string {
    let text = this.strings.get(index);
    if (text === undefined) {
      const at = this.entry(index, PoolTag.Utf8);
      this.strings.set(index, (text = decodeModifiedUtf8(this.bytes.toString('latin1', at + 2, at + 2 + this.u2(at)))));
    }
    return text;
  }

  className(index: number): string {
    return this.utf8(this.u2(this.entry(index, PoolTag.Class)));
  }

  /** A count, and that many classes. */
  classNames(at: number): string[] {
    return Array.from({ length: this.u2(at) }, (_, index) => this.className(this.u2(at + 2 + 2 * index)));
  }

  /** `descriptor` tells what an Integer entry stands for. */
  constant(index: number, descriptor: string): Constant {
    const { bytes } = this;
    switch (descriptor) {
      case 'J':
        return { tag: 'Long', value: bytes.readBigInt64BE(this.entry(index, PoolTag.Long)) };
      case 'F':
        return { tag: 'Float', value: bytes.readFloatBE(this.entry(index, PoolTag.Float)) };
      case 'D':
        return { tag: 'Double', value: bytes.readDoubleBE(this.entry(index, PoolTag.Double)) };
      case 'Ljava/lang/String;':
        return { tag: 'String', value: this.utf8(this.u2(this.entry(index, PoolTag.String))) };
    }
    const value = bytes.readInt32BE(this.entry(index, PoolTag.Integer));
    if (descriptor === 'Z') return { tag: 'Boolean', value: value !== 0 };
    return {
      tag: descriptor === 'B' ? 'Byte' : descriptor === 'S' ? 'Short' : descriptor === 'C' ? 'Char' : 'Int',
      value,
    };
  }

  /** Where the contents of an attribute start, or -1. */
  attribute(attributes: number, name: string): number {
    let at = attributes + 2;
    for (let count = this.u2(attributes); count > 0; count--) {
      if (this.utf8(this.u2(at)) === name) return at + 6;
      at = this.afterAttribute(at);
    }
    return -1;
  }

  signature(attributes: number): string | null {
    const at = this.attribute(attributes, 'Signature');
    return at < 0 ? null : this.utf8(this.u2(at));
  }

  /** The member classes that the file declares or mentions, by binary name. */
  get innerClasses(): ReadonlyMap<string, InnerClassInfo> {
    if (this.knownInnerClasses !== null) return this.knownInnerClasses;
    const classes = new Map<string, InnerClassInfo>();
    const start = this.attribute(this.attributes, 'InnerClasses');
    for (let index = 0; start >= 0 && index < this.u2(start); index++) {
      const at = start + 2 + 8 * index;
      if (this.u2(at + 2) === 0 || this.u2(at + 4) === 0) continue;
      const name = this.className(this.u2(at));
      const outer = this.className(this.u2(at + 2));
      if (outer.length < name.length)
        classes.set(name, { outer, simpleName: this.utf8(this.u2(at + 4)), access: this.u2(at + 6) });
    }
    return (this.knownInnerClasses = classes);
  }

  private entry(index: number, tag: PoolTag): number {
    const at = this.pool[index];
    return at > 0 && this.bytes[at - 1] === (tag as number)
      ? at
      : this.damaged('it refers to a constant of the wrong sort');
  }

  private indexPool(): number {
    const { bytes, pool } = this;
    let at = 10;
    for (let index = 1; index < pool.length; index++) {
      const tag: PoolTag = bytes[at++];
      pool[index] = at;
      at += tag === PoolTag.Utf8 ? 2 + this.u2(at) : ENTRY_SIZES[tag] || this.damaged('its constant pool is malformed');
      if (tag === PoolTag.Long || tag === PoolTag.Double) index++;
    }
    return at;
  }

  /** Synthetic members are left out by default, since no source can name them. */
  private readMembers(start: number, members: MemberInfo[]): number {
    let at = start + 2;
    for (let count = this.u2(start); count > 0; count--) {
      const access = this.u2(at);
      if (this.keepsSynthetic || (access & Access.Synthetic) === 0) {
        members.push({
          access,
          name: this.utf8(this.u2(at + 2)),
          descriptorIndex: this.u2(at + 4),
          attributes: at + 6,
        });
      }
      let attributeCount = this.u2(at + 6);
      for (at += 8; attributeCount > 0; attributeCount--) at = this.afterAttribute(at);
    }
    return at;
  }

  private afterAttribute(at: number): number {
    return at + 6 + this.u2(at + 2) * 0x10000 + this.u2(at + 4);
  }
}

/** Modified UTF-8 encodes each UTF-16 unit by itself, in up to three bytes. */
function decodeModifiedUtf8(latin1: string): string {
  return latin1.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (unit) => {
    const low = (index: number): number => unit.charCodeAt(index) & 0x3f;
    return String.fromCharCode(
      unit.length === 2 ? ((low(0) & 0x1f) << 6) | low(1) : ((low(0) & 0xf) << 12) | (low(1) << 6) | low(2),
    );
  });
}
