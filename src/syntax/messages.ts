import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';

export type Message = (span: Span) => Diagnostic;

export const syntaxError =
  (code: string, text: string, fix?: string): Message =>
  (span) =>
    error(code, code === '' ? '' : 'Syntax', span, () => ({ text, fix }));

export const plain = (text: string, fix?: string): Message => syntaxError('', text, fix);

// Limits

export const nestedTooDeeply = (span: Span, limit: number): Diagnostic =>
  plain(
    `Brackets and blocks nest deeper here than the limit of ${limit} levels.`,
    'Give some of the parts names.',
  )(span);

export const tooLongForStack = plain(
  'An expression or a type in this file is nested or chained too deeply: it passes the limit of the stack.',
  'Give some of its parts names.',
);

// What the grammar expected

export const expected = (code: string, wanted: string, found: string, span: Span): Diagnostic =>
  syntaxError(code, `Expected ${wanted}, but found ${found}.`)(span);

export const emptyTypeParams = syntaxError('E040', 'Expected a type parameter between the brackets.');

// Spellings from drafts of Scala 3

export const draftSpecializingResult = plain(
  '`def f() <: T` is from a draft of Scala 3.',
  'Write: transparent inline def f(): T',
);
export const draftImplied = plain('`implied X for T` is from a draft of Scala 3.', 'Write: given X: T');
export const draftGivenClause = plain(
  'A parameter list with `given` is from a draft of Scala 3.',
  'Write: def f(using x: T)',
);
export const draftExtension = plain('`def (x: T) op` is from a draft of Scala 3.', 'Write: extension (x: T) def op');
export const viewBound = plain('View bounds (<%) are gone.', 'Take a parameter: (using A => B)');
export const existentialType = syntaxError(
  'E034',
  'Existential types (forSome) are gone.',
  'Use a wildcard, as in List[?], or a type member.',
);
export const earlyDefinitions = syntaxError(
  'E009',
  'Early definitions are gone.',
  'Give the trait parameters instead.',
);
export const scala2Macro = plain('Scala 2 macros are not supported.', 'An inline method can often do the same.');

// Literals

export const numberTooLarge = (type: string, span: Span): Diagnostic =>
  plain(`This number is too large for ${type}.`, type === 'an Int' ? 'Add L to make it a Long.' : undefined)(span);
export const numberTooSmall = (type: string, span: Span): Diagnostic =>
  plain(`This number is too small for ${type}: it would be zero.`)(span);
export const malformedNumber = plain(
  'This number is malformed. Digits must follow its prefix, and an underscore stands only between digits.',
);

// Expressions

export const unboundPlaceholder = syntaxError(
  'E017',
  'This _ stands for a parameter, but no expression around it can become the function.',
  'Name the parameter: x => …',
);
export const postfixOperator = (span: Span): Diagnostic =>
  plain(
    `The operator ${span.text} has nothing on its right.`,
    `Write .${span.text} to select a member, or import scala.language.postfixOps.`,
  )(span);
export const misplacedSplat = plain('Only the last argument of a call can be spread with *.');
export const mixedAssociativity = (first: string, second: string, span: Span): Diagnostic =>
  syntaxError(
    'E041',
    `${first} and ${second} have the same precedence, but one groups to the left and the other to the right.`,
    'Add parentheses.',
  )(span);
export const notAssignable = plain(
  'Expected the end of the statement, but found `=`. What stands before it cannot be assigned to.',
);
export const forWithoutGenerator = plain('A `for` must start with a generator, such as x <- xs.');
export const caseOnAlias = plain('`case` can stand before a generator (<-), but not before a definition (=).');
export const inlineWithoutMatch = plain('`inline` must be followed by an `if` or a `match` here.');
export const emptyCatch = syntaxError('E001', 'This `catch` has no cases.', 'Add a case, or remove the `catch`.');
export const emptyContextLambda = plain('A context function needs at least one parameter.');
export const polyLambdaNeedsLambda = plain('Type parameters must be followed by a function: [T] => (x: T) => …');
export const tryWithoutHandler = (span: Span): Diagnostic =>
  warning('E002', 'Syntax', span, () => ({ text: 'This `try` has no `catch` or `finally`, so it handles nothing.' }));

// Types and patterns

export const polyTypeNeedsFunction = plain(
  'Type parameters must be followed by a function type: [T] => T => T',
  'For a type lambda, write =>>.',
);
export const emptyTupleType = syntaxError(
  'E040',
  '() is not a type.',
  'Write Unit, or EmptyTuple, or () => T for a function.',
);
export const mixedNames = plain('Either all of these elements have names, or none.');
export const misplacedByName = plain('A by-name type (=> T) can stand only as the type of a parameter.');
export const misplacedRepeated = syntaxError(
  'E040',
  "A repeated type (T*) can stand only as the type of a method's last parameter.",
);
export const notAType = syntaxError('E040', 'This is a value, not a type.', 'Add .type for its singleton type.');
export const unboundWildcardType = syntaxError('E035', 'A wildcard type can stand only as a type argument.');
export const misplacedSequenceRest = syntaxError(
  'E031',
  'A pattern with * can stand only as the last argument of an extractor.',
);
export const notALiteralPattern = syntaxError('E032', 'This cannot be a pattern.');

