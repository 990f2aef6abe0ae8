// `==` and `##`, which treat equal numbers of different types alike, boxed or not.
import { jvmType } from '../abi/descriptors';
import { BOOLEAN, INT, type JvmType, NULL, OBJECT, Sort, VOID } from '../abi/jvm-types';
import { isNull, withTemporary } from '../ir/builders';
import { Compare, If, type Node, NodeKind } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { Expr } from '../model/trees';
import { isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { adapt, viewAs } from './adapt';
import type { Body } from './body';
import { erase } from './expressions';
import { promoted, widened } from './primitives';
import { BOXES, callEquals, callStatic, primitiveInBox, primitiveOf, STATICS } from './runtime';

const isPlainPrimitive = (type: JvmType): boolean => type.isPrimitive && type !== VOID && type.unboxed === null;

export function eraseEquality(body: Body, left: Expr, right: Expr): Node {
  const { cx } = body;
  const [first, second] = [jvmType(cx, left.type), jvmType(cx, right.type)];
  if (first.unboxed !== null && first.unboxed.valueClass === second.unboxed?.valueClass && hasDefaultEquals(first)) {
    const { underlying } = first.unboxed;
    return areEqual(
      cx,
      viewAs(erase(body, left, first), underlying),
      viewAs(erase(body, right, first), underlying),
      underlying,
      underlying,
    );
  }
  const isUnboxed = isPlainPrimitive(first) && isPlainPrimitive(second);
  return areEqual(
    cx,
    erase(body, left, isUnboxed ? first : OBJECT),
    erase(body, right, isUnboxed ? second : OBJECT),
    first,
    second,
  );
}

function hasDefaultEquals({ unboxed }: JvmType): boolean {
  return (
    unboxed !== null &&
    unboxed.underlying.isPrimitive &&
    unboxed.valueClass.declarations.lookupTerms('equals').some((equals) => equals.is(Flag.Synthetic))
  );
}

/** `first` and `second` are the static types, of which the nodes may have supertypes. */
export function areEqual(cx: Context, left: Node, right: Node, first: JvmType, second: JvmType): Node {
  if (
    isPlainPrimitive(left.type) &&
    isPlainPrimitive(right.type) &&
    (left.type === BOOLEAN) === (right.type === BOOLEAN)
  ) {
    const type = promoted(left.type, right.type);
    return new Compare('==', widened(left, type), widened(right, type));
  }
  [left, right] = [adapt(cx, left, OBJECT), adapt(cx, right, OBJECT)];
  if (first === NULL || second === NULL) return new Compare('==', left, right);
  const areOneBox = first.is(second) && primitiveInBox(first) !== null;
  if (!areOneBox && mayBeNumber(cx, first) && mayBeNumber(cx, second))
    return callStatic(BOXES, 'equals', [OBJECT, OBJECT], BOOLEAN, left, right);
  if (left.kind === NodeKind.Const || left.kind === NodeKind.New) return callEquals(left, right);
  return withTemporary(left, (a) =>
    withTemporary(right, (b) => new If(isNull(a()), isNull(b()), callEquals(a(), b()), BOOLEAN)),
  );
}

function mayBeNumber(cx: Context, type: JvmType): boolean {
  if (type.unboxed !== null) return false;
  if (type.isPrimitive || type === OBJECT) return true;
  const cls = type.symbol;
  if (cls === null) return false;
  const boxes = [cx.defs.requiredClass('java.lang.Number'), cx.defs.requiredClass('java.lang.Character')];
  return boxes.some((box) => isSubClass(cx, cls, box) || isSubClass(cx, box, cls));
}

export function eraseHash(body: Body, operand: Expr): Node {
  const type = jvmType(body.cx, operand.type);
  if (!isPlainPrimitive(type) || type === BOOLEAN)
    return callStatic(STATICS, 'anyHash', [OBJECT], INT, erase(body, operand, OBJECT));
  const value = erase(body, operand, type);
  return type.sort === Sort.Int
    ? viewAs(value, INT)
    : callStatic(STATICS, `${primitiveOf(type).name.toLowerCase()}Hash`, [type], INT, value);
}
