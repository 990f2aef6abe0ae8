// The Signature attribute: Scala's types as far as Java's generics can say them. The rest falls back to its erasure.
import { Flag } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TypeSymbol } from '../model/symbols';
import { type PolyType, resolved, type Type, type TypeBounds, TypeKind, type TypeRef } from '../model/types';
import { memberInfo } from '../types/as-seen-from';
import { baseType } from '../types/base-types';
import type { Context } from '../types/context';
import { applyType, classSymbolOf, dealias, directClass, underlying, widen } from '../types/shapes';
import { functionParts, repeatedAsSeq, repeatedElement, seqType } from '../types/standard';
import { existsPart, forEachPart } from '../types/type-map';
import { isInterface, underlyingField } from './classes';
import { jvmClass, jvmType, storable, withoutUnboxing } from './descriptors';
import { boxOf, type JvmType, type MethodSignature, OBJECT, VOID } from './jvm-types';
import { encodeName } from './name-encoding';
import { simpleClassName } from './names';

export function classSignature(cx: Context, cls: ClassSymbol, parents: readonly ClassSymbol[]): string {
  const writer = new SignatureWriter(cx, cls);
  const typeParams = writer.typeParams(cls.typeParams.map((param) => [param.name, param.info]));
  return typeParams + parents.map((parent) => writer.parent(parent)).join('');
}

/** Null where it would say no more than `erased`, the signature less the parameters that erasure adds. */
export function methodSignature(
  cx: Context,
  info: Type,
  erased: MethodSignature,
  host: ClassSymbol,
  isConstructor = false,
): string | null {
  if (isPlain(info) && !hasUnboxed(erased)) return null;
  const text = new SignatureWriter(cx, host).method(info, erased, isConstructor);
  return text === erased.descriptor ? null : text;
}

/** For a method without a Scala type. It says more than the descriptor only about the inner classes of generic ones. */
export function rawSignature(
  cx: Context,
  { params, result, descriptor }: MethodSignature,
  host: ClassSymbol,
  plainParams = 0,
): string | null {
  const isInGeneric = ({ symbol }: JvmType): boolean =>
    symbol?.owner.kind === SymbolKind.Class && symbol.owner.typeParams.length > 0;
  if (!isInGeneric(result) && !params.some(isInGeneric)) return null;
  const writer = new SignatureWriter(cx, host);
  const spell = (type: JvmType): string =>
    type.symbol !== null && type.unboxed === null && isInGeneric(type)
      ? writer.value(type.symbol.ref, type)
      : type.descriptor;
  const text = `(${params.map((type, index) => (index < plainParams ? type.descriptor : spell(type))).join('')})${spell(result)}`;
  return text === descriptor ? null : text;
}

export function fieldSignature(cx: Context, type: Type, erased: JvmType, host: ClassSymbol): string | null {
  const text = new SignatureWriter(cx, host).value(type, erased);
  return text === erased.descriptor ? null : text;
}

/** Most methods mention only top-level classes without arguments, and need no second look. */
function isPlain(type: Type): boolean {
  if (type.kind === TypeKind.Method)
    return type.paramTypes.every((param) => param.kind === TypeKind.TypeRef && isPlain(param)) && isPlain(type.result);
  if (type.kind === TypeKind.ByName) return isPlain(type.result);
  return (
    type.kind === TypeKind.TypeRef &&
    type.symbol.kind === SymbolKind.Class &&
    type.symbol.owner.kind === SymbolKind.Package
  );
}

const hasUnboxed = ({ params, result }: MethodSignature): boolean =>
  result.unboxed !== null || params.some(({ unboxed }) => unboxed !== null);

/** Deeper than any type that people write; it ends the expansion of recursive bounds and aliases. */
const MAX_DEPTH = 48;

class SignatureWriter {
  private readonly binders: PolyType[] = [];
  /** A method's type parameters whose names would hide those of a class. */
  private readonly renamed = new Map<string, string>();
  private depth = 0;

  constructor(
    private readonly cx: Context,
    private readonly host: ClassSymbol,
  ) {}

