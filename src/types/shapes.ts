// Looking through aliases, singletons and bounds, to see what a type is.
import type { Constant } from '../model/constants';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { AnnotatedType, AppliedType, Part, resolved, type Type, TypeKind, type TypeRef } from '../model/types';
import { derivesFrom, isSubClass, parentsOf, selfTypeOf } from './base-types';
import type { Context } from './context';
import { foldTypeOperation, isTypeOperation } from './match-types/operations';
import { reduceMatch } from './match-types/reduce';
import { giveUp } from './recursion';
import { infoOf } from './reference-info';
import { applyStructurally, betaReduce, existsPart, highOf, replaceParams } from './type-map';

export { infoOf };
export { applyType, arityOf, etaExpand, etaReduce, type TypeParamInfo, typeParamsOf } from './type-constructors';

/** Tail-recursive match types take a step each turn. */
const MAX_EXPANSION_STEPS = 20_000;
const PRIMITIVE_NAMES = new Set(['Unit', 'Boolean', 'Byte', 'Short', 'Char', 'Int', 'Long', 'Float', 'Double']);

/** The class that the type names outright, applied or not. */
export function directClass(type: Type): ClassSymbol | null {
  const ref = type.kind === TypeKind.Applied ? type.tycon : type;
  return ref.kind === TypeKind.TypeRef && ref.symbol.kind === SymbolKind.Class ? ref.symbol : null;
}

/** Looks through aliases, instantiated variables, annotations and match types that reduce. */
export function dealias(cx: Context, whole: Type): Type {
  let type = whole;
  for (let steps = 0; steps < MAX_EXPANSION_STEPS; steps++) {
    const next = type.kind === TypeKind.Annotated ? type.underlying : expandOnce(cx, type);
    if (next === null) return type;
    type = next;
  }
  return giveUp(cx, 'expanding', whole);
}

export function dealiasKeepAnnotations(cx: Context, whole: Type): Type {
  let type = whole;
  for (let steps = 0; steps < MAX_EXPANSION_STEPS; steps++) {
    if (type.kind === TypeKind.Annotated) {
      const inner = dealiasKeepAnnotations(cx, type.underlying);
      return inner === type.underlying ? type : new AnnotatedType(inner, type.annotation);
    }
    const next = expandOnce(cx, type);
    if (next === null) return type;
    type = next;
  }
  return giveUp(cx, 'expanding', whole);
}

/** An equal type one step nearer to its definition, or null. An alias of a match type that is stuck does not expand. */
export function expandOnce(cx: Context, type: Type): Type | null {
  switch (type.kind) {
    case TypeKind.TypeRef:
      return aliasOf(cx, type);
    case TypeKind.Applied: {
      if (type.expansion !== null) return type.expansion;
      if (directClass(type) !== null) return null;
      const reads = cx.provisionalReads;
      const expansion = expandApplication(cx, type);
      if (reads === cx.provisionalReads && (type.parts & Part.Variable) === 0) type.expansion = expansion;
      return expansion;
    }
    case TypeKind.Variable:
      return type.instance;
    case TypeKind.Match:
      return reduceMatch(cx, type);
    default:
      return null;
  }
}

function aliasOf(cx: Context, ref: TypeRef): Type | null {
  const { symbol } = ref;
  if (symbol.kind === SymbolKind.Class) return null;
  if (symbol.isCompleting && !symbol.hasInfo) {
    cx.provisionalReads++;
    return null;
  }
  const info = infoOf(cx, ref);
  if (info.kind !== TypeKind.Bounds) return info;
  return info.isAlias ? info.high : null;
}

function expandApplication(cx: Context, type: AppliedType): Type | null {
  const { tycon, args } = type;
  const next = tycon.kind === TypeKind.Annotated ? tycon.underlying : (expandOnce(cx, tycon) ?? tycon);
  if (next.kind === TypeKind.Lambda) {
    const body = betaReduce(next, args);
    return body?.kind === TypeKind.Match ? reduceMatch(cx, body) : body;
  }
  return next === tycon ? foldTypeOperation(cx, type) : applyStructurally(next, args);
}

