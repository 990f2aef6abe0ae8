// Finds the `unapply` of an extractor, and applies it to all that comes before the scrutinee.
import { Flag } from '../../model/flags';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, Select, TreeKind, Typed } from '../../model/trees';
import {
  type MethodType,
  ParamStyle,
  SkolemType,
  type Type,
  TypeKind,
  type TypeVariable,
  WILDCARD,
} from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { avoid } from '../../types/avoid';
import { provablyDisjoint } from '../../types/match-types';
import { type Member, termMembers, termRefOf } from '../../types/members';
import { isErroneous, widen } from '../../types/shapes';
import { instantiate, substituteParams } from '../../types/substitute';
import { wouldBeSubType } from '../../types/subtyping';
import { apply, dependencyType, erroneous, ident, prefixOf, typeApply } from '../../types/tree-builders';
import { newLocal } from '../../types/tree-definitions';
import { wildcardApproximation } from '../../types/wildcards';
import { compareAlternatives } from '../applications/specificity';
import { type Env, Mode } from '../env';
import { attempt } from '../expressions/attempt';
import { embed } from '../expressions/embedded';
import { typeExpr } from '../expressions/expression';
import { missingGiven } from '../givens/messages';
import { resolveGiven } from '../givens/search';
import { ambiguousExtractor, wrongTypeArgumentCount } from './messages';

export const EXTRACTOR_METHODS = ['unapply', 'unapplySeq'];

export interface ExtractorMethod {
  /** The method with its type arguments and leading using clauses. */
  readonly fun: Expr;
  readonly signature: MethodType;
  readonly variables: readonly TypeVariable[];
  readonly isSequence: boolean;
}

/** Null if the value has no such method, and undefined if the fault has been reported. */
export function findExtractorMethod(
  env: Env,
  extractor: Expr,
  typeArgs: readonly Type[],
  scrutinee: Type,
): ExtractorMethod | null | undefined {
  const { cx } = env;
  const prefix = prefixOf(cx, extractor);
  for (const name of EXTRACTOR_METHODS) {
    const members = termMembers(cx, prefix, name).filter(
      (member) => takenType(member.info) !== null && isAccessible(cx, member.symbol, prefix, env.owner),
    );
    if (members.length === 0) continue;
    const best = members.length === 1 ? members[0] : bestOverload(env, members, scrutinee);
    if (best === null) return void cx.report(ambiguousExtractor(name, scrutinee, extractor.span));
    if (isErroneous(best.info)) return undefined;
    return prepare(
      env,
      new Select(extractor, best.symbol, termRefOf(best), extractor.span),
      typeArgs,
      name === 'unapplySeq',
    );
  }
  return (
    indirectMethod(env, extractor, 'unapply', scrutinee) ?? indirectMethod(env, extractor, 'unapplySeq', scrutinee)
  );
}

/** The type of the one plain parameter. */
function takenType(info: Type): Type | null {
  if (info.kind === TypeKind.Error) return info;
  if (info.kind === TypeKind.Poly || (info.kind === TypeKind.Method && info.style === ParamStyle.Using))
    return takenType(info.result);
  return info.kind === TypeKind.Method && info.paramTypes.length === 1 ? info.paramTypes[0] : null;
}

function bestOverload(env: Env, members: readonly Member[], scrutinee: Type): Member | null {
  const { cx } = env;
  const taken = (member: Member): Type => wildcardApproximation(cx, takenType(member.info) ?? WILDCARD);
  const applicable = members.filter((member) => wouldBeSubType(cx, scrutinee, taken(member)));
  const candidates =
    applicable.length > 0 ? applicable : members.filter((member) => !provablyDisjoint(cx, scrutinee, taken(member)));
  const beats = (a: Member, b: Member): boolean => a === b || compareAlternatives(env, termRefOf(a), termRefOf(b)) > 0;
  return candidates.find((member) => candidates.every((other) => beats(member, other))) ?? null;
}

