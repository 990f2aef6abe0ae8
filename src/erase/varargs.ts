/**
 * The argument of a repeated parameter: a Seq for Scala, an array for Java.
 *
 *     List(1, 2)              ⟹   List.apply(ScalaRunTime.wrapIntArray(new int[] {1, 2}))
 *     String.format(f, xs*)   ⟹   String.format(f, Arrays.seqToArray(xs, Object.class))
 */
import { jvmClass, jvmType } from '../abi/descriptors';
import { BOXED_UNIT, CLASS, classType, type JvmType, NOTHING, NULL, OBJECT } from '../abi/jvm-types';
import { bare } from '../inline/values';
import { ArrayLiteral, type Node } from '../ir/nodes';
import { type Expr, TreeKind, type Typed } from '../model/trees';
import { derivesFrom } from '../types/base-types';
import type { Context } from '../types/context';
import { repeatedElement } from '../types/standard';
import { conforms } from './adapt';
import type { Body } from './body';
import { classLiteral, elementType, erase } from './expressions';
import { callModule, primitiveOf, SCALA_RUNTIME } from './runtime';

export const isRepeatedArgument = (cx: Context, tree: Typed): boolean => repeatedElement(cx, tree.type) !== null;

export function eraseRepeated(body: Body, argument: Expr, expected: JvmType): Node {
  const { cx } = body;
  const needed = expected.element;
  const tree = bare(argument);
  if (tree.kind === TreeKind.SeqLiteral) {
    const own = elementType(cx, tree.elementType);
    const isUsable = own !== NOTHING && own !== NULL && (needed === null || conforms(cx, own, needed));
    const element = isUsable ? own : (needed ?? OBJECT);
    const array = new ArrayLiteral(
      element,
      tree.elements.map((each) => erase(body, each, element)),
    );
    return needed === null ? wrapArray(cx, array) : array;
  }
  const own = jvmType(cx, argument.type);
  if (own === NULL || own === NOTHING) return erase(body, argument, expected);
  if (own.element !== null || derivesFrom(cx, argument.type, cx.defs.arrayClass)) {
    const array = erase(body, argument, own);
    if (needed === null) return wrapArray(cx, array);
    const isBoxed = needed.isPrimitive || (own.element !== null && !own.element.isPrimitive);
    return isBoxed ? array : callModule(SCALA_RUNTIME, 'toObjectArray', [OBJECT], OBJECT.array, array);
  }
  if (needed === null) return erase(body, argument, expected);
  const seq = jvmClass(cx, cx.defs.seqClass);
  return callModule(
    classType('scala/runtime/Arrays$'),
    'seqToArray',
    [seq, CLASS],
    OBJECT,
    erase(body, argument, seq),
    classLiteral(needed),
  );
}

export function wrapArray(cx: Context, array: Node): Node {
  const { element } = array.type;
  const seq = jvmClass(cx, cx.defs.requiredClass('scala.collection.immutable.ArraySeq'));
  const wrap = (name: string, param: JvmType): Node => callModule(SCALA_RUNTIME, name, [param], seq, array);
  if (element === null || element === OBJECT) return wrap('genericWrapArray', OBJECT);
  if (element === BOXED_UNIT) return wrap('wrapUnitArray', array.type);
  return element.isPrimitive
    ? wrap(`wrap${primitiveOf(element).name}Array`, array.type)
    : wrap('wrapRefArray', OBJECT.array);
}
