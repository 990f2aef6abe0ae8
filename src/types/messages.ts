import { type Diagnostic, error } from '../diagnostics/diagnostic';
import { showSymbol, showType } from '../model/show';
import type { ClassSymbol } from '../model/symbols';
import type { Type, TypeRef } from '../model/types';
import type { Span } from '../source/span';

export const recursionLimit = (span: Span, activity: string, type: Type | null): Diagnostic =>
  error('', '', span, () => ({
    text: `Recursion limit exceeded while ${activity}${type === null ? '' : ` ${showType(type)}`}.`,
    fix: 'Look for a type that is defined in terms of itself, or that grows with each expansion.',
  }));

export const illegalMatchPattern = (pattern: Type, span: Span): Diagnostic =>
  error('E191', 'Type', span, () => ({
    text: `${showType(pattern)} is no legal pattern for a match type, since a scrutinee does not determine what it captures.`,
    fix: 'Capture direct arguments of a class or an abstract type, and nest patterns only in covariant positions.',
  }));

export const unresolvableType = (missing: TypeRef, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This mentions the type ${showType(missing)}, which does not exist: ${showSymbol(missing.symbol)} is known only through a self type.`,
    fix: 'Give the value a type that includes the self type.',
  }));

export const conflictingBounds = (cls: ClassSymbol, reason: string): Diagnostic =>
  error('', '', cls.span, () => ({ text: `There can be no instance of ${showSymbol(cls)}, since it ${reason}.` }));
