// The JVM's types, and references to its fields and methods.
import { DiagnosticError } from '../diagnostics/diagnostic';
import type { ClassSymbol } from '../model/symbols';
import { tooManyDimensions } from './messages';

const MAX_DIMENSIONS = 255;

/** The first five are in the order of the JVM's typed instructions (`iload`, `lload`, `fload`, `dload`, `aload`). */
export enum Sort {
  Int,
  Long,
  Float,
  Double,
  Reference,
  Void,
}

/** Two types are the same to the JVM when their descriptors are. */
export class JvmType {
  readonly isPrimitive: boolean;
  /** The slots that a value takes. */
  readonly size: number;
  private arrayType: JvmType | null = null;

  constructor(
    readonly sort: Sort,
    readonly descriptor: string,
    /** As the constant pool spells a class (`java/lang/String`, `[I`), or as Java spells a primitive. */
    readonly name: string,
    readonly element: JvmType | null,
    /** The class, unless the back end knows it by name alone. */
    readonly symbol: ClassSymbol | null,
    /** For an unboxed instance of a value class: that class, and the type that stands for it. */
    readonly unboxed: { readonly valueClass: ClassSymbol; readonly underlying: JvmType } | null,
  ) {
    this.isPrimitive = sort !== Sort.Reference;
    this.size = sort === Sort.Void ? 0 : sort === Sort.Long || sort === Sort.Double ? 2 : 1;
  }

  /** Whether null is its only value. */
  get isNull(): boolean {
    return (this.unboxed?.underlying ?? this) === NULL;
  }

  get array(): JvmType {
    if (this.arrayType !== null) return this.arrayType;
    const descriptor = `[${this.descriptor}`;
    if (descriptor.lastIndexOf('[') >= MAX_DIMENSIONS) throw new DiagnosticError(tooManyDimensions(MAX_DIMENSIONS));
    return (this.arrayType = new JvmType(Sort.Reference, descriptor, descriptor, this, null, null));
  }

  is(other: JvmType): boolean {
    return this === other || this.descriptor === other.descriptor;
  }

  /** As Java spells it. */
  toString(): string {
    return this.element === null ? this.name.replaceAll('/', '.') : `${this.element.toString()}[]`;
  }
}

export function classType(name: string, symbol: ClassSymbol | null = null): JvmType {
  return new JvmType(Sort.Reference, `L${name};`, name, null, symbol, null);
}

export function unboxedType(valueClass: ClassSymbol, underlying: JvmType): JvmType {
  const { sort, descriptor, name, element, symbol } = underlying;
  return new JvmType(sort, descriptor, name, element, symbol, { valueClass, underlying });
}

const primitive = (sort: Sort, descriptor: string, name: string): JvmType =>
  new JvmType(sort, descriptor, name, null, null, null);

export const VOID = primitive(Sort.Void, 'V', 'void');
export const BOOLEAN = primitive(Sort.Int, 'Z', 'boolean');
export const BYTE = primitive(Sort.Int, 'B', 'byte');
export const SHORT = primitive(Sort.Int, 'S', 'short');
export const CHAR = primitive(Sort.Int, 'C', 'char');
export const INT = primitive(Sort.Int, 'I', 'int');
export const LONG = primitive(Sort.Long, 'J', 'long');
export const FLOAT = primitive(Sort.Float, 'F', 'float');
export const DOUBLE = primitive(Sort.Double, 'D', 'double');

export const OBJECT = classType('java/lang/Object');
export const STRING = classType('java/lang/String');
export const CLASS = classType('java/lang/Class');
export const THROWABLE = classType('java/lang/Throwable');
export const BOXED_UNIT = classType('scala/runtime/BoxedUnit');
/** The type of what never yields a value. */
export const NOTHING = classType('scala/runtime/Nothing$');
export const NULL = classType('scala/runtime/Null$');

/** The class of java.lang that boxes a primitive, or Void. */
export function boxOf({ name }: JvmType): JvmType {
  const simpleName = name === 'int' ? 'Integer' : name === 'char' ? 'Character' : name[0].toUpperCase() + name.slice(1);
  return classType(`java/lang/${simpleName}`);
}

export class MethodSignature {
  private text: string | null = null;

  constructor(
    readonly params: readonly JvmType[],
    readonly result: JvmType,
  ) {}

  get descriptor(): string {
    if (this.text !== null) return this.text;
    let params = '';
    for (const param of this.params) params += param.descriptor;
    return (this.text = `(${params})${this.result.descriptor}`);
  }

  withLeading(param: JvmType): MethodSignature {
    return new MethodSignature([param, ...this.params], this.result);
  }
}

export class FieldRef {
  constructor(
    readonly owner: JvmType,
    readonly name: string,
    readonly type: JvmType,
  ) {}
}

export enum Dispatch {
  Virtual,
  Special,
  Static,
}

export class MethodRef {
  constructor(
    readonly dispatch: Dispatch,
    readonly owner: JvmType,
    readonly inInterface: boolean,
    readonly name: string,
    readonly signature: MethodSignature,
  ) {}
}

export function staticMethod(owner: JvmType, name: string, params: readonly JvmType[], result: JvmType): MethodRef {
  return new MethodRef(Dispatch.Static, owner, false, name, new MethodSignature(params, result));
}

export function virtualMethod(owner: JvmType, name: string, params: readonly JvmType[], result: JvmType): MethodRef {
  return new MethodRef(Dispatch.Virtual, owner, false, name, new MethodSignature(params, result));
}

export function constructorOf(owner: JvmType, params: readonly JvmType[]): MethodRef {
  return new MethodRef(Dispatch.Special, owner, false, '<init>', new MethodSignature(params, VOID));
}

/** The access flags of classes, fields, methods and parameters. Some bits mean one thing for each. */
export const Access = {
  Public: 0x1,
  Private: 0x2,
  Protected: 0x4,
  Static: 0x8,
  Final: 0x10,
  Super: 0x20,
  Synchronized: 0x20,
  Volatile: 0x40,
  Bridge: 0x40,
  Transient: 0x80,
  Varargs: 0x80,
  Native: 0x100,
  Interface: 0x200,
  Abstract: 0x400,
  Synthetic: 0x1000,
  Annotation: 0x2000,
  Enum: 0x4000,
} as const;

// prettier-ignore
const FLAG_WORDS = {
  class: ['public', 'private', 'protected', 'static', 'final', '', '', '', '', 'interface', 'abstract', '', 'synthetic', 'annotation', 'enum'],
  field: ['public', 'private', 'protected', 'static', 'final', '', 'volatile', 'transient', '', '', '', '', 'synthetic', '', 'enum'],
  method: ['public', 'private', 'protected', 'static', 'final', 'synchronized', 'bridge', 'varargs', 'native', '', 'abstract', 'strict', 'synthetic'],
};

export function accessWords(access: number, of: keyof typeof FLAG_WORDS): string[] {
  return FLAG_WORDS[of].filter((word, bit) => word !== '' && (access & (1 << bit)) !== 0);
}
