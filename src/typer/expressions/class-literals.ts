import type { TermSymbol } from '../../model/symbols';
import { methodPart } from '../../model/tree-shapes';
import { type Expr, TreeKind, type TypeApply } from '../../model/trees';
import { AppliedType, type Type, TypeKind } from '../../model/types';
import { fullyDefine } from '../../types/inference';
import { dealias, directClass, isErroneous, isPrimitiveClass, widenDealias } from '../../types/shapes';
import { cast, literal } from '../../types/tree-builders';
import { type Env, Mode } from '../env';
import { fail } from './failure';
import { notAClass } from './messages';

/** `classOf[C]` is a constant. In an inline method, C may be a parameter that a call will make a class. */
export function classLiteralFor(env: Env, tree: TypeApply, method: TermSymbol): Expr {
  const { cx } = env;
  if (method.owner !== cx.defs.requiredModule('scala.Predef').moduleClass) return tree;
  const [type] = tree.args;
  fullyDefine(cx, type);
  if (namesClass(env, type)) return literal(cx, { tag: 'Class', value: type }, tree.span);
  return env.isIn(Mode.InlineBody) || isErroneous(type) ? tree : fail(env, notAClass(tree.span, type));
}

function namesClass(env: Env, whole: Type): boolean {
  const type = dealias(env.cx, whole);
  if (type.kind === TypeKind.Lambda) return namesClass(env, type.result);
  if (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) return namesClass(env, type.parent);
  return directClass(type) !== null || (type.kind === TypeKind.TermRef && type.symbol.moduleClass !== null);
}

/** A primitive type has no subclasses, so `1.getClass` is a `Class[Int]`. */
export function withExactClass({ cx }: Env, call: Expr): Expr {
  const method = methodPart(call);
  const cls = method.kind === TreeKind.Select ? directClass(widenDealias(cx, method.qualifier.type)) : null;
  return cls !== null && isPrimitiveClass(cx, cls)
    ? cast(cx, call, new AppliedType(cx.defs.constantClass('Class').ref, [cls.ref]))
    : call;
}
