// Supplies the arguments of a using clause that the source leaves out.
import { Mark } from '../../model/flags';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { type MethodType, Part, resolved, type Type, TypeKind, type TypeVariable, WILDCARD } from '../../model/types';
import type { Context } from '../../types/context';
import { instantiateSelected } from '../../types/inference';
import { isErroneous, widen } from '../../types/shapes';
import { isParamDependent, resultOfCall, substituteParams } from '../../types/substitute';
import { apply, dependencyType, erroneous } from '../../types/tree-builders';
import { existsPart } from '../../types/type-map';
import { hasOpenVariables } from '../../types/type-parts';
import type { Env } from '../env';
import { Checkpoint, tryTyping } from '../expressions/attempt';
import { type Expected, isType } from '../expressions/expected';
import { fail } from '../expressions/failure';
import { isAmbiguous } from '../givens/result';
import { missingGiven, resolveGiven } from '../givens/search';
import { type Clause, hasDefault, nextClause } from './argument-matching';
import { defaultArgument } from './defaults';
import { blockAround, insideBlock, Lifter } from './lifting';
import { constrainByUse, constrainResult } from './result-constraint';

export function applyUsingClause(env: Env, tree: Expr, method: MethodType, expected: Expected): Expr {
  if (tree.kind === TreeKind.Block)
    return insideBlock(env, tree, (call) => applyUsingClause(env, call, method, expected));
  const { cx } = env;
  const symbol = calledSymbol(tree);
  constrainResult(env, symbol, method, expected);
  // What the explicit arguments have shown is settled now, or a search for `Ordering[T]` could pick any T.
  if ((method.parts & Part.Variable) !== 0) instantiateSelected(cx, method, variablesOfArguments(cx, tree));

  const clause = nextClause(tree, method, symbol);
  const lifter = new Lifter(env);
  const fun =
    symbol?.has(Mark.HasDefault) && method.paramTypes.some((_, index) => hasDefault(cx, clause, index))
      ? lifter.liftCall(tree)
      : tree;
  const known = isParamDependent(method) ? method.paramTypes.map((): Type => WILDCARD) : null;
  const args: Expr[] = [];
  for (const [index, declared] of method.paramTypes.entries()) {
    const formal = known === null ? declared : substituteParams(declared, method, known);
    const search = (): Expr => usingArgument(env, fun, clause, index, formal);
    const mayLookAhead = !isType(expected) && hasOpenVariables(formal);
    const arg = mayLookAhead ? searchLookingAhead(env, method, expected, search) : search();
    if (arg.kind === TreeKind.Erroneous) return arg;
    if (known !== null) known[index] = dependencyType(cx, arg);
    args.push(arg);
  }
  return blockAround(env, lifter.definitions, apply(cx, fun, args, tree.span));
}

/** Where a search fails for want of a type argument, the use of the result may tell it, as in `newBuilder.addOne(1)`. */
function searchLookingAhead(env: Env, method: MethodType, use: Expected, search: () => Expr): Expr {
  const checkpoint = new Checkpoint(env);
  const found = search();
  if (!checkpoint.hasFailed) return found;
  const failure = checkpoint.suspend();
  const retried = tryTyping(env, () => (constrainByUse(env, resultOfCall(method), use) ? search() : null));
  if (retried === null) failure.commit();
  return retried ?? found;
}

/** A given for the parameter or, where there is none, its default. */
export function usingArgument(env: Env, fun: Expr, clause: Clause, index: number, formal: Type): Expr {
  const span = fun.span.atEnd();
  if (isErroneous(formal)) return erroneous(span);
  const result = resolveGiven(env, formal, span);
  if ('tree' in result) return result.tree;
  if (!isAmbiguous(result.failure) && hasDefault(env.cx, clause, index))
    return defaultArgument(env, fun, clause, index, formal);
  return fail(env, missingGiven(env, result.failure, clause.type.paramNames[index], clause.method, span, fun));
}

/** The open variables of the calls in a chain that occur in the parameters which those calls have been given. */
function variablesOfArguments(cx: Context, tree: Expr): TypeVariable[] {
  const variables: TypeVariable[] = [];
  const formals: Type[] = [];
  for (let part = tree; ;) {
    if (part.kind === TreeKind.Apply) {
      const method = widen(cx, part.fun.type);
      if (method.kind === TypeKind.Method) formals.push(...method.paramTypes);
      part = part.fun;
    } else if (part.kind === TreeKind.TypeApply) {
      for (const arg of part.args.map(resolved)) if (arg.kind === TypeKind.Variable) variables.push(arg);
      part = part.fun;
    } else if (part.kind === TreeKind.Select || part.kind === TreeKind.Block) {
      part = part.kind === TreeKind.Select ? part.qualifier : part.result;
    } else {
      return variables.filter((variable) =>
        formals.some((formal) => existsPart(formal, (inner) => inner === variable)),
      );
    }
  }
}
