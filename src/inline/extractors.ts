/**
 * Gives each pattern whose `unapply` is inline a local method that holds the expansion.
 *
 *     x match { case Even(h) => h }     ⟹   { def unapply(n: Int) = «Even.unapply(n)»; x match { case unapply(h) => h } }
 */
import { Flag } from '../model/flags';
import { ExtractorPattern, type Pattern, PatternKind } from '../model/tree-patterns';
import { calledSymbol } from '../model/tree-shapes';
import { TreeTransformer } from '../model/tree-transformer';
import { Block, CaseDef, DefDef, type Expr, Match, TreeKind, Try } from '../model/trees';
import { methodTypeOf } from '../types/binders';
import { widen } from '../types/shapes';
import { applyLists, ident, newMethod } from '../types/tree-builders';
import { resultTypeOf } from '../types/tree-definitions';
import { expandCall } from './expand';
import { Inlining, type Site } from './site';

export function withInlineExtractors(site: Site, tree: Expr): Expr {
  if ((tree.kind !== TreeKind.Match && tree.kind !== TreeKind.Try) || site.isTyping) return tree;
  const expander = new ExtractorExpander(site);
  const cases = tree.cases.map((caseDef) => {
    const pattern = expander.pattern(caseDef.pattern);
    return pattern === caseDef.pattern ? caseDef : new CaseDef(pattern, caseDef.guard, caseDef.body, caseDef.span);
  });
  if (expander.methods.length === 0) return tree;
  const { type, span } = tree;
  const rest =
    tree.kind === TreeKind.Match
      ? new Match(tree.selector, cases, false, type, span)
      : new Try(tree.body, cases, tree.finalizer, type, span);
  return new Block(expander.methods, rest, type, span);
}

class ExtractorExpander extends TreeTransformer {
  readonly methods: DefDef[] = [];

  constructor(private readonly site: Site) {
    super();
  }

  override expr(tree: Expr): Expr {
    return tree;
  }

  override pattern(original: Pattern): Pattern {
    const tree = super.pattern(original);
    const extractor = tree.kind === PatternKind.Extractor ? calledSymbol(tree.fun) : null;
    if (tree.kind !== PatternKind.Extractor || !extractor?.is(Flag.Inline)) return tree;
    const { cx, owner, env } = this.site;
    const { fun, usingArgs, patterns, type, span } = tree;
    const method = newMethod(cx, owner, extractor.name, widen(cx, fun.type), Flag.None, span);
    const site = this.site.withOwner(method).withEnv(cx.service(Inlining).scopeOf(fun) ?? env);
    const body = expandCall(site, applyLists(cx, fun, method.paramLists));
    const result = extractor.is(Flag.Transparent) ? body.type : resultTypeOf(cx, method);
    method.info = methodTypeOf(cx, method.paramLists, result);
    this.methods.push(new DefDef(method, result, body, span));
    return new ExtractorPattern(ident(method, span), usingArgs, patterns, type, span);
  }
}
