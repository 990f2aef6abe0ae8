import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';
import { Flag } from '../model/flags';
import { stripModuleSuffix } from '../model/names';
import { showSymbol, showType } from '../model/show';
import type { Sym, TermSymbol } from '../model/symbols';
import { showTree } from '../model/tree-show';
import type { DefDef, Expr, Match } from '../model/trees';
import type { Type } from '../model/types';
import type { Span } from '../source/span';

export const tooDeep = (method: TermSymbol, limit: number, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `Inline calls are nested more than ${limit} deep, at ${showSymbol(method)}.`,
    fix: 'End the recursion on a constant, or raise the limit with -Xmax-inlines.',
  }));

export const tooLarge = (limit: number, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The expansion of this call has grown beyond ${limit} tree nodes, and was stopped.`,
    fix: 'Bind an inline argument that is used several times to a val, or move code into an ordinary method.',
  }));

export const macroCall = (method: TermSymbol, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `${showSymbol(method)} is a macro, and inlay does not expand macros.` }));

export const abstractCall = (method: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showSymbol(method)} is abstract and inline, so there is no body to expand here.`,
    fix: 'Call it on a type that implements it, or make the caller inline too.',
  }));

export const noBody = (method: TermSymbol, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `The body of ${showSymbol(method)} cannot be read, so it cannot be inlined.` }));

export const noScope = (type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `A ${showType(type)} cannot be looked up here: the call has no source.` }));

export const irreducibleIf = (condition: Expr, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This inline if cannot be reduced: its condition ${showTree(condition)} is not a constant.`,
    fix: 'Pass constants, or use a plain if.',
  }));

export const irreducibleGuard = (guard: Expr): Diagnostic =>
  error('', '', guard.span, () => ({
    text: `This inline match cannot be reduced: the guard ${showTree(guard)} is not a constant.`,
  }));

export const irreducibleMatch = (scrutinee: Expr, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This inline match cannot be reduced: no case is known to match ${showTree(scrutinee)} of type ${showType(scrutinee.type)}.`,
    fix: 'Pass a value of a more precise type, or use a plain match.',
  }));

export const irreducibleSummon = (wanted: readonly Type[], span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `This summonFrom cannot be reduced: there is no given of type ${wanted.map(showType).join(' or ')}.`,
    fix: 'Define or import one, or add a `case _`.',
  }));

export const outsideInlineMethod = ({ selector, span }: Match): Diagnostic =>
  error('', '', span, () => ({
    text: `${selector ? 'inline match' : 'summonFrom'} can stand only in an inline method.`,
  }));

export const userError = (text: string, span: Span): Diagnostic => error('', '', span, () => ({ text }));

export const notAConstant = (value: Expr, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `A constant is needed here, but ${showTree(value)} is none.` }));

export const inlineValueNotConstant = (value: TermSymbol, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The inline value ${value.name} must have a literal constant type and a right side without effects, but its type is ${showType(value.info)}.`,
    fix: 'Use a constant expression and leave the type out, or write `inline def`.',
  }));

export const notAConstantString = (method: string, value: Expr, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `The argument of ${method} must be a constant string, but is ${showTree(value)}.`,
    fix: 'Build it from literals, constValue and codeOf, joined by +.',
  }));

export const notAConstantType = (type: Type, span: Span): Diagnostic =>
  error('E182', 'Type', span, () => ({
    text: `${showType(type)} is not a constant type, so constValue has no value to give.`,
    fix: 'Use constValueOpt where the type may be no constant.',
  }));

export const notATuple = (type: Type, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `The elements of ${showType(type)} are not known at compile time.` }));

export const tupleIndexOutOfBounds = (index: number, size: number, span: Span): Diagnostic =>
  error('', '', span, () => ({ text: `A tuple of ${size} has no element ${index}: they are counted from 0.` }));

export const erasedValueRemains = (erased: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${erased.name} has no value at run time, but a use of it remains after inlining.`,
    fix: 'Use it only as the scrutinee of an inline match that binds no variable to it.',
  }));

