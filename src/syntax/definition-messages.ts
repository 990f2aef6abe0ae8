import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import type { Span } from '../source/span';
import { syntaxError } from './messages';

export const illegalModifier = (word: string, what: string, span: Span): Diagnostic =>
  syntaxError(
    word === 'implicit' ? (what === 'a case class' ? 'E011' : 'E062') : 'E156',
    `\`${word}\` is not allowed on ${what}.`,
  )(span);

export const exclusiveModifiers = (words: readonly string[], span: Span): Diagnostic =>
  syntaxError('', `A definition cannot be both \`${words[0]}\` and \`${words[1]}\`.`)(span);

export const redundantModifier = (word: string, what: string, span: Span): Diagnostic =>
  warning('E147', 'Syntax', span, () => ({ text: `\`${word}\` adds nothing to ${what}.` }));

export const caseClassWithoutParams = (hasNone: boolean, span: Span): Diagnostic =>
  syntaxError(
    hasNone ? 'E004' : 'E144',
    'A case class must start with a plain parameter list.',
    'Add (), or make it a case object.',
  )(span);

export const abstractMember = syntaxError(
  'E063',
  '`abstract` is for classes.',
  'A member is abstract when it has no right side.',
);
export const abstractOverrideOutsideTrait = syntaxError('E064', 'Only a member of a trait can be `abstract override`.');
export const transparentWithoutInline = syntaxError('', 'Only an `inline` method can be `transparent`.');
export const undefinedMember = syntaxError(
  'E067',
  'This needs a right side: only classes and traits can have abstract members.',
);
export const misplacedConstructor = syntaxError('', 'Only a class can have an auxiliary constructor.');
export const opaqueWithoutAlias = syntaxError('', 'An opaque type needs `=` and the type that it hides.');
export const localWithoutValue = syntaxError(
  'E017',
  'A local variable needs a value: only a field can be left uninitialised.',
);
export const inlineParamOfOrdinaryMethod = syntaxError(
  'E118',
  'Only an `inline` method can have an `inline` parameter.',
);
export const repeatedContextParam = syntaxError('E188', 'A `using` or `implicit` parameter cannot be repeated.');
export const misplacedVariance = syntaxError('', 'Only the parameters of classes and types can have a variance.');
export const unnamedTypeParam = syntaxError('E040', 'A type parameter of a class or a method needs a name.');
export const misplacedContextBound = syntaxError(
  'E214',
  'Only the type parameters of classes, methods and polymorphic functions can have context bounds.',
);
export const implicitClassArity = syntaxError(
  'E012',
  'An implicit class takes exactly one parameter: the value that it converts.',
);
export const enumWithoutCases = syntaxError('E145', 'An enum needs at least one case.');
export const modifierWithoutVal = syntaxError('', 'A class parameter with modifiers needs `val` or `var`.');
export const byNameField = syntaxError(
  'E055',
  'A parameter that is also a field cannot be by-name.',
  'Take a function, or keep the value in a lazy val.',
);
export const topLevelOverride = syntaxError('E037', 'A top-level class has nothing to override.');
export const questionMarkAsName = syntaxError(
  '',
  '`?` is the wildcard type, and cannot be the name of another.',
  'For a parameter without a name, write `_`.',
);
export const valueNamedAsSetter = syntaxError('', 'Only a method can have a name that ends in `_=`.');
export const curriedOpaque = syntaxError('', 'An opaque type can have only one list of type parameters.');

export const overridingClass = (span: Span): Diagnostic =>
  warning('', 'Deprecation', span, () => ({ text: '`override` on a class or a trait is deprecated.' }));

export const unaryWithParens = (span: Span): Diagnostic =>
  warning('', '', span, () => ({ text: 'A prefix operator is used without arguments.', fix: 'Remove the ().' }));

export const conversionNeedsFeature = (span: Span): Diagnostic =>
  warning('', 'Feature', span, () => ({
    text: 'This defines an implicit conversion, a feature that should be enabled.',
    fix: 'Import scala.language.implicitConversions.',
  }));

export const dollarInName = (name: string, span: Span): Diagnostic =>
  warning('E230', 'Syntax', span, () => ({
    text: `${name} has a $, which the compiler keeps for the names that it makes.`,
    fix: 'Rename it, or put it in backquotes.',
  }));

export const receiverWithDefault = (span: Span): Diagnostic =>
  warning('E208', 'Potential Issue', span, () => ({
    text: 'A receiver is always given, so its default is used only where the extension is called as a plain method.',
  }));

export const colonInName = (name: string, span: Span): Diagnostic =>
  warning('E228', 'Syntax', span, () => ({
    text: `The colon is part of the name ${name}, and starts no body.`,
    fix: 'Put a space before it, or the name in backquotes.',
  }));
