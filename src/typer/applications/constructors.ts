// `new C(…)`, `C(…)` without an `apply`, and the calls of parents' and of the class's own constructors.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { type Expr, New, Select, This } from '../../model/trees';
import { withoutByName } from '../../model/type-forms';
import { ERROR_TYPE, OverloadedType, TermRef, type Type, TypeKind, TypeRef, WILDCARD } from '../../model/types';
import { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { classPrefix } from '../../types/base-types';
import {
  applyType,
  arityOf,
  dealias,
  directClass,
  etaExpand,
  etaReduce,
  infoOf,
  isErroneous,
  isStable,
} from '../../types/shapes';
import { erroneous } from '../../types/tree-builders';
import { isWildcardArg } from '../../types/type-map';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { embed } from '../expressions/embedded';
import { type Expected, ExpectedKind } from '../expressions/expected';
import { typeUnadapted } from '../expressions/expression';
import { fail } from '../expressions/failure';
import { inaccessible } from '../expressions/messages';
import { typeOfTree } from '../type-trees/type-tree';
import { checkInstantiable } from './instantiation';
import * as messages from './messages';

export function typeNew(env: Env, { call, span }: S.New, expected: Expected): Expr {
  const type = typeOfTree(env, call.type, { anyKind: true });
  const created = checkInstantiable(env, type, call.type.span) ? type : ERROR_TYPE;
  return applyConstructor(env, constructorFunction(env, created, span), call.argumentLists, expected, span);
}

/** For parents, whose class may be abstract, and annotations. The result is complete, and its type is the class's. */
export function typeConstructorCall(
  env: Env,
  call: S.ConstructorCall,
  classType: Type,
  expected: Expected = WILDCARD,
): Expr {
  const since = env.cx.solver.nextId;
  const isAnnotation = env.isIn(Mode.Annotation) && env.owner.name !== CONSTRUCTOR;
  if (isAnnotation && !checkInstantiable(env, classType, call.span)) return erroneous(call.span);
  const applied = applyConstructor(
    env,
    constructorFunction(env, classType, call.span, isAnnotation ? null : env.owner.ownPrefix),
    call.argumentLists,
    expected,
    call.span,
  );
  return adapt(env, applied, WILDCARD, since);
}

/** `this(…)(…)` at the start of a secondary constructor. */
export function typeSelfCall(env: Env, cls: ClassSymbol, tree: S.Expr): Expr {
  const lists: S.ArgumentList[] = [];
  for (let part = tree; part.kind === S.Kind.Apply; part = part.fun) lists.unshift(part);
  const since = env.cx.solver.nextId;
  const fun = constructorsOf(env, cls, new This(cls, cls.appliedRef, tree.span), tree.span);
  return adapt(env, applyConstructor(env, fun, lists, WILDCARD, tree.span), WILDCARD, since);
}

function applyConstructor(env: Env, fun: Expr, lists: readonly S.ArgumentList[], expected: Expected, span: Span): Expr {
  const written = lists.length > 0 ? lists : [{ args: [], isUsing: false, span }];
  const call = written.reduce<S.Expr>(
    (inner, { args, isUsing, span: place }) => new S.Apply(inner, args, isUsing, spanOfCall(span, place)),
    embed(fun),
  );
  return typeUnadapted(env, call, expected);
}

function spanOfCall(whole: Span, list: Span): Span {
  return list === whole ? whole : new Span(whole.source, whole.start, list.end, list.start);
}

/** The class's constructors, not yet chosen among. The type may lack its arguments, which are then inferred. */
function constructorFunction(env: Env, whole: Type, span: Span, heir: Type | null = null): Expr {
  const { cx } = env;
  if (isErroneous(whole)) return erroneous(span);
  const type = classTypeOf(env, whole);
  const cls = directClass(type);
  if (cls === null) return fail(env, messages.notAClassType(span, whole));
  if (type.kind === TypeKind.Applied && type.args.some(isWildcardArg))
    return fail(env, messages.wildcardTypeArgument(span));
  const prefix = classPrefix(type);
  const isInner = cls.owner.kind === SymbolKind.Class && !cls.owner.is(Flag.Module);
  if (isInner && prefix !== null && !isStable(cx, prefix) && !cls.is(Flag.Java))
    return fail(env, messages.noOuterInstance(span, type));
  return constructorsOf(env, cls, new New(type, span), span, heir);
}

/** Looks through aliases. Those with parameters are given variables, unless they merely rename a class. */
function classTypeOf(env: Env, whole: Type): Type {
  const { cx } = env;
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) return classTypeOf(env, type.parent);
  if (directClass(type) !== null || arityOf(cx, type) === 0) return type;
  const lambda = etaExpand(cx, type);
  if (lambda.kind !== TypeKind.Lambda) return type;
  const renamed = etaReduce(lambda);
  return renamed !== null && directClass(renamed) !== null
    ? renamed
    : dealias(cx, applyType(cx, lambda, cx.solver.newVariables(lambda)));
}

/** In the call of a parent, `heir` is the instance that is being made. A protected constructor is open to that alone. */
function constructorsOf(env: Env, cls: ClassSymbol, created: Expr, span: Span, heir: Type | null = null): Expr {
  const { cx } = env;
  const all = cls.declarations.lookupTerms(CONSTRUCTOR).filter((symbol) => symbol.kind === SymbolKind.Term);
  if (all.length === 0) return fail(env, messages.noConstructor(span, cls));
  const prefix = heir ?? created.type;
  const refs = all
    .filter((symbol) => isAccessible(cx, symbol, prefix, env.owner))
    .map((symbol) => new TermRef(created.type, symbol));
  if (refs.length === 0) return fail(env, inaccessible(span, all[0], created.type));
  return new Select(created, refs[0].symbol, refs.length === 1 ? refs[0] : new OverloadedType(refs), span);
}

/** Whether a name used so may stand for a class's constructors. */
export function isCreatorUse(expected: Expected): boolean {
  if (expected.kind === ExpectedKind.Member) return expected.name === 'apply';
  return expected.kind === ExpectedKind.Call || expected.kind === ExpectedKind.TypeArgs;
}

/** A concrete class, or an export of one. */
export function isCreatable({ cx }: Env, type: TypeRef): boolean {
  const target = type.symbol.has(Mark.Exported) ? dealias(cx, type) : type;
  const cls = directClass(target.kind === TypeKind.Lambda ? target.result : target);
  return cls !== null && !cls.is(Flag.Abstract | Flag.Trait | Flag.Module);
}

export function creatorFunction(env: Env, type: Type, span: Span): Expr {
  return checkInstantiable(env, type, span) ? constructorFunction(env, type, span) : erroneous(span);
}

/** `C(…)`, where the companion of C has no `apply`. */
export function companionAsCreator(env: Env, tree: Expr): Expr | null {
  const { type } = tree;
  if (type.kind !== TypeKind.TermRef) return null;
  const object = type.symbol.moduleClass === null ? infoOf(env.cx, type) : type;
  const path = withoutByName(object);
  const cls = path.kind === TypeKind.TermRef ? path.symbol.moduleClass?.companion : null;
  if (!cls || path.kind !== TypeKind.TermRef) return null;
  const created = new TypeRef(path.prefix, cls);
  const isVisible = isAccessible(env.cx, cls, path.prefix, env.owner);
  return isVisible && isCreatable(env, created) ? creatorFunction(env, created, tree.span) : null;
}
