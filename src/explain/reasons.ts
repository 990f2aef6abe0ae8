// Adds to the back end's reason for a member what its author should know about it.
import { annotationNamed } from '../abi/annotations';
import { Flag, Mark } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import type { Written } from './definitions';
import type { Emitted } from './java-call';

/** The back end's reasons that say nothing of where a member comes from. */
const PLAIN_REASON = /^(static )?method$/;

export function reasonFor({ member }: Emitted, home: Written): string {
  const { symbol, why } = member.origin;
  if (symbol.has(Mark.InlineAccessor) && why === 'inline accessor') return accessorReason(symbol, home);
  if (!PLAIN_REASON.test(why)) return why;
  if (symbol.has(Mark.Exported)) return 'export forwarder';
  return symbol === home ? why : (generatedFor(symbol) ?? why);
}

function accessorReason({ owner }: Sym, home: Written): string {
  if (annotationNamed(home, 'scala.annotation.binaryAPIAccessor') !== null)
    return 'inline accessor, whose name @binaryAPIAccessor fixes';
  if (owner.kind !== SymbolKind.Class || owner.is(Flag.Module | Flag.Trait))
    return 'inline accessor: goes if no inline body needs it';
  return `inline accessor: renamed if the class ${owner.is(Flag.Final) ? 'stops being' : 'becomes'} final`;
}

function generatedFor({ name, owner }: Sym): string | null {
  if (owner.kind !== SymbolKind.Class) return null;
  if (name === 'writeReplace') return 'keeps the object one instance when it is deserialised';
  if (name === 'main') return 'the entry point of @main';
  const cls = owner.is(Flag.Module) && !owner.is(Flag.Case) ? (owner.companion ?? owner) : owner;
  if (cls.is(Flag.Enum)) return 'generated for the enum';
  if (cls.is(Flag.Case)) return `generated for the case ${cls.is(Flag.Module) ? 'object' : 'class'}`;
  return cls.is(Flag.Sealed) ? 'generated for the Mirror of a sealed type' : 'generated';
}
