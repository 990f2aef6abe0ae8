// Finds type definitions that would expand without end.
import { Mark } from '../../model/flags';
import { SymbolKind, type TypeSymbol } from '../../model/symbols';
import { type Type, type TypeBounds, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { infoOf } from '../../types/shapes';

/**
 * Whether `bounds` lead back to `symbol`. An upper bound may mention it in arguments and refinements (an F-bound), and
 * so may the cases of a match type. An alias and a lower bound may not mention it at all.
 */
export function refersToItself(cx: Context, symbol: TypeSymbol, bounds: TypeBounds): boolean {
  const followed = new Set<TypeSymbol>();

  const inBounds = ({ low, high, isAlias }: TypeBounds, isDeep: boolean): boolean =>
    isAlias ? reaches(high, isDeep) : reaches(low, isDeep) || reaches(high, false);

  const reaches = (type: Type, isDeep: boolean): boolean => {
    switch (type.kind) {
      case TypeKind.TypeRef: {
        const { symbol: target, prefix } = type;
        const isOwn = prefix.kind === TypeKind.This || prefix.kind === TypeKind.NoPrefix || isObjectPath(prefix);
        if (target === symbol) return isOwn;
        if (!isOwn) return prefix.kind !== TypeKind.TermRef && reaches(prefix, false);
        if (target.kind === SymbolKind.Class || !target.has(Mark.FromSource) || followed.has(target)) return false;
        if (!target.hasInfo || target.isCompleting) return false;
        followed.add(target);
        const info = infoOf(cx, type);
        return info.kind === TypeKind.Bounds && inBounds(info, isDeep && info.isAlias);
      }
      case TypeKind.Applied:
        return reaches(type.tycon, isDeep) || (isDeep && type.args.some((arg) => reaches(arg, true)));
      case TypeKind.And:
      case TypeKind.Or:
        return reaches(type.left, isDeep) || reaches(type.right, isDeep);
      case TypeKind.Refined:
        return reaches(type.parent, isDeep) || (isDeep && reaches(type.info, true));
      case TypeKind.Recursive:
        return reaches(type.parent, isDeep);
      case TypeKind.Annotated:
        return reaches(type.underlying, isDeep);
      case TypeKind.Bounds:
        return reaches(type.low, isDeep) || reaches(type.high, isDeep);
      case TypeKind.Method:
        return type.paramTypes.some((param) => reaches(param, isDeep)) || reaches(type.result, isDeep);
      case TypeKind.Lambda:
      case TypeKind.Poly:
      case TypeKind.ByName:
        return reaches(type.result, isDeep);
      case TypeKind.Match:
        return reaches(type.scrutinee, false) || reaches(type.bound, false);
      default:
        return false;
    }
  };

  return inBounds(bounds, true);
}

function isObjectPath(prefix: Type): boolean {
  return prefix.kind === TypeKind.TermRef && prefix.symbol.moduleClass !== null;
}
