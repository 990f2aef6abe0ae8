// Holds the IR to its rules, so that a mistake of erasure is caught before it is bytes.
import { BOOLEAN, Dispatch, INT, type JvmType, NOTHING, NULL, OBJECT, Sort, THROWABLE, VOID } from '../abi/jvm-types';
import { childrenOf } from './children';
import type { Code, IrClass } from './classes';
import { type Label, type Local, type Node, NodeKind } from './nodes';
import { showNode } from './print';

/** Whether the verifier takes a reference of the first type for one of the second. */
export type Assignability = (from: JvmType, to: JvmType) => boolean;

/** A line for each broken rule. */
export function checkClass(cls: IrClass, isAssignable: Assignability): string[] {
  return cls.methods.flatMap(({ name, signature, code }) => {
    if (code === null) return [];
    const problems = new MethodChecker(signature.result, isAssignable).run(code);
    return problems.map((problem) => `${cls.type}.${name}${signature.descriptor}: ${problem}`);
  });
}

class MethodChecker {
  private readonly problems: string[] = [];
  private readonly locals = new Set<Local>();
  private readonly labels = new Map<Label, JvmType>();

  constructor(
    private readonly result: JvmType,
    private readonly isAssignable: Assignability,
  ) {}

  run({ self, params, body }: Code): string[] {
    for (const local of self === null ? params : [self, ...params]) this.locals.add(local);
    this.expect(body, this.result);
    return this.problems;
  }

  private expect(node: Node, expected: JvmType): void {
    this.check(node);
    const { type } = node;
    if (type === NOTHING || type.is(expected)) return;
    const isReference = type.sort === Sort.Reference;
    const fits = type.sort === expected.sort && (!isReference || type === NULL || this.isAssignable(type, expected));
    if (!fits) this.problems.push(`${showNode(node)} is ${type}, where ${expected} is needed`);
  }

  private expectAll(call: Node, args: readonly Node[], params: readonly JvmType[]): void {
    if (args.length === params.length) args.forEach((arg, index) => this.expect(arg, params[index]));
    else this.problems.push(`${showNode(call)} needs ${params.length} arguments`);
  }

  private use(local: Local): void {
    if (!this.locals.has(local)) this.problems.push(`the local "${local.name}" is not in scope`);
  }

  private check(node: Node): void {
    switch (node.kind) {
      case NodeKind.Load:
        return this.use(node.local);
      case NodeKind.Let:
        this.expect(node.value, node.local.type);
        return void this.locals.add(node.local);
      case NodeKind.Store:
        this.use(node.local);
        return this.expect(node.value, node.local.type);
      case NodeKind.GetField:
      case NodeKind.PutField:
        if (node.receiver !== null) this.expect(node.receiver, node.field.owner);
        if (node.kind === NodeKind.PutField) this.expect(node.value, node.field.type);
        return;
      case NodeKind.Invoke: {
        const { dispatch, owner, signature } = node.method;
        return this.expectAll(
          node,
          node.args,
          dispatch === Dispatch.Static ? signature.params : [owner, ...signature.params],
        );
      }
      case NodeKind.InvokeDynamic:
        return this.expectAll(node, node.args, node.signature.params);
      case NodeKind.New:
        return this.expectAll(node, node.args, node.init.signature.params);
      case NodeKind.ArrayLiteral:
        return node.elements.forEach((element) => this.expect(element, node.element));
      case NodeKind.ArrayLoad:
        return this.expectAll(node, [node.array, node.index], [node.type.array, INT]);
      case NodeKind.ArrayStore:
        return this.expectAll(node, [node.array, node.index, node.value], [node.element.array, INT, node.element]);
      case NodeKind.Arithmetic:
        this.expect(node.left, node.type);
        return this.expect(node.right, node.operator.length > 1 ? INT : node.type);
      case NodeKind.Compare:
        this.check(node.left);
        if (node.left.type === NOTHING) return;
        return this.expect(node.right, node.left.type.isPrimitive ? node.left.type : OBJECT);
      case NodeKind.Cast:
      case NodeKind.InstanceOf:
        return this.expect(node.operand, OBJECT);
      case NodeKind.Block:
        childrenOf(node).forEach((child) => this.check(child));
        for (const stat of node.stats) if (stat.kind === NodeKind.Let) this.locals.delete(stat.local);
        return;
      case NodeKind.If:
        return this.expectAll(node, childrenOf(node), [BOOLEAN, node.type, node.type]);
      case NodeKind.Labeled:
        this.labels.set(node.label, node.type);
        this.expect(node.body, node.type);
        return void this.labels.delete(node.label);
      case NodeKind.Break: {
        const type = this.labels.get(node.label);
        if (type === undefined) return void this.problems.push(`the label ${node.label.name} is not in scope`);
        return this.expect(node.value, type);
      }
      case NodeKind.While:
        return this.expectAll(node, childrenOf(node), [BOOLEAN, VOID]);
      case NodeKind.Switch:
        return childrenOf(node).forEach((child, index) => this.expect(child, index === 0 ? INT : node.type));
      case NodeKind.Try:
        this.expect(node.body, node.type);
        for (const { exception, body } of node.catches) {
          this.locals.add(exception);
          this.expect(body, node.type);
          this.locals.delete(exception);
        }
        if (node.finalizer !== null) this.check(node.finalizer);
        return;
      case NodeKind.Throw:
        return this.expect(node.exception, THROWABLE);
      case NodeKind.Return:
        return this.expect(node.value, this.result);
      default:
        return childrenOf(node).forEach((child) => this.check(child));
    }
  }
}
