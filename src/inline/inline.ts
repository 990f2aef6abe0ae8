/**
 * Inlining has two turns. Transparent calls are expanded as they are typed, since their types depend on it. All others
 * wait until the program is typed and its TASTy is written.
 */
import { Flag } from '../model/flags';

import { forEachChild } from '../model/tree-traversal';
import {
  type ClassDef,
  type DefDef,
  type Definition,
  type Expr,
  isDefinition,
  type Stat,
  TreeKind,
  Typed,
  type TypedUnit,
  type ValDef,
} from '../model/trees';
import { Mode } from '../typer/env';
import type { TyperHooks } from '../typer/state';
import type { Context } from '../types/context';
import { constantOf, isErroneous } from '../types/shapes';
import { checkBinaryAnnotations } from './binary-api';
import { prepareInlineMethod } from './definition';
import { expandCall, isInlineCall } from './expand';
import { expandHinted, hintOfAscription, usesHints, warnOfIgnoredHint } from './hints';
import * as messages from './messages';
import { PendingCalls } from './pending-calls';
import { Inlining, Reach, Site } from './site';
import { isElidable, isErasedValue } from './values';

export { addInlineAccessors } from './accessors';

export function inlineHooks(cx: Context): TyperHooks {
  return {
    prepareInlineMethod: (env, definition) => ({ definition: prepareInlineMethod(env, definition), companions: [] }),
    inlineCall: (env, call) => {
      if (env.isIn(Mode.InlineBody | Mode.TypePath) || !isInlineCall(cx, call)) {
        cx.service(Inlining).rememberScope(call, env);
        return call;
      }
      return expandCall(new Site(cx, env, env.owner, Reach.Transparent, cx.service(Inlining).waiting), call);
    },
  };
}

export function inlineUnit(cx: Context, unit: TypedUnit): TypedUnit {
  const expander = new UnitExpander(new Site(cx, null, cx.defs.root, Reach.Everything, null));
  const errorsBefore = cx.reporter.errorCount;
  const result = expander.unit(unit);
  if (cx.reporter.errorCount === errorsBefore) for (const tree of result.definitions) checkErased(cx, tree, null);
  return result;
}

class UnitExpander extends PendingCalls {
  private readonly usesHints = usesHints(this.cx);

  override stat(tree: Stat): Stat {
    if (isDefinition(tree) && tree.kind !== TreeKind.ClassDef) this.check(tree.symbol);
    return super.stat(tree);
  }

  override classDef(tree: ClassDef): ClassDef {
    this.check(tree.symbol);
    this.check(tree.primary.symbol);
    return super.classDef(tree);
  }

  override valDef(original: ValDef): ValDef {
    const tree = super.valDef(original);
    const { cx } = this;
    const { symbol, rhs } = tree;
    if (!symbol.is(Flag.Inline) || rhs === null || isErroneous(rhs.type)) return tree;
    const constant = constantOf(cx, symbol.info);
    if (constant === null || constant.tag === 'Class' || constant.tag === 'Null' || !isElidable(cx, rhs)) {
      this.site.fail(messages.inlineValueNotConstant(symbol, original.rhs?.span ?? tree.span));
    }
    return tree;
  }

  override defDef(tree: DefDef): DefDef {
    if (tree.span.exists) this.cx.workingOn = tree.span;
    return super.defDef(tree);
  }

  override expr(tree: Expr): Expr {
    if (!this.usesHints) return super.expr(tree);
    const hint = tree.kind === TreeKind.Typed ? hintOfAscription(tree.type) : null;
    if (tree.kind !== TreeKind.Typed || hint === null) return expandHinted(this.site, super.expr(tree), null);
    return new Typed(expandHinted(this.site, super.expr(tree.expr), hint), tree.type, tree.span);
  }

  private check(symbol: Definition['symbol']): void {
    if (symbol.annotations.length === 0) return;
    checkBinaryAnnotations(this.cx, symbol);
    warnOfIgnoredHint(this.cx, symbol);
  }
}

/** `erasedValue` has no value, so it must be gone when expansion ends. `call` is the outermost expansion around. */
function checkErased(cx: Context, tree: Stat, call: Expr | null): void {
  if (tree.kind === TreeKind.TypeApply && isErasedValue(tree)) {
    cx.report(messages.erasedValueRemains((call ?? tree).span));
  }
  if (isDefinition(tree) && tree.symbol.is(Flag.Erased)) return;
  const outermost = call ?? (tree.kind === TreeKind.Inlined ? tree.call : null);
  forEachChild(tree, (child) => checkErased(cx, child, outermost));
}
