import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import { showSymbol, showType } from '../model/show';
import type { Sym } from '../model/symbols';
import type { Type } from '../model/types';
import type { Span } from '../source/span';

export const arrayNeedsClassTag = (type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The JVM cannot make an ${showType(type)} without knowing the class of its elements.`,
    fix: 'Provide a ClassTag for the element type, and write Array.ofDim.',
  }));

export const bridgeClash = (member: Sym, overridden: Sym, descriptor: string): Diagnostic =>
  error('', '', member.span, () => ({
    text: `To override ${showSymbol(overridden)}, ${showSymbol(member)} needs a bridge ${descriptor}, which is its own signature on the JVM.`,
    fix: 'Wrap another type in the value class, or make it an ordinary class.',
  }));

export const annotationArgumentNotConstant = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'An argument of a Java annotation is stored in the class file, so it must be a constant.',
    fix: 'Use a literal, a `final val`, classOf, a value of a Java enum, an annotation, or an Array of those.',
  }));

export const tailrecOverridable = (method: Sym): Diagnostic =>
  error('E097', 'Syntax', method.span, () => ({
    text: `@tailrec cannot turn ${showSymbol(method)} into a loop, because a subclass could override it.`,
    fix: 'Make it final or private.',
  }));

export const tailrecNotRecursive = (method: Sym): Diagnostic =>
  error('E097', 'Syntax', method.span, () => ({
    text: `${showSymbol(method)} is marked @tailrec, but never calls itself.`,
    fix: 'Remove the annotation.',
  }));

export const notInTailPosition = (method: Sym, call: Span): Diagnostic =>
  error('', '', call, () => ({
    text: `This recursive call is not in tail position, so @tailrec cannot turn ${showSymbol(method)} into a loop.`,
    fix: 'Make the call the last thing that the method does, for example by passing an accumulator.',
  }));

export const recursionInNestedMethod = (method: Sym, call: Span): Diagnostic =>
  warning('E199', 'Syntax', call, () => ({
    text: `This call stands in a nested method, so it still uses the stack, although ${showSymbol(method)} is marked @tailrec.`,
    fix: 'Make the nested method inline, or move the call out of it.',
  }));

export const protectedOutOfReach = (member: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The JVM lets only a subclass use the protected ${showSymbol(member)}, and a trait is none to it.`,
    fix: 'Move this code into a class, or call the method through super.',
  }));

export const classOutOfReach = (member: Sym, cls: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The JVM cannot reach ${member.name} through ${showSymbol(cls)}, which is private to its package.`,
    fix: 'Cast the value to a public class that has this member.',
  }));
