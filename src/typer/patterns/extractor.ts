// Extractor patterns, and the tuples and interpolations that stand for them.
import { MAX_ARITY } from '../../model/definitions';
import { typeParametersOf } from '../../model/parameters';
import { ExtractorPattern, type Pattern, TypedPattern, WildcardPattern } from '../../model/tree-patterns';
import type { Expr } from '../../model/trees';
import { ERROR_TYPE, SkolemType, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isEquivalent } from '../../types/equivalence';
import { finishVariables, fullyDefine } from '../../types/inference';
import { termMembers } from '../../types/members';
import type { Member } from '../../types/members/member';
import { constrainPattern } from '../../types/pattern-constraints';
import { dealias, directClass, isErroneous, isNothing } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { namedTupleParts, tupleElements } from '../../types/standard';
import { isSubType } from '../../types/subtyping';
import { objectRef, refTo, selectName } from '../../types/tree-builders';
import { highOf } from '../../types/type-map';
import type { Env } from '../env';
import { explore, tryTyping } from '../expressions/attempt';
import { embed } from '../expressions/embedded';
import { typeExpr } from '../expressions/expression';
import { interpolatorOf } from '../expressions/literals';
import { lookupExtractor, lookupTerm } from '../names/lookup';
import { typeOfTree } from '../type-trees/type-tree';
import { boundTypesSince, maximize } from './bound-types';
import {
  applyToScrutinee,
  EXTRACTOR_METHODS,
  type ExtractorMethod,
  findExtractorMethod,
  inlinedResult,
} from './extractor-method';
import { notAnExtractor } from './messages';
import { narrowed, typePattern } from './pattern';
import { inFieldOrder, typeSubpatterns } from './subpatterns';
import { withTypeTest } from './type-test';

/** Type arguments go to a generic `unapply`. Without one they belong to the extractor itself, as in `Sized[Int](n)`. */
export function typeExtractorPattern(env: Env, tree: S.ExtractorPattern, scrutinee: Type): Pattern {
  const { extractor: path, typeArgs, args, span } = tree;
  const applied =
    typeArgs.length === 0 || hasGenericUnapply(env, path)
      ? null
      : tryTyping(env, () => typeExpr(env, new S.TypeApply(path, typeArgs, path.span), WILDCARD));
  if (applied !== null) return typeExtraction(env, applied, [], args, scrutinee, span);
  const types = typeArgs.map((arg) => typeOfTree(env, arg));
  return typeExtraction(env, typeExtractorPath(env, path), types, args, scrutinee, span);
}

function hasGenericUnapply(env: Env, path: S.Expr): boolean {
  const isGeneric = ({ symbol }: Member): boolean => typeParametersOf(symbol).length > 0;
  return explore(env, () => {
    const { type } = typeExtractorPath(env, path);
    return EXTRACTOR_METHODS.some((name) => termMembers(env.cx, type, name).some(isGeneric));
  });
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
  const extractor = typeExpr(env, interpolatorOf(env, tree), WILDCARD);
  return typeExtraction(env, extractor, [], tree.args, scrutinee, tree.span);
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
      : typeExtraction(env, objectRef(cx, `scala.Tuple${args.length}`, span), [], args, values, span);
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
  const fun = selectName(cx, objectRef(cx, 'scala.runtime.TupleXXL', span), 'unapplySeq');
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

/** Still binds the variables, so that their uses raise no further errors. */
function erroneousPattern(env: Env, args: readonly S.Pattern[], span: Span): Pattern {
  for (const arg of args) typePattern(env, arg, ERROR_TYPE);
  return new WildcardPattern(ERROR_TYPE, span);
}
