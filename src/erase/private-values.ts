// How a source uses its private values, which decides whether each needs a field, and for how long.
import { annotationNamed } from '../abi/annotations';
import { jvmSignature } from '../abi/descriptors';
import { NOTHING } from '../abi/jvm-types';
import { isBareField } from '../abi/members';
import { Flag } from '../model/flags';
import type { TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';

export class PrivateValues {
  /** Those that are used after the constructor, or in it before they are set. The others are its locals. */
  readonly retained = new Set<TermSymbol>();
  /** The class parameters that need no field, each with the inherited value that holds the same. */
  readonly aliases = new Map<TermSymbol, TermSymbol>();
  /** The one lazy value whose computation reads each; null once anything else does. */
  private readonly onlyReaders = new Map<TermSymbol, TermSymbol | null>();
  private readonly reads = new Map<TermSymbol, Set<TermSymbol>>();

  constructor(private readonly cx: Context) {}

  /** `reader` is the lazy value of the same instance that is being computed there, if any. */
  noteUse(value: TermSymbol, reader: TermSymbol | null): void {
    const isOnly = !this.onlyReaders.has(value) || this.onlyReaders.get(value) === reader;
    this.onlyReaders.set(value, isOnly ? reader : null);
    if (reader !== null) this.reads.set(reader, (this.reads.get(reader) ?? new Set<TermSymbol>()).add(value));
  }

  /** Whether its field is cleared once the one lazy value that reads it has been computed. */
  isCleared(value: TermSymbol): boolean {
    const reader = this.onlyReaders.get(value);
    if (!reader || value.is(Flag.Mutable) || this.aliases.has(value) || !isBareField(this.cx, value)) return false;
    const type = jvmSignature(this.cx, value).result;
    return (
      !type.isPrimitive && type.unboxed === null && type !== NOTHING && !annotationNamed(reader, 'scala.transient')
    );
  }

  clearedAfter(lazyValue: TermSymbol): TermSymbol[] {
    return [...(this.reads.get(lazyValue) ?? [])].filter((value) => this.isCleared(value));
  }
}
