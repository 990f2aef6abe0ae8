// Solves `F[Args]` against `C[Fixed, Args]`, with the variable F as `[X] =>> C[Fixed, X]` (partial unification).
import {
  AppliedType,
  resolved,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
  TypeRef,
  type TypeVariable,
} from '../../model/types';
import { baseClassesOf, baseType } from '../base-types';
import type { Context } from '../context';
import { arityOf, dealias, directClass, etaExpand, expandOnce, isNothing, isStable, widen } from '../shapes';
import { compare, isSubType } from '../subtyping';
import { applyStructurally, isWildcardArg, replaceParams } from '../type-map';
import { argumentsConform } from './arguments';
import { conformsByWidening } from './rules';

/** `a <: F[Args]`: tries `a` as it is written, then its expansions, then its base types. */
export function conformsToOpenApplication(cx: Context, a: Type, b: AppliedType, { low }: TypeVariable): boolean {
  const fitsLowerBound = (): boolean => !isNothing(cx, low) && compare(cx, a, applyStructurally(low, b.args));
  if (cx.comparison.isFrozen) return fitsLowerBound() || conformsByWidening(cx, a, b);
  const wide = widen(cx, a);
  if (someForm(cx, wide, (form) => unifyFromBelow(cx, a, form, b)) || fitsLowerBound()) return true;
  const own = directClass(dealias(cx, wide));
  if (own === cx.defs.nothingClass || (own === null && conformsByWidening(cx, a, b))) return true;
  return baseClassesOf(cx, a).some((cls) => {
    const base = cls !== own && cls.typeParams.length >= b.args.length ? baseType(cx, a, cls) : null;
    return base?.kind === TypeKind.Applied && unifyFromBelow(cx, a, base, b);
  });
}

/** `F[Args] <: b`, where F may turn out to be no open variable. */
export function openApplicationConforms(cx: Context, a: AppliedType, b: Type): boolean {
  if (cx.comparison.isFrozen || resolved(a.tycon).kind !== TypeKind.Variable) return false;
  return someForm(cx, b, (form) => unifyFromAbove(cx, a, form));
}

/** Whether the type, or what it expands to, is an application that passes the test. */
function someForm(cx: Context, type: Type, test: (form: AppliedType) => boolean): boolean {
  if (type.kind === TypeKind.Applied && test(type)) return true;
  const next = type.kind === TypeKind.Annotated ? type.underlying : expandOnce(cx, type);
  return next !== null && someForm(cx, next, test);
}

/** `value` has the type `actual`, and captures its wildcards. */
function unifyFromBelow(cx: Context, value: Type, actual: AppliedType, open: AppliedType): boolean {
  const tycon = constructorFor(cx, open, actual, value);
  const mark = cx.solver.mark();
  if (tycon === null || !isSubType(cx, tycon, open.tycon)) return false;
  const solved = applyStructurally(tycon, open.args);
  const fits =
    solved.kind === TypeKind.Applied && tycon === actual.tycon
      ? argumentsConform(cx, actual, solved, value)
      : compare(cx, directClass(actual) === null ? actual : value, solved);
  if (!fits) cx.solver.rollback(mark);
  return fits;
}

function unifyFromAbove(cx: Context, open: AppliedType, formal: AppliedType): boolean {
  const tycon = constructorFor(cx, open, formal, null);
  const mark = cx.solver.mark();
  if (tycon === null || !isSubType(cx, open.tycon, tycon)) return false;
  const solved = applyStructurally(tycon, open.args);
  const fits =
    solved.kind === TypeKind.Applied && tycon === formal.tycon
      ? argumentsConform(cx, solved, formal, null)
      : compare(cx, solved, formal);
  if (!fits) cx.solver.rollback(mark);
  return fits;
}

/** The constructor of `other`, with as many of its leading arguments fixed as `open` has fewer. */
function constructorFor(cx: Context, open: AppliedType, other: AppliedType, value: Type | null): Type | null {
  const surplus = other.args.length - open.args.length;
  if (surplus < 0 || arityOf(cx, open.tycon) !== open.args.length) return null;
  if (surplus === 0) return other.tycon;
  const cls = directClass(other);
  const capture = (arg: Type, index: number): Type =>
    isWildcardArg(arg) && cls !== null && value !== null && isStable(cx, value)
      ? new TypeRef(value, cls.typeParams[index])
      : arg;
  return partiallyApplied(cx, other.tycon, other.args.slice(0, surplus).map(capture));
}

function partiallyApplied(cx: Context, tycon: Type, fixed: readonly Type[]): Type | null {
  const full = etaExpand(cx, tycon);
  if (full.kind !== TypeKind.Lambda || full.paramNames.length <= fixed.length) return null;
  const bounds = (binder: TypeLambda): TypeBounds[] =>
    full.paramBounds.slice(fixed.length).map(({ low, high }) => {
      const args = [...fixed, ...binder.paramRefs];
      return new TypeBounds(replaceParams(low, full, args), replaceParams(high, full, args));
    });
  return new TypeLambda(
    full.paramNames.slice(fixed.length),
    null,
    bounds,
    (binder) => new AppliedType(tycon, [...fixed, ...binder.paramRefs]),
  );
}
