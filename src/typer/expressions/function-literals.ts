// Function literals: plain, pattern-matching, context and polymorphic ones.
import { Flag, Mark } from '../../model/flags';
import { ANONYMOUS_FUNCTION } from '../../model/names';
import { Scope } from '../../model/scope';
import { type ParamList, TermSymbol, type TypeSymbol } from '../../model/symbols';
import { DefDef, type Expr, Lambda } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import { ERROR_TYPE, type Type, TypeKind, WILDCARD, WildcardType } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { deskolemize } from '../../types/avoid';
import { methodTypeOf } from '../../types/binders';
import { isFullyDefined } from '../../types/inference';
import { dealias, isErroneous, widen } from '../../types/shapes';
import { functionTypeOfMethod, namedTupleParts, polyFunctionMethod, tupleElements } from '../../types/standard';
import { instantiate, isParamDependent, substituteParams } from '../../types/substitute';
import { erroneous } from '../../types/tree-builders';
import { widenInferred } from '../../types/widening';
import { hasWildcards } from '../../types/wildcards';
import { typeAnnotation } from '../definitions/annotations';
import { enterTypeParams } from '../definitions/params';
import { type Env, Mode } from '../env';
import { typeOfTree } from '../type-trees/type-tree';
import { keepOutOfVariables } from './blocks';
import { DesugaredCases, DesugaredMatch } from './desugared-match';
import { embedType } from './embedded';
import { typeExpr } from './expression';
import { fail } from './failure';
import { contextFunctionParts, type FunctionTarget, functionTarget } from './function-targets';
import { paramTypeFromBody, solveAsGrowing } from './inferred-params';
import * as messages from './messages';
import { identSyntax, paramSyntax, tupleElementSyntax, valSyntax } from './syntax-builders';

export function typeLambda(env: Env, tree: S.Lambda, expected: Type): Expr {
  const { params, span } = tree;
  const target = functionTarget(env.cx, expected);
  if (target === null || target.params.length === params.length) {
    const partial = target?.isPartial ? withUncheckedMatch(env, tree) : tree;
    return typeFunction(env, newFunctionSymbol(env, span), [], partial, target, isErroneous(expected));
  }
  const untupled = untuple(env, tree, target);
  if (untupled !== null) return typeLambda(env, untupled, expected);
  // A conversion may yet make a literal of another shape fit, if it needs no help with its parameters.
  if (params.every((param) => param.type !== null)) return typeLambda(env, tree, WILDCARD);
  typeLambda(env, tree, ERROR_TYPE);
  return fail(env, messages.wrongParameterCount(span, target.params.length, params.length));
}

function newFunctionSymbol(env: Env, span: Span): TermSymbol {
  const method = new TermSymbol(env.owner, ANONYMOUS_FUNCTION, Flag.Method | Flag.Synthetic, span);
  method.marks = Mark.Artifact | Mark.FromSource;
  return method;
}

function typeFunction(
  outer: Env,
  method: TermSymbol,
  typeParams: readonly TypeSymbol[],
  tree: S.Lambda,
  target: FunctionTarget | null,
  isHopeless: boolean,
): Expr {
  const { cx } = outer;
  const scope = new Scope();
  const env = outer
    .withOwner(method)
    .withoutMode(Mode.Pattern | Mode.TypePath)
    .withScope(scope);
  const params: TermSymbol[] = [];
  const inTermsOfParams = (type: Type): Type => {
    if (!target?.method) return type;
    return substituteParams(
      type,
      target.method,
      target.params.map((_, index) => params.at(index)?.ref ?? WILDCARD),
    );
  };
  for (const [index, param] of tree.params.entries()) {
    const formal = target === null ? WILDCARD : inTermsOfParams(target.params[index]);
    const symbol = newParam(env, method, param, tree.isContext);
    symbol.info = param.type
      ? typeOfTree(env, param.type)
      : isHopeless
        ? ERROR_TYPE
        : inferParamType(outer, tree, param, formal);
    if (scope.lookupTerms(symbol.name).length > 0) cx.report(messages.duplicateParameter(param.span, symbol.name));
    scope.enter(symbol);
    params.push(symbol);
  }
  const lists: ParamList[] = [{ isTypes: false, params }];
  method.paramLists = typeParams.length === 0 ? lists : [{ isTypes: true, params: typeParams }, ...lists];

  const wanted = isHopeless ? ERROR_TYPE : target === null ? WILDCARD : inTermsOfParams(target.result);
  const body = typeExpr(env, tree.body, wanted);
  if (isHopeless) return erroneous(tree.span);
  keepOutOfVariables(cx, wanted, params);
  const result = hasWildcards(wanted) ? inferredResult(env, body, wanted) : wanted;
  const signature = (method.info = methodTypeOf(cx, method.paramLists, result));
  const termList = signature.kind === TypeKind.Poly ? signature.result : signature;
  if (target === null && termList.kind === TypeKind.Method && isParamDependent(termList))
    return fail(env, messages.dependentParameters(tree.span));
  const isFunction = isMethodic(signature);
  return new Lambda(
    new DefDef(method, result, body, tree.span),
    isFunction ? functionTypeOfMethod(cx, signature) : ERROR_TYPE,
    tree.span,
  );
}

