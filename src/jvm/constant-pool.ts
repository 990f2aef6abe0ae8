// One class's constant pool and bootstrap methods, in the form that java-class-tools writes.
import { Dispatch, type FieldRef, JvmType, MethodRef, type MethodSignature, Sort } from '../abi/jvm-types';
import type { BootstrapArgument, Const } from '../ir/nodes';
import { MAX_BYTES_PER_UNIT, modifiedUtf8 } from './modified-utf8';

// prettier-ignore
enum Tag {
  Utf8 = 1, Integer = 3, Float, Long, Double, Class, String, Field, Method, InterfaceMethod, NameAndType,
  MethodHandle = 15, MethodType, InvokeDynamic = 18,
}

// prettier-ignore
enum Handle { Virtual = 5, Static, Special, Interface = 9 }

export const MAX_U2 = 0xffff;

type NumericEntry = { readonly tag: number } & Readonly<Record<string, number>>;

export interface BootstrapMethod {
  readonly bootstrap_method_ref: number;
  readonly num_bootstrap_arguments: number;
  readonly bootstrap_arguments: readonly number[];
}

export class Utf8Entry {
  readonly tag: number = Tag.Utf8;
  private codes: number[] | null = null;

  constructor(readonly text: string) {}

  /** java-class-tools reads these for the name of an attribute alone, which is ASCII. */
  get bytes(): number[] {
    return (this.codes ??= this.text.split('').map((unit) => unit.charCodeAt(0)));
  }
}

export class ConstantPool {
  /** Index 0, and the index after a Long or a Double, hold nothing. */
  readonly entries: (NumericEntry | Utf8Entry | undefined)[] = [undefined];
  readonly bootstrapMethods: BootstrapMethod[] = [];
  /** The classes that the pool names, in its order. */
  readonly classes: JvmType[] = [];
  /** The last text that was too long for a class file. Who reports it clears it. */
  overlong: { readonly text: string; readonly size: number } | null = null;
  private readonly texts = new Map<string, number>();
  /** Entries made of one or two indexes, by their tag and those. */
  private readonly links = new Map<number, number>();
  private readonly numbers = new Map<string, number>();
  private readonly bootstraps = new Map<string, number>();
  private readonly members = new Map<FieldRef | MethodRef, number>();

  utf8(text: string): number {
    let index = this.texts.get(text);
    if (index === undefined) {
      const size = MAX_BYTES_PER_UNIT * text.length > MAX_U2 ? modifiedUtf8(text).length : 0;
      if (size > MAX_U2) this.overlong = { text, size };
      this.texts.set(text, (index = this.entries.push(new Utf8Entry(text)) - 1));
    }
    return index;
  }

  class(type: JvmType): number {
    const name = this.utf8(type.name);
    const known = this.links.get(keyOf(Tag.Class, name, 0));
    if (known !== undefined) return known;
    this.classes.push(type);
    return this.link(name, 0, { tag: Tag.Class, name_index: name });
  }

  string(text: string): number {
    const index = this.utf8(text);
    return this.link(index, 0, { tag: Tag.String, string_index: index });
  }

  nameAndType(name: string, descriptor: string): number {
    const nameIndex = this.utf8(name);
    const typeIndex = this.utf8(descriptor);
    return this.link(nameIndex, typeIndex, {
      tag: Tag.NameAndType,
      name_index: nameIndex,
      descriptor_index: typeIndex,
    });
  }

  field(field: FieldRef): number {
    return this.members.get(field) ?? this.member(Tag.Field, field, field.type.descriptor);
  }

  method(method: MethodRef): number {
    const tag = method.inInterface ? Tag.InterfaceMethod : Tag.Method;
    return this.members.get(method) ?? this.member(tag, method, method.signature.descriptor);
  }

