/** Which modifiers a definition or a parameter may have, as far as its syntax and its place decide that. */
import type { Span } from '../../source/span';
import * as messages from '../modifier-messages';
import { IMPLICIT_DEFINITION } from '../retired-syntax';
import * as S from '../trees';
import { Mod } from '../trees';
import type { Parsing } from './parsing';
import type { Place } from './statements';

type Modified = Exclude<S.Definition, S.Extension>;

const ACCESS = Mod.Private | Mod.Protected | Mod.ThisOnly;
const MEMBER = ACCESS | Mod.Override | Mod.Final;
const TERM = MEMBER | Mod.Implicit | Mod.Abstract;
const CLASS = MEMBER | Mod.Abstract | Mod.Sealed | Mod.Open | Mod.Transparent | Mod.Infix | Mod.Into;
const NOT_LOCAL = ACCESS | Mod.Override | Mod.Opaque;

const EXCLUSIVE: readonly Mod[] = [
  Mod.Final | Mod.Sealed,
  Mod.Final | Mod.Open,
  Mod.Sealed | Mod.Open,
  Mod.Private | Mod.Protected,
  Mod.Lazy | Mod.Inline,
];

/** What a definition is called in a message, and the modifiers that it may have somewhere. */
function sortOf(definition: Modified): readonly [string, number] {
  const { modifiers } = definition;
  switch (definition.kind) {
    case S.Kind.ValDef:
    case S.Kind.PatternDef:
      return modifiers.has(Mod.Var) ? ['a var', TERM | Mod.Var] : ['a val', TERM | Mod.Lazy | Mod.Inline];
    case S.Kind.DefDef:
      if (definition.name === S.CONSTRUCTOR_NAME) return ['a constructor', ACCESS | Mod.Implicit | Mod.Final];
      return ['a method', TERM | Mod.Inline | Mod.Transparent | Mod.Infix];
    case S.Kind.GivenDef:
      return ['a given', TERM | Mod.Lazy | Mod.Inline | Mod.Transparent | Mod.Infix];
    case S.Kind.TypeDef:
      return ['a type', MEMBER | Mod.Opaque | Mod.Infix | Mod.Into];
    case S.Kind.ObjectDef:
      return ['an object', MEMBER | Mod.Implicit | Mod.Case | Mod.Package | Mod.Lazy];
    case S.Kind.EnumCase:
      return ['an enum case', ACCESS];
    case S.Kind.ClassDef:
      if (modifiers.has(Mod.Enum)) return ['an enum', ACCESS | Mod.Enum | Mod.Infix | Mod.Into];
      if (modifiers.has(Mod.Trait)) return ['a trait', (CLASS & ~Mod.Final) | Mod.Trait];
      return modifiers.has(Mod.Case) ? ['a case class', CLASS | Mod.Case] : ['a class', CLASS | Mod.Implicit];
  }
}

function wordsOf(flags: number): string[] {
  return [...S.MODIFIER_WORDS].filter(([, flag]) => (flags & flag) !== 0).map(([word]) => word);
}

function reject(p: Parsing, flags: number, what: string, span: Span): void {
  const word = flags === 0 ? undefined : wordsOf(flags).at(0);
  if (word !== undefined) p.report(messages.illegalModifier(word, what, span));
}

export function checkDefinition(p: Parsing, definition: Modified, place: Place): void {
  p.noteSilenced(definition.modifiers.annotations, definition.span);
  if (definition.modifiers.flags !== 0) checkModifiers(p, definition, place);
  if (definition.kind !== S.Kind.PatternDef) checkName(p, definition);
  if (lacksBody(definition)) checkDeclaration(p, definition, place);
  switch (definition.kind) {
    case S.Kind.DefDef:
      if (definition.name === S.CONSTRUCTOR_NAME && place !== 'class')
        p.report(messages.misplacedConstructor(definition.span));
      return checkClauses(
        p,
        definition.clauses,
        definition.modifiers.has(Mod.Inline) || isAnnotated(definition, 'forceInline'),
      );
    case S.Kind.GivenDef:
      checkTypeParams(p, definition.typeParams, 'method');
      return checkClauses(p, definition.clauses, definition.modifiers.has(Mod.Inline));
    case S.Kind.TypeDef:
      checkOpaque(p, definition);
      return checkTypeParams(p, definition.typeParams, 'type');
    case S.Kind.ClassDef:
    case S.Kind.EnumCase:
      return checkClass(p, definition);
    case S.Kind.ValDef:
      if (place === 'block' && definition.rhs?.kind === S.Kind.Wildcard)
        p.report(messages.localWithoutValue(definition.span));
      return;
    default:
      return;
  }
}

