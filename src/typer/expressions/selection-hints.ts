// What a user may have meant by a member that does not exist.
import { targetNameOf } from '../../abi/annotations';
import type { Name } from '../../model/names';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Expr } from '../../model/trees';
import { TypeKind, WILDCARD } from '../../model/types';
import { baseClassesOf } from '../../types/base-types';
import { classSymbolOf } from '../../types/shapes';
import { refTo } from '../../types/tree-builders';
import type { Env } from '../env';
import { hiddenExtensions } from '../names/lookup';
import { explore } from './attempt';
import { applyExtension } from './extensions';
import * as messages from './messages';

export function nameHints(env: Env, qualifier: Expr, name: Name): string[] {
  if (name === 'code' && classSymbolOf(env.cx, qualifier.type)?.fullName === 'scala.StringContext')
    return [messages.CODE_INTERPOLATOR_GONE];
  const renamed = memberWithTargetName(env, qualifier, name);
  const hidden = hiddenExtension(env, qualifier, name);
  return [
    ...(renamed ? [messages.onlyTargetName(name, renamed)] : []),
    ...(hidden ? [messages.extensionHidden(hidden)] : []),
  ];
}

function memberWithTargetName({ cx }: Env, qualifier: Expr, name: Name): TermSymbol | null {
  const members = baseClassesOf(cx, qualifier.type).flatMap((cls) => cls.declarations.symbols);
  return (
    members.filter((symbol) => symbol.kind === SymbolKind.Term).find((symbol) => targetNameOf(symbol) === name) ?? null
  );
}

/** An extension method further out that would have applied, had a nearer definition not taken its name. */
function hiddenExtension(env: Env, receiver: Expr, name: Name): TermSymbol | null {
  const { span } = receiver;
  const applies = hiddenExtensions(env, name, span).find((ref) =>
    explore(env, (checkpoint) => {
      const applied = applyExtension(env, refTo(env.cx, ref, span), receiver, WILDCARD, span);
      return !checkpoint.hasFailed && applied.type.kind !== TypeKind.Error;
    }),
  );
  return applies?.symbol ?? null;
}
