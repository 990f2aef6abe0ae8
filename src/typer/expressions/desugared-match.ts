import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';

/**
 * Why a match was made. None of them is checked for exhaustivity, and the pattern of a `definition` or a `generator`
 * must be irrefutable.
 */
export type MatchOrigin = 'definition' | 'generator' | 'unchecked';

/** A match that the source does not spell. */
export class DesugaredMatch extends S.Match {
  constructor(
    scrutinee: S.Expr,
    cases: readonly S.Case[],
    readonly origin: MatchOrigin,
    span: Span,
  ) {
    super(scrutinee, cases, false, span);
  }
}

/** A `{ case … }` that the source does not spell. */
export class DesugaredCases extends S.CaseLambda {
  constructor(
    cases: readonly S.Case[],
    readonly origin: MatchOrigin,
    span: Span,
  ) {
    super(cases, span);
  }
}
