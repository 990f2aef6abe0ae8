// Type members and type parameters: their bounds, aliases and cycles.
import { Flag } from '../../model/flags';
import { type Completer, SymbolKind, TypeSymbol } from '../../model/symbols';
import { TypeDef } from '../../model/trees';
import { ERROR_TYPE, type Type, TypeBounds, TypeKind, TypeLambda, TypeRef, Variance } from '../../model/types';
import * as S from '../../syntax/trees';
import { boundsOverParams } from '../../types/binders';
import type { Context } from '../../types/context';
import { arityOf, etaExpand } from '../../types/shapes';
import { wouldBeSubType } from '../../types/subtyping';
import type { Env } from '../env';
import { deferInPlace, deferLateInPlace, topOfKind } from '../type-trees/arguments';
import { matchType } from '../type-trees/binding-forms';
import { ANY_KIND, typeOfTree } from '../type-trees/type-tree';
import { forceAnnotations } from './annotations';
import type { Body } from './body';
import { Errand } from './errand';
import * as messages from './messages';
import { applyModifiers, flagsOf } from './modifiers';
import { enterTypeParams } from './params';
import { refersToItself } from './type-cycles';

export function enterTypeDef(env: Env, body: Body, tree: S.TypeDef): TypeSymbol {
  const { cx } = env;
  const errand = new Errand(cx, env.typer);
  const symbol = new TypeSymbol(body.owner, tree.name, flagsOf(tree.modifiers), tree.span);
  if (symbol.is(Flag.Opaque) && (tree.rhs === null || body.owner.kind !== SymbolKind.Class)) {
    cx.report(messages.misplacedOpaque(symbol));
    symbol.flags &= ~Flag.Opaque;
  }
  if (tree.rhs === null || symbol.is(Flag.Opaque)) symbol.flags |= Flag.Deferred;
  const completer = new BoundsCompleter(env, tree, errand);
  symbol.completer = completer;
  if (symbol.is(Flag.Opaque)) {
    body.owner.flags |= Flag.Opaque;
    symbol.opaqueAlias = (): Type => completer.opaqueAlias(symbol);
  }
  applyModifiers(env, symbol, tree.modifiers, errand);
  body.declare(env, symbol);
  body.entries.push({
    typeInto(stats): void {
      void symbol.info;
      symbol.opaqueAlias?.();
      forceAnnotations(symbol);
      errand.handOver();
      stats.push(new TypeDef(symbol, tree.span));
    },
  });
  return symbol;
}

/** While its bounds are typed, a type has those that say only which parameters it takes. That allows F-bounds. */
export class BoundsCompleter implements Completer<TypeSymbol> {
  private inner: { env: Env; params: readonly TypeSymbol[] } | null = null;
  private alias: Type | null = null;

  constructor(
    private readonly env: Env,
    private readonly tree: S.TypeDef | S.TypeParam,
    private readonly errand: Errand | null,
  ) {}

  complete(symbol: TypeSymbol): void {
    const { cx } = this.env;
    const { tree } = this;
    const rhs = tree.kind === S.Kind.TypeDef ? tree.rhs : null;
    const lambda = [rhs, tree.upper].find((part) => part?.kind === S.Kind.TypeLambda);
    symbol.info = kindBounds(cx, tree.typeParams.length > 0 ? tree.typeParams : (lambda?.typeParams ?? []));
    this.run(symbol, () => {
      const { env, params } = this.scope(symbol);
      const isAlias = rhs !== null && !symbol.is(Flag.Opaque);
      const bounds = isAlias ? this.aliasBounds(env, rhs) : this.declaredBounds(env, symbol);
      const info = boundsOverParams(cx, params, bounds);
      if (!refersToItself(cx, symbol, info)) symbol.info = info;
      else {
        cx.report(messages.cyclicType(symbol, isAlias));
        symbol.info = new TypeBounds(ERROR_TYPE, ERROR_TYPE);
      }
    });
  }

  cycle(): void {
    // The provisional bounds answer whoever asks.
  }

  opaqueAlias(symbol: TypeSymbol): Type {
    if (this.alias !== null) return this.alias;
    const { cx } = this.env;
    const declared = symbol.info;
    this.alias = declared.kind === TypeKind.Bounds ? declared.high : ERROR_TYPE;
    const rhs = this.tree.kind === S.Kind.TypeDef ? this.tree.rhs : null;
    if (rhs === null || declared.kind !== TypeKind.Bounds) return this.alias;
    this.run(symbol, () => {
      const { env, params } = this.scope(symbol);
      const written = this.aliasBounds(env, rhs);
      const flaw = flawOfOpaqueAlias(written.high, rhs, params.length > 0);
      if (flaw !== null) cx.report(messages.badOpaqueAlias(flaw, rhs.span));
      const info = boundsOverParams(cx, params, written);
      const isCyclic = refersToItself(cx, symbol, info);
      if (isCyclic) cx.report(messages.cyclicType(symbol, true));
      const alias = (this.alias = isCyclic ? ERROR_TYPE : info.high);
      deferInPlace(env, () => {
        const fits = wouldBeSubType(cx, alias, declared.high) && wouldBeSubType(cx, declared.low, alias);
        if (!fits) cx.report(messages.aliasOutOfBounds(alias, declared, rhs.span));
      });
    });
    return this.alias;
  }

