// Structural traversals of types. Nothing here looks up a member, so any module may extend TypeMap as it loads.
import { independentMethodType } from '../model/type-forms';
import {
  AndType,
  AnnotatedType,
  AppliedType,
  ByNameType,
  ConstantType,
  type MatchCase,
  MatchType,
  MethodType,
  OrType,
  Part,
  PolyType,
  RecursiveType,
  RefinedType,
  resolved,
  SuperType,
  TermRef,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
  TypeRef,
  Variance,
  WildcardType,
} from '../model/types';
import { existsPart } from './type-parts';
import { composed, flipped, paramVariance } from './variances';

export { existsPart, forEachPart, hasOpenVariables } from './type-parts';

export type Binder = MethodType | PolyType | TypeLambda;

/** Rebuilds a type from the images of its parts. What does not change keeps its identity. */
export abstract class TypeMap {
  /** The variance of the position being mapped. */
  variance: Variance = Variance.Covariant;

  /** Telling the variance of an argument opens its class, so it is done only for a map that asks. */
  constructor(private readonly tracksVariance = false) {}

  abstract apply(type: Type): Type;

  /** Applies the map to the type's direct parts. An instantiated variable is replaced by its instance's image. */
  mapOver(type: Type): Type {
    switch (type.kind) {
      case TypeKind.TypeRef:
      case TypeKind.TermRef: {
        if (type.prefix.kind === TypeKind.PackageRef || type.prefix.kind === TypeKind.NoPrefix) return type;
        return withPrefix(type, this.at(Math.max(this.variance, Variance.Invariant), type.prefix));
      }
      case TypeKind.Applied:
        return withArgs(type, this.apply(type.tycon), this.mapArgs(type));
      case TypeKind.Variable:
        return type.instance === null ? type : this.apply(type.instance);
      case TypeKind.Method:
        return withSignature(type, this.mapAll(type.paramTypes, flipped(this.variance)), this.apply(type.result));
      case TypeKind.Poly:
      case TypeKind.Lambda:
        return withParamBounds(type, this.mapParamBounds(type), this.apply(type.result));
      case TypeKind.Bounds:
        return this.mapBounds(type);
      case TypeKind.And:
      case TypeKind.Or:
        return withOperands(type, this.apply(type.left), this.apply(type.right));
      case TypeKind.ByName: {
        const result = this.apply(type.result);
        return result === type.result ? type : new ByNameType(result);
      }
      case TypeKind.Refined:
        return withRefinement(type, this.apply(type.parent), this.apply(type.info));
      case TypeKind.Recursive:
        return withRecursiveParent(type, this.apply(type.parent));
      case TypeKind.Annotated: {
        const underlying = this.apply(type.underlying);
        if (underlying.kind === TypeKind.Bounds) return underlying;
        return underlying === type.underlying ? type : new AnnotatedType(underlying, type.annotation);
      }
      case TypeKind.Match:
        return this.mapMatch(type);
      case TypeKind.Super: {
        const thisType = this.apply(type.thisType);
        const parent = this.apply(type.parent);
        return thisType === type.thisType && parent === type.parent ? type : new SuperType(thisType, parent);
      }
      case TypeKind.Wildcard: {
        const bounds = type.bounds && this.mapBounds(type.bounds);
        return bounds === type.bounds ? type : new WildcardType(bounds);
      }
      case TypeKind.Constant: {
        if (type.constant.tag !== 'Class') return type;
        const value = this.at(Variance.Invariant, type.constant.value);
        return value === type.constant.value ? type : new ConstantType({ tag: 'Class', value });
      }
      default:
        return type;
    }
  }

  /** The image of a type that stands in a position of the given variance. */
  at(variance: Variance, type: Type): Type {
    const outer = this.variance;
    this.variance = variance;
    const image = this.apply(type);
    this.variance = outer;
    return image;
  }

  mapAll(types: readonly Type[], variance = this.variance): readonly Type[] {
    const outer = this.variance;
    this.variance = variance;
    let images: Type[] | null = null;
    for (let index = 0; index < types.length; index++) {
      const image = this.apply(types[index]);
      if (image !== types[index]) (images ??= types.slice())[index] = image;
    }
    this.variance = outer;
    return images ?? types;
  }

  mapBounds(bounds: TypeBounds): TypeBounds {
    if (bounds.isAlias) {
      const alias = this.at(Variance.Invariant, bounds.high);
      if (alias === bounds.high) return bounds;
      return alias.kind === TypeKind.Bounds ? alias : new TypeBounds(alias, alias);
    }
    const low = this.at(flipped(this.variance), bounds.low);
    const high = this.apply(bounds.high);
    return low === bounds.low && high === bounds.high ? bounds : new TypeBounds(lowOf(low), highOf(high));
  }