// Definitions and statements

export const repeatedModifier = (span: Span): Diagnostic =>
  syntaxError('E015', `The modifier ${span.text} is repeated.`)(span);
export const repeatedQualifier = syntaxError(
  'E081',
  'A definition can have only one of `private[…]` and `protected[…]`.',
);
export const patternWithoutValue = syntaxError('E040', 'A pattern definition needs `=` and a value.');
export const missingType = syntaxError(
  'E019',
  'A declaration without a right side needs a type.',
  'Add `: T`, or `= value`.',
);
export const constructorWithoutBody = syntaxError('E040', 'An auxiliary constructor needs `=` and a call of this(…).');
export const constructorWithoutSelfCall = syntaxError(
  'E040',
  'An auxiliary constructor must start by calling another: this(…)',
);
export const constructorNeedsParams = syntaxError(
  'E080',
  'An auxiliary constructor must start with a plain parameter list: not `using`, `implicit` or type parameters.',
);
export const constructorWithResult = syntaxError('E040', 'An auxiliary constructor has no result type.');
export const adjacentTypeClauses = plain(
  'Two lists of type parameters cannot stand side by side.',
  'Merge them into one.',
);
export const clauseAfterImplicit = plain(
  'An `implicit` parameter list must be the last.',
  'Write `using`, which may stand anywhere.',
);
export const emptyUsingClause = syntaxError('E040', 'A `using` list needs at least one parameter.');
export const repeatedNotLast = syntaxError('E039', 'A repeated parameter must be the last of its list.');
export const aliasWithBounds = plain(
  'A type alias cannot have bounds, unless it is opaque or a match type with an upper bound.',
);
export const anonymousAbstractGiven = plain('A given without a name needs a right side or a body.');
export const givenAliasWithParents = syntaxError(
  'E040',
  'A given with `=` has one type, and no arguments or further parents.',
);
export const givenNeedsUsing = syntaxError('E040', "A given's parameters must be in a `using` list.");
export const extensionNeedsOneParam = plain(
  'An extension has exactly one parameter that is not `using`, after any type parameters.',
);
export const extensionWithoutMethods = plain('This extension has no methods.');
export const notAnExtensionMember = plain('An extension can hold only methods and exports.');
export const notARefinement = plain(
  'A refinement can only declare a `val`, a `var`, a `def` or a `type`, with no modifiers, defaults or right side.',
);
export const notATopLevelStatement = syntaxError(
  'E103',
  'Only definitions and imports can stand at the top level.',
  'Put code in a method, such as: @main def run() = …',
);
export const caseOutsideEnum = syntaxError(
  'E137',
  '`case` here must be followed by `class` or `object`. Other cases belong in an enum, or need a pattern and `=>`.',
);
export const misplacedPackage = plain('A package can stand only at the top level, or in another package.');
export const latePackageClause = plain('A package clause without a body must stand at the start of the file.');
export const misplacedExport = syntaxError('E103', 'An export can stand only in a class, an extension or a package.');
export const selectorAfterWildcard = plain('Named selectors must come before `*` and `given`.');
export const exportWithoutQualifier = syntaxError('E040', 'An export needs a qualifier: export a.b');
export const misplacedVersionImport = plain('A source version can be imported only at the top of the file.');

export const strayEndMarker = (tag: string | null, span: Span): Diagnostic =>
  plain(
    'This end marker does not match the statement before it at the same indentation.',
    tag === null ? undefined : `Write: end ${tag}`,
  )(span);

export const noSuchMigration = plain('There is no source version 3.1-migration.', 'Write `3.1`.');

export const repeatedSelector = (name: string, span: Span): Diagnostic =>
  syntaxError('E122', `This clause already has a selector for ${name}.`)(span);

export const parenthesizedAssignment = (span: Span): Diagnostic =>
  warning('E203', 'Syntax', span, () => ({
    text: 'This is a named tuple with one element, whose value is not used. It is not an assignment.',
    fix: 'To assign, remove the parentheses.',
  }));

export const lambdaInTemplate = plain(
  'A function cannot stand as a statement of a class. A self type has one name and no parentheses.',
);

export const experimentalFeature = (name: string, span: Span): Diagnostic =>
  plain(`${name} is an experimental feature of Scala, and inlay supports none of those.`)(span);

export const unindentedCaseBody = (span: Span): Diagnostic =>
  warning('', '', span, () => ({
    text: 'This line is the body of the case before it, although it is not indented.',
    fix: 'Indent it, or give the case the body ().',
  }));
