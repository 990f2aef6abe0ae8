// Whether making an instance of a class runs any code of its own, judged from its syntax alone.
import * as S from '../../syntax/trees';

/** Such a trait has no `$init$` to call, and the inliner may drop an unused instance of such a class. */
export function initialisesNothing({ body, clauses }: S.ClassDef): boolean {
  const names = clauses.flatMap(({ params }) => params.map(({ name }) => name));
  const isPlain = (arg: S.Expr): boolean =>
    arg.kind === S.Kind.Literal || (arg.kind === S.Kind.Ident && names.includes(arg.name));
  const passesPlainly = ({ argumentLists }: S.ConstructorCall): boolean =>
    argumentLists.every(({ args }) => args.every(isPlain));
  return body.parents.every(passesPlainly) && body.stats.every(needsNoInitialisation);
}

function needsNoInitialisation(stat: S.Stat): boolean {
  switch (stat.kind) {
    case S.Kind.ValDef:
      return stat.rhs === null;
    case S.Kind.GivenDef:
      return (stat.rhs === null && stat.body === null) || stat.clauses.length + stat.typeParams.length > 0;
    case S.Kind.ObjectDef:
    case S.Kind.PatternDef:
      return false;
    // These run nothing, but scalac gives their trait an `$init$`, which its subclasses call.
    case S.Kind.Extension:
    case S.Kind.Export:
      return false;
    default:
      return !S.isExpr(stat);
  }
}
