// The access flags of classes and members. What Scala protects or qualifies is public on the JVM.
import { Flag, Mark } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import { annotationNamed, isPublicInBinary } from './annotations';
import { isInterface } from './classes';
import { Access } from './jvm-types';
import { hasExpandedName } from './names';
import { Placements } from './placements';

export function classAccess(cls: ClassSymbol): number {
  if (isInterface(cls)) return Access.Public | Access.Interface | Access.Abstract;
  const isFinal = cls.is(Flag.Final | Flag.Module) && !cls.is(Flag.Abstract);
  return (
    Access.Public |
    (isFinal ? Access.Final : 0) |
    (cls.is(Flag.Abstract) ? Access.Abstract : 0) |
    (cls.is(Flag.Enum) && !cls.is(Flag.Module) && !cls.isAnonymous ? Access.Enum : 0) |
    (cls.has(Mark.Artifact) ? Access.Synthetic : 0)
  );
}

export function isJvmPrivate(cx: Context, member: TermSymbol): boolean {
  if (!member.is(Flag.Private) || isPublicInBinary(member)) return false;
  return member.isConstructor ? !cx.service(Placements).shared.has(member) : !hasExpandedName(cx, member);
}

/** Of a method or an accessor, as a member of `host`: the class that declares it, or one that mixes it in. */
export function methodAccess(cx: Context, member: TermSymbol, host: ClassSymbol): number {
  const isFinal =
    member.is(Flag.Final | Flag.Module) && !isInterface(host) && !member.isConstructor && !member.is(Flag.Deferred);
  return (
    (isJvmPrivate(cx, member) ? Access.Private : Access.Public) |
    (isFinal ? Access.Final : 0) |
    (member.has(Mark.Artifact | Mark.SuperAccessor) ? Access.Synthetic : 0)
  );
}

/** What a field gets from its annotations. */
export function fieldModifiers(field: TermSymbol): number {
  return (
    (annotationNamed(field, 'scala.volatile') === null ? 0 : Access.Volatile) |
    (annotationNamed(field, 'scala.transient') === null ? 0 : Access.Transient)
  );
}
