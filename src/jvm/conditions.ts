// Booleans as jumps: a condition never puts its value on the stack.
import { INT, Sort } from '../abi/jvm-types';
import { type Compare, type Comparison, type If, type Node, NodeKind } from '../ir/nodes';
import { Target } from './assembler';
import type { Emitter } from './emitter';
import { Op, oppositeBranch } from './opcodes';

/** In the order of the JVM's branches. */
const COMPARISONS: readonly Comparison[] = ['==', '!=', '<', '>=', '>', '<='];

/** Jumps to `target` if the condition is `outcome`, and else goes on. */
export function jumpIf(emitter: Emitter, condition: Node, outcome: boolean, target: Target): void {
  const { asm } = emitter;
  if (!asm.isReachable) return;
  emitter.mark(condition);
  switch (condition.kind) {
    case NodeKind.Const:
      if ((condition.value === 1) === outcome) asm.jump(target);
      return;
    case NodeKind.Not:
      return jumpIf(emitter, condition.operand, !outcome, target);
    case NodeKind.Compare:
      return jumpOnComparison(emitter, condition, outcome, target);
    case NodeKind.If:
      return jumpOnChoice(emitter, condition, outcome, target);
    case NodeKind.Block: {
      const outer = asm.variables.length;
      emitter.statements(condition.stats);
      jumpIf(emitter, condition.result, outcome, target);
      return asm.release(outer);
    }
    default:
      emitter.push(condition);
      asm.branch(outcome ? Op.Ifne : Op.Ifeq, 1, target);
  }
}

function jumpOnChoice(emitter: Emitter, choice: If, outcome: boolean, target: Target): void {
  const { condition, thenBranch, elseBranch } = choice;
  const end = new Target();
  const [fixed, other] = thenBranch.kind === NodeKind.Const ? [thenBranch, elseBranch] : [elseBranch, thenBranch];
  if (fixed.kind === NodeKind.Const) {
    jumpIf(emitter, condition, fixed === thenBranch, (fixed.value === 1) === outcome ? target : end);
    jumpIf(emitter, other, outcome, target);
  } else {
    const otherwise = new Target();
    jumpIf(emitter, condition, false, otherwise);
    jumpIf(emitter, thenBranch, outcome, target);
    emitter.asm.jump(end);
    emitter.asm.bind(otherwise);
    jumpIf(emitter, elseBranch, outcome, target);
  }
  emitter.asm.bind(end);
}

function jumpOnComparison(emitter: Emitter, comparison: Compare, outcome: boolean, target: Target): void {
  const { asm } = emitter;
  const { operator, left, right } = comparison;
  const sort = left.type.sort;
  const isWithZero =
    right.kind === NodeKind.Const && (right.value === null || (right.value === 0 && sort === Sort.Int));
  emitter.push(left);
  if (!isWithZero) emitter.push(right);
  emitter.mark(comparison);
  let family = Op.Ifeq;
  if (sort === Sort.Reference) family = isWithZero ? Op.IfNull : Op.IfAcmpeq;
  else if (sort === Sort.Int) family = isWithZero ? Op.Ifeq : Op.IfIcmpeq;
  else if (sort === Sort.Long) asm.op(Op.Lcmp, 2, INT);
  // NaN must fail the comparison: it counts as greater for `<` and `<=`, and as less for the others.
  else asm.op((sort === Sort.Float ? Op.Fcmpl : Op.Dcmpl) + (operator.startsWith('<') ? 1 : 0), 2, INT);
  const op = family + COMPARISONS.indexOf(operator);
  asm.branch(outcome ? op : oppositeBranch(op), family === Op.Ifeq || family === Op.IfNull ? 1 : 2, target);
}
