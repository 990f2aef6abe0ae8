import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { NO_SPAN, type Span } from '../source/span';
import { MAJOR_VERSION, MINOR_VERSION } from './format';

export const damagedTasty = (path: string, reason: string): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `${path} is damaged: ${reason}.`,
    fix: 'Build or download that library again.',
  }));

export const unreadableVersion = (path: string, version: string, tool: string, isExperimental: boolean): Diagnostic =>
  error('', '', NO_SPAN, () => ({
    text: `${path} has ${isExperimental ? 'experimental ' : ''}TASTy ${version}, written by ${tool}. inlay reads the stable versions ${MAJOR_VERSION}.0 to ${MAJOR_VERSION}.${MINOR_VERSION}.`,
    fix: `Use a release of that library that was built by Scala 3.0 to 3.${MINOR_VERSION}.`,
  }));

export const missingDependency = (name: string, referrer: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${referrer} refers to ${name}, which is not on the class path.`,
    fix: 'Add the library that defines it, in the version that the other was built against.',
  }));

export const quotedCode = (path: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This needs a macro from ${path}, and inlay does not support macros.`,
    fix: 'Write by hand what the macro would generate, or compile this file with scalac.',
  }));

export const unsupportedTree = (path: string, what: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `This needs code from ${path} that holds ${what}, which inlay cannot read.` }));

export const changedParameters = (path: string, method: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This needs code from ${path} that calls ${method} with other parameter lists than it has on the class path.`,
    fix: 'Use the version of its library that the other was built against.',
  }));

export const illTypedCode = (path: string, reason: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This needs code from ${path} that is not well typed: ${reason}.`,
    fix: 'Build or download that library again, and use the versions of its dependencies that it was built against.',
  }));
