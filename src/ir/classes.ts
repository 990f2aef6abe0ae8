// The classes of the IR: all that a class file says, with trees for code.
import type { JvmType, MethodSignature } from '../abi/jvm-types';
import type { Sym } from '../model/symbols';
import type { Const, Local, Node } from './nodes';

/** The source definition that a class or a member comes from, and in a few words why it exists under its name. */
export interface Origin {
  readonly symbol: Sym;
  readonly why: string;
}

export type AnnotationValue =
  | { readonly kind: 'constant'; readonly constant: Const }
  | { readonly kind: 'enum'; readonly type: JvmType; readonly name: string }
  | { readonly kind: 'annotation'; readonly annotation: IrAnnotation }
  | { readonly kind: 'array'; readonly elements: readonly AnnotationValue[] };

export interface IrAnnotation {
  readonly type: JvmType;
  readonly isVisible: boolean;
  readonly values: readonly { readonly name: string; readonly value: AnnotationValue }[];
}

const NONE: readonly never[] = [];

export abstract class Declaration {
  genericSignature: string | null = null;
  annotations: readonly IrAnnotation[] = NONE;
  isDeprecated = false;

  constructor(
    public access: number,
    readonly origin: Origin,
  ) {}
}

export class IrField extends Declaration {
  constantValue: Const | null = null;

  constructor(
    access: number,
    readonly name: string,
    readonly type: JvmType,
    origin: Origin,
  ) {
    super(access, origin);
  }
}

export interface Code {
  /** Null in a static method. */
  readonly self: Local | null;
  readonly params: readonly Local[];
  readonly body: Node;
}

export class IrMethod extends Declaration {
  /** Null for an abstract or a native method. */
  code: Code | null = null;
  /** For reflection. Empty where the method does not tell them. */
  paramNames: readonly string[] = NONE;
  paramAnnotations: readonly (readonly IrAnnotation[])[] = NONE;
  exceptions: readonly JvmType[] = NONE;

  constructor(
    access: number,
    readonly name: string,
    readonly signature: MethodSignature,
    origin: Origin,
  ) {
    super(access, origin);
  }
}

export interface EnclosingMethod {
  readonly owner: JvmType;
  readonly method: { readonly name: string; readonly signature: MethodSignature } | null;
}

/** Code on `line` of the class's source that was inlined from `fromLine` of another file. */
export interface InlinedLine {
  readonly line: number;
  readonly path: string;
  readonly fromLine: number;
}

export class IrClass extends Declaration {
  readonly fields: IrField[] = [];
  readonly methods: IrMethod[] = [];
  /** Listed in InnerClasses whether or not the code mentions them. */
  readonly nestedClasses: JvmType[] = [];
  readonly inlinedLines: InlinedLine[] = [];
  enclosingMethod: EnclosingMethod | null = null;
  /** Set on the class beside which the TASTy file stands. */
  tastyUuid: Uint8Array | null = null;

  constructor(
    access: number,
    readonly type: JvmType,
    readonly superclass: JvmType,
    readonly interfaces: readonly JvmType[],
    readonly sourceFile: string,
    origin: Origin,
  ) {
    super(access, origin);
  }
}
