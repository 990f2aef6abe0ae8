import { type Category, type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import { showKindAndName, showName, showSignature, showSymbol, showType } from '../../model/show';
import type { ClassSymbol, Sym, TermSymbol, TypeSymbol } from '../../model/symbols';
import { type Type, Variance } from '../../model/types';
import type { Span } from '../../source/span';

const at = (
  code: string,
  category: Category,
  { span }: { readonly span: Span },
  text: () => string,
  fix?: string,
): Diagnostic => error(code, category, span, () => ({ text: text(), fix }));

const sentence = (text: string): string => text[0].toUpperCase() + text.slice(1);
const named = (symbol: Sym): string => sentence(showKindAndName(symbol));

// Parents

export const extendsFinal = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  at('E093', 'Syntax', cls, () => `${named(cls)} cannot extend ${showKindAndName(parent)}, which is final.`);

export const extendsSealed = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  at('E112', 'Syntax', cls, () => `${named(parent)} is sealed, so only its own file can extend it.`);

export const adHocExtension = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  warning('', 'Feature', cls.span, () => ({
    text: `${named(parent)} is not \`open\`, so it was not written to be extended from another file.`,
    fix: 'Make it open, or import scala.language.adhocExtensions.',
  }));

export const extendsEnum = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  at('E125', 'Syntax', cls, () => `Only its own cases can extend ${showKindAndName(parent)}.`);

export const extendsJavaEnum = (cls: ClassSymbol): Diagnostic =>
  at('E153', 'Syntax', cls, () => 'Only an enum can extend java.lang.Enum.');

export const cannotExtend = (cls: ClassSymbol, parent: ClassSymbol, reason: string): Diagnostic =>
  at('', '', cls, () => `${named(cls)} cannot extend ${showName(parent)}: ${reason}.`);

export const caseExtendsCase = (cls: ClassSymbol, ancestor: ClassSymbol): Diagnostic =>
  at(
    '',
    '',
    cls,
    () => `${named(cls)} cannot be a case, since its ancestor ${showName(ancestor)} is one.`,
    'Give it an extractor instead.',
  );

export const parentTwice = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  at('', '', cls, () => `${named(parent)} is extended twice.`);

export const parentNotTrait = (cls: ClassSymbol, parent: ClassSymbol): Diagnostic =>
  at('E170', 'Type', cls, () => `${named(parent)} is not a trait, so it can only be the first parent.`);

export const unrelatedSuperclass = (
  cls: ClassSymbol,
  superclass: ClassSymbol,
  trait: ClassSymbol,
  required: ClassSymbol,
): Diagnostic =>
  at(
    '',
    '',
    cls,
    () =>
      `${named(trait)} can be mixed only into subclasses of ${showName(required)}, and the superclass ${showName(superclass)} is none.`,
  );

export const traitArgumentsMissing = (cls: ClassSymbol, trait: ClassSymbol): Diagnostic =>
  at(
    '',
    '',
    cls,
    () =>
      `${named(cls)} is the first class to inherit ${showKindAndName(trait)}, so it must pass that trait's arguments.`,
    `Add ${trait.name}(…) to its parents.`,
  );

export const traitArgumentsRepeated = (
  call: { readonly span: Span },
  trait: ClassSymbol,
  superclass: ClassSymbol,
): Diagnostic =>
  at('', '', call, () => `${named(trait)} already gets its arguments through the superclass ${showName(superclass)}.`);

export const traitArgumentsTooWide = (
  call: { readonly span: Span; readonly type: Type },
  inherited: Type,
): Diagnostic =>
  at(
    'E146',
    'Type',
    call,
    () =>
      `These arguments are for ${showType(call.type)}, but the class inherits the more specific ${showType(inherited)}.`,
  );

export const traitPassesArguments = (call: { readonly span: Span }): Diagnostic =>
  at('', '', call, () => 'A trait cannot pass arguments to its parents. The class that extends it does.');

export const selfTypeMismatch = (cls: ClassSymbol, self: Type, parent: ClassSymbol, required: Type): Diagnostic =>
  at(
    'E058',
    'Type Mismatch',
    cls,
    () => `${named(parent)} requires its instances to be ${showType(required)}, which ${showType(self)} is not.`,
    'Mix in what is missing, or repeat the self type.',
  );

export const conflictingBaseTypes = (cls: ClassSymbol, first: Type, second: Type): Diagnostic =>
  at('', '', cls, () => `${named(cls)} inherits both ${showType(first)} and ${showType(second)}, which conflict.`);

// Overriding

export const unimplementedMembers = (
  cls: ClassSymbol,
  missing: readonly { symbol: TermSymbol; info: Type }[],
): Diagnostic =>
  error('E231', 'Declaration', cls.span, () => ({
    text: [
      `${cls.isAnonymous ? 'This instance' : named(cls)} does not define ${missing.length === 1 ? 'a member' : `${missing.length} members`} that it must have:`,
      ...missing.map(
        ({ symbol, info }) =>
          `  ${showSignature(symbol, info)}${symbol.owner === cls ? '' : `, from ${showKindAndName(symbol.owner)}`}`,
      ),
    ].join('\n'),
    fix: cls.isAnonymous || cls.is(Flag.Module) ? undefined : 'Define what is missing, or make the class abstract.',
  }));

export const incompleteOverride = (cls: ClassSymbol, member: Sym): Diagnostic =>
  at(
    'E231',
    'Declaration',
    cls,
    () =>
      `${sentence(showSymbol(member))} is \`abstract override\`, and ${showKindAndName(cls)} has no implementation for it to build on.`,
  );

export const cannotOverride = (span: Span, member: Sym, other: Sym, reason: () => string, fix?: string): Diagnostic =>
  at(
    'E164',
    'Declaration',
    { span },
    () =>
      `${sentence(span === member.span ? showKindAndName(member) : showSymbol(member))} cannot override ${showSymbol(other)}: ${reason()}.`,
    fix,
  );

export const conflictingInheritance = (cls: ClassSymbol, member: Sym, other: Sym): Diagnostic =>
  at(
    'E164',
    'Declaration',
    cls,
    () =>
      `${named(cls)} inherits both ${showSymbol(member)} and ${showSymbol(other)}, and neither overrides the other.`,
    `Override ${member.name} here, to choose between them.`,
  );

export const overridesNothing = (member: Sym, namesakes: readonly { symbol: Sym; info: Type }[]): Diagnostic =>
  error(namesakes.length === 0 ? 'E037' : 'E038', 'Declaration', member.span, () => ({
    text: [
      `${named(member)} is marked \`override\`, but overrides nothing.${namesakes.length === 0 ? '' : ' The inherited members of that name have other parameters:'}`,
      ...namesakes.map(({ symbol, info }) => `  ${showSignature(symbol, info)}`),
    ].join('\n'),
  }));

export const deprecatedOverride = (member: Sym, other: Sym): Diagnostic =>
  warning('', 'Deprecation', member.span, () => ({ text: `Overriding ${showSymbol(other)} is deprecated.` }));

export const overridesParameter = (member: Sym, other: Sym): Diagnostic =>
  warning('', 'Deprecation', member.span, () => ({
    text: `Overriding the parameter ${showSymbol(other)} with a value other than the one passed for it is deprecated.`,
  }));

export const sameNameAsInheritedClass = (member: Sym, other: Sym): Diagnostic =>
  at(
    'E069',
    'Naming',
    member,
    () => `${named(member)} has the name of the inherited ${showSymbol(other)}, and a class cannot be overridden.`,
    'Choose another name.',
  );

export const shadowedExtension = (method: Sym, receiver: Type): Diagnostic =>
  warning('E194', 'Potential Issue', method.span, () => ({
    text: `The extension method ${method.name} will never be selected on ${showType(receiver)}, which has a member of that name for the same arguments.`,
  }));

// Names that clash

const lineOf = ({ span }: Sym): string => (span.exists ? ` on line ${span.line}` : '');

export const doubleDefinition = (first: Sym, second: Sym): Diagnostic =>
  error('E120', 'Naming', second.span, () => ({
    text: `${showSignature(second)} conflicts with ${showSignature(first)}${lineOf(first)}: no call could tell them apart.`,
    related: first.span.exists ? [{ span: first.span, text: 'the other one' }] : [],
  }));

export const sameErasure = (
  span: Span,
  first: TermSymbol,
  second: TermSymbol,
  erased: string,
  suggestion: string,
): Diagnostic =>
  error('E120', 'Naming', span, () => ({
    text: `${showSignature(second)}${first.owner === second.owner ? '' : ` in ${showKindAndName(second.owner)}`} and ${showSignature(first)}${first.owner === second.owner ? lineOf(first) : ` in ${showKindAndName(first.owner)}`} are both ${erased} on the JVM.`,
    fix: second.isConstructor
      ? 'Give one an extra parameter, such as (using DummyImplicit).'
      : `Give one its own JVM name: @targetName("${suggestion}")`,
  }));

export const defaultsOnOverloads = (method: Sym): Diagnostic =>
  at('', '', method, () => `Only one of the overloads of ${method.name} can have default arguments.`);

export const overloadInOtherFile = (symbol: Sym, file: string): Diagnostic =>
  at(
    'E161',
    'Naming',
    symbol,
    () => `${symbol.name} is already defined at the top level of this package, in ${file}.`,
    'Keep all overloads of a top-level name in one file, or put them in objects.',
  );

export const namedLikePackage = (symbol: Sym): Diagnostic =>
  at('E161', 'Naming', symbol, () => `${named(symbol)} has the name of a package beside it.`, 'Rename one of them.');

export const localTargetNameClash = (symbol: Sym, name: string): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () => `@targetName gives ${showKindAndName(symbol)} the name ${name}, which another definition of this block has.`,
  );

