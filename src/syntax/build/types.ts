import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { UNDERSCORE_TYPE, WITH_TYPE } from '../retired-syntax';
import * as S from '../trees';
import { checkTypeParams } from './parameter-rules';
import { joined, type Parsing, type Suffix } from './parsing';
import { type Parsed, statements } from './statements';

/** An element between parentheses, before it is known whether they hold parameters or a tuple. */
interface ParenType {
  readonly name: string | null;
  readonly type: S.TypeTree;
  readonly span: Span;
}

export function typeIdent(p: Parsing, index: number): S.TypeIdent {
  return new S.TypeIdent(p.text(index), p.kind(index) === Token.Backquoted, p.spanOf(index));
}

export function pathType(p: Parsing, path: S.Path, isSingleton: boolean, span: Span): S.TypeTree {
  if (isSingleton) return new S.SingletonType(path, span);
  if (path.kind === S.Kind.Ident) return new S.TypeIdent(path.name, path.isBackquoted, path.span);
  if (path.kind === S.Kind.Select && isPath(path.qualifier))
    return new S.TypeSelect(path.qualifier, path.name, path.span);
  p.report(messages.notAType(span));
  return new S.Erroneous(span);
}

function isPath(expr: S.Expr): expr is S.Path {
  return (
    expr.kind === S.Kind.Ident || expr.kind === S.Kind.Select || expr.kind === S.Kind.This || expr.kind === S.Kind.Super
  );
}

export function wildcardType(
  p: Parsing,
  first: number,
  lower: S.TypeTree | null,
  upper: S.TypeTree | null,
  span: Span,
): S.TypeTree {
  if (p.kind(first) === Token.Underscore && !isInCasePattern(p, first)) p.retired(UNDERSCORE_TYPE, p.spanOf(first));
  return new S.WildcardType(lower && checkNoWildcard(p, lower), upper && checkNoWildcard(p, upper), span);
}

/** In the pattern of a `case`, `_` is the proper spelling. */
function isInCasePattern(p: Parsing, index: number): boolean {
  for (let at = index - 1; at >= 0; at--) {
    const kind = p.kind(at);
    if (kind === Token.CaseClause) return true;
    if (kind === Token.Arrow || kind === Token.If || kind === Token.Equals || kind >= Token.OpenBrace) return false;
    if (kind === Token.CloseParen || kind === Token.CloseBracket) at = p.tokens.partners[at];
  }
  return false;
}

export function checkNoWildcard(p: Parsing, type: S.TypeTree): S.TypeTree {
  let inner = type;
  while (inner.kind === S.Kind.AnnotatedType) inner = inner.type;
  if (inner.kind !== S.Kind.WildcardType) return type;
  p.report(messages.unboundWildcardType(inner.span));
  return new S.Erroneous(type.span);
}

export function appliedType(args: readonly S.TypeTree[], span: Span): Suffix<S.TypeTree> {
  return (typeConstructor) => new S.AppliedType(typeConstructor, args, typeConstructor.span.to(span));
}

export function projection(p: Parsing, name: number): Suffix<S.TypeTree> {
  return (qualifier) =>
    new S.Projection(checkNoWildcard(p, qualifier), p.text(name), joined(qualifier.span, p.spanOf(name)));
}

export function annotatedType(type: S.TypeTree, annotations: readonly S.Annotation[]): S.TypeTree {
  let annotated = type;
  for (const annotation of annotations)
    annotated = new S.AnnotatedType(annotated, annotation, type.span.to(annotation.span));
  return annotated;
}

export function withType(p: Parsing, keyword: number, right: S.TypeTree): Suffix<S.TypeTree> {
  p.retired(WITH_TYPE, p.spanOf(keyword));
  return (left) => new S.WithType(checkNoWildcard(p, left), checkNoWildcard(p, right), left.span.to(right.span));
}

export function refinement(p: Parsing, parsed: readonly Parsed[], span: Span): Suffix<S.TypeTree, S.TypeTree | null> {
  const members = statements(p, parsed, 'refinement');
  return (parent) =>
    new S.RefinedType(parent && checkNoWildcard(p, parent), members, parent === null ? span : parent.span.to(span));
}

export function matchType(cases: readonly S.TypeCase[], span: Span): Suffix<S.TypeTree> {
  return (scrutinee) => new S.MatchType(scrutinee, cases, scrutinee.span.to(span));
}

/** The elements with their names if all have one, else null. */
function namedElements(p: Parsing, elements: readonly ParenType[]): S.NamedType[] | null {
  const named = elements.filter((element): element is S.NamedType => element.name !== null);
  if (named.length === 0) return null;
  const odd = elements.find(({ name }) => (name === null) !== (elements[0].name === null));
  if (odd !== undefined) p.report(messages.mixedNames(odd.span));
  return named;
}

export function tupleType(p: Parsing, elements: readonly ParenType[], span: Span): S.TypeTree {
  const misfit = elements.find(({ type }) => type.kind === S.Kind.ByNameType || type.kind === S.Kind.RepeatedType);
  if (misfit !== undefined || elements.length === 0) {
    const message = misfit?.type.kind === S.Kind.ByNameType ? messages.misplacedByName : messages.misplacedRepeated;
    p.report(misfit === undefined ? messages.emptyTupleType(span) : message(misfit.span));
    return new S.Erroneous(span);
  }
  const named = namedElements(p, elements);
  if (named !== null) return new S.NamedTupleType(named, span);
  return elements.length === 1
    ? elements[0].type
    : new S.TupleType(
        elements.map(({ type }) => type),
        span,
      );
}

export function functionType(
  p: Parsing,
  elements: readonly ParenType[],
  arrow: number,
  result: S.TypeTree,
  span: Span,
): S.TypeTree {
  const isContext = p.kind(arrow) === Token.ContextArrow;
  if (isContext && elements.length === 0) p.report(messages.emptyContextLambda(span));
  const repeated = elements.find(({ type }) => type.kind === S.Kind.RepeatedType);
  if (repeated !== undefined) p.report(messages.misplacedRepeated(repeated.span));
  const named = namedElements(p, elements);
  if (named === null)
    return new S.FunctionType(
      elements.map(({ type }) => type),
      result,
      isContext,
      span,
    );
  const params = named.map(({ name, type, span }) => new S.Param(S.NO_MODIFIERS, name, type, null, span));
  return new S.DependentFunctionType(params, result, isContext, span);
}

/** `A => B`, with no parentheses around `A`. */
export function functionTypeFrom(p: Parsing, arrow: number, result: S.TypeTree): Suffix<S.TypeTree> {
  const isContext = p.kind(arrow) === Token.ContextArrow;
  return (param) => new S.FunctionType([param], result, isContext, param.span.to(result.span));
}

/** `[X] =>> F[X]` or `[X] => X => X` */
export function typeFunction(
  p: Parsing,
  params: readonly S.TypeParam[],
  arrow: number,
  body: S.TypeTree,
  span: Span,
): S.TypeTree {
  checkTypeParams(p, params, p.kind(arrow) === Token.TypeArrow ? 'lambda' : 'function');
  if (p.kind(arrow) === Token.TypeArrow) return new S.TypeLambda(params, checkNoWildcard(p, body), span);
  if (body.kind === S.Kind.FunctionType || body.kind === S.Kind.DependentFunctionType)
    return new S.PolyFunctionType(params, body, span);
  p.report(messages.polyTypeNeedsFunction(span));
  return new S.Erroneous(span);
}
