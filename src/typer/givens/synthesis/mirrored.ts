// What a mirror stands for, and how its type describes that.
import { stringConstant } from '../../../model/constants';
import { Flag, Mark } from '../../../model/flags';
import type { Name } from '../../../model/names';
import type { ClassSymbol, TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import {
  ConstantType,
  RefinedType,
  TermRef,
  type Type,
  TypeBounds,
  TypeKind,
  type TypeLambda,
} from '../../../model/types';
import type { Span } from '../../../source/span';
import { classPrefix, isSubClass } from '../../../types/base-types';
import type { Context } from '../../../types/context';
import { classSymbolOf, dealias, directClass, etaExpand, isStaticOwner, underlying } from '../../../types/shapes';
import { consChain } from '../../../types/standard';
import { cast, refTo } from '../../../types/tree-builders';
import { highOf, replaceParams, withParamBounds } from '../../../types/type-map';
import { mirrorSortOf } from '../../definitions/synthetic/mirrors';

/** What is mirrored. For a type constructor, `body` is its application to the parameters of `lambda`. */
export interface Subject {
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

export function subjectOf(cx: Context, type: Type): Subject {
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

export function mirrorClass(cx: Context, name: Name): ClassSymbol {
  return cx.defs.requiredClass(`scala.deriving.Mirror$.${name}`);
}

export function refined(parent: Type, members: Record<Name, Type>): Type {
  return Object.entries(members).reduce(
    (type, [name, alias]) => new RefinedType(type, name, new TypeBounds(alias, alias)),
    parent,
  );
}

export function labelType(name: Name): Type {
  return new ConstantType(stringConstant(name));
}

export function described(cx: Context, subject: Subject, { sort, label, labels, elements, value }: Description): Expr {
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
export function mirroredPart(cx: Context, whole: Type): Type | null {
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

export function monoOf(cx: Context, { lambda }: Subject, type: Type): Type {
  return lambda === null
    ? type
    : replaceParams(
        type,
        lambda,
        lambda.paramRefs.map(() => cx.defs.emptyBounds),
      );
}

/** The objects of a source get their mirror parents only once everything is typed. */
export function isMirror(cx: Context, { moduleClass }: TermSymbol, sort: Name): boolean {
  if (moduleClass === null) return false;
  if (moduleClass.has(Mark.FromSource)) return mirrorSortOf(cx, moduleClass) === sort;
  return (sort === 'Singleton' || !moduleClass.is(Flag.Case)) && isSubClass(cx, moduleClass, mirrorClass(cx, sort));
}

/** The companion, if it is the class's mirror. */
export function companionMirror(cx: Context, type: Type, cls: ClassSymbol, sort: Name, span: Span): Expr | null {
  const object = cls.companion?.sourceModule;
  if (!object || !isMirror(cx, object, sort)) return null;
  return refTo(
    cx,
    isStaticOwner(cls.owner) ? object.ref : new TermRef(classPrefix(type) ?? cls.ownPrefix, object),
    span,
  );
}
