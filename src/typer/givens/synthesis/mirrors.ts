// Mirrors of case classes, sealed hierarchies, singletons and tuples (reference, "Type Class Derivation").
import { intConstant, stringConstant } from '../../../model/constants';
import { Flag, Mark } from '../../../model/flags';
import type { Name } from '../../../model/names';
import { showKindAndName, showName, showType } from '../../../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import {
  AppliedType,
  ConstantType,
  Part,
  RefinedType,
  TermRef,
  type Type,
  TypeBounds,
  TypeKind,
  type TypeLambda,
  TypeRef,
} from '../../../model/types';
import type { Span } from '../../../source/span';
import { isAccessible } from '../../../types/access';
import { asProjectedFrom, memberInfo } from '../../../types/as-seen-from';
import { baseType, classPrefix, isSubClass, isTupleClass } from '../../../types/base-types';
import { finalResult } from '../../../types/binders';
import type { Context } from '../../../types/context';
import { caseFields } from '../../../types/extractors';
import { fullyDefine, hasLowerBound, hasUpperBound, instantiateVariable, simplify } from '../../../types/inference';
import { operandsOf } from '../../../types/lattice';
import { typeMember } from '../../../types/members';
import {
  classSymbolOf,
  dealias,
  directClass,
  etaExpand,
  isStaticOwner,
  isValueClass,
  underlying,
} from '../../../types/shapes';
import { consChain, namedTupleParts, repeatedAsSeq, tupleElements } from '../../../types/standard';
import { isSubType } from '../../../types/subtyping';
import { cast, literal, newInstance, refTo } from '../../../types/tree-builders';
import { highOf, replaceParams, withParamBounds, withRefinement } from '../../../types/type-map';
import { mirrorSortOf } from '../../definitions/synthetic/mirrors';
import type { Env } from '../../env';
import { fixedClass } from '../candidates';
import { anonymousProductMirror, anonymousSumMirror } from './anonymous-mirrors';
import type { Synthesis } from './synthesize';

/** What is mirrored. For a type constructor, `body` is its application to the parameters of `lambda`. */
interface Subject {
  readonly type: Type;
  readonly lambda: TypeLambda | null;
  readonly body: Type;
  /** With wildcards for a constructor's parameters. */
  readonly mono: Type;
}

interface Description {
  readonly sort: 'Product' | 'Sum';
  readonly label: Name;
  readonly labels: readonly Name[];
  readonly elements: readonly Type[];
  readonly value: Expr;
}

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

function subjectOf(cx: Context, type: Type): Subject {
  const lambda = etaExpand(cx, dealias(cx, type));
  if (lambda.kind !== TypeKind.Lambda) return { type, lambda: null, body: type, mono: type };
  return {
    type,
    lambda,
    body: lambda.result,
    mono: highOf(
      replaceParams(
        lambda.result,
        lambda,
        lambda.paramRefs.map(() => cx.defs.emptyBounds),
      ),
    ),
  };
}

function mirrorClass(cx: Context, name: Name): ClassSymbol {
  return cx.defs.requiredClass(`scala.deriving.Mirror$.${name}`);
}

function refined(parent: Type, members: Record<Name, Type>): Type {
  return Object.entries(members).reduce(
    (type, [name, alias]) => new RefinedType(type, name, new TypeBounds(alias, alias)),
    parent,
  );
}

function labelType(name: Name): Type {
  return new ConstantType(stringConstant(name));
}

function described(cx: Context, subject: Subject, { sort, label, labels, elements, value }: Description): Expr {
  const { lambda } = subject;
  const tuple = consChain(cx, elements);
  return cast(
    cx,
    value,
    refined(mirrorClass(cx, sort).ref, {
      MirroredMonoType: subject.mono,
      MirroredType: subject.type,
      MirroredLabel: labelType(label),
      MirroredElemTypes: lambda === null ? tuple : withParamBounds(lambda, lambda.paramBounds, tuple),
      MirroredElemLabels: consChain(cx, labels.map(labelType)),
    }),
  );
}

/** The class instance or the case value that a type comes down to. */
function mirroredPart(cx: Context, whole: Type): Type | null {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.TermRef && type.symbol.is(Flag.Case | Flag.Module)) return type;
  const cls = directClass(type);
  if (cls !== null)
    return cls.sourceModule === null ? type : new TermRef(classPrefix(type) ?? cls.ownPrefix, cls.sourceModule);
  if (type.kind === TypeKind.And) {
    const least = classSymbolOf(cx, type);
    const parts = [type.left, type.right].map((operand) => mirroredPart(cx, operand));
    return (
      parts.find((part) => part?.kind === TypeKind.TermRef) ??
      parts.find((part) => part !== null && classSymbolOf(cx, part) === least) ??
      null
    );
  }
  const above = underlying(cx, type);
  return above && mirroredPart(cx, above);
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

function monoOf(cx: Context, { lambda }: Subject, type: Type): Type {
  return lambda === null
    ? type
    : replaceParams(
        type,
        lambda,
        lambda.paramRefs.map(() => cx.defs.emptyBounds),
      );
}

