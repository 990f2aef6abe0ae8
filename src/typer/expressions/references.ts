// Identifiers, `this`, `super` and paths.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { showName } from '../../model/show';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { type Expr, Ident, Super, Typed } from '../../model/trees';
import { AndType, SuperType, TypeKind } from '../../model/types';
import type * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { classSymbolOf, isErroneous, isStable, widenUnstable } from '../../types/shapes';
import { erroneous, refTo, thisOf } from '../../types/tree-builders';
import { creatorFunction, isCreatorUse } from '../applications/constructors';
import { type Env, Mode } from '../env';
import { lookupCallee, lookupTerm } from '../names/lookup';
import { notFound } from '../names/messages';
import { ANY_MEMBER, type Expected } from './expected';
import { typeExpr } from './expression';
import { extensionOnOwnReceiver } from './extensions';
import { fail } from './failure';
import * as messages from './messages';

export function typeIdent(env: Env, { name, span }: S.Ident, expected: Expected): Expr {
  const { cx } = env;
  const found = isCreatorUse(expected) ? lookupCallee(env, name, span) : lookupTerm(env, name, span);
  if (found === null) return fail(env, notFound(env, name, 'term', span));
  if (found.kind === TypeKind.TypeRef) return creatorFunction(env, found, span);
  const first = found.kind === TypeKind.Overloaded ? found.alternatives[0] : found;
  if (first.kind !== TypeKind.TermRef) return refTo(cx, found, span);
  const sibling = first.symbol.is(Flag.Extension) ? extensionOnOwnReceiver(env, found, span, expected) : null;
  if (sibling !== null) return sibling;
  if (found.kind === TypeKind.Overloaded) return new Ident(first.symbol, found, span);
  if (first.prefix.kind !== TypeKind.NoPrefix && !isAccessible(cx, first.symbol, first.prefix, env.owner)) {
    return fail(env, messages.inaccessible(span, first.symbol, first.prefix));
  }
  return refTo(cx, first, span);
}

export function typeThis(env: Env, { qualifier, span }: S.This | S.Super): Expr {
  const cls = qualifier === null ? env.enclosingClass : enclosingClassNamed(env, qualifier);
  if (cls === null) return fail(env, messages.noEnclosingClass(span, qualifier));
  return thisOf(cls, span);
}

function enclosingClassNamed(env: Env, name: Name): ClassSymbol | null {
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    const cls = level.members;
    if (cls?.kind !== SymbolKind.Class) continue;
    if (showName(cls) === name) return cls;
  }
  return null;
}

export function typeSuper(env: Env, tree: S.Super): Expr {
  const { cx } = env;
  const self = typeThis(env, tree);
  if (self.type.kind !== TypeKind.This) return self;
  const cls = self.type.symbol;
  const parents = cls.parentsSoFar.filter(
    (parent) => tree.mixin === null || classSymbolOf(cx, parent)?.name === tree.mixin,
  );
  if (tree.mixin !== null && parents.length !== 1)
    return fail(env, messages.noSuchParent(tree.span, cls, tree.mixin, parents.length));
  if (parents.length === 0) return erroneous(tree.span);
  const parent = parents.reduce((earlier, later) => new AndType(later, earlier));
  return new Super(
    self,
    tree.mixin === null ? null : classSymbolOf(cx, parent),
    new SuperType(self.type, parent),
    tree.span,
  );
}

/**
 * The prefix of a type or of an import. It may be a package, and must be stable. In a type, where nothing is evaluated,
 * a method or a variable of a singleton type stands for that singleton.
 */
export function typePath(env: Env, tree: S.Expr, isInType = false): Expr {
  const { cx } = env;
  const path = typeExpr(env.withMode(Mode.TypePath), tree, ANY_MEMBER);
  if (isStable(cx, path.type)) return path;
  const value = widenUnstable(cx, path.type);
  if (isInType && isStable(cx, value)) return new Typed(path, value, path.span);
  return isErroneous(path.type) ? erroneous(tree.span) : fail(env, messages.unstablePath(tree.span, path.type));
}
