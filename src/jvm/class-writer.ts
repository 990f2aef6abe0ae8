// An IR class as the bytes of a class file.
import type { JavaClassFile } from 'java-class-tools';
import { Access } from '../abi/jvm-types';
import { nestingOf } from '../abi/nesting';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { IrClass, IrField, IrMethod, Origin } from '../ir/classes';
import type { Context } from '../types/context';
import { type Attribute, classAttributes, fieldAttributes, methodAttributes } from './attributes';
import { codeAttribute } from './code';
import { ConstantPool, MAX_U2 } from './constant-pool';
import { slotsOf } from './instructions';
import { codeTooLarge, textTooLong, tooManyConstants, tooManyParameters } from './messages';
import { serialize } from './serializer';

const MAX_PARAMETER_SLOTS = 255;
/** Java 17 writes version 61. */
const VERSION_OFFSET = 44;

/** Null where the class exceeds a limit of the JVM, which is then reported. */
export function writeClass(cx: Context, cls: IrClass): Uint8Array | null {
  const builder = new ClassFileBuilder(cx);
  const file = builder.build(cls);
  builder.problems.forEach((problem) => cx.report(problem));
  return builder.problems.length > 0 ? null : serialize(file);
}

class ClassFileBuilder {
  readonly problems: Diagnostic[] = [];
  private readonly pool = new ConstantPool();

  constructor(private readonly cx: Context) {}

  build(cls: IrClass): JavaClassFile {
    const { cx, pool } = this;
    const thisClass = pool.class(cls.type);
    const superclass = pool.class(cls.superclass);
    const interfaces = cls.interfaces.map((type) => pool.class(type));
    this.checkTexts(cls.origin);
    const fields = cls.fields.map((field) => this.member(field, field.type.descriptor, fieldAttributes(pool, field)));
    const methods = cls.methods.map((method) => this.method(method));
    const attributes = classAttributes(pool, cls, (type) => nestingOf(cx, type));
    this.checkTexts(cls.origin);
    if (pool.entries.length > MAX_U2) this.problems.push(tooManyConstants(cls.origin, pool.entries.length));
    return {
      minor_version: 0,
      major_version: cx.settings.javaOutputVersion + VERSION_OFFSET,
      constant_pool_count: pool.entries.length,
      constant_pool: pool.entries,
      access_flags: cls.access,
      this_class: thisClass,
      super_class: superclass,
      interfaces_count: interfaces.length,
      interfaces,
      fields_count: fields.length,
      fields,
      methods_count: methods.length,
      methods,
      attributes_count: attributes.length,
      attributes,
    };
  }

  private method(method: IrMethod): JavaClassFile['methods'][number] {
    const { signature, origin } = method;
    this.cx.workingOn = origin.symbol.span;
    const slots = slotsOf(signature.params) + (method.access & Access.Static ? 0 : 1);
    if (slots > MAX_PARAMETER_SLOTS) this.problems.push(tooManyParameters(origin, slots));
    const attributes = methodAttributes(this.pool, method);
    if (method.code !== null) {
      const code = codeAttribute(this.pool, method, method.code);
      if (code.code_length > MAX_U2) this.problems.push(codeTooLarge(origin, code.code_length));
      attributes.unshift(code);
    }
    return this.member(method, signature.descriptor, attributes);
  }

  private member(
    { access, name, origin }: IrField | IrMethod,
    descriptor: string,
    attributes: Attribute[],
  ): JavaClassFile['methods'][number] {
    const member = {
      access_flags: access,
      name_index: this.pool.utf8(name),
      descriptor_index: this.pool.utf8(descriptor),
      attributes_count: attributes.length,
      attributes,
    };
    this.checkTexts(origin);
    return member;
  }

  private checkTexts(origin: Origin): void {
    const { overlong } = this.pool;
    if (overlong !== null) this.problems.push(textTooLong(origin, overlong.text, overlong.size));
    this.pool.overlong = null;
  }
}
