// Tuples of any size, and named tuples.
import { intConstant } from '../../model/constants';
import { MAX_ARITY } from '../../model/definitions';
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import type { Expr } from '../../model/trees';
import { type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { isErroneous, widen } from '../../types/shapes';
import { namedTupleParts, namedTupleType, tupleElements, tupleType } from '../../types/standard';
import { apply, cast, erroneous, literal, objectRef, repeated, selectName } from '../../types/tree-builders';
import { widenInferred } from '../../types/widening';
import { applyCall, callOf } from '../applications/apply';
import type { Env } from '../env';
import { lookupTerm } from '../names/lookup';
import { adapt } from './adapt';
import { explore } from './attempt';
import { typeExpr } from './expression';
import { fail } from './failure';
import * as messages from './messages';

export function typeTuple(env: Env, { elements, span }: S.Tuple, expected: Type): Expr {
  const { cx } = env;
  const named = elements.filter((element) => element.kind === S.Kind.NamedArg);
  const expectedValues = namedTupleParts(cx, expected)?.values;
  if (named.length === 0) return typeElements(env, elements, expectedValues ?? expected, span);
  if (named.length < elements.length) return fail(env, messages.partlyNamedTuple(span));
  const repeat = named.find(
    ({ name }, index) => named.findIndex((other) => other.name === name) < index || /^_\d+$/.test(name),
  );
  if (repeat !== undefined) return fail(env, messages.badElementName(repeat.span, repeat.name));
  if (named.length === 1) checkNoAssignment(env, named[0], span);
  const since = cx.solver.nextId;
  const unadapted = typeElements(
    env,
    named.map(({ value }) => value),
    expectedValues ?? WILDCARD,
    span,
  );
  const values = adapt(env, unadapted, WILDCARD, since);
  if (isErroneous(values.type)) return erroneous(span);
  return cast(
    cx,
    values,
    namedTupleType(
      cx,
      named.map(({ name }) => name),
      values.type,
    ),
  );
}

/** Before 3.7, `(x = 1)` assigned to the variable x. */
function checkNoAssignment(env: Env, { name }: S.NamedArg, span: Span): void {
  const found = explore(env, () => lookupTerm(env, name, span));
  if (found?.kind === TypeKind.TermRef && found.symbol.is(Flag.Mutable))
    env.cx.report(messages.tupleForAssignment(span, name));
}

function typeElements(env: Env, elements: readonly S.Expr[], expected: Type, span: Span): Expr {
  const { cx } = env;
  if (elements.length <= MAX_ARITY) {
    const companion = objectRef(cx, `scala.Tuple${elements.length}`, span);
    return applyCall(env, selectName(cx, companion, 'apply'), callOf(env, elements, expected, span));
  }
  const formals = tupleElements(cx, expected);
  const formalAt = (index: number): Type => (formals?.length === elements.length ? formals[index] : WILDCARD);
  const typed = elements.map((element, index) => typeExpr(env, element, formalAt(index)));
  const types = typed.map(({ type }, index) =>
    widenInferred(cx, type, formalAt(index).kind === TypeKind.Wildcard ? null : formalAt(index)),
  );
  const companion = objectRef(cx, 'scala.runtime.TupleXXL', span);
  const tuple = apply(cx, selectName(cx, companion, 'apply'), [repeated(cx, typed, cx.defs.anyType, span)]);
  return cast(cx, tuple, tupleType(cx, types));
}

/** A named tuple's element, by its name or by its position. */
export function selectFromNamedTuple({ cx }: Env, qualifier: Expr, name: Name, span: Span): Expr | null {
  const named = namedTupleParts(cx, widen(cx, qualifier.type));
  if (named === null) return null;
  const position = /^_[1-9]\d*$/.test(name) ? Number(name.slice(1)) - 1 : -1;
  const index = position < 0 ? named.names.indexOf(name) : position;
  return index < 0 || index >= named.elements.length ? null : tupleElement(cx, qualifier, named.elements, index, span);
}

function tupleElement(cx: Context, tuple: Expr, elements: readonly Type[], index: number, span: Span): Expr {
  if (elements.length <= MAX_ARITY) return selectName(cx, cast(cx, tuple, tupleType(cx, elements)), `_${index + 1}`);
  const product = cast(cx, tuple, cx.defs.productClass.ref);
  const element = apply(cx, selectName(cx, product, 'productElement'), [literal(cx, intConstant(index), span)], span);
  return cast(cx, element, elements[index]);
}
