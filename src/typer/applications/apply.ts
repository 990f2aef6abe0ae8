// Applies a method to arguments (specification 6.6).
import { Mark } from '../../model/flags';
import { calledSymbol } from '../../model/tree-shapes';
import { type Apply, type Expr, TreeKind } from '../../model/trees';
import { ERROR_TYPE, type MethodType, ParamStyle, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { widen } from '../../types/shapes';
import { apply, erroneous } from '../../types/tree-builders';
import type { Env } from '../env';
import { adapt } from '../expressions/adapt';
import { Checkpoint } from '../expressions/attempt';
import { CallExpected, CallStyle, type Expected } from '../expressions/expected';
import { typeExpr } from '../expressions/expression';
import { foldApplication } from '../expressions/numbers';
import { checkCanEqual } from '../givens/equality';
import { minorVersionAt, sourceVersionAt } from '../source-version';
import { Argument } from './argument';
import { isVarargs, matchArguments, nextClause, tupled } from './argument-matching';
import { ignoresParentheses } from './empty-lists';
import { blockAround, insideBlock } from './lifting';
import { implicitsWithoutUsing, usingForPlainParameters } from './messages';
import { constrainResult } from './result-constraint';
import { retryAfterMismatch, retryWithConvertedReceiver } from './retry';
import { applySpecially } from './special-calls';
import { ArgumentTyper } from './typed-arguments';

export function callOf(
  env: Env,
  args: readonly S.Expr[],
  expected: Expected,
  span: Span,
  style = CallStyle.Plain,
): CallExpected {
  return new CallExpected(
    args.map((arg) => Argument.of(env, arg)),
    style,
    expected,
    span,
  );
}

export function typeApplication(env: Env, tree: S.Apply, expected: Expected): Expr {
  const call = callOf(env, tree.args, expected, tree.span, tree.isUsing ? CallStyle.Using : CallStyle.Plain);
  return applyAdapted(env, typeExpr(env, tree.fun, call), call);
}

/** `fun` is not yet adapted: it may be overloaded, generic, or a value with an `apply`. Nor is the result. */
export function applyCall(env: Env, fun: Expr, call: CallExpected): Expr {
  return applyAdapted(env, adapt(env, fun, call), call);
}

/** As `applyCall`, for arguments that are typed already. */
export function applyTyped(env: Env, fun: Expr, args: readonly Expr[], expected: Expected, span: Span): Expr {
  const call = new CallExpected(
    args.map((arg) => Argument.typed(env, arg)),
    CallStyle.Plain,
    expected,
    span,
  );
  return applyArguments(env, adapt(env, fun, call), call);
}

/** Where the arguments do not fit a member, a conversion of the receiver may have one that they do fit. */
function applyAdapted(env: Env, fun: Expr, call: CallExpected): Expr {
  const member = fun.kind === TreeKind.TypeApply ? fun.fun : fun;
  if (member.kind !== TreeKind.Select || member.qualifier.kind === TreeKind.New) return applyArguments(env, fun, call);
  const checkpoint = new Checkpoint(env);
  const applied = applyArguments(env, fun, call, true);
  return checkpoint.hasFailed ? (retryWithConvertedReceiver(env, checkpoint, fun, call) ?? applied) : applied;
}

/** `fun` is adapted to the call, and so is a method, a value that ignores its `()`, or erroneous. */
export function applyArguments(env: Env, fun: Expr, call: CallExpected, mayConvertReceiver = false): Expr {
  const method = widen(env.cx, fun.type);
  if (method.kind !== TypeKind.Method)
    return ignoresParentheses(env, calledSymbol(fun), call) ? fun : abandonCall(env, call);
  if (fun.kind === TreeKind.Block) return insideBlock(env, fun, (inner) => applyArguments(env, inner, call));
  return applySpecially(env, fun, method, call) ?? applyMethod(env, fun, method, call, mayConvertReceiver);
}

function applyMethod(env: Env, fun: Expr, method: MethodType, given: CallExpected, mayConvertReceiver: boolean): Expr {
  const { cx } = env;
  const symbol = calledSymbol(fun);
  const hasStrayName =
    given.args.length === 1 && given.args[0].name !== null && given.args[0].name !== method.paramNames[0];
  const takesOne = method.paramTypes.length === 1 && (given.args.length > 1 || hasStrayName) && !isVarargs(cx, method);
  const call = (takesOne ? tupled(env, given) : null) ?? given;
  if (call.style === CallStyle.Using && method.style === ParamStyle.Plain && !symbol?.owner.has(Mark.Scala2)) {
    cx.report(usingForPlainParameters(call.span, symbol));
    return abandonCall(env, call);
  }
  if (call.style === CallStyle.Plain && method.style === ParamStyle.Implicit) checkImplicitArguments(env, call);
  const clause = nextClause(fun, method, symbol);
  const matching = matchArguments(cx, clause, call);
  if ('severity' in matching) {
    const retried = mayConvertReceiver ? retryAfterMismatch(env, matching, fun, given) : null;
    if (retried !== null) return retried;
    cx.report(matching);
    return abandonCall(env, call);
  }
  if (call.style !== CallStyle.Receiver) constrainResult(env, symbol, method, call.result);
  const typer = new ArgumentTyper(env, fun, clause, matching, call);
  const args = typer.typeAll();
  if (args.some((arg) => arg.kind === TreeKind.Erroneous)) return erroneous(call.span);
  const applied = apply(cx, typer.fun, args, call.span);
  if (symbol !== null && (symbol.name === '==' || symbol.name === '!=')) checkEquality(env, applied);
  return blockAround(env, typer.lifted, foldApplication(env, applied));
}

/** Since 3.7, the arguments of an `implicit` clause are written with `using`. */
function checkImplicitArguments(env: Env, { args, span }: CallExpected): void {
  const isWritten = args.length > 0 && args.every(({ syntax }) => syntax.kind !== S.Kind.Embedded);
  if (!isWritten || minorVersionAt(env) < 7) return;
  env.cx.report(implicitsWithoutUsing(span, sourceVersionAt(env) === 'future'));
}

function checkEquality(env: Env, { fun, args, span }: Apply): void {
  const isUniversal = fun.kind === TreeKind.Select && fun.symbol.owner === env.cx.defs.anyClass;
  if (isUniversal && args.length === 1) checkCanEqual(env, fun.qualifier.type, args[0].type, span);
}

/** The arguments of a call that cannot be made may hold mistakes of their own. */
function abandonCall(env: Env, call: CallExpected): Expr {
  for (const arg of call.args) arg.typedFor(env, ERROR_TYPE);
  return erroneous(call.span);
}
