/**
 * Replaces a call of an inline method by the method's body.
 *
 *     inline def twice(n: Int) = n + n
 *     twice(next())                      ⟹   { val n = next(); n + n }
 */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Flag, Mark } from '../model/flags';
import { termParametersOf, typeParametersOf } from '../model/parameters';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { argumentLists, calledSymbol, methodPart, typeArguments } from '../model/tree-shapes';
import { type DefDef, type Expr, Inlined, TreeKind } from '../model/trees';
import { AndType, type Type, TypeKind } from '../model/types';
import { avoid } from '../types/avoid';
import type { Context } from '../types/context';
import { fullyDefine } from '../types/inference';
import { dealias, isErroneous, isStaticOwner, widen, widenUnstable } from '../types/shapes';
import { tupleElements } from '../types/standard';
import { isFrozenSubType } from '../types/subtyping';
import { erroneous } from '../types/tree-builders';
import { existsPart, mapType } from '../types/type-map';
import { Bindings } from './bindings';
import { Expansions } from './expansions';
import { intrinsicOf } from './intrinsics';
import * as messages from './messages';
import { Inlining, Reach, type Site } from './site';
import { Specializer } from './specializer';
import { knownConstant } from './values';

/** Whether the tree is a reference to a method with all its arguments. */
export function isCompleteCall(cx: Context, tree: Expr): boolean {
  const { kind } = widen(cx, tree.type);
  return kind !== TypeKind.Method && kind !== TypeKind.Poly;
}

export function isInlineCall(cx: Context, tree: Expr): boolean {
  const method = calledSymbol(tree);
  return (
    method !== null && method.isAll(Flag.Inline | Flag.Method) && !method.isConstructor && isCompleteCall(cx, tree)
  );
}

/** A call that has to wait until typing is over is given back as it is. */
export function expandCall(site: Site, call: Expr): Expr {
  const { cx } = site;
  const method = calledSymbol(call);
  if (method === null || isInterpolator(method)) return call;
  if (site.hasFailed || isErroneous(call.type)) return erroneous(call.span);
  const intrinsic = intrinsicOf(method);
  if (mustWait(site, method)) {
    if (site.env !== null) cx.service(Inlining).rememberScope(call, site.env, site.frame === null);
    return call;
  }
  const typeArgs = typeArguments(call).map((type) => (site.isTyping ? fullyDefine(cx, type) : type));
  if (intrinsic !== null) return intrinsic(site, call, typeArgs);
  if (method.has(Mark.Macro)) return site.fail(messages.macroCall(method, call.span));
  if (method.is(Flag.Deferred)) return site.fail(messages.abstractCall(method, call.span));
  if ((site.frame?.depth ?? 0) >= cx.settings.maxInlines) {
    return site.fail(messages.tooDeep(method, cx.settings.maxInlines, call.span));
  }
  const stray = strayTupleIndex(cx, method, call);
  if (stray !== null) return site.fail(stray);
  const definition = method.definition?.();
  if (definition?.kind !== TreeKind.DefDef) return site.fail(messages.noBody(method, call.span));
  return expandBody(site, call, definition, typeArgs);
}

/** `s`, `f` and `raw` are declared as macros, and lowering knows them. */
function isInterpolator(method: TermSymbol): boolean {
  return method.has(Mark.Macro) && method.owner.fullName === 'scala.StringContext';
}

/** `pair(2)` has no type but a match type that is stuck, and would throw. */
function strayTupleIndex(cx: Context, method: TermSymbol, call: Expr): Diagnostic | null {
  const head = methodPart(call);
  if (method.name !== 'apply' || head.kind !== TreeKind.Select || method.owner !== cx.defs.baseTupleClass) return null;
  const [[argument]] = argumentLists(call);
  const index = knownConstant(cx, argument);
  const size = tupleElements(cx, widen(cx, head.qualifier.type))?.length;
  if (index?.tag !== 'Int' || size === undefined || (index.value >= 0 && index.value < size)) return null;
  return messages.tupleIndexOutOfBounds(index.value, size, argument.span);
}

function mustWait(site: Site, method: TermSymbol): boolean {
  if (site.reach === Reach.Everything) return false;
  if (method.is(Flag.Deferred)) return site.frame !== null;
  return site.reach === Reach.Transparent && !method.is(Flag.Transparent);
}

export function expandBody(site: Site, call: Expr, definition: DefDef, typeArgs: readonly Type[]): Expr {
  const { cx } = site;
  const { symbol: method, rhs } = definition;
  if (rhs === null) return site.fail(messages.noBody(method, call.span));
  const inside = site.entering(method, call.span);
  const specializer = new Specializer(inside, false);
  const bindings = new Bindings(inside);
  bindCall(specializer, bindings, method, call, typeArgs);
  const closed = bindings.close(specializer.expr(rhs));
  if (inside.hasFailed) return erroneous(call.span);
  const locals = closed.bindings.map(({ symbol }) => symbol);
  const declared = widenUnstable(cx, call.type);
  const type = method.is(Flag.Transparent)
    ? narrowedType(site, declared, avoid(cx, widenUnstable(cx, closed.result.type), locals))
    : declared;
  const expansion = new Inlined(call, closed.bindings, closed.result, type, call.span);
  if (site.frame === null) cx.service(Expansions).record(method, call.span, expansion);
  return expansion;
}

function bindCall(
  specializer: Specializer,
  bindings: Bindings,
  method: TermSymbol,
  call: Expr,
  typeArgs: readonly Type[],
): void {
  const { substitution } = specializer;
  const head = methodPart(call);
  const { owner } = method;
  if (head.kind === TreeKind.Select && owner.kind === SymbolKind.Class) {
    const qualifier = head.qualifier.kind === TreeKind.Super ? head.qualifier.qualifier : head.qualifier;
    substitution.receiver = { cls: owner, value: bindings.receiver(`${owner.name}_this`, owner.appliedRef, qualifier) };
  }
  typeParametersOf(method).forEach((param, index) => substitution.types.set(param, typeArgs[index]));
  const args = argumentLists(call).flat();
  termParametersOf(method).forEach((param, index) => {
    substitution.values.set(param, bindings.argument(param, specializer.type(param.info), args[index]));
  });
}

/**
 * The type of a transparent call. The body sees the opaque types of its object through `this`, and the caller must
 * not; but what the caller sees must still be of the declared type.
 */
function narrowedType({ cx, owner }: Site, declared: Type, expanded: Type): Type {
  const precise = mapType(expanded, (part) => {
    if (part.kind !== TypeKind.This || !isStaticOwner(part.symbol) || owner.isWithin(part.symbol)) return null;
    return part.symbol.sourceModule?.ref ?? null;
  });
  const isOpaque = (part: Type): boolean => {
    const meant = part.kind === TypeKind.TypeRef ? dealias(cx, part) : part;
    return meant.kind === TypeKind.TypeRef && meant.symbol.kind === SymbolKind.Type && meant.symbol.is(Flag.Opaque);
  };
  return existsPart(declared, isOpaque) && !isFrozenSubType(cx, precise, declared)
    ? new AndType(declared, precise)
    : precise;
}
