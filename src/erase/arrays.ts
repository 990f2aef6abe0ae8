// The members of Array. Where the element type is not known, ScalaRunTime tests for each kind of array.
import { jvmType } from '../abi/descriptors';
import { INT, NULL, OBJECT, VOID } from '../abi/jvm-types';
import { nullValue } from '../ir/builders';
import { ArrayLength, ArrayLoad, ArrayStore, type Node } from '../ir/nodes';
import type { Expr } from '../model/trees';
import { adapt } from './adapt';
import type { Body } from './body';
import { erase } from './expressions';
import { arrayNeedsClassTag } from './messages';
import { callModule, callVirtual, SCALA_RUNTIME } from './runtime';
import type { MemberCall } from './tree-parts';

export function eraseArrayCall(body: Body, { qualifier, member, args }: MemberCall): Node | null {
  const { cx } = body;
  if (!['apply', 'update', 'length', 'clone'].includes(member.name)) return null;
  const own = jvmType(cx, qualifier.type);
  const { element } = own;
  const array = erase(body, qualifier, element === null ? OBJECT : own);
  const index = (): Node => erase(body, args[0], INT);
  const isKnown = element !== null && array.type !== NULL;
  switch (member.name) {
    case 'apply':
      return isKnown
        ? new ArrayLoad(array, index(), element)
        : callModule(SCALA_RUNTIME, 'array_apply', [OBJECT, INT], OBJECT, array, index());
    case 'update':
      if (isKnown) return new ArrayStore(array, index(), erase(body, args[1], element), element);
      return callModule(
        SCALA_RUNTIME,
        'array_update',
        [OBJECT, INT, OBJECT],
        VOID,
        array,
        index(),
        erase(body, args[1], OBJECT),
      );
    case 'length':
      return isKnown ? new ArrayLength(array) : callModule(SCALA_RUNTIME, 'array_length', [OBJECT], INT, array);
    default:
      return isKnown
        ? adapt(cx, callVirtual(own, 'clone', [], OBJECT, array), own)
        : callModule(SCALA_RUNTIME, 'array_clone', [OBJECT], OBJECT, array);
  }
}

/** The typer makes such an array through its ClassTag, so this one has none. */
export function newGenericArray(body: Body, { type, span }: Expr): Node {
  body.cx.report(arrayNeedsClassTag(type, span));
  return nullValue();
}
