// The members that no class file holds: those of Any, of the primitives, of arrays, and of function types.
import { underlyingField } from '../abi/classes';
import { jvmClass, jvmSignature, jvmType, storable } from '../abi/descriptors';
import { CLASS, INT, type JvmType, OBJECT, STRING, VOID } from '../abi/jvm-types';
import { after } from '../ir/builders';
import { Compare, Invoke, type Node, Not, Synchronized } from '../ir/nodes';
import { OuterTest } from '../lower/patterns/case-tests';
import { Flag, Mark } from '../model/flags';
import { TreeKind } from '../model/trees';
import { baseType, derivesFrom } from '../types/base-types';
import { isPrimitiveClass, isValueClass } from '../types/shapes';
import { functionParts } from '../types/standard';
import { adapt, castTo, viewAs } from './adapt';
import { eraseArrayCall } from './arrays';
import type { Body } from './body';
import { eraseEquality, eraseHash } from './equality';
import { classLiteral, constantNode, erase } from './expressions';
import { applyFunction, functionArity, specializedApply } from './functions';
import { eraseConcatenation, erasePrimitiveCall } from './primitives';
import { callStatic, callVirtual, primitiveOf } from './runtime';
import type { MemberCall } from './tree-parts';
import { eraseCast, eraseOuterTest, eraseTypeTest } from './type-tests';

/** Null for an ordinary member. */
export function eraseIntrinsic(body: Body, call: MemberCall, expected: JvmType | null): Node | null {
  const { cx } = body;
  const { member, owner, qualifier, typeArgs } = call;
  if (member.name === 'apply' && qualifier.kind !== TreeKind.Super) {
    if (member.has(Mark.Refinement) || functionArity(cx, owner) !== null) return eraseFunctionCall(body, call);
  }
  if (member.has(Mark.Builtin) || member.name === 'getClass') return eraseBuiltin(body, call, expected);
  if (member.is(Flag.ParamAccessor)) return eraseUnderlying(body, call);
  if (owner.owner !== cx.defs.scalaPackage) return null;
  if (owner === cx.defs.arrayClass) return eraseArrayCall(body, call);
  if (member.name === 'classOf' && owner.name === 'Predef$')
    return constantNode(cx, { tag: 'Class', value: typeArgs[0] });
  if (
    (member.name === 'box' || member.name === 'unbox') &&
    owner.companion !== null &&
    isPrimitiveClass(cx, owner.companion)
  ) {
    const { params, result } = jvmSignature(cx, member);
    return adapt(cx, erase(body, call.args[0], params[0]), result);
  }
  return jvmClass(cx, owner).isPrimitive ? erasePrimitiveCall(body, call) : null;
}

function eraseBuiltin(body: Body, call: MemberCall, expected: JvmType | null): Node | null {
  const { cx } = body;
  const { member, args, typeArgs, tree } = call;
  const isSuper = call.qualifier.kind === TreeKind.Super;
  const qualifier = call.qualifier.kind === TreeKind.Super ? call.qualifier.qualifier : call.qualifier;
  switch (member.name) {
    case '==':
      return eraseEquality(body, qualifier, args[0]);
    case '!=':
      return new Not(eraseEquality(body, qualifier, args[0]));
    case 'eq':
    case 'ne':
      return new Compare(
        member.name === 'eq' ? '==' : '!=',
        erase(body, qualifier, OBJECT),
        erase(body, args[0], OBJECT),
      );
    case '##':
      return eraseHash(body, qualifier);
    case '+':
      return eraseConcatenation(body, call);
    case 'isInstanceOf':
      return eraseTypeTest(body, qualifier, typeArgs[0]);
    case OuterTest.NAME:
      return eraseOuterTest(body, qualifier, typeArgs[0]);
    case 'asInstanceOf':
      return eraseCast(body, qualifier, typeArgs[0], expected);
    case 'synchronized':
      return new Synchronized(erase(body, qualifier, OBJECT), erase(body, args[0], expected ?? jvmType(cx, tree.type)));
    case 'getClass': {
      if (args.length > 0) return null;
      const type = jvmType(cx, qualifier.type);
      if (type.isPrimitive && type.unboxed === null && !derivesFrom(cx, qualifier.type, cx.defs.objectClass))
        return after(erase(body, qualifier, VOID), classLiteral(type));
      return callVirtual(OBJECT, 'getClass', [], CLASS, erase(body, qualifier, OBJECT));
    }
    case 'toString':
    case 'hashCode': {
      const type = isSuper ? OBJECT : jvmType(cx, qualifier.type);
      if (!type.isPrimitive || type === VOID || type.unboxed !== null) return null;
      return callStatic(
        primitiveOf(type).box,
        member.name,
        [type],
        member.name === 'toString' ? STRING : INT,
        erase(body, qualifier, type),
      );
    }
    default:
      return null;
  }
}

/** The field of a value class is the unboxed instance itself. A box is asked for it, and so must not be null. */
function eraseUnderlying(body: Body, { qualifier, member, owner }: MemberCall): Node | null {
  const { cx } = body;
  if (member.is(Flag.Method) || !isValueClass(cx, owner) || underlyingField(owner) !== member) return null;
  const type = jvmType(cx, qualifier.type);
  if (type.unboxed === null) return null;
  const instance = erase(body, qualifier, null);
  const present = instance.type.unboxed === null ? castTo(cx, instance, jvmClass(cx, owner)) : instance;
  return viewAs(adapt(cx, present, type), type.unboxed.underlying);
}

function eraseFunctionCall(body: Body, { qualifier, owner, member, args }: MemberCall): Node {
  const { cx } = body;
  const type = args.length > 2 || member.has(Mark.Refinement) ? null : baseType(cx, qualifier.type, owner);
  const parts = type === null ? null : functionParts(cx, type);
  const params = parts?.params.map((param) => storable(jvmType(cx, param))) ?? [];
  const method =
    parts !== null && params.every(({ isPrimitive }) => isPrimitive)
      ? specializedApply(cx, params, jvmType(cx, parts.result))
      : null;
  if (method === null)
    return applyFunction(
      cx,
      erase(body, qualifier, null),
      args.map((arg) => erase(body, arg, OBJECT)),
    );
  return new Invoke(method, [
    erase(body, qualifier, method.owner),
    ...args.map((arg, index) => erase(body, arg, params[index])),
  ]);
}
