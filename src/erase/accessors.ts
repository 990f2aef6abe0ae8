/**
 * The JVM lets only a class's own code call `super` or use a protected member that it inherits from another package.
 * Code in its inner classes goes through an accessor.
 *
 *     Outer.super.m(x)   ⟹   outer.super$m(x)          outer.p(x)   ⟹   outer.protected$p(x)
 */
import { isInterface } from '../abi/classes';
import { jvmSignature } from '../abi/descriptors';
import { Access, type MethodRef, type MethodSignature } from '../abi/jvm-types';
import { ownerClass } from '../abi/members';
import { innerSuperAccessorName } from '../abi/names';
import { Invoke, type Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import { memberInfo } from '../types/as-seen-from';
import { isSubClass } from '../types/base-types';
import type { Body } from './body';
import type { SourceClass } from './captures';
import { genericSignature } from './methods';
import type { ClassOutput } from './output';

export function superAccessor(
  host: ClassOutput,
  member: TermSymbol,
  target: MethodRef,
  mixin: ClassSymbol | null,
): MethodRef {
  const { cx } = host;
  const name = innerSuperAccessorName(cx, host.symbol, member, mixin);
  const call = (args: Node[]): Node => new Invoke(target, args);
  return accessor(host, Access.Public | Access.Synthetic, name, jvmSignature(cx, member), null, call);
}

/** The class around the current code that may use a protected member which the code itself may not. */
export function protectedHost(body: Body, member: TermSymbol): ClassOutput | null {
  const { cx, host } = body;
  if (!member.is(Flag.Protected)) return null;
  const owner = ownerClass(member);
  if (isInterface(owner) || owner.enclosingPackage === host.symbol.enclosingPackage) return null;
  // Scala's protected members are public on the JVM. They get an accessor only where scalac gives them one.
  const boundary = member.privateWithin ?? owner.enclosingPackage;
  if (!member.is(Flag.Java) && host.symbol.isWithin(boundary)) return null;
  for (let cls: SourceClass | null = body.cls; cls !== null; cls = cls.enclosing) {
    if (!isInterface(cls.symbol) && isSubClass(cx, cls.symbol, owner))
      return cls.symbol === host.symbol ? null : body.unit.classOutput(cls.symbol);
  }
  return null;
}

export function protectedAccessor(
  host: ClassOutput,
  member: TermSymbol,
  name: string,
  signature: MethodSignature,
  use: (args: Node[]) => Node,
): MethodRef {
  const generic =
    signature === jvmSignature(host.cx, member)
      ? genericSignature(host, member, memberInfo(host.cx, host.symbol.thisType, member), signature)
      : null;
  return accessor(host, Access.Public, `protected$${name}`, signature, generic, use);
}

function accessor(
  host: ClassOutput,
  access: number,
  name: string,
  signature: MethodSignature,
  generic: string | null,
  use: (args: Node[]) => Node,
): MethodRef {
  const method =
    host.findMethod(name, signature) ??
    host.synthesize(access, name, signature, host.because('lets an inner class use an inherited member'), use);
  method.genericSignature = generic;
  return host.refTo(method);
}
