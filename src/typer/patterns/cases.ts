// Match expressions and their cases.
import { Scope } from '../../model/scope';
import { CaseDef, type Expr, Match, Typed } from '../../model/trees';
import { type MatchType, type Type, TypeKind, WILDCARD } from '../../model/types';
import { PatternKind } from '../../model/tree-patterns';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { avoid } from '../../types/avoid';
import type { Context } from '../../types/context';
import { fullyDefine, isFullyDefined } from '../../types/inference';
import { lub } from '../../types/lattice';
import { dealias, underlying, widen, widenTermRef } from '../../types/shapes';
import { isFrozenSubType, isSameType } from '../../types/subtyping';
import { cast } from '../../types/tree-builders';
import { replaceParams } from '../../types/type-map';
import { isMatchAlias } from '../../types/wildcards';
import { type Env, Mode } from '../env';
import { expectedType, type Expected } from '../expressions/expected';
import { typeExpr } from '../expressions/expression';
import { invalidSummonCase } from './messages';
import { typeWholePattern } from './pattern';

export function typeMatch(env: Env, tree: S.Match, expected: Expected): Expr {
  const { cx } = env;
  const selector = typeExpr(env, tree.scrutinee, WILDCARD);
  const defined = fullyDefine(cx, selector.type);
  const precise = widenTermRef(cx, defined);
  const scrutinee = tree.isInline && precise.kind === TypeKind.Constant ? precise : widen(cx, defined);
  const caseEnv = tree.isInline ? env.withMode(Mode.InlineMatch) : env.withoutMode(Mode.InlineMatch);
  const result = expectedType(expected);
  const matchType = matchTypeOfShape(cx, result, selector, tree.cases);
  const dependent = matchType && typeDependentCases(caseEnv, tree.cases, scrutinee, matchType);
  if (dependent)
    return cast(cx, new Match(selector, dependent, tree.isInline, typeOfCases(cx, dependent), tree.span), result);
  const cases = typeCases(caseEnv, tree.cases, scrutinee, expected);
  return new Match(selector, cases, tree.isInline, typeOfCases(cx, cases), tree.span);
}

export function typeOfCases(cx: Context, cases: readonly CaseDef[]): Type {
  return cases.reduce<Type>((all, { body }) => lub(cx, all, body.type), cx.defs.nothingType);
}

export function typeCases(env: Env, cases: readonly S.Case[], scrutinee: Type, expected: Expected): CaseDef[] {
  const result = expectedType(expected);
  return cases.map((tree) => typeCase(env, tree, scrutinee, () => result));
}

function typeCase(
  outer: Env,
  tree: S.Case,
  scrutinee: Type,
  expectedFor: (pattern: CaseDef['pattern']) => Type,
): CaseDef {
  const { cx } = outer;
  const scope = new Scope();
  const patternEnv = outer.withScope(scope);
  const env = patternEnv.withoutMode(Mode.InlineMatch);
  const known = cx.gadt.mark();
  try {
    const pattern = typeWholePattern(patternEnv, tree.pattern, scrutinee);
    const expected = expectedFor(pattern);
    const guard = tree.guard && typeExpr(env, tree.guard, cx.defs.booleanType);
    const body = typeExpr(env, tree.body, expected);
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
function typeDependentCases(env: Env, cases: readonly S.Case[], scrutinee: Type, matchType: MatchType): CaseDef[] {
  const { cx } = env;
  return cases.map((tree, index) =>
    typeCase(env, tree, scrutinee, (pattern) => {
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
export function typeSummonFrom(env: Env, trees: readonly S.Case[], expected: Expected, span: Span): Expr {
  const { cx } = env;
  for (const { pattern } of trees) {
    const test = pattern.kind === S.Kind.BindPattern ? pattern.pattern : pattern;
    if (test.kind !== S.Kind.TypedPattern && test.kind !== S.Kind.GivenPattern && test.kind !== S.Kind.Wildcard)
      cx.report(invalidSummonCase(pattern.span));
  }
  const cases = typeCases(env.withMode(Mode.InlineMatch), trees, cx.defs.anyType, expected);
  return new Match(null, cases, true, typeOfCases(cx, cases), span);
}
