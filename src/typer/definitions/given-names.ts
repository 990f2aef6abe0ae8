// The names of anonymous givens (the reference's "Relationship with Scala 2 Implicits").
import type { Name } from '../../model/names';
import * as S from '../../syntax/trees';

/** `given_Ord_List` for `Ord[List[T]]`. */
export function givenName(types: readonly S.TypeTree[]): Name {
  return `given_${types.map((type) => nameOf(type, true)).join('_')}`;
}

function nameOf(tree: S.TypeTree, withArguments: boolean): string {
  const joined = (trees: readonly S.TypeTree[], deep: boolean): string =>
    trees
      .map((part) => nameOf(part, deep))
      .filter(Boolean)
      .join('_');
  switch (tree.kind) {
    case S.Kind.TypeIdent:
    case S.Kind.TypeSelect:
    case S.Kind.Projection:
      return tree.name;
    case S.Kind.AppliedType: {
      const head = nameOf(tree.typeConstructor, withArguments);
      return withArguments ? `${head}_${joined(tree.args, false)}` : head;
    }
    case S.Kind.InfixType:
      return withArguments ? `${tree.operator.name}_${joined([tree.left, tree.right], false)}` : tree.operator.name;
    case S.Kind.WithType:
      return withArguments ? `&_${joined([tree.left, tree.right], false)}` : '&';
    case S.Kind.SingletonType:
      return `${'name' in tree.path ? tree.path.name : ''}_type`;
    case S.Kind.TupleType:
      return joined(tree.elements, false);
    case S.Kind.FunctionType:
    case S.Kind.DependentFunctionType: {
      if (tree.params.length === 0) return nameOf(tree.result, withArguments);
      if (!withArguments) return 'Function';
      const params = tree.kind === S.Kind.FunctionType ? tree.params : tree.params.flatMap(({ type }) => type ?? []);
      return `${joined(params, false)}_to_${nameOf(tree.result, true)}`;
    }
    case S.Kind.PolyFunctionType:
      return tree.typeParams[0].name ?? '';
    case S.Kind.TypeLambda:
      return nameOf(tree.body, withArguments);
    case S.Kind.RefinedType:
      return tree.parent === null ? '' : nameOf(tree.parent, withArguments);
    case S.Kind.AnnotatedType:
      return nameOf(tree.type, withArguments);
    case S.Kind.WildcardType:
      return tree.upper === null ? '' : nameOf(tree.upper, withArguments);
    case S.Kind.NamedTupleType:
      return joined(
        tree.fields.map(({ type }) => type),
        false,
      );
    case S.Kind.ByNameType:
      return nameOf(tree.result, withArguments);
    default:
      return '';
  }
}
