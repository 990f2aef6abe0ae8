import { Scope } from '../../model/scope';
import type { Env } from '../env';

/** The names that a case's pattern binds. */
export class CaseScope extends Scope {
  /** An inline case is decided at compile time, so it needs no test that could be made at run time. */
  constructor(readonly isInline: boolean) {
    super();
  }
}

export function isInlineCase({ scope }: Env): boolean {
  return scope instanceof CaseScope && scope.isInline;
}
