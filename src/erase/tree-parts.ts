// Takes lowered trees apart.
import { ownerClass } from '../abi/members';
import { bare } from '../inline/values';
import { termParametersOf } from '../model/parameters';
import type { TermSymbol } from '../model/symbols';
import { type Pattern, PatternKind } from '../model/tree-patterns';
import { type Expr, Select, This, TreeKind } from '../model/trees';
import type { Type } from '../model/types';
import type { Context } from '../types/context';
import { erasedSignature } from '../types/erasure';

/** The lambdas at the top of a method's body whose parameters become its own, and the body under them. */
export function contextLambdas(
  cx: Context,
  method: TermSymbol,
  rhs: Expr,
): { params: readonly TermSymbol[]; body: Expr } {
  let params = termParametersOf(method);
  let body = rhs;
  while (bare(body).kind === TreeKind.Lambda && params.length < erasedSignature(cx, method).params.length) {
    const lambda = bare(body);
    if (lambda.kind !== TreeKind.Lambda || lambda.method.rhs === null) break;
    params = [...params, ...termParametersOf(lambda.method.symbol)];
    body = lambda.method.rhs;
  }
  return { params, body };
}

/** A member that is named without its prefix. */
export function asSelection(member: TermSymbol, { type, span }: Expr): Select {
  const owner = ownerClass(member);
  return new Select(new This(owner, owner.thisType, span), member, type, span);
}

/** The parts of a lowered catch case: `_`, `x`, `_: T` or `x: T`. */
export function catchPattern(pattern: Pattern): { variable: TermSymbol | null; tested: Type | null } {
  if (pattern.kind === PatternKind.Bind) return { ...catchPattern(pattern.pattern), variable: pattern.symbol };
  if (pattern.kind === PatternKind.Typed) return { ...catchPattern(pattern.pattern), tested: pattern.tested };
  if (pattern.kind !== PatternKind.Wildcard) throw new Error('a catch case was not lowered');
  return { variable: null, tested: null };
}
