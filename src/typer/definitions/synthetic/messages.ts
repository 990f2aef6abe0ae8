import { type Diagnostic, error } from '../../../diagnostics/diagnostic';
import { showKindAndName, showType } from '../../../model/show';
import type { Sym } from '../../../model/symbols';
import type { Type } from '../../../model/types';
import type { Span } from '../../../source/span';

export const caseClassNeedsParams = (cls: Sym): Diagnostic =>
  error('E004', 'Syntax', cls.span, () => ({
    text: 'A case class needs a parameter list that is neither using nor implicit.',
    fix: `Write ${cls.name}(), or make it a case object.`,
  }));

export const caseNeedsExtends = (name: string, reason: string, span: Span): Diagnostic =>
  error('E148', 'Syntax', span, () => ({ text: `The case ${name} needs an extends clause: ${reason}.` }));

export const caseDoesNotExtendEnum = (cls: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `This case does not extend its enum ${cls.name}.` }));

export const notATypeClass = (type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showType(type)} is not a class with a type parameter, so it cannot be derived.`,
  }));

export const cannotDerive = (typeClass: Type, cls: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showType(typeClass)} cannot be derived: its parameter does not fit the type parameters of ${showKindAndName(cls)}.`,
  }));

export const derivedTwice = (name: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `${name} is derived twice.` }));

export const badMainMethod = (method: Sym, reason: string): Diagnostic =>
  error('', '', method.span, () => ({ text: `The @main method ${method.name} ${reason}.` }));

export const ordinalIsGenerated = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'An enum cannot define ordinal: each case gets its position as that.' }));
