// The patterns inside an extractor pattern, by position or by name.
import type { Name } from '../../model/names';
import { type Pattern, RestPattern, WildcardPattern } from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import type { Expr } from '../../model/trees';
import { ERROR_TYPE, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { caseFields, extractorShape, type ExtractorShape, isCaseClassExtractor } from '../../types/extractors';
import { isErroneous, widenUnstable } from '../../types/shapes';
import { namedTupleParts, seqType } from '../../types/standard';
import { isSubType } from '../../types/subtyping';
import { highOf } from '../../types/type-map';
import type { Env } from '../env';
import type { ExtractorMethod } from './extractor-method';
import { invalidExtractorResult, mixedNamedPatterns, repeatedField, unknownField, wrongPatternCount } from './messages';
import { bind, typePattern } from './pattern';

export function typeSubpatterns(
  env: Env,
  extractor: Expr,
  method: ExtractorMethod,
  result: Type,
  written: readonly S.Pattern[],
  span: Span,
): Pattern[] | null {
  const { cx } = env;
  if (isErroneous(result)) return null;
  const hasNames = written.some(({ kind }) => kind === S.Kind.NamedPattern);
  const args = hasNames ? inFieldOrder(env, written, fieldNames(env, method, result), result) : written;
  if (args === null) return null;
  const called = calledSymbol(method.fun);
  const hasOneField =
    !hasNames &&
    called !== null &&
    isCaseClassExtractor(called) &&
    caseFields(cx, method.signature.paramTypes[0]).length === 1;
  const shape =
    result.kind === TypeKind.Method
      ? null
      : extractorShape(cx, result, method.isSequence, hasOneField ? 1 : args.length);
  if (shape === null) {
    cx.report(invalidExtractorResult(method.isSequence ? 'unapplySeq' : 'unapply', result, span));
    return null;
  }
  const fixed = shape.element === null ? shape.parts.length : shape.parts.length - 1;
  // Several patterns for one value are a tuple's.
  const isTupled =
    shape.element === null &&
    fixed === 1 &&
    args.length > 1 &&
    !env.hasLanguage('noAutoTupling') &&
    (shape.access === 'whole' || hasOneField) &&
    mayBeTuple(env, shape.parts[0]);
  if (isTupled) return [typePattern(env, new S.TuplePattern(args, span), shape.parts[0])];
  if (shape.element === null ? args.length !== fixed : args.length < fixed) {
    cx.report(wrongPatternCount(extractor.span.text, shape.parts, args.length, span));
    return null;
  }
  return args.map((arg, index) =>
    index < fixed
      ? typePattern(env, arg, valueType(env, shape.parts[index]))
      : typeElement(env, arg, shape, index === args.length - 1),
  );
}

function mayBeTuple({ cx }: Env, type: Type): boolean {
  return isSubType(cx, cx.defs.baseTupleClass.ref, type) || isSubType(cx, type, cx.defs.baseTupleClass.ref);
}

function valueType({ cx }: Env, part: Type): Type {
  const type = widenUnstable(cx, highOf(part));
  return type.kind === TypeKind.Skolem ? type.underlying : type;
}

function typeElement(env: Env, arg: S.Pattern, shape: ExtractorShape, isLast: boolean): Pattern {
  const element = valueType(env, shape.element ?? ERROR_TYPE);
  if (arg.kind !== S.Kind.SequenceRest || !isLast) return typePattern(env, arg, element);
  const rest = seqType(env.cx, element);
  return new RestPattern(bind(env, arg.name, new WildcardPattern(rest, arg.span), rest, arg.span), rest, arg.span);
}

function fieldNames({ cx }: Env, method: ExtractorMethod, result: Type): readonly Name[] {
  const own = caseFields(cx, result);
  const value = own.length > 0 ? result : (extractorShape(cx, result, false, 1)?.parts.at(0) ?? result);
  const named = namedTupleParts(cx, result) ?? namedTupleParts(cx, value);
  if (named !== null && own.length === 0) return named.names;
  const fields = [own, caseFields(cx, value), caseFields(cx, method.signature.paramTypes[0])].find(
    ({ length }) => length > 0,
  );
  return fields?.map(({ name }) => name) ?? [];
}

/** The named patterns by position, with wildcards for the other fields. */
export function inFieldOrder(
  { cx }: Env,
  args: readonly S.Pattern[],
  names: readonly Name[],
  type: Type,
): S.Pattern[] | null {
  const ordered = new Map<Name, S.Pattern>();
  for (const arg of args) {
    if (arg.kind === S.Kind.NamedPattern && names.includes(arg.name) && !ordered.has(arg.name)) {
      ordered.set(arg.name, arg.pattern);
      continue;
    }
    if (arg.kind !== S.Kind.NamedPattern) cx.report(mixedNamedPatterns(arg.span));
    else if (!isErroneous(type))
      cx.report(ordered.has(arg.name) ? repeatedField(arg.name, arg.span) : unknownField(arg.name, type, arg.span));
    return null;
  }
  return names.map((name) => ordered.get(name) ?? new S.Wildcard(args[0].span));
}
