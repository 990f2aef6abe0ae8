// Takes lowered trees and their symbols apart.
import { ownerClass } from '../abi/members';
import { Flag, Mark } from '../model/flags';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { type Pattern, PatternKind } from '../model/tree-patterns';
import { type Expr, Select, This, TreeKind } from '../model/trees';
import type { Type } from '../model/types';
import type { Context } from '../types/context';
import { erasedSignature } from '../types/erasure';

export function variableOfSetter(setter: TermSymbol): TermSymbol | null {
  if (!setter.has(Mark.Accessor) || !setter.name.endsWith('_=') || !setter.is(Flag.Method)) return null;
  const candidates = ownerClass(setter).declarations.lookupTerms(setter.name.slice(0, -2));
  const variable = candidates.find((each) => each.is(Flag.Mutable) && !each.is(Flag.Method));
  return variable?.kind === SymbolKind.Term ? variable : null;
}

export function termParams(method: TermSymbol): readonly TermSymbol[] {
  const lists = method.paramLists;
  if (lists.length === 1 && !lists[0].isTypes) return lists[0].params;
  return lists.flatMap((list) => (list.isTypes ? [] : list.params));
}

/** The expression under ascriptions and the marks of inlining. */
export function stripped(tree: Expr): Expr {
  for (;;) {
    if (tree.kind === TreeKind.Typed) tree = tree.expr;
    else if (tree.kind === TreeKind.Inlined && tree.bindings.length === 0) tree = tree.expansion;
    else if (tree.kind === TreeKind.Block && tree.stats.length === 0) tree = tree.result;
    else return tree;
  }
}

/** The lambdas at the top of a method's body whose parameters become its own, and the body under them. */
export function contextLambdas(
  cx: Context,
  method: TermSymbol,
  rhs: Expr,
): { params: readonly TermSymbol[]; body: Expr } {
  let params = termParams(method);
  let body = rhs;
  while (stripped(body).kind === TreeKind.Lambda && params.length < erasedSignature(cx, method).params.length) {
    const lambda = stripped(body);
    if (lambda.kind !== TreeKind.Lambda || lambda.method.rhs === null) break;
    params = [...params, ...termParams(lambda.method.symbol)];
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
