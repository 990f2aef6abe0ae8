// Adds to the back end's reason for a member what its author should know about it.
import { annotationNamed } from '../abi/annotations';
import { Flag, Mark } from '../model/flags';
import { SymbolKind } from '../model/symbols';
import type { Written } from './definitions';
import type { Emitted } from './java-call';

export function reasonFor({ member }: Emitted, home: Written): string {
  const { symbol, why } = member.origin;
  if (!symbol.has(Mark.InlineAccessor) || why !== 'inline accessor') return why;
  if (annotationNamed(home, 'scala.annotation.binaryAPIAccessor') !== null)
    return `${why}, which @binaryAPIAccessor keeps under this name`;
  const { owner } = symbol;
  const drop = 'it goes once no inline method uses the member';
  if (owner.kind !== SymbolKind.Class || owner.is(Flag.Module | Flag.Trait)) return `${why}: ${drop}`;
  return `${why}: it is renamed if the class ${owner.is(Flag.Final) ? 'stops being' : 'becomes'} final, and ${drop}`;
}
