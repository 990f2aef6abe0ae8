/** What a definition must be like, as far as its syntax and its place decide that. */
import * as messages from '../definition-messages';
import * as S from '../trees';
import { Mod } from '../trees';
import { checkModifiers, type Modified, reject } from './modifier-rules';
import { checkClassParam, checkClauses, checkDollar, checkRepeated, checkTypeParams } from './parameter-rules';
import type { Parsing } from './parsing';
import type { Place } from './statements';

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
