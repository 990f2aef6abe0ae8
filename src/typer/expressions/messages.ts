import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { showSignature, showSymbol, showType } from '../../model/show';
import type { ClassSymbol, Sym, TermSymbol } from '../../model/symbols';
import type { Expr } from '../../model/trees';
import { type TermRef, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { isSingleton, widen } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { mapType } from '../../types/type-map';
import { didYouMean } from '../names/messages';

export const notAMember = (
  span: Span,
  name: Name,
  type: Type,
  members: () => Name[],
  hints: () => string[],
): Diagnostic =>
  error('E008', 'Not Found', span, () => ({
    text: [`${showType(type)} has no member ${name}.`, ...hints()].join('\n'),
    fix: didYouMean(name, members()),
  }));

export const extensionRejected = (method: TermSymbol, why: Diagnostic): string =>
  `The extension ${showSymbol(method)} was tried, and does not apply: ${why.word().text}`;

export const extensionHidden = (method: TermSymbol): string =>
  `The extension ${showSymbol(method)} would apply, but a nearer definition of ${method.name} hides it. Import it again here.`;

export const CODE_INTERPOLATOR_GONE =
  'code"…" is from before Scala 3.0. Join strings with + and scala.compiletime.codeOf(x).';

export const onlyTargetName = (name: Name, member: TermSymbol): string =>
  `${name} is only the name that @targetName gives it on the JVM. In Scala it is ${member.name}`;

export const ambiguousExtensions = (span: Span, name: Name, methods: readonly TermRef[]): Diagnostic =>
  error('E180', 'Reference', span, () => ({
    text: [
      `Several extension methods ${name} apply:`,
      ...methods.map(({ symbol }) => `  ${showSymbol(symbol)}: ${showSignature(symbol)}`),
    ].join('\n'),
    fix: 'Import only one of them, or call it by its qualified name.',
  }));

export const ambiguousProviders = (span: Span, name: Name, first: TermRef, second: TermRef): Diagnostic =>
  error('E008', 'Not Found', span, () => ({
    text: `Both the ${showSymbol(first.symbol)} and the ${showSymbol(second.symbol)} provide ${name}, and neither is more specific.`,
  }));

export const ambiguousConversions = (span: Span, target: Type, first: TermRef, second: TermRef): Diagnostic =>
  error('E007', 'Type Mismatch', span, () => ({
    text: `Both the ${showSymbol(first.symbol)} and the ${showSymbol(second.symbol)} convert this to ${showType(target)}, and neither is more specific.`,
  }));

export const inaccessible = (span: Span, symbol: Sym, prefix: Type): Diagnostic =>
  error('E173', 'Reference', span, () => {
    const within = symbol.privateWithin;
    const access = `${symbol.is(Flag.Protected) ? 'protected' : 'private'}${within ? `[${within.name}]` : ''}`;
    return {
      text: `The ${showSymbol(symbol)} is ${access}, and cannot be used from here as a member of ${showType(prefix)}.`,
    };
  });

/** The types are those of this moment: an attempt that fails takes its inferences back before anything is worded. */
export function typeMismatch(cx: Context, tree: Expr, expected: Type): Diagnostic {
  const snapshot = (type: Type): Type => mapType(type, () => null);
  const [actual, wanted] = [snapshot(tree.type), snapshot(expected)];
  return error('E007', 'Type Mismatch', tree.span, () => {
    const needed = wanted.kind === TypeKind.Variable ? wanted.high : wanted;
    const found = isSingleton(needed) ? actual : widen(cx, actual);
    return { text: `This is of type ${showType(simplify(cx, found))}, but ${showType(needed)} is needed.` };
  });
}

export const misplaced = (tree: S.NamedArg | S.Splat | S.Wildcard): Diagnostic =>
  error('', 'Syntax', tree.span, () => ({
    text:
      tree.kind === S.Kind.Splat
        ? 'A sequence can be spread with * only as the last argument, for a repeated parameter.'
        : tree.kind === S.Kind.NamedArg
          ? `${tree.name} = … names an argument, and this is no argument list.`
          : '_ has no meaning here.',
  }));

export const noEnclosingClass = (span: Span, name: Name | null): Diagnostic =>
  error('', '', span, () => ({
    text:
      name === null
        ? '`this` and `super` have a meaning only in the body of a class or an object.'
        : `${name} is not a class around this code.`,
  }));

export const noSuchParent = (span: Span, cls: ClassSymbol, name: Name, found: number): Diagnostic =>
  error('E047', 'Reference', span, () => ({
    text: `The ${showSymbol(cls)} has ${found === 0 ? 'no direct parent' : 'several parents'} named ${name}.`,
  }));

export const unstablePath = (span: Span, type: Type): Diagnostic =>
  error('E083', 'Type', span, () => ({
    text: `${span.text || showType(type)} is not a path: it may give another value each time.`,
    fix: 'Bind it to a val first.',
  }));

export const notAValue = (span: Span, type: Type): Diagnostic =>
  error('E119', 'Type', span, () => ({
    text:
      type.kind === TypeKind.PackageRef
        ? `${type.symbol.fullName} is a package, not a value.`
        : `${span.text} is a Java class, not a value.`,
  }));

export const notAClass = (span: Span, type: Type): Diagnostic =>
  error('E170', 'Type', span, () => ({ text: `${showType(type)} is not a class, so it has no class literal.` }));

export const missingParentheses = (span: Span, method: TermSymbol, isMigrating: boolean): Diagnostic =>
  (isMigrating ? warning : error)('E100', 'Syntax', span, () => ({
    text: `The ${showSymbol(method)} is declared with (), and must be called so.`,
    fix: `Write ${method.name}()`,
  }));

export const missingArgumentList = (span: Span, method: TermSymbol | null): Diagnostic =>
  error('E178', 'Type', span, () => ({ text: `The ${method ? showSymbol(method) : 'method'} needs arguments.` }));

export const notAMethod = (span: Span, type: Type): Diagnostic =>
  error('E099', 'Syntax', span, () => ({
    text: `Only a method with parameters can be followed by _, and this is a value of type ${showType(type)}.`,
    fix: 'Write () => … for a function without parameters.',
  }));

export const applyInserted = (span: Span): Diagnostic =>
  warning('', '', span, () => ({
    text: 'A companion object is no function, so its `apply` is used.',
    fix: `Write ${span.text}.apply`,
  }));

export const lossyWidening = (span: Span, from: string, to: string): Diagnostic =>
  warning('', 'Deprecation', span, () => ({
    text: `Widening from ${from} to ${to} can lose digits.`,
    fix: `Write .to${to}`,
  }));

export const notAssignable = (span: Span, name: Name | null): Diagnostic =>
  error('E052', 'Type', span, () => ({
    text:
      name === null
        ? 'This cannot be assigned to.'
        : `${name} cannot be assigned to: it is no var, and has no setter ${name}_=.`,
  }));

export const postfixNotEnabled = (span: Span, name: Name): Diagnostic =>
  error('', '', span, () => ({
    text: `${name} stands as a postfix operator, a feature that is not enabled.`,
    fix: `Write .${name}, or import scala.language.postfixOps.`,
  }));

export const inlineOutsideInlineMethod = (span: Span, keyword: string): Diagnostic =>
  error('', '', span, () => ({ text: `inline ${keyword} can stand only in an inline method.` }));

export const returnOutsideMethod = (span: Span): Diagnostic =>
  error('E091', 'Syntax', span, () => ({ text: 'return stands outside any method.' }));

export const returnInInlineMethod = (span: Span): Diagnostic =>
  error('E090', 'Syntax', span, () => ({
    text: 'An inline method cannot use return: its body becomes part of the caller.',
  }));

export const returnNeedsResultType = (span: Span, method: TermSymbol): Diagnostic =>
  error('E089', 'Syntax', span, () => ({ text: `${method.name} uses return, so its result type must be written.` }));

export const partlyNamedTuple = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'A tuple names all of its elements or none.' }));

