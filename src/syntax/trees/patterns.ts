import type { Span } from '../../source/span';
import type { Erroneous, Ident, Literal, Path, StringPart, Wildcard } from './expressions';
import { Kind } from './kind';
import type { TypeTree } from './types';

export type Pattern =
  | Wildcard
  | VariablePattern
  | Literal
  | StablePattern
  | TypedPattern
  | BindPattern
  | ExtractorPattern
  | InfixPattern
  | TuplePattern
  | NamedPattern
  | SequenceRest
  | Alternatives
  | GivenPattern
  | InterpolationPattern
  | Erroneous;

/** `x` */
export class VariablePattern {
  readonly kind = Kind.VariablePattern;
  constructor(
    readonly name: string,
    readonly span: Span,
  ) {}
}

/** `Nil`, `a.b`, a backquoted name */
export class StablePattern {
  readonly kind = Kind.StablePattern;
  constructor(
    readonly path: Path,
    readonly span: Span,
  ) {}
}

/** `x: T`, `_: T`, `1: T` */
export class TypedPattern {
  readonly kind = Kind.TypedPattern;
  constructor(
    readonly pattern: Pattern,
    readonly type: TypeTree,
    readonly span: Span,
  ) {}
}

/** `x @ p` */
export class BindPattern {
  readonly kind = Kind.BindPattern;
  constructor(
    readonly name: string,
    readonly pattern: Pattern,
    readonly span: Span,
  ) {}
}

/** `C(p, q)`, `C[T](p)` */
export class ExtractorPattern {
  readonly kind = Kind.ExtractorPattern;
  constructor(
    readonly extractor: Path,
    readonly typeArgs: readonly TypeTree[],
    readonly args: readonly Pattern[],
    readonly span: Span,
  ) {}
}

/** `p :: q`, with precedence resolved. `p op (q, r)` has a TuplePattern on the right. */
export class InfixPattern {
  readonly kind = Kind.InfixPattern;
  constructor(
    readonly left: Pattern,
    readonly operator: Ident,
    readonly right: Pattern,
    readonly span: Span,
  ) {}
}

/** `(p, q)`, `(name = p)`. `()` is a Literal, and `(p)` is just `p`. */
export class TuplePattern {
  readonly kind = Kind.TuplePattern;
  constructor(
    readonly elements: readonly Pattern[],
    readonly span: Span,
  ) {}
}

/** `name = p`, in an ExtractorPattern or a TuplePattern. */
export class NamedPattern {
  readonly kind = Kind.NamedPattern;
  constructor(
    readonly name: string,
    readonly pattern: Pattern,
    readonly span: Span,
  ) {}
}

/** `xs*`, `xs @ _*`, `xs: _*`, or `_*` with no name. Only the last argument of an ExtractorPattern. */
export class SequenceRest {
  readonly kind = Kind.SequenceRest;
  constructor(
    readonly name: string | null,
    readonly span: Span,
  ) {}
}

/** `p | q` */
export class Alternatives {
  readonly kind = Kind.Alternatives;
  constructor(
    readonly alternatives: readonly Pattern[],
    readonly span: Span,
  ) {}
}

/** `given T` */
export class GivenPattern {
  readonly kind = Kind.GivenPattern;
  constructor(
    readonly type: TypeTree,
    readonly span: Span,
  ) {}
}

/** `s"$a-$b"` */
export class InterpolationPattern {
  readonly kind = Kind.InterpolationPattern;
  constructor(
    readonly interpolator: string,
    readonly parts: readonly StringPart[],
    readonly args: readonly Pattern[],
    readonly span: Span,
  ) {}
}
