import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { NO_SPAN } from '../source/span';

export const tooManyDimensions = (limit: number): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `An array type here has more than ${limit} dimensions, which is the most that the JVM allows.`,
    fix: 'Wrap the inner arrays in a class.',
  }));
