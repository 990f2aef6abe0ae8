// Lays out one method's instructions, and follows the types of its stack and locals so that it knows each frame.
// Whatever is asked for at a point that cannot be reached is left out.
import { JvmType, NULL, Sort, THROWABLE, VOID } from '../abi/jvm-types';
import { type Frame, Uninitialized, type Value } from './frames';
import { Op, oppositeBranch } from './opcodes';

export class Target {
  offset = -1;
  /** The stack on arrival. Null while nothing jumps here. */
  stack: readonly Value[] | null = null;
}

interface Jump {
  readonly from: number;
  readonly operand: number;
  readonly isWide: boolean;
  readonly target: Target;
}

export interface Variable {
  readonly name: string;
  readonly slot: number;
  readonly start: number;
  end: number;
  value: Value;
}

export class Assembler {
  readonly code: number[] = [];
  readonly frames: Frame[] = [];
  readonly lines: { start_pc: number; line_number: number }[] = [];
  readonly handlers: { start_pc: number; end_pc: number; handler_pc: number; catch_type: number }[] = [];
  /** The named variables whose scope has ended. */
  readonly closed: Variable[] = [];
  /** The variables in scope, by rising slot. Each has a value, so a frame is just their types. */
  readonly variables: Variable[] = [];
  stack: Value[] = [];
  maxStack = 0;
  maxLocals = 0;
  isReachable = true;
  /** The source line of the next instruction. */
  line = 0;
  private notedLine = 0;
  private height = 0;
  private nextSlot = 0;
  private readonly jumps: Jump[] = [];
  /** A `goto` that is held back, in case its target comes next. */
  private pendingJump: Target | null = null;

  constructor(private readonly usesWideJumps: boolean) {}

  get offset(): number {
    return this.code.length;
  }

  /** An instruction that takes `taken` values from the stack and leaves one of type `result`. */
  op(op: Op, taken: number, result: Value): void {
    if (!this.isReachable) return;
    if (this.line !== this.notedLine) {
      this.lines.push({ start_pc: this.code.length, line_number: (this.notedLine = this.line) });
    }
    this.code.push(op);
    const stack = this.stack;
    for (; taken > 0; taken--) this.height -= stack.pop()!.size;
    if (result === VOID) return;
    stack.push(result);
    if ((this.height += result.size) > this.maxStack) this.maxStack = this.height;
  }

  u1(operand: number): void {
    if (this.isReachable) this.code.push(operand & 0xff);
  }

  u2(operand: number): void {
    if (this.isReachable) this.code.push((operand >> 8) & 0xff, operand & 0xff);
  }

  /** An instruction after which control does not go on. */
  exit(op: Op): void {
    this.op(op, 0, VOID);
    this.isReachable = false;
  }

  pop(): void {
    if (this.isReachable) this.op(this.top.size === 2 ? Op.Pop2 : Op.Pop, 1, VOID);
  }

  dup(): void {
    if (this.isReachable) this.op(Op.Dup, 0, this.top);
  }

  get top(): Value {
    return this.stack[this.stack.length - 1];
  }

  /** Treats the top of the stack as a supertype, on which several paths agree. */
  widenTop(type: JvmType): void {
    if (this.isReachable) this.stack[this.stack.length - 1] = type;
  }

  /** The JVM does not know that Null$ has no instance but null. */
  normalizeNull(): void {
    this.pop();
    this.op(Op.AconstNull, 0, NULL);
  }

  /** The constructor of `object` has run. */
  initialize(object: Uninitialized): void {
    this.stack = this.stack.map((value) => (value === object ? object.type : value));
    for (const variable of this.variables) if (variable.value === object) variable.value = object.type;
  }

  declareParam(name: string, value: Value): Variable {
    const variable = { name, slot: this.nextSlot, start: this.offset, end: 0, value };
    this.variables.push(variable);
    if ((this.nextSlot += value.size) > this.maxLocals) this.maxLocals = this.nextSlot;
    return variable;
  }

  /** Moves the top of the stack into a new variable. */
  declare(name: string, value: Value): Variable {
    this.access(Op.Istore, Op.Istore0, value.sort, this.nextSlot, 1, VOID);
    return this.declareParam(name, value);
  }

  /** Ends the scope of all but the first `count` variables. */
  release(count: number): void {
    while (this.variables.length > count) {
      const variable = this.variables.pop()!;
      this.nextSlot = variable.slot;
      variable.end = this.offset;
      if (variable.name !== '' && variable.end > variable.start) this.closed.push(variable);
    }
  }

  load({ slot, value }: Variable): void {
    this.access(Op.Iload, Op.Iload0, value.sort, slot, 0, value);
    if (value instanceof JvmType && value.isNull) this.normalizeNull();
  }

  store({ slot, value }: Variable): void {
    this.access(Op.Istore, Op.Istore0, value.sort, slot, 1, VOID);
  }

