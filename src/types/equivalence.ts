import { sameConstant } from '../model/constants';
import { resolved, type Type, TypeKind } from '../model/types';

/** Whether two types are spelt alike. It is cheap and looks nothing up, so false proves nothing. */
export function isEquivalent(first: Type, second: Type): boolean {
  if (first === second) return true;
  const a = resolved(first);
  const b = resolved(second);
  if (a === b) return true;
  switch (a.kind) {
    case TypeKind.TypeRef:
    case TypeKind.TermRef:
      return b.kind === a.kind && a.symbol === b.symbol && isEquivalent(a.prefix, b.prefix);
    case TypeKind.Applied:
      return b.kind === a.kind && isEquivalent(a.tycon, b.tycon) && areEquivalent(a.args, b.args);
    case TypeKind.Constant:
      return b.kind === a.kind && sameConstant(a.constant, b.constant);
    case TypeKind.And:
    case TypeKind.Or:
      return b.kind === a.kind && isEquivalent(a.left, b.left) && isEquivalent(a.right, b.right);
    case TypeKind.Bounds:
      return (
        b.kind === a.kind &&
        a.isAlias === b.isAlias &&
        isEquivalent(a.high, b.high) &&
        (a.isAlias || isEquivalent(a.low, b.low))
      );
    case TypeKind.Refined:
      return b.kind === a.kind && a.name === b.name && isEquivalent(a.parent, b.parent) && isEquivalent(a.info, b.info);
    case TypeKind.ByName:
      return b.kind === a.kind && isEquivalent(a.result, b.result);
    case TypeKind.Annotated:
      return b.kind === a.kind && a.annotation === b.annotation && isEquivalent(a.underlying, b.underlying);
    default:
      return false;
  }
}

export function areEquivalent(a: readonly Type[], b: readonly Type[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!isEquivalent(a[index], b[index])) return false;
  return true;
}
