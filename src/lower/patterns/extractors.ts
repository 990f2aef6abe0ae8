// Extractor patterns, by the shapes of the reference's "Option-less pattern matching".
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type ExtractorPattern, type Pattern, PatternKind } from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import * as T from '../../model/trees';
import type { Expr } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { classSymbolOf, isPrimitiveClass, isValueClass, widen } from '../../types/shapes';
import { namedTupleParts, repeatedAsSeq, repeatedElement, tupleElements } from '../../types/standard';
import { apply, select } from '../../types/tree-builders';
import { areEqual, callWithInt, intLiteral, isNull, isParameterless, property, test } from '../build';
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
  const caseClass = method === null ? null : caseClassOf(method);
  if (caseClass !== null) {
    const instance = derivesFrom(cx, value.type, caseClass) ? value : tests.hold(value, span, pattern.type);
    return matchFields(tests, instance, caseClass, patterns);
  }
  const result = tests.hold(callExtractor(cx, value, pattern), span);
  if (method?.name === 'unapplySeq') return matchVariadic(tests, result, patterns, false);
  if (patterns.length === 0 && derivesFrom(cx, result.type, cx.defs.booleanClass)) return tests.require(result);
  const parts = isProduct(cx, result.type) ? componentsOf(cx, result) : [];
  if (parts.length === patterns.length && (parts.length > 0 || !has(cx, result.type, 'get')))
    return tests.matchParts(parts, patterns, false);
  tests.forbid(property(cx, result, 'isEmpty'));
  const content = property(cx, result, 'get');
  tests.matchParts(patterns.length <= 1 ? [content] : componentsOf(cx, tests.hold(content, span)), patterns, false);
}

function mayBeNull(cx: Context, type: Type): boolean {
  const cls = classSymbolOf(cx, type);
  return cls === null || !(isPrimitiveClass(cx, cls) || isValueClass(cx, cls));
}

/** The class whose fields a generated `unapply` stands for. */
function caseClassOf({ owner, flags }: TermSymbol): ClassSymbol | null {
  const cls = flags & Flag.Synthetic && owner.kind === SymbolKind.Class ? owner.companion : null;
  return cls?.is(Flag.Case) ? cls : null;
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

function matchFields(tests: CaseTests, instance: Expr, cls: ClassSymbol, patterns: readonly Pattern[]): void {
  const { cx } = tests;
  const fields = cls.declarations.symbols.filter(
    (each): each is TermSymbol => each.kind === SymbolKind.Term && each.has(Mark.CaseAccessor) && !each.is(Flag.Method),
  );
  const parts = fields.map((field, index) => {
    const selector = `_${index + 1}`;
    return field.is(Flag.Private) && has(cx, instance.type, selector)
      ? property(cx, instance, selector)
      : select(cx, instance, field);
  });
  const last = cls.primaryConstructor?.paramLists.find((list) => !list.isTypes)?.params.at(-1);
  if (last === undefined || repeatedElement(cx, last.info) === null) tests.matchParts(parts, patterns, true);
  else matchProductSequence(tests, parts, patterns);
}

const has = (cx: Context, type: Type, name: Name): boolean => termMembers(cx, type, name).some(isParameterless);
const isProduct = (cx: Context, type: Type): boolean =>
  derivesFrom(cx, namedTupleParts(cx, widen(cx, type))?.values ?? type, cx.defs.productClass);

/** `_1`, `_2` and so on, or the elements of a tuple that has no such members. */
function componentsOf(cx: Context, product: Expr): Expr[] {
  const parts: Expr[] = [];
  while (has(cx, product.type, `_${parts.length + 1}`)) parts.push(property(cx, product, `_${parts.length + 1}`));
  if (parts.length > 0) return parts;
  const type = widen(cx, product.type);
  const elements = tupleElements(cx, namedTupleParts(cx, type)?.values ?? type) ?? [];
  const erased = new T.Typed(product, cx.defs.productClass.ref, product.span);
  return elements.map(
    (element, index) => new T.Typed(callWithInt(cx, erased, 'productElement', index), element, product.span),
  );
}

function isSequence(cx: Context, type: Type): boolean {
  const offers = (name: Name): boolean => termMembers(cx, type, name).length > 0;
  return (offers('lengthCompare') || offers('length')) && offers('apply') && offers('drop') && offers('toSeq');
}

function matchVariadic(tests: CaseTests, result: Expr, patterns: readonly Pattern[], isUnwrapped: boolean): void {
  const { cx } = tests;
  if (isSequence(cx, result.type)) return matchSequence(tests, result, patterns);
  const parts = isUnwrapped || isProduct(cx, result.type) ? componentsOf(cx, result) : [];
  const last = parts.at(-1);
  if (last !== undefined && (isUnwrapped || isSequence(cx, repeatedAsSeq(cx, widen(cx, last.type)))))
    return matchProductSequence(tests, parts, patterns);
  tests.forbid(property(cx, result, 'isEmpty'));
  matchVariadic(tests, tests.hold(property(cx, result, 'get'), result.span), patterns, true);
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
