/** Which modifiers a definition may have, as far as its syntax and its place decide that. */
import type { Span } from '../../source/span';
import * as messages from '../definition-messages';
import { IMPLICIT_DEFINITION } from '../retired-syntax';
import * as S from '../trees';
import { Mod } from '../trees';
import type { Parsing } from './parsing';
import type { Place } from './statements';

export type Modified = Exclude<S.Definition, S.Extension>;

const ACCESS = Mod.Private | Mod.Protected | Mod.ThisOnly;
export const MEMBER = ACCESS | Mod.Override | Mod.Final;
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

export function reject(p: Parsing, flags: number, what: string, span: Span): void {
  const word = flags === 0 ? undefined : wordsOf(flags).at(0);
  if (word !== undefined) p.report(messages.illegalModifier(word, what, span));
}

export function checkModifiers(p: Parsing, definition: Modified, place: Place): void {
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
