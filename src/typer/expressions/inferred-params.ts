import { ERROR_TYPE, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { simplify } from '../../types/inference';
import { widen } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import { isParamDependent } from '../../types/substitute';
import { erroneous } from '../../types/tree-builders';
import { hasOpenVariables } from '../../types/type-map';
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
    const type = repeatedElement(cx, formal) ?? (formal.kind === TypeKind.ByName ? formal.result : formal);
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
