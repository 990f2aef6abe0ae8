import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { showKindAndName, showSymbol } from '../../model/show';
import type { Sym } from '../../model/symbols';
import type { Span } from '../../source/span';

export const pureStatement = (span: Span): Diagnostic =>
  warning('E129', 'Potential Issue', span, () => ({
    text: 'This expression has no effect, and its value is not used.',
  }));

export const forwardReference = (span: Span, target: Sym, value: Sym): Diagnostic =>
  error('E039', 'Reference', span, () => ({
    text: `This uses ${showKindAndName(target)} before ${target === value ? 'it' : `${showKindAndName(value)}, which is defined in between,`} has been initialised on line ${value.span.line}.`,
    fix: `Move the definition up, or make ${value.name} lazy.`,
  }));

export const deprecated = (span: Span, what: string, symbol: Sym, [message, since]: readonly string[]): Diagnostic =>
  warning('', 'Deprecation', span, () => ({
    text: `${what}${showSymbol(symbol)} is deprecated${since ? ` since ${since}` : ''}${message ? `: ${message}` : '.'}`,
  }));

export const abstractSuperCall = (span: Span, member: Sym): Diagnostic =>
  error('', '', span, () => ({
    text: `super cannot call ${showSymbol(member)}, which is abstract.`,
    fix: 'In a trait, mark the calling member `abstract override`.',
  }));

export const superOnValue = (span: Span, member: Sym): Diagnostic =>
  error('', '', span, () => ({ text: `super can select only methods, and not ${showKindAndName(member)}.` }));

export const superInInline = (span: Span): Diagnostic =>
  error('E082', 'Syntax', span, () => ({
    text: 'An inline method cannot use super, which means nothing where it is called.',
  }));
