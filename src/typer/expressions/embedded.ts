// Typed trees and types inside the syntax that the typer desugars into.
import type { Expr } from '../../model/trees';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';

export function embed(expr: Expr): S.Embedded {
  return new S.Embedded(expr, expr.span);
}

export function embeddedExpr(tree: S.Embedded): Expr {
  return tree.payload as Expr;
}

export function embedType(type: Type, span: Span): S.Embedded {
  return new S.Embedded(type, span);
}

export function embeddedType(tree: S.Embedded): Type {
  return tree.payload as Type;
}
