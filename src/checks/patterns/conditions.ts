// A pattern as a condition on a value, without its bindings. Sequence patterns become those of `::` and `Nil`.
import { Flag, Mark } from '../../model/flags';
import { stripModuleSuffix } from '../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type ExtractorPattern, type Pattern, PatternKind } from '../../model/tree-patterns';
import { argumentLists, calledSymbol, methodPart } from '../../model/tree-shapes';
import { TreeKind } from '../../model/trees';
import { AndType, ConstantType, OrType, SkolemType, type Type, TypeKind } from '../../model/types';
import { derivesFrom } from '../../types/base-types';
import { finalResult } from '../../types/binders';
import { convertConstant } from '../../types/constant-fold';
import type { Context } from '../../types/context';
import { caseFields, extractorShape, isCaseClassExtractor, isIrrefutableExtractor } from '../../types/extractors';
import {
  classSymbolOf,
  constantOf,
  dealias,
  directClass,
  isClassType,
  isSingleton,
  isStable,
  underlying,
  widen,
} from '../../types/shapes';
import { tupleElements } from '../../types/standard';
import { caseFieldTypes, elementOf, listOf } from './fields';
import { withUnknownArguments } from './subclasses';
import { asValueSet, isEnumValue, keyOf, type SetKey } from './value-sets';

export type Condition =
  | { readonly is: 'anything' }
  | { readonly is: 'null' }
  /** The value passes a type test. */
  | { readonly is: 'instance'; readonly tested: Type; readonly key: SetKey }
  /** The value equals a constant or a path, which says little about its class. */
  | { readonly is: 'equal'; readonly tested: Type; readonly key: SetKey }
  | { readonly is: 'all' | 'some'; readonly operands: readonly Condition[] }
  | Extraction;

export interface Extraction {
  readonly is: 'extracted';
  readonly extractor: Extractor;
  readonly parts: readonly Condition[];
}

/** One way to take a value apart. Two that are the same give the same parts. */
export interface Extractor {
  /** The case class, or the method. */
  readonly symbol: ClassSymbol | TermSymbol;
  /** A method's receiver and leading arguments and, if it can fail, the types of its parts. */
  readonly signature: readonly Type[];
  readonly name: string;
  readonly arity: number;
  readonly canFail: boolean;
  /** Whether its last part is a list that stands for the remaining patterns. */
  readonly isVariadic: boolean;
  partTypes(set: Type): readonly Type[];
}

export const ANYTHING: Condition = { is: 'anything' };

export function conditionOf(cx: Context, pattern: Pattern, scrutinee: Type): Condition {
  switch (pattern.kind) {
    case PatternKind.Wildcard:
      return ANYTHING;
    case PatternKind.Bind:
    case PatternKind.Rest:
      return conditionOf(cx, pattern.pattern, scrutinee);
    case PatternKind.Alternative:
      return { is: 'some', operands: pattern.alternatives.map((each) => conditionOf(cx, each, scrutinee)) };
    case PatternKind.Value:
      return equalityWith(cx, pattern.value.type, scrutinee);
    case PatternKind.Typed:
      return both(instanceOf(cx, pattern.tested), conditionOf(cx, pattern.pattern, scrutinee));
    case PatternKind.Extractor:
      return extractionOf(cx, pattern, scrutinee);
  }
}

function both(first: Condition, second: Condition): Condition {
  return second.is === 'anything' ? first : { is: 'all', operands: [first, second] };
}

function instanceOf(cx: Context, type: Type): Condition {
  const tested = testedSet(cx, type);
  return { is: 'instance', tested, key: keyOf(cx, tested) };
}

function equalTo(cx: Context, tested: Type): Condition {
  return { is: 'equal', tested, key: keyOf(cx, tested) };
}

/** The key that all values which meet the condition have. */
export function keyOfCondition(condition: Condition): SetKey {
  if (condition.is === 'all') return keyOfCondition(condition.operands[0]);
  return condition.is === 'instance' || condition.is === 'equal' ? condition.key : null;
}

