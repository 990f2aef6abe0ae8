// Makes case objects, and the companions of case classes and sealed hierarchies, their own mirrors.
import { intConstant } from '../../../model/constants';
import { Flag } from '../../../model/flags';
import { showKindAndName } from '../../../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol, TypeSymbol } from '../../../model/symbols';
import { type Pattern, TypedPattern, WildcardPattern } from '../../../model/tree-patterns';
import { type Expr, type Stat, TypeDef } from '../../../model/trees';
import { AppliedType, type Type, TypeBounds, TypeKind } from '../../../model/types';
import { isAccessible } from '../../../types/access';
import { isSubClass } from '../../../types/base-types';
import type { Context } from '../../../types/context';
import { isValueClass, widen } from '../../../types/shapes';
import { repeatedAsSeq } from '../../../types/standard';
import { substituteParams, substituteSymbols } from '../../../types/substitute';
import {
  apply,
  asArgumentFor,
  cast,
  constructorRef,
  dependencyType,
  literal,
  selectName,
  unchecked,
} from '../../../types/tree-builders';
import { highOf } from '../../../types/type-map';
import { wildcardFor } from '../../type-trees/arguments';
import type { Builder } from './builder';

type MirrorSort = 'Product' | 'Sum' | 'Singleton';

/** The mirror that the class of a source's object is going to be, once everything is typed. */
export function mirrorSortOf(cx: Context, object: ClassSymbol): MirrorSort | null {
  if (object.is(Flag.Case)) return 'Singleton';
  const cls = object.companion;
  if (cls === null) return null;
  if (whyNoProduct(cx, cls) === null) return 'Product';
  return isSum(cx, cls, object) ? 'Sum' : null;
}

export function whyNoProduct(cx: Context, cls: ClassSymbol): string | null {
  const name = showKindAndName(cls);
  if (!cls.is(Flag.Case)) return `${name} is no case class`;
  if (cls.is(Flag.Abstract) || isValueClass(cx, cls))
    return `${name} is ${cls.is(Flag.Abstract) ? 'abstract' : 'a value class'}`;
  const lists = cls.primaryConstructor?.paramLists.filter((list) => !list.isTypes) ?? [];
  return lists.length > 1 ? `${name} has more than one parameter list` : null;
}

function isSum(cx: Context, cls: ClassSymbol, from: ClassSymbol): boolean {
  const children = cls.is(Flag.Sealed) && cls.is(Flag.Abstract | Flag.Trait) ? (cls.children?.() ?? []) : [];
  const hasMirror = (child: ClassSymbol | TermSymbol): boolean =>
    child.kind === SymbolKind.Term ? child.is(Flag.Case) : whyNoProduct(cx, child) === null || isSum(cx, child, from);
  return children.length > 0 && children.every((child) => isReachable(cx, child, from) && hasMirror(child));
}

/** Whether `from` can name the child without an instance that it does not have. */
function isReachable(cx: Context, child: ClassSymbol | TermSymbol, from: ClassSymbol): boolean {
  let { owner } = child;
  while (owner.kind === SymbolKind.Class && owner.is(Flag.Module) && !from.isWithin(owner)) owner = owner.owner;
  const isInScope = owner.kind === SymbolKind.Package || from.isWithin(owner);
  return isInScope && isAccessible(cx, child, child.ownPrefix, from);
}

export function addMirror(b: Builder, stats: Stat[]): void {
  const { cx, cls: object } = b;
  const sort = mirrorSortOf(cx, object);
  if (sort === null) return;
  const parent = cx.defs.requiredClass(`scala.deriving.Mirror$.${sort}`);
  if (!isSubClass(cx, object, parent)) addLateParent(object, parent);
  const cls = object.companion;
  if (cls === null || sort === 'Singleton') return;
  const mono = monoType(b, cls, stats);
  if (sort === 'Product') addFromProduct(b, cls, mono, stats);
  else addOrdinal(b, cls, mono, stats);
}

/** Only for a class without subclasses, since what is known of those would have to be forgotten too. */
export function addLateParent(cls: ClassSymbol, parent: ClassSymbol): void {
  cls.parents = [...cls.parents, parent.ref];
  cls.derived = null;
}

/** `C[?, ?]`. */
export function withWildcardArguments(cx: Context, { ref, typeParams }: ClassSymbol): Type {
  const args = typeParams.map((_, index) => wildcardFor(cx, ref, index));
  return args.length === 0 ? ref : new AppliedType(ref, args);
}

function monoType({ cx, cls: object, span }: Builder, cls: ClassSymbol, stats: Stat[]): Type {
  const written = object.declarations.lookupType('MirroredMonoType');
  if (written !== null) return written.ref;
  const alias = new TypeSymbol(object, 'MirroredMonoType', Flag.Synthetic, span);
  const type = withWildcardArguments(cx, cls);
  alias.info = new TypeBounds(type, type);
  object.declarations.enter(alias);
  stats.push(new TypeDef(alias, span));
  return alias.ref;
}

function addFromProduct(b: Builder, cls: ClassSymbol, mono: Type, stats: Stat[]): void {
  const { cx } = b;
  const { productClass } = cx.defs;
  if (b.hasOwn('fromProduct', [productClass])) return;
  const { ref, typeParams } = cls;
  const unknown = typeParams.map((_, index) => highOf(wildcardFor(cx, ref, index)));
  const args = typeParams.map(({ info }) => highOf(substituteSymbols(info, typeParams, unknown)));
  const instance = args.length === 0 ? ref : new AppliedType(ref, args);
  b.define(stats, 'fromProduct', Flag.None, { x$0: productClass.ref }, mono, ([product]) =>
    fromProduct(cx, instance, product),
  );
}

/** `new C(product.productElement(0).asInstanceOf[A], …)` */
export function fromProduct(cx: Context, instance: Type, product: Expr): Expr {
  const { span } = product;
  const constructor = constructorRef(cx, instance, span);
  const method = widen(cx, constructor.type);
  if (method.kind !== TypeKind.Method) return constructor;
  const values: Expr[] = [];
  method.paramTypes.forEach((declared, index) => {
    const earlier = method.refs === null ? [] : values.map((value) => dependencyType(cx, value));
    const type = substituteParams(declared, method, earlier);
    const element = apply(cx, selectName(cx, product, 'productElement'), [literal(cx, intConstant(index), span)]);
    values.push(
      asArgumentFor(cx, type === cx.defs.anyType ? element : cast(cx, element, repeatedAsSeq(cx, type)), type),
    );
  });
  return apply(cx, constructor, values);
}

function addOrdinal(b: Builder, cls: ClassSymbol, mono: Type, stats: Stat[]): void {
  const { cx, span } = b;
  if (b.hasOwn('ordinal', [cls])) return;
  const patternFor = (child: ClassSymbol | TermSymbol): Pattern => {
    const type = child.kind === SymbolKind.Term ? child.ref : withWildcardArguments(cx, child);
    if (child.kind === SymbolKind.Term && child.moduleClass === null) return b.valuePattern(b.ref(type));
    const tested = unchecked(cx, child.kind === SymbolKind.Term ? child.info : type, span);
    return new TypedPattern(new WildcardPattern(tested, span), tested, [], tested, span);
  };
  b.define(stats, 'ordinal', Flag.None, { x$0: mono }, cx.defs.intType, ([value]) => {
    if (cls.is(Flag.Enum)) return b.call(value, 'ordinal');
    const cases = (cls.children?.() ?? []).map((child, index) => [patternFor(child), b.int(index)] as const);
    return b.match(cast(cx, value, cx.defs.anyType), cases, null, cx.defs.intType);
  });
}
