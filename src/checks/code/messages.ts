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

export const superPastSuperclass = (span: Span, member: Sym): Diagnostic =>
  error('', '', span, () => ({
    text: `The JVM cannot call ${showSymbol(member)} from here, because the superclass overrides it.`,
  }));

export const endlessRecursion = (span: Span, symbol: Sym): Diagnostic =>
  warning('', '', span, () => ({
    text: `This makes ${showKindAndName(symbol)} an infinite loop: every evaluation of it starts another.`,
  }));

export const notAValue = (span: Span, symbol: Sym): Diagnostic =>
  error('E119', 'Type', span, () => ({
    text: `${symbol.name} is only a name for its static members, and not a value.`,
  }));

export const synchronizedOnBox = (span: Span): Diagnostic =>
  warning('E187', 'Potential Issue', span, () => ({
    text: 'This locks the box of a primitive value, which may be shared with unrelated code, or be new each time.',
  }));

export const memberOfPredef = (span: Span, member: Sym): Diagnostic =>
  warning('E181', 'Potential Issue', span, () => ({
    text: `No class around this has ${member.name}, so it is that of the object Predef.`,
  }));

export const superBindsToValue = (cls: Sym, trait: Sym, target: Sym): Diagnostic =>
  error('', '', cls.span, () => ({
    text: `In ${showKindAndName(cls)}, a super call of ${showKindAndName(trait)} would reach ${showSymbol(target)}, and super can select only methods.`,
  }));

export const superBindsToWiderType = (cls: Sym, trait: Sym, target: Sym): Diagnostic =>
  error('E137', 'Declaration', cls.span, () => ({
    text: `In ${showKindAndName(cls)}, a super call of ${showKindAndName(trait)} would reach ${showSymbol(target)}, whose result is less specific than the trait expects.`,
    fix: 'Name the parent in that call: super[Parent]',
  }));

export const testOfNothing = (span: Span): Diagnostic =>
  warning('E123', 'Syntax', span, () => ({ text: 'This test is never made, since what it tests has no value.' }));

export const protectedConstructor = (span: Span, { owner }: Sym): Diagnostic =>
  error('E173', 'Reference', span, () => ({
    text: `This constructor of ${showKindAndName(owner)} is protected, so a subclass can call it only as its parent's.`,
    fix: 'Put {} after the arguments, to make an instance of an anonymous subclass.',
  }));
