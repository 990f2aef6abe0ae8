// Function values on the JVM: FunctionN, its specialised `apply`s, and FunctionXXL beyond 22 parameters.
import { jvmClass } from '../abi/descriptors';
import { Dispatch, type JvmType, MethodRef, MethodSignature, OBJECT } from '../abi/jvm-types';
import { ArrayLiteral, Invoke, type Node } from '../ir/nodes';
import { MAX_ARITY } from '../model/definitions';
import type { ClassSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import { adapt } from './adapt';
import { FUNCTION_XXL, interfaceMethod } from './runtime';

/** For each arity, the descriptors of the parameters and of the results that the library specialises. */
export const SPECIALIZATIONS = [
  { params: '', results: 'VZBSCIJFD' },
  { params: 'IJFD', results: 'VZIFJD' },
  { params: 'IJD', results: 'VZIFJD' },
] as const;

/** `$mcII$sp`, or null where the library has no such form. */
export function specializedSuffix(params: readonly JvmType[], result: JvmType): string | null {
  const allowed = SPECIALIZATIONS.at(params.length);
  const fits = (type: JvmType, among: string): boolean =>
    type.isPrimitive && type.unboxed === null && among.includes(type.descriptor);
  if (allowed === undefined || !fits(result, allowed.results) || !params.every((param) => fits(param, allowed.params)))
    return null;
  return `$mc${result.descriptor}${params.map(({ descriptor }) => descriptor).join('')}$sp`;
}

/** The N of FunctionN or ContextFunctionN. */
export function functionArity(cx: Context, cls: ClassSymbol): number | null {
  if (cls.owner !== cx.defs.scalaPackage) return null;
  const digits = /^(?:Context)?Function(\d+)$/.exec(cls.name)?.[1];
  return digits === undefined ? null : Number(digits);
}

function functionInterface(cx: Context, arity: number): JvmType {
  return arity > MAX_ARITY ? FUNCTION_XXL : jvmClass(cx, cx.defs.functionClass(arity, false));
}

export function genericApply(cx: Context, arity: number): MethodRef {
  const params = arity > MAX_ARITY ? [OBJECT.array] : new Array<JvmType>(arity).fill(OBJECT);
  return interfaceMethod(functionInterface(cx, arity), 'apply', params, OBJECT);
}

export function applyFunction(cx: Context, fun: Node, args: readonly Node[]): Node {
  const method = genericApply(cx, args.length);
  const boxed = args.map((arg) => adapt(cx, arg, OBJECT));
  return new Invoke(method, [
    adapt(cx, fun, method.owner),
    ...(args.length > MAX_ARITY ? [new ArrayLiteral(OBJECT, boxed)] : boxed),
  ]);
}

export function specializedApply(cx: Context, params: readonly JvmType[], result: JvmType): MethodRef | null {
  const suffix = specializedSuffix(params, result);
  if (suffix === null) return null;
  return new MethodRef(
    Dispatch.Virtual,
    functionInterface(cx, params.length),
    true,
    `apply${suffix}`,
    new MethodSignature(params, result),
  );
}
