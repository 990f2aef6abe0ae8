/**
 * Expands ordinary methods where an option asks for it: those marked `@inline`, calls ascribed `@inline`, and, under
 * `-opt-inline`, trivial forwarders. The program must behave as before, so the receiver is still evaluated and checked.
 *
 *     counter.scaled(n)     ⟹   { counter.getClass; n * counter.factor }
 */
import { annotationNamed, isNamed } from '../abi/annotations';
import { isEffectivelyFinal } from '../abi/members';
import { Flag } from '../model/flags';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { argumentLists, calledSymbol, methodPart, typeArguments } from '../model/tree-shapes';
import { existsTree } from '../model/tree-traversal';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import { isAccessible } from '../types/access';
import type { Context } from '../types/context';
import { classSymbolOf, isPrimitiveClass, isStaticOwner, isValueClass, widenUnstable } from '../types/shapes';
import { apply, block, ident, newLocal, refTo, select, typeApply } from '../types/tree-builders';
import { isBinaryApi } from './binary-api';
import { expandBody, isCompleteCall } from './expand';
import { HintPolicy } from './hint-policy';
import * as messages from './messages';
import type { Site } from './site';
import { bare } from './values';

/** Each level may multiply the code, and unlike `inline` an `@inline` is only a wish. */
const MAX_DEPTH = 4;

export type Hint = 'inline' | 'noinline' | null;

export function warnOfIgnoredHint(cx: Context, symbol: TermSymbol): void {
  if (!cx.settings.warnings.has('inline-annotation')) return;
  if (symbol.is(Flag.Inline) || annotationNamed(symbol, 'scala.inline') === null) return;
  if (!cx.service(HintPolicy).selects(symbol, true)) cx.report(messages.ignoredHint(symbol));
}

/** What `call: @inline` or `call: @noinline` asks for. */
export function hintOfAscription(type: Type): Hint {
  if (type.kind !== TypeKind.Annotated) return null;
  if (isNamed(type.annotation, 'scala.inline')) return 'inline';
  return isNamed(type.annotation, 'scala.noinline') ? 'noinline' : hintOfAscription(type.underlying);
}

export function expandHinted(site: Site, call: Expr, atCall: Hint): Expr {
  const { cx } = site;
  const method = calledSymbol(call);
  if (method === null || !method.is(Flag.Method) || method.isConstructor || !isCompleteCall(cx, call)) return call;
  if (atCall === 'noinline' || annotationNamed(method, 'scala.noinline') !== null) return call;
  const isRequested = atCall === 'inline' || annotationNamed(method, 'scala.inline') !== null;
  if (!cx.service(HintPolicy).selects(method, isRequested)) return call;
  const definition = method.is(Flag.Java) ? null : (method.definition?.() ?? null);
  const body = definition?.kind === TreeKind.DefDef ? definition : null;
  if (!isRequested && !(body?.rhs && isForwarder(body.rhs))) return call;
  const obstacle = obstacleTo(site, call, method, body);
  if (obstacle === null && body !== null)
    return withCheckedReceiver(site, call, (checked) => expandBody(site, checked, body, typeArguments(call)));
  if (isRequested && obstacle !== null && site.frame === null && cx.settings.warnings.has('opt:at-inline-failed')) {
    cx.report(messages.hintFailed(method, obstacle, call.span));
  }
  return call;
}

/** One call, whose receiver and arguments are names or constants. */
function isForwarder(body: Expr): boolean {
  const isAtom = (tree: Expr): boolean =>
    tree.kind === TreeKind.Ident || tree.kind === TreeKind.This || tree.kind === TreeKind.Literal;
  const call = bare(body);
  const head = methodPart(call);
  if (head.kind !== TreeKind.Select || !head.symbol.is(Flag.Method)) return false;
  return isAtom(head.qualifier) && argumentLists(call).flat().every(isAtom);
}

function obstacleTo(site: Site, call: Expr, method: TermSymbol, body: T.DefDef | null): messages.Obstacle | null {
  const { cx, owner } = site;
  if (canBeOverridden(cx, call, method)) return 'overridable';
  if (!body?.rhs) return 'unreadable';
  const calls = (test: (called: TermSymbol) => boolean): boolean =>
    existsTree(body, (tree) => {
      const called = tree.kind === TreeKind.Ident || tree.kind === TreeKind.Select ? calledSymbol(tree) : null;
      return called !== null && test(called);
    });
  if (owner.isWithin(method) || site.isExpanding(method) || calls((called) => called === method)) return 'recursive';
  if ((site.frame?.depth ?? 0) >= MAX_DEPTH) return 'deep';
  if (calls((called) => called.isAll(Flag.Inline | Flag.Method))) return 'inlineCalls';
  if (existsTree(body.rhs, (tree) => tree.kind === TreeKind.Return && tree.from === method)) return 'returns';
  return existsTree(body.rhs, (tree) => isOutOfReach(site, method, tree)) ? 'private' : null;
}

