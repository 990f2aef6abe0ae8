import { type Sym, SymbolKind } from '../model/symbols';
import { type MethodType, Part, SkolemType, type Type, TypeKind, WILDCARD } from '../model/types';
import { type Binder, existsPart, replaceParams, TypeMap } from './type-map';

class SymbolSubstitution extends TypeMap {
  private readonly relevant: Part;

  constructor(
    private readonly from: readonly Sym[],
    private readonly to: readonly Type[],
  ) {
    super();
    this.relevant = Part.Variable | Part.Local;
    for (let index = 0; index < from.length; index++)
      if (from[index].owner.kind === SymbolKind.Class) this.relevant |= Part.This;
  }

  apply(type: Type): Type {
    if ((type.parts & this.relevant) === 0) return type;
    if (type.kind === TypeKind.TypeRef || type.kind === TypeKind.TermRef) {
      const isOwn = type.prefix.kind === TypeKind.NoPrefix || type.prefix.kind === TypeKind.This;
      const index = isOwn ? this.from.indexOf(type.symbol) : -1;
      if (index >= 0) return this.to[index] ?? type;
    }
    if (type.kind !== TypeKind.Skolem) return this.mapOver(type);
    const underlying = this.apply(type.underlying);
    return underlying === type.underlying || (type.parts & Part.Variable) !== 0 ? type : new SkolemType(underlying);
  }
}

/** Puts `to` for the references to `from`, which are locals, parameters, or members seen from `this`. */
export function substituteSymbols(type: Type, from: readonly Sym[], to: readonly Type[]): Type {
  return from.length === 0 ? type : new SymbolSubstitution(from, to).apply(type);
}

/** A map that does what `substituteSymbols` does, for use on many types. */
export function symbolSubstitution(from: readonly Sym[], to: readonly Type[]): TypeMap {
  return new SymbolSubstitution(from, to);
}

export function substituteParams(type: Type, binder: Binder, args: readonly Type[]): Type {
  return binder.kind === TypeKind.Method && binder.refs === null ? type : replaceParams(type, binder, args);
}

/** The binder's result for these arguments. */
export function instantiate(binder: Binder, args: readonly Type[]): Type {
  return substituteParams(binder.result, binder, args);
}

export function mentionsParams(type: Type, binder: Binder): boolean {
  if ((type.parts & (Part.Bound | Part.Variable)) === 0) return false;
  return existsPart(
    type,
    (part) => (part.kind === TypeKind.TermParamRef || part.kind === TypeKind.TypeParamRef) && part.binder === binder,
  );
}

export function isResultDependent(method: MethodType): boolean {
  return method.refs !== null && mentionsParams(method.result, method);
}

export function isParamDependent(method: MethodType): boolean {
  return method.refs !== null && method.paramTypes.some((type) => mentionsParams(type, method));
}

/** A part of a method's type, with wildcards for what depends on its arguments. */
export function forAnyArguments(type: Type, method: MethodType): Type {
  if (method.refs === null) return type;
  const unknowns = method.paramTypes.map(() => WILDCARD);
  return replaceParams(type, method, unknowns);
}

export function resultOfCall(method: MethodType): Type {
  return forAnyArguments(method.result, method);
}
