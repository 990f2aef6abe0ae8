// Type erasure (specification 3, "Type Erasure"), with the rules of Scala 2 and Java for what they compiled.
import { MAX_ARITY } from '../model/definitions';
import { Flag, Mark } from '../model/flags';
import { ANONYMOUS_FUNCTION } from '../model/names';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { isMethodic, withoutByName } from '../model/type-forms';
import { type AppliedType, resolved, type Type, TypeKind } from '../model/types';
import { memberInfo } from './as-seen-from';
import { finalResult } from './binders';
import { isTupleClass, selfTypeOf } from './base-types';
import type { Context } from './context';
import { hasGenericElements } from './erasure/arrays';
import { type ErasedType, erasedArray, erasedClass, type ErasureMode } from './erasure/erased-type';
import { erasedGlb, erasedLub, scala2Dominator } from './erasure/junctions';
import { normalize } from './match-types';
import { dealias, directClass, isClassType, isPrimitiveClass, isValueClass, underlying } from './shapes';
import { functionParts, isFunctionClass } from './standard';
import { highOf } from './type-map';

export { erasedLub };
export type { ErasedType, ErasureMode };

export interface ErasedSignature {
  readonly params: readonly ErasedType[];
  readonly result: ErasedType;
}

const BOX_NAMES: Readonly<Record<string, string | undefined>> = {
  Int: 'java.lang.Integer',
  Char: 'java.lang.Character',
  Unit: 'scala.runtime.BoxedUnit',
};

/** A symbol's info does not change once it is complete, so nothing here goes stale. */
class Erasures {
  readonly classes = new Map<ClassSymbol, ErasedType>();
  readonly signatures = new Map<TermSymbol, ErasedSignature>();
  /** The value classes being unwrapped. One that wraps itself is reported by the checks. */
  readonly unwrapping: ClassSymbol[] = [];
}

export function eraseType(cx: Context, type: Type, mode: ErasureMode = 'scala3'): ErasedType {
  const { seesThroughOpaques } = cx;
  cx.seesThroughOpaques = true;
  try {
    return erase(cx, type, mode);
  } finally {
    cx.seesThroughOpaques = seesThroughOpaques;
  }
}

/** As `eraseType`, but a value class stays in its box. */
export function eraseBoxed(cx: Context, type: Type, mode: ErasureMode = 'scala3'): ErasedType {
  return boxed(eraseType(cx, type, mode));
}

function boxed(erased: ErasedType): ErasedType {
  return erased.kind === 'value' ? erasedClass(erased.symbol) : erased;
}

function erase(cx: Context, whole: Type, mode: ErasureMode): ErasedType {
  const type = resolved(whole);
  const cls = directClass(type);
  if (cls !== null) return eraseInstance(cx, type, cls, mode);
  switch (type.kind) {
    case TypeKind.This:
      return erase(cx, selfTypeOf(cx, type.symbol), mode);
    case TypeKind.TermRef: {
      if (type.symbol.moduleClass !== null) return erasedClass(type.symbol.moduleClass);
      const info = underlying(cx, type) ?? cx.defs.anyType;
      return erase(cx, withoutByName(info), mode);
    }
    case TypeKind.TermParamRef:
      return erase(cx, finalResult(type.binder.paramTypes[type.index]), mode);
    case TypeKind.ByName:
      return erasedClass(cx.defs.functionClass(0));
    case TypeKind.Method:
    case TypeKind.Poly:
    case TypeKind.Lambda:
      return erase(cx, type.result, mode);
    case TypeKind.Or:
      return erasedLub(cx, erase(cx, type.left, mode), erase(cx, type.right, mode));
    case TypeKind.And:
      if (mode === 'scala3') return erasedGlb(cx, erase(cx, type.left, mode), erase(cx, type.right, mode));
      return erase(cx, mode === 'java' ? type.left : scala2Dominator(cx, type), mode);
    case TypeKind.Refined:
      if (type.name === 'apply' && directClass(dealias(cx, type.parent))?.name === 'PolyFunction') {
        const method = type.info.kind === TypeKind.Poly ? type.info.result : type.info;
        if (method.kind === TypeKind.Method) return erasedFunction(cx, method.paramTypes.length);
      }
  }
  return erase(cx, underlying(cx, type) ?? cx.defs.objectType, mode);
}

