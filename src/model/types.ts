// The types of the specification's chapter 3, in the shapes that TASTy gives them. src/types has their operations.
import type { Annotation } from './annotations';
import type { Constant } from './constants';
import type { Name } from './names';
import type { ClassSymbol, PackageSymbol, TermSymbol, TypeLevelSymbol, TypeSymbol } from './symbols';

export enum TypeKind {
  TypeRef,
  TermRef,
  PackageRef,
  This,
  Super,
  Constant,
  Skolem,
  Applied,
  And,
  Or,
  Refined,
  Recursive,
  RecursiveThis,
  Annotated,
  Match,
  Bounds,
  ByName,
  Method,
  Poly,
  Lambda,
  TermParamRef,
  TypeParamRef,
  Variable,
  Overloaded,
  Wildcard,
  NoPrefix,
  Error,
}

export type Type =
  | TypeRef
  | TermRef
  | PackageRef
  | ThisType
  | SuperType
  | ConstantType
  | SkolemType
  | AppliedType
  | AndType
  | OrType
  | RefinedType
  | RecursiveType
  | RecursiveThis
  | AnnotatedType
  | MatchType
  | TypeBounds
  | ByNameType
  | MethodType
  | PolyType
  | TypeLambda
  | TermParamRef
  | TypeParamRef
  | TypeVariable
  | OverloadedType
  | WildcardType
  | NoPrefix
  | ErrorType;

export enum Variance {
  Contravariant = -1,
  Invariant = 0,
  Covariant = 1,
}

/** What occurs somewhere in a type, so that a traversal can skip what holds nothing for it. */
export enum Part {
  None = 0,
  This = 1 << 0,
  /** A reference without a prefix. */
  Local = 1 << 1,
  /** A reference to a parameter or to the `this` of a binder. */
  Bound = 1 << 2,
  /** A variable, instantiated or not. Its instance may hold any other part. */
  Variable = 1 << 3,
  Skolem = 1 << 4,
  Wildcard = 1 << 5,
  Error = 1 << 6,
}

function partsOfAll(types: readonly Type[]): Part {
  let parts = Part.None;
  for (let index = 0; index < types.length; index++) parts |= types[index].parts;
  return parts;
}

/**
 * `prefix.Name` or `Prefix#Name`. Where the symbol can be overridden, the reference means the prefix's member of that
 * name, which may be another symbol.
 */
export class TypeRef {
  readonly kind = TypeKind.TypeRef;
  readonly parts: Part;
  /** The info as seen from the prefix, once src/types knows that it cannot change. */
  seenInfo: Type | null = null;

  constructor(
    readonly prefix: Type,
    readonly symbol: TypeLevelSymbol,
  ) {
    this.parts = prefix.parts;
  }
}

/** `prefix.name.type`, and the type of every reference to a term, stable or not, methods included. */
export class TermRef {
  readonly kind = TypeKind.TermRef;
  readonly parts: Part;
  /** The info as seen from the prefix, once src/types knows that it cannot change. */
  seenInfo: Type | null = null;

  constructor(
    readonly prefix: Type,
    readonly symbol: TermSymbol,
  ) {
    this.parts = prefix.parts;
  }
}

/** A package as a prefix. Only its symbol makes one. */
export class PackageRef {
  readonly kind = TypeKind.PackageRef;
  readonly parts: Part = Part.None;
  constructor(readonly symbol: PackageSymbol) {}
}

/** `C.this.type`. Only its class makes one. */
export class ThisType {
  readonly kind = TypeKind.This;
  readonly parts: Part = Part.This;
  constructor(readonly symbol: ClassSymbol) {}
}

export class SuperType {
  readonly kind = TypeKind.Super;
  readonly parts: Part;
  constructor(
    readonly thisType: Type,
    readonly parent: Type,
  ) {
    this.parts = thisType.parts | parent.parts;
  }
}

export class ConstantType {
  readonly kind = TypeKind.Constant;
  readonly parts: Part;
  constructor(readonly constant: Constant) {
    this.parts = constant.tag === 'Class' ? constant.value.parts : Part.None;
  }
}

/** One unknown value of a type. It stands in for an unstable prefix or argument. */
export class SkolemType {
  readonly kind = TypeKind.Skolem;
  readonly parts: Part;
  constructor(readonly underlying: Type) {
    this.parts = Part.Skolem | underlying.parts;
  }
}

/** `C[A, B]`. A wildcard argument is a TypeBounds. A repeated parameter's `T*` is `<repeated>[T]`. */
export class AppliedType {
  readonly kind = TypeKind.Applied;
  readonly parts: Part;
  /** What it stands for after aliases and reduction, once src/types knows that it cannot change. */
  expansion: Type | null = null;
  constructor(
    readonly tycon: Type,
    readonly args: readonly Type[],
  ) {
    this.parts = tycon.parts | partsOfAll(args);
  }
}

