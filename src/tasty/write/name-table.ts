import type { TastySignature } from '../../types/signature';
import { NameTag } from '../format';
import { ByteBuffer, intWidth, natWidth } from './byte-buffer';

/** The index of a name in its file's table. */
export type NameRef = number;

/** A file's names. To scalac, two names with one spelling differ unless they are built from the same parts. */
export class NameTable {
  readonly buffer = new ByteBuffer();
  private count = 0;
  private readonly simpleNames = new Map<string, NameRef>();
  private readonly fullNames = new Map<string, NameRef>();
  private readonly composedNames = new Map<string | number, NameRef>();

  simple(text: string): NameRef {
    let ref = this.simpleNames.get(text);
    if (ref === undefined) {
      this.buffer.byte(NameTag.UTF8);
      this.buffer.text(text);
      this.simpleNames.set(text, (ref = this.count++));
    }
    return ref;
  }

  /** A name made of other names and numbers. Only a signature has `ints`. */
  composed(tag: NameTag, nats: readonly number[], ints: readonly number[] = []): NameRef {
    // Most have one or two small parts, which fit in a number.
    const first = nats[0];
    const second = nats.length > 1 ? nats[1] : 0;
    const isSmall = ints.length === 0 && nats.length < 3 && first < 4096 && second < 4096;
    const key = isSmall ? (tag << 24) | (first << 12) | second : `${tag} ${nats.join()} ${ints.join()}`;
    let ref = this.composedNames.get(key);
    if (ref === undefined) {
      const { buffer } = this;
      let size = 0;
      for (let index = 0; index < nats.length; index++) size += natWidth(nats[index]);
      for (let index = 0; index < ints.length; index++) size += intWidth(ints[index]);
      buffer.byte(tag);
      buffer.nat(size);
      for (let index = 0; index < nats.length; index++) buffer.nat(nats[index]);
      for (let index = 0; index < ints.length; index++) buffer.int(ints[index]);
      this.composedNames.set(key, (ref = this.count++));
    }
    return ref;
  }

  /** A path such as `a.b.Outer$.Inner`, where a last `$` marks the class of an object. */
  full(path: string): NameRef {
    let ref = this.fullNames.get(path);
    if (ref === undefined) this.fullNames.set(path, (ref = this.composePath(path)));
    return ref;
  }

  signed(name: NameRef, target: NameRef | null, { params, result }: TastySignature): NameRef {
    const paramRefs = params.map((param) => (typeof param === 'number' ? -param : this.full(param)));
    if (target === null) return this.composed(NameTag.SIGNED, [name, this.full(result)], paramRefs);
    return this.composed(NameTag.TARGETSIGNED, [name, target, this.full(result)], paramRefs);
  }

  private composePath(path: string): NameRef {
    const dot = path.lastIndexOf('.');
    const isObjectClass = path.endsWith('$') && path.length > dot + 2;
    const last = this.simple(path.slice(dot + 1, isObjectClass ? -1 : undefined));
    const name = dot < 0 ? last : this.composed(NameTag.QUALIFIED, [this.full(path.slice(0, dot)), last]);
    return isObjectClass ? this.composed(NameTag.OBJECTCLASS, [name]) : name;
  }
}