/** The next supertype that the type is defined by: null for a class, a union, an intersection or a method. */
export function underlying(cx: Context, type: Type): Type | null {
  switch (type.kind) {
    case TypeKind.TypeRef: {
      if (type.symbol.kind === SymbolKind.Class) return null;
      if (!type.symbol.isCompleting || type.symbol.hasInfo) return highOf(infoOf(cx, type));
      cx.provisionalReads++;
      return cx.defs.anyType;
    }
    case TypeKind.TermRef:
      return infoOf(cx, type);
    case TypeKind.Applied:
      return directClass(type) !== null ? null : (expandOnce(cx, type) ?? appliedUpperBound(cx, type));
    case TypeKind.This:
      return selfTypeOf(cx, type.symbol);
    case TypeKind.Super:
    case TypeKind.Refined:
    case TypeKind.Recursive:
      return type.parent;
    case TypeKind.Constant:
      return constantType(cx, type.constant);
    case TypeKind.Skolem:
    case TypeKind.Annotated:
      return type.underlying;
    case TypeKind.RecursiveThis:
      return type.binder;
    case TypeKind.Match:
      return reduceMatch(cx, type) ?? type.bound;
    case TypeKind.Bounds:
      return type.high;
    case TypeKind.ByName:
      return type.result;
    case TypeKind.TermParamRef:
      return type.binder.paramTypes.at(type.index) ?? cx.defs.anyType;
    case TypeKind.TypeParamRef:
      return type.binder.paramBounds.at(type.index)?.high ?? cx.defs.anyType;
    case TypeKind.Variable:
      cx.provisionalReads++;
      return type.instance ?? type.high;
    case TypeKind.Wildcard:
      return type.bounds?.high ?? cx.defs.anyType;
    default:
      return null;
  }
}

/** The application of the constructor's upper bound. It reduces no match type. */
export function appliedUpperBound(cx: Context, { tycon, args }: AppliedType): Type | null {
  const above = tycon.kind === TypeKind.Lambda ? tycon : underlying(cx, tycon);
  if (above === null) return null;
  return above.kind === TypeKind.Lambda
    ? highOf(replaceParams(above.result, above, args))
    : applyStructurally(above, args);
}

function constantType(cx: Context, constant: Constant): Type {
  const { ref } = cx.defs.constantClass(constant.tag);
  return constant.tag === 'Class' ? new AppliedType(ref, [constant.value]) : ref;
}

/** Whether the type is of a form that has one value at most. An alias of such a type is not. */
export function isSingleton(type: Type): boolean {
  switch (type.kind) {
    case TypeKind.TermRef:
    case TypeKind.This:
    case TypeKind.Super:
    case TypeKind.Constant:
    case TypeKind.Skolem:
    case TypeKind.TermParamRef:
    case TypeKind.RecursiveThis:
      return true;
    default:
      return false;
  }
}

/** From a singleton or a by-name type to the type of its values. A reference to a method gives the method's type. */
export function widen(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  if (type.kind === TypeKind.Annotated) {
    const inner = widen(cx, type.underlying);
    return inner === type.underlying ? type : new AnnotatedType(inner, type.annotation);
  }
  if (!isSingleton(type) && type.kind !== TypeKind.ByName) return type;
  return widen(cx, underlying(cx, type) ?? cx.defs.anyType);
}

/** As `widen`, but it stops at constants and at `this`. */
export function widenTermRef(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  if (type.kind === TypeKind.TermRef) return widenTermRef(cx, infoOf(cx, type));
  return type.kind === TypeKind.ByName ? widenTermRef(cx, type.result) : type;
}

/** Widens a reference that is no path, such as one to a variable or a method, and leaves a path alone. */
export function widenUnstable(cx: Context, whole: Type): Type {
  const type = resolved(whole);
  if (type.kind === TypeKind.ByName) return widenUnstable(cx, type.result);
  return type.kind === TypeKind.TermRef && !isStable(cx, type) ? widenUnstable(cx, infoOf(cx, type)) : type;
}

export function widenDealias(cx: Context, whole: Type): Type {
  const type = dealias(cx, widen(cx, whole));
  return isSingleton(type) || type.kind === TypeKind.ByName ? widenDealias(cx, type) : type;
}

/** The least class of all the type's values, if there is one. */
export function classSymbolOf(cx: Context, type: Type): ClassSymbol | null {
  const own = directClass(type);
  if (own !== null) return own;
  if (type.kind === TypeKind.This) return type.symbol;
  if (type.kind === TypeKind.Lambda) return classSymbolOf(cx, type.result);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or) {
    const left = classSymbolOf(cx, type.left);
    const right = classSymbolOf(cx, type.right);
    if (left === null || right === null) return null;
    const [lower, upper] = isBelowClass(cx, left, right)
      ? [left, right]
      : isBelowClass(cx, right, left)
        ? [right, left]
        : [null, null];
    return type.kind === TypeKind.And ? lower : upper;
  }
  const above = underlying(cx, type);
  return above && classSymbolOf(cx, above);
}