function inferredResult({ cx }: Env, body: Expr, wanted: Type): Type {
  const bound = wanted instanceof WildcardType ? (wanted.bounds?.high ?? null) : null;
  return deskolemize(cx, widenInferred(cx, body.type, bound));
}

function newParam(env: Env, method: TermSymbol, { name, modifiers, span }: S.Param, isContext: boolean): TermSymbol {
  const style = isContext ? Flag.Given : modifiers.has(S.Mod.Implicit) ? Flag.Implicit : Flag.None;
  const symbol = new TermSymbol(method, name ?? env.cx.freshName('_$'), Flag.Param | style, span);
  symbol.marks = Mark.FromSource;
  if (modifiers.annotations.length > 0)
    symbol.annotations = modifiers.annotations.map((tree) => typeAnnotation(env, tree));
  return symbol;
}

function inferParamType(env: Env, tree: S.Lambda, param: S.Param, formal: Type): Type {
  const { cx } = env;
  const isUsable = !hasWildcards(formal);
  if (isUsable && solveAsGrowing(cx, formal)) return formal;
  if (isUsable && isFullyDefined(cx, formal, 'unlessBottom')) return formal;
  const fromBody = paramTypeFromBody(env, tree, param);
  if (fromBody !== null) return fromBody;
  if (isUsable && isFullyDefined(cx, formal, 'flipBottom')) return formal;
  cx.report(messages.missingParameterType(param));
  return ERROR_TYPE;
}

/** `(a, b) => e`, where a function of one pair is expected, is `p => { val a = p._1; val b = p._2; e }`. */
function untuple(env: Env, tree: S.Lambda, target: FunctionTarget): S.Lambda | null {
  const { cx } = env;
  const { params, span } = tree;
  if (target.params.length !== 1 || params.length < 2) return null;
  const [formal] = target.params;
  if (formal.kind === TypeKind.ByName) return null;
  const isKnown = !hasWildcards(formal) && isFullyDefined(cx, formal, 'unlessBottom');
  const elements = isKnown
    ? (tupleElements(cx, widen(cx, formal)) ?? namedTupleParts(cx, formal)?.elements)
    : undefined;
  const written = params.flatMap((param) => param.type ?? []);
  const isWritten = dealias(cx, formal).kind === TypeKind.Variable && written.length === params.length;
  if (elements?.length !== params.length && !isWritten) return null;
  const tuple = identSyntax(cx.freshName('x'), span);
  const elementAt = (index: number, place: Span): S.Expr => tupleElementSyntax(tuple, index, params.length, place);
  const definitions = params.flatMap(({ name, type, span: place }, index) =>
    name === null && type === null ? [] : valSyntax(name ?? cx.freshName('_$'), type, elementAt(index, place), place),
  );
  const param = paramSyntax(tuple.name, isKnown ? null : new S.TupleType(written, span), span);
  return new S.Lambda([param], new S.Block(definitions, tree.body, span), tree.isContext, span);
}

