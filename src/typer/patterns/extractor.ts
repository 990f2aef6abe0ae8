// Extractor patterns, and the tuples and interpolations that stand for them.
import { MAX_ARITY } from '../../model/definitions';
import type { Name } from '../../model/names';
import { ExtractorPattern, type Pattern, RestPattern, TypedPattern, WildcardPattern } from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import type { Expr } from '../../model/trees';
import { ERROR_TYPE, SkolemType, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isEquivalent } from '../../types/equivalence';
import { caseFields, extractorShape, type ExtractorShape, isCaseClassExtractor } from '../../types/extractors';
import { constrainPattern } from '../../types/gadt';
import { finishVariables, fullyDefine, simplify } from '../../types/inference';
import { dealias, directClass, isErroneous, isNothing, widenUnstable } from '../../types/shapes';
import { namedTupleParts, seqType, tupleElements } from '../../types/standard';
import { isSubType } from '../../types/subtyping';
import { refTo, selectName } from '../../types/tree-builders';
import { highOf } from '../../types/type-map';
import type { Env } from '../env';
import { embed, explore } from '../expressions/attempt';
import { typeExpr } from '../expressions/expression';
import { lookupExtractor, lookupTerm } from '../names/lookup';
import { typeOfTree } from '../type-trees/type-tree';
import { boundTypesSince, maximize } from './bound-types';
import { applyToScrutinee, type ExtractorMethod, findExtractorMethod, inlinedResult } from './extractor-method';
import {
  invalidExtractorResult,
  mixedNamedPatterns,
  notAnExtractor,
  repeatedField,
  unknownField,
  wrongPatternCount,
} from './messages';
import { bind, narrowed, typePattern } from './pattern';
import { withTypeTest } from './type-test';

export function typeExtractorPattern(env: Env, tree: S.ExtractorPattern, scrutinee: Type): Pattern {
  const extractor = typeExtractorPath(env, tree.extractor);
  const typeArgs = tree.typeArgs.map((arg) => typeOfTree(env, arg));
  return typeExtraction(env, extractor, typeArgs, tree.args, scrutinee, tree.span);
}

/** A method called `::` does not hide the object of that name. */
function typeExtractorPath(env: Env, path: S.Expr): Expr {
  if (path.kind !== S.Kind.Ident) return typeExpr(env, path, WILDCARD);
  const found = explore(env, () => lookupExtractor(env, path.name, path.span));
  const isHidden =
    found?.kind === TypeKind.TermRef &&
    !isEquivalent(found, explore(env, () => lookupTerm(env, path.name, path.span)) ?? found);
  return typeExpr(env, isHidden ? embed(refTo(env.cx, found, path.span)) : path, WILDCARD);
}

/** `id"a$p"` is `StringContext("a", "").id(p)`. */
export function typeInterpolationPattern(env: Env, tree: S.InterpolationPattern, scrutinee: Type): Pattern {
  const { cx } = env;
  const { span } = tree;
  const parts = tree.parts.map((part) => new S.Literal({ tag: 'string', value: part.text }, part.span));
  const context = new S.Apply(
    embed(refTo(cx, cx.defs.requiredModule('scala.StringContext').ref, span)),
    parts,
    false,
    span,
  );
  const extractor = typeExpr(env, new S.Select(context, tree.interpolator, span), WILDCARD);
  return typeExtraction(env, extractor, [], tree.args, scrutinee, span);
}

export function typeTuplePattern(env: Env, { elements, span }: S.TuplePattern, scrutinee: Type): Pattern {
  const { cx } = env;
  const named = namedTupleParts(cx, scrutinee);
  const hasNames = elements.some(({ kind }) => kind === S.Kind.NamedPattern);
  const args = hasNames ? inFieldOrder(env, elements, named?.names ?? [], scrutinee) : elements;
  if (args === null) return erroneousPattern(env, elements, span);
  const values = named?.values ?? scrutinee;
  const pattern =
    args.length > MAX_ARITY
      ? typeLargeTuple(env, args, values, span)
      : typeExtraction(
          env,
          refTo(cx, cx.defs.requiredModule(`scala.Tuple${args.length}`).ref, span),
          [],
          args,
          values,
          span,
        );
  return named === null ? pattern : new TypedPattern(pattern, values, [], scrutinee, span);
}

