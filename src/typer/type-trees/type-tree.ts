// From the syntax of a type to the type (specification 3).
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind, TypeSymbol } from '../../model/symbols';
import {
  AndType,
  AnnotatedType,
  ByNameType,
  ERROR_TYPE,
  type Type,
  TypeBounds,
  TypeKind,
  TypeRef,
} from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { typeLambdaOf } from '../../types/binders';
import { typeMember, typeRefOf } from '../../types/members';
import { whyUnrealizable } from '../../types/realizability';
import { arityOf, isErroneous, isStable } from '../../types/shapes';
import { functionType, namedTupleType, repeatedType, tupleType } from '../../types/standard';
import { literal } from '../../types/tree-builders';
import { typeAnnotation } from '../definitions/annotations';
import { localOwner } from '../definitions/body';
import { enterTypeParams } from '../definitions/params';
import type { Env } from '../env';
import { embeddedType } from '../expressions/embedded';
import { checkDeclaredInfix } from '../expressions/infix-notation';
import { constantOfLiteral } from '../expressions/literals';
import { typePath } from '../expressions/references';
import { lookupType } from '../names/lookup';
import { notAMember, notFound } from '../names/messages';
import { sourceVersionAt } from '../source-version';
import { appliedType, deferLateInPlace } from './arguments';
import { dependentFunctionType, matchType, polyFunctionType, refinedType } from './binding-forms';
import * as messages from './messages';
import { asTypeLambda } from './placeholders';
import { WrittenTypes } from './written-types';

export interface TypeOptions {
  /** A type constructor may stand here without its arguments. */
  readonly anyKind?: boolean;
  /** In a pattern: collects the types that names in lower case bind. */
  readonly boundTypes?: TypeSymbol[];
}

const STRICT_ROOTS = [TypeKind.NoPrefix, TypeKind.PackageRef, TypeKind.This, TypeKind.Super];
const PROPER: TypeOptions = {};
export const ANY_KIND: TypeOptions = { anyKind: true };

export function typeOfTree(env: Env, tree: S.TypeTree, options: TypeOptions = PROPER): Type {
  const type = typeOfAnyKind(env, tree, options.boundTypes ?? null);
  return options.anyKind === true ? type : asProperType(env, type, tree.span);
}

function asProperType({ cx }: Env, type: Type, span: Span): Type {
  if (type.kind === TypeKind.Bounds || arityOf(cx, type) === 0) return type;
  cx.report(messages.missingTypeArguments(type, span));
  return ERROR_TYPE;
}

/** `bound` is null outside patterns. */
export function typeOfAnyKind(env: Env, written: S.TypeTree, bound: TypeSymbol[] | null): Type {
  const tree = asTypeLambda(env, written) ?? written;
  switch (tree.kind) {
    case S.Kind.TypeIdent:
      return namedType(env, tree);
    case S.Kind.AppliedType:
      return appliedType(env, typeOfAnyKind(env, tree.typeConstructor, bound), tree.args, bound, tree.span);
    case S.Kind.InfixType:
      return infixType(env, tree, bound);
    case S.Kind.TypeSelect:
      return selectedType(env, pathType(env, tree.qualifier), tree.name, tree.span);
    case S.Kind.Projection:
      return selectedType(env, typeOfTree(env, tree.qualifier), tree.name, tree.span);
    case S.Kind.SingletonType:
      return singletonType(env, tree);
    case S.Kind.Literal:
      return literal(env.cx, constantOfLiteral(tree.value), tree.span).type;
    case S.Kind.WithType:
      return new AndType(part(env, tree.left, bound), part(env, tree.right, bound));
    case S.Kind.FunctionType: {
      const params = tree.params.map((param) => part(env, param, bound));
      return functionType(env.cx, params, part(env, tree.result, bound), tree.isContext);
    }
    case S.Kind.DependentFunctionType:
      return dependentFunctionType(env, tree);
    case S.Kind.PolyFunctionType:
      return polyFunctionType(env, tree);
    case S.Kind.TypeLambda: {
      const inner = enterTypeParams(env, tree.typeParams, localOwner(env));
      return typeLambdaOf(env.cx, inner.params, typeOfAnyKind(inner.env, tree.body, bound));
    }
    case S.Kind.TupleType:
      return tupleType(
        env.cx,
        tree.elements.map((element) => part(env, element, bound)),
      );
    case S.Kind.NamedTupleType:
      return namedTupleOf(env, tree, bound);
    case S.Kind.RefinedType:
      return refinedType(env, tree, tree.parent && typeOfTree(env, tree.parent, { boundTypes: bound ?? undefined }));
    case S.Kind.AnnotatedType: {
      const annotated = typeOfAnyKind(env, tree.type, bound);
      const annotation = typeAnnotation(env, tree.annotation);
      return annotated.kind === TypeKind.Bounds ? annotated : new AnnotatedType(annotated, annotation);
    }
    case S.Kind.WildcardType:
      return wildcardBounds(env, tree, bound);
    case S.Kind.MatchType:
      return matchType(env, tree, null);
    case S.Kind.ByNameType:
      return new ByNameType(typeOfTree(env, tree.result));
    case S.Kind.RepeatedType:
      return repeatedType(env.cx, typeOfTree(env, tree.element));
    case S.Kind.Embedded:
      return embeddedType(tree);
    case S.Kind.Erroneous:
      return ERROR_TYPE;
  }
}

