// Searches through the parts of a type.
import { Part, resolved, type Type, TypeKind } from '../model/types';

/** Whether the type or a part of it passes the test. It looks through instantiated variables, but not into symbols. */
export function existsPart(whole: Type, test: (part: Type) => boolean): boolean {
  const type = resolved(whole);
  if (test(type)) return true;
  switch (type.kind) {
    case TypeKind.TypeRef:
    case TypeKind.TermRef:
      return existsPart(type.prefix, test);
    case TypeKind.Applied:
      return existsPart(type.tycon, test) || existsIn(type.args, test);
    case TypeKind.And:
    case TypeKind.Or:
      return existsPart(type.left, test) || existsPart(type.right, test);
    case TypeKind.Refined:
      return existsPart(type.parent, test) || existsPart(type.info, test);
    case TypeKind.Recursive:
      return existsPart(type.parent, test);
    case TypeKind.Annotated:
    case TypeKind.Skolem:
      return existsPart(type.underlying, test);
    case TypeKind.Super:
      return existsPart(type.thisType, test);
    case TypeKind.Bounds:
      return existsPart(type.high, test) || (!type.isAlias && existsPart(type.low, test));
    case TypeKind.Wildcard:
      return type.bounds !== null && existsPart(type.bounds, test);
    case TypeKind.ByName:
      return existsPart(type.result, test);
    case TypeKind.Method:
      return existsIn(type.paramTypes, test) || existsPart(type.result, test);
    case TypeKind.Poly:
    case TypeKind.Lambda:
      return existsIn(type.paramBounds, test) || existsPart(type.result, test);
    case TypeKind.Match:
      if (existsPart(type.scrutinee, test) || existsPart(type.bound, test)) return true;
      for (const { pattern, result } of type.cases)
        if (existsPart(pattern, test) || existsPart(result, test)) return true;
      return false;
    default:
      return false;
  }
}

function existsIn(types: readonly Type[], test: (part: Type) => boolean): boolean {
  for (let index = 0; index < types.length; index++) if (existsPart(types[index], test)) return true;
  return false;
}

export function forEachPart(type: Type, visit: (part: Type) => void): void {
  existsPart(type, (part) => {
    visit(part);
    return false;
  });
}

/** Whether the type has a variable without an instance. */
export function hasOpenVariables(type: Type): boolean {
  if ((type.parts & Part.Variable) === 0) return false;
  if (type.kind === TypeKind.Variable) return type.instance === null || hasOpenVariables(type.instance);
  if (type.kind === TypeKind.Applied) return hasOpenVariables(type.tycon) || type.args.some(hasOpenVariables);
  return existsPart(type, (part) => part.kind === TypeKind.Variable);
}
