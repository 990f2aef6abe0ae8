/** What the parameters of methods, classes and types must be like. */
import type { Span } from '../../source/span';
import * as messages from '../definition-messages';
import * as S from '../trees';
import { Mod } from '../trees';
import { MEMBER, reject } from './modifier-rules';
import type { Parsing } from './parsing';

export function checkClauses(p: Parsing, clauses: readonly S.Clause[], isInline: boolean): void {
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

export function checkRepeated(p: Parsing, { params, style }: S.TermClause): void {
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

export function checkClassParam(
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

/** Backquotes say that the `$` is meant. */
export function checkDollar(p: Parsing, name: string | null, span: Span): void {
  if (name === null || name.length < 2 || !name.includes('$') || !p.dialect.isAtLeast(9)) return;
  if (span.atPoint(1).text !== '`') p.report(messages.dollarInName(name, span));
}
