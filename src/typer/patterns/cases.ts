// Match expressions and their cases.
import { type Pattern, PatternKind } from '../../model/tree-patterns';
import { CaseDef, type Expr, Match, Typed } from '../../model/trees';
import { type MatchType, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { avoid } from '../../types/avoid';
import type { Context } from '../../types/context';
import { fullyDefine, isFullyDefined } from '../../types/inference';
import { isMatchAlias } from '../../types/match-types';
import { dealias, isErroneous, underlying, widen, widenTermRef } from '../../types/shapes';
import { isFrozenSubType, isSameType } from '../../types/subtyping';
import { cast, erroneous, unchecked } from '../../types/tree-builders';
import { replaceParams } from '../../types/type-map';
import type { Env } from '../env';
import { joinBranches, typeBranch, withBody } from '../expressions/control';
import type { MatchOrigin } from '../expressions/desugared-match';
import { typeExpr } from '../expressions/expression';
import { CaseScope } from './case-scope';
import { checkIrrefutable } from './irrefutable';
import { invalidSummonCase } from './messages';
import { typeWholePattern } from './pattern';

export function typeMatch(env: Env, tree: S.Match, expected: Type, origin: MatchOrigin | null = null): Expr {
  const { cx } = env;
  const { isInline, span } = tree;
  const selector = typeExpr(env, tree.scrutinee, WILDCARD);
  const defined = fullyDefine(cx, selector.type);
  const precise = widenTermRef(cx, defined);
  const scrutinee = isInline && precise.kind === TypeKind.Constant ? precise : widen(cx, defined);
  const matchType = matchTypeOfShape(cx, expected, selector, tree.cases);
  if (matchType !== null) {
    const cases = typeDependentCases(env, tree, scrutinee, matchType);
    return cast(cx, matchOf(env, selector, cases, isInline, expected, span), expected);
  }
  const cases = typeCases(env, tree.cases, scrutinee, expected, isInline);
  if (origin === 'definition' && isErroneous(cases[0].pattern.type)) return erroneous(span);
  if (origin === 'definition' || origin === 'generator')
    checkIrrefutable(env, cases[0].pattern, scrutinee, origin === 'generator');
  const checked =
    origin === null ? selector : new Typed(selector, unchecked(cx, scrutinee, selector.span), selector.span);
  return matchOf(env, checked, cases, isInline, expected, span);
}

function matchOf(
  env: Env,
  selector: Expr | null,
  cases: readonly CaseDef[],
  isInline: boolean,
  expected: Type,
  span: Span,
): Match {
  const { branches, type } = joinBranches(
    env,
    cases.map(({ body }) => body),
    expected,
  );
  return new Match(
    selector,
    cases.map((old, index) => withBody(old, branches[index])),
    isInline,
    type,
    span,
  );
}

export function typeCases(
  env: Env,
  cases: readonly S.Case[],
  scrutinee: Type,
  expected: Type,
  isInline = false,
): CaseDef[] {
  return cases.map((tree) => typeCase(env, tree, scrutinee, isInline, () => expected));
}

function typeCase(
  outer: Env,
  tree: S.Case,
  scrutinee: Type,
  isInline: boolean,
  expectedFor: (pattern: Pattern) => Type,
): CaseDef {
  const { cx } = outer;
  const scope = new CaseScope(isInline);
  const env = outer.withScope(scope);
  const known = cx.gadt.mark();
  try {
    const pattern = typeWholePattern(env, tree.pattern, scrutinee);
    const expected = expectedFor(pattern);
    const guard = tree.guard && typeExpr(env, tree.guard, cx.defs.booleanType);
    const body = typeBranch(env, tree.body, expected);
    const outside = avoid(cx, body.type, scope.symbols);
    const isNarrowed = cx.gadt.mark() !== known;
    cx.gadt.restore(known);
    return new CaseDef(pattern, guard, leaving(cx, body, outside, expected, isNarrowed), tree.span);
  } finally {
    cx.gadt.restore(known);
  }
}

/** The body with a type that holds outside its case, where the pattern's variables and bounds are gone. */
function leaving(cx: Context, body: Expr, outside: Type, expected: Type, isNarrowed: boolean): Expr {
  if (outside === body.type && !isNarrowed) return body;
  if (isFullyDefined(cx, expected, 'none') && !isFrozenSubType(cx, outside, expected)) {
    return isNarrowed ? cast(cx, body, expected) : new Typed(body, expected, body.span);
  }
  return outside === body.type ? body : new Typed(body, outside, body.span);
}

/** The expected match type, if it is stuck on this scrutinee and the cases are type tests that mirror its own. */
function matchTypeOfShape(cx: Context, expected: Type, selector: Expr, cases: readonly S.Case[]): MatchType | null {
  let type: Type | null = dealias(cx, expected);
  if (type.kind === TypeKind.Applied && isMatchAlias(type)) type = underlying(cx, type);
  if (type?.kind !== TypeKind.Match || type.cases.length !== cases.length) return null;
  const isTest = ({ pattern, guard }: S.Case): boolean =>
    guard === null && (pattern.kind === S.Kind.TypedPattern || pattern.kind === S.Kind.Wildcard);
  return cases.every(isTest) && isFrozenSubType(cx, selector.type, type.scrutinee) ? type : null;
}

/** Each case gives the result of its counterpart (reference, "Match Types", "Dependent Typing"). */
function typeDependentCases(env: Env, { cases, isInline }: S.Match, scrutinee: Type, matchType: MatchType): CaseDef[] {
  const { cx } = env;
  return cases.map((tree, index) =>
    typeCase(env, tree, scrutinee, isInline, (pattern) => {
      const test = pattern.kind === PatternKind.Bind ? pattern.pattern : pattern;
      const tested =
        test.kind === PatternKind.Typed
          ? test.tested
          : test.kind === PatternKind.Wildcard
            ? cx.defs.anyType
            : test.type;
      const { captures, pattern: formal, result } = matchType.cases[index];
      const variables = captures === null ? [] : cx.solver.newVariables(captures);
      const open = (type: Type): Type => (captures === null ? type : replaceParams(type, captures, variables));
      const isMirrored = isSameType(cx, tested, open(formal));
      for (const variable of variables) fullyDefine(cx, variable);
      return isMirrored ? fullyDefine(cx, open(result)) : matchType;
    }),
  );
}

/** `summonFrom { cases }`, which inlining resolves. */
export function typeSummonFrom(env: Env, trees: readonly S.Case[], expected: Type, span: Span): Expr {
  const { cx } = env;
  for (const { pattern } of trees) {
    const test = pattern.kind === S.Kind.BindPattern ? pattern.pattern : pattern;
    if (test.kind !== S.Kind.TypedPattern && test.kind !== S.Kind.GivenPattern && test.kind !== S.Kind.Wildcard)
      cx.report(invalidSummonCase(pattern.span));
  }
  const cases = trees.map(({ pattern, guard, body, span }) => new S.Case(asGivenPattern(pattern), guard, body, span));
  const match = matchOf(env, null, typeCases(env, cases, cx.defs.anyType, expected, true), true, expected, span);
  // The inliner notes the scope in which the cases are to be searched for.
  return env.typer.hooks.inlineCall(env, match, expected);
}

/** What a case has summoned is a given in its body. */
function asGivenPattern(pattern: S.Pattern): S.Pattern {
  if (pattern.kind === S.Kind.BindPattern)
    return new S.BindPattern(pattern.name, asGivenPattern(pattern.pattern), pattern.span);
  if (pattern.kind !== S.Kind.TypedPattern) return pattern;
  const given = new S.GivenPattern(pattern.type, pattern.span);
  return pattern.pattern.kind === S.Kind.VariablePattern
    ? new S.BindPattern(pattern.pattern.name, given, pattern.span)
    : given;
}
