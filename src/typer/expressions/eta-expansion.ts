/**
 * Turns a method into a function.
 *
 *     next().add   ⟹   { val receiver = next(); x => receiver.add(x) }
 */
import type { TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { DefDef, type Expr, Lambda, TreeKind } from '../../model/trees';
import { type MethodType, ParamStyle, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { derivesFrom } from '../../types/base-types';
import { isFullyDefined } from '../../types/inference';
import { classSymbolOf, isErroneous, widen } from '../../types/shapes';
import { repeatedAsSeq, repeatedElement, tupleElements } from '../../types/standard';
import { isParamDependent, substituteParams } from '../../types/substitute';
import { wouldBeSubType } from '../../types/subtyping';
import { hasOpenVariables } from '../../types/type-map';
import { block } from '../../types/tree-builders';
import { hasWildcards } from '../../types/wildcards';
import { Lifter } from '../applications/lifting';
import { resolveOverloaded } from '../applications/overloads';
import { inferTypeArguments } from '../applications/type-application';
import type { Env } from '../env';
import { minorVersionAt, sourceVersionAt } from '../source-version';
import { embed, embedType } from './embedded';
import { typeExpr, typeUnadapted } from './expression';
import { fail } from './failure';
import { typeLambda } from './function-literals';
import { functionTarget } from './function-targets';
import { expandedToPlainClass, missingArgumentList, notAMethod, trailingUnderscore } from './messages';
import { identSyntax, paramSyntax } from './syntax-builders';

/** The function literals that stand for a method, each with that method. */
class ExpandedMethods {
  readonly byLambda = new WeakMap<DefDef, TermSymbol | null>();
}

/** A method that is named and then dropped, with nothing evaluated on the way, has lost its arguments. */
export function rejectUnappliedMethod(env: Env, tree: Expr): Expr {
  if (tree.kind !== TreeKind.Lambda) return tree;
  const method = env.cx.service(ExpandedMethods).byLambda.get(tree.method);
  return method === undefined ? tree : fail(env, missingArgumentList(tree.span, method));
}

/** A type that merely happens to have one abstract method is seldom meant as the type of a method. */
export function checkExpansionTarget({ cx }: Env, literal: Lambda, target: Type): void {
  const cls = cx.service(ExpandedMethods).byLambda.has(literal.method) ? classSymbolOf(cx, target) : null;
  if (cls === null || cls === cx.defs.partialFunctionClass) return;
  if (cls.annotation(cx.defs.requiredClass('java.lang.FunctionalInterface')) === null)
    cx.report(expandedToPlainClass(literal.span, cls));
}

/** How many parameters the expected function has, or null if no function is expected. */
export function expectedArity({ cx }: Env, expected: Type): number | null {
  return functionTarget(cx, expected)?.params.length ?? null;
}

export function etaExpand(env: Env, tree: Expr, signature: MethodType, expected: Type): Expr {
  const { cx } = env;
  const { span } = tree;
  const lifter = new Lifter(env);
  const lifted = lifter.liftCall(tree);
  const liftedType = widen(cx, lifted.type);
  const method = liftedType.kind === TypeKind.Method ? liftedType : signature;
  const fun = embed(lifted);
  const formals = functionTarget(cx, expected)?.params ?? null;
  const last = method.paramTypes.at(-1);
  const isRepeated = last !== undefined && repeatedElement(cx, last) !== null;
  // A repeated parameter takes one sequence, unless the function is expected to have another number of parameters.
  const spreads = isRepeated && formals !== null && !takesSequence(env, method, formals);
  const count = spreads ? formals.length : method.paramTypes.length;
  const names = Array.from({ length: count }, (_, index) =>
    identSyntax(method.paramNames[index] && !spreads ? `${method.paramNames[index]}$` : `x$${index + 1}`, span),
  );
  const params = names.map(({ name }, index) => {
    const own = method.paramTypes[Math.min(index, method.paramTypes.length - 1)];
    const type = paramType(
      env,
      method,
      spreads ? (repeatedElement(cx, own) ?? own) : repeatedAsSeq(cx, own),
      formals?.length === count ? formals[index] : null,
    );
    return paramSyntax(name, type && embedType(type, span), span);
  });
  const args = names.map((name, index) =>
    isRepeated && !spreads && index === count - 1 ? new S.Splat(name, span) : name,
  );
  const body = new S.Apply(fun, args, method.style === ParamStyle.Using, span);
  const isUntupled = formals?.length === 1 && count > 1;
  const written = isUntupled ? names.map(({ name }) => paramSyntax(name, null, span)) : params;
  const fits = formals === null || formals.length === count || (isUntupled && isTupleOf(env, formals[0], count));
  const lambda = typeLambda(env, new S.Lambda(fits ? written : params, body, false, span), fits ? expected : WILDCARD);
  if (lambda.kind === TreeKind.Lambda) cx.service(ExpandedMethods).byLambda.set(lambda.method, calledSymbol(lifted));
  return block(cx, lifter.definitions, lambda, span);
}

function takesSequence({ cx }: Env, method: MethodType, formals: readonly Type[]): boolean {
  const last = formals.at(-1);
  if (last === undefined || formals.length !== method.paramTypes.length) return false;
  return !isFullyDefined(cx, last, 'none') || hasWildcards(last) || derivesFrom(cx, last, cx.defs.seqClass);
}

function isTupleOf({ cx }: Env, formal: Type, size: number): boolean {
  return (
    !hasWildcards(formal) && isFullyDefined(cx, formal, 'unlessBottom') && tupleElements(cx, formal)?.length === size
  );
}

/** Null where the expected type decides. */
function paramType({ cx }: Env, method: MethodType, own: Type, formal: Type | null): Type | null {
  const tellsMore = formal !== null && hasOpenVariables(formal) && !hasOpenVariables(own) && !isParamDependent(method);
  if (tellsMore && wouldBeSubType(cx, formal, own)) return own;
  if (formal !== null && !hasWildcards(formal) && isFullyDefined(cx, formal, 'unlessBottom')) return null;
  if (!isParamDependent(method)) return own;
  return substituteParams(own, method, method.paramTypes);
}

/** `m _` */
export function typeMethodValue(env: Env, { expr, span }: S.EtaExpansion, expected: Type): Expr {
  const { cx } = env;
  let tree = typeUnadapted(env, expr, WILDCARD);
  if (tree.type.kind === TypeKind.Overloaded) tree = resolveOverloaded(env, tree, tree.type.alternatives, expected);
  let type = widen(cx, tree.type);
  if (type.kind === TypeKind.Poly) {
    tree = inferTypeArguments(env, tree, type);
    type = widen(cx, tree.type);
  }
  if (type.kind === TypeKind.Method) {
    if (minorVersionAt(env) >= 4) cx.report(trailingUnderscore(span, sourceVersionAt(env) === 'future'));
    return type.style === ParamStyle.Plain
      ? etaExpand(env, tree, type, expected)
      : typeExpr(env, embed(tree), expected);
  }
  if (isErroneous(tree.type)) return tree;
  if (sourceVersionAt(env) !== '3.0-migration') return fail(env, notAMethod(span, type));
  return typeLambda(env, new S.Lambda([], embed(tree), false, span), expected);
}
