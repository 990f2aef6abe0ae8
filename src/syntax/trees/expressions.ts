import type { Span } from '../../source/span';
import type { CaseLambda, For, If, Match, Return, Throw, Try, While } from './control';
import type { Annotation, ClassBody, Param, Stat, TypeParam } from './definitions';
import { Kind } from './kind';
import type { LiteralValue } from './literals';
import type { TypeTree } from './types';

export type Expr =
  | Ident
  | Select
  | This
  | Super
  | Literal
  | Interpolation
  | Apply
  | TypeApply
  | NamedArg
  | Splat
  | Infix
  | Prefix
  | Postfix
  | EtaExpansion
  | Parens
  | Tuple
  | Typed
  | Annotated
  | Assign
  | Block
  | If
  | While
  | For
  | Match
  | CaseLambda
  | Try
  | Throw
  | Return
  | Lambda
  | PolyLambda
  | New
  | AnonymousClass
  | Wildcard
  | Embedded
  | Erroneous;

/** What may stand before `.type`, `.T`, or the selectors of an import. */
export type Path = Ident | Select | This | Super | Embedded;

/** `x` */
export class Ident {
  readonly kind = Kind.Ident;
  constructor(
    readonly name: string,
    readonly isBackquoted: boolean,
    readonly span: Span,
  ) {}
}

/** `a.b` */
export class Select {
  readonly kind = Kind.Select;
  constructor(
    readonly qualifier: Expr,
    readonly name: string,
    readonly span: Span,
  ) {}
}

/** `this`, `C.this` */
export class This {
  readonly kind = Kind.This;
  constructor(
    readonly qualifier: string | null,
    readonly span: Span,
  ) {}
}

/** `super`, `C.super[M]`. Always the qualifier of a selection. */
export class Super {
  readonly kind = Kind.Super;
  constructor(
    readonly qualifier: string | null,
    readonly mixin: string | null,
    readonly span: Span,
  ) {}
}

/** `1`, `-2L`, `"s"`, `null`, `()`. Also a pattern and a type. */
export class Literal {
  readonly kind = Kind.Literal;
  constructor(
    readonly value: LiteralValue,
    readonly span: Span,
  ) {}
}

/** `s"a $b c"`. There is one more part than arguments. Parts keep their backslashes, and `$$` has become `$`. */
export class Interpolation {
  readonly kind = Kind.Interpolation;
  constructor(
    readonly interpolator: string,
    readonly parts: readonly StringPart[],
    readonly args: readonly Expr[],
    readonly span: Span,
  ) {}
}

export interface StringPart {
  readonly text: string;
  readonly span: Span;
}

/** `f(a, b)`, `f(using a)`, `f { … }`, `f: …`. Its point is the start of the arguments. */
export class Apply {
  readonly kind = Kind.Apply;
  constructor(
    readonly fun: Expr,
    readonly args: readonly Expr[],
    readonly isUsing: boolean,
    readonly span: Span,
  ) {}
}

/** `f[A]` */
export class TypeApply {
  readonly kind = Kind.TypeApply;
  constructor(
    readonly fun: Expr,
    readonly args: readonly TypeTree[],
    readonly span: Span,
  ) {}
}

/** `name = value`, as an argument or an element of a Tuple. */
export class NamedArg {
  readonly kind = Kind.NamedArg;
  constructor(
    readonly name: string,
    readonly value: Expr,
    readonly span: Span,
  ) {}
}

/** `xs*`, `xs: _*` */
export class Splat {
  readonly kind = Kind.Splat;
  constructor(
    readonly expr: Expr,
    readonly span: Span,
  ) {}
}

/** `a op b`, with precedence and associativity resolved. `a op (b, c)` has a Tuple on the right. */
export class Infix {
  readonly kind = Kind.Infix;
  constructor(
    readonly left: Expr,
    readonly operator: Ident,
    readonly right: Expr,
    readonly span: Span,
  ) {}
}

