/**
 * Turns givens into the definitions that they stand for.
 *
 *     given Ord[Int] = e                     ⟹   final lazy given val given_Ord_Int: Ord[Int] = e
 *     given [T: Ord] => Ord[List[T]] = e     ⟹   final given def given_Ord_List[T](using Ord[T]): Ord[List[T]] = e
 *     given Ord[Int] { … }                   ⟹   given object given_Ord_Int extends Ord[Int] { … }
 *     given [T] => Ord[List[T]] { … }        ⟹   a class given_Ord_List[T], and a given def that makes one
 */
import { Flag, Mark } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import * as S from '../../syntax/trees';
import type { Env } from '../env';
import type { Body } from './body';
import { enterClass, enterObject } from './class-definition';
import { boundType } from './context-bounds';
import { givenName } from './given-names';
import { enterMethod, enterValue } from './methods';
import { enterFactory } from './synthetic/factory';

export function enterGiven(env: Env, body: Body, tree: S.GivenDef): void {
  const { modifiers, typeParams, clauses, type, span } = tree;
  const name = tree.name ?? givenName(type === null ? (tree.body?.parents.map((parent) => parent.type) ?? []) : [type]);
  const hasParams = typeParams.length > 0 || clauses.length > 0;
  if (tree.body !== null) return enterStructuralGiven(env, body, tree, name, tree.body);
  const isDeferred = isDeferredMarker(tree.rhs) && body.owner.is(Flag.Trait);
  const rhs = isDeferred ? null : tree.rhs;
  const flags = rhs !== null && body.owner.kind === SymbolKind.Class ? Flag.Given | Flag.Final : Flag.Given;
  const typeClauses = typeParams.length === 0 ? [] : [new S.TypeClause(typeParams, span)];
  const allClauses = [...typeClauses, ...clauses.filter(({ params }) => params.length > 0)];
  const symbol =
    hasParams || (rhs === null && !isDeferred) || modifiers.has(S.Mod.Inline)
      ? enterMethod(env, body, new S.DefDef(modifiers, name, allClauses, type, rhs, span), flags).symbol
      : enterValue(env, body, new S.ValDef(modifiers, name, type, rhs, span), flags | Flag.Lazy);
  if (isDeferred) symbol.marks |= Mark.HasDefault;
}

/** `type T: Ord` in a trait also declares `given Ord[T] = deferred`. */
export function enterMemberEvidence(env: Env, body: Body, { name, contextBounds }: S.TypeDef): void {
  for (const bound of contextBounds) {
    const deferred = new S.Ident('deferred', false, bound.span);
    const type = boundType(bound, name);
    enterGiven(env, body, new S.GivenDef(S.NO_MODIFIERS, bound.name, [], [], type, deferred, null, bound.span));
  }
}

function isDeferredMarker(rhs: S.Expr | null): boolean {
  return (rhs?.kind === S.Kind.Ident || rhs?.kind === S.Kind.Select) && rhs.name === 'deferred';
}

function enterStructuralGiven(env: Env, body: Body, tree: S.GivenDef, name: string, members: S.ClassBody): void {
  const { modifiers, typeParams, span } = tree;
  if (typeParams.length === 0 && tree.clauses.length === 0) {
    enterObject(env, body, new S.ObjectDef(modifiers, name, members, span), Flag.Given);
    return;
  }
  const clauses = tree.clauses.filter(({ params }) => params.length > 0).map(withProtectedParams);
  const kept = new S.Modifiers(modifiers.flags & ~(S.Mod.Inline | S.Mod.Transparent), modifiers.within, []);
  const syntax = new S.ClassDef(kept, name, typeParams, S.NO_MODIFIERS, clauses, members, span);
  enterFactory(env, body, enterClass(env, body, syntax, Flag.Given), modifiers, Flag.Given);
}

/** The members of the class may mention its parameters in their types, which private ones would not allow. */
function withProtectedParams({ params, style, span }: S.TermClause): S.TermClause {
  const members = params.map(
    ({ modifiers, name, type, defaultValue, span: place }) =>
      new S.Param(modifiers.with(S.Mod.Protected | S.Mod.Val), name, type, defaultValue, place),
  );
  return new S.TermClause(members, style, span);
}
