/**
 * Inlining has two turns. Transparent calls are expanded as they are typed, since their types depend on it. All others
 * wait until the program is typed and its TASTy is written.
 */
import { Flag } from '../model/flags';
import { calledSymbol } from '../model/tree-shapes';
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
import { TypeKind } from '../model/types';
import { Mode } from '../typer/env';
import type { TyperHooks } from '../typer/state';
import type { Context } from '../types/context';
import { constantOf, isErroneous, isStable } from '../types/shapes';
import { refTo } from '../types/tree-builders';
import { checkBinaryOverride } from './binary-api';
import { prepareInlineMethod } from './definition';
import { expandCall, isInlineCall } from './expand';
import { HintPolicy } from './hint-policy';
import { expandHinted, hintOfAscription, warnOfIgnoredHint } from './hints';
import { checkLeftovers } from './leftovers';
import * as messages from './messages';
import { PendingCalls } from './pending-calls';
import { Inlining, Reach, Site } from './site';
import { isElidable } from './values';

export { addInlineAccessors } from './accessors';

export function inlineHooks(cx: Context): TyperHooks {
  return {
    prepareInlineMethod: (env, definition) => ({ definition: prepareInlineMethod(env, definition), companions: [] }),
    inlineCall: (env, call) => {
      if (call.kind === TreeKind.Match && !env.isIn(Mode.InlineBody)) cx.report(messages.outsideInlineMethod(call));
      const symbol = calledSymbol(call);
      const isAbstractValue = symbol !== null && symbol.isAll(Flag.Inline | Flag.Deferred) && !symbol.is(Flag.Method);
      if (isAbstractValue && !env.isIn(Mode.InlineBody | Mode.TypePath))
        cx.report(messages.abstractCall(symbol, call.span));
      if (env.isIn(Mode.InlineBody) || !isInlineCall(cx, call)) {
        cx.service(Inlining).rememberScope(call, env, true);
        return call;
      }
      const frame = cx.service(Inlining).waiting?.forCandidate() ?? null;
      const expansion = expandCall(new Site(cx, env, env.owner, Reach.Transparent, frame), call);
      // An import or a type may start with a transparent call that gives a path.
      const isPath =
        env.isIn(Mode.TypePath) && expansion.type.kind === TypeKind.TermRef && isStable(cx, expansion.type);
      return isPath ? refTo(cx, expansion.type, call.span) : expansion;
    },
  };
}

export function inlineUnit(cx: Context, unit: TypedUnit): TypedUnit {
  const expander = new UnitExpander(new Site(cx, null, cx.defs.root, Reach.Everything, null));

  const result = expander.unit(unit);
  checkLeftovers(cx, result);
  return result;
}

class UnitExpander extends PendingCalls {
  private readonly usesHints = this.cx.service(HintPolicy).isOn;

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
    if (!symbol.is(Flag.Inline) || symbol.is(Flag.Module) || rhs === null || isErroneous(rhs.type)) return tree;
    const constant = constantOf(cx, symbol.info);
    if (constant === null || constant.tag === 'Null' || !isElidable(cx, rhs)) {
      this.site.fail(messages.inlineValueNotConstant(symbol, original.rhs?.span ?? tree.span));
    }
    return tree;
  }

  override defDef(tree: DefDef): DefDef {
    if (tree.span.exists) this.cx.workingOn = tree.span;
    if (tree.symbol.isConstructor && tree.symbol.is(Flag.Inline)) this.cx.report(messages.inlineConstructor(tree.span));
    return super.defDef(tree);
  }

  override expr(tree: Expr): Expr {
    if (!this.usesHints) return super.expr(tree);
    const hint = tree.kind === TreeKind.Typed ? hintOfAscription(tree.type) : null;
    if (tree.kind !== TreeKind.Typed || hint === null) return expandHinted(this.site, super.expr(tree), null);
    return new Typed(expandHinted(this.site, super.expr(tree.expr), hint), tree.type, tree.span);
  }

  private check(symbol: Definition['symbol']): void {
    checkBinaryOverride(this.cx, symbol);

    warnOfIgnoredHint(this.cx, symbol);
  }
}
