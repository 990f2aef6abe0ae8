/**
 * The JVM lets only a class's own code call `super` or use a protected member that it inherits from another package.
 * Code in its inner classes goes through an accessor.
 *
 *     Outer.super.m(x)   ⟹   outer.super$m(x)          outer.p(x)   ⟹   outer.protected$p(x)
 */
import { isInterface } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { Access, type JvmType, type MethodRef, type MethodSignature } from '../abi/jvm-types';
import { isJvmStatic, ownerClass } from '../abi/members';
import { innerSuperAccessorName } from '../abi/names';
import { Invoke, type Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import type { Span } from '../source/span';
import { memberInfo } from '../types/as-seen-from';
import { isSubClass } from '../types/base-types';
import { conforms } from './adapt';
import type { Body } from './body';
import type { SourceClass } from './captures';
import { protectedOutOfReach } from './messages';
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

/**
 * The class that may use a protected member which the current code may not: one around the code, or the companion of
 * one. `receiver` is null for a static member.
 */
export function protectedHost(
  body: Body,
  member: TermSymbol,
  receiver: JvmType | null,
  span: Span,
): ClassOutput | null {
  if (!member.is(Flag.Protected)) return null;
  const { cx, host } = body;
  const declaring = ownerClass(member);
  const owner = member.is(Flag.Java) && declaring.is(Flag.Module) ? (declaring.companion ?? declaring) : declaring;
  if (isInterface(owner) || owner.enclosingPackage === host.symbol.enclosingPackage) return null;
  const inherits = (cls: ClassSymbol): boolean => !isInterface(cls) && isSubClass(cx, cls, owner);
  const isReceiver = (cls: ClassSymbol): boolean => receiver === null || conforms(cx, receiver, jvmClass(cx, cls));
  const around: ClassSymbol[] = [];
  for (let cls: SourceClass | null = body.cls; cls !== null; cls = cls.enclosing) around.push(cls.symbol);
  if (!member.is(Flag.Java)) {
    // Scala's protected members are public on the JVM. They get an accessor only where scalac gives them one.
    const heir = host.symbol.isWithin(member.privateWithin ?? owner.enclosingPackage) ? null : around.find(inherits);
    return heir && heir !== host.symbol && receiver !== null && isReceiver(heir) ? body.unit.classOutput(heir) : null;
  }
  const companions = around.flatMap((cls) => (cls.is(Flag.Module) ? (cls.companion ?? []) : []));
  const heir = [host.symbol, ...around, ...companions].find((cls) => inherits(cls) && isReceiver(cls));
  if (heir === undefined) cx.report(protectedOutOfReach(member, span));
  return heir === undefined || heir === host.symbol ? null : body.unit.classOutput(heir);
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
  const access = Access.Public | (isJvmStatic(member) ? Access.Static : 0);
  return accessor(host, access, `protected$${name}`, signature, generic, use);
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
