import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { showKindAndName as named, showSymbol, showType } from '../../model/show';
import type { ClassSymbol, Sym, TermSymbol } from '../../model/symbols';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';

export const alreadyDefined = (symbol: Sym, other: Sym): Diagnostic =>
  error('E161', 'Naming', symbol.span, () => {
    const isElsewhere = other.span.exists && other.span.source !== symbol.span.source;
    return {
      text: `The name ${symbol.name} is taken by ${named(other)}${isElsewhere ? ` in ${other.span.source.path}` : ''}.`,
      related: [{ span: other.span, text: 'The first definition' }],
      fix: isElsewhere ? 'All definitions of a top-level name must be in one file. Move one, or rename it.' : undefined,
    };
  });

export const definedInCompiledFile = (symbol: Sym, file: string): Diagnostic =>
  error('E161', 'Naming', symbol.span, () => ({
    text: `The top-level name ${symbol.name} is taken in this package by ${file}, which is on the class path.`,
    fix: 'All definitions of a top-level name must be in one file. Move one, rename it, or remove the stale classes.',
  }));

export const packageNameTaken = (other: Sym, span: Span): Diagnostic =>
  error('E068', 'Naming', span, () => ({ text: `A package cannot have the name of ${showSymbol(other)}.` }));

export const needsType = (symbol: TermSymbol, use: Span): Diagnostic =>
  error(symbol.is(Flag.Method) ? 'E044' : 'E045', 'Cyclic', use, () => ({
    text: symbol.is(Flag.Method)
      ? `The result type of ${named(symbol)} is inferred from its body, which needs that type to call ${symbol.name}.`
      : `The type of ${named(symbol)} is inferred from its right side, which leads back to ${symbol.name}.`,
    fix: `Write the type of ${symbol.name} at its definition.`,
  }));

export const cyclicReference = (symbol: Sym, use: Span): Diagnostic =>
  error('E046', 'Cyclic', use, () => ({ text: `The type of ${named(symbol)} depends on itself.` }));

export const cyclicType = (symbol: Sym, isAlias: boolean): Diagnostic =>
  error('E140', 'Cyclic', symbol.span, () => ({
    text: `The ${isAlias ? 'alias' : 'bound'} of ${named(symbol)} leads back to ${symbol.name} itself.`,
    fix: 'Only a class or a match type can be recursive.',
  }));

export const cyclicInheritance = (cls: ClassSymbol): Diagnostic =>
  error('E110', 'Syntax', cls.span, () => ({ text: `The parents of ${named(cls)} lead back to itself.` }));

export const misplacedOpaque = (symbol: Sym): Diagnostic =>
  error('E156', 'Syntax', symbol.span, () => ({
    text: 'Only a type alias that is a member of a class, an object or a package can be opaque.',
  }));

export const aliasOutOfBounds = (alias: Type, bounds: Type, span: Span): Diagnostic =>
  error('E057', 'Type Mismatch', span, () => ({
    text: `${showType(alias)} is outside the bounds ${showType(bounds).trim()} of its opaque type.`,
  }));

export const conflictingBounds = (symbol: Sym, low: Type, high: Type): Diagnostic =>
  error('', '', symbol.span, () => ({
    text: `No type may lie between the bounds of ${symbol.name}: ${showType(low)} and ${showType(high)}.`,
  }));

export const noEnclosingScope = (name: Name, span: Span): Diagnostic =>
  error('E139', 'Syntax', span, () => ({
    text: `The qualifier ${name} must name a class, an object or a package around this definition.`,
  }));

export const notAnAnnotation = (type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showType(type)} is not an annotation.`,
    fix: 'An annotation class extends scala.annotation.Annotation.',
  }));

export const misplacedConstructor = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'Only a named class can have a secondary constructor.' }));

export const byNameMember = (symbol: Sym): Diagnostic =>
  error('E055', 'Syntax', symbol.span, () => ({
    text: `${symbol.name} is a member of the class, so it cannot be passed by name.`,
    fix: 'Make it a function, or a plain parameter beside a lazy val.',
  }));

export const rightAssociativeNeedsOneParam = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'A right-associative extension method starts with exactly one parameter.' }));

export const notAClass = (type: Type, span: Span): Diagnostic =>
  error('E170', 'Type', span, () => ({
    text: `Only a class or a trait can be extended, and ${showType(type)} is neither.`,
  }));

export const notATrait = (parent: ClassSymbol, span: Span): Diagnostic =>
  error('E104', 'Syntax', span, () => ({
    text: `Only the first parent may be a class, so ${named(parent)} cannot stand here.`,
  }));

export const wildcardParent = (type: Type, span: Span): Diagnostic =>
  error('E084', 'Syntax', span, () => ({
    text: `The parent ${showType(type)} needs types for its arguments, not wildcards.`,
  }));

export const unstableParent = (type: Type, span: Span): Diagnostic =>
  error('E083', 'Type', span, () => ({ text: `The parent ${showType(type)} is not selected from an immutable path.` }));

export const cannotPassArguments = (cls: Sym, parent: Sym, superclass: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: cls.is(Flag.Trait)
      ? `${named(cls)} cannot pass arguments to ${named(parent)}: only a class calls its parents' constructors.`
      : `${named(parent)} already has its arguments from the superclass ${superclass.name}.`,
  }));