/** The elements of a TupleXXL come out as a sequence, and are tested for the types that they are known to have. */
function typeLargeTuple(env: Env, args: readonly S.Pattern[], scrutinee: Type, span: Span): Pattern {
  const { cx } = env;
  const known = tupleElements(cx, scrutinee);
  const types = known?.length === args.length ? known : null;
  const patterns = args.map((arg, index) =>
    typePattern(env, arg, types === null ? cx.defs.anyType : highOf(types[index])),
  );
  const large = cx.defs.requiredClass('scala.runtime.TupleXXL').ref;
  const fun = selectName(cx, refTo(cx, cx.defs.requiredModule('scala.runtime.TupleXXL').ref, span), 'unapplySeq');
  return new TypedPattern(new ExtractorPattern(fun, [], patterns, large, span), large, [], scrutinee, span);
}

function typeExtraction(
  env: Env,
  extractor: Expr,
  typeArgs: readonly Type[],
  args: readonly S.Pattern[],
  scrutinee: Type,
  span: Span,
): Pattern {
  const { cx } = env;
  if (isErroneous(extractor.type)) return erroneousPattern(env, args, span);
  const firstVariable = cx.solver.nextId;
  const method = findExtractorMethod(env, extractor, typeArgs, scrutinee);
  if (method === null) cx.report(notAnExtractor(extractor.span.text, extractor.span));
  if (!method || isErroneous(scrutinee)) return erroneousPattern(env, args, span);
  const before = env.scope?.symbols.length ?? 0;
  const needsTest = solveParameter(env, method, scrutinee, span);
  const bound = boundTypesSince(env, before);
  const taken = needsTest ? fullyDefine(cx, method.signature.paramTypes[0]) : scrutinee;
  const value = new SkolemType(needsTest ? narrowed(env, scrutinee, taken) : scrutinee);
  const { result, usingArgs } = applyToScrutinee(env, method.signature, value, span);
  finishVariables(cx, firstVariable);
  const given = inlinedResult(env, method.fun, value, usingArgs, span) ?? result;
  const patterns = typeSubpatterns(env, extractor, method, simplify(cx, given), args, span);
  if (patterns === null) return erroneousPattern(env, args, span);
  const pattern = new ExtractorPattern(method.fun, usingArgs, patterns, taken, span);
  // The checks know a test whose type was inferred by its having the extractor's very span.
  const testSpan = method.variables.length > 0 ? span : extractor.span;
  return needsTest ? withTypeTest(env, pattern, taken, bound, scrutinee, testSpan) : pattern;
}

/** Infers the extractor's type arguments, and says whether it takes less than the scrutinee may be. */
function solveParameter(env: Env, { signature, variables }: ExtractorMethod, scrutinee: Type, span: Span): boolean {
  const { cx } = env;
  const taken = signature.paramTypes[0];
  const { wasUsed } = cx.gadt;
  const fits = !isNothing(cx, scrutinee) && isSubType(cx, mergedInstance(cx, scrutinee, taken), taken);
  cx.gadt.wasUsed = wasUsed;
  if (fits) {
    fullyDefine(cx, taken);
    return false;
  }
  const known = cx.gadt.mark();
  constrainPattern(cx, taken, scrutinee);
  maximize(env, taken, variables, known, span);
  return true;
}

/** Of an intersection, all operands have a say in the extractor's type arguments. */
function mergedInstance(cx: Context, scrutinee: Type, taken: Type): Type {
  const cls = dealias(cx, scrutinee).kind === TypeKind.And ? directClass(dealias(cx, taken)) : null;
  return (cls && baseType(cx, scrutinee, cls)) ?? scrutinee;
}

function typeSubpatterns(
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
function inFieldOrder({ cx }: Env, args: readonly S.Pattern[], names: readonly Name[], type: Type): S.Pattern[] | null {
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

/** Still binds the variables, so that their uses raise no further errors. */
function erroneousPattern(env: Env, args: readonly S.Pattern[], span: Span): Pattern {
  for (const arg of args) typePattern(env, arg, ERROR_TYPE);
  return new WildcardPattern(ERROR_TYPE, span);
}
