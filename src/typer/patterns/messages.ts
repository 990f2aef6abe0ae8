import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { showType } from '../../model/show';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';

export const duplicateVariable = (name: string, span: Span): Diagnostic =>
  error('E005', 'Naming', span, () => ({
    text: `The pattern binds ${name} twice.`,
    fix: 'Give each variable its own name.',
  }));

export const variableInAlternative = (name: string, span: Span): Diagnostic =>
  error('E024', 'Syntax', span, () => ({
    text: `The variable ${name} stands in an alternative, where it may have no value.`,
    fix: 'Write _ instead, or give each alternative its own case.',
  }));

export const unstablePattern = (type: Type, span: Span): Diagnostic =>
  error('E135', 'Type', span, () => ({
    text: `A pattern needs a stable identifier, and ${showType(type)} is not one.`,
    fix: 'Copy it to a val, or compare with == in a guard.',
  }));

export const notAnExtractor = (name: string, span: Span): Diagnostic =>
  error('E127', 'Pattern Match', span, () => ({
    text: `${name} is no extractor: it has no unapply or unapplySeq method that takes one value.`,
  }));

export const ambiguousExtractor = (name: string, scrutinee: Type, span: Span): Diagnostic =>
  error('E051', 'Reference', span, () => ({
    text: `No single overload of ${name} is the best for a value of type ${showType(scrutinee)}.`,
  }));

export const invalidExtractorResult = (method: string, result: Type, span: Span): Diagnostic =>
  error('E108', 'Declaration', span, () => ({
    text: `${showType(result)} is not a valid result type of ${method}.`,
    fix:
      method === 'unapply'
        ? 'Return a Boolean, a Product, or a type with isEmpty and get.'
        : 'Return a sequence, or an Option of one.',
  }));

export const wrongPatternCount = (name: string, parts: readonly Type[], count: number, span: Span): Diagnostic =>
  error('E107', 'Syntax', span, () => ({
    text: `${name} has ${count} argument pattern${count === 1 ? '' : 's'} here, but takes (${parts.map(showType).join(', ')}).`,
  }));

export const misplacedRest = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'A * pattern can only stand last, for the sequence of an unapplySeq or a repeated parameter.',
  }));

export const unknownField = (name: string, type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `${showType(type)} has no field called ${name}.` }));

export const repeatedField = (name: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `The field ${name} already has a pattern.` }));

export const mixedNamedPatterns = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'Named and positional patterns cannot be mixed.' }));

export const unmatchableScrutinee = (type: Type, span: Span): Diagnostic =>
  warning('E165', 'Type', span, () => ({
    text: `A pattern inspects a value of type ${showType(type)}, which is not Matchable.`,
    fix: 'Bound the type by Matchable, or call asMatchable from scala.compiletime.',
  }));

export const refutablePattern = (isError: boolean, isGenerator: boolean, scrutinee: Type, span: Span): Diagnostic =>
  (isError ? error : warning)('', '', span, () => ({
    text: `The pattern does not match every value of type ${showType(scrutinee)}.`,
    fix: isGenerator
      ? 'Write case before the pattern, to skip the values that do not match.'
      : 'If it will match, add .runtimeChecked after the right side.',
  }));

export const invalidSummonCase = (span: Span): Diagnostic =>
  error('E153', 'Syntax', span, () => ({ text: 'A case of summonFrom must be `x: T`, `given T` or `_`.' }));

export const wrongTypeArgumentCount = (params: readonly string[], count: number, span: Span): Diagnostic =>
  error('E023', 'Syntax', span, () => ({
    text: `The extractor has ${count} type argument${count === 1 ? '' : 's'} here, but takes [${params.join(', ')}].`,
  }));