function whyNoProduct(cx: Context, cls: ClassSymbol): string | null {
  const name = showKindAndName(cls);
  if (!cls.is(Flag.Case)) return `${name} is no case class`;
  if (cls.is(Flag.Abstract) || isValueClass(cx, cls))
    return `${name} is ${cls.is(Flag.Abstract) ? 'abstract' : 'a value class'}`;
  const lists = cls.primaryConstructor?.paramLists.filter((list) => !list.isTypes) ?? [];
  return lists.length > 1 ? `${name} has more than one parameter list` : null;
}

/** The objects of a source get their mirror parents only once everything is typed. */
function isMirror(cx: Context, { moduleClass }: TermSymbol, sort: Name): boolean {
  if (moduleClass === null) return false;
  if (moduleClass.has(Mark.FromSource)) return mirrorSortOf(cx, moduleClass) === sort;
  return (sort === 'Singleton' || !moduleClass.is(Flag.Case)) && isSubClass(cx, moduleClass, mirrorClass(cx, sort));
}

/** The companion, if it is the class's mirror. */
function companionMirror(cx: Context, type: Type, cls: ClassSymbol, sort: Name, span: Span): Expr | null {
  const object = cls.companion?.sourceModule;
  if (!object || !isMirror(cx, object, sort)) return null;
  return refTo(
    cx,
    isStaticOwner(cls.owner) ? object.ref : new TermRef(classPrefix(type) ?? cls.ownPrefix, object),
    span,
  );
}

function sumMirror(env: Env, subject: Subject, span: Span): Expr | string {
  const { cx } = env;
  const type = mirroredPart(cx, subject.body);
  const cls = type && directClass(type);
  if (type === null || cls === null) return 'it is no sealed class';
  const obstacle = whyNoSum(env, cls);
  if (obstacle !== null) return obstacle;
  const children = cls.children?.() ?? [];
  const elements = children.map((child) => childType(cx, child, type, cls));
  const value =
    companionMirror(cx, type, cls, 'Sum', span) ??
    anonymousSumMirror(
      env,
      subject.mono,
      elements.map((element) => monoOf(cx, subject, element)),
      span,
    );
  return described(cx, subject, { sort: 'Sum', label: cls.name, labels: children.map(showName), elements, value });
}

function whyNoSum(env: Env, cls: ClassSymbol): string | null {
  const { cx } = env;
  const name = showKindAndName(cls);
  if (!cls.is(Flag.Sealed) || !cls.is(Flag.Abstract | Flag.Trait))
    return `${name} is no sealed trait or sealed abstract class`;
  const children = cls.children?.() ?? [];
  if (children.length === 0) return `${name} has no subclasses`;
  for (const child of children) {
    if (child.kind === SymbolKind.Term || child.sourceModule !== null) {
      if (!child.is(Flag.Case | Flag.Enum)) return `its child ${showKindAndName(child)} is no case object`;
    } else if (child === cls || child.isAnonymous || (child.isLocal && !env.owner.isWithin(child.owner)))
      return `${name} has anonymous or local subclasses`;
    else if (whyNoProduct(cx, child) !== null && whyNoSum(env, child) !== null)
      return `its child ${showKindAndName(child)} has no Mirror`;
    if (cls.companion === null && !isAccessible(cx, child, child.ownPrefix, env.owner))
      return `its child ${showKindAndName(child)} is not accessible`;
  }
  return null;
}

/** The child's type with the arguments that make it an instance of `parent`. */
function childType(cx: Context, child: ClassSymbol | TermSymbol, parent: Type, cls: ClassSymbol): Type {
  const prefix = childPrefix(cx, child, parent, cls);
  if (child.kind === SymbolKind.Term) return new TermRef(prefix, child);
  if (child.sourceModule !== null) return new TermRef(prefix, child.sourceModule);
  const tycon = new TypeRef(prefix, child);
  const lambda = etaExpand(cx, tycon);
  if (lambda.kind !== TypeKind.Lambda) return tycon;
  const variables = cx.solver.newVariables(lambda);
  const instance = new AppliedType(tycon, variables);
  const base = baseType(cx, instance, cls);
  if (base?.kind === TypeKind.Applied && parent.kind === TypeKind.Applied) {
    base.args.forEach(
      (arg, index) => isSubType(cx, arg, highOf(parent.args[index])) && isSubType(cx, parent.args[index], arg),
    );
  }
  for (const variable of variables)
    instantiateVariable(cx, variable, hasLowerBound(cx, variable) && !hasUpperBound(cx, variable));
  return simplify(cx, instance);
}

/** The child's prefix as seen from where the parent is. */
function childPrefix(cx: Context, child: ClassSymbol | TermSymbol, parent: Type, cls: ClassSymbol): Type {
  const asPath = (symbol: ClassSymbol | TermSymbol): Type => {
    const { owner } = symbol;
    return owner.kind === SymbolKind.Class && owner.sourceModule !== null && owner !== cls.owner
      ? new TermRef(asPath(owner), owner.sourceModule)
      : symbol.ownPrefix;
  };
  return asProjectedFrom(cx, asPath(child), classPrefix(parent) ?? cls.ownPrefix, cls.owner);
}
