// The types that a pattern binds: those that it names, as in `List[t]`, and those that stand for what is not known.
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, TypeSymbol } from '../../model/symbols';
import { AppliedType, type Type, TypeBounds, TypeKind, type TypeVariable, Variance } from '../../model/types';
import type { Span } from '../../source/span';
import { isEquivalent } from '../../types/equivalence';
import type { GadtMark } from '../../types/gadt-bounds';
import { fullLowerBound, fullUpperBound, instantiateVariable, occurrences } from '../../types/inference';
import { dealias, directClass } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { isFrozenSubType } from '../../types/subtyping';
import { existsPart, isWildcardArg } from '../../types/type-map';
import { boundsOfWildcard } from '../../types/wildcards';
import { occursIn } from '../../types/constraints';
import type { Env } from '../env';

function newBoundType(env: Env, name: string, bounds: Type, span: Span): TypeSymbol {
  const symbol = new TypeSymbol(env.owner, env.cx.freshName(name), Flag.Case, span);
  symbol.marks = Mark.PatternBound | Mark.FromSource;
  symbol.info = bounds;
  env.scope?.enter(symbol);
  return symbol;
}

/** The types bound since the scope had `count` symbols. */
export function boundTypesSince(env: Env, count: number): TypeSymbol[] {
  return env.scope?.symbols.slice(count).filter((symbol) => symbol.kind === SymbolKind.Type) ?? [];
}

/** Names the wildcard arguments of a tested type, so that the scrutinee can tell more about them. */
export function nameWildcards(env: Env, tested: Type, span: Span): Type {
  const { cx } = env;
  const type = dealias(cx, tested);
  const cls = directClass(type);
  if (type.kind !== TypeKind.Applied || cls === null || cls === cx.defs.arrayClass || !type.args.some(isWildcardArg))
    return tested;
  const args = type.args.map((arg, index) =>
    isWildcardArg(arg) ? newBoundType(env, '_', boundsOfWildcard(cx, type, index), span).ref : arg,
  );
  return new AppliedType(type.tycon, args);
}

/**
 * Solves an extractor's variables so that `taken`, the type of its parameter, holds all values that may match. A
 * variable that has no greatest solution, or that the new GADT bounds mention, becomes a bound type.
 */
export function maximize(env: Env, taken: Type, variables: readonly TypeVariable[], known: GadtMark, span: Span): void {
  const { cx } = env;
  const variances = occurrences(taken, Variance.Covariant);
  const named: TypeSymbol[] = [];
  for (const variable of variables) {
    const variance = variances.get(variable);
    if (variable.instance !== null || variance === undefined) continue;
    if (isFrozenSubType(cx, variable.high, variable.low)) instantiateVariable(cx, variable, false);
    else if (
      variance !== Variance.Invariant &&
      !isInGadtBounds(env, variable, known) &&
      !occursIn(variable, variable.high)
    ) {
      instantiateVariable(cx, variable, variance === Variance.Contravariant);
    } else {
      const { binder, index } = variable.origin;
      const symbol = newBoundType(
        env,
        binder.paramNames[index],
        new TypeBounds(fullLowerBound(cx, variable), fullUpperBound(cx, variable)),
        span,
      );
      cx.solver.assign(variable, symbol.ref);
      named.push(symbol);
    }
  }
  for (const symbol of named) symbol.info = simplify(cx, symbol.info);
}

function isInGadtBounds({ cx }: Env, variable: TypeVariable, known: GadtMark): boolean {
  for (let entry = cx.gadt.mark(); entry !== null && entry !== known; entry = entry.previous) {
    if (entry.bounds !== null && occursIn(variable, entry.bounds)) return true;
  }
  return false;
}

/** Makes what the pattern has shown about its own types their declared bounds, as far as that makes no cycle. */
export function settleBoundTypes(env: Env): void {
  const { cx } = env;
  if (cx.gadt.isEmpty) return;
  const bound = boundTypesSince(env, 0);
  for (const symbol of bound) {
    const bounds = cx.gadt.boundsOf(symbol);
    if (bounds === null || leadsTo(bounds, symbol, bound, [])) continue;
    const high = simplify(cx, bounds.high);
    symbol.info = new TypeBounds(isEquivalent(bounds.low, high) ? high : simplify(cx, bounds.low), high);
    cx.gadt.narrow(symbol, null);
  }
}

function leadsTo(type: Type, target: TypeSymbol, bound: readonly TypeSymbol[], seen: TypeSymbol[]): boolean {
  return existsPart(type, (part) => {
    if (part.kind !== TypeKind.TypeRef || part.symbol.kind !== SymbolKind.Type) return false;
    const { symbol } = part;
    if (symbol === target) return true;
    if (!bound.includes(symbol) || seen.includes(symbol)) return false;
    seen.push(symbol);
    return leadsTo(symbol.info, target, bound, seen);
  });
}
