// Typed trees hold no imports, but those in an inline body offer givens to the searches that its expansion makes.
import type { Name } from '../model/names';
import type { TermSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import type { Span } from '../source/span';

export interface BodyImport {
  readonly qualifier: Type;
  readonly named: readonly { readonly name: Name; readonly rename: Name | null }[];
  readonly hasWildcard: boolean;
  readonly hasGivens: boolean;
  /** The type after `given`, if there is one. */
  readonly givenBound: Type | null;
  /** From the import to the end of the code that it applies to. */
  readonly reach: Span;
}

/** For each inline method whose body has been typed or read, its imports in source order. */
export class BodyImports {
  readonly byMethod = new Map<TermSymbol, readonly BodyImport[]>();
}
