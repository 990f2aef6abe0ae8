// The parts of scala-library and the JDK that erased code calls.
import {
  BOOLEAN,
  boxOf,
  BYTE,
  CHAR,
  classType,
  Dispatch,
  DOUBLE,
  FieldRef,
  FLOAT,
  INT,
  type JvmType,
  LONG,
  MethodRef,
  MethodSignature,
  OBJECT,
  SHORT,
  staticMethod,
  virtualMethod,
  VOID,
} from '../abi/jvm-types';
import { MODULE_INSTANCE, traitImplementationName } from '../abi/names';
import { GetField, Invoke, type Node } from '../ir/nodes';

export const BOXES = classType('scala/runtime/BoxesRunTime');
export const STATICS = classType('scala/runtime/Statics');
export const SCALA_RUNTIME = classType('scala/runtime/ScalaRunTime$');
export const LOOKUP = classType('java/lang/invoke/MethodHandles$Lookup');
export const METHOD_TYPE = classType('java/lang/invoke/MethodType');
export const CALL_SITE = classType('java/lang/invoke/CallSite');
export const FUNCTION_XXL = classType('scala/runtime/FunctionXXL');

export interface Primitive {
  /** As Scala spells it, which the names of the library's classes and methods follow. */
  readonly name: string;
  readonly box: JvmType;
}

const VALUE_TYPES = [BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE];
const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [...VALUE_TYPES, VOID].map((type) => [
    type.descriptor,
    { name: type === VOID ? 'Unit' : type.name[0].toUpperCase() + type.name.slice(1), box: boxOf(type) },
  ]),
);

export function primitiveOf(type: JvmType): Primitive {
  const primitive = PRIMITIVES.get(type.descriptor);
  if (primitive === undefined) throw new Error(`${type} is not primitive`);
  return primitive;
}

/** Int for java.lang.Integer, and so on. */
export function primitiveInBox(box: JvmType): JvmType | null {
  return VALUE_TYPES.find((type) => box.unboxed === null && primitiveOf(type).box.is(box)) ?? null;
}

export function moduleInstance(type: JvmType): Node {
  return new GetField(null, new FieldRef(type, MODULE_INSTANCE, type));
}

type Call = (owner: JvmType, name: string, params: readonly JvmType[], result: JvmType, ...args: Node[]) => Node;

export const callStatic: Call = (owner, name, params, result, ...args) =>
  new Invoke(staticMethod(owner, name, params, result), args);

export const callVirtual: Call = (owner, name, params, result, ...args) =>
  new Invoke(virtualMethod(owner, name, params, result), args);

export const callModule: Call = (module, name, params, result, ...args) =>
  callVirtual(module, name, params, result, moduleInstance(module), ...args);

export function interfaceMethod(owner: JvmType, name: string, params: readonly JvmType[], result: JvmType): MethodRef {
  return new MethodRef(Dispatch.Virtual, owner, true, name, new MethodSignature(params, result));
}

/** The static twin of a trait's method, which takes the instance first. */
export function traitImplementation(trait: JvmType, name: string, signature: MethodSignature): MethodRef {
  return new MethodRef(Dispatch.Static, trait, true, traitImplementationName(name), signature.withLeading(trait));
}

export const callEquals = (left: Node, right: Node): Node =>
  callVirtual(OBJECT, 'equals', [OBJECT], BOOLEAN, left, right);
