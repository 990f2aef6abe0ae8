import type { TermSymbol, TypeLevelSymbol } from '../../model/symbols';
import type { Type } from '../../model/types';
import { memberInfo } from '../as-seen-from';
import type { Context } from '../context';

export type MemberSymbol = TermSymbol | TypeLevelSymbol;

export interface Member<S = TermSymbol> {
  readonly symbol: S;
  /** As seen from the prefix. It is worked out on first use, so finding a member completes nothing. */
  readonly info: Type;
  readonly prefix: Type;
}

export class LazyMember<S extends MemberSymbol> implements Member<S> {
  private known: Type | null = null;

  constructor(
    private readonly cx: Context,
    readonly symbol: S,
    readonly prefix: Type,
    private readonly compute: (() => Type) | null = null,
  ) {}

  get info(): Type {
    return (this.known ??= this.compute === null ? memberInfo(this.cx, this.prefix, this.symbol) : this.compute());
  }
}
