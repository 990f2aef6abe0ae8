// The Code attribute of a method.
import type { Code, IrMethod } from '../ir/classes';
import { Assembler, type Variable } from './assembler';
import { type Attribute, attribute } from './attributes';
import type { ConstantPool } from './constant-pool';
import { Emitter, Use } from './emitter';
import { stackMapTable, Uninitialized } from './frames';

export interface CodeAttribute extends Attribute {
  readonly code_length: number;
}

export function codeAttribute(pool: ConstantPool, method: IrMethod, code: Code, usesWideJumps = false): CodeAttribute {
  const asm = new Assembler(usesWideJumps);
  const emitter = new Emitter(asm, pool, method.signature.result);
  const params = emitter.enter(code, method.name === '<init>');
  emitter.emit(code.body, Use.Return);
  if (!asm.finish() && !usesWideJumps) return codeAttribute(pool, method, code, true);

  const { lines, closed, frames, handlers } = asm;
  const attributes: Attribute[] = [];
  if (frames.length > 0) attributes.push(stackMapTable(pool, params, frames));
  if (lines.length > 0) {
    attributes.push(
      attribute(pool, 'LineNumberTable', 2 + 4 * lines.length, {
        line_number_table_length: lines.length,
        line_number_table: lines,
      }),
    );
  }
  if (closed.length > 0) attributes.push(localVariableTable(pool, closed));
  const nested = attributes.reduce((sum, { attribute_length }) => sum + 6 + attribute_length, 0);
  const result = {
    attribute_name_index: pool.utf8('Code'),
    attribute_length: 12 + asm.offset + 8 * handlers.length + nested,
    max_stack: asm.maxStack,
    max_locals: asm.maxLocals,
    code_length: asm.offset,
    code: asm.code,
    exception_table_length: handlers.length,
    exception_table: handlers,
    attributes_count: attributes.length,
    attributes,
  };
  return result;
}

function localVariableTable(pool: ConstantPool, variables: readonly Variable[]): Attribute {
  const rows = variables.toReversed().map(({ name, slot, start, end, value }) => ({
    start_pc: start,
    length: end - start,
    name_index: pool.utf8(name),
    descriptor_index: pool.utf8((value instanceof Uninitialized ? value.type : value).descriptor),
    index: slot,
  }));
  return attribute(pool, 'LocalVariableTable', 2 + 10 * rows.length, {
    local_variable_table_length: rows.length,
    local_variable_table: rows,
  });
}
