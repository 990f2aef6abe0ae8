/**
 * What is known while compiling becomes a literal.
 *
 *     Int.MaxValue - 1   ⟹   2147483646          Array(a, b)   ⟹   the JVM's own array, with no Seq and no ClassTag
 */
import { Flag } from '../model/flags';
import { SymbolKind } from '../model/symbols';
import { argumentLists, calledSymbol, methodPart, stripBlocks } from '../model/tree-shapes';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { AppliedType, TypeKind } from '../model/types';
import type { Context } from '../types/context';
import { eraseType } from '../types/erasure';
import { classSymbolOf, constantOf } from '../types/shapes';
import { arrayElement } from '../types/standard';
import { ident, literal, newInstance } from '../types/tree-builders';
import { isIdempotent, isPure } from '../types/tree-purity';
import { repeatedElements } from './interpolators';

/** A reference to a constant does not initialise the object that holds it. */
export function foldReference(cx: Context, tree: T.Ident | T.Select): Expr | null {
  const { symbol, span } = tree;
  if (tree.type.kind === TypeKind.Constant && isPure(cx, tree)) return literal(cx, tree.type.constant, span);
  if (symbol.kind !== SymbolKind.Term || !symbol.is(Flag.Final | Flag.Inline | Flag.Java)) return null;
  if (symbol.is(Flag.Method | Flag.Mutable | Flag.Lazy | Flag.Module | Flag.Param | Flag.ParamAccessor)) return null;
  const constant = constantOf(cx, symbol.info);
  if (constant === null) return null;
  const value = literal(cx, constant, span);
  return tree.kind === TreeKind.Ident || isIdempotent(cx, tree.qualifier)
    ? value
    : new T.Block([tree.qualifier], value, value.type, span);
}

export function foldApplication(cx: Context, tree: T.Apply): Expr | null {
  return tree.type.kind === TypeKind.Constant && isPure(cx, tree) ? literal(cx, tree.type.constant, tree.span) : null;
}

/** `tree` is a whole call of `Array.apply`. */
export function arrayLiteral(cx: Context, tree: T.Apply): Expr | null {
  const [args, evidence] = argumentLists(tree);
  const rest = repeatedElements(args[args.length - 1]);
  const element = arrayElement(cx, tree.type);
  if (rest === null || element === null || eraseType(cx, tree.type).kind !== 'array') return null;
  if (evidence !== undefined && !isLiteralClassTag(evidence[0])) return null;
  return new T.SeqLiteral([...args.slice(0, -1), ...rest], element, tree.type, tree.span);
}

/** Beyond this many elements, an array makes shorter code. */
const MAX_CONSES = 8;

/** `List(a, b)` and `Seq(a, b)` are `a :: b :: Nil`. */
export function listLiteral(cx: Context, { fun, args, type, span }: T.Apply): Expr | null {
  const method = methodPart(fun);
  if (args.length !== 1 || method.kind !== TreeKind.Select || method.symbol.name !== 'apply') return null;
  const elements = repeatedElements(args[0]);
  if (elements === null || elements.length > MAX_CONSES || !isIdempotent(cx, method.qualifier)) return null;
  const factory = classSymbolOf(cx, method.qualifier.type)?.fullName;
  if (factory !== 'scala.collection.immutable.List$' && factory !== 'scala.collection.immutable.Seq$') return null;
  const cons = new AppliedType(cx.defs.requiredClass('scala.collection.immutable.::').ref, [cx.defs.anyType]);
  const nil: Expr = ident(cx.defs.requiredModule('scala.collection.immutable.Nil'), span);
  return new T.Typed(
    elements.reduceRight((tail, head) => newInstance(cx, cons, [head, tail], span), nil),
    type,
    span,
  );
}

function isLiteralClassTag(evidence: Expr): boolean {
  const tag = stripBlocks(evidence);
  if (calledSymbol(tag)?.owner.fullName !== 'scala.reflect.ClassTag$') return false;
  return tag.kind !== TreeKind.Apply || stripBlocks(tag.args[0]).kind === TreeKind.Literal;
}
