// Chooses instances for type variables: when, and from which bound.
import { Part, resolved, type Type, TypeBounds, TypeKind, type TypeVariable, Variance } from '../model/types';
import { approximate } from './approximate';
import { assign, occursIn } from './constraints';
import type { Context } from './context';
import { glb, isTop, join, lub } from './lattice';
import { isComputed } from './match-types';
import { directClass, isNothing } from './shapes';
import { simplify } from './simplify';
import { isFrozenSubType } from './subtyping';
import { hasOpenVariables, replaceParams } from './type-map';
import { forEachOccurrence } from './variances';
import { hardenUnions, widenInferred } from './widening';

/** What to do with a variable that would become Nothing for want of a lower bound: allow it, give up, or maximise. */
export type Force = 'none' | 'all' | 'unlessBottom' | 'flipBottom';

export function hasLowerBound(cx: Context, variable: TypeVariable): boolean {
  return !isNothing(cx, variable.low);
}

export function hasUpperBound(cx: Context, variable: TypeVariable): boolean {
  const { high } = variable;
  return !isTop(cx, high.kind === TypeKind.Lambda ? high.result : high) && directClass(high) !== cx.defs.anyKindClass;
}

/** The variable's lower bound together with the variables below it. */
export function fullLowerBound(cx: Context, variable: TypeVariable): Type {
  return variable.below.reduce((bound, lower) => lub(cx, bound, lower), variable.low);
}

export function fullUpperBound(cx: Context, variable: TypeVariable): Type {
  return variable.above.reduce((bound, upper) => glb(cx, bound, upper), variable.high);
}

/** Instantiates the variable to its least or its greatest solution, and returns that. */
export function instantiateVariable(cx: Context, variable: TypeVariable, fromBelow: boolean): Type {
  if (variable.instance !== null) return variable.instance;
  const { solver, comparison } = cx;
  const { isFrozen } = comparison;
  comparison.isFrozen = false;
  // A bound includes those of the variables beyond it, so these are needed only where it is empty.
  const least = (): Type => (hasLowerBound(cx, variable) ? variable.low : fullLowerBound(cx, variable));
  const greatest = (): Type =>
    hasUpperBound(cx, variable) ? informedUpperBound(cx, variable) : fullUpperBound(cx, variable);
  const bound = withoutItself(cx, variable, fromBelow ? least() : greatest(), fromBelow);
  const mark = solver.mark();
  const wide = fromBelow ? widened(cx, variable, bound) : bound;
  if (variable.instance === null && !assign(cx, variable, wide)) {
    solver.rollback(mark);
    if (wide === bound || !assign(cx, variable, bound)) {
      // The bounds have no solution of this form. The variable takes it unchecked, so that inference ends.
      solver.rollback(mark);
      solver.assign(variable, wide);
    }
  }
  comparison.isFrozen = isFrozen;
  return resolved(variable);
}

/** A variable above of which nothing is known would only become Nothing, and take this one with it. */
function informedUpperBound(cx: Context, { above, high }: TypeVariable): Type {
  return above.reduce((bound, upper) => (hasLowerBound(cx, upper) ? glb(cx, bound, upper) : bound), high);
}

function widened(cx: Context, variable: TypeVariable, bound: Type): Type {
  const wide = widenInferred(cx, simplify(cx, bound), variable.high, !variable.keepsUnions);
  return variable.keepsUnions ? hardenUnions(wide) : wide;
}

/** An F-bound cannot be the instance as it is. */
function withoutItself(cx: Context, variable: TypeVariable, bound: Type, fromBelow: boolean): Type {
  if (!occursIn(variable, bound)) return bound;
  const { nothingType, anyType } = cx.defs;
  const type = resolved(bound);
  if (type === variable) return fromBelow ? nothingType : anyType;
  if ((fromBelow && type.kind === TypeKind.Or) || (!fromBelow && type.kind === TypeKind.And)) {
    return (fromBelow ? lub : glb)(
      cx,
      withoutItself(cx, variable, type.left, fromBelow),
      withoutItself(cx, variable, type.right, fromBelow),
    );
  }
  return approximate(cx, bound, {
    test: (part) => part === variable,
    bounds: () => new TypeBounds(nothingType, anyType),
  });
}

