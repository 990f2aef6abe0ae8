import type { PolyType, Type, TypeLambda } from '../../model/types';

/** The state of the subtype test that is under way. */
export class Comparison {
  /** Variables may not be constrained. */
  isFrozen = false;
  /** Where a test can succeed in two ways, neither one's constraints are kept. */
  keepsOnlyNecessary = false;
  /** Abstract types may be narrowed, as a pattern is held against its scrutinee. */
  narrowsGadt = false;
  /** The left type stands for a supertype of itself, or the right for a subtype, so it must not become a GADT bound. */
  isLeftApproximate = false;
  isRightApproximate = false;
  depth = 0;
  /** How many match types are being reduced inside each other. */
  reductionDepth = 0;
  /** The pairs being compared, recorded only at depths where a cycle is likely. */
  readonly pending: [Type, Type][] = [];
  /** The binders whose bodies are being compared. Their parameters must not leak into a variable's bounds. */
  readonly openBinders: (PolyType | TypeLambda)[] = [];

  get isIdle(): boolean {
    return (
      this.depth === 0 && this.reductionDepth === 0 && !this.isFrozen && !this.narrowsGadt && !this.keepsOnlyNecessary
    );
  }

  /** After a test was abandoned halfway. */
  reset(): void {
    this.isFrozen =
      this.keepsOnlyNecessary =
      this.narrowsGadt =
      this.isLeftApproximate =
      this.isRightApproximate =
        false;
    this.depth = this.reductionDepth = this.pending.length = this.openBinders.length = 0;
  }
}
