// The givens that the compiler makes itself, when none is declared.
import { UNIT } from '../../../model/constants';
import type { Expr } from '../../../model/trees';
import { simpleMethodType } from '../../../model/type-forms';
import { AndType, AppliedType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import { fullyDefine } from '../../../types/inference';
import { operandsOf } from '../../../types/lattice';
import { constantOf, dealias, directClass, isClassType, isNothing, isStable } from '../../../types/shapes';
import { isFrozenSubType, isSubType } from '../../../types/subtyping';
import {
  cast,
  ident,
  ifThenElse,
  isInstance,
  lambda,
  literal,
  newInstance,
  objectRef,
  refTo,
  selectName,
  typeApply,
} from '../../../types/tree-builders';
import { highOf, lowOf } from '../../../types/type-map';
import type { Env } from '../../env';
import { attempt } from '../../expressions/attempt';
import { fixedClass } from '../candidates';
import { isComparableByDefault } from '../equality';
import { type GivenResult, notFound } from '../result';
import { classTag } from './class-tags';
import { manifest } from './manifests';
import { mirror } from './mirrors';

/** Null if the compiler makes no givens of that class. */
export function synthesize(env: Env, goal: Type, span: Span): GivenResult | null {
  const { cx } = env;
  const names = operandsOf(dealias(cx, goal)).map((operand) => fixedClass(cx, operand)?.fullName ?? '');
  if (!names.some((name) => name.startsWith('scala.'))) return null;
  const tried = attempt(env, (): GivenResult | null => {
    const made = names.some((name) => name.startsWith('scala.deriving.Mirror'))
      ? mirror(env, goal, span)
      : byClass(env, names[0], dealias(cx, goal), span);
    if (made === null || typeof made === 'string') return made === null ? null : notFound(goal, made);
    return isSubType(cx, made.type, goal) ? { tree: made } : notFound(goal);
  });
  if (tried.value === null || 'failure' in tried.value) return tried.value;
  tried.commit();
  return tried.value;
}

/** A tree, or the reason why there is none. */
export type Synthesis = Expr | string | null;

function byClass(env: Env, className: string, goal: Type, span: Span): Synthesis {
  if (goal.kind !== TypeKind.Applied) return null;
  const [first, second] = goal.args;
  switch (className) {
    case 'scala.reflect.ClassTag':
      return classTag(env, first, span);
    case 'scala.reflect.Manifest':
      return manifest(env, first, true, span);
    case 'scala.reflect.OptManifest':
      return manifest(env, first, false, span);
    case 'scala.reflect.TypeTest':
      return typeTest(env, first, second, goal, span);
    case 'scala.ValueOf':
      return valueOf(env, first, goal, span);
    case 'scala.CanEqual':
      return canEqual(env, first, second, span);
    default:
      return null;
  }
}

function typeTest(env: Env, from: Type, to: Type, { tycon }: AppliedType, span: Span): Synthesis {
  const { cx } = env;
  const source = fullyDefine(cx, lowOf(from));
  const target = fullyDefine(cx, highOf(to));
  const isTrivial = isFrozenSubType(cx, source, target);
  const isTopClass = [cx.defs.anyValClass, cx.defs.objectClass].some((cls) => isClassType(cx, target, cls));
  if (isNothing(cx, target) || (isTopClass && !isTrivial)) return null;
  const option = cx.defs.requiredClass('scala.Option').ref;
  const signature = simpleMethodType([source], new AppliedType(option, [target]));
  return lambda(
    cx,
    env.owner,
    signature,
    ([param]) => {
      const value = ident(param, span);
      const narrowed = new AndType(param.ref, target);
      const some = newInstance(
        cx,
        new AppliedType(cx.defs.requiredClass('scala.Some').ref, [narrowed]),
        [cast(cx, value, narrowed)],
        span,
      );
      if (isTrivial) return some;
      return ifThenElse(cx, isInstance(cx, value, target), some, objectRef(cx, 'scala.None', span));
    },
    span,
    new AppliedType(tycon, [source, target]),
  );
}

function valueOf({ cx }: Env, arg: Type, { tycon }: AppliedType, span: Span): Synthesis {
  const defined = fullyDefine(cx, highOf(arg));
  const type = dealias(cx, defined);
  const constant = isClassType(cx, type, cx.defs.unitClass)
    ? UNIT
    : type.kind === TypeKind.TermRef
      ? null
      : constantOf(cx, type);
  const object = directClass(type)?.sourceModule?.ref;
  const isPath = (type.kind === TypeKind.TermRef || type.kind === TypeKind.This) && isStable(cx, type);
  const value =
    constant !== null
      ? literal(cx, constant, span)
      : isPath
        ? refTo(cx, type, span)
        : object && refTo(cx, object, span);
  return value ? newInstance(cx, new AppliedType(tycon, [defined]), [value], span) : null;
}

function canEqual(env: Env, first: Type, second: Type, span: Span): Synthesis {
  const { cx } = env;
  const types = [first, second].map((type) => fullyDefine(cx, lowOf(type)));
  if (!isComparableByDefault(env, types[0], types[1], span)) return null;
  return typeApply(cx, selectName(cx, objectRef(cx, 'scala.CanEqual', span), 'canEqualAny'), types);
}
