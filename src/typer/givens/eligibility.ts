// Rules candidates out before any tree is built: by their classes, and then by their results with fresh variables.
import { Flag } from '../../model/flags';
import { isMethodic, withoutByName } from '../../model/type-forms';
import { type Type, TypeKind } from '../../model/types';
import { isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isComputed } from '../../types/match-types';
import { infoOf } from '../../types/reference-info';
import { dealias, directClass, widenDealias } from '../../types/shapes';
import { functionParts } from '../../types/standard';
import { instantiate } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { existsPart, hasOpenVariables } from '../../types/type-map';
import { wildcardApproximation } from '../../types/wildcards';
import { type Candidate, fixedClass, isOldStyle, type Outline } from './candidates';
import { argumentClasses, conformsUnrelated, isUnboundedParam, mayConform, mayTake, mayYield } from './silhouette';

export function eligibilityFor(cx: Context, goal: Type): (candidate: Candidate) => boolean {
  const bound = goal.kind === TypeKind.Variable ? goal.high : goal;
  const cls = fixedClass(cx, bound);
  const goalClass = cls === cx.defs.singletonClass ? null : cls;
  const wanted = goalClass === null ? [] : argumentClasses(cx, bound, goalClass);
  const mayBeFunction = goalClass?.name === 'Function1' ? functionTest(cx, bound) : null;
  return (candidate) => {
    const outline = candidate.outline(cx);
    if (outline === null) return false;
    if (outline.argument !== null) return mayBeFunction !== null && isOldStyle(candidate) && mayBeFunction(outline);
    const { resultClass } = outline;
    if (goalClass !== null && resultClass !== null) {
      if (!isSubClass(cx, resultClass, goalClass))
        return conformsUnrelated(cx, resultClass) && mayGive(cx, candidate, goal);
      if (!mayConform(cx, goalClass, candidate.argumentClassesAs(cx, outline, goalClass), wanted)) return false;
    }
    return mayGive(cx, candidate, goal);
  };
}

/** An implicit method stands for a function. */
function functionTest(cx: Context, goal: Type): (outline: Outline) => boolean {
  const parts = functionParts(cx, goal);
  if (parts === null) return () => true;
  const source = widenDealias(cx, parts.params[0]);
  const isParam = source.kind === TypeKind.TypeRef && cx.gadt.isEmpty && isUnboundedParam(cx, source.symbol);
  const sourceClass = isParam ? cx.defs.anyClass : directClass(source);
  const resultClass = fixedClass(cx, parts.result);
  return (outline) => mayYield(cx, outline, resultClass) && mayTake(cx, outline, sourceClass);
}

function mayGive(cx: Context, { ref }: Candidate, goal: Type): boolean {
  if (ref.symbol.is(Flag.Transparent)) return true;
  const mark = cx.solver.mark();
  let type = infoOf(cx, ref);
  let isDependent = false;
  while (isMethodic(type)) {
    isDependent ||= type.kind === TypeKind.Method && type.refs !== null;
    type = type.kind === TypeKind.Poly ? instantiate(type, cx.solver.newVariables(type)) : type.result;
  }
  const value = withoutByName(type);
  const isVague = isDependent || (hasOpenVariables(value) && existsPart(value, isComputed));
  const fits =
    functionParts(cx, value)?.isContext === true ||
    isSubType(cx, isVague ? wildcardApproximation(cx, value) : value, goal) ||
    (dealias(cx, goal).kind !== TypeKind.Applied && isSubType(cx, ref, goal));
  cx.solver.rollback(mark);
  return fits;
}
