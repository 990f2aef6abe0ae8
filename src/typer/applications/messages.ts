import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { showSignature, showSymbol, showType } from '../../model/show';
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { widen } from '../../types/shapes';
import {
  type CallExpected,
  type Expected,
  expectedCall,
  ExpectedKind,
  isType,
  type TypeArgsExpected,
} from '../expressions/expected';
import { didYouMean } from '../names/messages';
import type { Alternative } from './alternatives';
import type { Clause } from './argument-matching';

const SHOWN_ALTERNATIVES = 12;

const describe = (method: TermSymbol | null): string => (method === null ? 'function' : showSymbol(method));
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const missingArgument = (span: Span, { type, method }: Clause, index: number): Diagnostic =>
  error('E171', 'Type', span, () => ({
    text: `The ${describe(method)} needs an argument for ${type.paramNames[index]}: ${showType(type.paramTypes[index])}.`,
  }));

export const tooManyArguments = (span: Span, { type, method }: Clause, given: number): Diagnostic =>
  error('', '', span, () => ({
    text: `The ${describe(method)} takes ${counted(type.paramTypes.length, 'argument')} here, and is given ${given}.`,
  }));

export const noSuchParameter = (span: Span, name: Name, { type, method }: Clause): Diagnostic =>
  error('', '', span, () => ({
    text: `The ${describe(method)} has no parameter ${name}.`,
    fix: didYouMean(name, type.paramNames),
  }));

export const parameterGivenTwice = (span: Span, name: Name): Diagnostic =>
  error('', '', span, () => ({ text: `The parameter ${name} has been given an argument already.` }));

export const positionalAfterNamed = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'This argument needs a name, since one before it is named out of its order.' }));

export const misplacedSplat = (span: Span, isRepeated: boolean): Diagnostic =>
  error('', '', span, () => ({
    text: isRepeated
      ? 'A sequence spread with * must be the only argument for its parameter, and the last.'
      : 'A sequence can be spread with * only for a repeated parameter.',
  }));

export const usingForPlainParameters = (span: Span, method: TermSymbol | null): Diagnostic =>
  error('', '', span, () => ({
    text: `The next parameters of the ${describe(method)} are no using clause.`,
    fix: 'Leave out `using`.',
  }));

export const takesNoArguments = (tree: Expr, use: CallExpected | TypeArgsExpected): Diagnostic =>
  error('E050', 'Type', tree.span, () => {
    const symbol = calledSymbol(tree);
    const more = tree.kind === (use.kind === ExpectedKind.Call ? TreeKind.Apply : TreeKind.TypeApply) ? 'more ' : '';
    const what = symbol === null ? `An expression of type ${showType(tree.type)}` : `The ${showSymbol(symbol)}`;
    return { text: `${what} takes no ${more}${use.kind === ExpectedKind.Call ? '' : 'type '}arguments.` };
  });

export const wrongTypeArgumentCount = (span: Span, fun: Expr, expected: number, given: number): Diagnostic =>
  error('E023', 'Syntax', span, () => ({
    text: `The ${describe(calledSymbol(fun))} takes ${counted(expected, 'type argument')}, and is given ${given}.`,
  }));

export const wildcardTypeArgument = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'A wildcard cannot be the type argument of a method or a constructor.' }));

function describeUse(cx: Context, expected: Expected): string {
  const call = expectedCall(expected);
  if (call === null) return isType(expected) ? `the expected type ${showType(expected)}` : 'this use';
  const types = call.args.map((arg) =>
    arg.needsParameterTypes ? 'a function' : showType(widen(cx, arg.alone().type)),
  );
  return `the arguments (${types.join(', ')})`;
}

function listed(alternatives: readonly Alternative[]): string {
  const lines = alternatives.slice(0, SHOWN_ALTERNATIVES).map(({ method }) => `  ${showSignature(method)}`);
  return [
    ...lines,
    ...(alternatives.length > lines.length ? [`  and ${alternatives.length - lines.length} more`] : []),
  ].join('\n');
}

export const noApplicableOverload = (
  cx: Context,
  span: Span,
  alternatives: readonly Alternative[],
  expected: Expected,
): Diagnostic =>
  error('E134', 'Type', span, () => ({
    text: `None of these overloads fits ${describeUse(cx, expected)}:\n${listed(alternatives)}`,
  }));

export const ambiguousOverload = (
  cx: Context,
  span: Span,
  alternatives: readonly Alternative[],
  expected: Expected,
): Diagnostic =>
  error('E051', 'Reference', span, () => ({
    text: `These overloads fit ${describeUse(cx, expected)} equally well:\n${listed(alternatives)}`,
    fix: 'Ascribe the types of the arguments, so that only one fits.',
  }));

export const notAClassType = (span: Span, type: Type): Diagnostic =>
  error('E170', 'Type', span, () => ({ text: `${showType(type)} is not a class, so it has no constructor.` }));

export const noConstructor = (span: Span, cls: ClassSymbol): Diagnostic =>
  error('', '', span, () => ({ text: `The ${showSymbol(cls)} has no constructor.` }));

export const noOuterInstance = (span: Span, type: Type): Diagnostic =>
  error('E083', 'Type', span, () => ({
    text: `${showType(type)} names no instance of the outer class, which its constructor needs.`,
  }));

export const abstractInstance = (span: Span, cls: ClassSymbol): Diagnostic =>
  error('E042', 'Type', span, () => ({
    text: `${cls.name} is ${cls.is(Flag.Trait) ? 'a trait' : 'abstract'}, so it has no instances of its own.`,
    fix: `Give it a body that implements its members: new ${cls.name} { … }`,
  }));

export const unmetSelfType = (span: Span, type: Type, selfType: Type): Diagnostic =>
  error('E058', 'Type Mismatch', span, () => ({
    text: `${showType(type)} cannot be instantiated on its own: its self type asks for ${showType(selfType)}.`,
  }));

export const implicitsWithoutUsing = (span: Span, isError: boolean): Diagnostic =>
  (isError ? error : warning)('', '', span, () => ({
    text: 'The arguments of an implicit clause should be marked.',
    fix: 'Write (using …).',
  }));

export const defaultHidesGiven = (span: Span, name: Name): Diagnostic =>
  warning('E220', 'Type', span, () => ({
    text: `${name} takes its default here, although a given would fit it.`,
    fix: `To use the given, add ${name} = summon.`,
  }));

export const wildcardByName = (span: Span, type: Type): Diagnostic =>
  error('', '', span, () => ({
    text: `This is passed by name, so the wildcard in ${showType(type)} may be another type each time.`,
    fix: 'Bind it to a val first.',
  }));