  typeParams(params: readonly (readonly [string, Type])[]): string {
    return params.length === 0
      ? ''
      : `<${params.map(([name, info]) => encodeName(name) + this.bounds(info)).join('')}>`;
  }

  parent(parent: ClassSymbol): string {
    const erased = jvmClass(this.cx, parent);
    const type = erased === OBJECT ? null : baseType(this.cx, this.host.appliedRef, parent);
    return type === null ? erased.descriptor : this.reference(type);
  }

  method(info: Type, erased: MethodSignature, isConstructor: boolean): string {
    const { cx } = this;
    const params: Type[] = [];
    let result = info;
    for (;;) {
      if (result.kind === TypeKind.Poly) this.binders.push(result);
      else if (result.kind === TypeKind.Method) params.push(...result.paramTypes);
      else if (result.kind !== TypeKind.ByName) break;
      result = result.result;
    }
    // scalac counts the parameters of a context function result as the method's, if that has any clause of its own.
    const isMethod = info.kind === TypeKind.Method || info.kind === TypeKind.Poly;
    for (
      let parts;
      !isConstructor && isMethod && (parts = functionParts(cx, result))?.isContext && parts.method === null;
    ) {
      params.push(...parts.params);
      result = parts.result;
    }
    const erasedResult = params.length === erased.params.length ? erased.result : jvmType(cx, result);
    const param = (type: Type, index: number): string =>
      this.value(type, erased.params.at(index) ?? storable(jvmType(cx, type)));
    const body = (): string => `(${params.map(param).join('')})${this.value(result, erasedResult)}`;
    if (isConstructor || this.binders.length === 0) return body();
    this.avoidHiding([...params, result]);
    const typeParams = this.binders.flatMap(({ paramNames, paramBounds }) =>
      paramNames.map((name, index) => [this.renamed.get(name) ?? name, paramBounds[index]] as const),
    );
    return this.typeParams(typeParams) + body();
  }

  private avoidHiding(types: readonly Type[]): void {
    const names = this.binders.flatMap(({ paramNames }) => paramNames);
    const used = new Set<string>();
    const note = (part: Type): void => {
      if (part.kind === TypeKind.TypeRef && part.symbol.is(Flag.Param) && part.symbol.owner.kind === SymbolKind.Class)
        used.add(part.symbol.name);
    };
    for (const type of types) forEachPart(type, note);
    for (const name of names.filter((each) => used.has(each))) {
      let suffix = 1;
      while (names.includes(name + suffix) || used.has(name + suffix)) suffix++;
      this.renamed.set(name, name + suffix);
    }
  }

  /** A parameter, a result or a field, where primitives and value classes are unboxed. */
  value(type: Type, erased: JvmType): string {
    const { cx } = this;
    if (erased.isPrimitive) return erased.descriptor;
    if (type.kind === TypeKind.ByName) return `L${erased.name}<${this.argument(repeatedAsSeq(cx, type.result))}>;`;
    const repeated = repeatedElement(cx, type);
    if (repeated !== null)
      return erased.element === null
        ? this.reference(seqType(cx, repeated))
        : `[${this.value(repeated, erased.element)}`;
    if (erased.unboxed === null) return this.reference(type, erased);
    const { valueClass, underlying } = erased.unboxed;
    return this.value(memberInfo(cx, type, underlyingField(valueClass)), underlying);
  }

  private bounds(info: Type): string {
    let high = info.kind === TypeKind.Bounds ? info.high : info;
    if (directClass(high) === this.cx.defs.anyClass) return `:${OBJECT.descriptor}`;
    while (high.kind === TypeKind.Lambda) high = high.result;
    const erased = this.erasure(high);
    const isDominant = (part: Type): number => Number(this.erasure(part).is(erased));
    const isHigherKinded = info.kind === TypeKind.Bounds && info.high.kind === TypeKind.Lambda;
    const parts = this.conjuncts(high).sort((left, right) => isDominant(right) - isDominant(left));
    const isTrait = (part: Type): boolean => {
      const cls = this.variable(part) === null ? (classSymbolOf(this.cx, part) ?? this.erasure(part).symbol) : null;
      return cls !== null && isInterface(cls);
    };
    if (isHigherKinded) parts.length = 1;
    const first = parts.find((part) => !isTrait(part));
    const traits = parts.filter(isTrait).map((part) => `:${this.reference(part)}`);
    return `:${first === undefined ? '' : this.reference(first)}${traits.join('')}`;
  }

