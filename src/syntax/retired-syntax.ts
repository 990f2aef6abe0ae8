/** Spellings that Scala has retired or is retiring, each with the versions from which it warns and fails. */
import { type Diagnostic, type Severity } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';
import { FUTURE, type Retirement } from './dialect';

export interface RetiredSyntax extends Retirement {
  readonly code: string;
  readonly what: string;
  readonly fix: string;
}

const retired = (warnsFrom: number, failsFrom: number, what: string, fix: string, code = ''): RetiredSyntax => ({
  warnsFrom,
  failsFrom,
  what,
  fix,
  code,
});

export const PROCEDURE = retired(
  0,
  0,
  'A method without `=` or a result type',
  'Write `: Unit`, and `=` before a body.',
);
export const DO_WHILE = retired(0, 0, '`do … while`', 'Write: while { body; condition } do ()');
export const SYMBOL_LITERAL = retired(0, 0, 'A symbol literal', 'Write a string, or Symbol("name").');
export const BARE_TYPED_PARAMETER = retired(0, 0, 'A typed lambda parameter without parentheses', 'Write: (x: T) =>');
export const PATTERN_ASCRIPTION = retired(
  3,
  FUTURE,
  'A type after a pattern that is not a variable or a number',
  'Remove it, or bind a variable.',
);
export const TYPED_PATTERN_DEFINITION = retired(
  3,
  FUTURE,
  'A type after the pattern of a definition',
  'Give the types of its variables, or of the right side.',
);
export const UNDERSCORE_TYPE = retired(4, FUTURE, '`_` as a wildcard type', 'Write `?`.');
export const THIS_QUALIFIER = retired(4, FUTURE, 'The qualifier [this]', 'Remove it: the compiler infers it.');
export const WITH_TYPE = retired(4, FUTURE, '`with` between types', 'Write `&`.', 'E003');
export const UNINITIALIZED = retired(4, FUTURE, '`= _`', 'Write `= scala.compiletime.uninitialized`.');
export const ASCRIBED_SPLAT = retired(4, FUTURE, '`xs: _*`', 'Write `xs*`.');
export const UNDERSCORE_IMPORT = retired(FUTURE, FUTURE, '`_` as a wildcard selector', 'Write `*`.');
export const ARROW_RENAME = retired(FUTURE, FUTURE, '`=>` in a selector', 'Write `as`.');
export const CHAINED_CONTEXT_BOUNDS = retired(FUTURE, FUTURE, '`T : A : B`', 'Write `T: {A, B}`.');

export const IMPLICIT_PARAMETERS = retired(FUTURE, FUTURE, 'An `implicit` parameter list', 'Write `using`.');
export const IMPLICIT_LAMBDA = retired(FUTURE, FUTURE, 'An `implicit` lambda parameter', 'Write `?=>`.');
export const IMPLICIT_DEFINITION = retired(
  FUTURE,
  FUTURE,
  'An `implicit` definition',
  'Write a given, a given Conversion, or an extension.',
);
export const OLD_GIVEN = retired(
  FUTURE,
  FUTURE,
  'A given with parameters before its colon, or with `with` before its body',
  'Write: given name: [T] => (x: X) => Type:',
);
export const ABSTRACT_GIVEN = retired(FUTURE, FUTURE, 'An abstract given', 'Write `= scala.compiletime.deferred`.');

export function retiredSyntax(syntax: RetiredSyntax, severity: Severity, span: Span): Diagnostic {
  const text = `${syntax.what} is ${severity === 'error' ? 'no longer supported' : 'deprecated'}.`;
  const category = syntax.code === '' ? '' : 'Syntax';
  return { severity, code: syntax.code, category, span, word: () => ({ text, fix: syntax.fix }), inlinedFrom: [] };
}
