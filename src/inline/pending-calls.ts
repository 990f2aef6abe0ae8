// Expands the inline calls that typing has left in a tree, from the leaves up.
import { existsOnJvm } from '../abi/members';
import { Flag } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import { calledSymbol } from '../model/tree-shapes';
import { TreeTransformer } from '../model/tree-transformer';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import type { Context } from '../types/context';
import { applyLists, refTo } from '../types/tree-builders';
import { dropUnused } from './bindings';
import { expandCall, isInlineCall } from './expand';
import { Expansions } from './expansions';
import { withInlineExtractors } from './extractors';
import * as messages from './messages';
import { afterEffectsOf, betaReduce, fold, shortCircuit } from './reduce';
import { Inlining, type Site } from './site';
import { knownConstant } from './values';

export class PendingCalls extends TreeTransformer {
  protected readonly cx: Context;

  constructor(protected site: Site) {
    super();
    this.cx = site.cx;
  }

  override expr(tree: Expr): Expr {
    switch (tree.kind) {
      case TreeKind.Ident:
      case TreeKind.Select:
      case TreeKind.Apply:
      case TreeKind.TypeApply:
        return this.call(tree, this.children(tree));
      case TreeKind.If:
        return this.conditional(tree);
      case TreeKind.Match:
        if (tree.isInline) return this.site.fail(messages.outsideInlineMethod(tree));
        return withInlineExtractors(this.site, this.children(tree));
      case TreeKind.Try:
        return withInlineExtractors(this.site, this.children(tree));
      case TreeKind.Inlined:
        return this.inlined(tree);
      default:
        return this.children(tree);
    }
  }

  override valDef(tree: T.ValDef): T.ValDef {
    return this.ownedBy(tree.symbol, () => super.valDef(tree));
  }

  override classDef(tree: T.ClassDef): T.ClassDef {
    return this.ownedBy(tree.primary.symbol, () => super.classDef(tree));
  }

  /** An inline method keeps a body only if it implements an ordinary one, and then that is the expansion of a call. */
  override defDef(tree: T.DefDef): T.DefDef {
    const { cx } = this;
    const { symbol, result, span } = tree;
    if (!symbol.is(Flag.Inline)) return this.ownedBy(symbol, () => super.defDef(tree));
    if (this.site.isTyping) return tree;
    if (symbol.owner.kind !== SymbolKind.Class || !existsOnJvm(cx, symbol))
      return new T.DefDef(symbol, result, null, span);
    const site = this.site.withOwner(symbol).withEnv(cx.service(Inlining).definitionScopes.get(symbol) ?? null);
    const body = expandCall(site, applyLists(cx, refTo(cx, symbol.ref, span), symbol.paramLists));
    return new T.DefDef(symbol, result, body, span);
  }

  private ownedBy<R>(owner: Sym, work: () => R): R {
    const outer = this.site;
    this.site = outer.withOwner(owner);
    const result = work();
    this.site = outer;
    return result;
  }

  private call(original: Expr, tree: Expr): Expr {
    const { cx, site } = this;
    if (isInlineCall(cx, tree)) {
      const env = cx.service(Inlining).scopeOf(original) ?? site.env;
      return expandCall(site.withEnv(env), tree);
    }
    if (tree.kind === TreeKind.Apply) {
      const decided = fold(cx, tree) ?? shortCircuit(cx, tree.fun, () => tree.args[0]);
      return decided ?? betaReduce(site, tree) ?? tree;
    }
    return (tree.kind === TreeKind.Select ? fold(cx, tree) : null) ?? tree;
  }

  /** Both branches are expanded, so that an error in one does not depend on the condition. */
  private conditional(original: T.If): Expr {
    const tree = this.children(original);
    if (tree.kind !== TreeKind.If) return tree;
    const known = knownConstant(this.cx, tree.condition);
    return known === null
      ? tree
      : afterEffectsOf(this.cx, [tree.condition], known.value ? tree.thenBranch : tree.elseBranch);
  }

  /** Finishes what a transparent call has expanded to. */
  private inlined(original: T.Inlined): Expr {
    const outer = this.site;
    const { call, span } = original;
    const method = call && calledSymbol(call);
    if (method === null) {
      this.site = outer.leaving();
      const argument = this.children(original);
      this.site = outer;
      return argument;
    }
    const bound = original.bindings.map((each) =>
      each.kind === TreeKind.ValDef ? this.valDef(each) : this.defDef(each),
    );
    this.site = outer.entering(method, span);
    const { bindings, result } = dropUnused(this.site, bound, this.expr(original.expansion));
    this.site = outer;
    const tree = new T.Inlined(call, bindings, result, original.type, span);
    if (outer.frame === null) this.cx.service(Expansions).record(method, span, tree);
    return tree;
  }
}
