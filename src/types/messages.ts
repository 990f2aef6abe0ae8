import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { showType } from '../model/show';
import type { Type } from '../model/types';
import type { Span } from '../source/span';

export const recursionLimit = (span: Span, activity: string, type: Type | null): Diagnostic =>
  error('', '', span, () => ({
    text: `Recursion limit exceeded while ${activity}${type === null ? '' : ` ${showType(type)}`}.`,
    fix: 'Look for a type that is defined in terms of itself, or that grows with each expansion.',
  }));
