import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { showType } from '../../model/show';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';

export const notExhaustive = (examples: readonly string[], isPartial: boolean, span: Span): Diagnostic =>
  warning('E029', 'Pattern Match Exhaustivity', span, () => ({
    text: `The match is not exhaustive: no case takes ${examples.join(', ')}${isPartial ? ' and more' : ''}.`,
    fix: 'Add the missing cases, or write .runtimeChecked after the selector to accept a MatchError.',
  }));

export const unreachableCase = (span: Span): Diagnostic =>
  warning('E030', 'Match case Unreachable', span, () => ({
    text: 'This case is never taken: no value that gets past the cases above matches it.',
    fix: 'Remove the case, or move it above the one that hides it.',
  }));

export const onlyNullReaches = (span: Span): Diagnostic =>
  warning('E121', 'Pattern Match', span, () => ({
    text: 'Only null reaches this case: the cases above match every other value.',
    fix: 'Remove the case, or write `case null =>` if that is what you mean.',
  }));

export const tooComplexToCheck = (span: Span): Diagnostic =>
  warning('', 'Unchecked', span, () => ({
    text: 'This match has too many combinations to be checked for exhaustivity.',
    fix: 'Add a final `case _ =>`, split the match, or write .runtimeChecked after the selector.',
  }));

/** Why the JVM cannot tell the values of a type from others. */
export type Blindness = 'abstract' | 'arguments' | 'refinement' | 'local';

const BLINDNESS: Record<Blindness, string> = {
  abstract: 'it refers to an abstract type',
  arguments: 'its type arguments are erased',
  refinement: 'its refinement is erased',
  local: 'each run of its block makes a different local class, and the JVM has one for all',
};

export const uncheckedTest = (tested: Type, given: Type, why: Blindness, span: Span): Diagnostic =>
  warning('E092', 'Pattern Match Unchecked', span, () => ({
    text: `The JVM cannot tell whether this ${showType(given)} is a ${showType(tested)}: ${BLINDNESS[why]}.`,
    fix:
      why === 'abstract'
        ? 'Ask for a TypeTest or a ClassTag, or mark the type @unchecked.'
        : why === 'arguments'
          ? 'Write ? for the arguments, or mark them @unchecked.'
          : 'Mark the type @unchecked if you know that the value has it.',
  }));

export const untestableType = (tested: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showType(tested)} has no class on the JVM, so there is no runtime type test for it.`,
    fix: showType(tested) === 'Null' ? 'Compare with null instead.' : undefined,
  }));

export const impossiblePattern = (tested: Type, given: Type, span: Span): Diagnostic =>
  error('E030', 'Match case Unreachable', span, () => ({
    text: `This case is never taken: no value is both ${showType(given)} and ${showType(tested)}.`,
  }));

export const impossibleTest = (tested: Type, given: Type, span: Span): Diagnostic =>
  warning('', '', span, () => ({
    text: `This test is always false: no value is both ${showType(given)} and ${showType(tested)}.`,
  }));
