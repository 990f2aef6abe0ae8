import type { Span } from '../../source/span';
import type { Annotation, Param, Stat, TypeParam } from './definitions';
import type { Embedded, Erroneous, Literal, Path } from './expressions';
import { Kind } from './kind';

export type TypeTree =
  | TypeIdent
  | TypeSelect
  | Projection
  | SingletonType
  | Literal
  | AppliedType
  | InfixType
  | WithType
  | FunctionType
  | DependentFunctionType
  | PolyFunctionType
  | TypeLambda
  | TupleType
  | NamedTupleType
  | RefinedType
  | AnnotatedType
  | WildcardType
  | MatchType
  | ByNameType
  | RepeatedType
  | Embedded
  | Erroneous;

/** `T`. In a pattern, a name in lower case that is not backquoted binds a type variable. */
export class TypeIdent {
  readonly kind = Kind.TypeIdent;
  constructor(
    readonly name: string,
    readonly isBackquoted: boolean,
    readonly span: Span,
  ) {}
}

/** `a.b.T` */
export class TypeSelect {
  readonly kind = Kind.TypeSelect;
  constructor(
    readonly qualifier: Path,
    readonly name: string,
    readonly span: Span,
  ) {}
}

/** `A#B` */
export class Projection {
  readonly kind = Kind.Projection;
  constructor(
    readonly qualifier: TypeTree,
    readonly name: string,
    readonly span: Span,
  ) {}
}

/** `a.b.type` */
export class SingletonType {
  readonly kind = Kind.SingletonType;
  constructor(
    readonly path: Path,
    readonly span: Span,
  ) {}
}

/** `F[A, B]` */
export class AppliedType {
  readonly kind = Kind.AppliedType;
  constructor(
    readonly typeConstructor: TypeTree,
    readonly args: readonly TypeTree[],
    readonly span: Span,
  ) {}
}

/** `A | B`, `A & B`, `A *: B`, with precedence resolved. Parentheses around types leave no node. */
export class InfixType {
  readonly kind = Kind.InfixType;
  constructor(
    readonly left: TypeTree,
    readonly operator: TypeIdent,
    readonly right: TypeTree,
    readonly span: Span,
  ) {}
}

/** `A with B`: an intersection, whatever `&` means in this scope. */
export class WithType {
  readonly kind = Kind.WithType;
  constructor(
    readonly left: TypeTree,
    readonly right: TypeTree,
    readonly span: Span,
  ) {}
}

/** `(A, => B) => C`, `A ?=> B` */
export class FunctionType {
  readonly kind = Kind.FunctionType;
  constructor(
    readonly params: readonly TypeTree[],
    readonly result: TypeTree,
    readonly isContext: boolean,
    readonly span: Span,
  ) {}
}

/** `(a: A) => a.B` */
export class DependentFunctionType {
  readonly kind = Kind.DependentFunctionType;
  constructor(
    readonly params: readonly Param[],
    readonly result: TypeTree,
    readonly isContext: boolean,
    readonly span: Span,
  ) {}
}

/** `[T] => T => T` */
export class PolyFunctionType {
  readonly kind = Kind.PolyFunctionType;
  constructor(
    readonly typeParams: readonly TypeParam[],
    readonly body: FunctionType | DependentFunctionType,
    readonly span: Span,
  ) {}
}

/** `[X] =>> F[X]` */
export class TypeLambda {
  readonly kind = Kind.TypeLambda;
  constructor(
    readonly typeParams: readonly TypeParam[],
    readonly body: TypeTree,
    readonly span: Span,
  ) {}
}

/** `(A, B)`: two elements or more. */
export class TupleType {
  readonly kind = Kind.TupleType;
  constructor(
    readonly elements: readonly TypeTree[],
    readonly span: Span,
  ) {}
}

/** `(name: String, age: Int)` */
export class NamedTupleType {
  readonly kind = Kind.NamedTupleType;
  constructor(
    readonly fields: readonly NamedType[],
    readonly span: Span,
  ) {}
}

export interface NamedType {
  readonly name: string;
  readonly type: TypeTree;
  readonly span: Span;
}

/** `A { type T; def f: Int }`, `{ val x: Int }`. Members are ValDefs, DefDefs and TypeDefs. */
export class RefinedType {
  readonly kind = Kind.RefinedType;
  constructor(
    readonly parent: TypeTree | null,
    readonly members: readonly Stat[],
    readonly span: Span,
  ) {}
}

/** `A @unchecked` */
export class AnnotatedType {
  readonly kind = Kind.AnnotatedType;
  constructor(
    readonly type: TypeTree,
    readonly annotation: Annotation,
    readonly span: Span,
  ) {}
}

/** `?`, `_`, `? >: L <: U` */
export class WildcardType {
  readonly kind = Kind.WildcardType;
  constructor(
    readonly lower: TypeTree | null,
    readonly upper: TypeTree | null,
    readonly span: Span,
  ) {}
}

/** `A match { case B => C }` */
export class MatchType {
  readonly kind = Kind.MatchType;
  constructor(
    readonly scrutinee: TypeTree,
    readonly cases: readonly TypeCase[],
    readonly span: Span,
  ) {}
}

/** `case B => C`. In `case _ => C` the pattern is a WildcardType. */
export class TypeCase {
  readonly kind = Kind.TypeCase;
  constructor(
    readonly pattern: TypeTree,
    readonly body: TypeTree,
    readonly span: Span,
  ) {}
}

/** `=> A` */
export class ByNameType {
  readonly kind = Kind.ByNameType;
  constructor(
    readonly result: TypeTree,
    readonly span: Span,
  ) {}
}

/** `A*` */
export class RepeatedType {
  readonly kind = Kind.RepeatedType;
  constructor(
    readonly element: TypeTree,
    readonly span: Span,
  ) {}
}
