// Builds the syntax that other syntax is desugared into.
import { MAX_ARITY } from '../../model/definitions';
import type { Name } from '../../model/names';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';

export function identSyntax(name: Name, span: Span): S.Ident {
  return new S.Ident(name, false, span);
}

export function stringSyntax(value: string, span: Span): S.Literal {
  return new S.Literal({ tag: 'string', value }, span);
}

/** `receiver.name(args)` */
export function callSyntax(receiver: S.Expr, name: Name, args: readonly S.Expr[], span: Span): S.Apply {
  return new S.Apply(new S.Select(receiver, name, span), args, false, span);
}

export function paramSyntax(name: Name | null, type: S.TypeTree | null, span: Span): S.Param {
  return new S.Param(S.NO_MODIFIERS, name, type, null, span);
}

export function valSyntax(name: Name, type: S.TypeTree | null, rhs: S.Expr, span: Span): S.ValDef {
  return new S.ValDef(S.NO_MODIFIERS, name, type, rhs, span);
}

export function intSyntax(value: number, span: Span): S.Literal {
  return new S.Literal({ tag: 'int', value }, span);
}

/** The element at an index, counted from 0, of a tuple of that size. */
export function tupleElementSyntax(tuple: S.Expr, index: number, size: number, span: Span): S.Expr {
  return size <= MAX_ARITY
    ? new S.Select(tuple, `_${index + 1}`, span)
    : new S.Apply(tuple, [intSyntax(index, span)], false, span);
}