  private conjuncts(type: Type): Type[] {
    const plain = dealias(this.cx, type);
    return plain.kind === TypeKind.And ? [...this.conjuncts(plain.left), ...this.conjuncts(plain.right)] : [plain];
  }

  private argument(type: Type): string {
    const plain = dealias(this.cx, type);
    if (plain.kind === TypeKind.Bounds) return this.wildcard(plain);
    if (plain.kind === TypeKind.ByName) return this.argument(plain.result);
    if (plain.kind === TypeKind.TypeParamRef && jvmType(this.cx, plain).isPrimitive)
      return this.erasure(plain).descriptor;
    if (plain.kind !== TypeKind.Lambda) return this.reference(plain);
    const body = dealias(this.cx, plain.result);
    const tycon = body.kind === TypeKind.Applied ? body.tycon : body;
    if (tycon !== body && tycon.kind === TypeKind.TypeRef && tycon.symbol.kind === SymbolKind.Type) return '*';
    const erased = jvmType(this.cx, body);
    return (
      this.variable(tycon) ??
      (erased.isPrimitive && erased.unboxed === null && erased !== VOID ? boxOf(erased) : this.erasure(body)).descriptor
    );
  }

  private wildcard({ low, high, isAlias }: TypeBounds): string {
    const { cx } = this;
    if (isAlias) return this.argument(high);
    const bound = dealias(cx, high);
    const top = bound.kind === TypeKind.Lambda ? bound.result : bound;
    const isTop =
      directClass(top) === cx.defs.anyClass ||
      directClass(top) === cx.defs.anyKindClass ||
      high === cx.defs.fromJavaObjectType;
    if (!isTop) return `+${this.reference(top)}`;
    return classSymbolOf(cx, low) === cx.defs.nothingClass ? '*' : `-${this.reference(low)}`;
  }

  /** A type where the JVM has a reference. `erased` is known at the top of a parameter or a result. */
  private reference(type: Type, erased: JvmType | null = null): string {
    const text = ++this.depth > MAX_DEPTH ? null : this.generic(dealias(this.cx, type), erased);
    this.depth--;
    return text ?? (erased ?? this.erasure(type)).descriptor;
  }

  private generic(type: Type, erased: JvmType | null): string | null {
    const { cx } = this;
    switch (type.kind) {
      case TypeKind.TypeParamRef:
        return this.variable(type);
      case TypeKind.TypeRef:
        return this.named(type, type, [], erased);
      case TypeKind.Applied: {
        const tycon = dealias(cx, type.tycon);
        if (tycon.kind === TypeKind.TypeRef) return this.named(type, tycon, type.args, erased);
        return this.widened(type, erased);
      }
      case TypeKind.Or: {
        const [only, ...others] = [type.left, type.right].filter(
          (operand) => directClass(dealias(cx, operand)) !== cx.defs.nullClass,
        );
        return only !== undefined && others.length === 0 ? this.reference(only, erased) : null;
      }
      case TypeKind.And:
        return this.reference(this.dominant(type), erased);
      case TypeKind.Refined:
      case TypeKind.Recursive:
        return this.reference(type.parent, directClass(type.parent)?.name === 'PolyFunction' ? null : erased);
      case TypeKind.ByName:
        return `Lscala/Function0<${this.argument(type.result)}>;`;
      case TypeKind.TermRef:
      case TypeKind.TermParamRef:
      case TypeKind.Skolem:
      case TypeKind.Constant:
        return this.reference(widen(cx, type), erased);
      case TypeKind.This:
        return this.reference(type.symbol.appliedRef, erased);
      default:
        return null;
    }
  }

