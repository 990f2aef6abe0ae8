// Narrows the bounds of type variables. A variable's `low` and `high` include those of the variables that it is
// ordered with, and `low <: high` always holds.
import { isMethodic, withoutByName } from '../model/type-forms';
import { Part, resolved, type Type, TypeKind, type TypeVariable } from '../model/types';
import { withoutParams } from './approximate';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { glb, lub } from './lattice';
import { dealias, directClass, widenDealias, widenUnstable } from './shapes';
import { mentionsParams } from './substitute';
import { isFrozenSubType, isSubType } from './subtyping';
import { hasSameKind } from './subtyping/binders';
import { existsPart, hasOpenVariables } from './type-map';
import { LARGE_UNION } from './unions';
import { widenInferred } from './widening';
import { withoutWildcards } from './wildcards';

/** Makes `variable <: bound` hold. The caller rolls back if it cannot. */
export function constrainBelow(cx: Context, variable: TypeVariable, whole: Type): boolean {
  const target = dealias(cx, whole);
  if (target.kind === TypeKind.Variable) return order(cx, variable, target);
  const bound = admissibleBound(cx, variable, whole, true);
  const { below } = variable;
  return bound !== null && tightenHigh(cx, variable, bound) && below.every((lower) => tightenHigh(cx, lower, bound));
}

/** Makes `bound <: variable` hold. The caller rolls back if it cannot. */
export function constrainAbove(cx: Context, variable: TypeVariable, whole: Type): boolean {
  const value = widenUnstable(cx, whole);
  const target = dealias(cx, value);
  if (target.kind === TypeKind.Variable) return order(cx, target, variable);
  const wide = widenDealias(cx, target);
  if (wide.kind === TypeKind.Or && !wide.isSoft) keepUnions(cx, variable);
  if (target.kind === TypeKind.Or && hasOpenVariables(target))
    return isSubType(cx, target.left, variable) && isSubType(cx, target.right, variable);
  const bound = admissibleBound(cx, variable, value, false);
  const { above } = variable;
  return bound !== null && tightenLow(cx, variable, bound) && above.every((upper) => tightenLow(cx, upper, bound));
}

/** A shortcut for the commonest equation: a variable about which nothing is known, and a closed instance of a class. */
export function solvesAtOnce({ defs, comparison, solver }: Context, variable: Type, type: Type): boolean {
  if (variable.kind !== TypeKind.Variable || comparison.isFrozen) return false;
  if (
    variable.low !== defs.nothingType ||
    variable.high !== defs.anyType ||
    variable.below.length + variable.above.length > 0
  )
    return false;
  if (variable.origin.binder.paramBounds[variable.origin.index].high !== defs.anyType) return false;
  const cls = (type.parts & (Part.Variable | Part.Wildcard | Part.Bound)) === 0 ? directClass(type) : null;
  if (cls === null || cls === defs.anyKindClass || (type.kind === TypeKind.TypeRef && cls.typeParams.length > 0))
    return false;
  solver.assign(variable, type);
  return true;
}

/** A written union is about to flow, alternative by alternative, into the variables at the top of `whole`. */
export function keepUnionsIn(cx: Context, whole: Type): void {
  if ((whole.parts & Part.Variable) === 0) return;
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Variable) keepUnions(cx, type);
  else if (type.kind === TypeKind.Or || type.kind === TypeKind.And)
    for (const operand of [type.left, type.right]) keepUnionsIn(cx, operand);
}

function keepUnions(cx: Context, variable: TypeVariable): void {
  for (const upper of [variable, ...variable.above]) {
    cx.solver.willChange(upper);
    upper.keepsUnions = true;
  }
}

/** The type as a bound: of the variable's kind, and without what would mean nothing there. */
function admissibleBound(cx: Context, variable: TypeVariable, type: Type, isUpper: boolean): Type | null {
  if (isMethodic(type) || !hasSameKind(cx, variable, type)) return null;
  let bound = withoutWildcards(cx, withoutByName(type), isUpper);
  for (const binder of cx.comparison.openBinders) {
    if (mentionsParams(bound, binder)) bound = withoutParams(cx, bound, binder, !isUpper);
  }
  return bound;
}

