// Reduction of match types (specification 3, "Match Types").
import { intConstant } from '../../model/constants';
import { SymbolKind } from '../../model/symbols';
import {
  type AppliedType,
  ConstantType,
  type MatchCase,
  type MatchType,
  Part,
  type RefinedType,
  SkolemType,
  type Type,
  TypeKind,
  type TypeLambda,
  Variance,
} from '../../model/types';
import { deskolemize } from '../avoid';
import { baseType, isTupleClass } from '../base-types';
import type { Context } from '../context';
import { typeMember, typeRefOf } from '../members';
import { giveUp } from '../recursion';
import {
  constantOf,
  dealias,
  directClass,
  expandOnce,
  isSingleton,
  isStable,
  underlying,
  widenDealias,
} from '../shapes';
import { chainAsTupleClass } from '../standard';
import { mentionsParams } from '../substitute';
import { isFrozenSameType, isFrozenSubType } from '../subtyping';
import { existsPart, isWildcardArg, replaceParams } from '../type-map';
import { paramVariance } from '../variances';
import { provablyDisjoint } from './disjoint';
import { isSuccessor } from './operations';

const MAX_NESTED_REDUCTIONS = 300;

/** The result of the case that is taken, or null if the match is stuck. */
export function reduceMatch(cx: Context, match: MatchType): Type | null {
  if (match.reduction !== null) return match.reduction;
  const { comparison } = cx;
  if (++comparison.reductionDepth > MAX_NESTED_REDUCTIONS) giveUp(cx, 'reducing the match on', match.scrutinee);
  const reads = cx.provisionalReads;
  const reduction = withOpaquesClosed(cx, match);
  if (comparison.reductionDepth > 0) comparison.reductionDepth--;
  if (reads === cx.provisionalReads && (match.parts & Part.Variable) === 0) match.reduction = reduction;
  return reduction;
}

/** A match must take the same case wherever and whenever it is reduced. */
function withOpaquesClosed(cx: Context, match: MatchType): Type | null {
  const { site, seesThroughOpaques } = cx;
  cx.site = null;
  cx.seesThroughOpaques = false;
  try {
    return firstMatch(cx, match);
  } finally {
    cx.site = site;
    cx.seesThroughOpaques = seesThroughOpaques;
  }
}

function firstMatch(cx: Context, { scrutinee: written, cases }: MatchType): Type | null {
  const scrutinee = dealias(cx, written);
  if (scrutinee.kind === TypeKind.Error) return scrutinee;
  if (isWildcardArg(scrutinee) || (scrutinee.parts & Part.Wildcard) !== 0) return null;
  for (const matchCase of cases) {
    const result = matchedResult(cx, scrutinee, matchCase);
    const { captures, pattern } = matchCase;
    const isDisjoint = provablyDisjoint(
      cx,
      scrutinee,
      captures ? replaceParams(pattern, captures, captures.paramBounds) : pattern,
    );
    // A type that both matches and is disjoint is empty, and would match anything.
    if (result !== null) return isDisjoint ? null : result;
    if (!isDisjoint) return null;
  }
  return null;
}

function matchedResult(cx: Context, scrutinee: Type, { captures, pattern, result }: MatchCase): Type | null {
  if (captures === null) return isFrozenSubType(cx, scrutinee, pattern) ? result : null;
  const capture = new Capture(cx, captures);
  if (!capture.match(scrutinee, pattern, Variance.Covariant, false)) return null;
  const { instances } = capture;
  return isFrozenSubType(cx, scrutinee, replaceParams(pattern, captures, instances))
    ? replaceParams(result, captures, instances)
    : null;
}

/** Finds what a pattern's captures stand for. */
class Capture {
  readonly instances: Type[];

  constructor(
    private readonly cx: Context,
    private readonly binder: TypeLambda,
  ) {
    this.instances = binder.paramBounds.slice();
  }

