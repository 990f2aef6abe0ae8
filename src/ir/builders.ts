// Shorthands for common shapes of the IR.
import { BOOLEAN, INT, type JvmType, NOTHING, NULL, Sort, STRING, VOID } from '../abi/jvm-types';
import { Block, Compare, Const, If, Let, Load, Local, type Node, NodeKind } from './nodes';

export const skip = (): Const => new Const(null, VOID);
export const nullValue = (): Const => new Const(null, NULL);
export const intValue = (value: number): Const => new Const(value, INT);
export const booleanValue = (value: boolean): Const => new Const(value ? 1 : 0, BOOLEAN);
export const stringValue = (value: string): Const => new Const(value, STRING);

export function zeroOf(type: JvmType): Const {
  if (type.sort === Sort.Reference) return nullValue();
  return new Const(type.sort === Sort.Void ? null : type.sort === Sort.Long ? 0n : 0, type);
}

export const and = (left: Node, right: Node): Node => new If(left, right, booleanValue(false), BOOLEAN);
export const or = (left: Node, right: Node): Node => new If(left, booleanValue(true), right, BOOLEAN);
export const isNull = (value: Node): Node => new Compare('==', value, nullValue());
export const when = (condition: Node, action: Node): Node => new If(condition, action, skip(), VOID);

export function sequence(stats: readonly Node[], result: Node = skip()): Node {
  return stats.length === 0 ? result : new Block(stats, result);
}

/** Evaluates `value` for its effects alone. */
export function discard(value: Node): Node {
  return value.type === VOID || value.type === NOTHING ? value : new Block([value], skip());
}

/** Evaluates `effect`, unless it has none, and then `result`. */
export function after(effect: Node, result: Node): Node {
  return effect.kind === NodeKind.Const || effect.kind === NodeKind.Load ? result : new Block([effect], result);
}

/** Evaluates `value` once, for code that reads it several times. */
export function withTemporary(value: Node, use: (read: () => Node) => Node): Node {
  const local = new Local('', value.type);
  return new Block(
    [new Let(local, value)],
    use(() => new Load(local)),
  );
}

export function isSkip(node: Node): boolean {
  return node.kind === NodeKind.Const && node.type === VOID;
}
