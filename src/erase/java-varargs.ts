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
import { Invoke } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { TermSymbol } from '../model/symbols';
import { overriddenSymbols } from '../types/overrides';
import { repeatedElement } from '../types/standard';
import { elementType } from './expressions';
import { expose } from './methods';
import type { ClassOutput } from './output';
import { termParams } from './paths';
import { wrapArray } from './varargs';

export function addJavaVarargsMethod(output: ClassOutput, member: TermSymbol, method: IrMethod): void {
  const { cx } = output;
  const last = termParams(member).at(-1);
  const element = last === undefined ? null : repeatedElement(cx, last.info);
  if (element === null) return;
  const isAnnotated = (each: TermSymbol): boolean => annotationNamed(each, 'scala.annotation.varargs') !== null;
  const isAsked = isAnnotated(member);
  if (!isAsked && !overriddenSymbols(cx, member).some((other) => other.is(Flag.Java) || isAnnotated(other))) return;
  const { params, result } = jvmSignature(cx, member);
  const signature = new MethodSignature([...params.slice(0, -1), elementType(cx, element).array], result);
  const access = (method.access & ~Access.Abstract) | Access.Varargs | (isAsked ? 0 : Access.Bridge | Access.Synthetic);
  const origin = { symbol: member, why: 'takes the repeated arguments as a Java array' };
  const forwarder = output.synthesize(
    access,
    method.name,
    signature,
    origin,
    (args) => new Invoke(output.refTo(method), [...args.slice(0, -1), wrapArray(cx, args[args.length - 1])]),
  );
  forwarder.exceptions = method.exceptions;
  if (!isAsked) return;
  forwarder.genericSignature = methodSignature(cx, member.info, signature, output.symbol);
  expose(output, member, forwarder);
}