/** Whether keys alone show that no value meets both. It compares no types. */
export function areApart(a: Condition, b: Condition): boolean {
  if (a.is === 'all' && b.is === 'all')
    return areApart(a.operands[0], b.operands[0]) || areApart(a.operands[1], b.operands[1]);
  if (a.is === 'extracted' && b.is === 'extracted') {
    const isSameClass = a.extractor.symbol === b.extractor.symbol && a.extractor.signature.length === 0;
    return isSameClass && a.parts.some((part, index) => areApart(part, b.parts[index]));
  }
  const first = keyOfCondition(a);
  const second = keyOfCondition(b);
  return first !== null && second !== null && first !== second;
}

function testedSet(cx: Context, whole: Type): Type {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Or) return new OrType(testedSet(cx, type.left), testedSet(cx, type.right), false);
  if (type.kind === TypeKind.And) return new AndType(testedSet(cx, type.left), testedSet(cx, type.right));
  if (type.kind === TypeKind.TypeRef && type.symbol.has(Mark.PatternBound))
    return testedSet(cx, underlying(cx, type) ?? cx.defs.anyType);
  if (directClass(type)?.fullName === 'scala.runtime.TupleXXL') return withUnknownArguments(cx.defs.consClass);
  return isSingleton(type) ? singleValue(cx, type) : asValueSet(cx, type);
}

/** The value that a path is known to be: a constant, an enum value, an object, or else the path itself. */
function singleValue(cx: Context, path: Type): Type {
  const set = asValueSet(cx, path);
  return isSingleton(set) || classSymbolOf(cx, set)?.is(Flag.Module) === true ? set : path;
}

const NUMERIC_TAGS = ['Byte', 'Short', 'Char', 'Int', 'Long', 'Float', 'Double'] as const;

function equalityWith(cx: Context, type: Type, scrutinee: Type): Condition {
  if (isClassType(cx, type, cx.defs.nullClass)) return { is: 'null' };
  const constant = constantOf(cx, type);
  if (constant === null) {
    const isOnlyValue =
      type.kind === TypeKind.TermRef ? isEnumValue(type.symbol) : isClassType(cx, type, cx.defs.unitClass);
    if (isOnlyValue) return instanceOf(cx, type);
    return equalTo(cx, isStable(cx, type) ? singleValue(cx, type) : new SkolemType(widen(cx, type)));
  }

  const cls = classSymbolOf(cx, scrutinee);
  const tag = cls?.owner === cx.defs.scalaPackage ? NUMERIC_TAGS.find((name) => name === cls.name) : undefined;
  return equalTo(cx, new ConstantType((tag && convertConstant(constant, tag)) ?? constant));
}

function extractionOf(cx: Context, pattern: ExtractorPattern, scrutinee: Type): Condition {
  const { patterns } = pattern;
  const call = callOf(cx, pattern, scrutinee);
  if (call === null) return equalTo(cx, new SkolemType(pattern.type));
  const { method, input, extractor } = call;
  const types = extractor.partTypes(input);
  if (isTypeTest(method) && patterns.length === 1)
    return both(instanceOf(cx, withoutPaths(cx, types[0])), conditionOf(cx, patterns[0], types[0]));
  const list = cx.defs.requiredClass('scala.collection.immutable.List');
  if (isSequenceFactory(method) && (derivesFrom(cx, input, list) || derivesFrom(cx, scrutinee, list)))
    return both(instanceOf(cx, input), sequenceOf(cx, patterns, types[0]));
  const fixed = extractor.isVariadic ? types.length - 1 : types.length;
  const parts = types.map((type, index) => {
    if (index >= fixed) return sequenceOf(cx, patterns.slice(fixed), type);
    return index < patterns.length ? conditionOf(cx, patterns[index], type) : ANYTHING;
  });
  return both(instanceOf(cx, input), { is: 'extracted', extractor, parts });
}

interface ExtractorCall {
  readonly method: TermSymbol;
  readonly input: Type;
  readonly extractor: Extractor;
}

