// Functions, tuples, arrays and the other types of the library that the language has syntax for.
import { stringConstant } from '../model/constants';
import { MAX_ARITY } from '../model/definitions';
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import { type ClassSymbol, SymbolKind } from '../model/symbols';
import { isMethodic } from '../model/type-forms';
import {
  AppliedType,
  ConstantType,
  type MethodType,
  ParamStyle,
  type PolyType,
  RefinedType,
  resolved,
  type Type,
  TypeKind,
} from '../model/types';
import { withoutParams } from './approximate';
import { baseType, isTupleClass } from './base-types';
import { factsOf } from './class-facts';
import type { Context } from './context';
import { join } from './lattice';
import { typeMember, typeRefOf } from './members';
import { constantOf, dealias, directClass, underlying } from './shapes';
import { isParamDependent, isResultDependent } from './substitute';
import { highOf, lowOf, withSignature } from './type-map';

export { samMethod } from './members/sam';

export interface FunctionParts {
  readonly params: readonly Type[];
  readonly result: Type;
  readonly isContext: boolean;
  /** The refinement of `apply`, in a dependent function type. */
  readonly method: MethodType | null;
}

export function functionType(cx: Context, params: readonly Type[], result: Type, isContext = false): Type {
  return new AppliedType(cx.defs.functionClass(params.length, isContext).ref, [...params, result]);
}

/** Whether it is a FunctionN or a ContextFunctionN. */
export function isFunctionClass(cx: Context, cls: ClassSymbol): boolean {
  return cls.owner === cx.defs.scalaPackage && (factsOf(cls).isFunction ??= /^(Context)?Function\d+$/.test(cls.name));
}

/** The parts of a function type or an alias of one. A mere subtype of a function type has none. */
export function functionParts(cx: Context, whole: Type): FunctionParts | null {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Refined && type.name === 'apply' && type.info.kind === TypeKind.Method) {
    const parts = functionParts(cx, type.parent);
    return parts && { ...parts, method: type.info };
  }
  if (type.kind !== TypeKind.Applied) return null;
  const cls = directClass(type);
  if (cls === null || !isFunctionClass(cx, cls)) return null;
  const arity = type.args.length - 1;
  return {
    params: type.args.slice(0, arity).map(lowOf),
    result: highOf(type.args[arity]),
    isContext: cls.name.startsWith('C'),
    method: null,
  };
}

export function polyFunctionMethod(cx: Context, whole: Type): PolyType | null {
  const type = dealias(cx, whole);
  if (type.kind !== TypeKind.Refined || type.name !== 'apply' || type.info.kind !== TypeKind.Poly) return null;
  return directClass(dealias(cx, type.parent)) === cx.defs.polyFunctionClass ? type.info : null;
}

/** The function type that a method eta-expands to. A repeated parameter becomes a Seq. */
export function functionTypeOfMethod(cx: Context, signature: MethodType | PolyType): Type {
  if (signature.kind === TypeKind.Poly) return new RefinedType(cx.defs.polyFunctionClass.ref, 'apply', signature);
  const inner = signature.result;
  const result = isMethodic(inner) ? functionTypeOfMethod(cx, inner) : inner;
  const method = withSignature(
    signature,
    signature.paramTypes.map((param) => repeatedAsSeq(cx, param)),
    result,
  );
  const isContext = method.style === ParamStyle.Using;
  if (!isResultDependent(method) && !isParamDependent(method))
    return functionType(cx, method.paramTypes, method.result, isContext);
  const params = method.paramTypes.map((param) => withoutParams(cx, param, method, false));
  return new RefinedType(
    functionType(cx, params, withoutParams(cx, method.result, method, true), isContext),
    'apply',
    method,
  );
}

/** TupleN where there is one, and otherwise a chain of `*:`. */
export function tupleType(cx: Context, elements: readonly Type[]): Type {
  if (elements.length === 0 || elements.length > MAX_ARITY) return consChain(cx, elements);
  return new AppliedType(cx.defs.tupleClass(elements.length).ref, elements);
}

/** `A *: B *: EmptyTuple`. */
export function consChain(cx: Context, elements: readonly Type[]): Type {
  const cons = cx.defs.consClass.ref;
  return elements.reduceRight((tail, head) => new AppliedType(cons, [head, tail]), cx.defs.emptyTupleType);
}

