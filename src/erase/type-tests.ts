// `isInstanceOf` and `asInstanceOf`.
import { hasOuter } from '../abi/classes';
import { jvmClass, jvmType, storable, withoutUnboxing } from '../abi/descriptors';
import {
  BOOLEAN,
  classType,
  constructorOf,
  INT,
  type JvmType,
  NOTHING,
  NULL,
  OBJECT,
  STRING,
  VOID,
} from '../abi/jvm-types';
import { after, and, booleanValue, intValue, isNull, or, stringValue, withTemporary } from '../ir/builders';
import { Compare, InstanceOf, New, type Node, Not, Throw } from '../ir/nodes';
import type { Expr } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import { derivesFrom } from '../types/base-types';
import type { Context } from '../types/context';
import { classSymbolOf, dealias } from '../types/shapes';
import { arrayElement } from '../types/standard';
import { isFrozenSubType } from '../types/subtyping';
import { adapt, castTo, viewAs } from './adapt';
import type { Body } from './body';
import { areEqual } from './equality';
import { constantNode, erase } from './expressions';
import { singletonPath, testedOuter } from './paths';
import { callModule, primitiveInBox, primitiveOf, SCALA_RUNTIME } from './runtime';

export function eraseCast(body: Body, operand: Expr, target: Type, expected: JvmType | null): Node {
  const { cx } = body;
  const type = jvmType(cx, target);
  if (type === NOTHING) {
    const failure = new New(constructorOf(classType('java/lang/ClassCastException'), [STRING]), [
      stringValue('Cannot cast to scala.Nothing'),
    ]);
    return after(erase(body, operand, VOID), new Throw(failure));
  }
  const own = jvmType(cx, operand.type);
  // A box of a value class stays one unless its content is wanted, so null stays null.
  if (type.unboxed !== null && own.unboxed === null && !expected?.unboxed)
    return castTo(cx, erase(body, operand, null), withoutUnboxing(cx, type));
  if (!type.isPrimitive || type === VOID) return adapt(cx, erase(body, operand, null), type);
  // Between primitives a cast converts, so a boxed operand is first unboxed as what it is.
  const value = viewAs(erase(body, operand, own), own);
  return adapt(cx, adapt(cx, value, (type.unboxed === null ? primitiveInBox(own) : null) ?? own), type);
}

export function eraseTypeTest(body: Body, operand: Expr, tested: Type): Node {
  const own = jvmType(body.cx, operand.type);
  if ((own.isPrimitive || own.unboxed !== null) && isFrozenSubType(body.cx, operand.type, tested))
    return after(erase(body, operand, null), booleanValue(true));
  const value = erase(body, operand, OBJECT);
  return value.type === NOTHING ? value : test(body, value, tested, operand.span);
}

function test(body: Body, value: Node, tested: Type, span: Span): Node {
  const { cx } = body;
  const type = dealias(cx, tested);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or) {
    const combine = type.kind === TypeKind.And ? and : or;
    return withTemporary(value, (read) =>
      combine(test(body, read(), type.left, span), test(body, read(), type.right, span)),
    );
  }
  if (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) return test(body, value, type.parent, span);
  if (type.kind === TypeKind.Constant) {
    const constant = constantNode(cx, type.constant);
    return areEqual(cx, constant, value, constant.type, OBJECT);
  }
  const path = singletonPath(cx, type, span);
  if (path !== null) {
    const own = jvmType(cx, type);
    const other = erase(body, path, OBJECT);
    return own.isPrimitive || own.unboxed !== null || !derivesFrom(cx, type, cx.defs.objectClass)
      ? areEqual(cx, other, value, own, OBJECT)
      : new Compare('==', value, other);
  }
  return testClass(cx, value, type);
}

/** The classes of tuples that no one JVM class stands for. */
const TUPLE_TESTS: ReadonlyMap<string, string> = new Map([
  ['Tuple', 'isInstanceOfTuple'],
  ['NonEmptyTuple', 'isInstanceOfNonEmptyTuple'],
  ['*:', 'isInstanceOfNonEmptyTuple'],
]);

function testClass(cx: Context, value: Node, type: Type): Node {
  const erased = storable(withoutUnboxing(cx, jvmType(cx, type)));
  const cls = classSymbolOf(cx, type);
  const tupleTest =
    cls?.owner === cx.defs.scalaPackage && erased.name === 'scala/Product' ? TUPLE_TESTS.get(cls.name) : undefined;
  if (tupleTest !== undefined)
    return callModule(classType('scala/runtime/Tuples$'), tupleTest, [OBJECT], BOOLEAN, value);
  const depth = genericArrayDepth(cx, type, erased);
  if (depth > 0) return callModule(SCALA_RUNTIME, 'isArray', [OBJECT, INT], BOOLEAN, value, intValue(depth));
  if (erased === NULL) return isNull(value);
  if (erased === NOTHING) return after(value, booleanValue(false));
  if (erased === OBJECT) return new Not(isNull(value));
  return new InstanceOf(value, erased.isPrimitive ? primitiveOf(erased).box : erased);
}

/** How many dimensions an array type has whose innermost one erases to Object; else 0. */
function genericArrayDepth(cx: Context, type: Type, erased: JvmType): number {
  const element = arrayElement(cx, type);
  if (element === null) return 0;
  if (erased.element === null) return 1;
  const inner = genericArrayDepth(cx, element, erased.element);
  return inner === 0 ? 0 : inner + 1;
}

export function eraseOuterTest(body: Body, operand: Expr, tested: Type): Node {
  const outer = testedOuter(body.cx, tested, body.cls, operand.span);
  if (outer === null || !hasOuter(body.cx, outer.cls)) return booleanValue(true);
  const instance = erase(body, operand, jvmClass(body.cx, outer.cls));
  return new Compare('==', body.outerOf(instance, outer.cls), erase(body, outer.path, OBJECT));
}
