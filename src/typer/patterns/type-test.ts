// Patterns that test a type. An abstract type is tested through a TypeTest or a ClassTag, where there is one.
import { Mark } from '../../model/flags';
import type { TypeSymbol } from '../../model/symbols';
import { ExtractorPattern, type Pattern, TypedPattern, WildcardPattern } from '../../model/tree-patterns';
import { AppliedType, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type * as S from '../../syntax/trees';
import { derivesFrom } from '../../types/base-types';
import { constrainPattern } from '../../types/pattern-constraints';
import { dealias, directClass, isErroneous } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { selectName } from '../../types/tree-builders';
import type { Env } from '../env';
import { tryGiven } from '../givens/search';
import { minorVersionAt } from '../source-version';
import { typeOfTree } from '../type-trees/type-tree';
import { boundTypesSince, nameWildcards } from './bound-types';
import { isInlineCase } from './case-scope';
import { unmatchableScrutinee } from './messages';
import { narrowed, typePattern } from './pattern';

/** `inner: tree`, where no `inner` is a wildcard. */
export function typeTypeTest(
  env: Env,
  tree: S.TypeTree,
  inner: S.Pattern | null,
  scrutinee: Type,
  span: Span,
): Pattern {
  const { cx } = env;
  const before = env.scope?.symbols.length ?? 0;
  const boundTypes: TypeSymbol[] = [];
  const written = typeOfTree(env, tree, { boundTypes });
  for (const symbol of boundTypes) env.scope?.enter(symbol);
  const isInline = isInlineCase(env);
  const tested = isInline ? written : nameWildcards(env, written, span);
  const bound = boundTypesSince(env, before);
  if (!isErroneous(tested) && !isErroneous(scrutinee)) constrainPattern(cx, tested, scrutinee);
  const pattern =
    inner === null ? new WildcardPattern(tested, span) : typePattern(env, inner, narrowed(env, scrutinee, tested));
  return withTypeTest(env, pattern, tested, bound, scrutinee, span);
}

/** `pattern`, tried only on the values that are of the tested type. */
export function withTypeTest(
  env: Env,
  pattern: Pattern,
  tested: Type,
  bound: readonly TypeSymbol[],
  scrutinee: Type,
  span: Span,
): Pattern {
  if (isInlineCase(env) || isErroneous(scrutinee)) return new TypedPattern(pattern, tested, bound, tested, span);
  checkMatchable(env, scrutinee, span);
  const witness =
    isAbstract(env, tested) && !isFrozenSubType(env.cx, scrutinee, tested)
      ? findWitness(env, scrutinee, tested, span)
      : null;
  if (witness === null) return new TypedPattern(pattern, tested, bound, tested, span);
  return new TypedPattern(
    new ExtractorPattern(witness, [], [pattern], scrutinee, span),
    scrutinee,
    bound,
    tested,
    span,
  );
}

function isAbstract({ cx }: Env, tested: Type): boolean {
  const type = dealias(cx, tested);
  const head = type.kind === TypeKind.Applied ? type.tycon : type;
  return head.kind === TypeKind.TypeRef && directClass(head) === null && !head.symbol.has(Mark.PatternBound);
}

/** The `unapply` of a given that can tell whether a value has the type. */
function findWitness(env: Env, scrutinee: Type, tested: Type, span: Span): ExtractorPattern['fun'] | null {
  const { cx } = env;
  const witness =
    tryGiven(
      env,
      new AppliedType(cx.defs.requiredClass('scala.reflect.TypeTest').ref, [scrutinee, tested]),
      span,
      false,
    ) ?? tryGiven(env, new AppliedType(cx.defs.requiredClass('scala.reflect.ClassTag').ref, [tested]), span, false);
  return witness === null || isErroneous(witness.type) ? null : selectName(cx, witness, 'unapply');
}

export function checkMatchable(env: Env, scrutinee: Type, span: Span): void {
  const { cx } = env;
  if (!derivesFrom(cx, scrutinee, cx.defs.matchableClass) && minorVersionAt(env) === Infinity)
    cx.report(unmatchableScrutinee(scrutinee, span));
}
