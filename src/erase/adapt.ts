// From one JVM representation of a value to another: boxing, unboxing and casts.
import { isInterface, underlyingField } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import {
  BOOLEAN,
  BOXED_UNIT,
  constructorOf,
  FieldRef,
  type JvmType,
  NOTHING,
  NULL,
  OBJECT,
  VOID,
} from '../abi/jvm-types';
import { memberName } from '../abi/names';
import { after, discard, isNull, withTemporary, zeroOf } from '../ir/builders';
import { Block, Cast, Const, Convert, GetField, If, New, type Node, NodeKind } from '../ir/nodes';
import type { ClassSymbol } from '../model/symbols';
import { isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { BOXES, callStatic, callVirtual, primitiveOf } from './runtime';

export const boxedUnit = (): Node => new GetField(null, new FieldRef(BOXED_UNIT, 'UNIT', BOXED_UNIT));

export function adapt(cx: Context, node: Node, to: JvmType): Node {
  const from = node.type;
  if (from === to || from === NOTHING) return node;
  if (to === VOID) return discard(node);
  if (from === VOID) return adapt(cx, after(node, boxedUnit()), to);
  if (to === BOXED_UNIT && !from.is(to)) return after(node, boxedUnit());
  if (from.unboxed !== null) {
    const { valueClass, underlying } = from.unboxed;
    if (to.unboxed?.valueClass === valueClass)
      return viewAs(adapt(cx, viewAs(node, underlying), to.unboxed.underlying), to);
    return adapt(cx, boxValueClass(cx, viewAs(node, underlying), valueClass), to);
  }
  if (to.unboxed !== null)
    return viewAs(unboxValueClass(cx, box(node), to.unboxed.valueClass, to.unboxed.underlying), to);
  if (to.isPrimitive)
    return from.isPrimitive && from !== BOOLEAN && to !== BOOLEAN ? convert(node, to) : unbox(box(node), to);
  const reference = box(node);
  return conforms(cx, reference.type, to) ? reference : new Cast(reference, to);
}

/** A reference with exactly this type, even if it is the constant null. */
export function castTo(cx: Context, node: Node, type: JvmType): Node {
  return viewAs(adapt(cx, node, type), type);
}

/** The same value under another type with its representation. */
export function viewAs(node: Node, type: JvmType): Node {
  if (node.type === type || node.type === NOTHING) return node;
  const view = new Block([], node);
  view.type = type;
  return view;
}

/** Whether the JVM takes a `from` for a `to`. To it, a trait extends no class. */
export function conforms(cx: Context, from: JvmType, to: JvmType): boolean {
  if (from.is(to)) return true;
  if (from.isPrimitive || to.isPrimitive) return false;
  if (to.is(OBJECT) || from === NULL) return to !== NOTHING;
  if (from.element !== null)
    return to.element !== null && from.element !== NULL && conforms(cx, from.element, to.element);
  const subclass = classOf(cx, from);
  const superclass = subclass && classOf(cx, to);
  return (
    subclass !== null &&
    superclass !== null &&
    (isInterface(superclass) || !isInterface(subclass)) &&
    isSubClass(cx, subclass, superclass)
  );
}

/** The back end knows some classes of java.lang by name alone. */
function classOf(cx: Context, type: JvmType): ClassSymbol | null {
  return type.symbol ?? (type.name.startsWith('java/lang/') ? cx.defs.optionalClass(type.toString()) : null);
}

export function convert(node: Node, to: JvmType): Node {
  if (node.type === to || node.type === NOTHING) return node;
  if (node.kind === NodeKind.Const && typeof node.value === 'number' && node.type.descriptor === 'I') {
    if (to.descriptor === 'J') return new Const(BigInt(node.value), to);
    if (to.descriptor === 'D') return new Const(node.value, to);
  }
  return new Convert(node, to);
}

function box(node: Node): Node {
  if (!node.type.isPrimitive) return node;
  const { box } = primitiveOf(node.type);
  return callStatic(BOXES, `boxTo${box.name.slice('java/lang/'.length)}`, [node.type], box, node);
}

function unbox(node: Node, to: JvmType): Node {
  if (node.type === NULL) return after(node, zeroOf(to));
  return callStatic(BOXES, `unboxTo${primitiveOf(to).name}`, [OBJECT], to, node);
}

function boxValueClass(cx: Context, value: Node, valueClass: ClassSymbol): Node {
  const field = jvmSignature(cx, underlyingField(valueClass)).result;
  return new New(constructorOf(jvmClass(cx, valueClass), [field]), [adapt(cx, value, field)]);
}

/** Null stands for the zero of what the class wraps, as it does for a primitive. */
function unboxValueClass(cx: Context, boxed: Node, valueClass: ClassSymbol, underlying: JvmType): Node {
  const type = jvmClass(cx, valueClass);
  const field = underlyingField(valueClass);
  const read = (instance: Node): Node =>
    adapt(
      cx,
      callVirtual(type, memberName(cx, field), [], jvmSignature(cx, field).result, adapt(cx, instance, type)),
      underlying,
    );
  if (boxed.type === NULL) return after(boxed, zeroOf(underlying));
  if (boxed.type.is(type)) return read(boxed);
  return withTemporary(boxed, (value) => new If(isNull(value()), zeroOf(underlying), read(value()), underlying));
}