/** `-a`, `!a`. The operator is one of `+ - ! ~`. */
export class Prefix {
  readonly kind = Kind.Prefix;
  constructor(
    readonly operator: Ident,
    readonly operand: Expr,
    readonly span: Span,
  ) {}
}

/** `a op` */
export class Postfix {
  readonly kind = Kind.Postfix;
  constructor(
    readonly operand: Expr,
    readonly operator: Ident,
    readonly span: Span,
  ) {}
}

/** `f _` */
export class EtaExpansion {
  readonly kind = Kind.EtaExpansion;
  constructor(
    readonly expr: Expr,
    readonly span: Span,
  ) {}
}

/** `(a)` */
export class Parens {
  readonly kind = Kind.Parens;
  constructor(
    readonly expr: Expr,
    readonly span: Span,
  ) {}
}

/** `(a, b)`, `(x = 1)`. Never empty, and of one element only if that is a NamedArg. */
export class Tuple {
  readonly kind = Kind.Tuple;
  constructor(
    readonly elements: readonly Expr[],
    readonly span: Span,
  ) {}
}

/** `a: T` */
export class Typed {
  readonly kind = Kind.Typed;
  constructor(
    readonly expr: Expr,
    readonly type: TypeTree,
    readonly span: Span,
  ) {}
}

/** `a: @unchecked` */
export class Annotated {
  readonly kind = Kind.Annotated;
  constructor(
    readonly expr: Expr,
    readonly annotation: Annotation,
    readonly span: Span,
  ) {}
}

/** `a = b`, `a.x = b`, `a(i) = b`, `!a = b` */
export class Assign {
  readonly kind = Kind.Assign;
  constructor(
    readonly target: Expr,
    readonly value: Expr,
    readonly span: Span,
  ) {}
}

/** `{ stats; result }`, or an indented region. `result` is null if it is empty or ends in a definition. */
export class Block {
  readonly kind = Kind.Block;
  constructor(
    readonly stats: readonly Stat[],
    readonly result: Expr | null,
    readonly span: Span,
  ) {}
}

/** `(x: A, y) => b`, `x ?=> b`, and `_ + 1`, whose parameters are named `_$1`, `_$2`, … and have Mod.Placeholder. */
export class Lambda {
  readonly kind = Kind.Lambda;
  constructor(
    readonly params: readonly Param[],
    readonly body: Expr,
    readonly isContext: boolean,
    readonly span: Span,
  ) {}
}

/** `[T] => (x: T) => b` */
export class PolyLambda {
  readonly kind = Kind.PolyLambda;
  constructor(
    readonly typeParams: readonly TypeParam[],
    readonly body: Expr,
    readonly span: Span,
  ) {}
}

/** `new C[T](a)(b)`: one parent and no body. */
export class New {
  readonly kind = Kind.New;
  constructor(
    readonly call: ConstructorCall,
    readonly span: Span,
  ) {}
}

/** `new A with B { … }`, `new { … }`, `new A with B` */
export class AnonymousClass {
  readonly kind = Kind.AnonymousClass;
  constructor(
    readonly body: ClassBody,
    readonly span: Span,
  ) {}
}

/** `C[T](a)(using b)` after `new`, `extends` or `@`. */
export class ConstructorCall {
  readonly kind = Kind.ConstructorCall;
  constructor(
    readonly type: TypeTree,
    readonly argumentLists: readonly ArgumentList[],
    readonly span: Span,
  ) {}
}

export interface ArgumentList {
  readonly args: readonly Expr[];
  readonly isUsing: boolean;
  readonly span: Span;
}

/** `_`: as an expression, only the whole right side of `var x: T = _`. Also the pattern. */
export class Wildcard {
  readonly kind = Kind.Wildcard;
  constructor(readonly span: Span) {}
}

/** A typed tree or a type that the typer has put into the syntax that it desugars. */
export class Embedded {
  readonly kind = Kind.Embedded;
  constructor(
    readonly payload: unknown,
    readonly span: Span,
  ) {}
}

/** Stands for what could not be parsed. Its error has been reported. */
export class Erroneous {
  readonly kind = Kind.Erroneous;
  constructor(readonly span: Span) {}
}
