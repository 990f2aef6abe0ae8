/** Terms of one name in one class, or in one block, that cannot be overloads of each other. */
import { targetOrOwnName } from '../../abi/annotations';
import { isJvmStatic } from '../../abi/members';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type DefDef, type Stat, TreeKind, type ValDef } from '../../model/trees';
import { TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { matchesMember } from '../../types/overrides';
import { isErroneous } from '../../types/shapes';
import { existsPart } from '../../types/type-map';
import { erasedDescription, reportSameErasure } from './erased-clashes';
import * as messages from './messages';

export function checkDoubleDefinitions(cx: Context, cls: ClassSymbol): void {
  const { declarations } = cls;
  for (const symbol of declarations.symbols) {
    const namesakes = symbol.kind === SymbolKind.Term ? declarations.lookupTerms(symbol.name) : [];
    if (namesakes.length > 1 && namesakes[0] === symbol && !symbol.name.includes('$default$')) {
      checkOverloads(
        cx,
        namesakes.filter((each): each is TermSymbol => each.kind === SymbolKind.Term && !hasErrors(each)),
      );
    }
  }
}

function hasErrors({ info }: TermSymbol): boolean {
  return isErroneous(info) || existsPart(info, ({ kind }) => kind === TypeKind.Error);
}

function checkOverloads(cx: Context, overloads: readonly TermSymbol[]): void {
  const byErasedParams = new Map<string, TermSymbol[]>();
  let hasDefaults = false;
  for (const second of overloads) {
    const erased = erasedDescription(cx, second);
    const key = erased.slice(0, erased.lastIndexOf(')'));
    const earlier = byErasedParams.get(key) ?? [];
    byErasedParams.set(key, [...earlier, second]);
    if (earlier.some((first) => reportClash(cx, first, second))) continue;
    if (hasDefaults && second.has(Mark.HasDefault)) cx.report(messages.defaultsOnOverloads(second));
    hasDefaults ||= second.has(Mark.HasDefault);
  }
}

function typeParamCounts(method: TermSymbol): string {
  return method.paramLists.flatMap((list) => (list.isTypes ? [list.params.length] : [])).join();
}

/** The two have one name on the JVM, and the same erased parameters. */
function reportClash(cx: Context, earlier: TermSymbol, later: TermSymbol): boolean {
  // What the compiler adds has no place of its own to report at.
  const [first, second] = later.is(Flag.Synthetic) && !earlier.is(Flag.Synthetic) ? [later, earlier] : [earlier, later];
  if (second.has(Mark.Accessor) && first.has(Mark.Accessor)) return true;
  if (isJvmStatic(first) !== isJvmStatic(second)) return false;
  if (matchesMember(cx, first.info, second.info)) {
    cx.report(messages.doubleDefinition(first, second));
    return true;
  }
  if (
    typeParamCounts(first) !== typeParamCounts(second) ||
    erasedDescription(cx, first) !== erasedDescription(cx, second)
  )
    return false;
  reportSameErasure(cx, second.span, first, second);
  return true;
}

export function checkLocalTargetNames(cx: Context, stats: readonly Stat[]): void {
  const isTerm = (stat: Stat): stat is DefDef | ValDef =>
    stat.kind === TreeKind.DefDef || stat.kind === TreeKind.ValDef;
  if (!stats.some((stat) => isTerm(stat) && stat.symbol.annotations.length > 0)) return;
  const seen = new Map<string, TermSymbol>();
  for (const { symbol } of stats.filter(isTerm)) {
    const name = targetOrOwnName(symbol);
    if ((seen.get(name)?.name ?? symbol.name) !== symbol.name) cx.report(messages.localTargetNameClash(symbol, name));
    seen.set(name, symbol);
  }
}
