// Which of two alternatives is the more specific (specification 6.26.3), for overloads and for givens.
import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, TypeSymbol } from '../../model/symbols';
import { Typed } from '../../model/trees';
import { intersectionOf, isMethodic, withoutByName } from '../../model/type-forms';
import {
  AppliedType,
  type MethodType,
  ParamStyle,
  type PolyType,
  type TermRef,
  type Type,
  TypeKind,
  Variance,
} from '../../model/types';
import { NO_SPAN, type Span } from '../../source/span';
import { baseType, isSubClass, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { classSymbolOf, dealias, directClass, widen } from '../../types/shapes';
import { functionParts, functionType, functionTypeOfMethod, repeatedElement, samMethod } from '../../types/standard';
import { forAnyArguments, instantiate, resultOfCall, substituteParams } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { erroneous } from '../../types/tree-builders';
import { withParamBounds } from '../../types/type-map';
import { paramVariance } from '../../types/variances';
import type { Env } from '../env';
import { explore } from '../expressions/attempt';
import { widensNumerically } from '../expressions/numbers';
import { type Alternative, alternativeOf } from './alternatives';
import { Effort, isCompatible } from './applicability';
import { isVarargs } from './argument-matching';

type Order = -1 | 0 | 1;
type ParamTest = (cx: Context, param: Type, formal: Type) => boolean;

/** The one that beats all the others or, if there is none, those that nothing beats. */
export function mostSpecific(env: Env, alternatives: readonly Alternative[]): readonly Alternative[] {
  const best = alternatives.reduce((leader, next) =>
    compare(env, next, leader, Preference.Specific) > 0 ? next : leader,
  );
  const rivals = alternatives.filter((other) => other !== best && compare(env, best, other, Preference.Specific) <= 0);
  return [best, ...rivals];
}

/** 1 if `a` is preferred, -1 if `b` is, and 0 if neither. */
export function compareAlternatives(env: Env, a: TermRef, b: TermRef, preference = Preference.Specific): Order {
  return compare(env, alternativeOf(env.cx, a), alternativeOf(env.cx, b), preference);
}

/** Whether `b` could be applied to the parameters of `a`, with the help of implicit conversions. */
export function convertsTo(env: Env, a: Alternative, b: Alternative, span: Span): boolean {
  const { cx } = env;
  const [first, second] = [withoutLeadingGivens(cx, a.signature), withoutLeadingGivens(cx, b.signature)];
  const source = first.kind === TypeKind.Poly ? instantiate(first, unknownTypes(env, first)) : first;
  const converts: ParamTest = (_, param, formal) =>
    isCompatible(env, new Typed(erroneous(span), param, span), formal, Effort.Conversions);
  return source.kind === TypeKind.Method && explore(env, () => acceptsParamsOf(cx, second, source, converts));
}

/** Each gets a point for being as specific as the other, and one for being defined in a class derived from the other's. */
function compare(env: Env, a: Alternative, b: Alternative, preference: Preference): Order {
  const { cx } = env;
  const derivation = compareOwners(cx, a.ref.symbol.owner, b.ref.symbol.owner);
  const [first, second] = [withoutLeadingGivens(cx, a.signature), withoutLeadingGivens(cx, b.signature)];

  const aFits = isAsGood(env, first, second, preference);
  const bFits = isAsGood(env, second, first, preference);
  const weight = derivation + Number(aFits) - Number(bFits);
  if (weight !== 0) return weight > 0 ? 1 : -1;
  // Between givens, where the type and the owner pull apart, the owner wins.
  if (derivation !== 0 && preference === Preference.General) return derivation;
  const areAlike = aFits && bFits;
  if (!areAlike && preference === Preference.Specific) return 0;
  const byPrefix = areAlike ? comparePrefixes(cx, a.ref, b.ref) : 0;
  if (byPrefix !== 0) return byPrefix;
  const [aTakesGivens, bTakesGivens] = [first !== a.signature, second !== b.signature];
  if (aTakesGivens !== bTakesGivens) return aTakesGivens ? -1 : 1;
  if (!aTakesGivens || !areAlike) return 0;
  const aNeedsMore = isAsGood(env, a.signature, b.signature, Preference.Specific);
  return aNeedsMore === isAsGood(env, b.signature, a.signature, Preference.Specific) ? 0 : aNeedsMore ? 1 : -1;
}

/** A companion object counts as derived from those of its class's ancestors. */
function compareOwners(cx: Context, a: Sym, b: Sym): Order {
  if (a === b || a.kind !== SymbolKind.Class || b.kind !== SymbolKind.Class) return 0;
  if (isSubClass(cx, a, b)) return 1;
  if (isSubClass(cx, b, a)) return -1;
  const [aClass, bClass] = [a, b].map((cls) => (cls.is(Flag.Module) ? cls.companion : null));
  if (aClass !== null && bClass !== null) return compareOwners(cx, aClass, bClass);
  // What an object inherits ranks below what it declares, and so below the companions of subclasses too.
  const outranks = (cls: Sym | null, other: ClassSymbol): boolean =>
    cls?.kind === SymbolKind.Class &&
    linearization(cx, cls)
      .slice(1)
      .some(({ companion }) => companion !== null && isSubClass(cx, companion, other));
  return outranks(aClass, b) ? 1 : outranks(bClass, a) ? -1 : 0;
}

function comparePrefixes(cx: Context, a: TermRef, b: TermRef): Order {
  const [first, second] = [a, b].map(({ prefix }) => classSymbolOf(cx, widen(cx, prefix)));
  return first === null || second === null ? 0 : compareOwners(cx, first, second);
}

export enum Preference {
  Specific,
  /** The more specific, with contravariant arguments compared as if they were covariant. */
  SpecificArguments,
  /** Since 3.7, of two givens the one with the more general type. */
  General,
}

function withoutLeadingGivens(cx: Context, signature: Type): Type {
  if (signature.kind === TypeKind.Poly) {
    const result = withoutLeadingGivens(cx, signature.result);
    return result === signature.result ? signature : withParamBounds(signature, signature.paramBounds, result);
  }
  if (signature.kind !== TypeKind.Method || signature.style === ParamStyle.Plain) return signature;
  return withoutLeadingGivens(cx, resultOfCall(signature));
}

function isAsGood(env: Env, a: Type, b: Type, preference: Preference): boolean {
  const { cx } = env;
  if (a.kind === TypeKind.Poly) return isAsGood(env, instantiate(a, unknownTypes(env, a)), b, preference);
  if (a.kind === TypeKind.Method) {
    if (a.paramTypes.length === 0 && isMethodic(b)) return true;
    return explore(env, () => acceptsParamsOf(cx, b, a, paramFits));
  }
  return explore(env, () => {
    const other = b.kind === TypeKind.Poly ? instantiate(b, cx.solver.newVariables(b)) : b;
    return other.kind === TypeKind.Method || isValueAsGood(cx, a, other, preference);
  });
}

/** Stand-ins for a method's type parameters, about which only their bounds are known. */
function unknownTypes({ owner }: Env, poly: PolyType): Type[] {
  const holder = new TypeSymbol(owner, '<unknown>', Flag.None, NO_SPAN);
  const symbols = poly.paramNames.map((name) => new TypeSymbol(holder, name, Flag.Param, NO_SPAN));
  const refs = symbols.map((symbol) => symbol.ref);
  symbols.forEach((symbol, index) => (symbol.info = substituteParams(poly.paramBounds[index], poly, refs)));
  return refs;
}

/** Whether `signature` could be applied to arguments of the types of `source`'s parameters. */
function acceptsParamsOf(cx: Context, signature: Type, source: MethodType, fits: ParamTest): boolean {
  if (signature.kind === TypeKind.Poly)
    return acceptsParamsOf(cx, instantiate(signature, cx.solver.newVariables(signature)), source, fits);
  if (signature.kind !== TypeKind.Method) return false;
  const repeats = isVarargs(cx, signature);
  if (isVarargs(cx, source) && !repeats) return false;
  const count = signature.paramTypes.length;
  const given = source.paramTypes.length;
  if (repeats ? given < count - 1 : given !== count) return false;
  const plain = (method: MethodType, type: Type): Type => {
    const closed = forAnyArguments(type, method);
    return repeatedElement(cx, closed) ?? withoutByName(closed);
  };
  return source.paramTypes.every((param, index) =>
    fits(cx, plain(source, param), plain(signature, signature.paramTypes[Math.min(index, count - 1)])),
  );
}

/** A function type is more specific than a type with a single abstract method of the same shape. */
function paramFits(cx: Context, param: Type, formal: Type): boolean {
  if (isSubType(cx, param, formal) || widensNumerically(cx, param, formal)) return true;
  const method =
    functionParts(cx, param) !== null && functionParts(cx, formal) === null ? samMethod(cx, formal)?.info : null;
  return method?.kind === TypeKind.Method && isSubType(cx, param, functionTypeOfMethod(cx, method));
}

function isValueAsGood(cx: Context, a: Type, b: Type, preference: Preference): boolean {
  const [first, second] = [a, b].map((type) => withoutObjectClass(cx, widen(cx, type)));
  if (preference === Preference.General) return isSubType(cx, second, first);
  if (preference === Preference.Specific) return isSubType(cx, first, second) || widensNumerically(cx, first, second);
  return isSubType(cx, asCovariant(cx, first), asCovariant(cx, second)) || widensNumerically(cx, first, second);
}

/** A given with a body is compared by the types that it implements, not by its own class. */
function withoutObjectClass(cx: Context, type: Type): Type {
  const cls = directClass(type);
  const isGivenClass = cls !== null && (cls.is(Flag.Given) || cls.sourceModule?.is(Flag.Given) === true);
  if (!isGivenClass) return type;
  const parents = cls.parents.flatMap((parent) => {
    const base = classSymbolOf(cx, parent);
    return base === null || base === cx.defs.objectClass || base.name === 'Serializable'
      ? []
      : (baseType(cx, type, base) ?? []);
  });
  return parents.length === 0 ? type : intersectionOf(parents);
}

/** `Ord[Int]` then beats `Ord[Any]`, though with a contravariant Ord it is the supertype. */
function asCovariant(cx: Context, whole: Type): Type {
  const type = dealias(cx, whole);
  if (type.kind !== TypeKind.Applied) return whole;
  const args = type.args.map((arg, index) => {
    const isContravariant = paramVariance(type.tycon, index) === Variance.Contravariant && arg.kind !== TypeKind.Bounds;
    return isContravariant ? functionType(cx, [arg], cx.defs.unitType) : asCovariant(cx, arg);
  });
  return new AppliedType(type.tycon, args);
}