/** Negative if only the lower bound says more than the declaration, positive if only the upper one does. */
function constrainedSide(cx: Context, variable: TypeVariable): number {
  const { binder, index } = variable.origin;
  const declared = binder.paramBounds[index];
  const unknown = binder.paramRefs.map(() => cx.defs.emptyBounds);
  const hasLow =
    variable.below.length > 0 || (hasLowerBound(cx, variable) && !isFrozenSubType(cx, variable.low, declared.low));
  const isFBound =
    replaceParams(declared.high, binder, unknown) !== declared.high &&
    directClass(variable.high) === directClass(declared.high);
  const hasHigh =
    variable.above.length > 0 ||
    (hasUpperBound(cx, variable) && !isFBound && !isFrozenSubType(cx, declared.high, variable.high));
  return Number(hasHigh) - Number(hasLow);
}

/** The open variables of a type, in their order of appearance, each with the variance of all its occurrences. */
export function occurrences(
  type: Type,
  variance: Variance,
  found = new Map<TypeVariable, Variance>(),
): Map<TypeVariable, Variance> {
  if (!hasOpenVariables(type)) return found;
  forEachOccurrence(type, variance, (part, position) => {
    if (part.kind === TypeKind.Variable)
      found.set(part, (found.get(part) ?? position) === position ? position : Variance.Invariant);
    return (part.parts & Part.Variable) !== 0;
  });
  return found;
}

/** The open variables of a type, and those in their bounds. */
export function openVariablesIn(type: Type): TypeVariable[] {
  const found = occurrences(type, Variance.Invariant);
  for (const variable of found.keys()) noteBounds(variable, Variance.Invariant, found);
  return [...found.keys()];
}

/** Whether the type is without open variables, after those that `force` allows have been instantiated. */
export function isFullyDefined(cx: Context, type: Type, force: Force): boolean {
  if (!hasOpenVariables(type)) return (type.parts & Part.Wildcard) === 0;
  if (force === 'none' || (type.parts & Part.Wildcard) !== 0) return false;
  const mark = cx.solver.mark();
  while (hasOpenVariables(type)) {
    const maximised: TypeVariable[] = [];
    for (const [variable, variance] of occurrences(type, Variance.Covariant)) {
      if (variable.instance !== null) continue;
      const choice = chooseSide(cx, variable, variance, force);
      if (choice === 'fail') {
        cx.solver.rollback(mark);
        return false;
      }
      if (choice === 'later') maximised.push(variable);
      else instantiateVariable(cx, variable, choice === 'below');
    }
    for (const variable of maximised) instantiateVariable(cx, variable, false);
  }
  return true;
}

function chooseSide(
  cx: Context,
  variable: TypeVariable,
  variance: Variance,
  force: Force,
): 'below' | 'above' | 'later' | 'fail' {
  const side = constrainedSide(cx, variable);
  if (side !== 0) return side < 0 ? 'below' : 'above';
  if (variance === Variance.Contravariant) return 'later';
  if (hasLowerBound(cx, variable)) return 'below';
  if (force === 'unlessBottom') return 'fail';
  return force === 'all' && (variance === Variance.Covariant || !hasUpperBound(cx, variable)) ? 'below' : 'later';
}

/** The type with all its variables instantiated. */
export function fullyDefine(cx: Context, type: Type): Type {
  if ((type.parts & Part.Variable) === 0) return type;
  if (!isFullyDefined(cx, type, 'all')) {
    for (const variable of occurrences(type, Variance.Covariant).keys()) isFullyDefined(cx, variable, 'all');
  }
  return simplify(cx, type);
}

/**
 * Instantiates the variables made since `sinceId` where no solution is lost: a covariant one of `type` to its least,
 * a contravariant one to its greatest, and one that occurs nowhere to whichever bound it has. Those of `keep` stay.
 */
