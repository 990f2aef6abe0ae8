// Builds the syntax that other syntax is desugared into.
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