export class AndType {
  readonly kind = TypeKind.And;
  readonly parts: Part;
  constructor(
    readonly left: Type,
    readonly right: Type,
  ) {
    this.parts = left.parts | right.parts;
  }
}

/** A soft union was inferred, and widens to its join. A hard one was written. */
export class OrType {
  readonly kind = TypeKind.Or;
  /** How many alternatives the nest of unions has. */
  readonly size: number;
  /** Those alternatives, once src/types has asked for them. */
  alternatives: readonly Type[] | null = null;
  readonly parts: Part;
  constructor(
    readonly left: Type,
    readonly right: Type,
    readonly isSoft: boolean,
  ) {
    this.size = alternativeCount(left) + alternativeCount(right);
    this.parts = left.parts | right.parts;
  }
}

export function alternativeCount(type: Type): number {
  return type.kind === TypeKind.Or ? type.size : 1;
}

/** `Parent { name: info }`. It refines a type member when `info` is a TypeBounds. */
export class RefinedType {
  readonly kind = TypeKind.Refined;
  readonly parts: Part;
  /** Stands for the member where the parent has none. Made on first use. */
  member: TermSymbol | TypeSymbol | null = null;
  constructor(
    readonly parent: Type,
    readonly name: Name,
    readonly info: Type,
  ) {
    this.parts = parent.parts | info.parts;
  }
}

/** A refined type whose refinements mention its own `this`. */
export class RecursiveType {
  readonly kind = TypeKind.Recursive;
  readonly parts: Part;
  readonly self: RecursiveThis = new RecursiveThis(this);
  readonly parent: Type;

  constructor(parent: (binder: RecursiveType) => Type) {
    this.parent = ERROR_TYPE;
    this.parent = parent(this);
    this.parts = this.parent.parts;
  }
}

export class RecursiveThis {
  readonly kind = TypeKind.RecursiveThis;
  readonly parts: Part = Part.Bound;
  constructor(readonly binder: RecursiveType) {}
}

export class AnnotatedType {
  readonly kind = TypeKind.Annotated;
  readonly parts: Part;
  constructor(
    readonly underlying: Type,
    readonly annotation: Annotation,
  ) {
    this.parts = underlying.parts;
  }
}

/** `case Pattern => Result`. The types that the pattern captures are the parameters of `captures`. */
export interface MatchCase {
  /** Binds the captures, or is null. Its own result is not used. */
  readonly captures: TypeLambda | null;
  readonly pattern: Type;
  readonly result: Type;
}

export class MatchType {
  readonly kind = TypeKind.Match;
  readonly parts: Part;
  /** The result of the case that is taken, once src/types knows that it cannot change. */
  reduction: Type | null = null;
  constructor(
    readonly bound: Type,
    readonly scrutinee: Type,
    readonly cases: readonly MatchCase[],
  ) {
    this.parts = cases.reduce(
      (parts, { pattern, result }) => parts | pattern.parts | result.parts,
      bound.parts | scrutinee.parts,
    );
  }
}

/** `>: low <: high`, or `= high` when both are the same object. */
export class TypeBounds {
  readonly kind = TypeKind.Bounds;
  readonly parts: Part;
  constructor(
    readonly low: Type,
    readonly high: Type,
  ) {
    this.parts = low.parts | high.parts;
  }

  get isAlias(): boolean {
    return this.low === this.high;
  }
}

/** `=> T`: a by-name parameter, or a method without parameter lists. */
export class ByNameType {
  readonly kind = TypeKind.ByName;
  readonly parts: Part;
  constructor(readonly result: Type) {
    this.parts = result.parts;
  }
}

export enum ParamStyle {
  Plain,
  Implicit,
  Using,
}

/** `(x: A, y: B): Result`. The callbacks get the binder, whose `paramRefs` stand for the parameters. */
export class MethodType {
  readonly kind = TypeKind.Method;
  readonly parts: Part;
  readonly paramTypes: readonly Type[] = NO_TYPES;
  readonly result: Type = ERROR_TYPE;
  /** Made on first use, so null proves that nothing depends on the parameters. */
  refs: readonly TermParamRef[] | null = null;

  constructor(
    readonly paramNames: readonly Name[],
    readonly style: ParamStyle,
    paramTypes: (binder: MethodType) => readonly Type[],
    result: (binder: MethodType) => Type,
  ) {
    this.paramTypes = paramTypes(this);
    this.result = result(this);
    this.parts = partsOfAll(this.paramTypes) | this.result.parts;
  }

