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
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';
import { repeatedElement } from '../types/standard';
import { adapt } from './adapt';
import { invokeAdapted } from './calls';
import { elementType } from './expressions';
import { expose } from './methods';
import type { ClassOutput } from './output';
import { wrapArray } from './varargs';

export function addJavaVarargsMethods(output: ClassOutput, member: TermSymbol, method: IrMethod): void {
  const { cx } = output;
  if (arrayFormOf(cx, member) === null) return;
  const overridden = overriddenSymbols(cx, member);
  if (isAnnotated(member)) {
    const forwarder = addArrayForm(output, member, member, method, 0);
    if (forwarder === null) return;
    forwarder.genericSignature = methodSignature(cx, member.info, forwarder.signature, output.symbol);
    expose(output, member, forwarder);
  }
  if (method.code === null || !overridden.some((other) => other.is(Flag.Java) || isAnnotated(other))) return;
  for (const model of [member, ...overridden.filter(isAnnotated)])
    addArrayForm(output, member, model, method, Access.Bridge | Access.Synthetic);
}

const isAnnotated = (method: TermSymbol): boolean => annotationNamed(method, 'scala.annotation.varargs') !== null;

/** The method's signature with an array for its repeated parameter. Null if it has none. */
function arrayFormOf(cx: Context, method: TermSymbol): MethodSignature | null {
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
  return added;
}
