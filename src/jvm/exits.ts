// `try`, `synchronized`, and the jumps that leave them. A finalizer is copied to each way out.
import { type JvmType, NOTHING, OBJECT, THROWABLE, VOID } from '../abi/jvm-types';
import type { Label, Node, Synchronized, Try } from '../ir/nodes';
import { type Assembler, Target, type Variable } from './assembler';
import { type Emitter, Use } from './emitter';
import { Op } from './opcodes';

/** A Labeled, or with no label the whole method. */
export class Destination {
  readonly target = new Target();
  constructor(
    readonly label: Label | null,
    readonly type: JvmType,
    readonly use: Use,
    readonly stackDepth: number,
  ) {}
}

/** Code whose exceptions go to handlers. It is interrupted by the finalizers of the jumps that leave it. */
class Guarded {
  readonly ranges: number[] = [];
  private start: number;

  constructor(
    private readonly asm: Assembler,
    readonly cleanUp: (() => void) | null,
  ) {
    this.start = asm.offset;
  }

  suspend(): void {
    if (this.asm.offset > this.start) this.ranges.push(this.start, this.asm.offset);
  }

  resume(): void {
    this.start = this.asm.offset;
  }
}

/** The operands that wait in variables during a `try`, since an exception empties the stack. */
class Spilled {
  constructor(readonly operands: readonly Variable[]) {}
}

export type Region = Destination | Guarded | Spilled;

/** Evaluates `value` and goes to `destination` with it. */
export function leave(emitter: Emitter, destination: Destination, value: Node): void {
  const { asm } = emitter;
  if (isDirect(emitter, destination)) {
    emitter.emit(value, destination.use);
    return emitter.arrive(destination);
  }
  const hasValue = destination.use !== Use.Drop && destination.type !== VOID;
  emitter.emit(value, hasValue ? Use.Push : Use.Drop);
  if (!asm.isReachable) return;
  const outer = asm.variables.length;
  const result = hasValue ? asm.declare('', asm.top) : null;
  const regions = emitter.regions;
  const crossed = regions.slice(regions.lastIndexOf(destination) + 1).reverse();
  // What the JVM would drop at a `return` is dropped here, because a finalizer may have handlers of its own.
  const spilled = crossed.findLast((region) => region instanceof Spilled);
  while (asm.stack.length > (spilled === undefined ? destination.stackDepth : 0)) asm.pop();
  crossed.forEach((region, index) => {
    if (!(region instanceof Guarded)) return;
    region.suspend();
    emitter.regions = regions.slice(0, regions.length - index - 1);
    region.cleanUp?.();
  });
  emitter.regions = regions;
  spilled?.operands.slice(0, destination.stackDepth).forEach((operand) => asm.load(operand));
  if (result !== null) asm.load(result);
  if (destination.use === Use.Return) emitter.finish(destination.type, Use.Return);
  emitter.arrive(destination);
  asm.release(outer);
  for (const region of crossed) if (region instanceof Guarded) region.resume();
}

/** Whether nothing stands between here and the destination: no operands, and no `try`. */
export function isDirect({ asm, regions }: Emitter, destination: Destination): boolean {
  for (let index = regions.length - 1; regions[index] !== destination; index--) {
    if (!(regions[index] instanceof Destination)) return false;
  }
  return asm.stack.length === destination.stackDepth;
}

export function emitTry(emitter: Emitter, node: Try, use: Use): void {
  const { finalizer } = node;
  withEmptyStack(emitter, node.type, use, (inner) => {
    const body = (): void => emitCatching(emitter, node, inner);
    if (finalizer === null) body();
    else withCleanUp(emitter, body, () => emitter.emit(finalizer, Use.Drop));
  });
}

export function emitSynchronized(emitter: Emitter, { monitor, body, type }: Synchronized, use: Use): void {
  const { asm } = emitter;
  withEmptyStack(emitter, type, use, (inner) => {
    emitter.push(monitor);
    asm.dup();
    const held = asm.declare('', OBJECT);
    asm.op(Op.MonitorEnter, 1, VOID);
    const release = (): void => {
      asm.load(held);
      asm.op(Op.MonitorExit, 1, VOID);
    };
    withCleanUp(emitter, () => emitter.emit(body, inner), release);
  });
}

function withEmptyStack(emitter: Emitter, type: JvmType, use: Use, body: (use: Use) => void): void {
  const { asm } = emitter;
  const outer = asm.variables.length;
  const hasValue = use !== Use.Drop && type !== VOID && type !== NOTHING;
  const operands = asm.stack
    .toReversed()
    .map((value) => asm.declare('', value))
    .reverse();
  emitter.regions.push(new Spilled(operands));
  body(hasValue ? Use.Push : Use.Drop);
  emitter.regions.pop();
  if (operands.length > 0) {
    if (hasValue) operands.push(asm.declare('', type));
    operands.forEach((operand) => asm.load(operand));
  }
  asm.release(outer);
  if (use === Use.Return) emitter.finish(type, use);
}

function guard(emitter: Emitter, body: () => void, cleanUp: (() => void) | null): readonly number[] {
  const guarded = new Guarded(emitter.asm, cleanUp);
  emitter.regions.push(guarded);
  body();
  emitter.regions.pop();
  guarded.suspend();
  return guarded.ranges;
}

function emitCatching(emitter: Emitter, { body, catches, type }: Try, use: Use): void {
  const { asm, pool } = emitter;
  if (catches.length === 0) return emitter.emit(body, use);
  const end = new Destination(null, type, use, 0);
  const ranges = guard(emitter, () => emitter.emit(body, use), null);
  emitter.arrive(end);
  for (const { exception, body: handler } of catches) {
    const outer = asm.variables.length;
    asm.handle(ranges, pool.class(exception.type), exception.type);
    emitter.declare(exception);
    emitter.emit(handler, use);
    emitter.arrive(end);
    asm.release(outer);
  }
  asm.bind(end.target);
}

function withCleanUp(emitter: Emitter, body: () => void, cleanUp: () => void): void {
  const { asm } = emitter;
  const cleanUpAround = (): void => {
    if (!asm.isReachable) return;
    const outer = asm.variables.length;
    const held = asm.stack.length > 0 ? asm.declare('', asm.top) : null;
    cleanUp();
    if (held !== null) asm.load(held);
    asm.release(outer);
  };
  const end = new Target();
  const ranges = guard(emitter, body, cleanUp);
  cleanUpAround();
  asm.jump(end);
  asm.handle(ranges, 0, THROWABLE);
  cleanUpAround();
  asm.exit(Op.Athrow);
  asm.bind(end);
}