/** An argument of a type. In a pattern, a name in lower case binds a new type. */
export function argumentType(env: Env, tree: S.TypeTree, bound: TypeSymbol[] | null): Type {
  if (bound === null || !isTypeVariable(tree)) return typeOfAnyKind(env, tree, bound);
  if (bound.some(({ name }) => name === tree.name)) env.cx.report(messages.typeBoundTwice(tree.name, tree.span));
  return bindType(env, tree.name, env.cx.defs.emptyBounds, bound, tree.span).ref;
}

function isTypeVariable(tree: S.TypeTree): tree is S.TypeIdent {
  return tree.kind === S.Kind.TypeIdent && !tree.isBackquoted && /^[\p{Ll}_]/u.test(tree.name);
}

export function bindType(env: Env, name: Name, bounds: TypeBounds, bound: TypeSymbol[], span: Span): TypeSymbol {
  const symbol = new TypeSymbol(localOwner(env), name, Flag.Case, span);
  symbol.marks = Mark.PatternBound | Mark.FromSource;
  symbol.info = bounds;
  bound.push(symbol);
  return symbol;
}

function part(env: Env, tree: S.TypeTree, bound: TypeSymbol[] | null): Type {
  return asProperType(env, argumentType(env, tree, bound), tree.span);
}

function namedType(env: Env, { name, span }: S.TypeIdent): Type {
  const found = lookupType(env, name, span);
  if (found === null) env.cx.report(notFound(env, name, 'type', span));
  return found?.kind === TypeKind.TypeRef ? accessible(env, found, span) : ERROR_TYPE;
}

function infixType(env: Env, { left, operator, right, span }: S.InfixType, bound: TypeSymbol[] | null): Type {
  const tycon = namedType(env, operator);
  if (tycon.kind === TypeKind.TypeRef) checkDeclaredInfix(env, operator, tycon.symbol, `${operator.name}[…]`);
  return appliedType(env, tycon, [left, right], bound, span);
}

function pathType(env: Env, path: S.Path): Type {
  const { type } = typePath(env, path, true);
  const isInlineParam = type.kind === TypeKind.TermRef && type.symbol.isAll(Flag.Inline | Flag.Param);
  if (!isInlineParam || isStable(env.cx, type.symbol.info)) return type;
  env.cx.report(messages.inlineParamAsPath(type.symbol, path.span));
  return ERROR_TYPE;
}

function selectedType(env: Env, prefix: Type, name: Name, span: Span): Type {
  const { cx } = env;
  if (isErroneous(prefix)) return ERROR_TYPE;
  requireRealizable(env, prefix, span);
  const member = typeMember(cx, prefix, name);
  if (member !== null) {
    const isOwnClass = prefix.kind === TypeKind.Super && member.symbol.kind === SymbolKind.Class;
    return accessible(env, isOwnClass ? new TypeRef(prefix.thisType, member.symbol) : typeRefOf(member), span);
  }
  cx.report(notAMember(cx, prefix, name, 'type', span));
  return ERROR_TYPE;
}

function accessible(env: Env, ref: TypeRef, span: Span): Type {
  const { cx } = env;
  const { prefix, symbol } = ref;
  if (prefix.kind === TypeKind.NoPrefix || symbol.is(Flag.Param)) return ref;
  cx.service(WrittenTypes).uses.set(span, { symbol, site: env.owner });
  if (isAccessible(cx, symbol, prefix, env.owner)) return ref;
  cx.report(messages.inaccessibleType(symbol, env.owner, span));
  return ERROR_TYPE;
}

/** The members of a type that may have no value could have bounds that prove anything. */
export function requireRealizable(env: Env, prefix: Type, span: Span): void {
  const { cx } = env;
  if (isStrictPath(prefix) || (prefix.kind !== TypeKind.TermRef && sourceVersionAt(env) === '3.0-migration')) return;
  deferLateInPlace(env, () => {
    const flaw = whyUnrealizable(cx, prefix);
    if (flaw !== null) cx.report(messages.unrealizablePrefix(prefix, flaw, span));
  });
}

function isStrictPath(type: Type): boolean {
  if (type.kind !== TypeKind.TermRef) return STRICT_ROOTS.includes(type.kind);
  return (type.symbol.is(Flag.Module) || !type.symbol.is(Flag.Lazy | Flag.Erased)) && isStrictPath(type.prefix);
}

function singletonType(env: Env, { path, span }: S.SingletonType): Type {
  const type = pathType(env, path);
  requireRealizable(env, type, span);
  if (type.kind !== TypeKind.PackageRef) return type;
  env.cx.report(messages.packageAsType(type.symbol, span));
  return ERROR_TYPE;
}

function namedTupleOf(env: Env, { fields }: S.NamedTupleType, bound: TypeSymbol[] | null): Type {
  const { cx } = env;
  const again = fields.find((field, index) => fields.findIndex(({ name }) => name === field.name) < index);
  if (again !== undefined) cx.report(messages.tupleNameTwice(again.name, again.span));
  for (const { name, span } of fields) if (/^_\d+$/.test(name)) cx.report(messages.positionAsTupleName(name, span));
  const names = fields.map(({ name }) => name);
  const values = fields.map(({ type }) => part(env, type, bound));
  return namedTupleType(cx, names, tupleType(cx, values));
}

function wildcardBounds(env: Env, { lower, upper }: S.WildcardType, bound: TypeSymbol[] | null): Type {
  const { defs } = env.cx;
  if (lower === null && upper === null) return defs.emptyBounds;
  const low = lower === null ? defs.nothingType : typeOfAnyKind(env, lower, bound);
  const high = upper === null ? defs.anyType : typeOfAnyKind(env, upper, bound);
  return low === high ? low : new TypeBounds(low, high);
}
