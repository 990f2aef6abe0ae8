/**
 * Copies typed code under a substitution, with fresh symbols for what it defines. Types are worked out again from the
 * leaves up, so each node sees how precise its parts have become, and is reduced as soon as it is built.
 */
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind } from '../model/symbols';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import { isAccessible } from '../types/access';
import { avoid } from '../types/avoid';
import type { Context } from '../types/context';
import { lub } from '../types/lattice';
import { classSymbolOf, widen, widenUnstable } from '../types/shapes';
import * as build from '../types/tree-builders';
import { withBodyImports } from './body-imports';
import { expandCall, isInlineCall } from './expand';
import { withInlineExtractors } from './extractors';
import { HintPolicy } from './hint-policy';
import { expandHinted, hintOfAscription } from './hints';
import { reduceInlineMatch } from './inline-match';
import * as messages from './messages';
import { boundBy, copyPattern } from './patterns';
import { PendingCalls } from './pending-calls';
import { afterEffectsOf, reduce, shortCircuit } from './reduce';
import { reselect, specializeThis } from './selection';
import { envWithGivens, Inlining, Reach, type Site } from './site';
import { Substitution } from './substitution';
import { knownConstant, pureConstant } from './values';

/** The nodes that one call in the source may expand to. */
const MAX_SIZE = 1_000_000;

export class Specializer {
  readonly cx: Context;
  readonly substitution: Substitution;
  /** The copied givens in scope. */
  private givens: readonly Sym[] = [];
  private readonly followsHints: boolean;
  /** The latest ascription with an annotation, which may be a call's `@noinline`. */
  private ascribed: T.Typed | null = null;

  /** `isCallersCode` tells an argument, whose inline calls have scopes of their own, from the body of a method. */
  constructor(
    public site: Site,
    private readonly isCallersCode: boolean,
  ) {
    this.cx = site.cx;
    this.substitution = new Substitution(site.cx);
    this.followsHints = !isCallersCode && !site.isTyping && site.cx.service(HintPolicy).isOn;
  }

  static copy(site: Site, argument: Expr): Expr {
    return new Specializer(site, true).expr(argument);
  }

  type(type: Type): Type {
    return this.substitution.apply(type);
  }

  expr(tree: Expr): Expr {
    const origin = this.site.frame?.origin;
    if (origin !== undefined && ++origin.size.nodes > MAX_SIZE)
      return this.site.fail(messages.tooLarge(MAX_SIZE, tree.span));
    const { span } = tree;
    switch (tree.kind) {
      case TreeKind.Ident:
        return this.substitution.values.get(tree.symbol)?.use(span) ?? this.finish(this.ident(tree), tree);
      case TreeKind.Select:
        return this.finish(this.select(tree), tree);
      case TreeKind.Apply:
        return this.apply(tree);
      case TreeKind.TypeApply:
        return this.finish(this.typeApply(tree), tree);
      case TreeKind.This:
        return specializeThis(this.cx, this.substitution, tree);
      case TreeKind.Super: {
        const mixin = tree.mixin && this.substitution.image(tree.mixin);
        return new T.Super(this.expr(tree.qualifier), mixin, this.type(tree.type), span);
      }
      case TreeKind.Literal:
        if (tree.constant.tag !== 'Class') return tree;
        return build.literal(this.cx, { tag: 'Class', value: this.type(tree.constant.value) }, span);
      case TreeKind.New:
        return this.instance(tree);
      case TreeKind.Typed:
        this.ascribed = tree.type.kind === TypeKind.Annotated ? tree : this.ascribed;
        return new T.Typed(this.expr(tree.expr), this.type(tree.type), span);
      case TreeKind.SeqLiteral:
        return new T.SeqLiteral(this.exprs(tree.elements), this.type(tree.elementType), this.type(tree.type), span);
      case TreeKind.Assign:
        return this.assign(tree);
      case TreeKind.Block:
        return this.inScopeOf(tree.stats, (stats) => build.block(this.cx, stats, this.expr(tree.result), span));
      case TreeKind.Inlined:
        return this.inScopeOf(tree.bindings, (stats) => this.inlined(tree, stats));
      case TreeKind.If:
        return this.conditional(tree);
      case TreeKind.Lambda:
        this.substitution.define(tree.method.symbol, this.site.owner);
        return new T.Lambda(this.defDef(tree.method), this.type(tree.type), span);
      case TreeKind.Match:
        return tree.isInline && this.reduces ? reduceInlineMatch(this, tree) : this.match(tree);
      case TreeKind.Try:
        return this.try(tree);
      case TreeKind.Throw:
        return new T.Throw(this.expr(tree.exception), tree.type, span);
      case TreeKind.Return:
        return new T.Return(this.expr(tree.value), this.substitution.image(tree.from), tree.type, span);
      case TreeKind.While:
        return new T.While(this.expr(tree.condition), this.expr(tree.body), tree.type, span);
      case TreeKind.Erroneous:
        return tree;
      case TreeKind.Labeled:
      case TreeKind.Switch:
        throw new Error('lowered code cannot be inlined');
    }
  }

