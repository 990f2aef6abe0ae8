import type { TermSymbol } from '../../model/symbols';
import type { Expr, TypeApply } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { fullyDefine } from '../../types/inference';
import { dealias, directClass, isErroneous } from '../../types/shapes';
import { literal } from '../../types/tree-builders';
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
