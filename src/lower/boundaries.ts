/**
 * A `break` in the same method as its `boundary` is a jump. Where all are, the label and its handler go too.
 *
 *     val label = Label(); try { … break(v)(using label) … } catch case ex: Break => …   ⟹   exit: { … return[exit] v … }
 */
import { Flag } from '../model/flags';
import type { TermSymbol } from '../model/symbols';
import { argumentLists, calledSymbol, stripBlocks } from '../model/tree-shapes';
import { TreeTransformer } from '../model/tree-transformer';
import { existsTree } from '../model/tree-traversal';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import type { Context } from '../types/context';
import { jump, newLabel } from './build';

const BOUNDARY = 'scala.util.boundary$';

/** `tree` is lowered. Null unless it is the expansion of `boundary.apply`. */
export function lowerBoundary(cx: Context, tree: T.Block): Expr | null {
  const [definition] = tree.stats;
  const guarded = tree.result;
  if (tree.stats.length !== 1 || definition.kind !== TreeKind.ValDef || guarded.kind !== TreeKind.Try) return null;
  const label = definition.symbol;
  if (definition.rhs === null || calledSymbol(stripBlocks(definition.rhs))?.owner.fullName !== `${BOUNDARY}.Label`)
    return null;
  const exit = newLabel(cx, label.owner, 'boundary', tree.span);
  const body = new T.Labeled(exit, new Breaks(cx, label, exit).expr(guarded.body), tree.type, tree.span);
  if (!existsTree(body, (each) => each.kind === TreeKind.Ident && each.symbol === label)) return body;
  return new T.Block(
    tree.stats,
    new T.Try(body, guarded.cases, guarded.finalizer, guarded.type, guarded.span),
    tree.type,
    tree.span,
  );
}

/** Stays out of other methods, and out of a `try`, whose handlers may expect to see the exception. */
class Breaks extends TreeTransformer {
  constructor(
    private readonly cx: Context,
    private readonly label: TermSymbol,
    private readonly exit: TermSymbol,
  ) {
    super();
  }

  override stat(tree: T.Stat): T.Stat {
    const isLifted = T.isDefinition(tree) && (tree.kind !== TreeKind.ValDef || tree.symbol.is(Flag.Lazy | Flag.Module));
    return isLifted ? tree : super.stat(tree);
  }

  override defDef(tree: T.DefDef): T.DefDef {
    return tree;
  }

  override expr(tree: Expr): Expr {
    if (tree.kind === TreeKind.Try) return tree;
    const method = tree.kind === TreeKind.Apply && tree.fun.kind === TreeKind.Apply ? calledSymbol(tree) : null;
    if (method?.name !== 'break' || method.owner.fullName !== BOUNDARY) return this.children(tree);
    const [values, [target]] = argumentLists(tree);
    const named = stripBlocks(target);
    if (named.kind !== TreeKind.Ident || named.symbol !== this.label) return this.children(tree);
    return jump(this.cx, this.exit, tree.span, values.length === 0 ? undefined : this.expr(values[0]));
  }
}