  /** `isWidened` says that `type` is only a bound of the part of the scrutinee that it stands for. */
  match(type: Type, pattern: Type, variance: Variance, isWidened: boolean): boolean {
    if (!mentionsParams(pattern, this.binder)) return true;
    switch (pattern.kind) {
      case TypeKind.TypeParamRef:
        return this.capture(type, pattern.index, variance, isWidened);
      case TypeKind.Applied:
        return this.matchApplied(isWildcardArg(type) ? type.high : type, pattern, isWidened);
      case TypeKind.Refined:
        return this.matchMember(type, pattern, isWidened);
      case TypeKind.Annotated:
        return this.match(type, pattern.underlying, variance, isWidened);
      case TypeKind.And:
        return (
          this.match(type, pattern.left, variance, isWidened) && this.match(type, pattern.right, variance, isWidened)
        );
      default:
        return false;
    }
  }

  private capture(type: Type, index: number, variance: Variance, isWidened: boolean): boolean {
    const isAnonymous = /^_(\$\d+)?$/.test(this.binder.paramNames[index]);
    if (!isWildcardArg(type)) this.instances[index] = type;
    else
      this.instances[index] =
        variance === Variance.Invariant ? type : variance === Variance.Covariant ? type.high : type.low;
    if (isAnonymous) return true;
    return isWildcardArg(type)
      ? !isWidened && variance !== Variance.Invariant
      : variance === Variance.Invariant || !isWidened;
  }

  private matchApplied(type: Type, pattern: AppliedType, isWidened: boolean): boolean {
    const { cx } = this;
    const cls = directClass(pattern);
    if (cls !== null) {
      const base =
        baseType(cx, type, cls) ?? (isTupleClass(cx, cls) ? chainAsTupleClass(cx, widenDealias(cx, type)) : null);
      return base?.kind === TypeKind.Applied && this.matchArgs(base, pattern, isWidened || !isConcrete(cx, type));
    }
    if (isSuccessor(pattern.tycon)) {
      const count = constantOf(cx, type);
      if (count?.tag !== 'Int' || count.value <= 0) return false;
      return this.match(new ConstantType(intConstant(count.value - 1)), pattern.args[0], Variance.Covariant, isWidened);
    }
    for (
      let form: Type | null = type;
      form !== null;
      form = isSingleton(form) ? underlying(cx, form) : expandOnce(cx, form)
    ) {
      if (
        form.kind === TypeKind.Applied &&
        isFrozenSameType(cx, form.tycon, pattern.tycon) &&
        expandOnce(cx, pattern) === null
      ) {
        return this.matchArgs(form, pattern, isWidened);
      }
    }
    const expansion = expandOnce(cx, pattern);
    return expansion !== null && this.match(type, expansion, Variance.Covariant, isWidened);
  }

  private matchArgs({ args }: AppliedType, pattern: AppliedType, isWidened: boolean): boolean {
    if (args.length !== pattern.args.length) return false;
    return pattern.args.every((arg, index) =>
      this.match(args[index], arg, paramVariance(pattern.tycon, index), isWidened),
    );
  }

  /** `Base { type Y = t }`. */
  private matchMember(type: Type, pattern: RefinedType, isWidened: boolean): boolean {
    const { cx } = this;
    const value = isStable(cx, type) ? type : new SkolemType(type);
    const member = typeMember(cx, value, pattern.name);
    if (member === null || pattern.info.kind !== TypeKind.Bounds) return false;
    const ref = typeRefOf(member);
    const alias = member.symbol.kind === SymbolKind.Class ? null : expandOnce(cx, ref);
    let found = alias ?? ref;
    if (value !== type && existsPart(found, (part) => part === value)) {
      const outside = deskolemize(cx, found);
      if (!isFrozenSubType(cx, outside, found)) return false;
      found = outside;
    }
    return (
      this.match(found, pattern.info.high, Variance.Invariant, isWidened) &&
      this.match(type, pattern.parent, Variance.Covariant, isWidened)
    );
  }
}

/** Whether no instantiation of an abstract type can make the type's base types more precise. */
function isConcrete(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (directClass(type) !== null) return true;
  switch (type.kind) {
    case TypeKind.And:
    case TypeKind.Or:
      return isConcrete(cx, type.left) && isConcrete(cx, type.right);
    case TypeKind.Refined:
    case TypeKind.Recursive:
      return isConcrete(cx, type.parent);
    case TypeKind.TermParamRef:
      return false;
    default:
      return isSingleton(type) && isConcrete(cx, widenDealias(cx, type));
  }
}
