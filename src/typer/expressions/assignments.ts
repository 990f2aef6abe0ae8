/**
 * Assignments to variables, and those that are calls.
 *
 *     a.x = v    ⟹   a.x_=(v)          where x is no variable
 *     a(i) = v   ⟹   a.update(i, v)
 *     a.x += v   ⟹   a.x = a.x + v     with `a` evaluated once, where x has no `+=`
 */
import { Flag } from '../../model/flags';
import { type Name, setterName } from '../../model/names';
import { SymbolKind } from '../../model/symbols';
import { type Expr, type Ident, type Select, TreeKind } from '../../model/trees';
import { ERROR_TYPE, type TermRef, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { memberInfo } from '../../types/as-seen-from';
import { infoOf, isErroneous, isStable } from '../../types/shapes';
import { arrayElement, repeatedElement } from '../../types/standard';
import { assign, block, dependencyType, erroneous, isNamespace } from '../../types/tree-builders';
import { applyCall, callOf } from '../applications/apply';
import { Lifter } from '../applications/lifting';
import type { Env } from '../env';
import { lookupTerm } from '../names/lookup';
import { explore, tryTyping } from './attempt';
import { isDynamic } from './dynamic';
import { embed } from './embedded';
import { type Expected, MemberExpected, expectedType } from './expected';
import { typeExpr, typeUnadapted } from './expression';
import { fail } from './failure';
import { notAssignable } from './messages';
import { selectMember, selectOrFail, trySelect, withAlternative } from './selection';
import { callSyntax, identSyntax, stringSyntax } from './syntax-builders';

export function typeAssignment(env: Env, tree: S.Assign, expected: Expected): Expr {
  const { value, span } = tree;
  const target = S.unwrap(tree.target);
  switch (target.kind) {
    case S.Kind.Apply:
      return typeUnadapted(env, callSyntax(target.fun, 'update', [...target.args, value], span), expected);
    case S.Kind.Prefix:
      return assignToMember(env, target.operand, `unary_${target.operator.name}`, target.span, tree, expected);
    case S.Kind.Postfix:
      return assignToMember(env, target.operand, target.operator.name, target.span, tree, expected);
    case S.Kind.Select:
      return assignToMember(env, target.qualifier, target.name, target.span, tree, expected);
    case S.Kind.Ident:
      return assignToName(env, target, tree, expected);
    default:
      return refuse(env, typeExpr(env, target, WILDCARD), null, tree);
  }
}

type Variable = (Ident | Select) & { readonly type: TermRef };

export function isVariable(tree: Expr): tree is Variable {
  if ((tree.kind !== TreeKind.Ident && tree.kind !== TreeKind.Select) || tree.type.kind !== TypeKind.TermRef)
    return false;
  return tree.symbol.is(Flag.Mutable) && !tree.symbol.is(Flag.Method);
}

/** A variable may share its name with methods. */
function preferVariable(env: Env, tree: Expr): Expr {
  const alternatives = tree.type.kind === TypeKind.Overloaded ? tree.type.alternatives : [];
  const variable = alternatives.find(({ symbol }) => symbol.is(Flag.Mutable) && !symbol.is(Flag.Method));
  return variable === undefined ? tree : withAlternative(env, tree, variable);
}

function assignToName(env: Env, name: S.Ident, tree: S.Assign, expected: Expected): Expr {
  const target = preferVariable(env, typeUnadapted(env, name, WILDCARD));
  if (isVariable(target)) return assignToVariable(env, target, tree);
  const call = callOf(env, [tree.value], expected, tree.span);
  const setter = setterName(name.name);
  // An import may have renamed the getter.
  const found =
    target.kind === TreeKind.Select
      ? selectMember(env, target.qualifier, setterName(target.symbol.name), name.span)
      : null;
  if (found !== null) return applyCall(env, found, call);
  const isInScope =
    !isErroneous(target.type) &&
    !(target.kind === TreeKind.Ident && target.symbol.isLocal && !target.symbol.is(Flag.Method));
  if (isInScope && explore(env, () => lookupTerm(env, setter, name.span)) !== null) {
    return applyCall(env, typeUnadapted(env, identSyntax(setter, name.span), call), call);
  }
  return refuse(env, target, name.name, tree);
}

function assignToMember(env: Env, receiver: S.Expr, name: Name, span: Span, tree: S.Assign, expected: Expected): Expr {
  const qualifier = typeExpr(env, receiver, new MemberExpected(name, WILDCARD));
  const found = selectMember(env, qualifier, name, span);
  const member = found && preferVariable(env, found);
  if (member !== null && isVariable(member)) return assignToVariable(env, member, tree);
  const call = callOf(env, [tree.value], expected, tree.span);
  const setter = trySelect(env, qualifier, setterName(name), call, span);
  if (setter !== null) return applyCall(env, setter, call);
  if (member === null && isDynamic(env, qualifier)) {
    const update = callSyntax(embed(qualifier), 'updateDynamic', [stringSyntax(name, span)], span);
    return typeUnadapted(env, new S.Apply(update, [tree.value], false, tree.span), expected);
  }
  // A conversion may lead to a variable that has no setter, as a Java field has none.
  const target = member ?? selectOrFail(env, qualifier, name, WILDCARD, span);
  return isVariable(target) ? assignToVariable(env, target, tree) : refuse(env, target, name, tree);
}

function assignToVariable(env: Env, target: Variable, { value, span }: S.Assign): Expr {
  const { cx } = env;
  // Read from a prefix that is no path, a variable's type is widened. What is written must fit it as it is.
  const isWidened = target.kind === TreeKind.Select && !isStable(cx, target.qualifier.type);
  const type =
    isWidened && target.symbol.kind === SymbolKind.Term
      ? memberInfo(cx, dependencyType(cx, target.qualifier), target.symbol)
      : infoOf(cx, target.type);
  return assign(cx, target, typeExpr(env, value, type), span);
}

function refuse(env: Env, target: Expr, name: Name | null, { value, span }: S.Assign): Expr {
  typeExpr(env, value, ERROR_TYPE);
  return isErroneous(target.type) ? erroneous(span) : fail(env, notAssignable(span, name));
}

/** Puts into the target the parts of `read`, its typed form, where those are plain to see, so that they are typed once. */
function withTypedParts({ cx }: Env, target: S.Expr, read: Expr): S.Expr {
  if (target.kind === S.Kind.Select && read.kind === TreeKind.Select && read.qualifier.span === target.qualifier.span)
    return new S.Select(embed(read.qualifier), target.name, target.span);
  if (target.kind !== S.Kind.Apply || read.kind !== TreeKind.Apply || read.fun.kind !== TreeKind.Select) return target;
  const { qualifier, symbol } = read.fun;
  const isAsWritten = (arg: Expr, index: number): boolean =>
    arg.span === target.args[index].span && repeatedElement(cx, arg.type) === null;
  if (symbol.name !== 'apply' || read.args.length !== target.args.length || !read.args.every(isAsWritten))
    return target;
  const isArray = arrayElement(cx, qualifier.type) !== null;
  return new S.Apply(isArray ? embed(qualifier) : target.fun, read.args.map(embed), false, target.span);
}

/** `target op= value`, for a target without that method. */
export function typeCompoundAssignment(
  env: Env,
  { left, operator, right, span }: S.Infix,
  read: Expr,
  args: readonly S.Expr[],
  expected: Expected,
): Expr {
  const lifter = new Lifter(env);
  const once = (part: S.Expr, use: Expected): S.Expr => {
    const typed = typeExpr(env, part, use);
    return embed(isNamespace(typed) ? typed : lifter.liftUnlessIdempotent(typed));
  };
  let target = withTypedParts(env, S.unwrap(left), read);
  if (target.kind === S.Kind.Select) {
    target = new S.Select(once(target.qualifier, new MemberExpected(target.name, WILDCARD)), target.name, target.span);
  } else if (target.kind === S.Kind.Apply) {
    const fun = once(target.fun, new MemberExpected('update', WILDCARD));
    target = new S.Apply(
      fun,
      target.args.map((arg) => once(arg, WILDCARD)),
      false,
      target.span,
    );
  }
  const assignWith = (operands: readonly S.Expr[]): Expr => {
    const value = callSyntax(target, operator.name.slice(0, -1), operands, span);
    return typeExpr(env, new S.Assign(target, value, span), expectedType(expected));
  };
  // In `map += (key, value)`, the parentheses may be those of a pair.
  const assignment =
    args.length === 1 ? null : (tryTyping(env, () => assignWith(args)) ?? tryTyping(env, () => assignWith([right])));
  return block(env.cx, lifter.definitions, assignment ?? assignWith(args), span);
}
