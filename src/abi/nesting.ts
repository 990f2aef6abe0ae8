// How a class stands in another, as Java and reflection see it.
import { Flag } from '../model/flags';
import { stripModuleSuffix } from '../model/names';
import { type ClassSymbol, SymbolKind } from '../model/symbols';
import type { Context } from '../types/context';
import { classAccess } from './access';
import { isInterface, isStatic } from './classes';
import { jvmClass } from './descriptors';
import { Access, classType, type JvmType } from './jvm-types';
import { simpleClassName } from './names';
import { Placements } from './placements';

/** A row of the InnerClasses attribute. A local class has no `outer`, and an anonymous one no `simpleName`. */
export interface Nesting {
  readonly inner: JvmType;
  readonly outer: JvmType | null;
  readonly simpleName: string | null;
  readonly access: number;
}

/** Null for a top-level class. */
export function nestingOf(cx: Context, type: JvmType): Nesting | null {
  const cls = type.symbol;
  if (cls === null || cls.owner.kind === SymbolKind.Package) return null;
  const { owner } = cls;
  const outer = owner.kind === SymbolKind.Class ? declaringClass(cx, owner) : null;
  const isNested =
    isStatic(cls) ||
    cx.service(Placements).localClasses.get(cls)?.isStatic ||
    (outer !== null && (cls.is(Flag.Module) || (cls.is(Flag.Java) && isInterface(cls))));
  const access = classAccess(cls) | (isNested ? Access.Static : 0);
  return { inner: type, outer, simpleName: cls.isAnonymous ? null : simpleClassName(cls), access };
}

/** Java finds the classes of a top-level object in the class of that name, as it finds its static forwarders. */
export function declaringClass(cx: Context, owner: ClassSymbol): JvmType {
  const type = jvmClass(cx, owner);
  const isTopLevelObject = owner.owner.kind === SymbolKind.Package && owner.is(Flag.Module) && !owner.is(Flag.Java);
  return isTopLevelObject ? classType(stripModuleSuffix(type.name)) : type;
}