function isBelowClass(cx: Context, sub: ClassSymbol, base: ClassSymbol): boolean {
  const { nothingClass, nullClass, objectClass } = cx.defs;
  return isSubClass(cx, sub, base) || sub === nothingClass || (sub === nullClass && isSubClass(cx, base, objectClass));
}

/** Whether the type is a path, or another type with a single value. */
export function isStable(cx: Context, whole: Type): boolean {
  const type = resolved(whole);
  switch (type.kind) {
    case TypeKind.TermRef:
      return isStableSymbol(cx, type.symbol) && isStable(cx, type.prefix);
    case TypeKind.NoPrefix:
    case TypeKind.PackageRef:
    case TypeKind.Error:
      return true;
    case TypeKind.And:
      return isStable(cx, type.left) || isStable(cx, type.right);
    case TypeKind.Annotated:
      return isStable(cx, type.underlying);
    case TypeKind.Refined:
    case TypeKind.Recursive:
      return isStable(cx, type.parent);
    case TypeKind.TypeRef:
    case TypeKind.Applied: {
      const expansion = expandOnce(cx, type);
      if (expansion !== null) return isStable(cx, expansion);
      // An operation on values, such as `a.type + b.type`, has one result even before that is known.
      return (
        type.kind === TypeKind.Applied && isTypeOperation(type.tycon) && type.args.every((arg) => isStable(cx, arg))
      );
    }
    default:
      return isSingleton(type);
  }
}

function isStableSymbol(cx: Context, symbol: TermSymbol): boolean {
  if (symbol.is(Flag.Module)) return true;
  if (symbol.is(Flag.Method | Flag.Mutable)) {
    if (symbol.is(Flag.Method) && symbol.has(Mark.Stable) && !symbol.isConstructor) return true;
    return symbol.annotations.some((annotation) => annotation.symbol.name === 'uncheckedStable');
  }
  if (!symbol.is(Flag.Param | Flag.ParamAccessor)) return true;
  if (symbol.isCompleting) cx.provisionalReads++;
  return symbol.infoSoFar?.kind !== TypeKind.ByName;
}

/** Whether the type holds, or is that of a reference to, something already reported. */
export function isErroneous(whole: Type): boolean {
  const type = resolved(whole);
  if (type.kind === TypeKind.TermRef) {
    const info = type.seenInfo ?? (type.symbol.hasInfo ? type.symbol.info : null);
    if (info !== null && holdsError(info)) return true;
  }
  return holdsError(type);
}

function holdsError(type: Type): boolean {
  if ((type.parts & Part.Error) !== 0) return true;
  return (type.parts & Part.Variable) !== 0 && existsPart(type, (part) => part.kind === TypeKind.Error);
}

/** Whether the type is that very class, applied or not. */
export function isClassType(cx: Context, type: Type, cls: ClassSymbol): boolean {
  return directClass(dealias(cx, type)) === cls;
}

export function isNothing(cx: Context, type: Type): boolean {
  return isClassType(cx, type, cx.defs.nothingClass);
}

/** The one value of a constant type, or of a path or an alias that leads to one. */
export function constantOf(cx: Context, whole: Type): Constant | null {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Constant) return type.constant;
  if (type.kind === TypeKind.And) return constantOf(cx, type.left) ?? constantOf(cx, type.right);
  const above =
    type.kind === TypeKind.This || !(isSingleton(type) || type.kind === TypeKind.ByName) ? null : underlying(cx, type);
  return above && constantOf(cx, above);
}

/** Whether it is one of the nine classes that the JVM has as primitives, Unit included. */
export function isPrimitiveClass(cx: Context, cls: Sym): boolean {
  return cls.owner === cx.defs.scalaPackage && cls.kind === SymbolKind.Class && PRIMITIVE_NAMES.has(cls.name);
}

/** Whether it is a class that extends AnyVal, and no primitive. */
export function isValueClass(cx: Context, cls: Sym): boolean {
  if (cls.kind !== SymbolKind.Class || cls.is(Flag.Java | Flag.Trait | Flag.Module) || isPrimitiveClass(cx, cls))
    return false;
  const parent = parentsOf(cx, cls).at(0);
  return parent !== undefined && derivesFrom(cx, parent, cx.defs.anyValClass);
}

/** Whether its members exist once: it is a package, or an object with only such owners. */
export function isStaticOwner(symbol: Sym): boolean {
  if (symbol.kind === SymbolKind.Package) return true;
  return (
    symbol.kind === SymbolKind.Class &&
    (symbol.sourceModule !== null || symbol.is(Flag.Module)) &&
    isStaticOwner(symbol.owner)
  );
}