function checkModifiers(p: Parsing, definition: Modified, place: Place): void {
  const { modifiers, span } = definition;
  const [what, allowed] = sortOf(definition);
  const flags = modifiers.within === null ? modifiers.flags : modifiers.flags & ~Mod.Private;
  const isClass = definition.kind === S.Kind.ClassDef;
  reject(p, flags & ~allowed, what, span);
  if (place === 'block')
    reject(
      p,
      modifiers.flags &
        (isClass || definition.kind === S.Kind.ObjectDef || definition.kind === S.Kind.GivenDef
          ? NOT_LOCAL
          : NOT_LOCAL | Mod.Final),
      'a local definition',
      span,
    );
  const clash = [...EXCLUSIVE, ...(isClass ? [] : [Mod.Private | Mod.Override])].find(
    (pair) => (flags & pair) === pair,
  );
  if (clash !== undefined) p.report(messages.exclusiveModifiers(wordsOf(clash), span));
  if (!isClass && modifiers.has(Mod.Abstract)) {
    if (!modifiers.has(Mod.Override)) p.report(messages.abstractMember(span));
    else if (place !== 'trait') p.report(messages.abstractOverrideOutsideTrait(span));
  }
  if (isClass && modifiers.has(Mod.Override))
    p.report((place === 'file' ? messages.topLevelOverride : messages.overridingClass)(span));
  if (modifiers.has(Mod.Implicit)) checkImplicit(p, definition);
  if (place === 'file' && (definition.kind === S.Kind.DefDef || definition.kind === S.Kind.GivenDef))
    reject(p, flags & Mod.Infix, 'a top-level method, which has no left operand', span);
  if (definition.kind === S.Kind.TypeDef && !modifiers.has(Mod.Opaque))
    reject(p, flags & Mod.Into, 'a type that is not opaque', span);
  const isTerm = definition.kind === S.Kind.DefDef || definition.kind === S.Kind.GivenDef;
  if (isTerm && modifiers.has(Mod.Transparent) && !modifiers.has(Mod.Inline))
    p.report(messages.transparentWithoutInline(span));
  if (definition.kind === S.Kind.ObjectDef && modifiers.has(Mod.Final))
    p.report(messages.redundantModifier('final', what, span));
  const isGivenObject =
    definition.kind === S.Kind.GivenDef &&
    definition.body !== null &&
    definition.clauses.length + definition.typeParams.length === 0;
  if (isGivenObject && modifiers.has(Mod.Final)) p.report(messages.redundantModifier('final', what, span));
  if (modifiers.has(Mod.Trait) && modifiers.has(Mod.Open)) p.report(messages.redundantModifier('open', what, span));
}

function checkImplicit(p: Parsing, definition: Modified): void {
  p.retired(IMPLICIT_DEFINITION, definition.span);
  if (definition.kind !== S.Kind.DefDef || p.dialect.has('implicitConversions', definition.span)) return;
  const [first, ...others] = definition.clauses.filter((clause) => clause.kind === S.Kind.TermClause);
  const converts =
    first?.style === 'plain' && first.params.length === 1 && others.every(({ style }) => style !== 'plain');
  if (converts) p.report(messages.conversionNeedsFeature(definition.span));
}

function checkName(p: Parsing, definition: Exclude<Modified, S.PatternDef>): void {
  const { kind, name, span } = definition;
  checkDollar(p, name, span);
  const definesType = kind !== S.Kind.ValDef && kind !== S.Kind.DefDef && kind !== S.Kind.ObjectDef;
  if (name === '?' && definesType && span.atPoint(1).text !== '`') p.report(messages.questionMarkAsName(span));
  const isTemplate = kind === S.Kind.ObjectDef || kind === S.Kind.ClassDef;
  if (isTemplate && name?.endsWith('_:') && span.atPoint(1).text !== '`') p.report(messages.colonInName(name, span));
  if (kind === S.Kind.ValDef && name.endsWith('_=')) p.report(messages.valueNamedAsSetter(span));
  if (kind !== S.Kind.DefDef || !/^unary_[-+!~]$/.test(name)) return;
  if (definition.clauses.some(({ params }) => params.length === 0)) p.report(messages.unaryWithParens(span));
}

/** Backquotes say that the `$` is meant. */
export function checkDollar(p: Parsing, name: string | null, span: Span): void {
  if (name === null || name.length < 2 || !name.includes('$') || !p.dialect.isAtLeast(9)) return;
  if (span.atPoint(1).text !== '`') p.report(messages.dollarInName(name, span));
}

function checkOpaque(p: Parsing, { modifiers, typeParams, rhs, span }: S.TypeDef): void {
  if (!modifiers.has(Mod.Opaque)) return;
  if (rhs === null) return p.report(messages.opaqueWithoutAlias(span));
  const isCurried = rhs.kind === S.Kind.TypeLambda && (typeParams.length > 0 || rhs.body.kind === S.Kind.TypeLambda);
  if (isCurried) p.report(messages.curriedOpaque(span));
}

function isAnnotated({ modifiers }: Modified, name: string): boolean {
  return modifiers.annotations.some(({ type }) => 'name' in type && type.name === name);
}

