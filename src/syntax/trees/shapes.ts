import type { Definition, Stat } from './definitions';
import type { Expr } from './expressions';
import { Kind } from './kind';

export const CONSTRUCTOR_NAME = '<init>';

export function isDefinition(stat: Stat): stat is Definition {
  switch (stat.kind) {
    case Kind.ValDef:
    case Kind.PatternDef:
    case Kind.DefDef:
    case Kind.TypeDef:
    case Kind.ClassDef:
    case Kind.ObjectDef:
    case Kind.EnumCase:
    case Kind.GivenDef:
    case Kind.Extension:
      return true;
    default:
      return false;
  }
}

export function isExpr(stat: Stat): stat is Expr {
  return !isDefinition(stat) && stat.kind !== Kind.Import && stat.kind !== Kind.Export && stat.kind !== Kind.PackageDef;
}

/** What is inside any parentheses, and any braces around a single expression. */
export function unwrap(expr: Expr): Expr {
  if (expr.kind === Kind.Parens) return unwrap(expr.expr);
  if (expr.kind === Kind.Block && expr.stats.length === 0 && expr.result !== null) return unwrap(expr.result);
  return expr;
}