  increment({ slot }: Variable, amount: number): void {
    const isWide = slot > 0xff || amount !== (amount << 24) >> 24;
    this.op(isWide ? Op.Wide : Op.Iinc, 0, VOID);
    if (isWide) {
      this.u1(Op.Iinc);
      this.u2(slot);
      this.u2(amount);
    } else {
      this.u1(slot);
      this.u1(amount);
    }
  }

  private access(general: Op, short: Op, sort: Sort, slot: number, taken: number, result: Value): void {
    if (slot < 4) return this.op(short + 4 * sort + slot, taken, result);
    if (slot <= 0xff) {
      this.op(general + sort, taken, result);
      return this.u1(slot);
    }
    this.op(Op.Wide, taken, result);
    this.u1(general + sort);
    this.u2(slot);
  }

  jump(target: Target): void {
    if (!this.isReachable) return;
    this.pendingJump = target;
    this.isReachable = false;
  }

  /** A conditional jump that takes `taken` values. */
  branch(op: Op, taken: number, target: Target): void {
    if (!this.isReachable) return;
    const near = this.usesWideJumps ? new Target() : target;
    this.op(this.usesWideJumps ? oppositeBranch(op) : op, taken, VOID);
    this.reference(this.offset - 1, near, false);
    if (near === target) return;
    this.jump(target);
    this.bind(near);
  }

  /** `cases` are sorted by key. */
  switch(cases: readonly { key: number; target: Target }[], otherwise: Target): void {
    if (!this.isReachable) return;
    const from = this.offset;
    const low = cases[0]?.key ?? 0;
    const high = cases.at(-1)?.key ?? 0;
    // A table is faster, and worth some more space than a list.
    const isDense = cases.length > 0 && high - low < 5 * cases.length - 5;
    this.op(isDense ? Op.TableSwitch : Op.LookupSwitch, 1, VOID);
    while (this.offset % 4 !== 0) this.u1(0);
    this.reference(from, otherwise, true);
    if (isDense) this.u4(low);
    this.u4(isDense ? high : cases.length);
    let next = low;
    for (const { key, target } of cases) {
      if (isDense) for (; next++ < key;) this.reference(from, otherwise, true);
      else this.u4(key);
      this.reference(from, target, true);
    }
    this.isReachable = false;
  }

  /** Places a target to which all jumps have been made. */
  bind(target: Target): void {
    if (this.pendingJump === target) {
      this.pendingJump = null;
      this.isReachable = true;
    }
    if (target.stack === null) return;
    this.flushJump();
    target.offset = this.offset;
    if (!this.isReachable) this.resume(target.stack);
    const frame = { offset: this.offset, locals: this.variables.map(({ value }) => value), stack: this.stack.slice() };
    // Of several frames at one offset the last is the most general, since control falls from each into the next.
    if (this.frames.at(-1)?.offset === frame.offset) this.frames.pop();
    this.frames.push(frame);
  }

  /** Places a target for jumps that are yet to come. */
  loopHead(): Target {
    const head = new Target();
    if (this.isReachable) head.stack = this.stack.slice();
    this.bind(head);
    return head;
  }

  /** Starts the code that gets what is thrown in `ranges`, a list of starts and ends. `catchType` 0 catches all. */
  handle(ranges: readonly number[], catchType: number, exception: JvmType = THROWABLE): void {
    if (ranges.length === 0) return;
    const handler = new Target();
    handler.stack = [exception];
    this.bind(handler);
    for (let index = 0; index < ranges.length; index += 2) {
      this.handlers.push({
        start_pc: ranges[index],
        end_pc: ranges[index + 1],
        handler_pc: handler.offset,
        catch_type: catchType,
      });
    }
  }

  /** Fills in the jumps. False where one is too far for its instruction. */
  finish(): boolean {
    this.flushJump();
    this.release(0);
    for (const { from, operand, isWide, target } of this.jumps) {
      const distance = target.offset - from;
      if (!isWide && distance !== (distance << 16) >> 16) return false;
      for (let size = isWide ? 4 : 2, at = operand; size > 0; size--)
        this.code[at++] = (distance >> (8 * size - 8)) & 0xff;
    }
    return true;
  }

  private resume(stack: readonly Value[]): void {
    this.isReachable = true;
    this.stack = stack.slice();
    this.height = 0;
    for (const value of stack) this.height += value.size;
    if (this.height > this.maxStack) this.maxStack = this.height;
  }

  private flushJump(): void {
    const target = this.pendingJump;
    if (target === null) return;
    this.pendingJump = null;
    this.code.push(this.usesWideJumps ? Op.GotoW : Op.Goto);
    this.reference(this.offset - 1, target, this.usesWideJumps);
  }

  private reference(from: number, target: Target, isWide: boolean): void {
    target.stack ??= this.stack.slice();
    this.jumps.push({ from, operand: this.offset, isWide, target });
    this.code.push(0, 0);
    if (isWide) this.code.push(0, 0);
  }

  private u4(operand: number): void {
    this.u2(operand >> 16);
    this.u2(operand);
  }
}