function eraseInstance(cx: Context, type: Type, cls: ClassSymbol, mode: ErasureMode): ErasedType {
  const { defs } = cx;
  const known = cx.service(Erasures).classes.get(cls);
  if (known !== undefined) return known;
  if (cls === defs.repeatedClass && mode !== 'java') return erasedClass(defs.seqClass);
  if (cls === defs.repeatedClass || (cls.name === 'Array' && cls === defs.arrayClass)) {
    const element = type.kind === TypeKind.Applied ? type.args[0] : defs.emptyBounds;
    if (mode === 'scala2' && [defs.nullClass, defs.nothingClass].some((bottom) => isClassType(cx, element, bottom)))
      return erasedArray(erasedClass(defs.objectClass));
    return hasGenericElements(cx, element, mode)
      ? erasedClass(defs.objectClass)
      : erasedArray(boxed(erase(cx, element, mode)));
  }
  if (cls.name === '*:' && cls === defs.consClass)
    return erasedTuple(cx, type.kind === TypeKind.Applied ? tupleArity(cx, type) : null);
  if (isValueClass(cx, cls)) return mode === 'java' ? erasedClass(cls) : unwrapValueClass(cx, type, cls, mode);
  const erased = eraseClass(cx, cls);
  if (!cls.isCompleting) cx.service(Erasures).classes.set(cls, erased);
  return erased;
}

function eraseClass(cx: Context, cls: ClassSymbol): ErasedType {
  const { defs } = cx;
  if (cls.owner !== defs.scalaPackage) return erasedClass(cls);
  if (isFunctionClass(cx, cls)) return erasedFunction(cx, Number(cls.name.replace(/\D+/, '')));
  if (cls.name === 'Tuple' || cls.name === 'NonEmptyTuple') return erasedClass(defs.productClass);
  return erasedClass(
    cls.has(Mark.Builtin) && cls !== defs.nothingClass && cls !== defs.nullClass ? defs.objectClass : cls,
  );
}

function erasedFunction(cx: Context, arity: number): ErasedType {
  return erasedClass(
    arity > MAX_ARITY ? cx.defs.requiredClass('scala.runtime.FunctionXXL') : cx.defs.functionClass(arity),
  );
}

function erasedTuple(cx: Context, arity: number | null): ErasedType {
  if (arity === null) return erasedClass(cx.defs.productClass);
  return erasedClass(arity > MAX_ARITY ? cx.defs.requiredClass('scala.runtime.TupleXXL') : cx.defs.tupleClass(arity));
}

/** The size of a tuple as scalac's binary interface counts it: the alias `EmptyTuple` does not end a chain. */
function tupleArity(cx: Context, chain: AppliedType): number | null {
  let arity = 0;
  let type: Type = chain;
  for (; type.kind === TypeKind.Applied && directClass(type) === cx.defs.consClass; type = normalize(cx, type.args[1]))
    arity++;
  if (type.kind === TypeKind.TermRef) return type.symbol.name === 'EmptyTuple' ? arity : null;
  const rest = dealias(cx, type);
  const cls = directClass(rest);
  return rest.kind === TypeKind.Applied && cls !== null && isTupleClass(cx, cls) ? arity + rest.args.length : null;
}

/** The one parameter of a value class. */
export function valueClassField(cls: ClassSymbol): TermSymbol | null {
  return (
    cls.declarations.symbols.find(
      (symbol): symbol is TermSymbol => symbol.kind === SymbolKind.Term && symbol.is(Flag.ParamAccessor),
    ) ?? null
  );
}