function tightenHigh(cx: Context, variable: TypeVariable, bound: Type): boolean {
  if (variable.instance !== null) return isSubType(cx, variable, bound);
  if (leadsBack(variable, bound, true))
    return (
      bound.kind !== TypeKind.And || (tightenHigh(cx, variable, bound.left) && tightenHigh(cx, variable, bound.right))
    );
  const high = glb(cx, variable.high, bound);
  if (high === variable.high) return true;
  cx.solver.willChange(variable);
  variable.high = high;
  return isSubType(cx, variable.low, bound) && settle(cx, variable);
}

function tightenLow(cx: Context, variable: TypeVariable, bound: Type): boolean {
  if (variable.instance !== null) return isSubType(cx, bound, variable);
  if (leadsBack(variable, bound, false))
    return (
      bound.kind !== TypeKind.Or || (tightenLow(cx, variable, bound.left) && tightenLow(cx, variable, bound.right))
    );
  const low = lub(cx, compactLow(cx, variable), bound);
  if (low === variable.low) return true;
  cx.solver.willChange(variable);
  variable.low = low;
  return isSubType(cx, bound, variable.high) && settle(cx, variable);
}

/** Whether the variable is an operand of the bound, or of its operands' bounds. It must not become its own bound. */
function leadsBack(variable: TypeVariable, bound: Type, isUpper: boolean): boolean {
  if ((bound.parts & Part.Variable) === 0) return false;
  const type = resolved(bound);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return leadsBack(variable, type.left, isUpper) || leadsBack(variable, type.right, isUpper);
  return (
    type.kind === TypeKind.Variable &&
    (type === variable || leadsBack(variable, isUpper ? type.high : type.low, isUpper))
  );
}

/** Keeps the element type of a long literal small: what is large is widened now, as its instance would be later. */
function compactLow(cx: Context, { low, high, keepsUnions }: TypeVariable): Type {
  if (low.kind !== TypeKind.Or || !low.isSoft) return low;
  // The last alternative may have become redundant, now that its variables are solved.
  if (low.size < LARGE_UNION) return (low.right.parts & Part.Variable) === 0 ? low : lub(cx, low.left, low.right);
  if (keepsUnions || low.size > LARGE_UNION || hasOpenVariables(low)) return low;
  const wide = widenInferred(cx, low, null);
  return isFrozenSubType(cx, wide, high) ? wide : low;
}

/** A variable whose bounds have met is that type. */
function settle(cx: Context, variable: TypeVariable): boolean {
  if (variable.instance !== null || !isEquivalent(variable.low, variable.high) || occursIn(variable, variable.high))
    return true;
  return assign(cx, variable, variable.high);
}

export function occursIn(variable: TypeVariable, type: Type): boolean {
  return (type.parts & Part.Variable) !== 0 && existsPart(type, (part) => part === variable);
}

function order(cx: Context, lower: TypeVariable, upper: TypeVariable): boolean {
  if (lower === upper || lower.above.includes(upper)) return true;
  if (!hasSameKind(cx, lower, upper)) return false;
  // The older variable lives longer, so it stands for both.
  if (upper.above.includes(lower)) return lower.id < upper.id ? assign(cx, upper, lower) : assign(cx, lower, upper);
  const { low, keepsUnions } = lower;
  const { high } = upper;
  const lowers = [lower, ...lower.below];
  const uppers = [upper, ...upper.above];
  cx.solver.order(lower, upper);
  if (keepsUnions) keepUnions(cx, upper);
  return (
    uppers.every((variable) => tightenLow(cx, variable, low)) &&
    lowers.every((variable) => tightenHigh(cx, variable, high))
  );
}

/** Gives a variable its instance, which its neighbours inherit as a bound. False if that breaks a bound. */
export function assign(cx: Context, variable: TypeVariable, instance: Type): boolean {
  const { low, high, below, above } = variable;
  cx.solver.assign(variable, instance);
  const target = resolved(instance);
  if (variable.keepsUnions && target.kind === TypeKind.Variable) keepUnions(cx, target);
  return (
    isSubType(cx, low, instance) &&
    isSubType(cx, instance, high) &&
    below.every((lower) => isSubType(cx, lower, instance)) &&
    above.every((upper) => isSubType(cx, instance, upper))
  );
}
