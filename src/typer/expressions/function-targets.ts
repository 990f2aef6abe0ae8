// What an expected type tells a function literal.
import { AppliedType, type MethodType, resolved, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Context } from '../../types/context';
import { dealias, directClass, isNothing } from '../../types/shapes';
import { type FunctionParts, functionParts, functionType, functionTypeOfMethod, samMethod } from '../../types/standard';
import { isSubType } from '../../types/subtyping';
import { highOf, isWildcardArg } from '../../types/type-map';
import { hasWildcards } from '../../types/wildcards';
import type { Env } from '../env';

export interface FunctionTarget {
  readonly params: readonly Type[];
  readonly result: Type;
  /** Binds the parameters where the result or a later parameter depends on them. */
  readonly method: MethodType | null;
  readonly isPartial: boolean;
}

/** For a function type, a PartialFunction, a type with a single abstract method, or a variable below one of them. */
export function functionTarget(cx: Context, whole: Type): FunctionTarget | null {
  const type = dealias(cx, whole);
  switch (type.kind) {
    case TypeKind.Variable:
      return functionTarget(cx, type.high);
    case TypeKind.Wildcard:
      return type.bounds && functionTarget(cx, type.bounds.high);
    case TypeKind.ByName:
      return functionTarget(cx, type.result);
    case TypeKind.Or:
    case TypeKind.And: {
      const left = functionTarget(cx, type.left);
      const right = functionTarget(cx, type.right);
      return left !== null && right !== null && type.kind === TypeKind.Or ? null : (left ?? right);
    }
    default:
      return plainTarget(cx, type);
  }
}

/** For a context function type, or a variable below one. */
export function contextFunctionParts(cx: Context, whole: Type): FunctionParts | null {
  const type = resolved(whole);
  const parts = functionParts(cx, type.kind === TypeKind.Variable ? type.high : type);
  return parts?.isContext ? parts : null;
}

function plainTarget(cx: Context, type: Type): FunctionTarget | null {
  const parts = functionParts(cx, type);
  if (parts !== null) {
    const { method } = parts;
    const params = (method?.paramTypes ?? parts.params).map((param) => paramOf(cx, param));
    return { params, result: method?.result ?? resultOf(cx, parts.result), method, isPartial: false };
  }
  if (type.kind === TypeKind.Applied && directClass(type) === cx.defs.partialFunctionClass) {
    return { params: [paramOf(cx, type.args[0])], result: resultOf(cx, type.args[1]), method: null, isPartial: true };
  }
  const method = samMethod(cx, type)?.info;
  return method?.kind === TypeKind.Method
    ? { params: method.paramTypes, result: method.result, method, isPartial: false }
    : null;
}

function paramOf(cx: Context, arg: Type): Type {
  if (!isWildcardArg(arg)) return arg;
  return isNothing(cx, arg.low) ? arg.high : arg.low;
}

function resultOf(cx: Context, arg: Type): Type {
  return isWildcardArg(arg) && arg.high === cx.defs.anyType ? WILDCARD : highOf(arg);
}

/** The type that a literal of the given function type takes on to conform, if it can implement the expected type. */
export function samTargetFor(env: Env, literalType: Type, whole: Type): Type | null {
  const { cx } = env;
  const expected = dealias(cx, whole);
  if (expected.kind === TypeKind.Or)
    return samTargetFor(env, literalType, expected.left) ?? samTargetFor(env, literalType, expected.right);
  if (expected.kind === TypeKind.Variable) {
    const target = samTargetFor(env, literalType, expected.high);
    return target !== null && isSubType(cx, target, expected) ? target : null;
  }
  const literal = functionParts(cx, literalType);
  if (literal === null || functionParts(cx, expected) !== null) return null;
  const target = plainTarget(cx, expected);
  if (target === null) return null;
  const needed = target.method
    ? functionTypeOfMethod(cx, target.method)
    : functionType(cx, target.params, target.result);
  if (!isSubType(cx, literalType, needed)) return null;
  if (!target.isPartial) return samMethod(cx, expected)?.prefix ?? null;
  const result = hasWildcards(target.result) ? literal.result : target.result;
  const param = hasWildcards(target.params[0]) ? literal.params[0] : target.params[0];
  return new AppliedType(cx.defs.partialFunctionClass.ref, [param, result]);
}
