/** Resolves the precedence of operators in expressions, types and patterns, without recursion. */
import { Span } from '../../source/span';
import { codeAt, isLetter, isOperatorPart } from '../lexer/characters';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import * as S from '../trees';
import { ident } from './expressions';
import { joined, type Parsing, type Suffix } from './parsing';
import { checkNoWildcard, typeIdent } from './types';

interface Operand<Tree> {
  readonly operator: number;
  readonly operand: Tree;
}

const BY_RISING_PRECEDENCE = ['|', '^', '&', '=!', '<>', ':', '+-', '*/%'];

export function precedenceOf(operator: string): number {
  if (isAssignmentOperator(operator)) return 0;
  if (isLetter(codeAt(operator, 0))) return 1;
  const index = BY_RISING_PRECEDENCE.findIndex((characters) => characters.includes(operator[0]));
  return 2 + (index < 0 ? BY_RISING_PRECEDENCE.length : index);
}

function isAssignmentOperator(operator: string): boolean {
  if (!operator.endsWith('=') || operator.startsWith('=') || !isOperatorPart(codeAt(operator, 0))) return false;
  return operator !== '<=' && operator !== '>=' && operator !== '!=';
}

type Combine<Tree> = (p: Parsing, left: Tree, operator: number, right: Tree) => Tree;

function resolve<Tree>(p: Parsing, first: Tree, rest: readonly Operand<Tree>[], combine: Combine<Tree>): Tree {
  if (rest.length === 0) return first;
  if (rest.length === 1) return combine(p, first, rest[0].operator, rest[0].operand);
  const waiting: Operand<Tree>[] = [];
  let current = first;
  for (const { operator, operand } of rest) {
    for (let top = waiting.at(-1); top !== undefined && bindsFirst(p, top.operator, operator); top = waiting.at(-1)) {
      current = combine(p, top.operand, top.operator, current);
      waiting.pop();
    }
    waiting.push({ operator, operand: current });
    current = operand;
  }
  return waiting.reduceRight((right, left) => combine(p, left.operand, left.operator, right), current);
}

function bindsFirst(p: Parsing, left: number, right: number): boolean {
  const first = p.text(left);
  const second = p.text(right);
  const difference = precedenceOf(first) - precedenceOf(second);
  if (difference !== 0) return difference > 0;
  if (first.endsWith(':') !== second.endsWith(':'))
    p.report(messages.mixedAssociativity(first, second, p.spanOf(right)));
  return !second.endsWith(':');
}

function around(p: Parsing, left: Span, operator: number, right: Span): Span {
  return new Span(left.source, left.start, right.end, p.tokens.starts[operator]);
}

const combineExprs: Combine<S.Expr> = (p, left, operator, right) =>
  new S.Infix(left, ident(p, operator), right, around(p, left.span, operator, right.span));

const combinePatterns: Combine<S.Pattern> = (p, left, operator, right) =>
  new S.InfixPattern(left, ident(p, operator), right, around(p, left.span, operator, right.span));

const combineTypes: Combine<S.TypeTree> = (p, left, operator, right) => {
  const name = p.text(operator);
  if (name === 'forSome') {
    p.report(messages.existentialType(p.spanOf(operator)));
    return new S.Erroneous(left.span);
  }
  if (name === '|' || name === '&') for (const operand of [left, right]) checkNoWildcard(p, operand);
  return new S.InfixType(left, typeIdent(p, operator), right, around(p, left.span, operator, right.span));
};

export function infixType(p: Parsing, first: S.TypeTree, rest: readonly Operand<S.TypeTree>[]): S.TypeTree {
  return resolve(p, first, rest, combineTypes);
}

export function infixPattern(p: Parsing, first: S.Pattern, rest: readonly Operand<S.Pattern>[]): S.Pattern {
  return resolve(p, first, rest, combinePatterns);
}

/** A `match` takes all that stands on its left, and is then an operand itself. */
export function operation(
  p: Parsing,
  first: S.Expr,
  rest: readonly (Operand<S.Expr> | Suffix<S.Expr>)[],
  postfix: number | null,
): S.Expr {
  if (rest.length === 0 && postfix === null) return first;
  let expr = first;
  let operands: Operand<S.Expr>[] = [];
  for (const item of rest) {
    if (typeof item === 'function') {
      expr = item(resolve(p, expr, operands, combineExprs));
      operands = [];
    } else {
      operands.push(item);
    }
  }
  expr = resolve(p, expr, operands, combineExprs);
  return postfix === null ? expr : postfixOperation(p, expr, postfix);
}

function postfixOperation(p: Parsing, operand: S.Expr, operator: number): S.Expr {
  const span = joined(operand.span, p.spanOf(operator));
  const next = p.kind(operator + 1);
  if (p.kind(operator) === Token.Star && (next === Token.CloseParen || next === Token.Comma)) {
    if (next === Token.Comma) p.report(messages.misplacedSplat(p.spanOf(operator)));
    return new S.Splat(operand, span);
  }
  if (p.dialect.has('postfixOps', span) || p.dialect.acceptsScala2)
    return new S.Postfix(operand, ident(p, operator), span);
  const isDraftGiven = operand.kind === S.Kind.Ident && (operand.name === 'implied' || operand.name === 'delegate');
  p.report((isDraftGiven ? messages.draftImplied : messages.postfixOperator)(p.spanOf(operator)));
  p.lastFailure = operator + 1;
  return new S.Erroneous(span);
}

export function prefix(p: Parsing, operator: number, operand: S.Expr): S.Expr {
  return new S.Prefix(ident(p, operator), operand, p.spanFrom(operator, operand.span, operator));
}
