// Annotations. The class and the arguments are typed separately, each on first use, to keep clear of cycles.
import { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import type { ClassSymbol, Sym } from '../../model/symbols';
import { methodPart } from '../../model/tree-shapes';
import { Apply, type Expr, New, Select, TreeKind, TypeApply } from '../../model/trees';
import { ERROR_TYPE, type Type, TypeKind } from '../../model/types';
import type * as S from '../../syntax/trees';
import { isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { dealiasKeepAnnotations } from '../../types/shapes';
import { erroneous } from '../../types/tree-builders';
import { typeConstructorCall } from '../applications/constructors';
import { checkInstantiable } from '../applications/instantiation';
import { type Env, Mode } from '../env';
import { ANY_KIND, typeOfTree } from '../type-trees/type-tree';
import { localOwner } from './body';
import { Errand } from './errand';
import { notAnAnnotation } from './messages';
import { namedClass } from './parents';

/** An annotation on a type or an expression. */
export function typeAnnotation(env: Env, tree: S.Annotation): Annotation {
  const errand = new Errand(env.cx, env.typer);
  const annotation = lazyAnnotation(env, tree, errand);
  env.typer.defer(() => {
    void annotation.tree;
    errand.handOver();
  });
  return annotation;
}

export function annotationsOf(env: Env, trees: readonly S.Annotation[], errand: Errand): Annotation[] {
  return trees.map((tree) => lazyAnnotation(env, tree, errand));
}

/** Types the annotations of a definition whose turn has come. */
export function forceAnnotations(symbol: Sym): void {
  for (const annotation of symbol.annotations) void annotation.tree;
}

function lazyAnnotation(outer: Env, tree: S.Annotation, errand: Errand): Annotation {
  const { cx } = outer;
  const env = outer.withOwner(localOwner(outer)).withMode(Mode.Annotation);
  let known: Type | null = null;
  const classType = (): Type => {
    if (known !== null) return known;
    known = ERROR_TYPE;
    return (known = errand.run(env.owner, tree.span, () => annotationType(env, tree)));
  };
  const cls = (): ClassSymbol => namedClass(cx, classType()) ?? cx.defs.requiredClass('scala.annotation.Annotation');
  const call = (): Expr => {
    const type = classType();
    if (type.kind === TypeKind.Error) return erroneous(tree.span);
    return errand.run(env.owner, tree.span, () => {
      const typed = typeConstructorCall(env, tree, type);
      return dealiasKeepAnnotations(cx, type).kind === TypeKind.Annotated ? withCreatedType(typed, type) : typed;
    });
  };
  return new Annotation(cls, call);
}

function annotationType(env: Env, tree: S.Annotation): Type {
  const { cx } = env;
  const type = typeOfTree(env, tree.type, ANY_KIND);
  if (type.kind === TypeKind.Error) return type;
  const cls = namedClass(cx, type);
  const base = cx.defs.requiredClass('scala.annotation.Annotation');
  if (cls !== null && cls.is(Flag.Abstract) && !cls.is(Flag.Java))
    return checkInstantiable(env, type, tree.span) ? type : ERROR_TYPE;
  if (cls !== null && (cls.isCompleting || cls.has(Mark.JavaAnnotation) || isSubClass(cx, cls, base))) return type;
  cx.report(notAnAnnotation(type, tree.span));
  return ERROR_TYPE;
}

/** The meta-annotations of `@(A @getter)` stay on the type that is created, where erasure looks for them. */
function withCreatedType(call: Expr, type: Type): Expr {
  switch (call.kind) {
    case TreeKind.Apply:
      return new Apply(withCreatedType(call.fun, type), call.args, call.type, call.span);
    case TreeKind.TypeApply:
      return new TypeApply(withCreatedType(call.fun, type), call.args, call.type, call.span);
    case TreeKind.Select:
      return new Select(new New(type, call.span), call.symbol, call.type, call.span);
    default:
      return call;
  }
}

/** The names of the meta-annotations that say which of a value's members the annotation is for. */
export function targetsOf(cx: Context, { tree }: Annotation): Name[] {
  const constructor = methodPart(tree);
  const targets: Name[] = [];
  if (constructor.kind !== TreeKind.Select) return targets;
  let type = dealiasKeepAnnotations(cx, constructor.qualifier.type);
  for (; type.kind === TypeKind.Annotated; type = dealiasKeepAnnotations(cx, type.underlying))
    targets.push(type.annotation.symbol.name);
  return targets;
}
