// Extractor patterns, by the shapes of the reference's "Option-less pattern matching".
import { ownerClass } from '../../abi/members';
import { Flag } from '../../model/flags';
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import { type ExtractorPattern, type Pattern, PatternKind } from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import * as T from '../../model/trees';
import type { Expr } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import {
  accessorOf,
  caseFields,
  extractorShape,
  type ExtractorShape,
  isCaseClassExtractor,
} from '../../types/extractors';
import { termMembers } from '../../types/members';
import { classSymbolOf, isPrimitiveClass, isValueClass, widen } from '../../types/shapes';
import { repeatedAsSeq, repeatedElement } from '../../types/standard';
import { apply, select } from '../../types/tree-builders';
import { areEqual, callWithInt, intLiteral, isNull, property, test } from '../build';
import type { CaseTests } from './case-tests';

export function matchExtractor(
  tests: CaseTests,
  value: Expr,
  pattern: ExtractorPattern,
  isKnownNotNull: boolean,
): void {
  const { cx } = tests;
  const { fun, patterns, span } = pattern;
  if (!isKnownNotNull && mayBeNull(cx, value.type)) tests.forbid(isNull(cx, value, span));
  const method = calledSymbol(fun);
  const caseClass = method !== null && isCaseClassExtractor(method) ? ownerClass(method).companion : null;
  if (caseClass !== null && (isVariadic(cx, caseClass) || caseFields(cx, caseClass.ref).length === patterns.length))
    return matchFields(tests, value, pattern, caseClass);
  const result = tests.hold(callExtractor(cx, value, pattern), span);
  const shape = extractorShape(cx, widen(cx, result.type), method?.name === 'unapplySeq', patterns.length);
  // An extractor of type Nothing has thrown by now.
  if (shape === null || shape.test === 'boolean') return tests.require(new T.Typed(result, cx.defs.booleanType, span));
  if (shape.test === 'isEmpty') tests.forbid(property(cx, result, 'isEmpty'));
  const content = shape.test === 'isEmpty' ? property(cx, result, 'get') : result;
  const parts = shape.access === 'whole' ? [content] : partsOf(cx, tests.hold(content, span, shape.value), shape);
  if (shape.element === null) tests.matchParts(parts, patterns, false);
  else matchProductSequence(tests, parts, patterns);
}

function mayBeNull(cx: Context, type: Type): boolean {
  const cls = classSymbolOf(cx, type);
  return cls === null || !(isPrimitiveClass(cx, cls) || isValueClass(cx, cls));
}

function callExtractor(cx: Context, value: Expr, { fun, usingArgs, span }: ExtractorPattern): Expr {
  let call: Expr = apply(cx, fun, [value], span);
  let rest = usingArgs;
  for (let method = widen(cx, call.type); method.kind === TypeKind.Method; method = widen(cx, call.type)) {
    call = apply(cx, call, rest.slice(0, method.paramTypes.length), span);
    rest = rest.slice(method.paramTypes.length);
  }
  return call;
}

/** A generated `unapply` is not called: it stands for the fields of its class. */
function matchFields(
  tests: CaseTests,
  value: Expr,
  { patterns, type, span }: ExtractorPattern,
  cls: ClassSymbol,
): void {
  const { cx } = tests;
  const instance = derivesFrom(cx, value.type, cls)
    ? value
    : tests.hold(value, span, derivesFrom(cx, type, cls) ? type : cls.appliedRef);
  const fields = caseFields(cx, cls.ref);
  const parts = fields.map((field, index) => {
    const selector = field.is(Flag.Private) ? accessorOf(cx, instance.type, `_${index + 1}`) : null;
    return select(cx, instance, selector?.symbol ?? field);
  });
  if (isVariadic(cx, cls)) matchProductSequence(tests, parts, patterns);
  else tests.matchParts(parts, patterns, !fields.some((field) => field.is(Flag.Mutable)));
}

function isVariadic(cx: Context, cls: ClassSymbol): boolean {
  const last = cls.primaryConstructor?.paramLists.find((list) => !list.isTypes)?.params.at(-1);
  return last !== undefined && repeatedElement(cx, last.info) !== null;
}

function partsOf(cx: Context, product: Expr, { access, parts }: ExtractorShape): Expr[] {
  if (access === 'selectors') return parts.map((_, index) => property(cx, product, `_${index + 1}`));
  const erased = new T.Typed(product, cx.defs.productClass.ref, product.span);
  return parts.map((part, index) => new T.Typed(callWithInt(cx, erased, 'productElement', index), part, product.span));
}

function matchProductSequence(tests: CaseTests, parts: readonly Expr[], patterns: readonly Pattern[]): void {
  const { cx } = tests;
  const fixed = parts.length - 1;
  const rest = parts[fixed];
  tests.matchParts(parts, patterns.slice(0, fixed), false);
  matchSequence(tests, tests.hold(rest, rest.span, repeatedAsSeq(cx, widen(cx, rest.type))), patterns.slice(fixed));
}

function matchSequence(tests: CaseTests, sequence: Expr, patterns: readonly Pattern[]): void {
  const { cx } = tests;
  const rest = patterns.findLast(isRest);
  const count = rest === undefined ? patterns.length : patterns.length - 1;
  if (rest === undefined || count > 0) requireLength(tests, sequence, count, rest === undefined);
  const parts = Array.from({ length: count }, (_, index) => callWithInt(cx, sequence, 'apply', index));
  if (rest !== undefined)
    parts.push(count === 0 ? property(cx, sequence, 'toSeq') : callWithInt(cx, sequence, 'drop', count));
  tests.matchParts(parts, patterns, true);
}

const isRest = (pattern: Pattern): boolean =>
  pattern.kind === PatternKind.Rest || (pattern.kind === PatternKind.Bind && isRest(pattern.pattern));

function requireLength(tests: CaseTests, sequence: Expr, count: number, isExact: boolean): void {
  const { cx } = tests;
  const { span } = sequence;
  const canCompare = termMembers(cx, sequence.type, 'lengthCompare').length > 0;
  const measure = canCompare ? callWithInt(cx, sequence, 'lengthCompare', count) : property(cx, sequence, 'length');
  const bound = intLiteral(cx, canCompare ? 0 : count, span);
  if (isExact) return tests.require(areEqual(cx, measure, bound, span));
  const takesInt = ({ info }: TermSymbol): boolean =>
    info.kind === TypeKind.Method && classSymbolOf(cx, info.paramTypes[0]) === cx.defs.intClass;
  tests.forbid(test(cx, measure, cx.defs.requiredMethod(cx.defs.intClass, '<', takesInt), bound, span));
}
