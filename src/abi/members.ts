// What a Scala member is on the JVM: a method, a field behind accessors, a bare field, or nothing.
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { TypeKind } from '../model/types';
import { isFinalClass } from '../types/class-facts';
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';
import { dealias, isValueClass } from '../types/shapes';
import { annotationNamed } from './annotations';
import { isInterface, isStaticModule } from './classes';
import { jvmClass, jvmSignature } from './descriptors';
import { classType, FieldRef, type JvmType } from './jvm-types';
import { expandedName, memberName, plainMemberName } from './names';
import { Placements } from './placements';

export function ownerClass(member: TermSymbol): ClassSymbol {
  if (member.owner.kind !== SymbolKind.Class) throw new Error(`${member.fullName} is no member of a class`);
  return member.owner;
}

/** Null for all but the setter that a `var` comes with. */
export function variableOfSetter(setter: TermSymbol): TermSymbol | null {
  if (!setter.has(Mark.Accessor) || !setter.name.endsWith('_=') || !setter.is(Flag.Method)) return null;
  const candidates = ownerClass(setter).declarations.lookupTerms(setter.name.slice(0, -'_='.length));
  const variable = candidates.find((each) => each.is(Flag.Mutable) && !each.is(Flag.Method));
  return variable?.kind === SymbolKind.Term ? variable : null;
}

/** An inline definition leaves nothing behind, unless it implements an ordinary one. */
export function existsOnJvm(cx: Context, member: TermSymbol): boolean {
  if (member.is(Flag.Erased) || member.has(Mark.Macro)) return false;
  if (!member.is(Flag.Inline) || member.is(Flag.ParamAccessor)) return true;
  return !member.is(Flag.Deferred) && overriddenSymbols(cx, member).some((other) => !other.is(Flag.Inline));
}

/** Whether nothing can override it, by its own modifiers or by where it stands. */
export function isEffectivelyFinal(member: TermSymbol): boolean {
  const { owner } = member;
  return owner.kind !== SymbolKind.Class || member.is(Flag.Private | Flag.Final | Flag.Inline) || isFinalClass(owner);
}

/** A `final val` with a constant type, whose getter needs no field. */
export function isConstantValue(cx: Context, value: TermSymbol): boolean {
  if (!value.is(Flag.Final | Flag.Inline) || value.is(Flag.Mutable | Flag.Lazy | Flag.Method | Flag.ParamAccessor))
    return false;
  return dealias(cx, value.info).kind === TypeKind.Constant;
}

export const isLazy = (value: TermSymbol): boolean => value.is(Flag.Lazy | Flag.Module) && !value.is(Flag.Method);

/** A companion that the compiler made has no code to run, so a class makes it at once. */
export function isEagerModule(value: TermSymbol): boolean {
  return (
    value.isAll(Flag.Module | Flag.Synthetic) &&
    !value.is(Flag.Given) &&
    value.owner.kind === SymbolKind.Class &&
    !isInterface(value.owner) &&
    !isStaticModule(value.owner)
  );
}

/** A value of an enum whose companion is static. It is a public static field there. */
export function isEnumField(value: TermSymbol): boolean {
  return (
    value.isAll(Flag.Enum | Flag.Case) && !value.is(Flag.Method | Flag.Module) && isStaticModule(ownerClass(value))
  );
}

/** Java's statics, and the members of an object that `@static` moves to its companion class. */
export function isJvmStatic(member: TermSymbol): boolean {
  const { owner } = member;
  if (owner.kind !== SymbolKind.Class || member.isConstructor) return false;
  if (!owner.is(Flag.Module)) return member.has(Mark.Static);
  return owner.is(Flag.Java) || annotationNamed(member, 'scala.annotation.static') !== null;
}

/** The class that holds a static member. */
export function staticHost(cx: Context, member: TermSymbol): JvmType {
  const owner = ownerClass(member);
  if (!owner.is(Flag.Module)) return jvmClass(cx, owner);
  return owner.companion === null ? classType(jvmClass(cx, owner).name.slice(0, -1)) : jvmClass(cx, owner.companion);
}

/** Whether code uses the field of a value directly, so that it has no accessors. */
export function isBareField(cx: Context, value: TermSymbol): boolean {
  if (value.is(Flag.Method) || isLazy(value)) return false;
  if (value.is(Flag.Java) || isEnumField(value) || isJvmStatic(value)) return true;
  if (!value.is(Flag.Private) || isInterface(ownerClass(value)) || isValueClass(cx, ownerClass(value))) return false;
  if (value.is(Flag.ParamAccessor) && !value.is(Flag.Local)) return false;
  return !cx.service(Placements).selectedFromOthers.has(value);
}

/** The field of a value in `host`: the class that declares it, or one that mixes it in. */
export function fieldOf(cx: Context, value: TermSymbol, host: ClassSymbol): FieldRef {
  const owner = isJvmStatic(value) ? staticHost(cx, value) : jvmClass(cx, host);
  const isQualified = host !== value.owner || isBareField(cx, value);
  const name = isQualified ? memberName(cx, value) : plainMemberName(value);
  const isTaken =
    host !== value.owner &&
    !value.is(Flag.Private) &&
    host.declarations.lookupTerms(value.name).some((own) => own.is(Flag.Private));
  return new FieldRef(
    owner,
    isTaken ? expandedName(cx, ownerClass(value), name) : name,
    jvmSignature(cx, value).result,
  );
}
