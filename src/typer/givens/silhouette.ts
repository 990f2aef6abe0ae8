// The classes at the top of a type and of its arguments. Most candidates are ruled out by these, without a comparison.
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TypeLevelSymbol } from '../../model/symbols';
import { type Type, TypeKind, Variance } from '../../model/types';
import { baseType, isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { dealias, directClass } from '../../types/shapes';
import { declaredVariance } from '../../types/variances';
import type { Outline } from './candidates';

/** For each argument of a class instance, the class or the type parameter that it is whatever is inferred, or null. */
export type ArgumentClasses = readonly (TypeLevelSymbol | null)[];

export function argumentClasses(cx: Context, type: Type, cls: ClassSymbol): ArgumentClasses {
  const base = cls.typeParams.length === 0 ? null : baseType(cx, type, cls);
  return base?.kind === TypeKind.Applied ? base.args.map((arg) => tellingClass(cx, arg)) : [];
}

/** These are related to classes that they neither extend nor are extended by. Going by names opens no class. */
const SPECIAL_CLASSES = ['Nothing', 'Null', 'Singleton', 'AnyKind', '*:', '<repeated>'];

function tellingClass(cx: Context, arg: Type): TypeLevelSymbol | null {
  const { defs } = cx;
  const type = dealias(cx, arg);
  if (type.kind === TypeKind.TypeRef && isUnboundedParam(cx, type.symbol)) return type.symbol;
  const cls = directClass(type.kind === TypeKind.Lambda ? dealias(cx, type.result) : type);
  const isSpecial = cls?.owner === defs.scalaPackage ? SPECIAL_CLASSES.includes(cls.name) : cls === defs.objectClass;
  return isSpecial ? null : cls;
}

export function isUnboundedParam({ defs }: Context, symbol: TypeLevelSymbol): boolean {
  if (symbol.kind !== SymbolKind.Type || !symbol.isLocal || !symbol.is(Flag.Param)) return false;
  const info = symbol.infoSoFar;
  return info?.kind === TypeKind.Bounds && info.low === defs.nothingType && info.high === defs.anyType;
}

/** Whether an instance of `cls` with the first arguments may conform to one with the second. */
export function mayConform(cx: Context, cls: ClassSymbol, actual: ArgumentClasses, formal: ArgumentClasses): boolean {
  for (let index = 0; index < actual.length && index < formal.length; index++) {
    const given = actual[index];
    const wanted = formal[index];
    if (given === null || wanted === null || given === wanted) continue;
    if (!mayRelate(cx, given, wanted, declaredVariance(cls.typeParams[index]))) return false;
  }
  return true;
}

function mayRelate(cx: Context, given: TypeLevelSymbol, wanted: TypeLevelSymbol, variance: Variance): boolean {
  if (given.kind === SymbolKind.Type || wanted.kind === SymbolKind.Type) {
    const upper = variance === Variance.Covariant ? wanted : given;
    return !cx.gadt.isEmpty || (variance !== Variance.Invariant && upper === cx.defs.anyClass);
  }
  if (variance === Variance.Invariant) return false;
  return variance === Variance.Covariant ? isSubClass(cx, given, wanted) : isSubClass(cx, wanted, given);
}

/** Whether an implicit method may take a value of the class, or of some class if that is null. */
export function mayTake(cx: Context, { argumentClass }: Outline, source: ClassSymbol | null): boolean {
  const { defs } = cx;
  if (argumentClass === null || source === null || argumentClass === defs.singletonClass) return true;
  return isSubClass(cx, source, argumentClass) || conformsUnrelated(cx, source);
}

/** Whether the result of an implicit method may conform to an instance of the class. */
export function mayYield(cx: Context, { resultClass }: Outline, target: ClassSymbol | null): boolean {
  if (resultClass === null || target === null || conformsUnrelated(cx, resultClass)) return true;
  return isSubClass(cx, resultClass, target);
}

/** Whether the class's instances conform to those of classes that it does not extend. */
export function conformsUnrelated({ defs }: Context, cls: ClassSymbol): boolean {
  return cls === defs.nothingClass || cls === defs.nullClass || cls === defs.consClass;
}
