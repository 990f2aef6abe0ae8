// `qualifier.name`: a member, or else what the language makes of the name.
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind } from '../../model/symbols';
import { type Expr, Select, TreeKind } from '../../model/trees';
import { OverloadedType, type TermRef, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type * as S from '../../syntax/trees';
import { isAccessible } from '../../types/access';
import { linearization } from '../../types/base-types';
import { defineFurther, instantiateVariable } from '../../types/inference';
import {
  type Member,
  memberNames,
  termMembers,
  termRefOf,
  typeMember,
  typeRefOf,
  unresolvableTypeOf,
} from '../../types/members';
import { unresolvableType } from '../../types/messages';
import { matchingDeclaration } from '../../types/overrides';
import { isErroneous, isStable, widen, widenDealias } from '../../types/shapes';
import { cast, erroneous, ident, isNamespace, prefixOf, refTo } from '../../types/tree-builders';
import { companionAsCreator, creatorFunction, isCreatable, isCreatorUse } from '../applications/constructors';
import { type Env, Mode } from '../env';
import { selectDynamic, selectField } from './dynamic';
import { type Expected, MemberExpected } from './expected';
import { adapt } from './adapt';
import { typeUnadapted } from './expression';
import { selectThroughExtension, SelectionFailures } from './extensions';
import { fail } from './failure';
import * as messages from './messages';
import { foldSelection } from './numbers';
import { selectFromNamedTuple } from './tuples';

export function typeSelection(env: Env, tree: S.Select, expected: Expected): Expr {
  const use = new MemberExpected(tree.name, expected);
  const since = env.cx.solver.nextId;
  const written = typeUnadapted(env, tree.qualifier, use);
  // `C.apply`, for a class without a companion, is its constructor.
  if (tree.name === 'apply' && written.kind === TreeKind.Select && written.qualifier.kind === TreeKind.New)
    return written;
  const qualifier = adapt(env, written, use, since);
  return selectOrFail(env, qualifier, tree.name, expected, tree.span);
}

export function selectOrFail(env: Env, qualifier: Expr, name: Name, expected: Expected, span: Span): Expr {
  const failures = new SelectionFailures();
  const selected = trySelect(env, qualifier, name, expected, span, failures);
  if (selected !== null) return selected;
  const { cx } = env;
  const prefix = prefixOf(cx, qualifier);
  const hidden = termMembers(cx, prefix, name).find(({ symbol }) => !symbol.has(Mark.Invisible));
  if (hidden !== undefined) return fail(env, messages.inaccessible(span, hidden.symbol, prefix));
  if (failures.ambiguity !== null) return fail(env, failures.ambiguity);
  const names = (): Name[] => memberNames(cx, prefix, 'term');
  return fail(
    env,
    messages.notAMember(span, name, widenedForMessage(env, prefix), names, failures.explain(env, qualifier, name)),
  );
}

/** Null where nothing gives the name a meaning. The result is not adapted. */
export function trySelect(
  env: Env,
  qualifier: Expr,
  name: Name,
  expected: Expected,
  span: Span,
  failures = new SelectionFailures(),
): Expr | null {
  if (qualifier.type.kind === TypeKind.Error) return erroneous(span);
  const member = selectMember(env, qualifier, name, span);
  if (member !== null) return member;
  if (isErroneous(qualifier.type)) return erroneous(span);
  const created =
    name === 'apply'
      ? companionAsCreator(env, qualifier)
      : isCreatorUse(expected)
        ? selectCreator(env, qualifier, name, span)
        : null;
  if (created !== null || isNamespace(qualifier) || qualifier.kind === TreeKind.Super) return created;
  if (solveQualifier(env, qualifier)) return trySelect(env, qualifier, name, expected, span, failures);
  return (
    selectFromNamedTuple(env, qualifier, name, span) ??
    selectThroughExtension(env, qualifier, name, expected, span, failures) ??
    selectField(env, qualifier, name, span) ??
    selectDynamic(env, qualifier, name, expected, span) ??
    (defineFurther(env.cx, widen(env.cx, qualifier.type))
      ? trySelect(env, qualifier, name, expected, span, failures)
      : null)
  );
}

/** The accessible members of that name, which may be overloaded. */
export function selectMember(env: Env, qualifier: Expr, name: Name, span: Span): Expr | null {
  const { cx } = env;
  const prefix = prefixOf(cx, qualifier);
  env.typer.lastReference = span;
  const members = termMembers(cx, prefix, name);
  if (members.length === 0) {
    const subpackage = prefix.kind === TypeKind.PackageRef ? prefix.symbol.lookupTerm(name) : null;
    return subpackage?.kind === SymbolKind.Package ? ident(subpackage, span) : null;
  }
  const refs: TermRef[] = [];
  for (const member of members) {
    if (member.symbol.has(Mark.Invisible) || !isAccessible(cx, member.symbol, member.prefix, env.owner)) continue;
    const missing = unresolvableTypeOf(cx, member);
    if (missing) return fail(env, unresolvableType(missing, span));
    refs.push(termRefOf(qualifier.kind === TreeKind.Super ? implementationFor(env, member) : member));
  }
  if (refs.length === 0) return null;
  // A member that only a pattern's bounds or a tuple's size reveal is selected from a cast.
  const seenFrom = members[0].prefix;
  const receiver =
    seenFrom.kind === TypeKind.And && seenFrom.left === prefix ? cast(cx, qualifier, seenFrom) : qualifier;
  if (refs.length > 1) return new Select(receiver, refs[0].symbol, new OverloadedType(refs), span);
  return selectReference(env, receiver, refs[0], span);
}

/** An overloaded reference, narrowed to one of its meanings. */
export function withAlternative(env: Env, tree: Expr, ref: TermRef): Expr {
  return tree.kind === TreeKind.Select
    ? selectReference(env, tree.qualifier, ref, tree.span)
    : refTo(env.cx, ref, tree.span);
}

function selectReference(env: Env, qualifier: Expr, ref: TermRef, span: Span): Expr {
  if (qualifier.type.kind === TypeKind.PackageRef) return refTo(env.cx, ref, span);
  return foldSelection(env, new Select(qualifier, ref.symbol, ref, span));
}

/** `super.m` means the first concrete `m` after the class in its linearisation. */
function implementationFor({ cx }: Env, member: Member): Member {
  const { prefix } = member;
  if (prefix.kind !== TypeKind.Super || prefix.thisType.kind !== TypeKind.This || prefix.parent.kind !== TypeKind.And)
    return member;
  for (const base of linearization(cx, prefix.thisType.symbol).slice(1)) {
    const symbol =
      base === member.symbol.owner ? member.symbol : matchingDeclaration(cx, member.symbol, base, prefix.thisType);
    if (symbol !== null && !symbol.is(Flag.Deferred | Flag.Private)) return { symbol, prefix, info: member.info };
  }
  return member;
}

function selectCreator(env: Env, qualifier: Expr, name: Name, span: Span): Expr | null {
  const { cx } = env;
  const member = isStable(cx, qualifier.type) ? typeMember(cx, qualifier.type, name) : null;
  if (member === null || !isAccessible(cx, member.symbol, member.prefix, env.owner)) return null;
  const type = typeRefOf(member);
  return isCreatable(env, type) ? creatorFunction(env, type, span) : null;
}

/** A qualifier whose type is still a variable has only the members of its upper bound, until it is solved. */
export function solveQualifier({ cx, mode }: Env, qualifier: Expr): boolean {
  const type = widenDealias(cx, qualifier.type);
  const head = type.kind === TypeKind.Applied ? widenDealias(cx, type.tycon) : type;
  if (head.kind !== TypeKind.Variable || (mode & Mode.Pattern) !== 0) return false;
  const isBounded = head.low !== cx.defs.nothingType || head.below.length > 0;
  if (isBounded) instantiateVariable(cx, head, true);
  return isBounded && head.instance !== null;
}

function widenedForMessage({ cx }: Env, prefix: Type): Type {
  const isValue =
    prefix.kind === TypeKind.Constant || (prefix.kind === TypeKind.TermRef && !prefix.symbol.is(Flag.Module));
  return isValue ? widenDealias(cx, prefix) : prefix;
}
