import type { Name } from '../../model/names';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Env } from '../env';

/**
 * The shorthands for type lambdas that the feature `kindProjector` turns on.
 *
 *     Either[E, *]          ⟹    [X] =>> Either[E, X]
 *     λ[X => List[F[X]]]    ⟹    [X] =>> List[F[X]]
 */

type Application = S.AppliedType | S.FunctionType | S.TupleType;

/** The lambda that the tree stands for, or null if it is what it seems. */
export function asTypeLambda(env: Env, tree: S.TypeTree): S.TypeLambda | null {
  const isApplication =
    tree.kind === S.Kind.AppliedType || tree.kind === S.Kind.FunctionType || tree.kind === S.Kind.TupleType;
  if (!isApplication || !env.hasLanguage('kindProjector')) return null;
  const params: S.TypeParam[] = [];
  const named = (part: S.TypeTree): S.TypeTree => {
    if (part.kind !== S.Kind.TypeIdent || part.name !== '*' || part.isBackquoted) return part;
    const name = env.cx.freshName('_$');
    params.push(typeParam(name, part.span));
    return new S.TypeIdent(name, true, part.span);
  };
  const body = withArguments(tree, named);
  return params.length > 0 ? new S.TypeLambda(params, body, tree.span) : spelledOut(tree);
}

function withArguments(tree: Application, image: (part: S.TypeTree) => S.TypeTree): Application {
  switch (tree.kind) {
    case S.Kind.AppliedType:
      return new S.AppliedType(tree.typeConstructor, tree.args.map(image), tree.span);
    case S.Kind.FunctionType:
      return new S.FunctionType(tree.params.map(image), image(tree.result), tree.isContext, tree.span);
    case S.Kind.TupleType:
      return new S.TupleType(tree.elements.map(image), tree.span);
  }
}

/** `λ[(X, Y) => T]`. */
function spelledOut(tree: Application): S.TypeLambda | null {
  if (tree.kind !== S.Kind.AppliedType || tree.args.length !== 1) return null;
  const {
    typeConstructor: head,
    args: [arrow],
  } = tree;
  if (head.kind !== S.Kind.TypeIdent || head.name !== 'λ' || arrow.kind !== S.Kind.FunctionType) return null;
  const names = arrow.params.filter((param) => param.kind === S.Kind.TypeIdent);
  const params = names.map(({ name, span }) => typeParam(name, span));
  return params.length === arrow.params.length ? new S.TypeLambda(params, arrow.result, tree.span) : null;
}

function typeParam(name: Name, span: Span): S.TypeParam {
  return new S.TypeParam(S.NO_MODIFIERS, name, [], null, null, [], span);
}
