/**
 * Turns a pattern definition into a match and plain definitions (specification 4.1).
 *
 *     val Some(x) = e       ⟹   val x = e match { case Some(x) => x }
 *     val x :: xs = e       ⟹   val $1$ = e match { case x :: xs => (x, xs) }; val x = $1$._1; val xs = $1$._2
 */
import { Flag } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import { DesugaredMatch } from '../expressions/desugared-match';
import { identSyntax, tupleElementSyntax } from '../expressions/syntax-builders';
import type { Body } from './body';
import { givenName } from './given-names';
import { enterMethod, enterValue } from './methods';

interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly isGiven: boolean;
  /** The `T` of `x: T`. */
  readonly type: S.TypeTree | null;
}

export function enterPatternDef(env: Env, body: Body, tree: S.PatternDef): void {
  const { modifiers, span } = tree;
  const { pattern, scrutinee } = withTypeApplied(tree);
  const variables = variablesOf(pattern);
  const define = ({ name, span: place, isGiven, type }: Variable, rhs: S.Expr): void => {
    const declared = modifiers.has(S.Mod.Implicit) ? type : null;
    enterValue(env, body, new S.ValDef(modifiers, name, declared, rhs, place), isGiven ? Flag.Given : Flag.None);
  };
  const isLazy = modifiers.has(S.Mod.Lazy);
  const parts = isLazy ? null : elementsForVariables(pattern, scrutinee);
  if (parts !== null) return variables.forEach((variable, index) => define(variable, parts[index]));
  const match = matchYielding(variables, pattern, scrutinee, span);
  if (variables.length === 1) return define(variables[0], match);
  if (variables.length === 0) return isLazy ? undefined : body.addExpression(env, match);
  const whole = enterTuple(env, body, match, isLazy);
  variables.forEach((variable, index) => {
    const element = tupleElementSyntax(identSyntax(whole, variable.span), index, variables.length, variable.span);
    if (!isLazy) return define(variable, element);
    const strict = new S.Modifiers(modifiers.flags & ~S.Mod.Lazy, modifiers.within, modifiers.annotations);
    enterMethod(env, body, new S.DefDef(strict, variable.name, [], null, element, variable.span));
  });
}

/** `val (a, b) = (x, y)` needs no tuple. */
function elementsForVariables(pattern: S.Pattern, rhs: S.Expr): readonly S.Expr[] | null {
  if (pattern.kind !== S.Kind.TuplePattern || rhs.kind !== S.Kind.Tuple) return null;
  const arePlain =
    pattern.elements.every(({ kind }) => kind === S.Kind.VariablePattern) &&
    rhs.elements.every(({ kind }) => kind !== S.Kind.NamedArg);
  return arePlain && pattern.elements.length === rhs.elements.length ? rhs.elements : null;
}

function matchYielding(variables: readonly Variable[], pattern: S.Pattern, scrutinee: S.Expr, span: Span): S.Expr {
  const refs = variables.map(({ name, span: place }) => new S.Ident(name, false, place));
  const result = refs.length > 1 ? new S.Tuple(refs, span) : (refs.at(0) ?? new S.Literal(S.UNIT_VALUE, span));
  return new DesugaredMatch(scrutinee, [new S.Case(pattern, null, result, pattern.span)], 'definition', span);
}

/** Enters the hidden value that holds all the variables, and returns its name. */
function enterTuple(env: Env, body: Body, match: S.Expr, isLazy: boolean): string {
  const name = `${env.cx.freshName('$')}$`;
  const hidden = body.owner.kind === SymbolKind.Class ? Flag.Private | Flag.Local : Flag.None;
  const flags = Flag.Synthetic | hidden | (isLazy ? Flag.Lazy : Flag.None);
  enterValue(env, body, new S.ValDef(S.NO_MODIFIERS, name, null, match, match.span), flags);
  return name;
}

/** A declared type is what the right side must have, unless that asks for a test at run time instead. */
function withTypeApplied({ pattern, type, rhs }: S.PatternDef): { pattern: S.Pattern; scrutinee: S.Expr } {
  if (type === null) return { pattern, scrutinee: rhs };
  const isTested = rhs.kind === S.Kind.Annotated || (rhs.kind === S.Kind.Select && rhs.name === 'runtimeChecked');
  if (isTested) return { pattern: new S.TypedPattern(pattern, type, pattern.span), scrutinee: rhs };
  return { pattern, scrutinee: new S.Typed(rhs, type, rhs.span) };
}

function variablesOf(pattern: S.Pattern): Variable[] {
  const named = (name: string): Variable => ({ name, span: pattern.span, isGiven: false, type: null });
  switch (pattern.kind) {
    case S.Kind.VariablePattern:
      return [named(pattern.name)];
    case S.Kind.BindPattern:
      if (pattern.pattern.kind === S.Kind.GivenPattern) return [{ ...named(pattern.name), isGiven: true }];
      return [named(pattern.name), ...variablesOf(pattern.pattern)];
    case S.Kind.SequenceRest:
      return pattern.name === null ? [] : [named(pattern.name)];
    case S.Kind.GivenPattern:
      return [{ ...named(givenName([pattern.type])), isGiven: true }];
    case S.Kind.TypedPattern:
      if (pattern.pattern.kind !== S.Kind.VariablePattern) return variablesOf(pattern.pattern);
      return [{ ...variablesOf(pattern.pattern)[0], type: pattern.type }];
    case S.Kind.NamedPattern:
      return variablesOf(pattern.pattern);
    case S.Kind.ExtractorPattern:
    case S.Kind.InterpolationPattern:
      return pattern.args.flatMap(variablesOf);
    case S.Kind.TuplePattern:
      return pattern.elements.flatMap(variablesOf);
    case S.Kind.InfixPattern:
      return [...variablesOf(pattern.left), ...variablesOf(pattern.right)];
    default:
      return [];
  }
}
