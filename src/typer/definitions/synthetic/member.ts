// A member that no source spells out. Its type is worked out on first use, and its tree in its turn.
import { Flag, Mark } from '../../../model/flags';
import type { Name } from '../../../model/names';
import { TermSymbol } from '../../../model/symbols';
import { DefDef, type Expr, ValDef } from '../../../model/trees';
import type { Type } from '../../../model/types';
import type { Span } from '../../../source/span';
import { isErroneous } from '../../../types/shapes';
import { erroneous } from '../../../types/tree-builders';
import { paramListsFor, resultTypeOf } from '../../../types/tree-definitions';
import type { Env } from '../../env';
import type { Body } from '../body';
import { Errand } from '../errand';
import { cyclicReference } from '../messages';

export interface SyntheticMember {
  readonly name: Name;
  readonly flags: Flag;
  /** A value, not a method. */
  readonly isValue?: boolean;
  readonly span: Span;
  info(symbol: TermSymbol): Type;
  /** Adds to the parameters what the info does not say. */
  describeParams?(symbol: TermSymbol): void;
  readonly rhs: ((symbol: TermSymbol) => Expr) | null;
}

/** If the symbol is taken out of its scope before its turn, it leaves no tree. */
export function enterSynthetic(env: Env, body: Body, member: SyntheticMember): TermSymbol {
  const { cx, typer } = env;
  const { name, span } = member;
  const errand = new Errand(cx, typer);
  const symbol = new TermSymbol(body.owner, name, member.flags | (member.isValue ? Flag.None : Flag.Method), span);
  symbol.marks = Mark.FromSource;
  symbol.completer = {
    complete(): void {
      symbol.info = errand.run(symbol, span, () => member.info(symbol));
      if (symbol.is(Flag.Method)) symbol.paramLists = paramListsFor(cx, symbol, symbol.info);
      member.describeParams?.(symbol);
    },
    cycle: (): void => cx.report(cyclicReference(symbol, typer.lastReference)),
  };
  let tree: ValDef | DefDef | null = null;
  const typed = (): ValDef | DefDef => (tree ??= errand.run(symbol, span, () => treeOf(env, symbol, member)));
  symbol.definition = typed;
  body.declare(env, symbol);
  body.entries.push({
    typeInto(stats): void {
      if (body.scope.lookupTerms(name).includes(symbol)) stats.push(settled(typed()));
      errand.handOver();
    },
  });
  return symbol;
}

/** From now on the symbol holds only its tree, and not the syntax and the scopes that this was made from. */
function settled(tree: ValDef | DefDef): ValDef | DefDef {
  tree.symbol.definition = (): ValDef | DefDef => tree;
  return tree;
}

function treeOf(env: Env, symbol: TermSymbol, member: SyntheticMember): ValDef | DefDef {
  const { span } = symbol;
  const rhs = isErroneous(symbol.info) ? erroneous(span) : (member.rhs?.(symbol) ?? null);
  if (!symbol.is(Flag.Method)) return new ValDef(symbol, rhs, span);
  const method = new DefDef(symbol, resultTypeOf(env.cx, symbol), rhs, span);
  return symbol.is(Flag.Inline) ? env.typer.hooks.prepareInlineMethod(env.inside(symbol), method) : method;
}
