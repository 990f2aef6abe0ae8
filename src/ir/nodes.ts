// The erased IR: a tree with a JVM type on every node and every local. Nothing in it is implicit: each box, cast and
// conversion is a node. A node of type NOTHING never completes, and may stand wherever a value is needed.
import {
  BOOLEAN,
  type FieldRef,
  INT,
  type JvmType,
  type MethodRef,
  type MethodSignature,
  NOTHING,
  STRING,
  VOID,
} from '../abi/jvm-types';

// prettier-ignore
export enum NodeKind {
  Const, Load, Let, Store, GetField, PutField, Invoke, InvokeDynamic, New, NewArray, ArrayLiteral, ArrayLoad,
  ArrayStore, ArrayLength, Negate, Arithmetic, Compare, Not, Convert, Cast, InstanceOf, Concat, Block, If, Labeled,
  Break, While, Switch, Try, Synchronized, Throw, Return,
}

// prettier-ignore
export type Node =
  | Const | Load | Let | Store | GetField | PutField | Invoke | InvokeDynamic | New | NewArray | ArrayLiteral
  | ArrayLoad | ArrayStore | ArrayLength | Negate | Arithmetic | Compare | Not | Convert | Cast | InstanceOf | Concat
  | Block | If | Labeled | Break | While | Switch | Try | Synchronized | Throw | Return;

/** A parameter or a local variable. One without a name is left out of the debugger's table. */
export class Local {
  constructor(
    readonly name: string,
    readonly type: JvmType,
  ) {}
}

export class Label {
  constructor(readonly name: string) {}
}

/** Erasure may give a node another type with the same descriptor: that of a value class that it represents. */
abstract class NodeBase {
  /** The line in the class's source, or 0 for that of the code before it. */
  line = 0;
  constructor(public type: JvmType) {}
}

/** A Boolean is 0 or 1, and a type stands for its Class. Of type VOID, the constant does nothing. */
export type ConstValue = number | bigint | string | JvmType | null;

export class Const extends NodeBase {
  readonly kind = NodeKind.Const;
  constructor(
    readonly value: ConstValue,
    type: JvmType,
  ) {
    super(type);
  }
}

export class Load extends NodeBase {
  readonly kind = NodeKind.Load;
  constructor(readonly local: Local) {
    super(local.type);
  }
}

/** Declares a local for the rest of the Block whose statement it is. */
export class Let extends NodeBase {
  readonly kind = NodeKind.Let;
  constructor(
    readonly local: Local,
    readonly value: Node,
  ) {
    super(VOID);
  }
}

export class Store extends NodeBase {
  readonly kind = NodeKind.Store;
  constructor(
    readonly local: Local,
    readonly value: Node,
  ) {
    super(VOID);
  }
}

/** Without a receiver, the field is static. */
export class GetField extends NodeBase {
  readonly kind = NodeKind.GetField;
  constructor(
    readonly receiver: Node | null,
    readonly field: FieldRef,
  ) {
    super(field.type);
  }
}

export class PutField extends NodeBase {
  readonly kind = NodeKind.PutField;
  constructor(
    readonly receiver: Node | null,
    readonly field: FieldRef,
    readonly value: Node,
  ) {
    super(VOID);
  }
}

/** The receiver, if any, is the first argument. */
export class Invoke extends NodeBase {
  readonly kind = NodeKind.Invoke;
  constructor(
    readonly method: MethodRef,
    readonly args: readonly Node[],
  ) {
    super(method.signature.result);
  }
}

/** A number is an Int, a signature a MethodType, and a method a MethodHandle. */
export type BootstrapArgument = number | string | JvmType | MethodSignature | MethodRef;

/** Makes closures, among other things. */
export class InvokeDynamic extends NodeBase {
  readonly kind = NodeKind.InvokeDynamic;
  constructor(
    readonly bootstrap: MethodRef,
    readonly constants: readonly BootstrapArgument[],
    readonly name: string,
    readonly signature: MethodSignature,
    readonly args: readonly Node[],
  ) {
    super(signature.result);
  }
}

export class New extends NodeBase {
  readonly kind = NodeKind.New;
  constructor(
    readonly init: MethodRef,
    readonly args: readonly Node[],
  ) {
    super(init.owner);
  }
}

export class NewArray extends NodeBase {
  readonly kind = NodeKind.NewArray;
  constructor(
    readonly element: JvmType,
    readonly length: Node,
  ) {
    super(element.array);
  }
}

export class ArrayLiteral extends NodeBase {
  readonly kind = NodeKind.ArrayLiteral;
  constructor(
    readonly element: JvmType,
    readonly elements: readonly Node[],
  ) {
    super(element.array);
  }
}