export function interpolate(cx: Context, type: Type, sinceId: number, keep: readonly Type[] = []): void {
  const { solver } = cx;
  if (solver.nextId === sinceId) return;
  const candidates = solver.openSince(sinceId);
  if (candidates.length === 0) return;
  unblockReductions(cx, type, sinceId);
  // Joining the branches of `if c then Set() else ints` tells what the empty set holds.
  if (type.kind === TypeKind.Or && type.isSoft && hasOpenVariables(type)) join(cx, type);
  const variances = occurrences(type, Variance.Covariant);
  for (const kept of keep) occurrences(kept, Variance.Invariant, variances);
  for (const older of solver.openSince(0)) {
    if (older.id >= sinceId) break;
    noteBounds(older, Variance.Invariant, variances);
  }
  closeOverBounds(variances, sinceId);
  const unused = candidates.filter((variable) => !variances.has(variable));
  for (const variable of candidates) {
    const variance = variances.get(variable);
    if (variance !== undefined && variance !== Variance.Invariant)
      instantiateVariable(cx, variable, variance === Variance.Covariant);
  }
  instantiateUnused(cx, unused);
}

/** A match type or an operation cannot be reduced while its arguments are open. */
function unblockReductions(cx: Context, type: Type, sinceId: number): void {
  if (!hasOpenVariables(type)) return;
  forEachOccurrence(type, Variance.Covariant, (part) => {
    if ((part.parts & Part.Variable) === 0 || part.kind === TypeKind.Method) return false;
    if (!isComputed(part)) return true;
    const blocking = occurrences(part, Variance.Covariant);
    for (const variable of blocking.keys()) {
      if (variable.id >= sinceId && hasLowerBound(cx, variable))
        occurrences(instantiateVariable(cx, variable, true), Variance.Covariant, blocking);
    }
    return false;
  });
}

/** Instantiates what can be without guessing, as a last try before an error. False if that changes nothing. */
export function defineFurther(cx: Context, type: Type): boolean {
  return hasOpenVariables(type) && isFullyDefined(cx, type, 'unlessBottom');
}

/** Those with a lower bound go first, since they may give one to the others. */
function instantiateUnused(cx: Context, variables: readonly TypeVariable[]): void {
  for (const variable of variables) if (hasLowerBound(cx, variable)) instantiateVariable(cx, variable, true);
  for (const variable of variables) instantiateVariable(cx, variable, hasLowerBound(cx, variable));
}

/** A variable in the bound from which another will be instantiated occurs where that one does. */
function noteBounds(variable: TypeVariable, variance: Variance, found: Map<TypeVariable, Variance>): void {
  if (variance !== Variance.Contravariant) {
    occurrences(variable.low, Variance.Covariant, found);
    for (const bound of variable.below) occurrences(bound, Variance.Covariant, found);
  }
  if (variance !== Variance.Covariant) {
    occurrences(variable.high, Variance.Contravariant, found);
    for (const bound of variable.above) occurrences(bound, Variance.Contravariant, found);
  }
}

function closeOverBounds(variances: Map<TypeVariable, Variance>, sinceId: number): void {
  const done = new Map<TypeVariable, Variance>();
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const [variable, variance] of variances) {
      if (variable.id < sinceId || done.get(variable) === variance) continue;
      done.set(variable, variance);
      noteBounds(variable, variance, variances);
      isChanged = true;
    }
  }
}

/**
 * Before a search for a given: instantiates those of the candidates in `type` that already have a bound to go by.
 * Of a method, only the parameters count.
 */
export function instantiateSelected(cx: Context, type: Type, candidates: readonly TypeVariable[]): void {
  if ((type.parts & Part.Variable) === 0) return;
  if (type.kind === TypeKind.Method)
    return type.paramTypes.forEach((param) => instantiateSelected(cx, param, candidates));
  const selected = candidates.map(resolved);
  for (const variable of occurrences(type, Variance.Covariant).keys()) {
    if (variable.instance !== null || !selected.includes(variable)) continue;
    const side = constrainedSide(cx, variable);
    if (side <= 0 && hasLowerBound(cx, variable)) instantiateVariable(cx, variable, true);
    else if (side >= 0 && hasUpperBound(cx, variable) && (side > 0 || variable.below.length > 0))
      instantiateVariable(cx, variable, false);
  }
  unblockReductions(cx, type, 0);
}

/** Instantiates all that is still open of the variables made since `sinceId`. */
export function finishVariables(cx: Context, sinceId: number): void {
  if (cx.solver.nextId === sinceId) return;
  const open = cx.solver.openSince(sinceId);
  for (const variable of open) if (hasLowerBound(cx, variable)) instantiateVariable(cx, variable, true);
  for (const variable of open)
    instantiateVariable(cx, variable, hasLowerBound(cx, variable) || !hasUpperBound(cx, variable));
}
