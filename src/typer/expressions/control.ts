// `if`, `while`, `try`, `throw` and `return`.
import { Flag } from '../../model/flags';
import { ANONYMOUS_FUNCTION } from '../../model/names';
import { type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import { CaseDef, type Expr, If, Return, TreeKind, Try, While } from '../../model/trees';
import { Part, resolved, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { derivesFrom } from '../../types/base-types';
import { isFullyDefined } from '../../types/inference';
import { lub } from '../../types/lattice';
import { widenUnstable } from '../../types/shapes';
import { functionParts, functionType } from '../../types/standard';
import { throwOf, unitLiteral } from '../../types/tree-builders';
import { resultTypeOf } from '../../types/tree-definitions';
import { hasWildcards } from '../../types/wildcards';
import { type Env, Mode } from '../env';
import { typeCases } from '../patterns/cases';
import { adapt } from './adapt';
import { explore } from './attempt';
import { embedType } from './embedded';
import { typeExpr } from './expression';
import { fail } from './failure';
import * as messages from './messages';
import { harmonize, isIntLiteral } from './numbers';
import { callSyntax, identSyntax, valSyntax } from './syntax-builders';

export function typeIf(env: Env, tree: S.If, expected: Type): Expr {
  const { cx } = env;
  const { isInline, span } = tree;
  if (isInline && !env.isIn(Mode.InlineBody)) cx.report(messages.inlineOutsideInlineMethod(span, 'if'));
  const condition = typeExpr(env, tree.condition, cx.defs.booleanType);
  if (tree.elseBranch === null) {
    const { unitType } = cx.defs;
    return new If(
      condition,
      typeExpr(env, tree.thenBranch, unitType),
      unitLiteral(cx, span.atEnd()),
      isInline,
      unitType,
      span,
    );
  }
  const { branches, type } = joinBranches(
    env,
    [typeBranch(env, tree.thenBranch, expected), typeBranch(env, tree.elseBranch, expected)],
    expected,
  );
  return new If(condition, branches[0], branches[1], isInline, type, span);
}

/** An Int literal may yet be harmonised, so it says nothing to a type variable until `joinBranches` has it. */
export function typeBranch(env: Env, tree: S.Expr, expected: Type): Expr {
  const waits = resolved(expected).kind === TypeKind.Variable && isIntLiteral(S.unwrap(tree));
  return typeExpr(env, tree, waits ? WILDCARD : expected);
}

/** The branches of an `if`, a `match` or a `try` with their numbers harmonised, and the type of the whole. */
export function joinBranches(
  env: Env,
  typed: readonly Expr[],
  expected: Type,
): { branches: readonly Expr[]; type: Type } {
  const { cx } = env;
  const isOpen = hasWildcards(expected) || !isFullyDefined(cx, expected, 'none');
  const harmonized = isOpen ? harmonize(env, typed) : typed;
  const branches =
    (expected.parts & Part.Variable) === 0
      ? harmonized
      : harmonized.map((branch) => (branch.kind === TreeKind.Literal ? adapt(env, branch, expected) : branch));
  const type = branches.reduce<Type>(
    (joined, branch) => lub(cx, joined, widenUnstable(cx, branch.type)),
    cx.defs.nothingType,
  );
  return { branches, type };
}

export function withBody(caseDef: CaseDef, body: Expr): CaseDef {
  return body === caseDef.body ? caseDef : new CaseDef(caseDef.pattern, caseDef.guard, body, caseDef.span);
}

export function typeWhile(env: Env, tree: S.While): Expr {
  const { booleanType, unitType } = env.cx.defs;
  return new While(typeExpr(env, tree.condition, booleanType), typeExpr(env, tree.body, unitType), unitType, tree.span);
}

export function typeTry(env: Env, tree: S.Try, expected: Type): Expr {
  const { cx } = env;
  const body = typeBranch(env, tree.body, expected);
  const cases =
    tree.handler === null
      ? []
      : typeCases(env, handlerCases(env, tree.handler, expected), cx.defs.throwableType, expected);
  const finalizer = tree.finalizer && typeExpr(env, tree.finalizer, cx.defs.unitType);
  const { branches, type } = joinBranches(env, [body, ...cases.map((caseDef) => caseDef.body)], expected);
  return new Try(
    branches[0],
    cases.map((caseDef, index) => withBody(caseDef, branches[index + 1])),
    finalizer,
    type,
    tree.span,
  );
}

/** `catch h` is `catch { case e => h(e) }`, and throws again what a partial function is not defined at. */
function handlerCases(env: Env, handler: S.Expr, expected: Type): readonly S.Case[] {
  const { cx } = env;
  const literal = S.unwrap(handler);
  if (literal.kind === S.Kind.CaseLambda) return literal.cases;
  const { span } = handler;
  const exception = identSyntax(cx.freshName('ex'), span);
  const caught = new S.TypedPattern(
    new S.VariablePattern(exception.name, span),
    embedType(cx.defs.throwableType, span),
    span,
  );
  const handlerType = explore(
    env,
    () => typeExpr(env, handler, functionType(cx, [cx.defs.throwableType], WILDCARD)).type,
  );
  if (!derivesFrom(cx, handlerType, cx.defs.partialFunctionClass)) {
    const result = hasWildcards(expected) ? cx.defs.anyType : expected;
    const isLiteral = literal.kind === S.Kind.Lambda;
    const total = isLiteral
      ? new S.Typed(handler, embedType(functionType(cx, [cx.defs.throwableType], result), span), span)
      : handler;
    return [new S.Case(caught, null, new S.Apply(total, [exception], false, span), span)];
  }
  const partial = identSyntax(cx.freshName('handler'), span);
  const test = callSyntax(partial, 'isDefinedAt', [exception], span);
  const handled = new S.If(
    test,
    callSyntax(partial, 'apply', [exception], span),
    new S.Throw(exception, span),
    false,
    span,
  );
  return [new S.Case(caught, null, new S.Block([valSyntax(partial.name, null, handler, span)], handled, span), span)];
}

export function typeThrow(env: Env, tree: S.Throw): Expr {
  return throwOf(env.cx, typeExpr(env, tree.expr, env.cx.defs.throwableType), tree.span);
}

export function typeReturn(env: Env, { expr, span }: S.Return): Expr {
  const { cx } = env;
  const method = methodReturnedFrom(env.owner);
  if (method === null) return fail(env, messages.returnOutsideMethod(span));
  if (method.is(Flag.Inline)) return fail(env, messages.returnInInlineMethod(span));
  // A result type that is inherited is known before the body is typed.
  if (!method.hasInfo) return fail(env, messages.returnNeedsResultType(span, method));
  let result = method.isConstructor ? cx.defs.unitType : resultTypeOf(cx, method);
  for (let parts = functionParts(cx, result); parts?.isContext; parts = functionParts(cx, result))
    result = parts.result;
  const value = expr === null ? adapt(env, unitLiteral(cx, span), result) : typeExpr(env, expr, result);
  return new Return(value, method, cx.defs.nothingType, span);
}

function methodReturnedFrom(owner: Sym): TermSymbol | null {
  if (owner.kind !== SymbolKind.Term) return null;
  return owner.is(Flag.Method) && owner.name !== ANONYMOUS_FUNCTION ? owner : methodReturnedFrom(owner.owner);
}