  /** For a condition or a scrutinee that has to be known now. */
  neededExpr(tree: Expr): Expr {
    const site = this.site.needingValue;
    const copy = this.at(site, () => this.expr(tree));
    // The arguments in it are the caller's code, whose calls may still be waiting.
    return site.reach === Reach.Needed ? new PendingCalls(site).expr(copy) : copy;
  }

  withGivens<R>(symbols: readonly Sym[], work: () => R): R {
    const added = symbols.filter((symbol) => symbol.kind === SymbolKind.Term && symbol.is(Flag.Given | Flag.Implicit));
    if (added.length === 0) return work();
    const outer = this.givens;
    this.givens = [...outer, ...added];
    const result = this.at(this.site.withGivens(added), work);
    this.givens = outer;
    return result;
  }

  private get reduces(): boolean {
    return this.site.reach !== Reach.Nothing;
  }

  private at<R>(site: Site, work: () => R): R {
    const outer = this.site;
    this.site = site;
    const result = work();
    this.site = outer;
    return result;
  }

  private exprs(trees: readonly Expr[]): Expr[] {
    return trees.map((tree) => this.expr(tree));
  }

  private finish(copy: Expr, original: Expr): Expr {
    if (!this.reduces) return copy;
    if (isInlineCall(this.cx, copy)) return expandCall(this.siteOf(original), copy);
    const reduced = reduce(this.site, copy);
    if (!this.followsHints || reduced !== copy) return reduced;
    return expandHinted(
      this.site,
      copy,
      this.ascribed?.expr === original ? hintOfAscription(this.ascribed.type) : null,
    );
  }

  /** Where the givens for a call or a `summonFrom` are looked up. */
  siteOf(original: Expr): Site {
    const { site } = this;
    if (this.isCallersCode) {
      const own = this.cx.service(Inlining).scopeOf(original);
      return own === null ? site : site.withEnv(envWithGivens(own, this.givens));
    }
    if (site.env === null || site.frame === null) return site;
    const env = withBodyImports(site.env, site.frame.method, original.span, this.substitution);
    return env === site.env ? site : site.withEnv(env);
  }

  /** An accessor cannot stand in for a class. As with scalac, a top-level one is never out of reach. */
  private instance({ type: original, span }: T.New): Expr {
    const { cx, site } = this;
    const type = this.type(original);
    const cls = this.isCallersCode ? null : classSymbolOf(cx, type);
    const isHidden =
      cls?.owner.kind === SymbolKind.Class &&
      !cls.is(Flag.Protected) &&
      !isAccessible(cx, cls, cls.ownPrefix, site.owner);
    return isHidden ? site.fail(messages.inaccessibleClass(cls, span)) : new T.New(type, span);
  }

