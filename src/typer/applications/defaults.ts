// Default arguments, which are calls of the getters `f$default$N`.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, defaultGetterName } from '../../model/names';
import type { TermSymbol } from '../../model/symbols';
import { methodPart } from '../../model/tree-shapes';
import { type Expr, Select, TreeKind } from '../../model/trees';
import { withoutByName } from '../../model/type-forms';
import { NO_PREFIX, TermRef, type Type, TypeKind } from '../../model/types';
import { classPrefix } from '../../types/base-types';
import { termMembers, termRefOf } from '../../types/members';
import { dealias, isStable, widen } from '../../types/shapes';
import { apply, prefixOf, refTo, typeApply, uninitializedValue } from '../../types/tree-builders';
import type { Env } from '../env';
import { adapt } from '../expressions/adapt';
import { fail } from '../expressions/failure';
import { lookupTerm } from '../names/lookup';
import type { Clause } from './argument-matching';
import { missingArgument } from './messages';

/** `fun` is the method with the arguments of its earlier lists, all of which can be evaluated again. */
export function defaultArgument(env: Env, fun: Expr, clause: Clause, index: number, formal: Type): Expr {
  // The default of a Java annotation's element is in its class file, and the element is left out.
  if (clause.method?.owner.has(Mark.JavaAnnotation)) return uninitializedValue(env.cx, fun.span);
  const getter = clause.method && getterReference(env, methodPart(fun), clause.method, clause.offset + index);
  if (getter === null) return fail(env, missingArgument(fun.span, clause, index));
  return adapt(env, withArgumentsOf(env, fun, getter), withoutByName(formal));
}

function getterReference(env: Env, reference: Expr, method: TermSymbol, position: number): Expr | null {
  const { cx } = env;
  const { span } = reference;
  // The `apply` that a case class is given shares the getters of its constructor.
  const isCaseApply = method.name === 'apply' && method.is(Flag.Synthetic);
  const hasOwn =
    !isCaseApply ||
    (reference.kind === TreeKind.Select &&
      termMembers(cx, reference.qualifier.type, defaultGetterName('apply', position)).length > 0);
  const name = defaultGetterName(hasOwn ? method.name : CONSTRUCTOR, position);
  if (reference.kind !== TreeKind.Select) {
    const found = lookupTerm(env, name, span);
    return found?.kind === TypeKind.TermRef ? refTo(cx, found, span) : null;
  }
  const holder = method.isConstructor ? companionOf(env, reference.qualifier, method) : reference.qualifier;
  const member = holder && termMembers(cx, prefixOf(cx, holder), name).at(0);
  return holder && member ? new Select(holder, member.symbol, termRefOf(member), span) : null;
}

function companionOf({ cx }: Env, created: Expr, constructor: TermSymbol): Expr | null {
  const companion = constructor.enclosingClass?.companion?.sourceModule;
  if (!companion) return null;
  const prefix = classPrefix(dealias(cx, widen(cx, created.type))) ?? NO_PREFIX;
  const isOwn = prefix.kind === TypeKind.NoPrefix || !isStable(cx, prefix);
  return refTo(cx, isOwn ? companion.ref : new TermRef(prefix, companion), created.span);
}

/** A getter has the method's type parameters, and the lists before that of its parameter. */
function withArgumentsOf(env: Env, fun: Expr, getter: Expr): Expr {
  if (fun.kind !== TreeKind.Apply && fun.kind !== TreeKind.TypeApply) return getter;
  const { cx } = env;
  const inner = withArgumentsOf(env, fun.fun, getter);
  const { kind } = widen(cx, inner.type);
  if (fun.kind === TreeKind.TypeApply) return kind === TypeKind.Poly ? typeApply(cx, inner, fun.args) : inner;
  return kind === TypeKind.Method ? apply(cx, inner, fun.args) : inner;
}
