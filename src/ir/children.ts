import { type Node, NodeKind } from './nodes';

/** A node's operands and parts, in the order in which they run. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case NodeKind.Const:
    case NodeKind.Load:
      return [];
    case NodeKind.Let:
    case NodeKind.Store:
    case NodeKind.Break:
    case NodeKind.Return:
      return [node.value];
    case NodeKind.GetField:
      return node.receiver === null ? [] : [node.receiver];
    case NodeKind.PutField:
      return node.receiver === null ? [node.value] : [node.receiver, node.value];
    case NodeKind.Invoke:
    case NodeKind.InvokeDynamic:
    case NodeKind.New:
      return node.args;
    case NodeKind.NewArray:
      return [node.length];
    case NodeKind.ArrayLiteral:
      return node.elements;
    case NodeKind.ArrayLoad:
      return [node.array, node.index];
    case NodeKind.ArrayStore:
      return [node.array, node.index, node.value];
    case NodeKind.ArrayLength:
      return [node.array];
    case NodeKind.Negate:
    case NodeKind.Not:
    case NodeKind.Convert:
    case NodeKind.Cast:
    case NodeKind.InstanceOf:
      return [node.operand];
    case NodeKind.Arithmetic:
    case NodeKind.Compare:
      return [node.left, node.right];
    case NodeKind.Concat:
      return node.parts;
    case NodeKind.Block:
      return [...node.stats, node.result];
    case NodeKind.If:
      return [node.condition, node.thenBranch, node.elseBranch];
    case NodeKind.Labeled:
      return [node.body];
    case NodeKind.While:
      return [node.condition, node.body];
    case NodeKind.Switch:
      return [node.selector, ...node.cases.map(({ body }) => body), node.otherwise];
    case NodeKind.Try:
      return [node.body, ...node.catches.map(({ body }) => body), ...(node.finalizer === null ? [] : [node.finalizer])];
    case NodeKind.Synchronized:
      return [node.monitor, node.body];
    case NodeKind.Throw:
      return [node.exception];
  }
}
