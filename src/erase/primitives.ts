// The operators and conversions of the primitive types, and string concatenation.
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { BOOLEAN, DOUBLE, FLOAT, INT, type JvmType, LONG, OBJECT, Sort, STRING } from '../abi/jvm-types';
import { and, or } from '../ir/builders';
import {
  Arithmetic,
  type ArithmeticOperator,
  Compare,
  type Comparison,
  Concat,
  Const,
  Negate,
  type Node,
  NodeKind,
  Not,
} from '../ir/nodes';
import { type Expr, TreeKind } from '../model/trees';
import { adapt, convert } from './adapt';
import type { Body } from './body';
import { erase } from './expressions';
import type { MemberCall } from './tree-parts';

const isComparison = (name: string): name is Comparison => ['==', '!=', '<', '<=', '>', '>='].includes(name);
const isArithmetic = (name: string): name is ArithmeticOperator =>
  ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>'].includes(name);

/** The type in which the JVM computes with two numbers. */
export function promoted(left: JvmType, right: JvmType): JvmType {
  return left === BOOLEAN ? BOOLEAN : [INT, LONG, FLOAT, DOUBLE][Math.max(left.sort, right.sort)];
}

/** Byte, Short and Char are Ints on the stack already. */
export function widened(node: Node, type: JvmType): Node {
  return node.type.sort === type.sort ? node : convert(node, type);
}

export function erasePrimitiveCall(body: Body, call: MemberCall): Node | null {
  const { cx } = body;
  const { qualifier, member, owner, args } = call;
  const { name } = member;
  const { params, result } = jvmSignature(cx, member);
  if (result === STRING) return name === '+' ? eraseConcatenation(body, call) : null;
  if (!result.isPrimitive) return null;
  const own = jvmClass(cx, owner);
  const left = erase(body, qualifier, own);
  if (args.length === 0) return unary(name, left, result);
  const right = erase(body, args[0], params[0]);
  if (name === '&&') return and(left, right);
  if (name === '||') return or(left, right);
  if (isComparison(name)) {
    const type = promoted(own, params[0]);
    return new Compare(name, widened(left, type), widened(right, type));
  }
  if (!isArithmetic(name)) throw new Error(`${member.fullName} is no primitive operation`);
  return new Arithmetic(name, widened(left, result), widened(right, name.length > 1 ? INT : result), result);
}

function unary(name: string, operand: Node, result: JvmType): Node {
  if (name === 'unary_!') return new Not(operand);
  if (name === 'unary_-') return new Negate(operand, result);
  if (name === 'unary_~')
    return new Arithmetic('^', operand, new Const(result.sort === Sort.Long ? -1n : -1, result), result);
  return convert(operand, result);
}

/** A chain of `+` is one concatenation. */
export function eraseConcatenation(body: Body, { qualifier, args }: MemberCall): Node {
  const operands: Expr[] = [args[0]];
  let left = qualifier;
  while (
    left.kind === TreeKind.Apply &&
    left.fun.kind === TreeKind.Select &&
    left.fun.symbol === body.cx.defs.stringPlus
  ) {
    operands.push(left.args[0]);
    left = left.fun.qualifier;
  }
  operands.push(left);
  return new Concat(operands.reverse().flatMap((operand) => partsOf(body, operand)));
}

function partsOf(body: Body, operand: Expr): readonly Node[] {
  const node = erase(body, operand, null);
  if (node.kind === NodeKind.Concat)
    return node.parts.every((part) => part.type.isPrimitive || part.type === STRING) ? node.parts : [node];
  const isPlain = node.type.unboxed === null && node.type.sort !== Sort.Void;
  return [isPlain ? node : adapt(body.cx, node, OBJECT)];
}
