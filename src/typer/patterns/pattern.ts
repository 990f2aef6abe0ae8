// Types a pattern against the type of the values that it is tried on (specification 8.1).
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind, TermSymbol } from '../../model/symbols';
import {
  AlternativePattern,
  BindPattern,
  type Pattern,
  PatternKind,
  ValuePattern,
  WildcardPattern,
} from '../../model/tree-patterns';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { ERROR_TYPE, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isCaseClassExtractor } from '../../types/extractors';
import type { GadtMark } from '../../types/gadt-bounds';
import { fullyDefine } from '../../types/inference';
import { glb, lub } from '../../types/lattice';
import { constrainPattern, keepCommonBounds } from '../../types/pattern-constraints';
import { isErroneous, isStable } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { LARGE_UNION } from '../../types/unions';
import { givenName } from '../definitions/given-names';
import type { Env } from '../env';
import { typeExpr } from '../expressions/expression';
import { checkDeclaredInfix } from '../expressions/infix-notation';
import { asNumberOf } from '../expressions/numbers';
import { checkCanEqual } from '../givens/equality';
import { settleBoundTypes } from './bound-types';
import { isInlineCase } from './case-scope';
import { typeExtractorPattern, typeInterpolationPattern, typeTuplePattern } from './extractor';
import {
  duplicateVariable,
  misplacedRest,
  mixedNamedPatterns,
  unstablePattern,
  variableInAlternative,
} from './messages';
import { typeTypeTest } from './type-test';

/** Enters the pattern's variables into `env.scope`, and leaves what it shows about type parameters in `cx.gadt`. */
export function typeWholePattern(env: Env, tree: S.Pattern, scrutinee: Type): Pattern {
  const pattern = typePattern(env, tree, scrutinee);
  settleBoundTypes(env);
  return pattern;
}

export function typePattern(env: Env, tree: S.Pattern, scrutinee: Type): Pattern {
  const { span } = tree;
  switch (tree.kind) {
    case S.Kind.Wildcard:
      return new WildcardPattern(scrutinee, span);
    case S.Kind.VariablePattern:
      return bind(env, tree.name, new WildcardPattern(scrutinee, span), scrutinee, span);
    case S.Kind.BindPattern:
      if (tree.pattern.kind !== S.Kind.GivenPattern)
        return bind(env, tree.name, typePattern(env, tree.pattern, scrutinee), scrutinee, span);
      return bind(
        env,
        tree.name,
        typeTypeTest(env, tree.pattern.type, null, scrutinee, span),
        scrutinee,
        span,
        Flag.Given,
      );
    case S.Kind.Literal:
      return valuePattern(env, asNumberOf(env, typeExpr(env, tree, WILDCARD), scrutinee), scrutinee);
    case S.Kind.StablePattern:
      return valuePattern(env, typeExpr(env, tree.path, WILDCARD), scrutinee);
    case S.Kind.TypedPattern: {
      const inner = tree.pattern;
      if (inner.kind !== S.Kind.VariablePattern) return typeTypeTest(env, tree.type, inner, scrutinee, span);
      return bind(env, inner.name, typeTypeTest(env, tree.type, null, scrutinee, span), scrutinee, inner.span);
    }
    case S.Kind.GivenPattern:
      return bind(
        env,
        givenName([tree.type]),
        typeTypeTest(env, tree.type, null, scrutinee, span),
        scrutinee,
        span,
        Flag.Given,
      );
    case S.Kind.ExtractorPattern:
      return typeExtractorPattern(env, tree, scrutinee);
    case S.Kind.InfixPattern:
      return typeInfixPattern(env, tree, scrutinee);
    case S.Kind.TuplePattern:
      return typeTuplePattern(env, tree, scrutinee);
    case S.Kind.InterpolationPattern:
      return typeInterpolationPattern(env, tree, scrutinee);
    case S.Kind.Alternatives:
      return typeAlternatives(env, tree, scrutinee);
    case S.Kind.NamedPattern:
      if (!isErroneous(scrutinee)) env.cx.report(mixedNamedPatterns(span));
      return typePattern(env, tree.pattern, ERROR_TYPE);
    case S.Kind.SequenceRest:
      if (!isErroneous(scrutinee)) env.cx.report(misplacedRest(span));
      return bind(env, tree.name, new WildcardPattern(ERROR_TYPE, span), ERROR_TYPE, span);
    case S.Kind.Erroneous:
      return new WildcardPattern(ERROR_TYPE, span);
  }
}

