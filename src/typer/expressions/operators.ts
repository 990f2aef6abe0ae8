// Prefix, infix and postfix operations, which are calls.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { calledSymbol, finalExpr } from '../../model/tree-shapes';
import { Apply, type Expr, TreeKind } from '../../model/trees';
import { TypeKind } from '../../model/types';
import { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { directClass, isErroneous, isPrimitiveClass, widen } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import { block } from '../../types/tree-builders';
import { isPure } from '../../types/tree-purity';
import { applyCall, callOf } from '../applications/apply';
import { Lifter } from '../applications/lifting';
import type { Env } from '../env';
import { lookupExtensions } from '../names/lookup';
import { isVariable, typeCompoundAssignment } from './assignments';
import { tryTyping, Checkpoint } from './attempt';
import { type Expected, MemberExpected } from './expected';
import { typeExpr } from './expression';
import { checkDeclaredInfix, isAlphanumeric } from './infix-notation';
import { postfixNotEnabled } from './messages';
import { selectOrFail, trySelect, typeSelection } from './selection';

const OPERATOR_ASSIGNMENT = /^(?!=|[<>!]=$)[^\p{L}\p{N}_$]+=$/u;

export function typePrefix(env: Env, { operator, operand, span }: S.Prefix, expected: Expected): Expr {
  return typeSelection(env, new S.Select(operand, `unary_${operator.name}`, span), expected);
}

export function typePostfix(env: Env, { operand, operator, span }: S.Postfix, expected: Expected): Expr {
  if (!env.hasLanguage('postfixOps')) env.cx.report(postfixNotEnabled(operator.span, operator.name));
  return typeSelection(env, new S.Select(operand, operator.name, span), expected);
}

export function typeInfix(env: Env, tree: S.Infix, expected: Expected): Expr {
  const { left, operator, right, span } = tree;
  const { name } = operator;
  if (name.endsWith(':'))
    return evaluateLeftFirst(env, typeOperation(env, right, name, [left], tree, expected), left.span);
  const args = right.kind === S.Kind.Tuple ? right.elements : [right.kind === S.Kind.Parens ? right.expr : right];
  if (!name.endsWith('=') || !OPERATOR_ASSIGNMENT.test(name))
    return typeOperation(env, left, name, args, tree, expected);

  const call = callOf(env, args, expected, span);
  const receiver = typeExpr(env, left, new MemberExpected(name, call));
  if (isPrimitiveVariable(env, receiver, operator)) return typeCompoundAssignment(env, tree, receiver, args, expected);
  const checkpoint = new Checkpoint(env);
  const method = trySelect(env, receiver, name, call, selectionSpan(tree));
  if (method === null && !isAssignable(receiver)) {
    return applyCall(env, selectOrFail(env, receiver, name, call, selectionSpan(tree)), call);
  }
  const applied = method && applyCall(env, method, call);
  if (applied !== null && !(checkpoint.hasFailed && isVariable(receiver) && !isErroneous(receiver.type)))
    return applied;
  const failure = checkpoint.suspend();
  if (applied === null) return typeCompoundAssignment(env, tree, receiver, args, expected);
  const assignment = tryTyping(env, () => typeCompoundAssignment(env, tree, receiver, args, expected));
  if (assignment === null) failure.commit();
  return assignment ?? applied;
}

/** Spares `i += 1` the search for a conversion of Int that has a `+=`. */
function isPrimitiveVariable(env: Env, target: Expr, { name, span }: S.Ident): boolean {
  const cls = isVariable(target) ? directClass(widen(env.cx, target.type)) : null;
  return cls !== null && isPrimitiveClass(env.cx, cls) && lookupExtensions(env, name, span).length === 0;
}

/** A variable, or a call that may have a setter or an `update` beside it. */
function isAssignable(target: Expr): boolean {
  const symbol = calledSymbol(target);
  return symbol === null || symbol.is(Flag.Mutable | Flag.Method) || target.kind === TreeKind.Apply;
}

function typeOperation(
  env: Env,
  operand: S.Expr,
  name: Name,
  args: readonly S.Expr[],
  tree: S.Infix,
  expected: Expected,
): Expr {
  const call = callOf(env, args, expected, tree.span);
  call.isInfix = true;
  const receiver = typeExpr(env, operand, new MemberExpected(name, call));
  const applied = applyCall(env, selectOrFail(env, receiver, name, call, selectionSpan(tree)), call);
  if (isAlphanumeric(name)) checkInfixCall(env, tree, applied);
  return applied;
}

/** Any method may come before an argument in braces. */
function checkInfixCall(env: Env, { operator, right }: S.Infix, call: Expr): void {
  const method = calledSymbol(finalExpr(call));
  const isBraced = right.kind === S.Kind.Block || right.kind === S.Kind.CaseLambda || right.span.text.startsWith('{');
  if (method?.name === operator.name && !isBraced) checkDeclaredInfix(env, operator, method, `.${method.name}(…)`);
}

function selectionSpan({ left, operator }: S.Infix): Span {
  return new Span(left.span.source, left.span.start, operator.span.end, operator.span.start);
}

/** `a :: b` calls a method of b, but evaluates a first, unless that method takes it by name. */
function evaluateLeftFirst(env: Env, call: Expr, left: Span): Expr {
  const { cx } = env;
  if (call.kind !== TreeKind.Apply || call.args.length !== 1) return call;
  const [arg] = call.args;
  const method = widen(cx, call.fun.type);
  if (method.kind !== TypeKind.Method || arg.span.start < left.start || arg.span.end > left.end) return call;
  const [formal] = method.paramTypes;
  const isKept = formal.kind === TypeKind.ByName || repeatedElement(cx, formal) !== null || takesInline(call);
  if (isKept || isPure(cx, arg) || isPure(cx, receiverOf(call.fun))) return call;
  const lifter = new Lifter(env);
  const lifted = new Apply(call.fun, [lifter.lift(arg)], call.type, call.span);
  return block(cx, lifter.definitions, lifted, call.span);
}

function takesInline(call: Expr): boolean {
  return calledSymbol(call)?.paramLists.some(({ params }) => params.some((param) => param.is(Flag.Inline))) ?? false;
}

function receiverOf(fun: Expr): Expr {
  if (fun.kind === TreeKind.TypeApply) return receiverOf(fun.fun);
  return fun.kind === TreeKind.Select ? fun.qualifier : fun;
}
