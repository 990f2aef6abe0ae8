import type { Sym } from '../../model/symbols';
import { Block, type Expr, Typed } from '../../model/trees';
import { Part, type Type } from '../../model/types';
import type * as S from '../../syntax/trees';
import { avoid } from '../../types/avoid';
import type { Context } from '../../types/context';
import { isFullyDefined } from '../../types/inference';
import { wouldBeSubType } from '../../types/subtyping';
import { unitLiteral } from '../../types/tree-builders';
import { hasWildcards } from '../../types/wildcards';
import { typeBlockStats } from '../definitions/statements';
import type { Env } from '../env';
import { adapt } from './adapt';
import { type Expected, expectedType } from './expected';
import { typeExpr } from './expression';

export function typeBlock(outer: Env, tree: S.Block, expected: Expected): Expr {
  const { cx } = outer;
  const wanted = expectedType(expected);
  if (tree.stats.length === 0)
    return tree.result === null ? unitLiteral(cx, tree.span) : typeExpr(outer, tree.result, wanted);
  const { stats, env, locals } = typeBlockStats(outer, tree.stats);
  const result =
    tree.result === null ? adapt(env, unitLiteral(cx, tree.span.atEnd()), wanted) : typeExpr(env, tree.result, wanted);
  const escaping = withoutLocals(cx, result, wanted, locals);
  return new Block(stats, escaping, escaping.type, tree.span);
}

/** Gives the result of a scope a type that means something outside it. */
function withoutLocals(cx: Context, result: Expr, expected: Type, locals: readonly Sym[]): Expr {
  if (locals.length === 0) return result;
  keepOutOfVariables(cx, expected, locals);
  const avoided = avoid(cx, result.type, locals);
  if (avoided === result.type) return result;
  const isExpectedBetter =
    !hasWildcards(expected) && isFullyDefined(cx, expected, 'none') && !wouldBeSubType(cx, avoided, expected);
  return new Typed(result, isExpectedBetter ? expected : avoided, result.span);
}

/** A type variable from outside a scope must not be solved in terms of the scope's locals. */
export function keepOutOfVariables(cx: Context, expected: Type, locals: readonly Sym[]): void {
  if ((expected.parts & Part.Variable) !== 0) avoid(cx, expected, locals);
}
