// Types with a single abstract method, which a function literal can implement (specification 6.26.2).
import { Flag } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { isMethodic } from '../../model/type-forms';
import { AppliedType, type Type, TypeKind, Variance } from '../../model/types';
import { linearization, selfTypeOf } from '../base-types';
import type { Context } from '../context';
import { termMembers } from '../members';
import { abstractSymbols } from '../overrides';
import { dealias, directClass } from '../shapes';
import { substituteSymbols } from '../substitute';
import { isFrozenSubType } from '../subtyping';
import { isWildcardArg } from '../type-map';
import { forEachOccurrence } from '../variances';
import { boundsOfWildcard } from '../wildcards';
import type { Member } from './member';

/** The method to implement. Its prefix is the type of the literal: the given one, with wildcards decided. */
export function samMethod(cx: Context, whole: Type): Member | null {
  const type = dealias(cx, whole);
  const cls = samClass(cx, type);
  if (cls === null || !cls.is(Flag.Trait | Flag.Abstract) || cls.is(Flag.Final | Flag.Sealed)) return null;
  const open = abstractSymbols(cx, cls).filter((symbol) => symbol.kind === SymbolKind.Term);
  if (open.length !== 1 || open[0].is(Flag.Inline) || !hasPlainConstructor(cx, cls)) return null;
  const [method] = open;
  const { info } = method;
  if (info.kind !== TypeKind.Method || isMethodic(info.result)) return null;
  const instance = groundInstance(cx, type, cls, method);
  if (cls.selfType !== null) {
    const args = instance.kind === TypeKind.Applied ? instance.args : [];
    if (!isFrozenSubType(cx, instance, substituteSymbols(selfTypeOf(cx, cls), cls.typeParams, args))) return null;
  }
  return (
    termMembers(cx, instance, method.name).find(
      ({ symbol }) => symbol.is(Flag.Deferred) && symbol.owner === method.owner,
    ) ?? null
  );
}

function samClass(cx: Context, type: Type): ClassSymbol | null {
  if (type.kind === TypeKind.Refined && type.info.kind === TypeKind.Bounds)
    return samClass(cx, dealias(cx, type.parent));
  return directClass(type);
}

function hasPlainConstructor(cx: Context, cls: ClassSymbol): boolean {
  const isRepeated = (type: Type): boolean => directClass(type) === cx.defs.repeatedClass;
  const takesNothing = (info: Type): boolean => {
    if (info.kind === TypeKind.Poly) return takesNothing(info.result);
    return info.kind !== TypeKind.Method || (info.paramTypes.every(isRepeated) && takesNothing(info.result));
  };
  const isPlain = (base: ClassSymbol): boolean => {
    const constructors = base.declarations.lookupTerms(CONSTRUCTOR);
    return (
      constructors.length === 0 ||
      constructors.some((symbol) => symbol.kind === SymbolKind.Term && takesNothing(symbol.info))
    );
  };
  if (!cls.is(Flag.Trait)) return isPlain(cls);
  const superclass = linearization(cx, cls).find((base) => !base.is(Flag.Trait));
  return isPlain(cls) && (superclass === undefined || isPlain(superclass));
}

/** `Function[? >: A, ? <: B]` is implemented as `Function[A, B]`. */
function groundInstance(cx: Context, type: Type, cls: ClassSymbol, method: TermSymbol): Type {
  if (type.kind !== TypeKind.Applied || !type.args.some(isWildcardArg)) return type;
  const own = termMembers(cx, cls.thisType, method.name).find(({ symbol }) => symbol === method)?.info ?? method.info;
  const args = type.args.map((arg, index) => {
    if (!isWildcardArg(arg)) return arg;
    let isOutput = false;
    forEachOccurrence(own, Variance.Covariant, (part, variance) => {
      if (
        part.kind === TypeKind.TypeRef &&
        part.symbol === cls.typeParams[index] &&
        variance !== Variance.Contravariant
      )
        isOutput = true;
      return true;
    });
    const { low, high } = boundsOfWildcard(cx, type, index);
    const hasLow = directClass(low) !== cx.defs.nothingClass;
    return hasLow && (!isOutput || isFrozenSubType(cx, cx.defs.anyType, high)) ? low : high;
  });
  return new AppliedType(type.tycon, args);
}
