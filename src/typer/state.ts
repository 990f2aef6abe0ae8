import type { DefDef, Expr } from '../model/trees';
import { NO_SPAN, type Span } from '../source/span';
import type { Env } from './env';
import type { Expected } from './expressions/expected';

/** What the typer needs of src/inline. The driver supplies it. */
export interface TyperHooks {
  /** Gives an inline method the body that callers expand. */
  prepareInlineMethod(env: Env, definition: DefDef): DefDef;
  /** Is given every fully applied call of an inline method. It expands transparent ones. */
  inlineCall(env: Env, call: Expr, expected: Expected): Expr;
}

/** What all environments of a compilation share. */
export class TyperState {
  /** Checks that wait until everything is typed. An attempt that is thrown away cuts the list back. */
  deferred: (() => void)[] = [];

  /** Those of the deferred checks that run only if all others pass. */
  readonly last: (() => void)[] = [];

  /** The name that was looked up last. If that leads to a cycle, this is where it is reported. */
  lastReference: Span = NO_SPAN;

  constructor(readonly hooks: TyperHooks) {}

  defer(check: () => void): void {
    this.deferred.push(check);
  }

  /** For a check that means something only in a well-typed program, and would else add to the noise. */
  deferUnlessErrors(check: () => void): void {
    this.defer(() => this.last.push(check));
  }
}