export const badElementName = (span: Span, name: Name): Diagnostic =>
  error('', '', span, () => ({
    text: name.startsWith('_')
      ? `${name} selects by position, so it cannot name an element.`
      : `Two elements are named ${name}.`,
  }));

export const wrongParameterCount = (span: Span, expected: number, found: number): Diagnostic =>
  error('E086', 'Syntax', span, () => ({
    text: `This function has ${found} parameter${found === 1 ? '' : 's'}, but one with ${expected} is needed.`,
  }));

export const missingParameterType = ({ name, modifiers, span }: S.Param): Diagnostic =>
  error('E081', 'Type', span, () => ({
    text: `Nothing here tells the type of ${name === null || name.includes('$') || modifiers.has(S.Mod.Placeholder) ? "this function's parameter" : `the parameter ${name}`}.`,
    fix: 'Write its type, or that of the whole function.',
  }));

export const duplicateParameter = (span: Span, name: Name): Diagnostic =>
  error('E161', 'Naming', span, () => ({ text: `Two parameters are named ${name}.` }));

export const polyFunctionWithoutParameters = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'A polymorphic function needs term parameters after its type parameters.' }));

export const unsupportedStructuralCall = (span: Span, method: Sym): Diagnostic =>
  error('', '', span, () => ({
    text: `${method.name} cannot be called as a structural member: its parameters have no fixed classes to be found by.`,
  }));

export const structuralValueClass = (span: Span, cls: ClassSymbol): Diagnostic =>
  error('', '', span, () => ({
    text: `A method that takes the value class ${cls.name} cannot be found by reflection.`,
  }));

export const trailingUnderscore = (span: Span, isError: boolean): Diagnostic =>
  (isError ? error : warning)('', '', span, () => ({
    text: 'A method becomes a function without a `_` after it, and that form is on its way out.',
    fix: 'Remove the `_`.',
  }));

export const expandedToPlainClass = (span: Span, cls: ClassSymbol): Diagnostic =>
  warning('', '', span, () => ({
    text: `The method becomes an instance of ${cls.fullName}, which is not marked @FunctionalInterface.`,
    fix: 'Write a function literal if that is meant.',
  }));

export const notDeclaredInfix = (span: Span, name: Name, prefixForm: string, isError: boolean): Diagnostic =>
  (isError ? error : warning)('', '', span, () => ({
    text: `${name} is alphanumeric and not declared \`infix\`, so it should not be used as an operator.`,
    fix: `Write ${prefixForm}, or \`${name}\` in backquotes.`,
  }));

export const lossyConstant = (span: Span, from: string, to: string): Diagnostic =>
  warning('E167', 'Type', span, () => ({ text: `This ${from} loses digits as a ${to}.`, fix: `Write .to${to}` }));

export const dependentParameters = (span: Span): Diagnostic =>
  error('E183', 'Type', span, () => ({
    text: "No function type can say that one parameter's type depends on another parameter.",
    fix: 'Take them one after the other: x => y => …',
  }));

export const matchAfterStatements = (span: Span): Diagnostic =>
  warning('E211', 'Syntax', span, () => ({
    text: 'Statements come before this match, so its cases do not decide where the partial function is defined.',
    fix: 'Make the match the whole body.',
  }));

export const tupleForAssignment = (span: Span, name: Name): Diagnostic =>
  warning('E203', 'Migration', span, () => ({
    text: `This is a named tuple of one element, and assigns nothing to the variable ${name}.`,
    fix: `To assign, use braces: { ${name} = … }`,
  }));
