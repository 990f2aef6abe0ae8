// The classes at the top of a type and of its arguments. Most candidates are ruled out by these, without a comparison.
import type { ClassSymbol } from '../../model/symbols';
import { type Type, TypeKind, Variance } from '../../model/types';
import { baseType, isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { dealias, directClass } from '../../types/shapes';
import { declaredVariance } from '../../types/variances';

/** For each argument of a class instance, the class that it has whatever is inferred, or null. */
export type ArgumentClasses = readonly (ClassSymbol | null)[];

export function argumentClasses(cx: Context, type: Type, cls: ClassSymbol): ArgumentClasses {
  const base = cls.typeParams.length === 0 ? null : baseType(cx, type, cls);
  return base?.kind === TypeKind.Applied ? base.args.map((arg) => tellingClass(cx, arg)) : [];
}

/** These are related to classes that they neither extend nor are extended by. Going by names opens no class. */
const SPECIAL_CLASSES = ['Nothing', 'Null', 'Singleton', 'AnyKind', '*:', '<repeated>'];

function tellingClass(cx: Context, arg: Type): ClassSymbol | null {
  const { defs } = cx;
  const type = dealias(cx, arg);
  const cls = directClass(type.kind === TypeKind.Lambda ? dealias(cx, type.result) : type);
  const isSpecial = cls?.owner === defs.scalaPackage ? SPECIAL_CLASSES.includes(cls.name) : cls === defs.objectClass;
  return isSpecial ? null : cls;
}

/** Whether an instance of `cls` with the first arguments may conform to one with the second. */
export function mayConform(cx: Context, cls: ClassSymbol, actual: ArgumentClasses, formal: ArgumentClasses): boolean {
  for (let index = 0; index < actual.length && index < formal.length; index++) {
    const given = actual[index];
    const wanted = formal[index];
    if (given === null || wanted === null || given === wanted) continue;
    const variance = declaredVariance(cls.typeParams[index]);
    if (variance === Variance.Invariant) return false;
    if (!(variance === Variance.Covariant ? isSubClass(cx, given, wanted) : isSubClass(cx, wanted, given)))
      return false;
  }
  return true;
}
