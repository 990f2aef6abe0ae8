import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { ASCRIBED_SPLAT, BARE_TYPED_PARAMETER, IMPLICIT_LAMBDA } from '../retired-syntax';
import * as S from '../trees';
import { joined, type Parsing, type Suffix } from './parsing';
import { checkNoWildcard } from './types';

export function fold<Tree>(head: Tree, suffixes: readonly Suffix<Tree>[]): Tree {
  let tree = head;
  for (let index = 0; index < suffixes.length; index++) tree = suffixes[index](tree);
  return tree;
}

export function ident(p: Parsing, index: number): S.Ident {
  return new S.Ident(p.text(index), p.kind(index) === Token.Backquoted, p.spanOf(index));
}

export function path(p: Parsing, head: S.Path, names: readonly number[]): S.Path {
  let tree = head;
  for (const name of names) tree = new S.Select(tree, p.text(name), joined(tree.span, p.spanOf(name)));
  return tree;
}

export function simpleExpr(head: S.Expr, suffixes: readonly Suffix<S.Expr>[], etaSpan: Span | null): S.Expr {
  const expr = fold(head, suffixes);
  return etaSpan === null ? expr : new S.EtaExpansion(expr, etaSpan);
}

export function selection(p: Parsing, name: number): Suffix<S.Expr> {
  return (qualifier) => new S.Select(qualifier, p.text(name), joined(qualifier.span, p.spanOf(name)));
}

export function application({ args, isUsing, span }: S.ArgumentList): Suffix<S.Expr> {
  return (fun) => new S.Apply(fun, args, isUsing, joined(fun.span, span));
}

export function typeApplication(args: readonly S.TypeTree[], span: Span): Suffix<S.Expr> {
  return (fun) => new S.TypeApply(fun, args, joined(fun.span, span));
}

export function argumentList(args: readonly S.Expr[], isUsing: boolean, span: Span): S.ArgumentList {
  return { args: args.map(asArgument), isUsing, span };
}

function asArgument(expr: S.Expr): S.Expr {
  if (expr.kind !== S.Kind.Assign || expr.target.kind !== S.Kind.Ident) return expr;
  return new S.NamedArg(expr.target.name, expr.value, expr.target.span.to(expr.span));
}

export function parens(exprs: readonly S.Expr[], span: Span): S.Expr {
  if (exprs.length === 0) return new S.Literal(S.UNIT_VALUE, span);
  const elements = exprs.map(asArgument);
  if (elements.length === 1 && elements[0].kind !== S.Kind.NamedArg) return new S.Parens(elements[0], span);
  return new S.Tuple(elements, span);
}

export function assignment(p: Parsing, value: S.Expr, span: Span): Suffix<S.Expr> {
  return (target) => {
    const { kind } = target;
    const isAssignable =
      kind === S.Kind.Ident ||
      kind === S.Kind.Select ||
      kind === S.Kind.Apply ||
      kind === S.Kind.Prefix ||
      kind === S.Kind.Postfix;
    if (isAssignable) return new S.Assign(target, value, joined(target.span, span));
    if (kind !== S.Kind.Erroneous) p.report(messages.notAssignable(span.atPoint(1)));
    return new S.Erroneous(joined(target.span, span));
  };
}

export function oldSplat(p: Parsing, span: Span): Suffix<S.Expr> {
  p.retired(ASCRIBED_SPLAT, span);
  return (expr) => new S.Splat(expr, joined(expr.span, span));
}

export function annotatedExpr(p: Parsing, annotations: readonly S.Annotation[], span: Span): Suffix<S.Expr> {
  return (expr) => {
    p.noteSilenced(annotations, expr.span.to(span));
    return annotations.reduce(
      (inner, annotation) => new S.Annotated(inner, annotation, inner.span.to(annotation.span)),
      expr,
    );
  };
}

export function ascription(p: Parsing, type: S.TypeTree, span: Span): Suffix<S.Expr> {
  return (expr) => {
    p.placeholders.ascribe(expr, type);
    if (type.kind === S.Kind.AnnotatedType) p.noteSilenced([type.annotation], expr.span.to(span));
    return new S.Typed(expr, checkNoWildcard(p, type), expr.span.to(span));
  };
}

export function lambdaParam(p: Parsing, name: number, type: S.TypeTree | null, span: Span): S.Param {
  return new S.Param(S.NO_MODIFIERS, p.nameOrNull(name), type, null, span);
}

export function lambda(p: Parsing, params: readonly S.Param[], first: number, arrow: number): Suffix<S.Expr> {
  const isContext = p.kind(arrow) === Token.ContextArrow;
  if (isContext && params.length === 0) p.report(messages.emptyContextLambda(p.spanOf(arrow)));
  return (body) => new S.Lambda(params, body, isContext, p.spanFrom(first, body.span, arrow));
}

/** `implicit x => …` */
export function implicitLambda(p: Parsing, params: readonly S.Param[], first: number, arrow: number): Suffix<S.Expr> {
  const modifiers = S.NO_MODIFIERS.with(S.Mod.Implicit);
  const marked = params.map(({ name, type, span }) => new S.Param(modifiers, name, type, null, span));
  p.retired(IMPLICIT_LAMBDA, p.spanOf(first));
  const isBareTyped = p.kind(first + 2) === Token.Colon;
  return isBareTyped ? bareTypedLambda(p, marked[0], first, arrow) : lambda(p, marked, first, arrow);
}

/** `{ x: Int => … }` */
export function bareTypedLambda(p: Parsing, param: S.Param, first: number, arrow: number): Suffix<S.Expr> {
  p.retired(BARE_TYPED_PARAMETER, param.span);
  return lambda(p, [param], first, arrow);
}

export function polyLambda(p: Parsing, params: readonly S.TypeParam[], first: number, arrow: number): Suffix<S.Expr> {
  return (body) => {
    const span = p.spanFrom(first, body.span, arrow);
    const inner = S.unwrap(body);
    if (inner.kind === S.Kind.Lambda) return new S.PolyLambda(params, inner, span);
    p.report(messages.polyLambdaNeedsLambda(span));
    return new S.Erroneous(span);
  };
}

export function macro(p: Parsing, span: Span): S.Expr {
  p.report(messages.scala2Macro(span));
  return new S.Erroneous(span);
}
