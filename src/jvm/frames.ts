// The StackMapTable attribute, from the frames that the assembler noted at its jump targets.
import { JvmType, Sort } from '../abi/jvm-types';
import { type Attribute, attribute } from './attributes';
import type { ConstantPool } from './constant-pool';

/** An object whose constructor has not run: made by the `new` at `offset`, or `this` where that is negative. */
export class Uninitialized {
  readonly sort = Sort.Reference;
  readonly size = 1;
  constructor(
    readonly offset: number,
    readonly type: JvmType,
  ) {}
}

export type Value = JvmType | Uninitialized;

export interface Frame {
  readonly offset: number;
  readonly locals: readonly Value[];
  readonly stack: readonly Value[];
}

interface Item {
  readonly tag: number;
  readonly cpool_index: number;
  readonly offset: number;
}

// prettier-ignore
enum ItemTag { Integer = 1, Float, Double, Long, Null, UninitializedThis, Object, Uninitialized }
// prettier-ignore
enum FrameType { OneItem = 64, OneItemExtended = 247, SameExtended = 251, Full = 255 }

const PRIMITIVE_TAGS = [ItemTag.Integer, ItemTag.Long, ItemTag.Float, ItemTag.Double];
const NONE: readonly never[] = [];

export function stackMapTable(pool: ConstantPool, params: readonly Value[], frames: readonly Frame[]): Attribute {
  let previous: Frame = { offset: -1, locals: params, stack: NONE };
  let length = 2;
  const entries = frames.map((frame) => {
    const delta = frame.offset - previous.offset - 1;
    const type = frameType(previous.locals, frame, delta);
    const listed = type === FrameType.Full ? frame.locals : frame.locals.slice(previous.locals.length);
    const locals = listed.map((value) => itemOf(pool, value));
    const stack = frame.stack.map((value) =>
      value instanceof JvmType && value.isNull ? item(ItemTag.Null) : itemOf(pool, value),
    );
    length +=
      (type === FrameType.Full ? 7 : type >= FrameType.OneItemExtended ? 3 : 1) + sizeOf(locals) + sizeOf(stack);
    previous = frame;
    return {
      frame_type: type,
      offset_delta: delta,
      number_of_locals: locals.length,
      locals,
      number_of_stack_items: stack.length,
      stack,
    };
  });
  return attribute(pool, 'StackMapTable', length, { number_of_entries: entries.length, entries });
}

function frameType(before: readonly Value[], { locals, stack }: Frame, delta: number): number {
  const growth = locals.length - before.length;
  for (let index = Math.min(locals.length, before.length) - 1; index >= 0; index--) {
    if (!isSame(before[index], locals[index])) return FrameType.Full;
  }
  if (growth === 0 && stack.length === 1) return delta < 64 ? FrameType.OneItem + delta : FrameType.OneItemExtended;
  if (stack.length > 0 || Math.abs(growth) > 3) return FrameType.Full;
  return growth === 0 && delta < 64 ? delta : FrameType.SameExtended + growth;
}

function isSame(first: Value, second: Value): boolean {
  return first === second || (first instanceof JvmType && second instanceof JvmType && first.is(second));
}

function item(tag: ItemTag, operand = 0): Item {
  return { tag, cpool_index: operand, offset: operand };
}

function itemOf(pool: ConstantPool, value: Value): Item {
  if (value instanceof JvmType) {
    return value.isPrimitive ? item(PRIMITIVE_TAGS[value.sort]) : item(ItemTag.Object, pool.class(value));
  }
  return value.offset < 0 ? item(ItemTag.UninitializedThis) : item(ItemTag.Uninitialized, value.offset);
}

function sizeOf(items: readonly Item[]): number {
  return items.reduce((size, { tag }) => size + (tag >= ItemTag.Object ? 3 : 1), 0);
}
