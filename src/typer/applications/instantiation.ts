import { Flag, Mark } from '../../model/flags';
import { SkolemType, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { asSeenFrom } from '../../types/as-seen-from';
import { dealias, directClass, isErroneous } from '../../types/shapes';
import { isSubType } from '../../types/subtyping';
import { type Env, Mode } from '../env';
import * as messages from './messages';

/** Whether `new` can make an instance of the type. If not, that is reported. */
export function checkInstantiable(env: Env, whole: Type, span: Span): boolean {
  const { cx } = env;
  const dealiased = dealias(cx, whole);
  const type = dealiased.kind === TypeKind.Lambda ? dealiased.result : dealiased;
  const cls = directClass(type);
  if (cls === null || isErroneous(type)) return true;
  if (cls.is(Flag.Abstract | Flag.Trait) && !(cls.has(Mark.JavaAnnotation) && env.isIn(Mode.Annotation))) {
    cx.report(messages.abstractInstance(span, cls));
    return false;
  }
  const isApplied = type === dealiased && (cls.typeParams.length === 0 || type.kind === TypeKind.Applied);
  if (isApplied && !cls.is(Flag.Java | Flag.Module)) {
    env.typer.defer(() => {
      const instance = new SkolemType(type);
      const needed = cls.selfType && asSeenFrom(cx, cls.selfType, instance, cls);
      if (needed !== null && !isSubType(cx, instance, needed)) cx.report(messages.unmetSelfType(span, type, needed));
    });
  }
  return true;
}
