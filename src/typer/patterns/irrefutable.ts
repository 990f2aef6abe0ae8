// The patterns of definitions and of generators without `case` must match every value (specification 8.1.15).
import { type ExtractorPattern, type Pattern, PatternKind } from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import { type Type, TypeKind, WILDCARD } from '../../model/types';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { extractorShape, isIrrefutableExtractor } from '../../types/extractors';
import { isErroneous, widen } from '../../types/shapes';
import { namedTupleParts, tupleElements } from '../../types/standard';
import { isFrozenSubType } from '../../types/subtyping';
import { mapType } from '../../types/type-map';
import type { Env } from '../env';
import { minorVersionAt, sourceVersionAt } from '../source-version';
import { refutablePattern } from './messages';

/** Reports the first part of the pattern that may fail: a generator's is an error, and a definition's a warning. */
export function checkIrrefutable(env: Env, pattern: Pattern, scrutinee: Type, isGenerator: boolean): void {
  const failing = isUnchecked(scrutinee) ? null : refutablePart(env.cx, pattern, scrutinee);
  if (failing === null) return;
  const minor = minorVersionAt(env);
  const strictSince = isGenerator ? 4 : Infinity;
  const isError = minor > strictSince || (minor === strictSince && !sourceVersionAt(env).endsWith('-migration'));
  if (minor >= 2) env.cx.report(refutablePattern(isError, isGenerator, scrutinee, failing.span));
}

function isUnchecked(type: Type): boolean {
  if (type.kind !== TypeKind.Annotated) return false;
  return ['unchecked', 'RuntimeChecked'].includes(type.annotation.symbol.name) || isUnchecked(type.underlying);
}

function refutablePart(cx: Context, pattern: Pattern, scrutinee: Type): Pattern | null {
  if (isErroneous(scrutinee) || isErroneous(pattern.type)) return null;
  switch (pattern.kind) {
    case PatternKind.Wildcard:
    case PatternKind.Rest:
      return null;
    case PatternKind.Bind:
      return refutablePart(cx, pattern.pattern, scrutinee);
    case PatternKind.Value:
      return isFrozenSubType(cx, scrutinee, pattern.type) || isUnit(cx, pattern.type, scrutinee) ? null : pattern;
    case PatternKind.Alternative:
      return pattern.alternatives.every((one) => refutablePart(cx, one, scrutinee) === null) ? null : pattern;
    case PatternKind.Extractor:
      return refutableInExtractor(cx, pattern);
    case PatternKind.Typed: {
      const values = namedTupleParts(cx, scrutinee)?.values ?? scrutinee;
      if (
        pattern.pattern.kind === PatternKind.Extractor &&
        tupleElements(cx, values)?.length === pattern.pattern.patterns.length &&
        pattern.type === scrutinee &&
        values === scrutinee
      )
        return null;
      const open = mapType(pattern.tested, (part) =>
        part.kind === TypeKind.TypeRef && pattern.boundTypes.some((symbol) => symbol === part.symbol) ? WILDCARD : null,
      );
      return isFrozenSubType(cx, values, open) || isFrozenSubType(cx, scrutinee, open)
        ? refutablePart(cx, pattern.pattern, pattern.tested)
        : pattern;
    }
  }
}

function isUnit(cx: Context, value: Type, scrutinee: Type): boolean {
  return isFrozenSubType(cx, value, cx.defs.unitType) && isFrozenSubType(cx, scrutinee, cx.defs.unitType);
}

function refutableInExtractor(cx: Context, pattern: ExtractorPattern): Pattern | null {
  const method = calledSymbol(pattern.fun);
  const result = finalResult(widen(cx, pattern.fun.type));
  const shape = method && extractorShape(cx, result, method.name === 'unapplySeq', pattern.patterns.length);
  if (method === null || shape === null) return null;
  if (!isIrrefutableExtractor(cx, method, result, shape)) return pattern;
  for (const [index, part] of pattern.patterns.entries()) {
    const isElement = shape.element !== null && index >= shape.parts.length - 1;
    const failing = refutablePart(cx, part, isElement ? shape.element : shape.parts[index]);
    if (failing !== null) return failing;
  }
  return null;
}
