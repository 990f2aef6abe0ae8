// Tuples are made without their companion, and small tuples of primitives as the library's specialised subclasses.
import { jvmClass, jvmType } from '../abi/descriptors';
import { classType, constructorOf, type JvmType, OBJECT } from '../abi/jvm-types';
import { New, type Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import { TreeKind } from '../model/trees';
import { isTupleClass } from '../types/base-types';
import { isPure } from '../types/tree-purity';
import { viewAs } from './adapt';
import type { Body } from './body';
import { erase } from './expressions';
import { callVirtual } from './runtime';
import { isPlainPath, type MemberCall } from './tree-parts';

/** For each arity, the descriptors of the elements that are specialised. */
const SPECIALIZED: readonly (string | undefined)[] = [undefined, 'IJD', 'IJDCZ'];

const isSpecialized = (type: JvmType, arity: number): boolean =>
  type.isPrimitive && type.unboxed === null && (SPECIALIZED[arity]?.includes(type.descriptor) ?? false);

/** Null for all but the creation of a tuple and the primitive elements of one. */
export function eraseTupleCall(body: Body, call: MemberCall): Node | null {
  const { cx } = body;
  const { owner, member, qualifier, args, typeArgs, tree } = call;
  const cls = owner.is(Flag.Module) ? owner.companion : owner;
  if (cls === null || !isTupleClass(cx, cls)) return null;
  const arity = cls.typeParams.length;
  if (
    member.isConstructor
      ? qualifier.kind === TreeKind.New
      : member.name === 'apply' && cls !== owner && isPlainPath(qualifier)
  ) {
    const types = typeArgs.map((type) => jvmType(cx, type));
    // scalac specialises only these. Generic code, such as a sort, boxes a specialised tuple's element at every read.
    const isUnboxed =
      types.length === arity &&
      types.every((type) => isSpecialized(type, arity)) &&
      args.every((arg) => isPure(cx, arg));
    const params = isUnboxed ? types : args.map(() => OBJECT);
    const generic = jvmClass(cx, cls);
    const made = isUnboxed
      ? classType(`${generic.name}$mc${types.map(({ descriptor }) => descriptor).join('')}$sp`)
      : generic;
    return viewAs(
      new New(
        constructorOf(made, params),
        args.map((arg, index) => erase(body, arg, params[index])),
      ),
      generic,
    );
  }
  if (arity > 2 || !/^_[12]$/.test(member.name) || qualifier.kind === TreeKind.Super) return null;
  const element = jvmType(cx, tree.type);
  if (!isSpecialized(element, arity)) return null;
  const type = jvmClass(cx, cls);
  return callVirtual(type, `${member.name}$mc${element.descriptor}$sp`, [], element, erase(body, qualifier, type));
}
