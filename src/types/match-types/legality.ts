// The patterns that a match type may have (specification 3, "Legal patterns").
import { Flag } from '../../model/flags';
import { isSourceAtLeast } from '../../model/settings';
import { type AppliedType, type MatchCase, type Type, TypeKind, type TypeLambda, Variance } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../context';
import { isMatchAlias } from '../match-types';
import { typeMember } from '../members';
import { illegalMatchPattern } from '../messages';
import { dealias, directClass, expandOnce } from '../shapes';
import { mentionsParams } from '../substitute';
import { isFrozenSubType } from '../subtyping';
import { existsPart } from '../type-map';
import { paramVariance } from '../variances';

/** Reports a pattern whose captures could not be told from a scrutinee. */
export function checkMatchCase(cx: Context, { captures, pattern }: MatchCase, span: Span): void {
  if (captures === null || !isSourceAtLeast(cx.settings, 4) || isLegal(cx, pattern, captures, Variance.Covariant))
    return;
  cx.report(illegalMatchPattern(pattern, span));
}

function isLegal(cx: Context, pattern: Type, captures: TypeLambda, variance: Variance): boolean {
  if (!mentionsParams(pattern, captures) || pattern.kind === TypeKind.TypeParamRef || pattern.kind === TypeKind.Error)
    return true;
  if (pattern.kind === TypeKind.Annotated) return isLegal(cx, pattern.underlying, captures, variance);
  if (variance !== Variance.Covariant) return false;
  if (pattern.kind === TypeKind.Applied) return isLegalApplication(cx, pattern, captures);
  if (pattern.kind !== TypeKind.Refined || pattern.info.kind !== TypeKind.Bounds) return false;
  const { parent, name, info } = pattern;
  return (
    info.isAlias &&
    info.high.kind === TypeKind.TypeParamRef &&
    !mentionsParams(parent, captures) &&
    typeMember(cx, parent, name) !== null
  );
}

function isLegalApplication(cx: Context, pattern: AppliedType, captures: TypeLambda): boolean {
  const { tycon, args } = pattern;
  if (mentionsParams(tycon, captures) || isMatchAlias(pattern)) return false;
  const isOpaque = tycon.kind === TypeKind.TypeRef && tycon.symbol.is(Flag.Opaque);
  const expansion = directClass(pattern) !== null || isOpaque ? null : expandOnce(cx, pattern);
  if (expansion === null) return args.every((arg, index) => isLegal(cx, arg, captures, paramVariance(tycon, index)));
  const isKept = (arg: Type): boolean => arg.kind !== TypeKind.TypeParamRef || countOf(arg, expansion) === 1;
  const narrows = expansion.kind === TypeKind.TypeParamRef && !takesAnything(cx, tycon);
  return args.every(isKept) && !narrows && isLegal(cx, expansion, captures, Variance.Covariant);
}

function countOf(capture: Type, type: Type): number {
  let count = 0;
  existsPart(type, (part) => part === capture && ++count > 1);
  return count;
}

function takesAnything(cx: Context, tycon: Type): boolean {
  const lambda = dealias(cx, tycon);
  return (
    lambda.kind !== TypeKind.Lambda ||
    lambda.paramBounds.every((bounds) => isFrozenSubType(cx, cx.defs.emptyBounds, bounds))
  );
}