export class ArrayLoad extends NodeBase {
  readonly kind = NodeKind.ArrayLoad;
  constructor(
    readonly array: Node,
    readonly index: Node,
    element: JvmType,
  ) {
    super(element);
  }
}

export class ArrayStore extends NodeBase {
  readonly kind = NodeKind.ArrayStore;
  constructor(
    readonly array: Node,
    readonly index: Node,
    readonly value: Node,
    readonly element: JvmType,
  ) {
    super(VOID);
  }
}

export class ArrayLength extends NodeBase {
  readonly kind = NodeKind.ArrayLength;
  constructor(readonly array: Node) {
    super(INT);
  }
}

export class Negate extends NodeBase {
  readonly kind = NodeKind.Negate;
  constructor(
    readonly operand: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '&' | '|' | '^';

/** Both operands have the sort of the result, but the distance of a shift is an Int. */
export class Arithmetic extends NodeBase {
  readonly kind = NodeKind.Arithmetic;
  constructor(
    readonly operator: ArithmeticOperator,
    readonly left: Node,
    readonly right: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

export type Comparison = '==' | '!=' | '<' | '>=' | '>' | '<=';

/** Compares two numbers of one sort, or the identity of two references. */
export class Compare extends NodeBase {
  readonly kind = NodeKind.Compare;
  constructor(
    readonly operator: Comparison,
    readonly left: Node,
    readonly right: Node,
  ) {
    super(BOOLEAN);
  }
}

export class Not extends NodeBase {
  readonly kind = NodeKind.Not;
  constructor(readonly operand: Node) {
    super(BOOLEAN);
  }
}

/** From one primitive number to another. */
export class Convert extends NodeBase {
  readonly kind = NodeKind.Convert;
  constructor(
    readonly operand: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

export class Cast extends NodeBase {
  readonly kind = NodeKind.Cast;
  constructor(
    readonly operand: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

export class InstanceOf extends NodeBase {
  readonly kind = NodeKind.InstanceOf;
  constructor(
    readonly operand: Node,
    readonly tested: JvmType,
  ) {
    super(BOOLEAN);
  }
}

export class Concat extends NodeBase {
  readonly kind = NodeKind.Concat;
  constructor(readonly parts: readonly Node[]) {
    super(STRING);
  }
}

/** The values of its statements are dropped. */
export class Block extends NodeBase {
  readonly kind = NodeKind.Block;
  constructor(
    readonly stats: readonly Node[],
    readonly result: Node,
  ) {
    super(result.type);
  }
}

/** With a constant branch it is also `&&` or `||`. */
export class If extends NodeBase {
  readonly kind = NodeKind.If;
  constructor(
    readonly condition: Node,
    readonly thenBranch: Node,
    readonly elseBranch: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

export class Labeled extends NodeBase {
  readonly kind = NodeKind.Labeled;
  constructor(
    readonly label: Label,
    readonly body: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

/** Leaves a Labeled around it, which yields the value. */
export class Break extends NodeBase {
  readonly kind = NodeKind.Break;
  constructor(
    readonly label: Label,
    readonly value: Node,
  ) {
    super(NOTHING);
  }
}

export class While extends NodeBase {
  readonly kind = NodeKind.While;
  constructor(
    readonly condition: Node,
    readonly body: Node,
  ) {
    super(VOID);
  }
}

export interface SwitchCase {
  readonly keys: readonly number[];
  readonly body: Node;
}

export class Switch extends NodeBase {
  readonly kind = NodeKind.Switch;
  constructor(
    readonly selector: Node,
    readonly cases: readonly SwitchCase[],
    readonly otherwise: Node,
    type: JvmType,
  ) {
    super(type);
  }
}

/** Catches the instances of its local's type. */
export interface Catch {
  readonly exception: Local;
  readonly body: Node;
}

export class Try extends NodeBase {
  readonly kind = NodeKind.Try;
  constructor(
    readonly body: Node,
    readonly catches: readonly Catch[],
    readonly finalizer: Node | null,
    type: JvmType,
  ) {
    super(type);
  }
}

export class Synchronized extends NodeBase {
  readonly kind = NodeKind.Synchronized;
  constructor(
    readonly monitor: Node,
    readonly body: Node,
  ) {
    super(body.type);
  }
}

export class Throw extends NodeBase {
  readonly kind = NodeKind.Throw;
  constructor(readonly exception: Node) {
    super(NOTHING);
  }
}

export class Return extends NodeBase {
  readonly kind = NodeKind.Return;
  constructor(readonly value: Node) {
    super(NOTHING);
  }
}
