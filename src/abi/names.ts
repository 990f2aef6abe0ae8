// The JVM's name for each class and member.
import { Flag, Mark } from '../model/flags';
import { setterName, stripModuleSuffix } from '../model/names';
import { type ClassSymbol, type PackageSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { classSymbolOf } from '../types/shapes';
import { isPublicInBinary, targetNameOf, targetOrOwnName } from './annotations';
import { encodeName, shortenedClassName } from './name-encoding';
import { Placements } from './placements';

export const MODULE_INSTANCE = 'MODULE$';
export const OUTER = '$outer';
export const TRAIT_INITIALIZER = '$init$';
const SUPER_PREFIX = 'super$';

/** `a/b/Outer$Inner`. Before erasure, a local class has only a provisional one. */
export function binaryName(cx: Context, cls: ClassSymbol): string {
  return packagePrefix(cls.enclosingPackage) + flatName(cx, cls, shortenedClassName);
}

/** `Outer$Inner`. `fit` gets each level's name, without a local class's number or an object's `$`. */
function flatName(cx: Context, cls: ClassSymbol, fit: (name: string) => string): string {
  const { owner } = cls;
  const name = simpleClassName(cls);
  if (owner.kind === SymbolKind.Package) return name;
  const home = owner.kind === SymbolKind.Class ? null : cx.service(Placements).localClasses.get(cls);
  const outer = owner.kind === SymbolKind.Class ? owner : home?.enclosingClass;
  if (outer === undefined) return `${name}$${cls.span.start}`;
  const stemOf = (each: ClassSymbol, text: string): string => (each.is(Flag.Module) ? stripModuleSuffix(text) : text);
  const stem = stemOf(cls, name);
  const joined = `${stemOf(outer, flatName(cx, outer, fit))}$${stem}`;
  return (cls.is(Flag.Java) ? joined : fit(joined)) + (home ? `$${home.index}` : '') + name.slice(stem.length);
}

export function simpleClassName(cls: ClassSymbol): string {
  if (cls.owner.kind === SymbolKind.Package || cls.is(Flag.Java)) return encodeName(cls.name);
  const generatedFor = cls.isAll(Flag.Module | Flag.Synthetic) ? cls.companion : null;
  const target = targetNameOf(generatedFor ?? cls.sourceModule ?? cls) ?? targetNameOf(cls);
  return target === null ? encodeName(cls.name) : encodeName(target) + (cls.is(Flag.Module) ? '$' : '');
}

function packagePrefix(pkg: PackageSymbol): string {
  if (pkg.isRoot || pkg.isEmptyPackage) return '';
  return `${packagePrefix(pkg.enclosingPackage)}${encodeName(pkg.name)}/`;
}

/** `a$b$Class$$name`. */
export function expandedName(cx: Context, cls: ClassSymbol, name: string, separator = '$$'): string {
  return (
    packagePrefix(cls.enclosingPackage).replaceAll('/', '$') + flatName(cx, cls, (whole) => whole) + separator + name
  );
}

/** A member's name before any expansion: its target name or its own, encoded. */
export function plainMemberName(member: TermSymbol): string {
  if (member.has(Mark.SuperAccessor)) return encodeName(SUPER_PREFIX + superAccessorTarget(member));
  return member.is(Flag.Java) ? member.name : encodeName(targetOrOwnName(member));
}

/** The name of a method, or of a value's getter and field. */
export function memberName(cx: Context, member: TermSymbol): string {
  return qualified(cx, member, plainMemberName(member));
}

/** `@targetName` on a variable leaves its setter alone. */
export function variableSetterName(cx: Context, variable: TermSymbol): string {
  const name = encodeName(setterName(variable.name));
  return hasPrivateSetter(cx, variable) ? name : qualified(cx, variable, name);
}

/** Whether the setter of a private variable stays private, although other classes may read it. */
export function hasPrivateSetter(cx: Context, variable: TermSymbol): boolean {
  const { shared, assignedElsewhere } = cx.service(Placements);
  return (
    shared.has(variable) &&
    !assignedElsewhere.has(variable) &&
    !variable.owner.is(Flag.Trait) &&
    !isPublicInBinary(variable)
  );
}

/** Through this a trait's initializer sets one of its `val`s in the class that holds the field. */
export function traitSetterName(cx: Context, trait: ClassSymbol, value: TermSymbol): string {
  return expandedName(cx, trait, `${memberName(cx, value).replace(/(?<=\$\d+)\$$/, '')}_$eq`, '$_setter_$');
}

/** The static method through which a trait's implementation is called without dispatch. */
export const traitImplementationName = (name: string): string => `${name}$`;

export const outerAccessorName = (cx: Context, cls: ClassSymbol): string => expandedName(cx, cls, OUTER);

/** The Scala name of the member that a super accessor calls. */
export function superAccessorTarget({ name }: TermSymbol): string {
  // In TASTy the trait's own name stands between the two.
  return name.slice(name.indexOf(SUPER_PREFIX) + SUPER_PREFIX.length).replace(/^.*\$\$(?=.)/, '');
}

/**
 * The method of `host` through which its inner classes call `super.member`, or `super[mixin].member`. It must not
 * override another class's, which means another method, so it is qualified wherever there could be one: in a trait, and
 * below a Scala class that inherits the name too.
 */
export function innerSuperAccessorName(
  cx: Context,
  host: ClassSymbol,
  member: TermSymbol,
  mixin: ClassSymbol | null,
): string {
  const target = memberName(cx, member);
  const name = mixin === null ? SUPER_PREFIX + target : `${target}$${SUPER_PREFIX}${encodeName(mixin.name)}`;
  const inheritsName = (cls: ClassSymbol): boolean =>
    linearization(cx, cls).some((base) => base !== cls && base.declarations.lookupTerms(member.name).length > 0);
  const mayHaveOwn = (base: ClassSymbol): boolean =>
    base !== host && !base.is(Flag.Java | Flag.Trait) && !base.has(Mark.Builtin) && inheritsName(base);
  return host.is(Flag.Trait) || linearization(cx, host).some(mayHaveOwn) ? expandedName(cx, host, name) : name;
}

export function hasExpandedName(cx: Context, member: TermSymbol): boolean {
  const { owner } = member;
  if (owner.kind !== SymbolKind.Class || member.isConstructor || member.is(Flag.Java)) return false;
  if (member.has(Mark.SuperAccessor)) return owner.is(Flag.Trait);
  if (!member.is(Flag.Private)) return false;
  // The classes that mix a trait in hold its state, and anyone may unbox a value class.
  if (owner.is(Flag.Trait) && (!member.is(Flag.Method) || member.has(Mark.Accessor))) return true;
  if (member.is(Flag.ParamAccessor) && extendsAnyVal(cx, owner)) return true;
  return cx.service(Placements).shared.has(member);
}

function extendsAnyVal(cx: Context, { parents }: ClassSymbol): boolean {
  return parents.length > 0 && classSymbolOf(cx, parents[0]) === cx.defs.anyValClass;
}

function qualified(cx: Context, member: TermSymbol, name: string): string {
  const { owner } = member;
  return owner.kind === SymbolKind.Class && hasExpandedName(cx, member) ? expandedName(cx, owner, name) : name;
}

/** Why a member has the name that it has. */
export function nameReason(cx: Context, member: TermSymbol): string | null {
  if (member.has(Mark.SuperAccessor)) return 'super accessor';
  if (member.has(Mark.InlineAccessor)) return 'inline accessor';
  if (hasExpandedName(cx, member)) return 'private, but used by another class, so its name is qualified';
  if (targetNameOf(member) !== null) return '@targetName gives the name';
  if (member.name.includes('$default$')) return 'default getter';
  if (member.name.endsWith('$extension')) return 'method of a value class, on the unboxed value';
  return encodeName(member.name) === member.name ? null : 'operator characters are spelt out';
}
