// What a class may extend (specification 5.1).
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import type { ClassSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { dealias, directClass, isStable } from '../../types/shapes';
import type { Env } from '../env';
import * as messages from './messages';

/** Whether a chain of parents leads from `cls` to the source class `ancestor`, as far as parents are known yet. */
export function inheritsFrom(cls: ClassSymbol, ancestor: ClassSymbol): boolean {
  const seen = new Set([cls]);
  for (const current of seen) {
    if (current === ancestor) return true;
    if (!current.has(Mark.FromSource)) continue;
    for (const parent of current.parentsSoFar) {
      const next = directClass(parent);
      if (next !== null) seen.add(next);
    }
  }
  return false;
}

/** Reports what is wrong with a parent. The result says whether it can be kept all the same. */
export function checkParent(
  env: Env,
  cls: ClassSymbol,
  parent: ClassSymbol,
  type: Type,
  { span, argumentLists }: S.ConstructorCall,
  index: number,
): boolean {
  const { cx } = env;
  const refuse = (diagnostic: Diagnostic): false => {
    cx.report(diagnostic);
    return false;
  };
  if (inheritsFrom(parent, cls)) return refuse(messages.cyclicInheritance(cls));
  if (index > 0 && !parent.is(Flag.Trait)) return refuse(messages.notATrait(parent, span));
  if (parent.fullName.startsWith('scala.ContextFunction')) cx.report(messages.extendsContextFunction(cls));
  if (parent.fullName === 'scala.Dynamic' && !env.hasLanguage('dynamics')) cx.report(messages.dynamicsNotEnabled(cls));
  if (parent.fullName === 'java.lang.Enum' && cls.is(Flag.Enum)) {
    if (cls.typeParams.length > 0) cx.report(messages.javaEnumCannot('have type parameters', cls.span));
    if (argumentLists.some(({ args }) => args.length > 0))
      cx.report(messages.javaEnumCannot('pass it a name and an ordinal', span));
  }
  const applied = dealias(cx, type);
  const tycon = applied.kind === TypeKind.Applied ? applied.tycon : applied;
  if (
    !parent.is(Flag.Trait) &&
    applied.kind === TypeKind.Applied &&
    applied.args.some((arg) => arg.kind === TypeKind.Bounds)
  ) {
    cx.report(messages.wildcardParent(type, span));
  } else if (tycon.kind === TypeKind.TypeRef && !hasStablePrefix(cx, tycon.prefix)) {
    cx.report(messages.unstableParent(type, span));
  }
  return true;
}

function hasStablePrefix(cx: Context, prefix: Type): boolean {
  return prefix.kind === TypeKind.NoPrefix || prefix.kind === TypeKind.PackageRef || isStable(cx, prefix);
}