  private ident(tree: T.Ident): T.Ident {
    const symbol = this.substitution.image(tree.symbol);
    return symbol === tree.symbol && !symbol.is(Flag.Inline) ? tree : build.ident(symbol, tree.span);
  }

  private select(tree: T.Select): Expr {
    if (tree.symbol.kind === SymbolKind.Package) return tree;
    return reselect(this, tree, this.expr(tree.qualifier), this.substitution.image(tree.symbol));
  }

  private apply(tree: T.Apply): Expr {
    const { cx } = this;
    const fun = this.expr(tree.fun);
    const decided = this.reduces ? shortCircuit(cx, fun, () => this.expr(tree.args[0])) : null;
    if (decided !== null) return decided;
    const args = this.exprs(tree.args);
    if (widen(cx, fun.type).kind === TypeKind.Method) return this.finish(build.apply(cx, fun, args, tree.span), tree);
    return new T.Apply(fun, args, this.type(tree.type), tree.span);
  }

  private typeApply(tree: T.TypeApply): Expr {
    const fun = this.expr(tree.fun);
    const args = this.substitution.mapAll(tree.args);
    if (widen(this.cx, fun.type).kind === TypeKind.Poly) return build.typeApply(this.cx, fun, args, tree.span);
    return new T.TypeApply(fun, args, this.type(tree.type), tree.span);
  }

  private assign({ target, value, type, span }: T.Assign): Expr {
    const variable = target.kind === TreeKind.Ident ? this.ident(target) : this.select(target);
    if (variable.kind !== TreeKind.Ident && variable.kind !== TreeKind.Select) return variable;
    return new T.Assign(variable, this.expr(value), type, span);
  }

  private conditional(tree: T.If): Expr {
    const { cx } = this;
    const condition = tree.isInline ? this.neededExpr(tree.condition) : this.expr(tree.condition);
    const known = this.reduces ? knownConstant(cx, condition) : null;
    if (known !== null)
      return afterEffectsOf(cx, [condition], this.expr(known.value ? tree.thenBranch : tree.elseBranch));
    if (tree.isInline && this.reduces) return this.site.fail(messages.irreducibleIf(condition, tree.span));
    const [thenBranch, elseBranch] = this.exprs([tree.thenBranch, tree.elseBranch]);
    const type = this.joinedType(tree, [thenBranch, elseBranch]);
    return new T.If(condition, thenBranch, elseBranch, tree.isInline, type, tree.span);
  }

  private match(tree: T.Match): Expr {
    const selector = tree.selector && this.expr(tree.selector);
    const cases = tree.cases.map((caseDef) => this.caseDef(caseDef));
    return withInlineExtractors(
      this.site,
      new T.Match(selector, cases, tree.isInline, this.type(tree.type), tree.span),
    );
  }

  private try(tree: T.Try): Expr {
    const body = this.expr(tree.body);
    const cases = tree.cases.map((caseDef) => this.caseDef(caseDef));
    const finalizer = tree.finalizer && this.expr(tree.finalizer);
    return withInlineExtractors(this.site, new T.Try(body, cases, finalizer, this.type(tree.type), tree.span));
  }

  /** Only a transparent method's callers gain from a join that is worked out again. */
  private joinedType(original: Expr, branches: readonly Expr[]): Type {
    const { cx } = this;
    if (!this.site.frame?.method.is(Flag.Transparent)) return this.type(original.type);
    return branches.map(({ type }) => widenUnstable(cx, type)).reduce((all, type) => lub(cx, all, type));
  }

  private inlined(tree: T.Inlined, stats: readonly T.Stat[]): Expr {
    const bindings = stats.filter((stat) => stat.kind === TreeKind.ValDef || stat.kind === TreeKind.DefDef);
    const expansion = this.expr(tree.expansion);
    const locals = bindings.map(({ symbol }) => symbol);
    const type =
      tree.call === null ? avoid(this.cx, widenUnstable(this.cx, expansion.type), locals) : this.type(tree.type);
    return new T.Inlined(tree.call, bindings, expansion, type, tree.span);
  }

