// What inlining does while the program is being typed.
import { Flag } from '../model/flags';
import { calledSymbol } from '../model/tree-shapes';
import { type Expr, TreeKind } from '../model/trees';
import { TypeKind } from '../model/types';
import { type Env, Mode } from '../typer/env';
import type { Context } from '../types/context';
import { isStable } from '../types/shapes';
import { refTo } from '../types/tree-builders';
import { expandCall, isInlineCall } from './expand';
import * as messages from './messages';
import { Inlining, Reach, Site } from './site';

/** Is given each inline call, each `summonFrom`, and the `unapply` of each inline extractor. */
export function inlineCall(env: Env, call: Expr): Expr {
  const { cx } = env;
  const isInDefinition = env.isIn(Mode.InlineBody);
  if (!isInDefinition && isInlineCall(cx, call)) return expandWhileTyping(env, call);
  if (!isInDefinition && !env.isIn(Mode.TypePath)) checkUse(cx, call);
  cx.service(Inlining).rememberScope(call, env, true);
  return call;
}

function expandWhileTyping(env: Env, call: Expr): Expr {
  const { cx } = env;
  const frame = cx.service(Inlining).waiting?.forCandidate() ?? null;
  const expansion = expandCall(new Site(cx, env, env.owner, Reach.Transparent, frame), call);
  const { type } = expansion;
  // An import or a type may start with a transparent call that gives a path.
  const isPath = env.isIn(Mode.TypePath) && type.kind === TypeKind.TermRef && isStable(cx, type);
  return isPath ? refTo(cx, type, call.span) : expansion;
}

/** Only an expansion can give a meaning to a `summonFrom` or to an abstract inline value. */
function checkUse(cx: Context, tree: Expr): void {
  if (tree.kind === TreeKind.Match) return cx.report(messages.outsideInlineMethod(tree));
  const symbol = calledSymbol(tree);
  if (symbol?.isAll(Flag.Inline | Flag.Deferred) && !symbol.is(Flag.Method)) {
    cx.report(messages.abstractCall(symbol, tree.span));
  }
}
