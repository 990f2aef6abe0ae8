/**
 * A Java class that is not public is hidden from other packages. Their code can hold its instances, but the JVM refuses
 * an instruction that names it.
 *
 *     (s: StringBuilder | StringBuffer).length     calls CharSequence.length, and not AbstractStringBuilder.length
 */
import { jvmClass, jvmType } from '../abi/descriptors';
import { ownerClass } from '../abi/members';
import { Flag } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import { overriddenSymbols } from '../types/overrides';
import { conforms } from './adapt';
import type { Body } from './body';
import { classOutOfReach } from './messages';
import type { MemberCall } from './tree-parts';

export function isHiddenClass({ host }: Body, cls: ClassSymbol | null): boolean {
  if (cls === null || cls.privateWithin === null) return false;
  return cls.is(Flag.Java) && !cls.is(Flag.Protected) && cls.enclosingPackage !== host.symbol.enclosingPackage;
}

/** The member itself or, where only a hidden class leads to it, a method that it overrides. */
export function nameableDeclaration(body: Body, { qualifier, member, owner, fun }: MemberCall): TermSymbol {
  if (!isHiddenClass(body, owner)) return member;
  const { cx } = body;
  const receiver = jvmType(cx, qualifier.type);
  if (!isHiddenClass(body, receiver.symbol) && conforms(cx, receiver, jvmClass(cx, owner))) return member;
  const inherited = overriddenSymbols(cx, member).find((other) => !isHiddenClass(body, ownerClass(other)));
  if (inherited === undefined) cx.report(classOutOfReach(member, owner, fun.span));
  return inherited ?? member;
}
