import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { questionMarkAsName } from '../definition-messages';
import { CHAINED_CONTEXT_BOUNDS, IMPLICIT_PARAMETERS, THIS_QUALIFIER } from '../retired-syntax';
import * as S from '../trees';
import type { Parsing } from './parsing';
import { checkNoWildcard } from './types';

interface ModifierWord {
  readonly index: number;
  /** The token between the brackets of `private[p]`. */
  readonly within: number | null;
}

export function modifiers(
  p: Parsing,
  annotations: readonly S.Annotation[],
  words: readonly ModifierWord[],
): S.Modifiers {
  if (annotations.length === 0 && words.length === 0) return S.NO_MODIFIERS;
  let flags = 0;
  let qualifier: string | null = null;
  for (const { index, within } of words) {
    const flag = S.MODIFIER_WORDS.get(p.text(index)) ?? S.Mod.None;
    if ((flags & flag) !== 0) p.report(messages.repeatedModifier(p.spanOf(index)));
    flags |= flag;
    if (within === null) continue;
    if (qualifier !== null) p.report(messages.repeatedQualifier(p.spanOf(within)));
    if (p.kind(within) === Token.This) {
      p.retired(THIS_QUALIFIER, p.spanOf(within));
      flags |= S.Mod.ThisOnly;
    } else {
      qualifier = p.text(within);
    }
  }
  return new S.Modifiers(flags, qualifier, annotations);
}

export function termClause(
  p: Parsing,
  params: readonly S.Param[],
  style: S.TermClause['style'],
  span: Span,
): S.TermClause {
  if (style !== 'plain' && params.length === 0) p.report(messages.emptyUsingClause(span));
  if (style === 'implicit') p.retired(IMPLICIT_PARAMETERS, span);
  params.forEach(({ modifiers, type, span }, index) => {
    p.noteSilenced(modifiers.annotations, span);
    if (type !== null) checkNoWildcard(p, type.kind === S.Kind.ByNameType ? type.result : type);
    if (type?.kind === S.Kind.RepeatedType && index < params.length - 1) p.report(messages.repeatedNotLast(type.span));
  });
  return new S.TermClause(params, style, span);
}

export function checkClauseOrder(p: Parsing, clauses: readonly S.Clause[]): void {
  for (let index = 1; index < clauses.length; index++) {
    const before = clauses[index - 1];
    const { kind, span } = clauses[index];
    if (before.kind === S.Kind.TermClause && before.style === 'implicit') p.report(messages.clauseAfterImplicit(span));
    else if (before.kind === S.Kind.TypeClause && kind === S.Kind.TypeClause)
      p.report(messages.adjacentTypeClauses(span));
  }
}

export interface BoundedParts {
  readonly name: number;
  readonly params: readonly S.TypeParam[] | null;
  readonly lower: S.TypeTree | null;
  readonly upper: S.TypeTree | null;
  readonly bounds: readonly S.ContextBound[];
}

interface TypeParamParts extends BoundedParts {
  readonly annotations: readonly S.Annotation[];
  readonly variance: number | null;
}

export function typeParam(p: Parsing, parts: TypeParamParts, span: Span): S.TypeParam {
  const { annotations, variance, name, params, lower, upper, bounds } = parts;
  const flags =
    variance === null ? S.Mod.None : p.kind(variance) === Token.Plus ? S.Mod.Covariant : S.Mod.Contravariant;
  const modifiers =
    flags === S.Mod.None && annotations.length === 0 ? S.NO_MODIFIERS : new S.Modifiers(flags, null, annotations);
  if (p.kind(name) === Token.Question) p.report(questionMarkAsName(span));
  return new S.TypeParam(
    modifiers,
    p.nameOrNull(name),
    params ?? [],
    lower && checkNoWildcard(p, lower),
    upper && checkNoWildcard(p, upper),
    bounds,
    span,
  );
}

export function nonEmpty(p: Parsing, params: readonly S.TypeParam[], span: Span): readonly S.TypeParam[] {
  if (params.length === 0 && span.text.replace(/\s/g, '') === '[]') p.report(messages.emptyTypeParams(span));
  return params;
}

/** The grammar reads `Ord as ord` as an infix type. */
export function contextBounds(p: Parsing, groups: readonly (readonly S.TypeTree[])[]): S.ContextBound[] {
  if (groups.length === 0) return [];
  if (groups.length > 1) p.retired(CHAINED_CONTEXT_BOUNDS, groups[1][0].span);
  return groups.flat().map((type) => {
    const isNamed = type.kind === S.Kind.InfixType && type.operator.name === 'as' && !type.operator.isBackquoted;
    if (isNamed && type.right.kind === S.Kind.TypeIdent)
      return { type: type.left, name: type.right.name, span: type.span };
    return { type: checkNoWildcard(p, type), name: null, span: type.span };
  });
}
