// Type arguments: their number, their kinds and their bounds.
import { Mark } from '../../model/flags';
import { SymbolKind, type TypeSymbol } from '../../model/symbols';
import { ERROR_TYPE, Part, type PolyType, type Type, TypeBounds, TypeKind, TypeLambda } from '../../model/types';
import type { Span } from '../../source/span';
import type * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { isMatchAlias } from '../../types/match-types';
import { applyType, arityOf, dealias, etaExpand, isErroneous, isNothing, typeParamsOf } from '../../types/shapes';
import { mentionsParams, substituteParams } from '../../types/substitute';
import { wouldBeSubType } from '../../types/subtyping';
import { existsPart, highOf, lowOf } from '../../types/type-map';
import { checkBoundsAgree } from '../definitions/type-definition';
import { type Env, Mode } from '../env';
import * as messages from './messages';
import { argumentType } from './type-tree';

/** `tycon[trees]`. `bound` is null outside patterns. */
export function appliedType(
  env: Env,
  tycon: Type,
  trees: readonly S.TypeTree[],
  bound: TypeSymbol[] | null,
  span: Span,
): Type {
  const { cx } = env;
  const firstBound = bound?.length ?? 0;
  const written = trees.map((tree) => argumentType(env, tree, bound));
  if (tycon.kind === TypeKind.Error || (tycon.kind === TypeKind.TypeRef && isBrokenAlias(tycon.symbol))) {
    return ERROR_TYPE;
  }
  const arity = arityOf(cx, tycon);
  if (arity !== trees.length) {
    const isPatternType = tycon.kind === TypeKind.TypeRef && tycon.symbol.has(Mark.PatternBound);
    if (isPatternType && arity === 0 && tycon.symbol.isLocal && bound !== null) return applyType(cx, tycon, written);
    cx.report(arity === 0 ? messages.takesNoArguments(tycon, span) : messages.wrongArity(tycon, arity, written, span));
    return ERROR_TYPE;
  }
  const args = written.map((arg, index) => (arg === cx.defs.emptyBounds ? wildcardFor(cx, tycon, index) : arg));
  if (bound !== null && bound.length > firstBound) boundPatternTypes(env, tycon, args, bound.slice(firstBound));
  const applied = applyType(cx, tycon, args);
  deferInPlace(env, () => checkKinds(cx, tycon, args, trees));
  if (bound === null && !env.isIn(Mode.MatchTypeCase)) {
    deferLateInPlace(env, () => checkApplication(cx, tycon, args, trees, applied, span));
  }
  return applied;
}

function isBrokenAlias(symbol: TypeSymbol | { kind: SymbolKind.Class }): boolean {
  if (symbol.kind === SymbolKind.Class) return false;
  const { info } = symbol;
  return info.kind === TypeKind.Error || (info.kind === TypeKind.Bounds && info.high.kind === TypeKind.Error);
}

export function deferBoundsCheck(env: Env, args: readonly Type[], binder: PolyType, spans: readonly Span[]): void {
  deferLateInPlace(env, () => checkBounds(env.cx, args, binder, spans));
}

/** Defers a check that is to see the opaque aliases and the GADT bounds of this place. */
export function deferInPlace(env: Env, check: () => void): void {
  env.typer.defer(inPlace(env, check));
}

/** The same, for a check that is made only if the program is otherwise well typed. */
export function deferLateInPlace(env: Env, check: () => void): void {
  env.typer.deferUnlessErrors(inPlace(env, check));
}

function inPlace({ cx, owner }: Env, check: () => void): () => void {
  const gadt = cx.gadt.mark();
  return () => {
    cx.site = owner;
    cx.gadt.restore(gadt);
    check();
    cx.gadt.restore(null);
  };
}

/** A bare `?` for a parameter that takes parameters is of that kind. */
export function wildcardFor(cx: Context, tycon: Type, index: number): Type {
  const { high } = typeParamsOf(cx, tycon)[index].bounds;
  return high.kind === TypeKind.Lambda ? new TypeBounds(cx.defs.nothingType, topOfKind(cx, high)) : cx.defs.emptyBounds;
}

export function topOfKind(cx: Context, kind: TypeLambda): Type {
  const result = kind.result.kind === TypeKind.Lambda ? topOfKind(cx, kind.result) : cx.defs.anyType;
  const bounds = kind.paramBounds.map(({ high }) =>
    high.kind === TypeKind.Lambda ? new TypeBounds(cx.defs.nothingType, topOfKind(cx, high)) : cx.defs.emptyBounds,
  );
  return new TypeLambda(
    kind.paramNames,
    kind.variances,
    () => bounds,
    () => result,
  );
}