function prepare(env: Env, method: Expr, typeArgs: readonly Type[], isSequence: boolean): ExtractorMethod | null {
  const { cx } = env;
  const variables: TypeVariable[] = [];
  let fun = method;
  for (;;) {
    const signature = widen(cx, fun.type);
    if (signature.kind === TypeKind.Poly) {
      const isExplicit = typeArgs.length === signature.paramNames.length;
      if (!isExplicit && typeArgs.length > 0)
        cx.report(wrongTypeArgumentCount(signature.paramNames, typeArgs.length, fun.span));
      if (!isExplicit) variables.push(...cx.solver.newVariables(signature));
      fun = typeApply(cx, fun, isExplicit ? typeArgs : variables.slice(-signature.paramNames.length));
    } else if (signature.kind !== TypeKind.Method) return null;
    else if (signature.style === ParamStyle.Using) fun = apply(cx, fun, usingArguments(env, signature, fun.span));
    else return { fun, signature, variables, isSequence };
  }
}

/** An `unapply` that an extension method or a conversion supplies is found by calling it on a stand-in. */
function indirectMethod(env: Env, extractor: Expr, name: string, scrutinee: Type): ExtractorMethod | null {
  const { cx } = env;
  const { span } = extractor;
  for (const argumentType of [scrutinee, cx.defs.nothingType]) {
    const standIn = new Typed(erroneous(span), new SkolemType(argumentType), span);
    const call = new S.Apply(new S.Select(embed(extractor), name, span), [embed(standIn)], false, span);
    const tried = attempt(env, () => typeExpr(env.withMode(Mode.NoInlining), call, WILDCARD));
    const fun = tried.ok ? calledOn(tried.value, standIn) : null;
    if (fun === null || calledSymbol(fun)?.name !== name) continue;
    tried.commit();
    const signature = widen(cx, fun.type);
    if (signature.kind === TypeKind.Method && signature.paramTypes.length === 1)
      return { fun, signature, variables: [], isSequence: name === 'unapplySeq' };
  }
  return null;
}

function calledOn(call: Expr, argument: Expr): Expr | null {
  if (call.kind !== TreeKind.Apply) return null;
  return call.args[0] === argument ? call.fun : calledOn(call.fun, argument);
}

function usingArguments(env: Env, signature: MethodType, span: Span): Expr[] {
  const { cx } = env;
  const args: Expr[] = [];
  signature.paramTypes.forEach((declared, index) => {
    const type = substituteParams(
      declared,
      signature,
      args.map((arg) => dependencyType(cx, arg)),
    );
    const found = resolveGiven(env, type, span);
    if ('failure' in found) cx.report(missingGiven(env, found.failure, signature.paramNames[index], null, span));
    args.push('tree' in found ? found.tree : erroneous(span));
  });
  return args;
}

/** The method's result for a scrutinee, and the arguments of the using clauses on the way. */
export function applyToScrutinee(
  env: Env,
  signature: MethodType,
  value: Type,
  span: Span,
): { result: Type; usingArgs: Expr[] } {
  const { cx } = env;
  const usingArgs: Expr[] = [];
  let result = instantiate(signature, [value]);
  while (result.kind === TypeKind.Method && result.style !== ParamStyle.Plain) {
    const args = usingArguments(env, result, span);
    usingArgs.push(...args);
    result = instantiate(
      result,
      args.map((arg) => dependencyType(cx, arg)),
    );
  }
  return { result, usingArgs };
}

/** The result of a transparent `unapply`, found by expanding it on a stand-in. Inlining expands the pattern again. */
export function inlinedResult(env: Env, fun: Expr, value: Type, usingArgs: readonly Expr[], span: Span): Type | null {
  const { cx, typer } = env;
  const method = calledSymbol(fun);
  if (method?.is(Flag.Inline) !== true || env.isIn(Mode.NoInlining)) return null;
  // The inliner notes the scope of each call that it is shown.
  typer.hooks.inlineCall(env, fun, WILDCARD);
  if (!method.is(Flag.Transparent)) return null;
  const standIn = newLocal(env.owner, cx.freshName('scrutinee'), widen(cx, value), Flag.Synthetic, span);
  let call = apply(cx, fun, [ident(standIn, span)]);
  const pending = [...usingArgs];
  for (let rest = widen(cx, call.type); rest.kind === TypeKind.Method; rest = widen(cx, call.type))
    call = apply(cx, call, pending.splice(0, rest.paramTypes.length));
  return avoid(cx, typer.hooks.inlineCall(env, call, WILDCARD).type, [standIn]);
}
