// Chooses the instructions for constants, conversions, arrays and calls. The operands are on the stack.
import {
  BYTE,
  CHAR,
  CLASS,
  Dispatch,
  INT,
  type JvmType,
  type MethodRef,
  NULL,
  SHORT,
  Sort,
  VOID,
} from '../abi/jvm-types';
import type { ArithmeticOperator, Const } from '../ir/nodes';
import type { Assembler } from './assembler';
import type { ConstantPool } from './constant-pool';
import { Uninitialized } from './frames';
import { Op } from './opcodes';

export const ARITHMETIC: Readonly<Record<ArithmeticOperator, Op>> = {
  '+': Op.Iadd,
  '-': Op.Isub,
  '*': Op.Imul,
  '/': Op.Idiv,
  '%': Op.Irem,
  '<<': Op.Ishl,
  '>>': Op.Ishr,
  '>>>': Op.Iushr,
  '&': Op.Iand,
  '|': Op.Ior,
  '^': Op.Ixor,
};

export function pushInt(asm: Assembler, pool: ConstantPool, value: number, type: JvmType = INT): void {
  if (value >= -1 && value <= 5) return asm.op(Op.Iconst0 + value, 0, type);
  if (value === (value << 24) >> 24) {
    asm.op(Op.Bipush, 0, type);
    asm.u1(value);
  } else if (value === (value << 16) >> 16) {
    asm.op(Op.Sipush, 0, type);
    asm.u2(value);
  } else loadConstant(asm, pool.constant({ value, type }), type);
}

export function pushConstant(asm: Assembler, pool: ConstantPool, constant: Const): void {
  const { value, type } = constant;
  if (type === VOID) return;
  if (value === null) return asm.op(Op.AconstNull, 0, NULL);
  if (type.sort === Sort.Int) return pushInt(asm, pool, Number(value), type);
  if (value === 0n || value === 1n) return asm.op(Op.Lconst0 + Number(value), 0, type);
  if (Object.is(value, 0) || value === 1 || (value === 2 && type.sort === Sort.Float)) {
    return asm.op((type.sort === Sort.Float ? Op.Fconst0 : Op.Dconst0) + Number(value), 0, type);
  }
  loadConstant(asm, pool.constant(constant), typeof value === 'object' ? CLASS : type);
}

function loadConstant(asm: Assembler, index: number, type: JvmType): void {
  const op = type.size === 2 ? Op.Ldc2W : index > 0xff ? Op.LdcW : Op.Ldc;
  asm.op(op, 0, type);
  if (op === Op.Ldc) asm.u1(index);
  else asm.u2(index);
}

export function convert(asm: Assembler, from: JvmType, to: JvmType): void {
  if (from.sort !== to.sort) asm.op(Op.I2l + 3 * from.sort + (to.sort > from.sort ? to.sort - 1 : to.sort), 1, to);
  if (from.is(to)) return;
  if (to.is(BYTE)) asm.op(Op.I2b, 1, to);
  else if (to.is(CHAR)) asm.op(Op.I2c, 1, to);
  else if (to.is(SHORT) && !from.is(BYTE)) asm.op(Op.I2s, 1, to);
}

/** What to add to `iaload` or `iastore`. */
export function elementVariant(element: JvmType): number {
  if (element.sort !== Sort.Int || element.is(INT)) return element.sort;
  return element.is(SHORT) ? 7 : element.is(CHAR) ? 6 : 5;
}

export function newArray(asm: Assembler, pool: ConstantPool, element: JvmType): void {
  asm.op(element.isPrimitive ? Op.NewArray : Op.AnewArray, 1, element.array);
  if (element.isPrimitive) asm.u1(4 + 'ZCFDBSIJ'.indexOf(element.descriptor));
  else asm.u2(pool.class(element));
}

export function invoke(asm: Assembler, pool: ConstantPool, method: MethodRef): void {
  if (!asm.isReachable) return;
  const { params, result } = method.signature;
  const taken = method.dispatch === Dispatch.Static ? params.length : params.length + 1;
  const receiver = method.name === '<init>' ? asm.stack[asm.stack.length - taken] : null;
  const op = invokeOp(method);
  asm.op(op, taken, result);
  asm.u2(pool.method(method));
  if (op === Op.InvokeInterface) asm.u2((slotsOf(params) + 1) << 8);
  if (receiver instanceof Uninitialized) asm.initialize(receiver);
}

function invokeOp({ dispatch, inInterface }: MethodRef): Op {
  if (dispatch === Dispatch.Virtual) return inInterface ? Op.InvokeInterface : Op.InvokeVirtual;
  return dispatch === Dispatch.Static ? Op.InvokeStatic : Op.InvokeSpecial;
}

export function slotsOf(types: readonly JvmType[]): number {
  return types.reduce((slots, type) => slots + type.size, 0);
}
