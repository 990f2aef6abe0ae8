import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { NO_SPAN } from '../source/span';

export const missingDefinition = (sort: string, path: string): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `The compiler needs ${sort} ${path}, which is not on the class path.`,
    fix: 'Use scala-library 3.9 and a JDK of version 17 or later.',
  }));
