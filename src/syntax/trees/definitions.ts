import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import type { ConstructorCall, Expr, Path } from './expressions';
import { Kind } from './kind';
import type { Modifiers } from './modifiers';
import type { Pattern } from './patterns';
import type { TypeTree } from './types';

export type Definition =
  ValDef | PatternDef | DefDef | TypeDef | ClassDef | ObjectDef | EnumCase | GivenDef | Extension;

export type Stat = Definition | Import | Export | PackageDef | Expr;

/** `@a(x)` */
export type Annotation = ConstructorCall;

/** A definition or an expression under `@nowarn`, with the annotation's filter, which is empty for all warnings. */
export interface Silenced {
  readonly span: Span;
  readonly filter: string;
}

export class CompilationUnit {
  constructor(
    readonly source: SourceFile,
    readonly stats: readonly Stat[],
    /** The parser reported an error, so parts of the file may be missing from the tree. */
    readonly hasErrors: boolean,
    readonly silenced: readonly Silenced[],
    /** The version that it chooses for itself, as in import scala.language.`3.6`. */
    readonly importedVersion: string | null,
  ) {}
}

/** `package a.b`, with the rest of the file or a body of its own. `package a; package b` nests. */
export class PackageDef {
  readonly kind = Kind.PackageDef;
  constructor(
    readonly names: readonly string[],
    readonly stats: readonly Stat[],
    readonly span: Span,
  ) {}
}

/** `val x: T = e`, `var x = e` (Mod.Var). `val a, b = e` gives one for each name, which share their trees. */
export class ValDef {
  readonly kind = Kind.ValDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly type: TypeTree | null,
    readonly rhs: Expr | null,
    readonly span: Span,
  ) {}
}

/** `val (a, b): T = e`, `val _ = e` */
export class PatternDef {
  readonly kind = Kind.PatternDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly pattern: Pattern,
    readonly type: TypeTree | null,
    readonly rhs: Expr,
    readonly span: Span,
  ) {}
}

/** `def f[T](x: T): R = e`. `def this(…) = this(…)` is named `<init>`, and its self call is an Apply of a This. */
export class DefDef {
  readonly kind = Kind.DefDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly clauses: readonly Clause[],
    readonly resultType: TypeTree | null,
    readonly rhs: Expr | null,
    readonly span: Span,
  ) {}
}

/** `type T[X] >: L <: U = R`, `type T: Ord` */
export class TypeDef {
  readonly kind = Kind.TypeDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly typeParams: readonly TypeParam[],
    readonly lower: TypeTree | null,
    readonly upper: TypeTree | null,
    readonly contextBounds: readonly ContextBound[],
    readonly rhs: TypeTree | null,
    readonly span: Span,
  ) {}
}

/** `class C[T] private (x: T) extends P { … }`, and with Mod.Trait or Mod.Enum a trait or an enum. */
export class ClassDef {
  readonly kind = Kind.ClassDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly typeParams: readonly TypeParam[],
    readonly constructorModifiers: Modifiers,
    readonly clauses: readonly TermClause[],
    readonly body: ClassBody,
    readonly span: Span,
  ) {}
}

/** `object O extends P { … }`, and with Mod.Package `package object p`. */
export class ObjectDef {
  readonly kind = Kind.ObjectDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly body: ClassBody,
    readonly span: Span,
  ) {}
}

/** `case C[T](x: T) extends E[T]`. `case A, B` gives one for each name. */
export class EnumCase {
  readonly kind = Kind.EnumCase;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string,
    readonly typeParams: readonly TypeParam[],
    readonly constructorModifiers: Modifiers,
    readonly clauses: readonly TermClause[],
    readonly parents: readonly ConstructorCall[],
    readonly span: Span,
  ) {}
}

/**
 * A given in either spelling. `given a: [T] => Ord[T] => Ord[List[T]] = e` has a `type` and an `rhs`, an abstract one
 * only a `type`, and `given Ord[Int] { … }` only a `body`. Its clauses are `using`, but for the empty one of `() =>`.
 */