/** The extractor of a case class is infix if the class is. */
function typeInfixPattern(env: Env, { left, operator, right, span }: S.InfixPattern, scrutinee: Type): Pattern {
  const pattern = typeExtractorPattern(env, new S.ExtractorPattern(operator, [], [left, right], span), scrutinee);
  const extraction = pattern.kind === PatternKind.Typed ? pattern.pattern : pattern;
  const method = extraction.kind === PatternKind.Extractor ? calledSymbol(extraction.fun) : null;
  const declared = method !== null && isCaseClassExtractor(method) ? method.enclosingClass?.companion : method;
  if (declared) checkDeclaredInfix(env, operator, declared, `${operator.name}(…)`);
  return pattern;
}

/** Gives the value a name. A value that is only equal to a constant need not have the constant's type. */
export function bind(
  env: Env,
  name: Name | null,
  pattern: Pattern,
  scrutinee: Type,
  span: Span,
  flags = Flag.None,
): Pattern {
  if (name === null || name === '_') return pattern;
  const { cx, scope } = env;
  const type = pattern.kind === PatternKind.Value ? scrutinee : narrowed(env, scrutinee, pattern.type);
  const symbol = new TermSymbol(env.owner, name, flags, span);
  symbol.marks = Mark.PatternBound | Mark.FromSource;
  symbol.info = type;
  if (scope?.lookupTerms(name).length) cx.report(duplicateVariable(name, span));
  else scope?.enter(symbol);
  return new BindPattern(symbol, pattern, type, span);
}

/** The type of the values that have both types. */
export function narrowed({ cx }: Env, scrutinee: Type, type: Type): Type {
  if (type === scrutinee || scrutinee.kind === TypeKind.Error) return type;
  // The variable's type outlives the bounds that the pattern has shown.
  const known = cx.gadt.mark();
  const { wasUsed } = cx.gadt;
  const isWithin = isFrozenSubType(cx, type, scrutinee);
  cx.gadt.restore(null);
  const both = isWithin ? type : glb(cx, scrutinee, type);
  cx.gadt.restore(known);
  cx.gadt.wasUsed = wasUsed;
  return both;
}

function valuePattern(env: Env, value: Expr, scrutinee: Type): Pattern {
  const { cx } = env;
  const { span } = value;
  if (isErroneous(value.type)) return new WildcardPattern(ERROR_TYPE, span);
  const type = fullyDefine(cx, value.type);
  if (value.kind !== TreeKind.Literal && !isStable(cx, type)) cx.report(unstablePattern(type, span));
  else if (!isErroneous(scrutinee) && !isInlineCase(env)) checkCanEqual(env, type, scrutinee, span);
  constrainPattern(cx, type, scrutinee);
  return new ValuePattern(value, type, span);
}

/** Of what the alternatives show about type parameters, only what they all show holds. */
function typeAlternatives(env: Env, tree: S.Alternatives, scrutinee: Type): Pattern {
  const { cx } = env;
  const known = cx.gadt.mark();
  const shown: GadtMark[] = [];
  const alternatives = tree.alternatives.map((alternative) => {
    const before = env.scope?.symbols.length ?? 0;
    const pattern = typePattern(env, alternative, scrutinee);
    for (const symbol of env.scope?.symbols.slice(before) ?? []) {
      if (symbol.kind === SymbolKind.Term || !symbol.name.includes('$'))
        cx.report(variableInAlternative(symbol.name, symbol.span));
    }
    shown.push(cx.gadt.mark());
    cx.gadt.restore(known);
    return pattern;
  });
  keepCommonBounds(cx, shown);
  const isTyped = alternatives.every(({ kind }) => kind !== PatternKind.Value);
  const type =
    isTyped || alternatives.length <= LARGE_UNION
      ? alternatives.reduce<Type>((all, next) => lub(cx, all, next.type), cx.defs.nothingType)
      : scrutinee;
  return new AlternativePattern(alternatives, type, tree.span);
}
