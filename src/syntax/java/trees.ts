/** The declarations of a Java source. Of its code, only constant expressions are kept. */
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';

export interface JavaUnit {
  readonly source: SourceFile;
  readonly packagePath: readonly Identifier[];
  readonly imports: readonly Import[];
  readonly classes: readonly ClassDeclaration[];
}

export interface Identifier {
  readonly name: string;
  readonly span: Span;
}

export interface Import {
  readonly path: readonly Identifier[];
  readonly isStatic: boolean;
  /** It ends in `.*`. */
  readonly isOnDemand: boolean;
}

export interface Modifiers {
  readonly keywords: readonly string[];
  readonly annotations: readonly AnnotationUse[];
}

export type TypeTree =
  | { readonly kind: 'named'; readonly parts: readonly TypePart[] }
  | { readonly kind: 'array'; readonly element: TypeTree }
  | { readonly kind: 'wildcard'; readonly low: TypeTree | null; readonly high: TypeTree | null };

export interface TypePart extends Identifier {
  readonly args: readonly TypeTree[] | null;
}

export interface TypeParameter extends Identifier {
  readonly bounds: readonly TypeTree[];
}

export interface Parameter extends Identifier {
  readonly type: TypeTree;
  readonly isRepeated: boolean;
}

export type Declaration = ClassDeclaration | MethodDeclaration | FieldDeclaration;

export interface ClassDeclaration extends Identifier {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly modifiers: Modifiers;
  readonly typeParams: readonly TypeParameter[];
  readonly superclass: TypeTree | null;
  readonly interfaces: readonly TypeTree[];
  readonly permitted: readonly TypeTree[] | null;
  readonly components: readonly Parameter[];
  readonly constants: readonly EnumConstant[];
  readonly members: readonly Declaration[];
}

export interface EnumConstant extends Identifier {
  readonly modifiers: Modifiers;
  readonly hasBody: boolean;
}

/** A constructor has no result. A record's compact one has no parameter list either. */
export interface MethodDeclaration extends Identifier {
  readonly kind: 'method';
  readonly modifiers: Modifiers;
  readonly typeParams: readonly TypeParameter[];
  readonly params: readonly Parameter[] | null;
  readonly result: TypeTree | null;
  readonly thrown: readonly TypeTree[];
  readonly hasBody: boolean;
  /** For an element of an annotation. */
  readonly hasDefault: boolean;
}

export interface FieldDeclaration extends Identifier {
  readonly kind: 'field';
  readonly modifiers: Modifiers;
  readonly type: TypeTree;
  /** Null unless it has the form of a constant expression. */
  readonly value: Expression | null;
}

export type Expression =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'name'; readonly path: readonly Identifier[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'infix'; readonly first: Expression; readonly rest: readonly (readonly [string, Expression])[] }
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly ifTrue: Expression;
      readonly ifFalse: Expression;
    }
  | { readonly kind: 'cast'; readonly typeName: string; readonly operand: Expression };

export interface AnnotationUse {
  readonly kind: 'annotation';
  readonly path: readonly Identifier[];
  readonly elements: readonly (readonly [string, ElementValue])[];
}

export type ElementValue =
  | Expression
  | AnnotationUse
  | { readonly kind: 'classLiteral'; readonly type: TypeTree }
  | { readonly kind: 'elements'; readonly values: readonly ElementValue[] };
