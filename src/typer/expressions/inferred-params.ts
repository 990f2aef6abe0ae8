import { Flag } from '../../model/flags';
import { withoutByName } from '../../model/type-forms';
import { AppliedType, ERROR_TYPE, resolved, type Type, TypeKind, Variance, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { parentsOf } from '../../types/base-types';
import type { Context } from '../../types/context';
import { instantiateVariable } from '../../types/inference';
import { directClass, etaExpand, isNothing, widen, widenDealias } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { repeatedElement } from '../../types/standard';
import { isParamDependent } from '../../types/substitute';
import { isSubType } from '../../types/subtyping';
import { erroneous } from '../../types/tree-builders';
import { arityOf, typeParamsOf } from '../../types/type-constructors';
import { hasOpenVariables } from '../../types/type-map';
import { paramVariance } from '../../types/variances';
import { callOf } from '../applications/apply';
import type { Env } from '../env';
import { explore } from './attempt';
import { embed } from './embedded';
import { typeExpr } from './expression';

/** In `x => f(x)`, a parameter that the expected type leaves open takes the type that `f` asks for. */
export function paramTypeFromBody(env: Env, lambda: S.Lambda, param: S.Param): Type | null {
  const { cx } = env;
  const body = asApplication(S.unwrap(lambda.body));
  const isParam = (arg: S.Expr): boolean => arg.kind === S.Kind.Ident && arg.name === param.name;
  const index = body?.args.findIndex(isParam) ?? -1;
  if (body === null || index < 0 || lambda.params.some(({ name }) => name === rootName(body.fun))) return null;
  return explore(env, (checkpoint) => {
    const unknowns = body.args.map((arg) => (arg.kind === S.Kind.Literal ? arg : embed(erroneous(arg.span))));
    const method = widen(cx, typeExpr(env, body.fun, callOf(env, unknowns, WILDCARD, body.span)).type);
    if (checkpoint.hasFailed || method.kind !== TypeKind.Method || isParamDependent(method)) return null;
    const formal = method.paramTypes.at(Math.min(index, method.paramTypes.length - 1)) ?? ERROR_TYPE;
    const type = repeatedElement(cx, formal) ?? withoutByName(formal);
    return hasOpenVariables(type) || type === ERROR_TYPE ? null : simplify(cx, type);
  });
}

function asApplication(body: S.Expr): S.Apply | null {
  if (body.kind !== S.Kind.Infix) return body.kind === S.Kind.Apply ? body : null;
  const [receiver, arg] = body.operator.name.endsWith(':') ? [body.right, body.left] : [body.left, body.right];
  return new S.Apply(new S.Select(receiver, body.operator.name, body.span), [arg], false, body.span);
}

function rootName(fun: S.Expr): string | undefined {
  if (fun.kind === S.Kind.Select) return rootName(fun.qualifier);
  if (fun.kind === S.Kind.Apply || fun.kind === S.Kind.TypeApply) return rootName(fun.fun);
  return fun.kind === S.Kind.Ident ? fun.name : undefined;
}

/** What `solveAsGrowing` has made. Another parameter of that type leaves its new variables open too. */
class Growing {
  readonly solutions = new WeakSet<Type>();
}

/**
 * In `xs.foldLeft(Nil)((ys, x) => x :: ys)`, the empty start says only that `ys` is a list. The variable is solved as a
 * list of a new variable, which the function's body then decides. So it is with `None` and other empty objects. False
 * where the formal is no such variable.
 */
export function solveAsGrowing(cx: Context, formal: Type): boolean {
  const variable = resolved(formal);
  const { solutions } = cx.service(Growing);
  if (variable.kind !== TypeKind.Variable) return solutions.has(variable);
  if (variable.below.length > 0) return false;
  const low = widenDealias(cx, variable.low);
  const cls = directClass(low);
  const start = cls?.is(Flag.Module) ? parentsOf(cx, cls).find(({ kind }) => kind === TypeKind.Applied) : low;
  if (start?.kind !== TypeKind.Applied) return false;
  const isEmpty = (arg: Type, index: number): boolean =>
    isNothing(cx, arg) &&
    paramVariance(start.tycon, index) === Variance.Covariant &&
    arityOf(cx, typeParamsOf(cx, start.tycon)[index].ref) === 0;
  const constructor = start.args.some(isEmpty) ? etaExpand(cx, start.tycon) : null;
  if (constructor?.kind !== TypeKind.Lambda) return false;
  const mark = cx.solver.mark();
  const fresh = cx.solver.newVariables(constructor);
  const growing = new AppliedType(
    start.tycon,
    start.args.map((arg, index) => (isEmpty(arg, index) ? fresh[index] : arg)),
  );
  if (isSubType(cx, variable, growing) && isSubType(cx, growing, variable)) {
    if (variable.instance === null) instantiateVariable(cx, variable, false);
    solutions.add(resolved(variable));
    return true;
  }
  cx.solver.rollback(mark);
  return false;
}
