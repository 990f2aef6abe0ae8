// Takes lowered trees apart.
import { ownerClass } from '../abi/members';
import { bare } from '../inline/values';
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { type Pattern, PatternKind } from '../model/tree-patterns';
import { type Expr, Select, This, TreeKind } from '../model/trees';
import type { Type } from '../model/types';
import type { Context } from '../types/context';
import { erasedSignature } from '../types/erasure';

/** An application with its argument lists joined. */
export interface Call {
  readonly tree: Expr;
  readonly fun: Expr;
  readonly args: readonly Expr[];
  readonly typeArgs: readonly Type[];
}

/** A call of a member. */
export interface MemberCall extends Call {
  readonly qualifier: Expr;
  readonly member: TermSymbol;
  readonly owner: ClassSymbol;
}

const NONE: readonly never[] = [];

export function flattenCall(tree: Expr): Call {
  let fun = tree;
  let args: readonly Expr[] = NONE;
  let typeArgs: readonly Type[] = NONE;
  for (; fun.kind === TreeKind.Apply || fun.kind === TreeKind.TypeApply; fun = fun.fun) {
    if (fun.kind === TreeKind.TypeApply) typeArgs = fun.args;
    else args = args.length === 0 ? fun.args : [...fun.args, ...args];
  }
  return { tree, fun, args, typeArgs };
}

export const isPackage = (tree: Expr): boolean =>
  (tree.kind === TreeKind.Ident || tree.kind === TreeKind.Select) && tree.symbol.kind === SymbolKind.Package;

/** Whether it only names a package, an object or a variable, and so need not be evaluated. */
export function isPlainPath(tree: Expr): boolean {
  if (tree.kind === TreeKind.Select)
    return isPackage(tree) || (tree.symbol.is(Flag.Module) && isPlainPath(tree.qualifier));
  if (tree.kind === TreeKind.Ident) return tree.symbol.is(Flag.Module) || !tree.symbol.is(Flag.Method | Flag.Lazy);
  return tree.kind === TreeKind.This;
}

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
