// The shape of a class on the JVM: what it extends, whether it is static, and whether it knows an outer instance.
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { isSubClass, linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { valueClassField } from '../types/erasure';
import { classSymbolOf } from '../types/shapes';
import { jvmClass } from './descriptors';
import { OBJECT } from './jvm-types';
import { Placements } from './placements';

/** Whether only packages and objects stand around it. */
export function isStatic({ owner }: Sym): boolean {
  return owner.kind === SymbolKind.Package || (owner.kind === SymbolKind.Class && isStaticModule(owner));
}

/** The class of an object with one instance, `MODULE$`; or the statics of a Java class. */
export function isStaticModule(cls: ClassSymbol): boolean {
  return cls.is(Flag.Module) && (cls.is(Flag.Java) || isStatic(cls));
}

export const isInterface = (cls: ClassSymbol): boolean => cls.is(Flag.Trait);

export function parentClasses(cx: Context, cls: ClassSymbol): ClassSymbol[] {
  return cls.parents.flatMap((parent) => classSymbolOf(cx, parent) ?? []);
}

export function superclassOf(cx: Context, cls: ClassSymbol): ClassSymbol {
  const found = isInterface(cls)
    ? undefined
    : linearization(cx, cls).find((base) => base !== cls && !isInterface(base));
  return found === undefined || jvmClass(cx, found) === OBJECT ? cx.defs.objectClass : found;
}

/** The traits that a class adds to its superclass, in the order of its linearisation. */
export function mixinsOf(cx: Context, cls: ClassSymbol): ClassSymbol[] {
  const superclass = superclassOf(cx, cls);
  const isMixin = (base: ClassSymbol): boolean =>
    isInterface(base) && !base.has(Mark.Builtin) && !isSubClass(cx, superclass, base);
  return linearization(cx, cls).slice(1).filter(isMixin);
}

/** The traits among its parents that no other parent brings. */
export function directInterfaces(cx: Context, cls: ClassSymbol): ClassSymbol[] {
  const parents = [...new Set(parentClasses(cx, cls))];
  const isRedundant = (trait: ClassSymbol): boolean =>
    parents.some((other) => other !== trait && isSubClass(cx, other, trait));
  return parents.filter((parent) => isInterface(parent) && jvmClass(cx, parent) !== OBJECT && !isRedundant(parent));
}

export function termDeclarations(cls: ClassSymbol): TermSymbol[] {
  return cls.declarations.symbols.filter((symbol) => symbol.kind === SymbolKind.Term);
}

/** The one field of a value class. */
export function underlyingField(valueClass: ClassSymbol): TermSymbol {
  const field = valueClassField(valueClass);
  if (field === null) throw new Error(`${valueClass.fullName} has no parameter`);
  return field;
}

/** Whether a trait has code to run, and so a static `$init$`. */
export const hasInitializer = (trait: ClassSymbol): boolean => trait.primaryConstructor?.has(Mark.Stable) === false;

/** A trait with nothing but abstract members. */
function isPureInterface(cls: ClassSymbol): boolean {
  if (!isInterface(cls) || hasInitializer(cls)) return false;
  return cls.declarations.symbols.every((member) =>
    member.kind === SymbolKind.Term
      ? member.isConstructor || member.is(Flag.Deferred)
      : member.kind === SymbolKind.Type,
  );
}

/** Whether a member class takes the instance around it. A local class captures what it needs instead. */
export function hasOuter(cx: Context, cls: ClassSymbol): boolean {
  if (cls.owner.kind !== SymbolKind.Class || isStatic(cls)) return false;
  if (cls.is(Flag.Java)) return !isInterface(cls);
  if (isPureInterface(cls)) return false;
  // Whether a library's object uses its outer instance is not recorded. Only that library makes it, so assume so.
  if (cls.is(Flag.Module) && !cls.has(Mark.FromSource)) return true;
  if (isInterface(cls) || !isMadeOnlyNearby(cls, cls.owner)) return true;
  return (
    cx.service(Placements).outerUsers.has(cls) ||
    [superclassOf(cx, cls), ...mixinsOf(cx, cls)].some((base) => hasOuter(cx, base))
  );
}

/** Whether no other source makes instances of it, so that it can do without an outer instance that it does not use. */
function isMadeOnlyNearby(cls: ClassSymbol, owner: ClassSymbol): boolean {
  const isPrivate = cls.is(Flag.Private) || (cls.privateWithin?.kind === SymbolKind.Class && !cls.is(Flag.Protected));
  if (cls.is(Flag.Module) ? !isInterface(owner) : isPrivate) return true;
  let around: Sym = owner;
  while (around.kind === SymbolKind.Class) around = around.owner;
  return around.kind !== SymbolKind.Package;
}

/** An enum that extends java.lang.Enum. Its constructors also take a name and an ordinal. */
export function isJavaEnum(cx: Context, cls: ClassSymbol): boolean {
  return cls.is(Flag.Enum) && !cls.is(Flag.Java) && isJavaEnumBase(superclassOf(cx, cls));
}

export function isJavaEnumBase(cls: ClassSymbol): boolean {
  return cls.name === 'Enum' && cls.fullName === 'java.lang.Enum';
}
