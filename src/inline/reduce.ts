/**
 * Simplifies a node whose parts are already simplified.
 *
 *     2 * 3                          ⟹   6
 *     ((x, y) => body)(a, b)         ⟹   { val x = a; val y = b; body }
 *     new Size(a, b).width           ⟹   { val width = a; b; width }
 */
import type { Constant } from '../model/constants';
import { Flag } from '../model/flags';
import { termParametersOf, typeParametersOf } from '../model/parameters';
import { SymbolKind } from '../model/symbols';
import { methodPart, typeArguments } from '../model/tree-shapes';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { convertConstant, foldBinary, foldUnary } from '../types/constant-fold';
import type { Context } from '../types/context';
import { widenUnstable } from '../types/shapes';
import { functionParts, polyFunctionMethod } from '../types/standard';
import { block, literal } from '../types/tree-builders';
import { Bindings } from './bindings';
import type { Site } from './site';
import { Specializer } from './specializer';
import {
  bare,
  constructionOf,
  fieldIndex,
  isElidable,
  isPrimitiveOperation,
  knownConstant,
  pureConstant,
  throughBindings,
} from './values';

const CONVERSIONS: ReadonlyMap<string, Constant['tag']> = new Map(
  (['Byte', 'Short', 'Char', 'Int', 'Long', 'Float', 'Double'] as const).map((tag) => [`to${tag}`, tag]),
);

export function reduce(site: Site, tree: Expr): Expr {
  if (tree.kind === TreeKind.Apply) return fold(site.cx, tree) ?? betaReduce(site, tree) ?? tree;
  return tree.kind === TreeKind.Select ? (fold(site.cx, tree) ?? project(site, tree) ?? tree) : tree;
}

/** Evaluates the expressions for their effects, and then gives `result`. */
export function afterEffectsOf(cx: Context, exprs: readonly Expr[], result: Expr): Expr {
  const effects = exprs.filter((expr) => !isElidable(cx, expr));
  return block(cx, effects, result);
}

export function fold(cx: Context, tree: T.Apply | T.Select): Expr | null {
  const operation = tree.kind === TreeKind.Apply ? tree.fun : tree;
  if (operation.kind !== TreeKind.Select || !isPrimitiveOperation(cx, operation.symbol)) return null;
  const { qualifier, symbol } = operation;
  const args = tree.kind === TreeKind.Apply ? tree.args : [];
  if (tree.kind === TreeKind.Apply ? args.length !== 1 : !/^(unary_|to[A-Z])/.test(symbol.name)) return null;
  const left = pureConstant(cx, qualifier);
  if (left === null) return null;
  const right = args.length === 0 ? null : pureConstant(cx, args[0]);
  const value = args.length === 0 ? foldOne(symbol.name, left) : right && foldBinary(symbol.name, left, right);
  return value && literal(cx, value, tree.span);
}

function foldOne(operator: string, operand: Constant): Constant | null {
  const target = CONVERSIONS.get(operator);
  if (target !== undefined) return convertConstant(operand, target);
  return operator.startsWith('unary_') ? foldUnary(operator, operand) : null;
}

/** `a && b` and `a || b` where `a` is known. A right side that is never evaluated is not expanded either. */
export function shortCircuit(cx: Context, fun: Expr, right: () => Expr): Expr | null {
  if (fun.kind !== TreeKind.Select || fun.symbol.owner !== cx.defs.booleanClass) return null;
  const { qualifier, symbol } = fun;
  const left = symbol.name === '&&' || symbol.name === '||' ? knownConstant(cx, qualifier) : null;
  if (left === null) return null;
  const decides = left.value === (symbol.name === '||');
  return afterEffectsOf(cx, [qualifier], decides ? literal(cx, left, fun.span) : right());
}

export function betaReduce(site: Site, call: T.Apply): Expr | null {
  const head = call.fun.kind === TreeKind.TypeApply ? call.fun.fun : call.fun;
  if (head.kind !== TreeKind.Select || head.symbol.name !== 'apply' || head !== methodPart(call)) return null;
  const { cx } = site;
  const literalFunction = peel(head.qualifier);
  if (literalFunction === null) return null;
  const { lambda, stats, wrap } = literalFunction;
  const { symbol: method, rhs } = lambda.method;
  const params = termParametersOf(method);
  const isFunction = functionParts(cx, lambda.type) !== null || polyFunctionMethod(cx, lambda.type) !== null;
  if (!isFunction || rhs === null || params.length !== call.args.length) return null;
  const specializer = new Specializer(site, true);
  const { substitution } = specializer;
  const typeArgs = typeArguments(call);
  typeParametersOf(method).forEach((param, index) => substitution.types.set(param, typeArgs[index]));
  const bindings = new Bindings(site);
  params.forEach((param, index) => {
    substitution.values.set(param, bindings.argument(param, specializer.type(param.info), call.args[index]));
  });
  const body = specializer.expr(rhs);
  const closed = bindings.close(wrap(body));
  return block(cx, [...stats, ...closed.bindings], closed.result, call.span);
}

interface FunctionLiteral {
  readonly lambda: T.Lambda;
  /** What is evaluated before it. */
  readonly stats: readonly T.Stat[];
  /** Puts code where the literal stood, as far as lines are concerned. */
  readonly wrap: (body: Expr) => Expr;
}

function peel(tree: Expr): FunctionLiteral | null {
  if (tree.kind === TreeKind.Lambda) return { lambda: tree, stats: [], wrap: (body) => body };
  if (tree.kind === TreeKind.Typed) return peel(tree.expr);
  if (tree.kind !== TreeKind.Block && tree.kind !== TreeKind.Inlined) return null;
  const inner = peel(tree.kind === TreeKind.Block ? tree.result : tree.expansion);
  if (inner === null) return null;
  if (tree.kind === TreeKind.Block) return { ...inner, stats: [...tree.stats, ...inner.stats] };
  const wrap = (body: Expr): Expr => new T.Inlined(tree.call, [], inner.wrap(body), body.type, tree.span);
  return { lambda: inner.lambda, stats: [...tree.bindings, ...inner.stats], wrap };
}

function project(site: Site, { qualifier, symbol, span }: T.Select): Expr | null {
  const { cx } = site;
  if (symbol.owner.kind !== SymbolKind.Class || !symbol.is(Flag.ParamAccessor | Flag.Synthetic)) return null;
  const instance = throughBindings(cx, qualifier);
  const made = constructionOf(cx, instance);
  const index = made === null ? -1 : fieldIndex(made.cls, symbol);
  if (made === null || index < 0) return null;
  const field = made.args[index];
  if (instance !== bare(qualifier)) {
    const constant = pureConstant(cx, field);
    return constant && literal(cx, constant, span);
  }
  const before = made.args.slice(0, index);
  const after = made.args.slice(index + 1).filter((arg) => !isElidable(cx, arg));
  if (after.length === 0) return afterEffectsOf(cx, before, field);
  const bindings = new Bindings(site);
  const value = bindings.byValue(symbol.name, widenUnstable(cx, field.type), field);
  const closed = bindings.close(block(cx, after, value.use(span)));
  return afterEffectsOf(cx, before, block(cx, closed.bindings, closed.result, span));
}
