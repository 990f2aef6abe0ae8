// Makes the body of an inline method fit to stand anywhere.
import { Flag, Mark } from '../model/flags';
import type { TermSymbol } from '../model/symbols';
import { stripBlocks } from '../model/tree-shapes';
import { forEachChild } from '../model/tree-traversal';
import { DefDef, type Expr, type Stat, TreeKind, Typed } from '../model/trees';
import type { Env } from '../typer/env';
import type { Context } from '../types/context';
import { functionParts } from '../types/standard';
import { throughAccessors } from './accessors';
import { recordBodyImports } from './body-imports';
import * as messages from './messages';
import { Inlining } from './site';

export function prepareInlineMethod(env: Env, definition: DefDef): DefDef {
  const { cx } = env;
  const { symbol, result, rhs, span } = definition;
  if (rhs === null) return definition;
  cx.service(Inlining).definitionScopes.set(symbol, env);
  recordBodyImports(env, symbol, rhs);
  checkBody(cx, rhs);
  warnOfCopiedFunction(cx, symbol, stripBlocks(rhs));
  const body = throughAccessors(cx, symbol, rhs);
  // The ascription keeps the expansion of an ordinary inline method from being more precise than its declaration.
  return new DefDef(symbol, result, symbol.is(Flag.Transparent) ? body : new Typed(body, result, body.span), span);
}

function warnOfCopiedFunction(cx: Context, method: TermSymbol, body: Expr): void {
  const isFunction = body.kind === TreeKind.Lambda && !functionParts(cx, body.type)?.isContext;
  if (isFunction && method.is(Flag.Given)) cx.report(messages.inlineGivenFunction(body.span));
}

function checkBody(cx: Context, tree: Stat): void {
  if (tree.kind === TreeKind.DefDef && tree.symbol.is(Flag.Inline)) {
    cx.report(messages.nestedInlineMethod(tree.symbol));
  } else if (tree.kind === TreeKind.TypeDef && tree.symbol.is(Flag.Opaque)) {
    cx.report(messages.opaqueInInlineMethod(tree.span));
  } else if (tree.kind === TreeKind.ClassDef && tree.symbol.is(Flag.Case) && !tree.symbol.is(Flag.Module)) {
    cx.report(messages.caseClassInInlineMethod(tree.span));
  } else if (tree.kind === TreeKind.ClassDef && tree.symbol.isAnonymous && tree.symbol.has(Mark.FromSource)) {
    cx.report(messages.duplicatedAnonymousClass(tree.span));
  }
  forEachChild(tree, (child) => checkBody(cx, child));
}
