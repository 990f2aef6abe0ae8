import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import type { Name } from '../../model/names';
import { showKindAndName, showSymbol, showType } from '../../model/show';
import type { Sym } from '../../model/symbols';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';

export const missingTypeArguments = (type: Type, span: Span): Diagnostic =>
  error('E056', 'Syntax', span, () => ({
    text: `${showType(type)} takes type parameters, and none are given.`,
    fix: 'Give its arguments, or ? for each that does not matter.',
  }));

export const takesNoArguments = (type: Type, span: Span): Diagnostic =>
  error('E053', 'Type', span, () => ({ text: `${showType(type)} has no type parameters, so it takes no arguments.` }));

export const wrongArity = (type: Type, arity: number, args: readonly Type[], span: Span): Diagnostic =>
  error('E023', 'Syntax', span, () => ({
    text: `${showType(type)} takes ${arity} type argument${arity === 1 ? '' : 's'}, but is given ${args.length}.`,
  }));

export const wrongKind = (arg: Type, bound: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The type argument ${showType(arg)} does not take the same parameters as its bound ${showType(bound)}.`,
  }));

export const outOfBounds = (arg: Type, side: 'upper' | 'lower', bound: Type, span: Span): Diagnostic =>
  error('E057', 'Type Mismatch', span, () => ({
    text: `The parameter needs a ${side === 'upper' ? 'subtype' : 'supertype'} of ${showType(bound)}, and ${showType(arg)} is none.`,
  }));

export const wildcardOnAbstractConstructor = (type: Type, span: Span): Diagnostic =>
  error('E043', 'Type', span, () => ({
    text: `${showType(type)} applies something other than a class to a wildcard, which would need an existential type.`,
    fix: 'Name the argument with a type parameter.',
  }));

export const typeBoundTwice = (name: Name, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `This pattern binds the type ${name} twice.` }));

export const inaccessibleType = (symbol: Sym, from: Sym, span: Span): Diagnostic =>
  error('E173', 'Reference', span, () => ({
    text: `The ${showSymbol(symbol)} is hidden from ${showKindAndName(from.enclosingClass ?? from)}.`,
  }));

export const packageAsType = (pkg: Sym, span: Span): Diagnostic =>
  error('E119', 'Type', span, () => ({ text: `${showKindAndName(pkg)} is not a value, so it has no singleton type.` }));

export const tupleNameTwice = (name: Name, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `This tuple has two elements named ${name}.` }));

export const polymorphicRefinement = (method: Sym): Diagnostic =>
  error('E117', 'Syntax', method.span, () => ({
    text: `The refinement ${method.name} has type parameters, so it must match a member of the parent type.`,
  }));

export const overloadedRefinement = (method: Sym): Diagnostic =>
  error('E133', 'Declaration', method.span, () => ({ text: `A refinement cannot overload ${method.name}.` }));

export const unrealizablePrefix = (prefix: Type, flaw: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `No type can be selected from ${showType(prefix)}, since it ${flaw}.` }));

export const positionAsTupleName = (name: Name, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${name} selects an element by its position, so it cannot be an element's name.`,
  }));

export const inlineParamAsPath = (param: Sym, span: Span): Diagnostic =>
  error('E083', 'Type', span, () => ({
    text: `${param.name} is an inline parameter, so it is evaluated anew at each use and is no path.`,
  }));

export const caseOutsideBound = (result: Type, bound: Type, span: Span): Diagnostic =>
  error('E007', 'Type Mismatch', span, () => ({
    text: `This case gives ${showType(result)}, but the match type promises a subtype of ${showType(bound)}.`,
  }));