  protected mapArgs({ tycon, args }: AppliedType): readonly Type[] {
    if (!this.tracksVariance) return this.mapAll(args);
    let images: Type[] | null = null;
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      const own = arg.kind === TypeKind.Bounds ? Variance.Covariant : paramVariance(tycon, index);
      const image = this.at(composed(this.variance, own), arg);
      if (image !== arg) (images ??= args.slice())[index] = image;
    }
    return images ?? args;
  }

  protected mapParamBounds({ paramBounds }: PolyType | TypeLambda): readonly TypeBounds[] {
    let images: TypeBounds[] | null = null;
    this.variance = flipped(this.variance);
    for (let index = 0; index < paramBounds.length; index++) {
      const image = this.mapBounds(paramBounds[index]);
      if (image !== paramBounds[index]) (images ??= paramBounds.slice())[index] = image;
    }
    this.variance = flipped(this.variance);
    return images ?? paramBounds;
  }

  private mapMatch(type: MatchType): Type {
    const bound = this.apply(type.bound);
    const scrutinee = this.at(Variance.Invariant, type.scrutinee);
    const cases = type.cases.map((matchCase): MatchCase => {
      const pattern = this.at(Variance.Invariant, matchCase.pattern);
      const result = this.apply(matchCase.result);
      const isSame = pattern === matchCase.pattern && result === matchCase.result;
      return isSame ? matchCase : { captures: matchCase.captures, pattern, result };
    });
    const isSame =
      bound === type.bound && scrutinee === type.scrutinee && cases.every((one, index) => one === type.cases[index]);
    return isSame ? type : new MatchType(bound, scrutinee, cases);
  }
}

class FunctionMap extends TypeMap {
  constructor(
    private readonly replace: (type: Type, map: TypeMap) => Type | null,
    tracksVariance: boolean,
  ) {
    super(tracksVariance);
  }

  apply(type: Type): Type {
    const part = resolved(type);
    return this.replace(part, this) ?? this.mapOver(part);
  }
}

/** Replaces parts of a type from the outside in. Where `replace` gives null, the part's own parts are tried. */
export function mapType(type: Type, replace: (part: Type, map: TypeMap) => Type | null, tracksVariance = false): Type {
  return new FunctionMap(replace, tracksVariance).apply(type);
}

class ParamReplacement extends TypeMap {
  constructor(
    private readonly binder: Binder | RecursiveType,
    private readonly args: readonly Type[],
  ) {
    super();
  }

  apply(type: Type): Type {
    if ((type.parts & (Part.Bound | Part.Variable)) === 0) return type;
    switch (type.kind) {
      case TypeKind.TypeParamRef:
      case TypeKind.TermParamRef:
        return type.binder === this.binder ? (this.args[type.index] ?? type) : type;
      case TypeKind.RecursiveThis:
        return type.binder === this.binder ? this.args[0] : type;
      default:
        return this.mapOver(type);
    }
  }
}

/** Puts `args` for a binder's parameters, or for the `this` of a recursive type. */
export function replaceParams(type: Type, binder: Binder | RecursiveType, args: readonly Type[]): Type {
  return (type.parts & (Part.Bound | Part.Variable)) === 0 ? type : new ParamReplacement(binder, args).apply(type);
}

export function lowOf(arg: Type): Type {
  return arg.kind === TypeKind.Bounds ? arg.low : arg;
}

export function highOf(arg: Type): Type {
  return arg.kind === TypeKind.Bounds ? arg.high : arg;
}

export function isWildcardArg(arg: Type): arg is TypeBounds {
  return arg.kind === TypeKind.Bounds;
}

function withPrefix(ref: TypeRef | TermRef, prefix: Type): Type {
  if (prefix === ref.prefix) return ref;
  if (prefix.kind === TypeKind.Wildcard || prefix.kind === TypeKind.Error)
    return prefix.kind === TypeKind.Error ? prefix : new WildcardType(null);
  return ref.kind === TypeKind.TypeRef
    ? new TypeRef(highOf(prefix), ref.symbol)
    : new TermRef(highOf(prefix), ref.symbol);
}

export function withArgs(type: AppliedType, tycon: Type, args: readonly Type[]): Type {
  if (tycon !== type.tycon || tycon.kind !== TypeKind.TypeRef)
    return tycon === type.tycon && args === type.args ? type : applyStructurally(tycon, args);
  return args === type.args ? type : new AppliedType(tycon, args);
}

