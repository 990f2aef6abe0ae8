// The parameters of methods, type lambdas and function types.
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { Scope } from '../../model/scope';
import { type ParamList, type Sym, SymbolKind, TermSymbol, TypeSymbol } from '../../model/symbols';
import { ERROR_TYPE } from '../../model/types';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import { typeOfTree } from '../type-trees/type-tree';
import { typeAnnotation } from './annotations';
import type { Errand } from './errand';
import { alreadyDefined } from './messages';
import { flagsOf } from './modifiers';
import { BoundsCompleter } from './type-definition';

export const CLAUSE_FLAGS = { plain: Flag.None, using: Flag.Given, implicit: Flag.Implicit } as const;

/** Makes the parameters and types their bounds. The environment that it returns has them in scope. */
export function enterTypeParams(
  outer: Env,
  trees: readonly S.TypeParam[],
  owner: Sym,
): { env: Env; params: TypeSymbol[] } {
  const scope = new Scope();
  const env = outer.withScope(scope);
  return { env, params: completeTypeParams(env, scope, trees, owner) };
}

/** All clauses share a scope, in which each parameter is visible to the types after it. */
export function enterClauses(outer: Env, clauses: readonly S.Clause[], owner: Sym): { env: Env; lists: ParamList[] } {
  if (clauses.length === 0) return { env: outer, lists: [] };
  const scope = new Scope();
  const env = outer.withScope(scope);
  let position = 0;
  const lists = clauses.map((clause): ParamList => {
    if (clause.kind === S.Kind.TypeClause) {
      return { isTypes: true, params: completeTypeParams(env, scope, clause.params, owner) };
    }
    const params = clause.params.map((tree) => {
      const param = termParam(env, tree, paramName(tree, ++position), CLAUSE_FLAGS[clause.style], owner);
      declareParam(env, scope, param);
      return param;
    });
    return { isTypes: false, params };
  });
  return { env, lists };
}

/** `position` counts the term parameters of all clauses from 1. */
export function paramName({ name }: S.Param, position: number): Name {
  return name ?? `x$${position}`;
}

/** Makes the parameters, whose bounds are typed on first use: in `errand`, if there is one. */
export function declareTypeParams(
  env: Env,
  scope: Scope,
  trees: readonly S.TypeParam[],
  owner: Sym,
  errand: Errand | null,
): TypeSymbol[] {
  const flags = owner.kind === SymbolKind.Class ? Flag.Param | Flag.Private | Flag.Local : Flag.Param;
  return trees.map((tree) => {
    const param = new TypeSymbol(
      owner,
      tree.name ?? env.cx.freshName('_$'),
      flags | flagsOf(tree.modifiers),
      tree.span,
    );
    param.marks = Mark.FromSource;
    const isPlain = tree.lower === null && tree.upper === null && tree.typeParams.length === 0;
    if (isPlain) param.info = env.cx.defs.emptyBounds;
    else param.completer = new BoundsCompleter(env, tree, errand);
    annotate(env, param, tree.modifiers);
    declareParam(env, scope, param);
    return param;
  });
}

export function declareParam({ cx }: Env, scope: Scope, param: TermSymbol | TypeSymbol): void {
  const rival = param.kind === SymbolKind.Type ? scope.lookupType(param.name) : scope.lookupTerms(param.name).at(0);
  if (rival) cx.report(alreadyDefined(param, rival));
  else scope.enter(param);
}

function completeTypeParams(env: Env, scope: Scope, trees: readonly S.TypeParam[], owner: Sym): TypeSymbol[] {
  const params = declareTypeParams(env, scope, trees, owner, null);
  for (const param of params) void param.info;
  return params;
}

function termParam(env: Env, tree: S.Param, name: Name, flags: Flag, owner: Sym): TermSymbol {
  const param = new TermSymbol(owner, name, Flag.Param | flags | flagsOf(tree.modifiers), tree.span);
  param.marks = tree.defaultValue === null ? Mark.FromSource : Mark.FromSource | Mark.HasDefault;
  param.info = tree.type === null ? ERROR_TYPE : typeOfTree(env, tree.type);
  annotate(env, param, tree.modifiers);
  return param;
}

function annotate(env: Env, param: Sym, { annotations }: S.Modifiers): void {
  if (annotations.length > 0) param.annotations = annotations.map((tree) => typeAnnotation(env, tree));
}
