// Enters a list of statements: every definition gets its symbol before anything is typed.
import { CONSTRUCTOR } from '../../model/names';
import { Scope } from '../../model/scope';
import type { Sym } from '../../model/symbols';
import type { Stat } from '../../model/trees';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import { typeStatement } from '../expressions/expression';
import { SelectorClause, withLanguageImport } from '../names/imports';
import { Body, localOwner } from './body';
import { Companions, enterWrittenObject } from './companions';
import { enterExport } from './exports';
import { enterExtension } from './extensions';
import { enterGiven, enterMemberEvidence } from './givens';
import { misplacedConstructor } from './messages';
import { enterMethod, enterValue } from './methods';
import { enterPackage } from './packages';
import { enterPatternDef } from './pattern-definition';
import { enterTypeDef } from './type-definition';

/** Enters and types the statements of a block. Its result is to be typed in the environment that this returns. */
export function typeBlockStats(
  outer: Env,
  trees: readonly S.Stat[],
): { stats: Stat[]; env: Env; locals: readonly Sym[] } {
  const owner = localOwner(outer);
  const start = owner === outer.owner ? outer : outer.withOwner(owner);
  if (trees.every(S.isExpr)) return { stats: trees.map((tree) => typeStatement(start, tree)), env: start, locals: [] };
  const body = new Body(owner, new Scope());
  const env = enterStatements(start.withScope(body.scope), trees, () => body);
  return { stats: body.typed(), env, locals: body.scope.symbols };
}

/**
 * `bodyFor` says where a statement belongs, which differs from one to the next only at the top level. `special` may
 * take a statement for itself. The result is the environment after the last import.
 */
export function enterStatements(
  start: Env,
  trees: readonly S.Stat[],
  bodyFor: (tree: S.Stat) => Body,
  special: ((env: Env, tree: S.Stat) => boolean) | null = null,
): Env {
  let env = start;
  let companions: Companions | null = null;
  for (const tree of trees) {
    const body = bodyFor(tree);
    const own = body.holder === null ? env : env.inPackageObject(body.holder);
    if (special?.(own, tree) === true) continue;
    if (tree.kind === S.Kind.Import) env = enterImport(env, body, tree);
    else if (tree.kind === S.Kind.ClassDef) (companions ??= new Companions(trees)).enterClass(own, body, tree);
    else if (tree.kind === S.Kind.ObjectDef) enterWrittenObject(own, body, tree);
    else if (tree.kind !== S.Kind.EnumCase) enterStatement(own, body, tree);
  }
  companions?.link();
  return env;
}

function enterImport(env: Env, body: Body, tree: S.Import): Env {
  const selectors = new SelectorClause(env, tree);
  body.entries.push({ typeInto: () => selectors.check() });
  return withLanguageImport(env, tree).withImport(selectors.clause);
}

function enterStatement(
  env: Env,
  body: Body,
  tree: Exclude<S.Stat, S.Import | S.ClassDef | S.ObjectDef | S.EnumCase>,
): void {
  switch (tree.kind) {
    case S.Kind.ValDef:
    case S.Kind.DefDef: {
      if (tree.name === CONSTRUCTOR) return env.cx.report(misplacedConstructor(tree.span));
      if (tree.kind === S.Kind.ValDef) enterValue(env, body, tree);
      else enterMethod(env, body, tree);
      return;
    }
    case S.Kind.TypeDef:
      enterTypeDef(env, body, tree);
      return enterMemberEvidence(env, body, tree);
    case S.Kind.PatternDef:
      return enterPatternDef(env, body, tree);
    case S.Kind.GivenDef:
      return enterGiven(env, body, tree);
    case S.Kind.Extension:
      return enterExtension(env, body, tree);
    case S.Kind.Export:
      return enterExport(env, body, tree, null);
    case S.Kind.PackageDef:
      return enterPackage(env, body, tree);
    default:
      body.addExpression(env, tree);
  }
}
