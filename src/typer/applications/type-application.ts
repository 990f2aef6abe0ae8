// Type arguments, written or to be inferred.
import { CONSTRUCTOR } from '../../model/names';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, New, Select, TreeKind } from '../../model/trees';
import { type PolyType, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type * as S from '../../syntax/trees';
import { applyType, arityOf, isErroneous, widen } from '../../types/shapes';
import { erroneous, typeApply } from '../../types/tree-builders';
import type { Env } from '../env';
import { type Expected, TypeArgsExpected } from '../expressions/expected';
import { typeExpr } from '../expressions/expression';
import { fail } from '../expressions/failure';
import { checkKind, deferBoundsCheck } from '../type-trees/arguments';
import { typeOfTree } from '../type-trees/type-tree';
import { insideBlock } from './lifting';
import { wildcardTypeArgument, wrongTypeArgumentCount } from './messages';

export function typeTypeApplication(env: Env, tree: S.TypeApply, expected: Expected): Expr {
  const use = new TypeArgsExpected(
    tree.args.map((arg) => typeOfTree(env, arg, { anyKind: true })),
    expected,
  );
  const fun = typeExpr(env, tree.fun, use);
  return use.isConsumed
    ? fun
    : applyTypeArguments(
        env,
        fun,
        use,
        tree.span,
        tree.args.map((arg) => arg.span),
      );
}

/** `fun` is adapted to the arguments, and so is generic or erroneous. */
export function applyTypeArguments(
  env: Env,
  fun: Expr,
  { args }: TypeArgsExpected,
  span: Span,
  spans: readonly Span[] = [],
): Expr {
  const { cx } = env;
  const poly = widen(cx, fun.type);
  if (poly.kind !== TypeKind.Poly || args.some(isErroneous)) return erroneous(span);
  const own = ownTypeParamCount(env, fun, poly);
  if (args.length !== own) return fail(env, wrongTypeArgumentCount(span, fun, own, args.length));
  const wildcard = args.findIndex((arg) => arg.kind === TypeKind.Bounds);
  if (wildcard >= 0) return fail(env, wildcardTypeArgument(spans[wildcard] ?? span));
  const all = completed(env, poly, args);
  const places = all.map((_, index) => spans.at(index) ?? span);
  if (isClassLiteral(fun)) return instantiateCall(env, fun, all, span);
  if (!args.every((arg, index) => checkKind(cx, arg, poly.paramBounds[index], places[index]))) return erroneous(span);
  deferBoundsCheck(env, all, poly, places);
  return instantiateCall(env, fun, all, span);
}

/** A constructor is given the arguments that its class has been given. */
export function inferTypeArguments(env: Env, fun: Expr, poly: PolyType): Expr {
  const created =
    fun.kind === TreeKind.Select && fun.symbol.name === CONSTRUCTOR ? widen(env.cx, fun.qualifier.type) : null;
  return instantiateCall(
    env,
    fun,
    completed(env, poly, created?.kind === TypeKind.Applied ? created.args : []),
    fun.span,
  );
}

/** A Java constructor may have type parameters of its own after its class's. */
function ownTypeParamCount({ cx }: Env, fun: Expr, poly: PolyType): number {
  return fun.kind === TreeKind.Select && fun.qualifier.kind === TreeKind.New
    ? arityOf(cx, fun.qualifier.type)
    : poly.paramNames.length;
}

function completed({ cx }: Env, poly: PolyType, known: readonly Type[]): readonly Type[] {
  if (known.length >= poly.paramNames.length) return known;
  const variables = cx.solver.newVariables(poly);
  return known.length === 0 ? variables : [...known, ...variables.slice(known.length)];
}

/** `classOf[List]` names a class, whatever its kind. */
function isClassLiteral(fun: Expr): boolean {
  const method = calledSymbol(fun);
  return method?.name === 'classOf' && method.owner.fullName === 'scala.Predef$';
}

function instantiateCall(env: Env, tree: Expr, args: readonly Type[], span: Span): Expr {
  const { cx } = env;
  return insideBlock(env, tree, (fun) => {
    if (fun.kind !== TreeKind.Select || fun.qualifier.kind !== TreeKind.New) return typeApply(cx, fun, args, span);
    const arity = arityOf(cx, fun.qualifier.type);
    const created =
      arity === 0
        ? fun.qualifier
        : new New(applyType(cx, fun.qualifier.type, args.slice(0, arity)), fun.qualifier.span);
    return typeApply(cx, new Select(created, fun.symbol, fun.type, fun.span), args, span);
  });
}