export class GivenDef {
  readonly kind = Kind.GivenDef;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string | null,
    readonly typeParams: readonly TypeParam[],
    readonly clauses: readonly TermClause[],
    readonly type: TypeTree | null,
    readonly rhs: Expr | null,
    readonly body: ClassBody | null,
    readonly span: Span,
  ) {}
}

/** `extension [T](using A)(x: T)(using B) def f = …` */
export class Extension {
  readonly kind = Kind.Extension;
  constructor(
    readonly clauses: readonly Clause[],
    readonly members: readonly (DefDef | Export)[],
    readonly span: Span,
  ) {}
}

/** All that follows a class's parameters. */
export class ClassBody {
  constructor(
    readonly parents: readonly ConstructorCall[],
    readonly derives: readonly TypeTree[],
    readonly self: SelfDef | null,
    readonly stats: readonly Stat[],
    readonly span: Span,
  ) {}
}

/** `self: T =>`. The name is null for `this: T =>` and `_: T =>`. */
export interface SelfDef {
  readonly name: string | null;
  readonly type: TypeTree | null;
  readonly span: Span;
}

export type Clause = TypeClause | TermClause;

/** `[A, B]` */
export class TypeClause {
  readonly kind = Kind.TypeClause;
  constructor(
    readonly params: readonly TypeParam[],
    readonly span: Span,
  ) {}
}

/** `(a: A)`, `(using A)`, `(implicit a: A)` */
export class TermClause {
  readonly kind = Kind.TermClause;
  constructor(
    readonly params: readonly Param[],
    readonly style: 'plain' | 'using' | 'implicit',
    readonly span: Span,
  ) {}
}

/** `private val x: T = e`, `inline x: T`. The name is null for a lambda's `_` and in `(using T)`. Only a lambda's may lack a type. */
export class Param {
  readonly kind = Kind.Param;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string | null,
    readonly type: TypeTree | null,
    readonly defaultValue: Expr | null,
    readonly span: Span,
  ) {}
}

/** `+F[_] >: L <: U : Ord`. The name is null for `_`. */
export class TypeParam {
  readonly kind = Kind.TypeParam;
  constructor(
    readonly modifiers: Modifiers,
    readonly name: string | null,
    readonly typeParams: readonly TypeParam[],
    readonly lower: TypeTree | null,
    readonly upper: TypeTree | null,
    readonly contextBounds: readonly ContextBound[],
    readonly span: Span,
  ) {}
}

/** `: Ord as ord` */
export interface ContextBound {
  readonly type: TypeTree;
  readonly name: string | null;
  readonly span: Span;
}

/** `import a.b.{c, d as e}`. `import a.b, c.d` gives one for each. Only `import a as b` has no qualifier. */
export class Import {
  readonly kind = Kind.Import;
  constructor(
    readonly qualifier: Path | null,
    readonly selectors: readonly Selector[],
    readonly span: Span,
  ) {}
}

/** `export a.{b, given}` */
export class Export {
  readonly kind = Kind.Export;
  constructor(
    readonly qualifier: Path,
    readonly selectors: readonly Selector[],
    readonly span: Span,
  ) {}
}

export type Selector = NamedSelector | WildcardSelector | GivenSelector;

/** `a`, `a as b`, or `a as _`, which hides: `rename` is then `_`. */
export class NamedSelector {
  readonly kind = Kind.NamedSelector;
  constructor(
    readonly name: string,
    readonly rename: string | null,
    readonly span: Span,
  ) {}
}

/** `*`, `_` */
export class WildcardSelector {
  readonly kind = Kind.WildcardSelector;
  constructor(readonly span: Span) {}
}

/** `given`, `given T` */
export class GivenSelector {
  readonly kind = Kind.GivenSelector;
  constructor(
    readonly bound: TypeTree | null,
    readonly span: Span,
  ) {}
}