  private widened(type: Type, erased: JvmType | null): string | null {
    const bound = underlying(this.cx, type);
    const tycon = type.kind === TypeKind.Applied ? type.tycon : type;
    const isItself = (part: Type): boolean =>
      part === tycon ||
      (part.kind === TypeKind.TypeRef && tycon.kind === TypeKind.TypeRef && part.symbol === tycon.symbol);
    return bound === null || existsPart(bound, isItself) ? null : this.reference(bound, erased);
  }

  /** The part of an intersection that stands for it: a type parameter if it erases alike. */
  private dominant(type: Type): Type {
    const erased = this.erasure(type);
    const parts = this.conjuncts(type);
    const alike = parts.filter((part) => this.erasure(part).is(erased));
    return alike.at(0) ?? parts.find((part) => this.variable(part) !== null) ?? parts[0];
  }

  private named(type: Type, { prefix, symbol }: TypeRef, args: readonly Type[], erased: JvmType | null): string | null {
    const { cx } = this;
    if (symbol.kind === SymbolKind.Type) {
      const alias = symbol.opaqueAlias?.();
      if (alias !== undefined) return this.reference(args.length === 0 ? alias : applyType(cx, alias, args), erased);
      return this.classParam(symbol);
    }
    if (symbol === cx.defs.arrayClass && args.length > 0) return this.array(args[0], erased ?? this.erasure(type));
    const actual = erased ?? this.erasure(type);
    if (actual === OBJECT) return null;
    const isItself =
      actual.symbol === symbol ||
      (actual.symbol !== null &&
        args.length > 0 &&
        functionParts(cx, type) !== null &&
        actual.symbol.typeParams.length === args.length);
    if (!isItself) return symbol === cx.defs.consClass ? OBJECT.descriptor : null;
    const applied = args.length === 0 ? '' : `<${args.map((arg) => this.argument(arg)).join('')}>`;
    // Like scalac, this looks for the outer class of an applied type among that type's own bases.
    const outer = this.outer(args.length === 0 ? prefix : symbol.appliedRef, symbol);
    return outer === null
      ? `L${actual.name}${applied};`
      : `${outer.slice(0, -1)}.${simpleClassName(symbol)}${applied};`;
  }

  /** The generic class around an inner class, where the prefix tells its arguments. */
  private outer(prefix: Type, cls: ClassSymbol): string | null {
    const { owner } = cls;
    if (owner.kind !== SymbolKind.Class || owner.typeParams.length === 0) return null;
    const base = baseType(this.cx, prefix, owner);
    const text = base === null ? '' : this.reference(base);
    return text.includes('<') ? text : null;
  }

  private array(element: Type, erased: JvmType): string | null {
    if (erased.element === null) return null;
    const plain = resolved(element);
    return `[${this.value(plain.kind === TypeKind.Bounds ? plain.high : plain, erased.element)}`;
  }

  private variable(type: Type): string | null {
    if (type.kind === TypeKind.TypeRef)
      return type.symbol.kind === SymbolKind.Type ? this.classParam(type.symbol) : null;
    if (type.kind !== TypeKind.TypeParamRef || !this.binders.some((binder) => binder === type.binder)) return null;
    const name = type.binder.paramNames[type.index];
    return `T${encodeName(this.renamed.get(name) ?? name)};`;
  }

  /** A type parameter of a class in the same top-level class. */
  private classParam(symbol: TypeSymbol): string | null {
    if (
      !symbol.is(Flag.Param) ||
      symbol.owner.kind !== SymbolKind.Class ||
      topLevelClass(symbol.owner) !== topLevelClass(this.host)
    )
      return null;
    return `T${encodeName(symbol.name)};`;
  }

  /** As a type argument: Java knows no primitives there. */
  private erasure(type: Type): JvmType {
    const erased = withoutUnboxing(this.cx, jvmType(this.cx, type));
    return erased.isPrimitive && erased !== VOID ? OBJECT : storable(erased);
  }
}

function topLevelClass(cls: ClassSymbol): ClassSymbol {
  return cls.enclosingClass === null ? cls : topLevelClass(cls.enclosingClass);
}