/** A type that a pattern binds as an argument has the bounds of the parameter. */
function boundPatternTypes(env: Env, tycon: Type, args: readonly Type[], fresh: readonly TypeSymbol[]): void {
  const { cx } = env;
  const lambda = etaExpand(cx, tycon);
  if (lambda.kind !== TypeKind.Lambda) return;
  for (const symbol of fresh) {
    const index = args.indexOf(symbol.ref);
    if (index < 0) continue;
    const declared = lambda.paramBounds[index];
    symbol.info = substituteParams(declared, lambda, args);
    if (!mentionsParams(declared, lambda))
      deferLateInPlace(env, () => checkBoundsAgree(cx, symbol, declared.low, declared.high));
  }
}

function checkKinds(cx: Context, tycon: Type, args: readonly Type[], trees: readonly S.TypeTree[]): void {
  typeParamsOf(cx, tycon).forEach(({ bounds }, index) => checkKind(cx, args[index], bounds, trees[index].span));
}

export function checkKind(cx: Context, arg: Type, { high }: TypeBounds, span: Span): boolean {
  if (arg.kind === TypeKind.Bounds || arg.kind === TypeKind.ByName) return true;

  if (haveSameKind(cx, arg, high) || isAnyKind(cx, high) || isNothing(cx, arg) || isErroneous(arg)) return true;
  if (arg.kind === TypeKind.TypeRef && isBrokenAlias(arg.symbol)) return true;
  cx.report(arityOf(cx, high) === 0 ? messages.missingTypeArguments(arg, span) : messages.wrongKind(arg, high, span));
  return false;
}

function haveSameKind(cx: Context, type: Type, bound: Type): boolean {
  const arity = arityOf(cx, type);
  if (arity !== arityOf(cx, bound)) return false;
  if (arity === 0 || type.kind !== TypeKind.Lambda || bound.kind !== TypeKind.Lambda) return true;
  const fits = (part: Type, other: Type): boolean =>
    haveSameKind(cx, part, other) ||
    [part, other].some((one) => isAnyKind(cx, one) || isNothing(cx, one) || isErroneous(one));
  return (
    fits(type.result, bound.result) &&
    type.paramBounds.every(({ high }, index) => fits(high, bound.paramBounds[index].high))
  );
}

function isAnyKind(cx: Context, type: Type): boolean {
  const alias = dealias(cx, type);
  return alias.kind === TypeKind.TypeRef && alias.symbol === cx.defs.anyKindClass;
}

function checkApplication(
  cx: Context,
  tycon: Type,
  args: readonly Type[],
  trees: readonly S.TypeTree[],
  applied: Type,
  span: Span,
): void {
  if (args.some((arg) => arg.kind === TypeKind.Bounds) && !admitsWildcards(cx, applied)) {
    return cx.report(messages.wildcardOnAbstractConstructor(applied, span));
  }
  const isPlain = typeParamsOf(cx, tycon).every(({ bounds }) => isEmpty(cx, bounds));
  const lambda = isPlain ? null : etaExpand(cx, tycon);
  const spans = trees.map((tree) => tree.span);
  if (lambda?.kind === TypeKind.Lambda) checkBounds(cx, args, lambda, spans);
}

/** Only a class can keep a wildcard argument: anything else would need an existential type. */
function admitsWildcards(cx: Context, applied: Type): boolean {
  const type = dealias(cx, applied);
  if (type.kind !== TypeKind.Applied || !type.args.some((arg) => arg.kind === TypeKind.Bounds)) return true;
  const { tycon } = type;
  return isMatchAlias(type) || (tycon.kind === TypeKind.TypeRef && tycon.symbol.kind === SymbolKind.Class);
}

function isEmpty({ defs }: Context, { low, high }: TypeBounds): boolean {
  const isClass = (type: Type, cls: unknown): boolean => type.kind === TypeKind.TypeRef && type.symbol === cls;
  return isClass(low, defs.nothingClass) && isClass(high, defs.anyClass);
}

function checkBounds(cx: Context, args: readonly Type[], binder: PolyType | TypeLambda, spans: readonly Span[]): void {
  if (args.length !== binder.paramBounds.length || args.some((arg) => (arg.parts & Part.Error) !== 0)) return;
  const isWildcard = (part: Type): boolean =>
    part.kind === TypeKind.TypeParamRef && part.binder === binder && args[part.index].kind === TypeKind.Bounds;
  binder.paramBounds.forEach((declared, index) => {
    if (isEmpty(cx, declared) || existsPart(declared, isWildcard)) return;
    const arg = args[index];
    const low = substituteParams(declared.low, binder, args);
    const high = substituteParams(declared.high, binder, args);
    if (existsPart(arg, (part) => part.kind === TypeKind.ByName)) return;
    if (!wouldBeSubType(cx, lowOf(arg), high)) cx.report(messages.outOfBounds(arg, 'upper', high, spans[index]));
    else if (!wouldBeSubType(cx, low, highOf(arg))) cx.report(messages.outOfBounds(arg, 'lower', low, spans[index]));
  });
}
