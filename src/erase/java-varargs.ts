/**
 * Lets Java call a method with a repeated parameter: one marked `@varargs`, or one that overrides a Java method.
 *
 *     @varargs def f(xs: String*)   ⟹   also   f(String... xs) { f(ScalaRunTime.wrapRefArray(xs)) }
 */
import { annotationNamed } from '../abi/annotations';
import { jvmSignature } from '../abi/descriptors';
import { methodSignature } from '../abi/generic-signatures';
import { Access, MethodSignature } from '../abi/jvm-types';
import type { IrMethod } from '../ir/classes';
import type { Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import type { TermSymbol } from '../model/symbols';
import { memberInfo } from '../types/as-seen-from';
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';
import { repeatedElement } from '../types/standard';
import { adapt } from './adapt';
import { BRIDGE } from './bridges';
import { invokeAdapted } from './calls';
import { elementType } from './expressions';
import { addTraitImplementation, expose, keepsGenericType } from './methods';
import type { ClassOutput } from './output';
import { wrapArray } from './varargs';

/** `method` is the member's own in `output`, or the forwarder to it of a class that mixes it in. */
export function addJavaVarargsMethods(output: ClassOutput, member: TermSymbol, method: IrMethod): void {
  const { cx } = output;
  if (!hasArrayForm(cx, member) || (method.code === null && !isAnnotated(member))) return;
  const annotated = overriddenSymbols(cx, member).filter(isAnnotated);
  const isDeclared = isAnnotated(member) || annotated.length > 0;
  const own = addArrayForm(output, member, member, method, isDeclared ? 0 : BRIDGE);
  if (own !== null) {
    const info = memberInfo(cx, output.symbol.thisType, member);
    if (isDeclared && keepsGenericType(output, member, info))
      own.genericSignature = methodSignature(cx, info, own.signature, output.symbol);
    expose(output, member, own);
  }
  if (method.code !== null) for (const model of annotated) addArrayForm(output, member, model, method, BRIDGE);
}

/** Whether a Scala method also takes its repeated arguments as an array. */
export function hasArrayForm(cx: Context, member: TermSymbol): boolean {
  if (member.is(Flag.Java) || arrayFormOf(cx, member) === null) return false;
  return (
    isAnnotated(member) || overriddenSymbols(cx, member).some((other) => other.is(Flag.Java) || isAnnotated(other))
  );
}

const isAnnotated = (method: TermSymbol): boolean => annotationNamed(method, 'scala.annotation.varargs') !== null;

/** The method's signature with an array for its repeated parameter. Null if it has none. */
export function arrayFormOf(cx: Context, method: TermSymbol): MethodSignature | null {
  const last = termParametersOf(method).at(-1);
  const element = last === undefined ? null : repeatedElement(cx, last.info);
  if (element === null) return null;
  const { params, result } = jvmSignature(cx, method);
  return new MethodSignature([...params.slice(0, -1), elementType(cx, element).array], result);
}

/** Adds the array form of `model`, which is the member or one that it overrides, unless the class has it. */
function addArrayForm(
  output: ClassOutput,
  member: TermSymbol,
  model: TermSymbol,
  method: IrMethod,
  extraAccess: number,
): IrMethod | null {
  const { cx } = output;
  const signature = arrayFormOf(cx, model);
  if (signature === null || output.findMethod(method.name, signature) !== null) return null;
  const access = method.access | Access.Varargs | extraAccess;
  const origin = { symbol: member, why: 'takes the repeated arguments as a Java array' };
  const forward = (args: readonly Node[]): Node =>
    adapt(
      cx,
      invokeAdapted(cx, output.refTo(method), [...args.slice(0, -1), wrapArray(cx, args[args.length - 1])]),
      signature.result,
    );
  const added =
    method.code === null
      ? output.addMethod(access, method.name, signature, origin)
      : output.synthesize(access, method.name, signature, origin, forward);
  added.exceptions = method.exceptions;
  if (added.code !== null && !(access & Access.Static)) addTraitImplementation(output, added);
  return added;
}