/** The element types of a tuple whose size is known. */
export function tupleElements(cx: Context, whole: Type): readonly Type[] | null {
  const elements: Type[] = [];
  let type: Type | null = whole;
  while (type !== null) {
    type = dealias(cx, type);
    const cls = directClass(type);
    if (cls === null && type.kind === TypeKind.And) {
      const rest = tupleElements(cx, type.left) ?? tupleElements(cx, type.right);
      return rest && [...elements, ...rest];
    }
    if (cls === null) type = underlying(cx, type);
    else if (cls.owner !== cx.defs.scalaPackage && cls.owner.owner !== cx.defs.scalaPackage) return null;
    else if (cls.name === 'EmptyTuple$') return elements;
    else if (type.kind !== TypeKind.Applied) return null;
    else if (cls.name !== '*:') return isTupleClass(cx, cls) ? [...elements, ...type.args] : null;
    else {
      elements.push(type.args[0]);
      type = type.args[1];
    }
  }
  return null;
}

/** The TupleN that equals a chain of `*:`, or null if the type is no such chain. */
export function chainAsTupleClass(cx: Context, type: Type): Type | null {
  if (directClass(type)?.name !== '*:') return null;
  const elements = tupleElements(cx, type);
  return elements !== null && elements.length <= MAX_ARITY ? tupleType(cx, elements) : null;
}

export interface NamedTupleParts {
  readonly names: readonly Name[];
  readonly elements: readonly Type[];
  /** The tuple without its names. */
  readonly values: Type;
}

/** `values` is the tuple without its names. */
export function namedTupleType(cx: Context, names: readonly Name[], values: Type): Type {
  const member = typeMember(cx, cx.defs.requiredModule('scala.NamedTuple').ref, 'NamedTuple');
  const labels = names.map((name) => new ConstantType(stringConstant(name)));
  return member === null ? values : new AppliedType(typeRefOf(member), [tupleType(cx, labels), values]);
}

export function namedTupleParts(cx: Context, whole: Type): NamedTupleParts | null {
  const type = resolved(whole);
  if (type.kind === TypeKind.And) return namedTupleParts(cx, type.left) ?? namedTupleParts(cx, type.right);
  if (type.kind === TypeKind.Or) return namedTupleParts(cx, join(cx, type));
  if (type.kind !== TypeKind.Applied || !isNamedTupleConstructor(cx, type.tycon)) {
    const above = underlying(cx, type);
    return above && namedTupleParts(cx, above);
  }
  const labels = tupleElements(cx, type.args[0])?.map((label) => constantOf(cx, label));
  const names = labels?.flatMap((label) => (label?.tag === 'String' ? [label.value] : []));
  const elements = tupleElements(cx, type.args[1]);
  return names && elements && names.length === elements.length ? { names, elements, values: type.args[1] } : null;
}

function isNamedTupleConstructor(cx: Context, tycon: Type): boolean {
  if (tycon.kind !== TypeKind.TypeRef || tycon.symbol.name !== 'NamedTuple') return false;
  return (
    tycon.symbol.kind === SymbolKind.Type &&
    tycon.symbol.is(Flag.Opaque) &&
    tycon.symbol.owner.owner === cx.defs.scalaPackage
  );
}

export function arrayType(cx: Context, element: Type): Type {
  return new AppliedType(cx.defs.arrayClass.ref, [element]);
}

/** The argument of an array type or a subtype of one. It may be a wildcard. */
export function arrayElement(cx: Context, type: Type): Type | null {
  const base = baseType(cx, type, cx.defs.arrayClass);
  return base?.kind === TypeKind.Applied ? base.args[0] : null;
}

export function seqType(cx: Context, element: Type): Type {
  return new AppliedType(cx.defs.seqClass.ref, [element]);
}

export function repeatedType(cx: Context, element: Type): Type {
  return new AppliedType(cx.defs.repeatedClass.ref, [element]);
}

/** T for `T*` and for `=> T*`. */
export function repeatedElement(cx: Context, whole: Type): Type | null {
  const type = resolved(whole);
  if (type.kind === TypeKind.Applied) return directClass(type) === cx.defs.repeatedClass ? type.args[0] : null;
  if (type.kind === TypeKind.Annotated) return repeatedElement(cx, type.underlying);
  return type.kind === TypeKind.ByName ? repeatedElement(cx, type.result) : null;
}

/** `Seq[T]` for `T*`, and any other type itself. */
export function repeatedAsSeq(cx: Context, type: Type): Type {
  const element = type.kind === TypeKind.ByName ? null : repeatedElement(cx, type);
  return element === null ? type : seqType(cx, element);
}
