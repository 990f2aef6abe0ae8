import type { Sym, TypeLevelSymbol } from '../../model/symbols';
import type { Span } from '../../source/span';

/** Typed trees keep no places for types, so the later checks find here where each one was named. */
export class WrittenTypes {
  /** `site` is the owner of the code. Syntax that is typed twice has one entry. */
  readonly uses = new Map<Span, { readonly symbol: TypeLevelSymbol; readonly site: Sym }>();
}
