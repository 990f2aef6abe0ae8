/**
 * An inline method that implements an ordinary one keeps a body for dynamic dispatch: the expansion that the typer
 * put beside it.
 *
 *     inline def f(x: Int) = …;  private def f$retainedBody(x: Int) = e   ⟹   def f(x: Int) = e
 */
import { jvmSignature } from '../abi/descriptors';
import { Flag } from '../model/flags';
import * as T from '../model/trees';
import { TreeKind } from '../model/trees';
import type { Context } from '../types/context';

const SUFFIX = '$retainedBody';

export function withRetainedBodies(cx: Context, tree: T.ClassDef): T.ClassDef {
  const isRetained = (stat: T.Stat): boolean => stat.kind === TreeKind.DefDef && stat.symbol.name.endsWith(SUFFIX);
  if (!tree.body.some(isRetained)) return tree;
  const bodies = tree.body.filter((stat) => stat.kind === TreeKind.DefDef).filter(isRetained);
  const restore = (stat: T.Stat): T.Stat => {
    if (stat.kind !== TreeKind.DefDef || !stat.symbol.is(Flag.Inline)) return stat;
    const { symbol, result, span } = stat;
    const { descriptor } = jvmSignature(cx, symbol);
    const retained = bodies.find(
      (each) => each.symbol.name === symbol.name + SUFFIX && jvmSignature(cx, each.symbol).descriptor === descriptor,
    );
    if (!retained?.rhs) return stat;
    // All calls have been inlined by now, so nothing needs the parameters of the inline body any more.
    symbol.paramLists = retained.symbol.paramLists;
    return new T.DefDef(symbol, result, retained.rhs, span);
  };
  return new T.ClassDef(
    tree.symbol,
    tree.primary,
    tree.parentCalls,
    tree.body.filter((stat) => !isRetained(stat)).map(restore),
    tree.span,
  );
}