/** The cases of a partial function need not be exhaustive. */
function withUncheckedMatch({ cx }: Env, tree: S.Lambda): S.Lambda {
  const body = S.unwrap(tree.body);
  if (body.kind === S.Kind.Block && body.result?.kind === S.Kind.Match)
    cx.report(messages.matchAfterStatements(body.result.span));
  if (body.kind !== S.Kind.Match || body instanceof DesugaredMatch || body.isInline) return tree;
  return new S.Lambda(
    tree.params,
    new DesugaredMatch(body.scrutinee, body.cases, 'unchecked', body.span),
    tree.isContext,
    tree.span,
  );
}

/** `{ case … }` is `(x1, …, xn) => (x1, …, xn) match { case … }`, with as many parameters as are expected. */
export function typeCaseLambda(env: Env, tree: S.CaseLambda, expected: Type): Expr {
  const { cases, span } = tree;
  const arity = Math.max(1, functionTarget(env.cx, expected)?.params.length ?? 1);
  const names = Array.from({ length: arity }, (_, index) => identSyntax(`x$${index + 1}`, span.atPoint()));
  const scrutinee = arity === 1 ? names[0] : new S.Tuple(names, span.atPoint());
  const match =
    tree instanceof DesugaredCases
      ? new DesugaredMatch(scrutinee, cases, tree.origin, span)
      : new S.Match(scrutinee, cases, false, span);
  return typeLambda(
    env,
    new S.Lambda(
      names.map(({ name }) => paramSyntax(name, null, span)),
      match,
      false,
      span,
    ),
    expected,
  );
}

export function wrapInContextFunction(env: Env, body: S.Expr, expected: Type): Expr {
  const { cx } = env;
  // The parameters' types may hold open variables, which the body then has a say in, as `break` has in a `boundary`.
  const parts = contextFunctionParts(cx, expected);
  const written = (type: Type): S.TypeTree | null =>
    (parts?.method && isParamDependent(parts.method)) || hasWildcards(type) || type.kind === TypeKind.Bounds
      ? null
      : embedType(type, body.span);
  const params = (parts?.params ?? []).map((type) => paramSyntax(cx.freshName('contextual'), written(type), body.span));
  return typeLambda(env, new S.Lambda(params, body, true, body.span), expected);
}

export function typePolyLambda(outer: Env, tree: S.PolyLambda, expected: Type): Expr {
  const { cx } = outer;
  const inner = S.unwrap(tree.body);
  if (inner.kind !== S.Kind.Lambda) return fail(outer, messages.polyFunctionWithoutParameters(tree.span));
  const method = newFunctionSymbol(outer, tree.span);
  const { env, params } = enterTypeParams(outer.withOwner(method), tree.typeParams, method);
  const poly = polyFunctionMethod(cx, expected);
  const signature =
    poly?.paramNames.length === params.length
      ? instantiate(
          poly,
          params.map((param) => param.ref),
        )
      : null;
  const fits = signature?.kind === TypeKind.Method && signature.paramTypes.length === inner.params.length;
  const target = fits
    ? { params: signature.paramTypes, result: signature.result, method: signature, isPartial: false }
    : null;
  return typeFunction(env, method, params, withContextBounds(env, tree, inner, params), target, isErroneous(expected));
}

/** `[T: Ord] => (x: T) => e` is `[T] => (x: T) => (ord: Ord[T]) ?=> e`. */
function withContextBounds(env: Env, tree: S.PolyLambda, inner: S.Lambda, symbols: readonly TypeSymbol[]): S.Lambda {
  const evidence = tree.typeParams.flatMap(({ contextBounds }, index) =>
    contextBounds.map(({ name, type, span }) =>
      paramSyntax(
        name ?? env.cx.freshName('evidence'),
        new S.AppliedType(type, [embedType(symbols[index].ref, span)], span),
        span,
      ),
    ),
  );
  if (evidence.length === 0) return inner;
  return new S.Lambda(inner.params, new S.Lambda(evidence, inner.body, true, inner.span), inner.isContext, inner.span);
}