function lacksBody(definition: Modified): boolean {
  if (definition.kind === S.Kind.GivenDef)
    return definition.rhs === null && definition.body === null && definition.name !== null;
  if (definition.kind !== S.Kind.ValDef && definition.kind !== S.Kind.DefDef) return false;
  const type = definition.kind === S.Kind.ValDef ? definition.type : definition.resultType;
  return definition.rhs === null && type?.kind !== S.Kind.Erroneous && !isAnnotated(definition, 'native');
}

function checkDeclaration(p: Parsing, { modifiers, span }: Modified, place: Place): void {
  if (place === 'file' || place === 'block' || place === 'object') p.report(messages.undefinedMember(span));
  else
    reject(
      p,
      modifiers.flags & (modifiers.within === null ? Mod.Private | Mod.Final : Mod.Final),
      'an abstract member',
      span,
    );
}

/** An extension's methods follow the rules of the place where the extension stands. */
export function checkExtension(p: Parsing, { clauses, members }: S.Extension, place: Place): void {
  const methods = members.filter((member) => member.kind === S.Kind.DefDef);
  checkClauses(
    p,
    clauses,
    methods.every((method) => method.modifiers.has(Mod.Inline) || isAnnotated(method, 'forceInline')),
  );
  for (const clause of clauses) {
    const param = clause.kind === S.Kind.TermClause && clause.style === 'plain' ? clause.params[0] : null;
    if (param?.defaultValue) p.report(messages.receiverWithDefault(param.span));
  }
  for (const method of methods) checkDefinition(p, method, place === 'file' ? 'object' : place);
}

function checkClauses(p: Parsing, clauses: readonly S.Clause[], isInline: boolean): void {
  for (const clause of clauses) {
    if (clause.kind === S.Kind.TypeClause) {
      checkTypeParams(p, clause.params, 'method');
      continue;
    }
    checkRepeated(p, clause);
    for (const { modifiers, name, span } of clause.params) {
      checkDollar(p, name, span);
      reject(p, modifiers.flags & ~Mod.Inline, "a method's parameter", span);
      if (!isInline && modifiers.has(Mod.Inline)) p.report(messages.inlineParamOfOrdinaryMethod(span));
    }
  }
}

function checkRepeated(p: Parsing, { params, style }: S.TermClause): void {
  const last = params.at(-1);
  if (style !== 'plain' && last?.type?.kind === S.Kind.RepeatedType) p.report(messages.repeatedContextParam(last.span));
}

export function checkTypeParams(
  p: Parsing,
  params: readonly S.TypeParam[],
  owner: 'class' | 'method' | 'type' | 'lambda' | 'function',
): void {
  for (const { modifiers, name, typeParams, contextBounds, span } of params) {
    checkDollar(p, name, span);
    const hasVariance = modifiers.has(Mod.Covariant | Mod.Contravariant);
    if (hasVariance && owner !== 'class' && owner !== 'type') p.report(messages.misplacedVariance(span));
    if (name === null && (owner === 'class' || owner === 'method')) p.report(messages.unnamedTypeParam(span));
    if (contextBounds.length > 0 && (owner === 'type' || owner === 'lambda'))
      p.report(messages.misplacedContextBound(contextBounds[0].span));
    checkTypeParams(p, typeParams, 'type');
  }
}

function checkClass(p: Parsing, definition: S.ClassDef | S.EnumCase): void {
  const { modifiers, clauses, span } = definition;
  const isCase = modifiers.has(Mod.Case) || (definition.kind === S.Kind.EnumCase && clauses.length > 0);
  const plain = clauses.filter(({ style }) => style === 'plain');
  checkTypeParams(p, definition.typeParams, 'class');
  if (isCase && (plain.length === 0 || clauses[0].style !== 'plain'))
    p.report(messages.caseClassWithoutParams(clauses.length === 0, span));
  if (modifiers.has(Mod.Implicit) && (plain.at(0) ?? clauses.at(0))?.params.length !== 1)
    p.report(messages.implicitClassArity(span));
  if (
    definition.kind === S.Kind.ClassDef &&
    modifiers.has(Mod.Enum) &&
    !definition.body.stats.some(({ kind }) => kind === S.Kind.EnumCase)
  ) {
    p.report(messages.enumWithoutCases(span));
  }
  for (const clause of clauses) {
    checkRepeated(p, clause);
    for (const param of clause.params)
      checkClassParam(p, param, isCase && clause === clauses[0], modifiers.has(Mod.Trait));
  }
}

function checkClassParam(
  p: Parsing,
  { modifiers, name, type, span }: S.Param,
  isCaseField: boolean,
  isInTrait: boolean,
): void {
  checkDollar(p, name, span);
  const isField = modifiers.has(Mod.Val | Mod.Var);
  reject(p, modifiers.flags & ~(MEMBER | Mod.Implicit | Mod.Val | Mod.Var), "a class's parameter", span);
  if (!isField && modifiers.has(MEMBER | Mod.Implicit)) p.report(messages.modifierWithoutVal(span));
  if (type?.kind !== S.Kind.ByNameType) return;
  if (isInTrait || ((isField || isCaseField) && !modifiers.has(Mod.ThisOnly))) p.report(messages.byNameField(span));
}