  /** Any constant but null and the Class of a primitive. */
  constant({ value, type }: Pick<Const, 'value' | 'type'>): number {
    if (typeof value === 'string') return this.string(value);
    if (value instanceof JvmType) return this.class(value);
    if (type.sort === Sort.Int) return this.integer(Number(value));
    const bits = new DataView(new ArrayBuffer(8));
    if (typeof value === 'bigint') bits.setBigInt64(0, value);
    else if (Number.isNaN(value)) bits.setUint32(0, type.sort === Sort.Float ? 0x7fc00000 : 0x7ff80000);
    else if (type.sort === Sort.Float) bits.setFloat32(0, Number(value));
    else bits.setFloat64(0, Number(value));
    const tag = type.sort === Sort.Float ? Tag.Float : type.sort === Sort.Long ? Tag.Long : Tag.Double;
    return this.number(tag, bits.getUint32(0), bits.getUint32(4));
  }

  callSite(
    bootstrap: MethodRef,
    constants: readonly BootstrapArgument[],
    name: string,
    signature: MethodSignature,
  ): number {
    const method = this.bootstrap(
      this.handle(bootstrap),
      constants.map((constant) => this.bootstrapArgument(constant)),
    );
    const site = this.nameAndType(name, signature.descriptor);
    return this.link(method, site, {
      tag: Tag.InvokeDynamic,
      bootstrap_method_attr_index: method,
      name_and_type_index: site,
    });
  }

  private integer(value: number): number {
    return this.number(Tag.Integer, value >>> 0, 0);
  }

  private number(tag: Tag, high: number, low: number): number {
    const key = `${tag} ${high} ${low}`;
    let index = this.numbers.get(key);
    if (index === undefined) {
      this.numbers.set(key, (index = this.entries.length));
      if (tag === Tag.Integer || tag === Tag.Float) this.entries.push({ tag, bytes: high });
      else this.entries.push({ tag, high_bytes: high, low_bytes: low }, undefined);
    }
    return index;
  }

  private member(tag: Tag, member: FieldRef | MethodRef, descriptor: string): number {
    const owner = this.class(member.owner);
    const nameAndType = this.nameAndType(member.name, descriptor);
    const index = this.link(owner, nameAndType, { tag, class_index: owner, name_and_type_index: nameAndType });
    this.members.set(member, index);
    return index;
  }

  private handle(method: MethodRef): number {
    const virtual = method.inInterface ? Handle.Interface : Handle.Virtual;
    const exact = method.dispatch === Dispatch.Static ? Handle.Static : Handle.Special;
    const kind = method.dispatch === Dispatch.Virtual ? virtual : exact;
    const target = this.method(method);
    return this.link(target, kind, { tag: Tag.MethodHandle, reference_kind: kind, reference_index: target });
  }

  private bootstrapArgument(constant: BootstrapArgument): number {
    if (typeof constant === 'number') return this.integer(constant);
    if (typeof constant === 'string') return this.string(constant);
    if (constant instanceof JvmType) return this.class(constant);
    if (constant instanceof MethodRef) return this.handle(constant);
    const descriptor = this.utf8(constant.descriptor);
    return this.link(descriptor, 0, { tag: Tag.MethodType, descriptor_index: descriptor });
  }

  private bootstrap(handle: number, args: readonly number[]): number {
    const key = `${handle} ${args.join()}`;
    let index = this.bootstraps.get(key);
    if (index === undefined) {
      this.bootstraps.set(key, (index = this.bootstrapMethods.length));
      this.bootstrapMethods.push({
        bootstrap_method_ref: handle,
        num_bootstrap_arguments: args.length,
        bootstrap_arguments: args,
      });
    }
    return index;
  }

  private link(first: number, second: number, entry: NumericEntry): number {
    const key = keyOf(entry.tag, first, second);
    let index = this.links.get(key);
    if (index === undefined) this.links.set(key, (index = this.entries.push(entry) - 1));
    return index;
  }
}

/** A small integer for all but the largest pools. */
function keyOf(tag: number, first: number, second: number): number {
  const high = (first >> 12) * 0x1000 + (second >> 12);
  return high * 0x2000_0000 + (((first & 0xfff) << 17) | ((second & 0xfff) << 5) | tag);
}
