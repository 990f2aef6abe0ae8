// A member that does not fit its arguments gives way to one that an extension or a conversion of the receiver offers.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { CONSTRUCTOR } from '../../model/names';
import { type Expr, TreeKind } from '../../model/trees';
import { TypeKind } from '../../model/types';
import { isErroneous } from '../../types/shapes';
import { erroneous, isNamespace } from '../../types/tree-builders';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { attempt, tryTyping, type Checkpoint } from '../expressions/attempt';
import { type CallExpected, type Expected, TypeArgsExpected } from '../expressions/expected';
import { SelectionFailures, selectThroughExtension } from '../expressions/extensions';
import { applyArguments } from './apply';
import { applyTypeArguments } from './type-application';

class Retries {
  /** The errors that no conversion of a call's receiver has mended. The calls around it do not try again. */
  readonly survivors = new WeakSet<Diagnostic>();
}

/** The selection made again through an extension or a conversion, not adapted. Null if none offers it. */
export function convertReceiver(env: Env, tree: Expr, expected: Expected): Expr | null {
  if (tree.kind !== TreeKind.Select || env.isIn(Mode.NoConversions)) return null;
  const { qualifier, symbol, span } = tree;
  const isValue = qualifier.kind !== TreeKind.New && qualifier.kind !== TreeKind.Super && !isNamespace(qualifier);
  if (!isValue || symbol.name === CONSTRUCTOR || isErroneous(qualifier.type)) return null;
  return tryTyping(env, () =>
    selectThroughExtension(env, qualifier, symbol.name, expected, span, new SelectionFailures()),
  );
}

/** Called when applying `fun` has failed since the checkpoint. Where this fails too, the first errors stand. */
export function retryWithConvertedReceiver(
  env: Env,
  checkpoint: Checkpoint,
  fun: Expr,
  call: CallExpected,
): Expr | null {
  const failure = checkpoint.suspend();
  const { errors } = failure;
  const { survivors } = env.cx.service(Retries);
  const mayHelp = errors.every((error) => !survivors.has(error) && isAboutFit(error, call));
  const retried = mayHelp ? tryTyping(env, () => applyConverted(env, fun, call)) : null;
  if (retried !== null) return retried;
  for (const error of errors) survivors.add(error);
  failure.commit();
  return null;
}

/**
 * Called where the arguments do not match the parameters by number or name, before they are typed: typing them for the
 * member as well as for the retry would double the work at each level of nesting. Null if the retry has typed nothing.
 */
export function retryAfterMismatch(env: Env, mismatch: Diagnostic, fun: Expr, call: CallExpected): Expr | null {
  const { survivors } = env.cx.service(Retries);
  const retried = attempt(env, () => applyConverted(env, fun, call));
  if (retried.ok && retried.value !== null) return retried.commit();
  survivors.add(mismatch);
  if (retried.value === null) return null;
  env.cx.report(mismatch);
  for (const diagnostic of retried.diagnostics)
    if (survivors.has(diagnostic) || !isAboutFit(diagnostic, call)) env.cx.report(diagnostic);
  return erroneous(call.span);
}

function applyConverted(env: Env, fun: Expr, call: CallExpected): Expr | null {
  const written =
    fun.kind === TreeKind.TypeApply && fun.args.every((arg) => arg.kind !== TypeKind.Variable)
      ? new TypeArgsExpected(fun.args, call)
      : null;
  const converted = convertReceiver(env, fun.kind === TreeKind.TypeApply ? fun.fun : fun, written ?? call);
  if (converted === null) return null;

  const instantiated =
    written === null ? converted : applyTypeArguments(env, adapt(env, converted, written), written, fun.span);
  return applyArguments(env, adapt(env, instantiated, call), call);
}

/** A mistake inside an argument stays one whatever is called, and typing it again for each call around it is exponential. */
function isAboutFit({ span, code }: Diagnostic, call: CallExpected): boolean {
  if (code === 'E006') return false;
  return call.args.every((arg) => {
    const isInside = span.start >= arg.span.start && span.end <= arg.span.end;
    if (!isInside || code === 'E007') return true;
    return arg.functionLiteral === null ? span.end === arg.span.end : code !== 'E008';
  });
}