function unwrapValueClass(cx: Context, type: Type, cls: ClassSymbol, mode: ErasureMode): ErasedType {
  const field = valueClassField(cls);
  const { unwrapping } = cx.service(Erasures);
  if (field === null || unwrapping.includes(cls)) return erasedClass(cls);
  unwrapping.push(cls);
  const declared = finalResult(field.info);
  const generic = erase(cx, declared, mode);
  unwrapping.pop();
  if (type.kind !== TypeKind.Applied || directClass(dealias(cx, declared)) !== null)
    return { kind: 'value', symbol: cls, underlying: generic };
  // The field is generic, so what it holds here stays boxed.
  const actual = boxed(erase(cx, finalResult(memberInfo(cx, type, field)), mode));
  const needsBox =
    actual.kind === 'class' &&
    isPrimitiveClass(cx, actual.symbol) &&
    !(generic.kind === 'class' && isPrimitiveClass(cx, generic.symbol));
  return { kind: 'value', symbol: cls, underlying: needsBox ? erasedClass(boxClass(cx, actual.symbol)) : actual };
}

/** The class of the boxes of a primitive. */
export function boxClass(cx: Context, primitive: ClassSymbol): ClassSymbol {
  return cx.defs.requiredClass(BOX_NAMES[primitive.name] ?? `java.lang.${primitive.name}`);
}

/** The language whose rules erase a definition's type. */
export function erasureModeOf(symbol: Sym): ErasureMode {
  if (symbol.is(Flag.Java)) return 'java';
  for (let owner: Sym = symbol; owner.kind !== SymbolKind.Package; owner = owner.owner) {
    if (owner.has(Mark.Scala2)) return symbol.is(Flag.Inline) ? 'scala3' : 'scala2';
  }
  return 'scala3';
}

/** How many context function types of a method's result become parameters of the method itself. */
export function contextResultCount(cx: Context, method: TermSymbol): number {
  if (!method.is(Flag.Method) || method.is(Flag.Deferred | Flag.Java) || method.name.startsWith(ANONYMOUS_FUNCTION))
    return 0;
  let count = 0;
  let parts = functionParts(cx, finalResult(method.info));
  for (; parts?.isContext; parts = functionParts(cx, parts.method?.result ?? parts.result)) count++;
  if (count === 0 || method.has(Mark.FromSource)) return count;
  return method.annotations.some(({ symbol }) => symbol.name === 'ContextResultCount') ? count : 0;
}

/** The parameters and the result on the JVM, less outer and captured parameters. A constructor's result is its class. */
export function erasedSignature(cx: Context, symbol: TermSymbol): ErasedSignature {
  const { signatures } = cx.service(Erasures);
  const known = signatures.get(symbol);
  if (known !== undefined) return known;
  const signature = eraseSignature(cx, symbol.info, symbol, contextResultCount(cx, symbol));
  signatures.set(symbol, signature);
  return signature;
}

/** The erasure of an info that `symbol` has, with that many context function results taken as parameters. */
export function eraseSignature(cx: Context, info: Type, symbol: TermSymbol, contextResults = 0): ErasedSignature {
  const mode = erasureModeOf(symbol);
  const params: Type[] = [];
  let result =
    info.kind === TypeKind.ByName && symbol.is(Flag.Method) && !symbol.is(Flag.ParamAccessor) ? info.result : info;
  for (; isMethodic(result); result = result.result) {
    if (result.kind === TypeKind.Method) params.push(...result.paramTypes);
  }
  for (let count = 0; count < contextResults; count++) {
    const parts = functionParts(cx, result);
    params.push(...(parts?.method?.paramTypes ?? parts?.params ?? []));
    result = parts?.method?.result ?? parts?.result ?? result;
  }
  return {
    params: params.map((param) => eraseType(cx, param, mode)),
    result: symbol.isConstructor ? eraseBoxed(cx, result, mode) : eraseResult(cx, result, mode),
  };
}

/** Only Unit itself is `void`. A type that is merely bounded by it is boxed. */
function eraseResult(cx: Context, type: Type, mode: ErasureMode): ErasedType {
  const erased = eraseType(cx, type, mode);
  if (erased.kind !== 'class' || erased.symbol !== cx.defs.unitClass) return erased;
  const result = dealias(cx, highOf(type));
  const isAbstract =
    result.kind === TypeKind.TypeParamRef ||
    (result.kind === TypeKind.TypeRef && result.symbol.kind === SymbolKind.Type && !result.symbol.is(Flag.Opaque));
  return isAbstract ? erasedClass(boxClass(cx, erased.symbol)) : erased;
}
