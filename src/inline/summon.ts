// Searches for a given on behalf of an expansion.
import type { Expr } from '../model/trees';
import type { Type } from '../model/types';
import type { Span } from '../source/span';
import { Mode } from '../typer/env';
import { notFound } from '../typer/givens/result';
import { type GivenResult, missingGiven, resolveGivenWhenInlining } from '../typer/givens/search';
import { finishVariables } from '../types/inference';
import * as messages from './messages';
import { PendingCalls } from './pending-calls';
import { Inlining, type Site } from './site';

/** The search sees the scope of the outermost call, and the givens that the expansion has defined since. */
export function search(site: Site, type: Type, span: Span): GivenResult {
  const { cx, env, frame } = site;
  if (env === null) return notFound(type);
  const inlining = cx.service(Inlining);
  const { waiting } = inlining;
  const typerSite = cx.site;
  const firstVariable = cx.solver.nextId;
  inlining.waiting = frame;
  cx.site = env.owner;
  try {
    const scope = env.withOwner(site.owner).withoutMode(Mode.NoConversions | Mode.InlineBody | Mode.NoInlining);
    const result = resolveGivenWhenInlining(scope, type, frame?.origin.span ?? span);
    finishVariables(cx, firstVariable);
    return result;
  } finally {
    inlining.waiting = waiting;
    cx.site = typerSite;
  }
}

/** A given may itself be inline. */
export function expandFound(site: Site, found: Expr): Expr {
  return site.isTyping ? found : new PendingCalls(site).expr(found);
}

export function summon(site: Site, type: Type, span: Span): Expr {
  const result = search(site, type, span);
  if ('tree' in result) return expandFound(site, result.tree);
  return site.fail(site.env ? missingGiven(site.env, result.failure, 'x$1', null, span) : messages.noScope(type, span));
}
