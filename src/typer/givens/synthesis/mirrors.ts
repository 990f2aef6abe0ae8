// Mirrors of case classes, sealed hierarchies, singletons and tuples (reference, "Type Class Derivation").
import { intConstant } from '../../../model/constants';
import { Flag } from '../../../model/flags';
import type { Name } from '../../../model/names';
import { showKindAndName, showType } from '../../../model/show';
import type { Expr } from '../../../model/trees';
import { Part, RefinedType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import { isAccessible } from '../../../types/access';
import { memberInfo } from '../../../types/as-seen-from';
import { isTupleClass } from '../../../types/base-types';
import { finalResult } from '../../../types/binders';
import type { Context } from '../../../types/context';
import { caseFields } from '../../../types/extractors';
import { fullyDefine } from '../../../types/inference';
import { operandsOf } from '../../../types/lattice';
import { typeMember } from '../../../types/members';
import { dealias, directClass } from '../../../types/shapes';
import { namedTupleParts, repeatedAsSeq, tupleElements } from '../../../types/standard';
import { cast, literal, newInstance, refTo } from '../../../types/tree-builders';
import { highOf, withRefinement } from '../../../types/type-map';
import { whyNoProduct } from '../../definitions/synthetic/mirrors';
import type { Env } from '../../env';
import { fixedClass } from '../candidates';
import { anonymousProductMirror } from './anonymous-mirrors';
import {
  companionMirror,
  described,
  isMirror,
  labelType,
  mirrorClass,
  mirroredPart,
  monoOf,
  refined,
  type Subject,
  subjectOf,
} from './mirrored';
import { sumMirror } from './sum-mirrors';
import type { Synthesis } from './synthesize';

export function mirror(env: Env, goal: Type, span: Span): Synthesis {
  const { cx } = env;
  const bounds = typeMember(cx, goal, 'MirroredType')?.info;
  if (bounds?.kind !== TypeKind.Bounds) return 'The type does not say what is to be mirrored.';
  const subject = subjectOf(cx, fullyDefine(cx, bounds.high));
  const wanted = operandsOf(dealias(cx, goal)).map((operand) => fixedClass(cx, operand)?.name);
  const asProduct = wanted.includes('Sum')
    ? ''
    : (singletonMirror(cx, subject, span) ?? productMirror(env, subject, span));
  if (typeof asProduct !== 'string') return withRefinementsOf(cx, goal, asProduct);
  const asSum = wanted.includes('Product') ? '' : sumMirror(env, subject, span);
  return typeof asSum === 'string'
    ? `${showType(subject.type)} has no Mirror: ${[asProduct, asSum].filter(Boolean).join(', and ')}.`
    : withRefinementsOf(cx, goal, asSum);
}

const DESCRIBED_MEMBERS = ['MirroredType', 'MirroredLabel', 'MirroredElemTypes', 'MirroredElemLabels'];

/** The goal may tag the mirror with type members of its own, which cost nothing at run time. */
function withRefinementsOf(cx: Context, goal: Type, value: Expr): Expr {
  const add = (type: Type, whole: Type): Type => {
    const asked = dealias(cx, whole);
    if (asked.kind === TypeKind.And) return add(add(type, asked.left), asked.right);
    if (asked.kind === TypeKind.Recursive) return add(type, asked.parent);
    if (asked.kind !== TypeKind.Refined) return type;
    const { name, info } = asked;
    const isTag = info.kind === TypeKind.Bounds && info.isAlias && !DESCRIBED_MEMBERS.includes(name);
    const rest = add(type, asked.parent);
    return isTag && (info.parts & Part.Bound) === 0 ? new RefinedType(without(rest, name), name, info) : rest;
  };
  const type = add(value.type, goal);
  return type === value.type ? value : cast(cx, value, type);
}

function without(type: Type, name: Name): Type {
  if (type.kind !== TypeKind.Refined) return type;
  return type.name === name ? type.parent : withRefinement(type, without(type.parent, name), type.info);
}

function singletonMirror(cx: Context, subject: Subject, span: Span): Expr | null {
  const path = mirroredPart(cx, subject.body);
  if (path?.kind !== TypeKind.TermRef || !(path.symbol.is(Flag.Case) || path.symbol.moduleClass?.is(Flag.Case)))
    return null;
  const value = refTo(cx, path, span);
  const isOwnMirror = path.symbol.is(Flag.Enum) ? !path.symbol.is(Flag.Java) : isMirror(cx, path.symbol, 'Singleton');
  const parent = mirrorClass(cx, isOwnMirror ? 'Singleton' : 'SingletonProxy').ref;
  const members = {
    MirroredMonoType: subject.mono,
    MirroredType: subject.type,
    MirroredLabel: labelType(path.symbol.name),
  };
  return cast(cx, isOwnMirror ? value : newInstance(cx, parent, [value], span), refined(parent, members));
}

function productMirror(env: Env, subject: Subject, span: Span): Expr | string {
  const { cx } = env;
  const named = namedTupleParts(cx, subject.body);
  const type = mirroredPart(cx, subject.body);
  const cls = type && directClass(type);
  const elements =
    named?.elements ??
    (cls !== null && (cls === cx.defs.consClass || isTupleClass(cx, cls)) ? tupleElements(cx, subject.body) : null);
  if (elements !== null) {
    const value = newInstance(
      cx,
      cx.defs.requiredClass('scala.runtime.TupleMirror').ref,
      [literal(cx, intConstant(elements.length), span)],
      span,
    );
    const labels = named?.names ?? elements.map((_, index) => `_${index + 1}`);
    return described(cx, subject, {
      sort: 'Product',
      label: named ? 'NamedTuple' : `Tuple${elements.length}`,
      labels,
      elements,
      value,
    });
  }
  if (type === null || cls === null) return 'it is no class';
  const obstacle = whyNoProduct(cx, cls);
  if (obstacle !== null) return obstacle;
  const fields = caseFields(cx, type);
  const companion = companionMirror(cx, type, cls, 'Product', span);
  const constructor = cls.primaryConstructor;
  if (companion === null && constructor !== null && !isAccessible(cx, constructor, type, env.owner))
    return `the constructor of ${showKindAndName(cls)} is not accessible here`;
  const value = companion ?? anonymousProductMirror(env, highOf(monoOf(cx, subject, type)), span);
  const types = fields.map((field) => repeatedAsSeq(cx, finalResult(memberInfo(cx, type, field))));
  return described(cx, subject, {
    sort: 'Product',
    label: cls.name,
    labels: fields.map(({ name }) => name),
    elements: types,
    value,
  });
}
