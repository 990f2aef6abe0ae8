// Conformance (specification 3, "Conformance"). The rules are in subtyping/; this file keeps a test's books.
import { type AppliedType, resolved, type Type, TypeKind } from '../model/types';
import type { Context } from './context';
import { solvesAtOnce } from './constraints';
import { isEquivalent } from './equivalence';
import { giveUp } from './recursion';
import { directClass } from './shapes';
import { conforms } from './subtyping/rules';
import { isWildcardArg } from './type-map';

/** From this depth on, a pair that is already being compared is taken for a cycle. */
const WATCHED_DEPTH = 40;
const MAX_DEPTH = 600;

/** Constrains variables as needed, and leaves no trace when the answer is no. */
export function isSubType(cx: Context, sub: Type, sup: Type): boolean {
  const { comparison } = cx;
  if (!comparison.isLeftApproximate && !comparison.isRightApproximate) return compare(cx, sub, sup);
  const { isLeftApproximate, isRightApproximate } = comparison;
  comparison.isLeftApproximate = comparison.isRightApproximate = false;
  const holds = compare(cx, sub, sup);
  comparison.isLeftApproximate = isLeftApproximate;
  comparison.isRightApproximate = isRightApproximate;
  return holds;
}

/** A step of the current test, as opposed to a new test on the types' parts. */
export function compare(cx: Context, sub: Type, sup: Type): boolean {
  if (sub === sup) return true;
  const a = resolved(sub);
  const b = resolved(sup);
  if (a === b) return true;
  const { comparison, solver, gadt } = cx;
  const mark = solver.mark();
  const gadtMark = gadt.mark();
  const { wasUsed } = gadt;
  const holds = ++comparison.depth < WATCHED_DEPTH ? conforms(cx, a, b) : conformsWatched(cx, a, b);
  if (comparison.depth > 0) comparison.depth--;
  if (holds) return true;
  solver.rollback(mark);
  gadt.restore(gadtMark);
  gadt.wasUsed = wasUsed;
  return false;
}

function conformsWatched(cx: Context, a: Type, b: Type): boolean {
  const { pending, depth } = cx.comparison;
  if (depth > MAX_DEPTH) giveUp(cx, 'comparing types with', b);
  if (pending.some(([left, right]) => isEquivalent(left, a) && isEquivalent(right, b))) return false;
  pending.push([a, b]);
  const holds = conforms(cx, a, b);
  pending.pop();
  return holds;
}

export function isSameType(cx: Context, a: Type, b: Type): boolean {
  if (isEquivalent(a, b)) return true;
  const mark = cx.solver.mark();
  const gadtMark = cx.gadt.mark();
  if (conformsBothWays(cx, a, b)) return true;
  cx.solver.rollback(mark);
  cx.gadt.restore(gadtMark);
  return false;
}

/** Instances of one class are compared argument by argument, or each level of nesting would double the work. */
function conformsBothWays(cx: Context, first: Type, second: Type): boolean {
  const a = resolved(first);
  const b = resolved(second);
  if (solvesAtOnce(cx, a, b) || solvesAtOnce(cx, b, a)) return true;
  if (a.kind !== TypeKind.Applied || b.kind !== TypeKind.Applied || !areAlike(a, b)) {
    return isSubType(cx, a, b) && isSubType(cx, b, a);
  }
  return a.args.every((arg, index) => isSameType(cx, arg, b.args[index]));
}

function areAlike(a: AppliedType, b: AppliedType): boolean {
  if (directClass(a) === null || a.args.length !== b.args.length || !isEquivalent(a.tycon, b.tycon)) return false;
  return !a.args.some(isWildcardArg) && !b.args.some(isWildcardArg);
}

/** Whether the variables could be constrained so. It never leaves a trace. */
export function wouldBeSubType(cx: Context, sub: Type, sup: Type): boolean {
  const mark = cx.solver.mark();
  const holds = isSubType(cx, sub, sup);
  cx.solver.rollback(mark);
  return holds;
}

/** Whether it holds whatever the variables become. */
export function isFrozenSubType(cx: Context, sub: Type, sup: Type): boolean {
  const { comparison } = cx;
  const { isFrozen, narrowsGadt } = comparison;
  comparison.isFrozen = true;
  comparison.narrowsGadt = false;
  const holds = isSubType(cx, sub, sup);
  comparison.isFrozen = isFrozen;
  comparison.narrowsGadt = narrowsGadt;
  return holds;
}

export function isFrozenSameType(cx: Context, a: Type, b: Type): boolean {
  return isEquivalent(a, b) || (isFrozenSubType(cx, a, b) && isFrozenSubType(cx, b, a));
}

/** As `isSubType`, but it makes no choice between alternatives. For holding a result against its expected type. */
export function isNecessarySubType(cx: Context, sub: Type, sup: Type): boolean {
  const { comparison } = cx;
  const { keepsOnlyNecessary } = comparison;
  comparison.keepsOnlyNecessary = true;
  const holds = isSubType(cx, sub, sup);
  comparison.keepsOnlyNecessary = keepsOnlyNecessary;
  return holds;
}