export const nestedInlineMethod = (method: TermSymbol): Diagnostic =>
  error('', '', method.span, () => ({
    text: `Inline method ${method.name} cannot be defined inside another inline method.`,
    fix: 'Move it out, or drop its inline.',
  }));

export const opaqueInInlineMethod = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'An opaque type cannot be defined inside an inline method.' }));

export const caseClassInInlineMethod = (span: Span): Diagnostic =>
  error('E162', 'Syntax', span, () => ({
    text: 'A case class cannot be defined inside an inline method.',
    fix: 'Move it out, or make it an ordinary class.',
  }));

export const inaccessibleClass = (cls: Sym, span: Span): Diagnostic =>
  error('E173', 'Reference', span, () => ({
    text: `The inlined code makes an instance of ${showSymbol(cls)}, which cannot be accessed from here.`,
    fix: 'Let an ordinary method make the instance.',
  }));

export const privateConstructor = (constructor: TermSymbol, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `An inline method cannot call this constructor of ${constructor.owner.name}, which is not public: the call would be made from other classes.`,
    fix: `Annotate the constructor: class ${constructor.owner.name} @binaryAPI private (…)`,
  }));

export const unstableAccessor = (accessor: DefDef, member: TermSymbol, span: Span): Diagnostic =>
  warning('E192', 'Compatibility', span, () => {
    const { name, owner } = accessor.symbol;
    const annotation = member.is(Flag.Private) ? '@binaryAPIAccessor' : '@binaryAPI';
    const definition = showTree(accessor).replace(/^.*?\bdef /s, 'def ');
    return {
      text: `Inlined code reaches ${member.name} through the accessor ${name} in ${stripModuleSuffix(owner.name)}, which may be renamed or dropped when the source changes.`,
      fix:
        `Annotate ${member.name} with ${annotation}. If the accessor has been published, keep it with:\n` +
        `  @binaryAPI private[${stripModuleSuffix(owner.name)}] ${definition}`,
    };
  });

export const inlineConstructor = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'A constructor cannot be inline.',
    fix: 'Write an inline `apply` in the companion.',
  }));

export const duplicatedAnonymousClass = (span: Span): Diagnostic =>
  warning('E197', 'Potential Issue', span, () => ({
    text: 'Each call of this inline method gets its own copy of the anonymous class.',
    fix: 'Define a named class outside the method. If the copies are meant, name the class inside it.',
  }));

export const inlineGivenFunction = (span: Span): Diagnostic =>
  warning('E174', 'Syntax', span, () => ({
    text: 'Each use of this inline given gets its own copy of the function.',
    fix: 'Drop `inline`, or write the given with an inline `apply` method.',
  }));

export const ignoredHint = (method: TermSymbol): Diagnostic =>
  warning('', '', method.span, () => ({
    text: `@inline has no effect on ${method.name} with these options.`,
    fix: 'Write `inline def` or `@forceInline def`, or compile with -opt-inline:<sources> or -source:3.0-migration.',
  }));

const OBSTACLES = {
  overridable: 'it is not final, so it can be overridden',
  recursive: 'it is recursive',
  private: 'it touches private or protected members that the caller cannot reach',
  unreadable: 'it has no body that inlay can read',
  returns: 'it uses return',
  deep: 'the call is inside too many other expansions',
  inlineCalls: 'it calls inline methods, whose givens must be found where it is defined',
} as const;

export type Obstacle = keyof typeof OBSTACLES;

export const hintFailed = (method: TermSymbol, obstacle: Obstacle, span: Span): Diagnostic =>
  warning('', '', span, () => ({
    text: `${showSymbol(method)} is marked @inline but was not expanded: ${OBSTACLES[obstacle]}.`,
  }));

export const missingAccessor = (member: Sym, name: string, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `${showSymbol(member)} is marked @binaryAPIAccessor, but its library has no method ${name} that fits it.`,
    fix: 'Compile that library with inlay: other compilers do not write these accessors.',
  }));