export const sameNameInCompanion = (cls: Sym, other: Sym): Diagnostic =>
  at(
    'E096',
    'Naming',
    cls,
    () => `${sentence(showSymbol(cls))} and ${showSymbol(other)} would have one name on the JVM.`,
    'Rename one of them.',
  );

export const companionInOtherFile = (symbol: Sym, other: Sym): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () =>
      `${named(symbol)} and ${showKindAndName(other)}, in ${other.span.source.path}, share class files, so they must be defined in one file.`,
  );

export const sameClassFile = (first: ClassSymbol, second: ClassSymbol, file: string): Diagnostic =>
  at(
    'E161',
    'Naming',
    second,
    () => `${named(second)} and ${showSymbol(first)} would both be written to ${file}.class.`,
    'Rename one of them.',
  );

export const differsOnlyInCase = (first: ClassSymbol, second: ClassSymbol): Diagnostic =>
  warning('', '', first.span, () => ({
    text: `${named(first)} and ${showKindAndName(second)} differ only in case, so their class files collide on a file system that ignores it.`,
  }));

// Signatures

export const leaksPrivate = (symbol: Sym, hidden: Sym): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () => `${named(symbol)} is not private, but its type mentions the private ${showKindAndName(hidden)}.`,
  );

const VARIANCE_WORDS = {
  [Variance.Covariant]: 'covariant',
  [Variance.Contravariant]: 'contravariant',
  [Variance.Invariant]: 'invariant',
};