function canBeOverridden(cx: Context, call: Expr, method: TermSymbol): boolean {
  const head = methodPart(call);
  if (method.is(Flag.Deferred)) return true;
  if (head.kind !== TreeKind.Select) return false;
  if (head.qualifier.kind === TreeKind.Super) return !method.is(Flag.Final);
  return !isEffectivelyFinal(method) && !isValueClass(cx, method.owner);
}

function isOutOfReach({ cx, owner }: Site, method: TermSymbol, tree: T.Stat): boolean {
  if (tree.kind === TreeKind.New) {
    const cls = classSymbolOf(cx, tree.type);
    return cls !== null && !isAccessible(cx, cls, cls.ownPrefix, owner);
  }
  if (tree.kind === TreeKind.Super)
    return !(tree.qualifier.kind === TreeKind.This && tree.qualifier.symbol.isWithin(method));
  if (tree.kind !== TreeKind.Select || tree.symbol.kind !== SymbolKind.Term || tree.symbol.isWithin(method))
    return false;
  const { symbol } = tree;
  if (!symbol.is(Flag.Private | Flag.Protected) || isBinaryApi(cx, symbol)) return false;
  const sameClass = owner.enclosingClass === method.owner;
  return !sameClass || !isAccessible(cx, symbol, tree.qualifier.type, owner);
}

/** A call throws for a null receiver once its arguments are evaluated, and initialises an object before them. */
function withCheckedReceiver(site: Site, call: Expr, expand: (call: Expr) => Expr): Expr {
  const { cx } = site;
  const head = methodPart(call);
  if (head.kind !== TreeKind.Select || isAtHand(site, head.qualifier)) return expand(call);
  const { span } = head;
  const object = head.qualifier.kind === TreeKind.This ? head.qualifier.symbol.sourceModule : null;
  const qualifier = object === null ? head.qualifier : refTo(cx, object.ref, span);
  const symbol = newLocal(site.owner, 'receiver', widenUnstable(cx, qualifier.type), Flag.None, span);
  const expansion = expand(withReceiver(cx, call, ident(symbol, span)));
  const cls = classSymbolOf(cx, qualifier.type);
  const mayBeNull = cls === null || !(cls.is(Flag.Module) || isValueClass(cx, cls) || isPrimitiveClass(cx, cls));
  const checked = mayBeNull && expansion.kind === TreeKind.Inlined ? withNullCheck(cx, expansion, symbol) : expansion;
  return block(cx, [new T.ValDef(symbol, qualifier, span)], checked, call.span);
}

/** A class inside a static object can be used before that object is initialised. */
function isAtHand({ owner }: Site, receiver: Expr): boolean {
  if (receiver.kind !== TreeKind.This) return receiver.kind === TreeKind.Super;
  return receiver.symbol === owner.enclosingClass || !isStaticOwner(receiver.symbol);
}

function withReceiver(cx: Context, call: Expr, receiver: Expr): Expr {
  if (call.kind === TreeKind.Apply) return apply(cx, withReceiver(cx, call.fun, receiver), call.args, call.span);
  if (call.kind === TreeKind.TypeApply)
    return typeApply(cx, withReceiver(cx, call.fun, receiver), call.args, call.span);
  const method = calledSymbol(call);
  return method === null ? call : select(cx, receiver, method, call.span);
}

function withNullCheck(cx: Context, { call, bindings, expansion, type, span }: T.Inlined, receiver: TermSymbol): Expr {
  const objects = ident(cx.defs.requiredModule('java.util.Objects'), span);
  const takesOne = (method: TermSymbol): boolean => method.paramLists.at(-1)?.params.length === 1;
  const requireNonNull = cx.defs.requiredMethod(
    classSymbolOf(cx, objects.type) ?? cx.defs.objectClass,
    'requireNonNull',
    takesOne,
  );
  const check = apply(cx, typeApply(cx, select(cx, objects, requireNonNull), [cx.defs.objectType]), [
    ident(receiver, span),
  ]);
  return new T.Inlined(call, bindings, block(cx, [check], expansion), type, span);
}
