/**
 * Inlining has two turns. Transparent calls are expanded as they are typed, since their types depend on it. All others
 * wait until the program is typed and its TASTy is written.
 */
import type { TypedUnit } from '../model/trees';
import type { TyperHooks } from '../typer/state';
import type { Context } from '../types/context';
import { prepareInlineMethod } from './definition';
import { checkLeftovers } from './leftovers';
import { Reach, Site } from './site';
import { inlineCall } from './typer-hooks';
import { UnitExpander } from './unit-expander';

export { addInlineAccessors } from './accessors';

export const INLINE_HOOKS: TyperHooks = { prepareInlineMethod, inlineCall };

export function inlineUnit(cx: Context, unit: TypedUnit): TypedUnit {
  const expanded = new UnitExpander(new Site(cx, null, cx.defs.root, Reach.Everything, null)).unit(unit);
  checkLeftovers(cx, expanded);
  return expanded;
}