export const wrongVariance = (
  symbol: Sym,
  type: Type,
  param: Pick<TypeSymbol, 'name'>,
  declared: Variance,
  position: Variance,
): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () =>
      `The ${VARIANCE_WORDS[declared]} type ${param.name} stands in ${position === Variance.Invariant ? 'an' : 'a'} ${VARIANCE_WORDS[position]} position in ${showType(type)}, of ${showKindAndName(symbol)}.`,
  );

// Special types

export const valueClassRule = (code: string, where: { readonly span: Span }, rule: string): Diagnostic =>
  at(code, 'Syntax', where, () => `A value class ${rule}.`);

export const traitExtendsAnyVal = (cls: ClassSymbol): Diagnostic =>
  at(
    'E068',
    'Syntax',
    cls,
    () => `${named(cls)} cannot extend AnyVal: only a class can.`,
    'A trait for value classes extends Any.',
  );

export const objectInUniversalTrait = (object: Sym): Diagnostic =>
  at(
    '',
    '',
    object,
    () =>
      `A trait that extends Any cannot have ${showKindAndName(object)}, since a value class has no field to keep it in.`,
  );

export const javaEnumRule = (symbol: Sym, rule: string): Diagnostic =>
  at('', '', symbol, () => `An enum that extends java.lang.Enum ${rule}.`);

export const contextFunctionAs = (symbol: Sym, role: string): Diagnostic =>
  at('', '', symbol, () => `A context function cannot be ${role}, since every use of it would apply it.`);

export const barePolyFunction = (symbol: Sym): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () => 'PolyFunction must be refined by an `apply` with one list of parameters, none by-name or repeated.',
    'Write a type such as [T] => T => T.',
  );

// Annotations

export const misplacedAnnotation = (symbol: Sym, annotation: string, rule: string): Diagnostic =>
  at('', '', symbol, () => `@${annotation} ${rule}.`);

export const repeatedAnnotation = (span: Span, annotation: Sym, reason: string): Diagnostic =>
  at('', '', { span }, () => `@${annotation.name} cannot stand here: ${reason}.`);

export const privateBinaryApi = (symbol: Sym): Diagnostic =>
  at(
    '',
    '',
    symbol,
    () =>
      `@binaryAPI would make the private ${showKindAndName(symbol)} public on the JVM, where a subclass could clash with it.`,
    `Make it private[${showName(symbol.owner)}], or use @binaryAPIAccessor.`,
  );

export const needlessBinaryApi = (symbol: Sym, annotation: string): Diagnostic =>
  warning('', '', symbol.span, () => ({
    text: `@${annotation} has no effect: ${showKindAndName(symbol)} is public already.`,
  }));

export const illegalTargetName = (span: Span, name: string | null): Diagnostic =>
  at('', '', { span }, () =>
    name === null
      ? '@targetName needs a string literal.'
      : `"${name}" cannot be a name on the JVM: a name is not empty, and has none of . ; [ /`,
  );

export const unknownTemplateVariable = (span: Span, name: string): Diagnostic =>
  warning('E158', 'Reference', span, () => ({
    text: `The message refers to ${name}, but no type parameter of that name is in scope.`,
  }));

export const volatileValue = (symbol: Sym): Diagnostic =>
  warning('E193', 'Syntax', symbol.span, () => ({ text: '@volatile has no effect on a `val`.' }));
