// Expands the calls of a whole source, follows `@inline` where options ask for it, and checks definitions on the way.
import { Flag } from '../model/flags';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { constantOf, isErroneous } from '../types/shapes';
import { HintPolicy } from './hint-policy';
import { expandHinted, hintOfAscription, warnOfIgnoredHint } from './hints';
import * as messages from './messages';
import { PendingCalls } from './pending-calls';
import { isElidable } from './values';

export class UnitExpander extends PendingCalls {
  private readonly usesHints = this.cx.service(HintPolicy).isOn;

  override valDef(original: T.ValDef): T.ValDef {
    const tree = super.valDef(original);
    const { cx } = this;
    const { symbol, rhs } = tree;
    warnOfIgnoredHint(cx, symbol);
    if (!symbol.is(Flag.Inline) || symbol.is(Flag.Module) || rhs === null || isErroneous(rhs.type)) return tree;
    const constant = constantOf(cx, symbol.info);
    if (constant === null || constant.tag === 'Null' || !isElidable(cx, rhs)) {
      this.site.fail(messages.inlineValueNotConstant(symbol, original.rhs?.span ?? tree.span));
    }
    return tree;
  }

  override defDef(tree: T.DefDef): T.DefDef {
    if (tree.span.exists) this.cx.workingOn = tree.span;
    if (tree.symbol.isConstructor && tree.symbol.is(Flag.Inline)) this.cx.report(messages.inlineConstructor(tree.span));
    warnOfIgnoredHint(this.cx, tree.symbol);
    return super.defDef(tree);
  }

  override expr(tree: Expr): Expr {
    if (!this.usesHints) return super.expr(tree);
    const hint = tree.kind === TreeKind.Typed ? hintOfAscription(tree.type) : null;
    if (tree.kind !== TreeKind.Typed || hint === null) return expandHinted(this.site, super.expr(tree), null);
    return new T.Typed(expandHinted(this.site, super.expr(tree.expr), hint), tree.type, tree.span);
  }
}