/** Applies a constructor, and reduces the application if that is a lambda. Aliases stay. */
export function applyStructurally(constructor: Type, args: readonly Type[]): Type {
  const tycon = resolved(constructor);
  switch (tycon.kind) {
    case TypeKind.Lambda:
      return betaReduce(tycon, args) ?? new AppliedType(tycon, args);
    case TypeKind.Error:
      return tycon;
    case TypeKind.Wildcard:
      return new WildcardType(null);
    case TypeKind.Bounds:
      return new TypeBounds(applyStructurally(tycon.low, args), applyStructurally(tycon.high, args));
    case TypeKind.And:
    case TypeKind.Or:
      return withOperands(tycon, applyStructurally(tycon.left, args), applyStructurally(tycon.right, args));
    case TypeKind.TypeRef:
      return isKindless(tycon) ? tycon : new AppliedType(tycon, args);
    default:
      return new AppliedType(tycon, args);
  }
}

/** Nothing and Any also serve as type constructors of every kind. */
function isKindless({ symbol }: TypeRef): boolean {
  return (symbol.name === 'Nothing' || symbol.name === 'Any') && symbol.owner.fullName === 'scala';
}

/** Null where the arity is wrong, or a wildcard would not stay a direct argument of the result. */
export function betaReduce(lambda: TypeLambda, args: readonly Type[]): Type | null {
  if (args.length !== lambda.paramRefs.length) return null;
  for (let index = 0; index < args.length; index++) {
    if (args[index].kind === TypeKind.Bounds && !takesWildcard(lambda.result, lambda.paramRefs[index])) return null;
  }
  return replaceParams(lambda.result, lambda, args);
}

function takesWildcard(body: Type, param: Type): boolean {
  const mentions = (type: Type): boolean => existsPart(type, (part) => part === param);
  if (
    body.kind === TypeKind.Refined &&
    body.info.kind === TypeKind.Bounds &&
    body.info.isAlias &&
    body.info.high === param
  ) {
    return !mentions(body.parent);
  }
  if (body.kind === TypeKind.Refined && !mentions(body.info)) return takesWildcard(body.parent, param);
  if (body.kind !== TypeKind.Applied) return !mentions(body);
  const uses = body.args.filter(mentions);
  return uses.length === 0 || (uses.length === 1 && uses[0] === param);
}

export function withOperands(type: AndType | OrType, left: Type, right: Type): Type {
  if (left === type.left && right === type.right) return type;
  if (left === right) return left;
  if (type.kind === TypeKind.And) return new AndType(highOf(left), highOf(right));
  return new OrType(highOf(left), highOf(right), type.isSoft);
}

export function withRefinement(type: RefinedType, parent: Type, info: Type): RefinedType {
  return parent === type.parent && info === type.info ? type : new RefinedType(parent, type.name, info);
}

function withRecursiveParent(type: RecursiveType, parent: Type): Type {
  if (parent === type.parent) return type;
  if (!existsPart(parent, (part) => part === type.self)) return parent;
  return new RecursiveType((binder) => replaceParams(parent, type, [binder.self]));
}

/** A method like `method` whose parts, given in terms of the old parameters, are these. */
export function withSignature(method: MethodType, paramTypes: readonly Type[], result: Type): MethodType {
  if (paramTypes === method.paramTypes && result === method.result) return method;
  if (method.refs === null) return independentMethodType(method.paramNames, paramTypes, result, method.style);
  return new MethodType(
    method.paramNames,
    method.style,
    (binder) => new ParamReplacement(method, binder.paramRefs).mapAll(paramTypes),
    (binder) => replaceParams(result, method, binder.paramRefs),
  );
}

export function withParamBounds(
  old: PolyType | TypeLambda,
  bounds: readonly TypeBounds[],
  result: Type,
): PolyType | TypeLambda {
  if (bounds === old.paramBounds && result === old.result) return old;
  const newBounds = (binder: PolyType | TypeLambda): readonly TypeBounds[] => {
    const replacement = new ParamReplacement(old, binder.paramRefs);
    return bounds.map((own) => replacement.mapBounds(own));
  };
  const newResult = (binder: PolyType | TypeLambda): Type => replaceParams(result, old, binder.paramRefs);
  if (old.kind === TypeKind.Poly) return new PolyType(old.paramNames, newBounds, newResult);
  return new TypeLambda(old.paramNames, old.variances, newBounds, newResult);
}