  get paramRefs(): readonly TermParamRef[] {
    return (this.refs ??= this.paramNames.map((_, index) => new TermParamRef(this, index)));
  }
}

/** `[A, B]: Result`, the type of a generic method. */
export class PolyType {
  readonly kind = TypeKind.Poly;
  readonly parts: Part;
  readonly paramRefs: readonly TypeParamRef[];
  readonly paramBounds: readonly TypeBounds[] = NO_TYPES;
  readonly result: Type = ERROR_TYPE;

  constructor(
    readonly paramNames: readonly Name[],
    paramBounds: (binder: PolyType) => readonly TypeBounds[],
    result: (binder: PolyType) => Type,
  ) {
    this.paramRefs = paramNames.map((_, index) => new TypeParamRef(this, index));
    this.paramBounds = paramBounds(this);
    this.result = result(this);
    this.parts = partsOfAll(this.paramBounds) | this.result.parts;
  }
}

/** `[A, B] =>> Result`. Without declared variances, they follow from the result. */
export class TypeLambda {
  readonly kind = TypeKind.Lambda;
  readonly parts: Part;
  /** The variances that follow from the result, once asked for. */
  impliedVariances: readonly Variance[] | null = null;
  readonly paramRefs: readonly TypeParamRef[];
  readonly paramBounds: readonly TypeBounds[] = NO_TYPES;
  readonly result: Type = ERROR_TYPE;

  constructor(
    readonly paramNames: readonly Name[],
    readonly variances: readonly Variance[] | null,
    paramBounds: (binder: TypeLambda) => readonly TypeBounds[],
    result: (binder: TypeLambda) => Type,
  ) {
    this.paramRefs = paramNames.map((_, index) => new TypeParamRef(this, index));
    this.paramBounds = paramBounds(this);
    this.result = result(this);
    this.parts = partsOfAll(this.paramBounds) | this.result.parts;
  }
}

export class TermParamRef {
  readonly kind = TypeKind.TermParamRef;
  readonly parts: Part = Part.Bound;
  constructor(
    readonly binder: MethodType,
    readonly index: number,
  ) {}
}

export class TypeParamRef {
  readonly kind = TypeKind.TypeParamRef;
  readonly parts: Part = Part.Bound;
  constructor(
    readonly binder: PolyType | TypeLambda,
    readonly index: number,
  ) {}
}

/**
 * A type argument under inference. Only the solver in src/types changes it, on a trail that can be undone. Once it has
 * an instance it is that type, and trees may go on holding it: look through it with `resolved`.
 */
export class TypeVariable {
  readonly kind = TypeKind.Variable;
  readonly parts: Part = Part.Variable;
  instance: Type | null = null;
  /** The open variables known to be below and above it, directly or not. `low` and `high` leave them out. */
  below: readonly TypeVariable[] = NO_TYPES;
  above: readonly TypeVariable[] = NO_TYPES;
  /** A written union flowed into it, so its instance is not widened to a join. */
  keepsUnions = false;

  /** `id` grows with each variable of a compilation. */
  constructor(
    readonly origin: TypeParamRef,
    readonly id: number,
    public low: Type,
    public high: Type,
  ) {}
}

/** A name with several meanings, between its lookup and overloading resolution. No finished tree has it. */
export class OverloadedType {
  readonly kind = TypeKind.Overloaded;
  readonly parts: Part = Part.None;
  constructor(readonly alternatives: readonly TermRef[]) {}
}

/** An unknown part of an expected type. It conforms both ways, within its bounds. No finished tree has it. */
export class WildcardType {
  readonly kind = TypeKind.Wildcard;
  readonly parts: Part;
  constructor(readonly bounds: TypeBounds | null) {
    this.parts = Part.Wildcard | (bounds?.parts ?? Part.None);
  }
}

/** The prefix of a local. */
export class NoPrefix {
  readonly kind = TypeKind.NoPrefix;
  readonly parts: Part = Part.Local;
}

/** The type of something already reported. It conforms both ways and has every member, so that errors do not spread. */
export class ErrorType {
  readonly kind = TypeKind.Error;
  readonly parts: Part = Part.Error;
}

const NO_TYPES: readonly never[] = [];
export const NO_PREFIX = new NoPrefix();
export const ERROR_TYPE = new ErrorType();
export const WILDCARD = new WildcardType(null);

/** The type that an instantiated variable stands for; any other type itself. */
export function resolved(type: Type): Type {
  while (type.kind === TypeKind.Variable && type.instance !== null) type = type.instance;
  return type;
}
