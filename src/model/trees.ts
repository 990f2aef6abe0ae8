// Typed trees: what the typer makes and TASTy holds. They are immutable, and types stand where the source has type trees.
import type { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import type { Constant } from './constants';
import type { ClassSymbol, TermLevelSymbol, TermSymbol, TypeSymbol } from './symbols';
import type { Pattern } from './tree-patterns';
import type { Type } from './types';

export enum TreeKind {
  Ident,
  Select,
  This,
  Super,
  Literal,
  New,
  Apply,
  TypeApply,
  Typed,
  SeqLiteral,
  Assign,
  Block,
  If,
  Lambda,
  Match,
  Try,
  Throw,
  Return,
  While,
  Inlined,
  Labeled,
  Switch,
  Erroneous,
  ValDef,
  DefDef,
  TypeDef,
  ClassDef,
}

export type Expr =
  | Ident
  | Select
  | This
  | Super
  | Literal
  | New
  | Apply
  | TypeApply
  | Typed
  | SeqLiteral
  | Assign
  | Block
  | If
  | Lambda
  | Match
  | Try
  | Throw
  | Return
  | While
  | Inlined
  | Labeled
  | Switch
  | Erroneous;
export type Definition = ValDef | DefDef | TypeDef | ClassDef;
export type Stat = Expr | Definition;

export function isDefinition(stat: Stat): stat is Definition {
  return stat.kind >= TreeKind.ValDef;
}

/** One source's top-level classes, and the values of its top-level objects. Each symbol's owner is its package. */
export interface TypedUnit {
  readonly source: SourceFile;
  readonly definitions: readonly (ClassDef | ValDef)[];
}

/** A local, a parameter, a package, or a top-level object. Every member of a class is reached by a Select. */
export class Ident {
  readonly kind = TreeKind.Ident;
  constructor(
    readonly symbol: TermLevelSymbol,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `qualifier.name`. Its type is a TermRef, or a PackageRef. A `def f: T` is called by its Select or Ident alone. */
export class Select {
  readonly kind = TreeKind.Select;
  constructor(
    readonly qualifier: Expr,
    readonly symbol: TermLevelSymbol,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `C.this`, for any enclosing class, or the class of a static object from anywhere. */
export class This {
  readonly kind = TreeKind.This;
  constructor(
    readonly symbol: ClassSymbol,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `C.super` or `C.super[Mixin]`, only ever as the qualifier of a Select. */
export class Super {
  readonly kind = TreeKind.Super;
  constructor(
    readonly qualifier: Expr,
    readonly mixin: ClassSymbol | null,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class Literal {
  readonly kind = TreeKind.Literal;
  constructor(
    readonly constant: Constant,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `new C`, only ever as the qualifier of a constructor. Type arguments and arguments are applied to that Select. */
export class New {
  readonly kind = TreeKind.New;
  constructor(
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** One argument for each parameter, in their order: names and defaults are resolved, and repeated ones packed. */
export class Apply {
  readonly kind = TreeKind.Apply;
  constructor(
    readonly fun: Expr,
    readonly args: readonly Expr[],
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class TypeApply {
  readonly kind = TreeKind.TypeApply;
  constructor(
    readonly fun: Expr,
    readonly args: readonly Type[],
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `expr: T`. The argument of a repeated parameter is a SeqLiteral, a Seq or an Array, ascribed `<repeated>[T]`. */
export class Typed {
  readonly kind = TreeKind.Typed;
  constructor(
    readonly expr: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** The arguments of a repeated parameter. */
export class SeqLiteral {
  readonly kind = TreeKind.SeqLiteral;
  constructor(
    readonly elements: readonly Expr[],
    readonly elementType: Type,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** `target = value`, where the target is a `var` or a Java field. */
export class Assign {
  readonly kind = TreeKind.Assign;
  constructor(
    readonly target: Ident | Select,
    readonly value: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class Block {
  readonly kind = TreeKind.Block;
  constructor(
    readonly stats: readonly Stat[],
    readonly result: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class If {
  readonly kind = TreeKind.If;
  constructor(
    readonly condition: Expr,
    readonly thenBranch: Expr,
    readonly elseBranch: Expr,
    readonly isInline: boolean,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/**
 * A function literal. Its type is a function type of any sort, a PartialFunction, or a type with a single abstract
 * method.
 */
export class Lambda {
  readonly kind = TreeKind.Lambda;
  constructor(
    readonly method: DefDef,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** Without a selector, the cases of a `summonFrom`. */
export class Match {
  readonly kind = TreeKind.Match;
  constructor(
    readonly selector: Expr | null,
    readonly cases: readonly CaseDef[],
    readonly isInline: boolean,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class Try {
  readonly kind = TreeKind.Try;
  constructor(
    readonly body: Expr,
    readonly cases: readonly CaseDef[],
    readonly finalizer: Expr | null,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class Throw {
  readonly kind = TreeKind.Throw;
  constructor(
    readonly exception: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** Leaves a method or, after lowering, a Labeled. */
export class Return {
  readonly kind = TreeKind.Return;
  constructor(
    readonly value: Expr,
    readonly from: TermSymbol,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class While {
  readonly kind = TreeKind.While;
  constructor(
    readonly condition: Expr,
    readonly body: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** The expansion of `call`. Without a call, it marks an argument: code of the caller inside an expansion. */
export class Inlined {
  readonly kind = TreeKind.Inlined;
  constructor(
    readonly call: Expr | null,
    readonly bindings: readonly (ValDef | DefDef)[],
    readonly expansion: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** An expression that a Return from `label` leaves. Only lowering makes it. */
export class Labeled {
  readonly kind = TreeKind.Labeled;
  constructor(
    readonly label: TermSymbol,
    readonly body: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** A choice among Int constants. Only lowering makes it. */
export class Switch {
  readonly kind = TreeKind.Switch;
  constructor(
    readonly selector: Expr,
    readonly cases: readonly SwitchCase[],
    readonly otherwise: Expr,
    readonly type: Type,
    readonly span: Span,
  ) {}
}

/** Stands for something already reported. */
export class Erroneous {
  readonly kind = TreeKind.Erroneous;
  constructor(
    readonly type: Type,
    readonly span: Span,
  ) {}
}

export class CaseDef {
  constructor(
    readonly pattern: Pattern,
    readonly guard: Expr | null,
    readonly body: Expr,
    readonly span: Span,
  ) {}
}

export interface SwitchCase {
  readonly keys: readonly number[];
  readonly body: Expr;
}

/**
 * A value, a variable, or the value of an object (`new O$`). Without a right side it is abstract or a class parameter.
 */
export class ValDef {
  readonly kind = TreeKind.ValDef;
  constructor(
    readonly symbol: TermSymbol,
    readonly rhs: Expr | null,
    readonly span: Span,
  ) {}
}

/** Its parameters are `symbol.paramLists`. `result` is the result type in terms of those symbols. */
export class DefDef {
  readonly kind = TreeKind.DefDef;
  constructor(
    readonly symbol: TermSymbol,
    readonly result: Type,
    readonly rhs: Expr | null,
    readonly span: Span,
  ) {}
}

export class TypeDef {
  readonly kind = TreeKind.TypeDef;
  constructor(
    readonly symbol: TypeSymbol,
    readonly span: Span,
  ) {}
}

/**
 * `parentCalls` are the constructor calls among the parents, where a class parameter is a Select of its accessor. `primary` has no right side.
 * The body starts with a ValDef for each class parameter. Locals of its statements are owned by a term, never by the
 * class.
 */
export class ClassDef {
  readonly kind = TreeKind.ClassDef;
  constructor(
    readonly symbol: ClassSymbol,
    readonly primary: DefDef,
    readonly parentCalls: readonly Expr[],
    readonly body: readonly Stat[],
    readonly span: Span,
  ) {}
}