  private run(symbol: TypeSymbol, work: () => void): void {
    if (this.errand === null) work();
    else this.errand.run(symbol, symbol.span, work);
  }

  private scope(symbol: TypeSymbol): { env: Env; params: readonly TypeSymbol[] } {
    const env = this.env.inside(symbol);
    const { typeParams } = this.tree;
    return (this.inner ??= typeParams.length === 0 ? { env, params: [] } : enterTypeParams(env, typeParams, symbol));
  }

  private aliasBounds(env: Env, rhs: S.TypeTree): TypeBounds {
    const { upper, modifiers } = this.tree;
    const bound = upper === null || modifiers.has(S.Mod.Opaque) ? null : upper;
    const alias =
      rhs.kind === S.Kind.MatchType && bound !== null
        ? matchType(env, rhs, typeOfTree(env, bound, ANY_KIND))
        : boundOf(env, rhs);
    return new TypeBounds(alias, alias);
  }

  private declaredBounds(env: Env, symbol: TypeSymbol): TypeBounds {
    const { cx } = env;
    const { lower, upper } = this.tree;
    const low = lower === null ? cx.defs.nothingType : boundOf(env, lower);
    const high = upper === null ? this.impliedUpper(env, low) : boundOf(env, upper);
    if (lower !== null) deferLateInPlace(env, () => checkBoundsAgree(cx, symbol, low, high));
    // Bounds that are one object would make it an alias.
    return new TypeBounds(
      low === high && low.kind === TypeKind.TypeRef ? new TypeRef(low.prefix, low.symbol) : low,
      high,
    );
  }

  /** Without an upper bound, a type still has the kind of its lower bound or of its opaque alias. */
  private impliedUpper(env: Env, low: Type): Type {
    const { cx } = env;
    const rhs = this.tree.kind === S.Kind.TypeDef ? this.tree.rhs : null;
    if (rhs?.kind === S.Kind.TypeLambda) return kindBounds(cx, rhs.typeParams).high;
    return low.kind === TypeKind.Lambda ? topOfKind(cx, low) : cx.defs.anyType;
  }
}

/** A member's bounds are met by whoever implements it, and a parameter's by the caller. Nobody meets a local type's. */
export function checkBoundsAgree(cx: Context, symbol: TypeSymbol, low: Type, high: Type): void {
  const mustHold = symbol.isLocal && !symbol.is(Flag.Param);
  if ((mustHold || arityOf(cx, low) !== arityOf(cx, high)) && !wouldBeSubType(cx, low, high)) {
    cx.report(messages.conflictingBounds(symbol, low, high));
  }
}

function flawOfOpaqueAlias(alias: Type, rhs: S.TypeTree, hasParams: boolean): string | null {
  if (rhs.kind === S.Kind.MatchType) return 'be a match type';
  if (alias.kind !== TypeKind.Lambda) return null;
  if (rhs.kind !== S.Kind.TypeLambda) return 'lack its type arguments';
  return hasParams || alias.result.kind === TypeKind.Lambda ? 'add a second list of type parameters' : null;
}

function boundOf(env: Env, tree: S.TypeTree): Type {
  const type = typeOfTree(env, tree, ANY_KIND);
  return arityOf(env.cx, type) === 0 ? type : etaExpand(env.cx, type);
}

function kindBounds(cx: Context, params: readonly S.TypeParam[]): TypeBounds {
  if (params.length === 0) return cx.defs.emptyBounds;
  const varianceOf = ({ modifiers }: S.TypeParam): Variance => {
    if (modifiers.has(S.Mod.Covariant)) return Variance.Covariant;
    return modifiers.has(S.Mod.Contravariant) ? Variance.Contravariant : Variance.Invariant;
  };
  const top = new TypeLambda(
    params.map(({ name }) => name ?? '_'),
    params.map(varianceOf),
    () => params.map(({ typeParams }) => kindBounds(cx, typeParams)),
    () => cx.defs.anyType,
  );
  return new TypeBounds(cx.defs.nothingType, top);
}
