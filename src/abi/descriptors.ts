// From Scala's types to the JVM's.
import { Flag, Mark } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import type { Context } from '../types/context';
import { contextResultCount, erasedSignature, type ErasedType, eraseSignature, eraseType } from '../types/erasure';
import { isSameErasure } from '../types/erasure/erased-type';
import {
  BOOLEAN,
  BOXED_UNIT,
  BYTE,
  CHAR,
  classType,
  DOUBLE,
  FLOAT,
  INT,
  type JvmType,
  LONG,
  MethodSignature,
  NOTHING,
  NULL,
  OBJECT,
  SHORT,
  STRING,
  unboxedType,
  VOID,
} from './jvm-types';
import { binaryName } from './names';

/** Valid until local classes get their final names: see `forgetDescriptors`. */
class Descriptors {
  readonly classes = new Map<ClassSymbol, JvmType>();
  readonly signatures = new Map<TermSymbol, MethodSignature>();

  constructor(private readonly cx: Context) {
    this.reset();
  }

  reset(): void {
    const { defs } = this.cx;
    this.signatures.clear();
    this.classes.clear();
    for (const top of [defs.anyClass, defs.anyValClass, defs.matchableClass, defs.singletonClass, defs.objectClass])
      this.classes.set(top, OBJECT);
    this.classes
      .set(defs.unitClass, VOID)
      .set(defs.nothingClass, NOTHING)
      .set(defs.nullClass, NULL)
      .set(defs.stringClass, STRING);
    this.classes
      .set(defs.booleanClass, BOOLEAN)
      .set(defs.byteClass, BYTE)
      .set(defs.shortClass, SHORT)
      .set(defs.charClass, CHAR);
    this.classes
      .set(defs.intClass, INT)
      .set(defs.longClass, LONG)
      .set(defs.floatClass, FLOAT)
      .set(defs.doubleClass, DOUBLE);
  }
}

export function forgetDescriptors(cx: Context): void {
  cx.service(Descriptors).reset();
}

/** Unit is VOID here. The statics of a Java class, which Scala sees in its companion, belong to the class. */
export function jvmClass(cx: Context, cls: ClassSymbol): JvmType {
  const { classes } = cx.service(Descriptors);
  let type = classes.get(cls);
  if (type === undefined) {
    if (cls.has(Mark.Builtin) && cls.name.includes('Function')) return jvmType(cx, cls.ref);
    const javaClass = cls.name.endsWith('$') && cls.isAll(Flag.Java | Flag.Module) ? cls.companion : null;
    classes.set(cls, (type = javaClass === null ? classType(binaryName(cx, cls), cls) : jvmClass(cx, javaClass)));
  }
  return type;
}

/** As the type of a parameter, a field or an element, where Unit is BoxedUnit. */
export function storable(type: JvmType): JvmType {
  return type === VOID ? BOXED_UNIT : type;
}

function fromErased(cx: Context, erased: ErasedType): JvmType {
  if (erased.kind === 'class') return jvmClass(cx, erased.symbol);
  if (erased.kind === 'array') return storable(fromErased(cx, erased.element)).array;
  return unboxedType(erased.symbol, storable(fromErased(cx, erased.underlying)));
}

/** The type of an expression, where Unit is VOID. */
export function jvmType(cx: Context, type: Type): JvmType {
  return fromErased(cx, eraseType(cx, type));
}

/** The class whose instances box the values of a value class; any other type itself. */
export function withoutUnboxing(cx: Context, type: JvmType): JvmType {
  return type.unboxed === null ? type : jvmClass(cx, type.unboxed.valueClass);
}

/** Of a method or a getter. A constructor's lacks the parameters that erasure adds. */
export function jvmSignature(cx: Context, member: TermSymbol): MethodSignature {
  const { signatures } = cx.service(Descriptors);
  let signature = signatures.get(member);
  if (signature === undefined) {
    const erased = erasedSignature(cx, member);
    const params = erased.params.map((param) => storable(fromErased(cx, param)));
    const result = member.isConstructor ? VOID : fromErased(cx, erased.result);
    signatures.set(
      member,
      (signature = new MethodSignature(params, member.is(Flag.Method) ? result : storable(result))),
    );
  }
  return signature;
}

/** Whether a member keeps its descriptor when its type is `info`, as a subclass sees it. */
export function erasesAlike(cx: Context, member: TermSymbol, info: Type): boolean {
  const seen = eraseSignature(cx, info, member, contextResultCount(cx, member));
  const own = erasedSignature(cx, member);
  return (
    isSameErasure(seen.result, own.result) &&
    seen.params.every((param, index) => isSameErasure(param, own.params[index]))
  );
}
