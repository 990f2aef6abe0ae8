// Makes a value conform to an expected type, by the conversions of the specification's section 6.26.1.
import { Flag } from '../../model/flags';
import { finalExpr } from '../../model/tree-shapes';
import { Block, type Expr, Lambda, TreeKind, Typed } from '../../model/trees';
import { AndType, resolved, type Type, TypeKind } from '../../model/types';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import { defineFurther } from '../../types/inference';
import { withOperands } from '../../types/type-map';
import { dealias, isClassType, isErroneous, isStable, underlying, widen } from '../../types/shapes';
import { functionParts, namedTupleParts } from '../../types/standard';
import { isSubType } from '../../types/subtyping';
import { cast, erroneous, unitLiteral } from '../../types/tree-builders';
import { captureWildcards, hasWildcards } from '../../types/wildcards';
import { insideBlock } from '../applications/lifting';
import { type Env, Mode } from '../env';
import { findConversion } from '../givens/conversions';
import { checkMatchable } from '../patterns/type-test';
import { adapt } from './adapt';
import { tryTyping } from './attempt';
import { checkExpansionTarget, rejectUnappliedMethod } from './eta-expansion';
import { selectMember } from './selection';
import { fail } from './failure';
import { samTargetFor } from './function-targets';
import { ambiguousConversions, applyInserted, typeMismatch } from './messages';
import { convertNumber } from './numbers';

export function conform(env: Env, tree: Expr, expected: Type): Expr {
  const { cx } = env;
  if (expected.kind === TypeKind.Wildcard && expected.bounds === null) return tree;
  const conforming = tryConform(env, tree, expected);
  if (conforming !== null) return conforming;
  if (isErroneous(tree.type) || isErroneous(expected)) return erroneous(tree.span);
  const converted = env.isIn(Mode.NoConversions) ? null : findConversion(env, tree, expected);
  if (converted !== null && 'tree' in converted) return converted.tree;
  const factory = companionAsFunction(env, tree, expected);
  if (factory !== null) return factory;
  const isSettledFurther = defineFurther(cx, widen(cx, tree.type)) || defineFurther(cx, expected);
  if (isSettledFurther && isSubType(cx, tree.type, expected)) return tree;
  const failure = converted?.failure;
  if (failure?.kind === 'ambiguous')
    return fail(env, ambiguousConversions(tree.span, expected, failure.first, failure.second));
  return fail(env, typeMismatch(cx, tree, expected));
}

/** By subtyping and the built-in conversions alone. Null if they do not do. */
export function tryConform(env: Env, tree: Expr, expected: Type): Expr | null {
  const { cx } = env;
  cx.gadt.wasUsed = false;
  if (isSubType(cx, tree.type, expected))
    return restsOnPatterns(env, expected)
      ? cast(cx, tree, isStable(cx, tree.type) ? new AndType(tree.type, expected) : expected)
      : tree;
  const wanted = resolved(expected);
  if (
    isClassType(cx, wanted.kind === TypeKind.Variable ? wanted.high : wanted, cx.defs.unitClass) &&
    isSubType(cx, cx.defs.unitType, expected)
  ) {
    return new Block(
      [rejectUnappliedMethod(env, tree)],
      unitLiteral(cx, tree.span.atEnd()),
      cx.defs.unitType,
      tree.span,
    );
  }
  return convertNumber(env, tree, expected) ?? implementSam(env, tree, expected) ?? reshape(env, tree, expected);
}

/** What only the enclosing patterns show must be spelt out for later passes, which no longer know them. */
function restsOnPatterns({ cx }: Env, expected: Type): boolean {
  return cx.gadt.wasUsed && !hasWildcards(expected);
}

/** In Scala 2 the companion of a case class is a function, and it still stands for its `apply` where one is expected. */
function companionAsFunction(env: Env, tree: Expr, expected: Type): Expr | null {
  const isCompanion =
    tree.type.kind === TypeKind.TermRef && tree.type.symbol.moduleClass?.companion?.is(Flag.Case) === true;
  const method =
    isCompanion && functionParts(env.cx, expected) !== null ? selectMember(env, tree, 'apply', tree.span) : null;
  const expanded = method && tryTyping(env, () => adapt(env, method, expected));
  if (expanded !== null) env.cx.report(applyInserted(tree.span));
  return expanded;
}

function implementSam(env: Env, tree: Expr, expected: Type): Expr | null {
  const literal = finalExpr(tree);
  if (literal.kind !== TreeKind.Lambda || tree.kind === TreeKind.Inlined) return null;
  const target = samTargetFor(env, literal.type, expected);
  if (target !== null) checkExpansionTarget(env, literal, target);
  return target && insideBlock(env, tree, () => new Lambda(literal.method, target, literal.span));
}

/** Names the wildcards in the value's type, drops the names of a named tuple, or takes the value as Matchable. */
function reshape(env: Env, tree: Expr, expected: Type): Expr | null {
  const { cx } = env;
  const type = widen(cx, tree.type);
  const captured = captureWildcards(cx, type);
  if (captured !== type && isSubType(cx, captured, expected)) return new Typed(tree, captured, tree.span);
  const unnamed = withoutNames(cx, type);
  if (unnamed !== null && namedTupleParts(cx, expected) === null && isSubType(cx, unnamed, expected))
    return cast(cx, tree, unnamed);
  if (derivesFrom(cx, type, cx.defs.matchableClass)) return null;
  const matchable = new AndType(tree.type, cx.defs.matchableType);
  if (!isSubType(cx, matchable, expected)) return null;
  checkMatchable(env, type, tree.span);
  return cast(cx, tree, matchable);
}

/** Null if the type is no named tuple, nor made of one. */
function withoutNames(cx: Context, whole: Type): Type | null {
  const values = namedTupleParts(cx, whole)?.values;
  if (values !== undefined) return values;
  const type = dealias(cx, whole);
  if (type.kind !== TypeKind.And && type.kind !== TypeKind.Or) {
    const bound = type.kind === TypeKind.TypeRef ? underlying(cx, type) : null;
    return bound && withoutNames(cx, bound);
  }
  const [left, right] = [withoutNames(cx, type.left), withoutNames(cx, type.right)];
  return left === null && right === null ? null : withOperands(type, left ?? type.left, right ?? type.right);
}
