import { Span } from '../../source/span';
import * as S from '../../syntax/trees';

/** Whether some syntax uses one of the names, as a simple type or a simple term. */
export function mentions(syntax: unknown, kind: S.Kind.Ident | S.Kind.TypeIdent, names: readonly string[]): boolean {
  if (typeof syntax !== 'object' || syntax === null || syntax instanceof Span) return false;
  if (syntax instanceof S.Embedded) return false;
  if (syntax instanceof S.Ident || syntax instanceof S.TypeIdent) {
    return syntax.kind === kind && names.includes(syntax.name);
  }
  return Object.values(syntax).some((child) => mentions(child, kind, names));
}