export const implicitCaseClass = (cls: ClassSymbol): Diagnostic =>
  error('E011', 'Syntax', cls.span, () => ({ text: 'A case class cannot be implicit.' }));

export const implicitClassNeedsOneParam = (cls: ClassSymbol): Diagnostic =>
  error('E012', 'Syntax', cls.span, () => ({
    text: 'An implicit class takes exactly one parameter: what it converts.',
  }));

export const noDeferredGiven = (cls: ClassSymbol, given: Sym, type: Type): Diagnostic =>
  error('E172', 'Type', cls.span, () => ({
    text: `No given instance of type ${showType(type)} was found to implement the deferred ${showSymbol(given)}.`,
  }));

export const parentDependsOnParam = (parent: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The parent ${showType(parent)} depends on a constructor parameter, so it would differ between instances.`,
    fix: 'Give the class a type parameter for it.',
  }));

export const objectPassesItself = (object: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${named(object)} does not exist yet when its parent's constructor runs.`,
    fix: 'Make that parameter by-name.',
  }));

export const callsLaterConstructor = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'A secondary constructor must call one that is defined before it.' }));

export const conflictingSuperclass = (cls: ClassSymbol, meet: Type): Diagnostic =>
  error('', '', cls.span, () => ({
    text: `The traits of ${named(cls)} ask for conflicting superclasses: ${showType(meet)}.`,
  }));

export const extendsContextFunction = (cls: ClassSymbol): Diagnostic =>
  error('E166', 'Syntax', cls.span, () => ({ text: `${named(cls)} cannot extend a context function type.` }));

export const dynamicsNotEnabled = (cls: ClassSymbol): Diagnostic =>
  error('', '', cls.span, () => ({
    text: `${named(cls)} extends Dynamic, which must be enabled.`,
    fix: 'Add `import scala.language.dynamics`.',
  }));

export const javaEnumCannot = (what: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `An enum that extends java.lang.Enum cannot ${what}.` }));

export const tooManyParentArguments = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: "There are more argument lists here than the parent's constructor takes." }));

export const implicitNeedsType = (symbol: Sym): Diagnostic =>
  error('', '', symbol.span, () => ({ text: `The type of implicit ${named(symbol)} must be written out.` }));

export const misplacedDeferred = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: '`deferred` can only be the whole right side of a given in a trait.' }));

export const deferredGivenHasParams = (cls: ClassSymbol, given: Sym): Diagnostic =>
  error('', '', cls.span, () => ({
    text: `The deferred ${showSymbol(given)} has parameters, so no search can implement it.`,
    fix: `Define it in ${named(cls)}.`,
  }));

export const forwardReferenceInExtension = (name: Name, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The extension's own parameters cannot refer to ${name}, which its method introduces.`,
  }));

export const rootAsName = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: '_root_ is the name of the root package, and cannot be defined.' }));

export const badOpaqueAlias = (flaw: string, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `The right side of an opaque type cannot ${flaw}.` }));

export const objectWithSelfType = (span: Span): Diagnostic =>
  error('E013', 'Syntax', span, () => ({
    text: 'An object cannot have a self type: nothing can be mixed into it later.',
  }));

export const laterParamInType = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'The type of this parameter refers to a later one.' }));

export const selfNameTaken = (member: Sym): Diagnostic =>
  error('E120', 'Naming', member.span, () => ({ text: `${member.name} is already the name of this instance.` }));

export const companionInOtherFile = (symbol: Sym, other: Sym): Diagnostic =>
  error('E161', 'Naming', symbol.span, () => ({
    text: `${named(symbol)} and its companion must be in one file.`,
    related: [{ span: other.span, text: 'The companion' }],
  }));
