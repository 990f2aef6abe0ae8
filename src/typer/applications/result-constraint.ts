import { Flag } from '../../model/flags';
import type { TermSymbol } from '../../model/symbols';
import { isMethodic } from '../../model/type-forms';
import { type MethodType, ParamStyle, Part, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { isClassType } from '../../types/shapes';
import { functionParts, functionTypeOfMethod } from '../../types/standard';
import { instantiate, isResultDependent, resultOfCall } from '../../types/substitute';
import { isNecessarySubType, isSubType } from '../../types/subtyping';
import { wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import { type Expected, ExpectedKind, isType } from '../expressions/expected';
import { Effort, fitArguments } from './applicability';

/**
 * Lets the expected type bound a generic method's type variables before its arguments are typed. Where the result
 * cannot conform, nothing is learnt: a conversion may still make it fit.
 */
export function constrainResult({ cx }: Env, symbol: TermSymbol | null, method: MethodType, expected: Expected): void {
  if ((method.parts & Part.Variable) === 0 || !isType(expected) || expected === WILDCARD) return;
  if (isClassType(cx, expected, cx.defs.unitClass)) return;
  const result = valueAfter(cx, method, expected);
  // The expansion of a transparent call may have a narrower type than its signature shows.
  const isTransparent = symbol?.isAll(Flag.Inline | Flag.Transparent) === true;
  if (result !== null) isNecessarySubType(cx, result, isTransparent ? wildcardApproximation(cx, expected) : expected);
}

/** The type of the call as a value: after its using clauses, and as a function if it lacks further arguments. */
export function valueAfter(cx: Context, method: MethodType, expected: Type): Type | null {
  // Of a result `x.type`, at least the type of x is known.
  const standIns =
    method.result.kind === TypeKind.TermParamRef ? method.paramTypes : method.paramTypes.map(() => WILDCARD);
  const result = isResultDependent(method) ? instantiate(method, standIns) : method.result;
  if (result.kind === TypeKind.Poly) return null;
  if (result.kind !== TypeKind.Method) return appliedContextFunction(cx, result, expected);
  const isImplied =
    result.style !== ParamStyle.Plain || (result.paramTypes.length === 0 && functionParts(cx, expected) === null);
  if (isImplied) return valueAfter(cx, result, expected);
  const isLast = !isMethodic(result.result);
  return isLast && functionParts(cx, expected) !== null ? functionTypeOfMethod(cx, result) : null;
}

function appliedContextFunction(cx: Context, type: Type, expected: Type): Type {
  const parts = functionParts(cx, type);
  return parts?.isContext && !functionParts(cx, expected)?.isContext
    ? appliedContextFunction(cx, parts.result, expected)
    : type;
}

/** Bounds the variables of a type by what is done with a term of that type. False if that cannot be done with it. */
export function constrainByUse(env: Env, type: Type, use: Expected): boolean {
  const { cx } = env;
  if (type.kind === TypeKind.ByName) return constrainByUse(env, type.result, use);
  if (use.kind === ExpectedKind.TypeArgs) return false;
  if (type.kind === TypeKind.Method && type.style !== ParamStyle.Plain && use.kind !== ExpectedKind.Call)
    return constrainByUse(env, resultOfCall(type), use);
  if (isType(use)) return isMethodic(type) || isSubType(cx, type, use);
  if (use.kind === ExpectedKind.Call && isMethodic(type)) {
    const clause = fitArguments(env, type, null, use, Effort.Subtyping)?.clause;
    if (clause !== undefined) constrainByUse(env, resultOfCall(clause.type), use.result);
    return clause !== undefined;
  }
  const members = termMembers(cx, type, use.kind === ExpectedKind.Call ? 'apply' : use.name);
  if (members.length !== 1 || (use.kind === ExpectedKind.Call && !members[0].symbol.is(Flag.Method))) return false;
  const [{ info }] = members;
  if (use.kind === ExpectedKind.Member) return constrainByUse(env, info, use.member);
  return info.kind !== TypeKind.ByName && constrainByUse(env, info, use);
}