function callOf(cx: Context, pattern: ExtractorPattern, scrutinee: Type): ExtractorCall | null {
  const method = calledSymbol(pattern.fun);
  const signature = widen(cx, pattern.fun.type);
  if (method === null || signature.kind !== TypeKind.Method) return null;
  const { owner } = method;
  const caseClass = isCaseClassExtractor(method) && owner.kind === SymbolKind.Class ? owner.companion : null;
  const extractor =
    caseClass === null
      ? methodExtractor(cx, pattern, method, finalResult(signature), scrutinee)
      : caseExtractor(cx, caseClass, method.name === 'unapplySeq');
  return extractor && { method, input: signature.paramTypes.at(0) ?? pattern.type, extractor };
}

function isTypeTest({ owner }: TermSymbol): boolean {
  return owner.fullName === 'scala.reflect.TypeTest' || owner.fullName === 'scala.reflect.ClassTag';
}

/** T for the `x.type & T` that a TypeTest gives. */
function withoutPaths(cx: Context, whole: Type): Type {
  const type = dealias(cx, whole);
  return type.kind === TypeKind.And && isSingleton(type.left) ? type.right : type;
}

function isSequenceFactory({ name, owner }: TermSymbol): boolean {
  return name === 'unapplySeq' && owner.fullName === 'scala.collection.SeqFactory';
}

function caseExtractor(cx: Context, cls: ClassSymbol, isVariadic: boolean): Extractor {
  const partTypes = (set: Type): Type[] => caseFieldTypes(cx, cls, set);
  return {
    symbol: cls,
    signature: [],
    name: cls.name,
    arity: caseFields(cx, cls.ref).length,
    canFail: false,
    isVariadic,
    partTypes,
  };
}

function sequenceOf(cx: Context, patterns: readonly Pattern[], listType: Type): Condition {
  const element = elementOf(cx, listType);
  const cons = cx.defs.requiredClass('scala.collection.immutable.::');
  const extractor = caseExtractor(cx, cons, false);
  const isCons = instanceOf(cx, cons.appliedRef);
  const isNil = instanceOf(cx, cx.defs.requiredModule('scala.collection.immutable.Nil').ref);
  return patterns.reduceRight<Condition>((rest, pattern) => {
    if (pattern.kind === PatternKind.Rest) return ANYTHING;
    return both(isCons, { is: 'extracted', extractor, parts: [conditionOf(cx, pattern, element), rest] });
  }, isNil);
}

function methodExtractor(
  cx: Context,
  { fun, patterns }: ExtractorPattern,
  method: TermSymbol,
  result: Type,
  scrutinee: Type,
): Extractor | null {
  const shape = extractorShape(cx, result, method.name === 'unapplySeq', patterns.length);
  if (shape === null) return null;
  const elements = method.owner.fullName === 'scala.runtime.TupleXXL$' ? tupleElements(cx, scrutinee) : null;
  const isLongTuple = elements?.length === patterns.length;
  const parts = shape.element === null ? shape.parts : [...shape.parts.slice(0, -1), listOf(cx, shape.element)];
  const types = isLongTuple ? elements : parts;
  const canFail = !isLongTuple && !isIrrefutableExtractor(cx, method, result, shape);
  const callee = methodPart(fun);
  const receiver = callee.kind === TreeKind.Select ? callee.qualifier.type : callee.type;
  const inputs = [receiver, ...argumentLists(fun).flatMap((args) => args.map(({ type }) => type))];
  return {
    symbol: method,
    signature: [...inputs.map((type) => (isStable(cx, type) ? type : new SkolemType(type))), ...(canFail ? types : [])],
    name: receiver.kind === TypeKind.TermRef ? receiver.symbol.name : stripModuleSuffix(method.owner.name),
    arity: types.length,
    canFail,
    isVariadic: shape.element !== null && !isLongTuple,
    partTypes: () => types,
  };
}

/** The type of what each of an extractor's patterns is matched against. */
export function partTypesOf(cx: Context, pattern: ExtractorPattern, scrutinee: Type): Type[] {
  const call = callOf(cx, pattern, scrutinee);
  const types = call?.extractor.partTypes(call.input) ?? [];
  return pattern.patterns.map((part, index) => {
    const isElement = call?.extractor.isVariadic === true && index >= types.length - 1;
    return isElement ? elementOf(cx, types[types.length - 1]) : (types.at(index) ?? part.type);
  });
}
