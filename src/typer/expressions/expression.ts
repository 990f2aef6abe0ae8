// Types an expression: the way in to the rest of this folder.
import type { Expr } from '../../model/trees';
import { ERROR_TYPE, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { erroneous } from '../../types/tree-builders';
import { typeApplication } from '../applications/apply';
import { typeNew } from '../applications/constructors';
import { typeTypeApplication } from '../applications/type-application';
import { typeAnonymousClass } from '../definitions/anonymous-class';
import type { Env } from '../env';
import { typeMatch } from '../patterns/cases';
import { adapt } from './adapt';
import { typeAnnotated, typeAscription } from './ascriptions';
import { typeAssignment } from './assignments';
import { typeBlock } from './blocks';
import { typeIf, typeReturn, typeThrow, typeTry, typeWhile } from './control';
import { DesugaredMatch } from './desugared-match';
import { embeddedExpr } from './embedded';
import { rejectUnappliedMethod, typeMethodValue } from './eta-expansion';
import { type Expected, isType, expectedType } from './expected';
import { desugarFor, IdentityMap, typeIdentityMap } from './for-comprehensions';
import { typeCaseLambda, typeLambda, typePolyLambda, wrapInContextFunction } from './function-literals';
import { contextFunctionParts } from './function-targets';
import { desugarInterpolation, typeLiteral } from './literals';
import { misplaced } from './messages';
import { typeInfix, typePostfix, typePrefix } from './operators';
import { typeIdent, typeSuper, typeThis } from './references';
import { typeSelection } from './selection';
import { typeTuple } from './tuples';

/** Types the expression and makes it fit what is expected. Type variables that it no longer needs are solved. */
export function typeExpr(env: Env, tree: S.Expr, expected: Expected): Expr {
  const since = env.cx.solver.nextId;
  env.cx.site = env.owner;
  return adapt(env, typeUnadapted(env, tree, expected), expected, since);
}

/** For an expression whose value is dropped. */
export function typeStatement(env: Env, tree: S.Expr): Expr {
  return rejectUnappliedMethod(env, typeExpr(env, tree, WILDCARD));
}

/** The result may be overloaded, a method, or of another type than the expected one, which only guides it. */
export function typeUnadapted(env: Env, tree: S.Expr, expected: Expected): Expr {
  if (isType(expected) && needsContextFunction(env, tree, expected)) return wrapInContextFunction(env, tree, expected);
  switch (tree.kind) {
    case S.Kind.Ident:
      return typeIdent(env, tree, expected);
    case S.Kind.Select:
      return typeSelection(env, tree, expected);
    case S.Kind.Apply:
      return tree instanceof IdentityMap ? typeIdentityMap(env, tree, expected) : typeApplication(env, tree, expected);
    case S.Kind.Embedded:
      return embeddedExpr(tree);
    case S.Kind.Literal:
      return typeLiteral(env, tree, expected);
    case S.Kind.Infix:
      return typeInfix(env, tree, expected);
    case S.Kind.Block:
      return typeBlock(env, tree, expected);
    case S.Kind.Parens:
      return typeUnadapted(env, tree.expr, expected);
    case S.Kind.TypeApply:
      return typeTypeApplication(env, tree, expected);
    case S.Kind.This:
      return typeThis(env, tree);
    case S.Kind.Super:
      return typeSuper(env, tree);
    case S.Kind.Interpolation:
      return typeApplication(env, desugarInterpolation(env, tree), expected);
    case S.Kind.Prefix:
      return typePrefix(env, tree, expected);
    case S.Kind.Postfix:
      return typePostfix(env, tree, expected);
    case S.Kind.EtaExpansion:
      return typeMethodValue(env, tree, expectedType(expected));
    case S.Kind.Tuple:
      return typeTuple(env, tree, expectedType(expected));
    case S.Kind.Typed:
      return typeAscription(env, tree);
    case S.Kind.Annotated:
      return typeAnnotated(env, tree, expectedType(expected));
    case S.Kind.Assign:
      return typeAssignment(env, tree, expected);
    case S.Kind.If:
      return typeIf(env, tree, expectedType(expected));
    case S.Kind.While:
      return typeWhile(env, tree);
    case S.Kind.For:
      return typeUnadapted(env, desugarFor(env, tree), expected);
    case S.Kind.Match:
      return typeMatch(env, tree, expectedType(expected), tree instanceof DesugaredMatch ? tree.origin : undefined);
    case S.Kind.Try:
      return typeTry(env, tree, expectedType(expected));
    case S.Kind.Throw:
      return typeThrow(env, tree);
    case S.Kind.Return:
      return typeReturn(env, tree);
    case S.Kind.Lambda:
      return typeLambda(env, tree, expectedType(expected));
    case S.Kind.CaseLambda:
      return typeCaseLambda(env, tree, expectedType(expected));
    case S.Kind.PolyLambda:
      return typePolyLambda(env, tree, expectedType(expected));
    case S.Kind.New:
      return typeNew(env, tree, expected);
    case S.Kind.AnonymousClass:
      return typeAnonymousClass(env, tree, expectedType(expected));
    case S.Kind.NamedArg:
    case S.Kind.Splat:
      typeExpr(env, tree.kind === S.Kind.Splat ? tree.expr : tree.value, ERROR_TYPE);
      env.cx.report(misplaced(tree));
      return erroneous(tree.span);
    case S.Kind.Wildcard:
      env.cx.report(misplaced(tree));
      return erroneous(tree.span);
    case S.Kind.Erroneous:
      return erroneous(tree.span);
  }
}

/** Where a context function is expected, anything but a context function literal becomes the body of one. */
function needsContextFunction(env: Env, tree: S.Expr, expected: Type): boolean {
  if (expected.kind === TypeKind.Wildcard || contextFunctionParts(env.cx, expected) === null) return false;
  const inner = S.unwrap(tree);
  return !(inner.kind === S.Kind.Lambda && inner.isContext);
}
