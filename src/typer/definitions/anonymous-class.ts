/**
 * Types an anonymous class.
 *
 *     new A with B { … }    ⟹    { final class $anon extends A with B { … }; new $anon(): A & B }
 */
import { Flag } from '../../model/flags';
import { ANONYMOUS_CLASS } from '../../model/names';
import { ClassSymbol } from '../../model/symbols';
import { Block, type Expr, type Stat, Typed } from '../../model/trees';
import { type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { avoid } from '../../types/avoid';
import { isSubClass } from '../../types/base-types';
import { fullyDefine, isFullyDefined } from '../../types/inference';
import { applyType, dealias, directClass, etaExpand } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { isSubType, wouldBeSubType } from '../../types/subtyping';
import { newInstance } from '../../types/tree-builders';
import { hasWildcards, wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import { embedType } from '../expressions/embedded';
import { type Expected, expectedType } from '../expressions/expected';
import { ANY_KIND, typeOfTree } from '../type-trees/type-tree';
import { localOwner } from './body';
import { ClassDefinition } from './class-definition';

export function typeAnonymousClass(env: Env, { body, span }: S.AnonymousClass, expected: Expected): Expr {
  const { cx } = env;
  const wanted = expectedType(expected);
  const parents =
    body.parents.length === 0
      ? parentsFromExpected(env, wanted, span)
      : body.parents.map((parent) => withInferredArguments(env, parent, wanted));
  const definition = defineAnonymousClass(
    env,
    new S.ClassBody(parents, [], body.self, body.stats, body.span),
    Flag.None,
    span,
  );
  if (parents.length === 1) definition.parents.expected = wildcardApproximation(cx, wanted);
  const cls = definition.symbol;
  return instantiateAnonymous(definition, () => {
    const bound = avoid(cx, cls.ref, [cls]);
    const needsMembers = !wouldBeSubType(cx, bound, wanted) && !hasWildcards(wanted) && isSubType(cx, cls.ref, wanted);
    return needsMembers ? avoid(cx, fullyDefine(cx, wanted), [cls]) : bound;
  });
}

export function defineAnonymousClass(env: Env, body: S.ClassBody, flags: Flag, span: Span): ClassDefinition {
  const cls = new ClassSymbol(localOwner(env), ANONYMOUS_CLASS, Flag.Final | flags, span);
  return new ClassDefinition(
    env,
    cls,
    new S.ClassDef(S.NO_MODIFIERS, ANONYMOUS_CLASS, [], S.NO_MODIFIERS, [], body, span),
  );
}

/** `typeOutside` is asked once the class is typed. */
export function instantiateAnonymous(definition: ClassDefinition, typeOutside: () => Type): Expr {
  const { ref, span } = definition.symbol;
  const stats: Stat[] = [];
  definition.typeInto(stats);
  const type = typeOutside();
  return new Block(stats, new Typed(newInstance(definition.outer.cx, ref, [], span), type, span), type, span);
}

/** `new { … }` extends the class that is expected. */
function parentsFromExpected({ cx }: Env, wanted: Type, span: Span): S.ConstructorCall[] {
  let type = dealias(cx, wanted);
  while (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) type = dealias(cx, type.parent);
  const cls = directClass(type);
  if (cls === null || cls.is(Flag.Final) || hasWildcards(type) || !isFullyDefined(cx, type, 'unlessBottom')) return [];
  const isExtensible = cls.is(Flag.Trait) ? cls !== cx.defs.matchableClass : isSubClass(cx, cls, cx.defs.objectClass);
  return isExtensible ? [new S.ConstructorCall(embedType(simplify(cx, type), span), [], span)] : [];
}

/** `new Ordering { … }` takes its type arguments from the expected type. */
function withInferredArguments(env: Env, parent: S.ConstructorCall, wanted: Type): S.ConstructorCall {
  const { cx } = env;
  const { type: tree, argumentLists, span } = parent;
  if (argumentLists.length > 0 || wanted === WILDCARD) return parent;
  if (tree.kind !== S.Kind.TypeIdent && tree.kind !== S.Kind.TypeSelect) return parent;
  let type = typeOfTree(env, tree, ANY_KIND);
  const lambda = etaExpand(cx, type);
  if (lambda.kind === TypeKind.Lambda) {
    const applied = applyType(cx, type, cx.solver.newVariables(lambda));
    isSubType(cx, applied, wanted);
    type = simplify(cx, fullyDefine(cx, applied));
  }
  return new S.ConstructorCall(embedType(type, tree.span), [], span);
}
