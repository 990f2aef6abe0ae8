import type { Span } from '../../source/span';
import type { Expr } from './expressions';
import { Kind } from './kind';
import type { Pattern } from './patterns';

/** `if a then b else c` */
export class If {
  readonly kind = Kind.If;
  constructor(
    readonly condition: Expr,
    readonly thenBranch: Expr,
    readonly elseBranch: Expr | null,
    readonly isInline: boolean,
    readonly span: Span,
  ) {}
}

/** `while a do b` */
export class While {
  readonly kind = Kind.While;
  constructor(
    readonly condition: Expr,
    readonly body: Expr,
    readonly span: Span,
  ) {}
}

/** `for x <- xs if p yield b` */
export class For {
  readonly kind = Kind.For;
  constructor(
    readonly enumerators: readonly Enumerator[],
    readonly body: Expr,
    readonly isYield: boolean,
    readonly span: Span,
  ) {}
}

export type Enumerator = Generator | Alias | Guard;

/** `x <- xs`, or `case Some(x) <- xs`, which filters. */
export class Generator {
  readonly kind = Kind.Generator;
  constructor(
    readonly pattern: Pattern,
    readonly source: Expr,
    readonly isCase: boolean,
    readonly span: Span,
  ) {}
}

/** `y = e` in a `for` */
export class Alias {
  readonly kind = Kind.Alias;
  constructor(
    readonly pattern: Pattern,
    readonly value: Expr,
    readonly span: Span,
  ) {}
}

/** `if p` in a `for` */
export class Guard {
  readonly kind = Kind.Guard;
  constructor(
    readonly condition: Expr,
    readonly span: Span,
  ) {}
}

/** `a match { case … }`. Its point is the keyword. */
export class Match {
  readonly kind = Kind.Match;
  constructor(
    readonly scrutinee: Expr,
    readonly cases: readonly Case[],
    readonly isInline: boolean,
    readonly span: Span,
  ) {}
}

/** `{ case … }` as a function */
export class CaseLambda {
  readonly kind = Kind.CaseLambda;
  constructor(
    readonly cases: readonly Case[],
    readonly span: Span,
  ) {}
}

/** `case p if g => body` */
export class Case {
  readonly kind = Kind.Case;
  constructor(
    readonly pattern: Pattern,
    readonly guard: Expr | null,
    readonly body: Expr,
    readonly span: Span,
  ) {}
}

/** `try a catch … finally b`. The handler is a CaseLambda, or any other expression as in `catch h`. */
export class Try {
  readonly kind = Kind.Try;
  constructor(
    readonly body: Expr,
    readonly handler: Expr | null,
    readonly finalizer: Expr | null,
    readonly span: Span,
  ) {}
}

/** `throw e` */
export class Throw {
  readonly kind = Kind.Throw;
  constructor(
    readonly expr: Expr,
    readonly span: Span,
  ) {}
}

/** `return e` */
export class Return {
  readonly kind = Kind.Return;
  constructor(
    readonly expr: Expr | null,
    readonly span: Span,
  ) {}
}
