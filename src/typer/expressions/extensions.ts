// Selections that an extension method or an implicit conversion answers.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Name } from '../../model/names';
import type { TermSymbol } from '../../model/symbols';
import { type Expr, Ident } from '../../model/trees';
import { OverloadedType, ParamStyle, type TermRef, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { widen } from '../../types/shapes';
import { ident, refTo } from '../../types/tree-builders';
import { applyArguments } from '../applications/apply';
import { Argument } from '../applications/argument';
import { applyUsingClause } from '../applications/using-arguments';
import { collectiveReceiver } from '../definitions/extensions';
import { type Env, Mode } from '../env';
import { findExtensionOrConversion } from '../givens/conversions';
import { overloadsOf } from '../names/bindings';
import { lookupExtensions } from '../names/lookup';
import { adapt, hasApplyMember } from './adapt';
import { Checkpoint, explore, type Suspended } from './attempt';
import { CallExpected, CallStyle, type Expected, expectedCall } from './expected';
import * as messages from './messages';
import { nameHints } from './selection-hints';

/** Why the ways to answer a selection failed, for its error message. */
export class SelectionFailures {
  ambiguity: Diagnostic | null = null;
  rejected: { readonly method: TermSymbol; readonly why: Diagnostic } | null = null;

  explain(env: Env, qualifier: Expr, name: Name): () => string[] {
    const { rejected } = this;
    return () => [
      ...(rejected ? [messages.extensionRejected(rejected.method, rejected.why)] : []),
      ...nameHints(env, qualifier, name),
    ];
  }
}

/** First the extension methods in scope by name, then those of givens and of the implicit scope, and conversions. */
export function selectThroughExtension(
  env: Env,
  receiver: Expr,
  name: Name,
  expected: Expected,
  span: Span,
  failures: SelectionFailures,
): Expr | null {
  const lexical = applyLexicalExtension(env, receiver, name, expected, span, failures);
  if (lexical !== null || failures.ambiguity !== null || env.isIn(Mode.NoConversions)) return lexical;
  const result = findExtensionOrConversion(env, receiver, name, expected, span);
  if ('tree' in result) return result.tree;
  const { failure } = result;
  if (failure.kind === 'ambiguous')
    failures.ambiguity = messages.ambiguousProviders(span, name, failure.first, failure.second);
  if (failure.kind === 'invalid') failures.rejected ??= { method: failure.candidate.symbol, why: failure.diagnostic };
  return null;
}

/** Where several imports offer the name, each is tried, and the only one that applies wins (SIP-54). */
function applyLexicalExtension(
  env: Env,
  receiver: Expr,
  name: Name,
  expected: Expected,
  span: Span,
  failures: SelectionFailures,
): Expr | null {
  const offers = groupedByPrefix(explore(env, () => lookupExtensions(env, name, span)));
  const applied: { tree: Expr; state: Suspended; method: TermRef }[] = [];
  for (const alternatives of offers) {
    const checkpoint = new Checkpoint(env);
    const tree = applyExtension(env, methodReference(env, alternatives, span), receiver, expected, span);
    const hasFailed = checkpoint.hasFailed;
    if (!hasFailed && offers.length === 1) return tree;
    const state = checkpoint.suspend();
    if (hasFailed) failures.rejected ??= { method: alternatives[0].symbol, why: state.errors[0] };
    else applied.push({ tree, state, method: alternatives[0] });
  }
  if (applied.length > 1)
    failures.ambiguity = messages.ambiguousExtensions(
      span,
      name,
      applied.map(({ method }) => method),
    );
  if (applied.length !== 1) return null;
  applied[0].state.commit();
  return applied[0].tree;
}

/** The overloads of one object compete by specificity. Methods of different objects do not. */
function groupedByPrefix(refs: readonly TermRef[]): TermRef[][] {
  const groups = new Map<unknown, TermRef[]>();
  for (const ref of refs) {
    const key = 'symbol' in ref.prefix ? ref.prefix.symbol : ref.prefix;
    groups.set(key, [...(groups.get(key) ?? []), ref]);
  }
  return [...groups.values()];
}

function methodReference({ cx }: Env, alternatives: readonly TermRef[], span: Span): Expr {
  const [first] = alternatives;
  return alternatives.length === 1
    ? refTo(cx, first, span)
    : new Ident(first.symbol, new OverloadedType(alternatives), span);
}

/** `method(receiver)`, with the using clauses that follow it. `method` is not adapted, and neither is the result. */
export function applyExtension(env: Env, method: Expr, receiver: Expr, expected: Expected, span: Span): Expr {
  const { cx } = env;
  const call = new CallExpected([Argument.typed(env, receiver)], CallStyle.Receiver, expected, span);
  let applied = applyArguments(env, adapt(env, method, call), call);
  if (expectedCall(expected)?.style === CallStyle.Using) return applied;
  for (let rest = widen(cx, applied.type); rest.kind === TypeKind.Method && rest.style === ParamStyle.Using;) {
    applied = applyUsingClause(env, applied, rest, expected);
    rest = widen(cx, applied.type);
  }
  return applied;
}

/** Inside `extension (x: T) { def f = g; def g = … }`, the name `g` means `x.g`. */
export function extensionOnOwnReceiver(env: Env, found: Type, span: Span, expected: Expected): Expr | null {
  const alternatives = overloadsOf(found);
  const receiver = alternatives.map(({ symbol }) => collectiveReceiver(env, symbol)).find((param) => param !== null);
  if (receiver === undefined) return null;
  const checkpoint = new Checkpoint(env);
  const applied = applyExtension(env, methodReference(env, alternatives, span), ident(receiver, span), expected, span);
  const call = expectedCall(expected);
  const rest = widen(env.cx, applied.type).kind;
  // A call that passes the receiver itself, as in `g(y)`, stays an ordinary call.
  const isOrdinary =
    call !== null && rest !== TypeKind.Method && rest !== TypeKind.Poly && !hasApplyMember(env, applied.type);
  if (!checkpoint.hasFailed && !isOrdinary) return applied;
  checkpoint.rollback();
  return null;
}
