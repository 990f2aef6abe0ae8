// Which of two givens at one level of nesting wins (reference, "Changes in Implicit Resolution", points 7 to 9).
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import { Part, type TermRef, type Type } from '../../model/types';
import type { Span } from '../../source/span';
import { compareAlternatives, Preference } from '../applications/specificity';
import type { Env } from '../env';
import { minorVersionAt, sourceVersionAt } from '../source-version';
import { priorityChange } from './messages';

function followsNewRule(a: TermRef, b: TermRef): boolean {
  return a.symbol.is(Flag.Given) || b.symbol.is(Flag.Given);
}

/** A library's conversions, such as Predef's, meet again and again. Their types never change. */
class LibraryOrders {
  readonly known = new Map<TermRef, Map<TermRef, number>>();
}

function isLibraryMember({ symbol, parts }: TermRef): boolean {
  return parts === Part.None && !symbol.has(Mark.FromSource);
}

function byOldRule(env: Env, a: TermRef, b: TermRef): number {
  if (!isLibraryMember(a) || !isLibraryMember(b)) return compareAlternatives(env, a, b, Preference.SpecificArguments);
  const { known } = env.cx.service(LibraryOrders);
  let orders = known.get(a);
  if (orders === undefined) known.set(a, (orders = new Map<TermRef, number>()));
  let order = orders.get(b);
  if (order === undefined) orders.set(b, (order = compareAlternatives(env, a, b, Preference.SpecificArguments)));
  return order;
}

/** The more general type wins. Where that decides nothing, the old rule still does. */
function byNewRule(env: Env, a: TermRef, b: TermRef): number {
  return compareAlternatives(env, a, b, Preference.General) || byOldRule(env, a, b);
}

/** Positive if `a` wins. */
export function compareGivens(env: Env, a: TermRef, b: TermRef): number {
  if (!followsNewRule(a, b) || minorVersionAt(env) < 7) return byOldRule(env, a, b);
  const order = byNewRule(env, a, b);
  // A given and an old-style implicit each go by their own rule, and are ambiguous where those contradict.
  const areMixed = a.symbol.is(Flag.Given) !== b.symbol.is(Flag.Given);
  return areMixed && byOldRule(env, a, b) === -order ? 0 : order;
}

/** The two versions around the change of rule warn where it matters. */
export function warnsOfPriorityChange(env: Env): boolean {
  const version = sourceVersionAt(env);
  return version === '3.6' || version === '3.7-migration';
}

/** A warning if the two rules disagree on the two givens. */
export function priorityChangeOf(env: Env, a: TermRef, b: TermRef, goal: Type, span: Span): Diagnostic | null {
  if (!followsNewRule(a, b)) return null;
  const [before, after] = [byOldRule, byNewRule].map((rule) => rule(env, a, b));
  const winner = (order: number): TermRef | null => (order === 0 ? null : order > 0 ? a : b);
  return before === after ? null : priorityChange(goal, winner(before), winner(after), span);
}
