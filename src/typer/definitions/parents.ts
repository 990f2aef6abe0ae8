// The parents of a class: their types, the superclass that traits imply, and the calls of their constructors.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { termParametersOf } from '../../model/parameters';
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, Apply } from '../../model/trees';
import { AnnotatedType, AppliedType, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { baseType, isSubClass, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { finishVariables, fullyDefine } from '../../types/inference';
import { glb } from '../../types/lattice';
import { arityOf, dealias, directClass, isErroneous } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { wouldBeSubType } from '../../types/subtyping';
import { constructorRef, newInstance } from '../../types/tree-builders';
import { typeConstructorCall } from '../applications/constructors';
import { type Env, Mode } from '../env';
import { embedType } from '../expressions/embedded';
import { missingTypeArguments } from '../type-trees/messages';
import { ANY_KIND, typeOfTree } from '../type-trees/type-tree';
import type { ClassDefinition } from './class-definition';
import * as messages from './messages';
import { checkParent, inheritsFrom } from './parent-checks';
import { registerChild } from './sealed';
import { checkParentCall, checkParentType } from './self-references';

export interface Parent {
  readonly type: Type;
  readonly cls: ClassSymbol;
  /** Null for a parent that the language adds. */
  readonly tree: S.ConstructorCall | null;
  /** The call, where it had to be typed to find the type arguments. */
  readonly call: Expr | null;
}

/** The class that a type or a type constructor names, through aliases. */
export function namedClass(cx: Context, type: Type): ClassSymbol | null {
  const alias = dealias(cx, type);
  return alias.kind === TypeKind.Lambda ? namedClass(cx, alias.result) : directClass(alias);
}

export class Parents {
  /** What the first parent of an anonymous class is expected to conform to. */
  expected: Type = WILDCARD;
  private all: Parent[] = [];

  constructor(private readonly definition: ClassDefinition) {}

  get written(): Type[] {
    return this.all.filter(({ tree }) => tree !== null).map(({ type }) => type);
  }

  /** The classes come first and their arguments after, since the arguments may refer to what is inherited. */
  complete(): void {
    const { symbol, tree, header } = this.definition;
    const { cx } = header;
    const heads = tree.body.parents.map((parent) => typeOfTree(header, headOf(parent.type), ANY_KIND));
    symbol.parents = heads.flatMap((head) => this.provisional(head));
    const written = tree.body.parents.flatMap((parent, index) => this.typeParent(parent, heads[index], index) ?? []);
    this.setParents(written);
    const parents = [...written, ...this.languageParents(written)];
    this.setParents([...this.impliedSuperclass(parents), ...parents]);
    if (!symbol.is(Flag.Trait)) this.addTraitsWithParams();

    for (const { cls, type, tree: call } of written) {
      registerChild(cx, cls, symbol);
      checkParentType(cx, symbol, type, call?.span ?? symbol.span);
    }
  }

  typeCalls(): Expr[] {
    const { symbol } = this.definition;
    const [superclass] = this.all;
    return this.all.flatMap((parent) => {
      const hasArguments = (parent.tree?.argumentLists.length ?? 0) > 0;
      const span = parent.tree?.span ?? symbol.span;
      const isCalled =
        !symbol.is(Flag.Trait) && (parent === superclass || !isSubClass(this.cx, superclass.cls, parent.cls));
      if (hasArguments && !isCalled)
        this.cx.report(messages.cannotPassArguments(symbol, parent.cls, superclass.cls, span));
      if (!isCalled || (parent !== superclass && !hasArguments && !takesParams(parent.cls))) return [];
      return parent.call ?? this.plainCall(parent, span) ?? this.call(parent.type, parent.tree, WILDCARD);
    });
  }

  private get cx(): Context {
    return this.definition.outer.cx;
  }

  private setParents(parents: Parent[]): void {
    this.all = parents;
    this.definition.symbol.parents = parents.map(({ type }) => type);
  }

  private provisional(head: Type): Type[] {
    const { cx } = this;
    const { symbol } = this.definition;
    const cls = namedClass(cx, head);
    if (cls === null || inheritsFrom(cls, symbol)) return [];
    const args = cls.typeParams.map(() => cx.defs.emptyBounds);
    const tycon = head.kind === TypeKind.TypeRef && head.symbol === cls ? head : cls.ref;
    return [args.length === 0 ? tycon : new AppliedType(tycon, args)];
  }

  private typeParent(tree: S.ConstructorCall, head: Type, index: number): Parent | null {
    const { cx } = this;
    const { header, symbol } = this.definition;
    if (head.kind === TypeKind.Error) return null;
    const written = headOf(tree.type) === tree.type ? head : typeOfTree(header, tree.type, ANY_KIND);
    if (written.kind === TypeKind.Error) return null;
    const cls = namedClass(cx, written);
    if (cls === null) cx.report(messages.notAClass(written, tree.span));
    if (cls === null || !checkParent(header, symbol, cls, written, tree, index)) return null;
    if (arityOf(cx, written) === 0) return { type: parentType(cx, written), cls, tree, call: null };
    if ((symbol.is(Flag.Trait) && tree.argumentLists.length === 0) || head !== written) {
      cx.report(missingTypeArguments(written, tree.span));
      return null;
    }
    const call = this.call(written, tree, index === 0 ? this.expected : WILDCARD);
    const type = dealias(cx, simplify(cx, fullyDefine(cx, call.type)));
    return isErroneous(type) ? null : { type, cls, tree, call };
  }

  private languageParents(written: readonly Parent[]): Parent[] {
    const { defs } = this.cx;
    const { symbol } = this.definition;
    const isEnum = symbol.is(Flag.Enum) && !symbol.is(Flag.Case);
    const isCase = symbol.is(Flag.Case) && !symbol.is(Flag.Enum);
    if (!isEnum && !isCase) return [];
    const added = isEnum
      ? [defs.requiredClass('scala.reflect.Enum')]
      : [defs.productClass, defs.requiredClass('java.io.Serializable')];
    return added.filter((cls) => !written.some((parent) => parent.cls === cls)).map((cls) => implied(cls.ref, cls));
  }

  /** Where the first parent is a trait, the superclass is the most derived of those that the traits extend. */
  private impliedSuperclass(parents: readonly Parent[]): Parent[] {
    const { cx } = this;
    if (parents.length > 0 && !parents[0].cls.is(Flag.Trait)) return [];
    let superclass = cx.defs.objectClass;
    for (const { cls } of parents) {
      const own = linearization(cx, cls).find((base) => !base.is(Flag.Trait));
      if (own !== undefined && isSubClass(cx, own, superclass)) superclass = own;
    }
    if (superclass === cx.defs.objectClass) return [implied(superclass.ref, superclass)];
    return [implied(this.inheritedType(parents, superclass), superclass)];
  }

  private inheritedType(parents: readonly Parent[], cls: ClassSymbol): Type {
    const types = parents.flatMap(({ type }) => baseType(this.cx, type, cls) ?? []);
    const meet = types.reduce((left, right) => glb(this.cx, left, right), types.at(0) ?? cls.ref);
    const merged = baseType(this.cx, meet, cls) ?? meet;
    if (directClass(merged) !== null && types.every((type) => type === merged || wouldBeSubType(this.cx, merged, type)))
      return merged;
    this.cx.report(messages.conflictingSuperclass(this.definition.symbol, meet));
    return types[0];
  }

  /** A trait with parameters must be a direct parent of the first class to inherit it. With only using clauses, it is made one. */
  private addTraitsWithParams(): void {
    const { cx, all } = this;
    const result = [all[0]];
    for (const parent of all.slice(1)) {
      for (const base of linearization(cx, parent.cls).toReversed()) {
        if (!base.is(Flag.Trait) || base.is(Flag.Java) || base === parent.cls || !takesParams(base)) continue;
        if (isSubClass(cx, all[0].cls, base) || [...all, ...result].some(({ cls }) => cls === base)) continue;
        if (paramsOf(base).every((param) => param.is(Flag.Given)))
          result.push(implied(this.inheritedType(all, base), base));
      }
      result.push(parent);
    }
    if (result.length > all.length) this.setParents(result);
  }

  /** The calls that need no typing. The name and the ordinal that java.lang.Enum takes are added by erasure. */
  private plainCall({ cls, type, tree }: Parent, span: Span): Expr[] | null {
    const { cx } = this;
    if (tree?.argumentLists.some(({ args }) => args.length > 0) === true) return null;

    if (cls.primaryConstructor === null) return [];
    if (cls === cx.defs.objectClass) return [newInstance(cx, type, [], span)];
    const isJavaEnum = cls.fullName === 'java.lang.Enum';
    return isJavaEnum ? [new Apply(constructorRef(cx, type, span), [], type, span)] : null;
  }

  private call(type: Type, tree: S.ConstructorCall | null, expected: Type): Expr {
    const { header, primary, symbol } = this.definition;
    const env: Env = header.withOwner(primary.symbol).withMode(Mode.ConstructorCall);
    const firstVariable = env.cx.solver.nextId;
    const call = typeConstructorCall(
      env,
      tree ?? new S.ConstructorCall(embedType(type, symbol.span), [], symbol.span),
      type,
      expected,
    );
    finishVariables(env.cx, firstVariable);
    checkParentCall(env.cx, symbol, call);
    const called = calledSymbol(call);
    if (called !== null && called.name !== CONSTRUCTOR) env.cx.report(messages.tooManyParentArguments(call.span));
    return call;
  }
}

function implied(type: Type, cls: ClassSymbol): Parent {
  return { type, cls, tree: null, call: null };
}

function headOf(tree: S.TypeTree): S.TypeTree {
  return tree.kind === S.Kind.AppliedType ? tree.typeConstructor : tree;
}

function paramsOf({ primaryConstructor }: ClassSymbol): readonly TermSymbol[] {
  return primaryConstructor === null ? [] : termParametersOf(primaryConstructor);
}

function takesParams(trait: ClassSymbol): boolean {
  return !trait.is(Flag.Java) && !trait.has(Mark.Scala2) && paramsOf(trait).length > 0;
}

/** A parent is a plain class type, so an `@uncheckedVariance` on it moves to its arguments. */
function parentType(cx: Context, written: Type): Type {
  const type = dealias(cx, written);
  if (written.kind !== TypeKind.Annotated || type.kind !== TypeKind.Applied) return type;
  const { annotation } = written;
  if (annotation.symbol.name !== 'uncheckedVariance') return type;
  const args = type.args.map((arg) => new AnnotatedType(arg, annotation));
  return new AppliedType(type.tycon, args);
}