  private inScopeOf(stats: readonly T.Stat[], rest: (copies: T.Stat[]) => Expr): Expr {
    const symbols = stats.filter(T.isDefinition).map(({ symbol }) => symbol);
    this.substitution.defineAll(symbols, this.site.owner);
    const copies = symbols.map((symbol) => this.substitution.image(symbol));
    return this.withGivens(copies, () => rest(this.stats(stats)));
  }

  /** Inline methods come first, since a call may stand before the definition. */
  private stats(stats: readonly T.Stat[]): T.Stat[] {
    const isInlineMethod = (stat: T.Stat): stat is T.DefDef =>
      stat.kind === TreeKind.DefDef && stat.symbol.is(Flag.Inline);
    const inlineMethods = stats.filter(isInlineMethod).map((method) => this.inlineMethod(method));
    let next = 0;
    return stats.map((stat) => (isInlineMethod(stat) ? inlineMethods[next++] : this.stat(stat)));
  }

  private stat(tree: T.Stat): T.Stat {
    switch (tree.kind) {
      case TreeKind.ValDef:
        return this.valDef(tree);
      case TreeKind.DefDef:
        return this.defDef(tree);
      case TreeKind.TypeDef:
        return new T.TypeDef(this.substitution.image(tree.symbol), tree.span);
      case TreeKind.ClassDef:
        return this.classDef(tree, this.substitution.image(tree.symbol));
      default:
        return this.expr(tree);
    }
  }

  private valDef({ symbol: original, rhs, span }: T.ValDef): T.ValDef {
    const symbol = this.substitution.image(original);
    if (rhs === null || !symbol.is(Flag.Inline) || !this.reduces) {
      return new T.ValDef(symbol, rhs && this.at(this.site.withOwner(symbol), () => this.expr(rhs)), span);
    }
    const value = this.neededExpr(rhs);
    const constant = pureConstant(this.cx, value);
    if (constant === null) return new T.ValDef(symbol, this.site.fail(messages.notAConstant(value, span)), span);
    const literal = build.literal(this.cx, constant, span);
    symbol.info = literal.type;
    return new T.ValDef(symbol, literal, span);
  }

  private defDef({ symbol: original, result, rhs, span }: T.DefDef): T.DefDef {
    const symbol = this.substitution.image(original);
    const copyBody = (body: Expr): Expr => this.withGivens(termParametersOf(symbol), () => this.expr(body));
    return new T.DefDef(
      symbol,
      this.type(result),
      rhs && this.at(this.site.withOwner(symbol), () => copyBody(rhs)),
      span,
    );
  }

  private inlineMethod(tree: T.DefDef): T.DefDef {
    const copy = this.at(this.site.withReach(Reach.Nothing), () => this.defDef(tree));
    copy.symbol.definition = (): T.DefDef => copy;
    if (this.site.env !== null) this.cx.service(Inlining).definitionScopes.set(copy.symbol, this.site.env);
    return copy;
  }

  private classDef(tree: T.ClassDef, cls: ClassSymbol): T.ClassDef {
    const primary = this.defDef(tree.primary);
    const inside = this.site.withOwner(primary.symbol);
    const parentCalls = this.at(inside, () => this.exprs(tree.parentCalls));
    const body = this.at(inside.withEnv(inside.env?.withMembers(cls).withOwner(primary.symbol) ?? null), () =>
      this.stats(tree.body),
    );
    return new T.ClassDef(cls, primary, parentCalls, body, tree.span);
  }

  private caseDef({ pattern, guard, body, span }: T.CaseDef): T.CaseDef {
    const copies = boundBy(pattern).map((symbol) => this.substitution.define(symbol, this.site.owner));
    return this.withGivens(
      copies,
      () => new T.CaseDef(copyPattern(this, pattern), guard && this.expr(guard), this.expr(body), span),
    );
  }
}
