import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import type { Span } from '../../source/span';

export const unknownType = (name: string, span: Span): Diagnostic =>
  error('E006', 'Not Found', span, () => ({
    text: `There is no class ${name}.`,
    fix: 'Import it, or add its source or its library to the compilation.',
  }));

export const definedTwice = (name: string, span: Span, first: Span): Diagnostic =>
  error('E161', 'Naming', span, () => ({
    text: `This package already has a class ${name}.`,
    related: first.exists ? [{ span: first, text: 'the other one' }] : [],
  }));

export const extendsItself = (name: string, span: Span): Diagnostic =>
  error('E110', 'Syntax', span, () => ({ text: `${name} extends itself, directly or through its parents.` }));

export const wrongArgumentCount = (name: string, wanted: number, given: number, span: Span): Diagnostic =>
  error('E023', 'Syntax', span, () => ({ text: `${name} takes ${wanted} type arguments, but has ${given} here.` }));
