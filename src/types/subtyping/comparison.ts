import type { Type, TypeLambda } from '../../model/types';

/** The state of the subtype test that is under way. */
export class Comparison {
  /** Variables may not be constrained. */
  isFrozen = false;
  /** Abstract types may be narrowed, as a pattern is held against its scrutinee. */
  narrowsGadt = false;
  /** The left type is a supertype of the one first asked about, so it must not become a GADT bound. */
  isLeftWidened = false;
  depth = 0;
  /** How deep aliases, bounds and match types are being expanded. */
  expansionDepth = 0;
  /** The pairs being compared, recorded only at depths where a cycle is likely. */
  readonly pending: [Type, Type][] = [];
  /** The binders whose bodies are being compared. Their parameters must not leak into a variable's bounds. */
  readonly openBinders: Pick<TypeLambda, 'paramBounds'>[] = [];
}
