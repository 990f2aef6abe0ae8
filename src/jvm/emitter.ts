// Turns one method's IR into instructions.
import { BOOLEAN, INT, type JvmType, NOTHING, VOID } from '../abi/jvm-types';
import { isSkip } from '../ir/builders';
import type { Code } from '../ir/classes';
import type * as IR from '../ir/nodes';
import { type Node, NodeKind } from '../ir/nodes';
import { type Assembler, Target, type Variable } from './assembler';
import { concatenation } from './concatenation';
import { jumpIf } from './conditions';
import type { ConstantPool } from './constant-pool';
import { Destination, emitSynchronized, emitTry, isDirect, leave, type Region } from './exits';
import { Uninitialized, type Value } from './frames';
import { ARITHMETIC, convert, elementVariant, invoke, newArray, pushConstant, pushInt } from './instructions';
import { Op } from './opcodes';

/** What becomes of a node's value. */
export enum Use {
  Push,
  Drop,
  Return,
}

export class Emitter {
  /** What the current node stands in, from the outside in. */
  regions: Region[];
  private readonly variables = new Map<IR.Local, Variable>();
  private readonly destinations = new Map<IR.Label, Destination>();
  private readonly method: Destination;

  constructor(
    readonly asm: Assembler,
    readonly pool: ConstantPool,
    result: JvmType,
  ) {
    this.method = new Destination(null, result, Use.Return, 0);
    this.regions = [this.method];
  }

  /** Gives the locals on entry. */
  enter({ self, params }: Code, isConstructor: boolean): Value[] {
    const { asm, variables } = this;
    if (self !== null)
      variables.set(self, asm.declareParam(self.name, isConstructor ? new Uninitialized(-1, self.type) : self.type));
    for (const param of params) variables.set(param, asm.declareParam(param.name, param.type));
    return asm.variables.map(({ value }) => value);
  }

  mark(node: Node): void {
    if (node.line !== 0) this.asm.line = node.line;
  }

  declare(local: IR.Local): void {
    this.variables.set(local, this.asm.declare(local.name, local.type));
  }

  push(node: Node): void {
    this.emit(node, Use.Push);
  }

  statements(stats: readonly Node[]): void {
    for (let index = 0; index < stats.length; index++) this.emit(stats[index], Use.Drop);
  }

  emit(node: Node, use: Use): void {
    const { asm } = this;
    if (!asm.isReachable) return;
    if (node.line !== 0) asm.line = node.line;
    switch (node.kind) {
      case NodeKind.Block: {
        const outer = asm.variables.length;
        this.statements(node.stats);
        this.emit(node.result, use);
        return asm.release(outer);
      }
      case NodeKind.If:
        return this.choice(node, use);
      case NodeKind.Labeled:
        return this.labeled(node, use);
      case NodeKind.Break:
        return leave(this, this.destinationOf(node), node.value);
      case NodeKind.Return:
        return leave(this, this.method, node.value);
      case NodeKind.Switch:
        return this.switch(node, use);
      case NodeKind.Try:
        return emitTry(this, node, use);
      case NodeKind.Synchronized:
        return emitSynchronized(this, node, use);
      case NodeKind.Const:
      case NodeKind.Load:
        if (use === Use.Drop && node.type !== NOTHING) return;
    }
    this.operation(node);
    this.finish(node.type, use);
  }

  /** Disposes of the value of type `type` that was just computed. */
  finish(type: JvmType, use: Use): void {
    const { asm } = this;
    // The JVM does not know that a method of type Nothing never returns.
    if (type === NOTHING) asm.exit(Op.Athrow);
    else if (use === Use.Return) asm.exit(Op.Ireturn + this.method.type.sort);
    else if (use === Use.Drop && type !== VOID) asm.pop();
  }

  /** Goes to a destination, whose value is on the stack. */
  arrive({ use, type, target }: Destination): void {
    if (use === Use.Push && type !== VOID) this.asm.widenTop(type);
    this.asm.jump(target);
  }

  private operands(node: Node, operands: readonly Node[]): void {
    for (let index = 0; index < operands.length; index++) this.emit(operands[index], Use.Push);
    this.mark(node);
  }

  private operand(node: Node, operand: Node | null): void {
    if (operand !== null) this.emit(operand, Use.Push);
    this.mark(node);
  }

  private operation(node: Exclude<Node, Control>): void {
    const { asm, pool } = this;
    switch (node.kind) {
      case NodeKind.Const:
        return pushConstant(asm, pool, node);
      case NodeKind.Load:
        return asm.load(this.variableOf(node.local));
      case NodeKind.Let:
        this.push(node.value);
        return this.declare(node.local);
      case NodeKind.Store:
        return this.store(node);
      case NodeKind.GetField:
        this.operand(node, node.receiver);
        asm.op(node.receiver === null ? Op.GetStatic : Op.GetField, node.receiver === null ? 0 : 1, node.type);
        asm.u2(pool.field(node.field));
        break;
      case NodeKind.PutField:
        this.operand(node, node.receiver);
        this.operand(node, node.value);
        asm.op(node.receiver === null ? Op.PutStatic : Op.PutField, node.receiver === null ? 1 : 2, VOID);
        return asm.u2(pool.field(node.field));
      case NodeKind.Invoke:
        this.operands(node, node.args);
        invoke(asm, pool, node.method);
        break;
      case NodeKind.InvokeDynamic:
        this.operands(node, node.args);
        asm.op(Op.InvokeDynamic, node.args.length, node.type);
        asm.u2(pool.callSite(node.bootstrap, node.constants, node.name, node.signature));
        return asm.u2(0);
      case NodeKind.New:
        asm.op(Op.New, 0, new Uninitialized(asm.offset, node.type));
        asm.u2(pool.class(node.type));
        asm.dup();
        this.operands(node, node.args);
        return invoke(asm, pool, node.init);
      case NodeKind.NewArray:
        this.operand(node, node.length);
        return newArray(asm, pool, node.element);
      case NodeKind.ArrayLiteral:
        return this.arrayLiteral(node);
      case NodeKind.ArrayLoad:
        this.operands(node, [node.array, node.index]);
        asm.op(Op.Iaload + elementVariant(node.type), 2, node.type);
        break;
      case NodeKind.ArrayStore:
        this.operands(node, [node.array, node.index, node.value]);
        return asm.op(Op.Iastore + elementVariant(node.element), 3, VOID);
      case NodeKind.ArrayLength:
        this.operand(node, node.array);
        return asm.op(Op.ArrayLength, 1, INT);
      case NodeKind.Negate:
        this.operand(node, node.operand);
        return asm.op(Op.Ineg + node.type.sort, 1, node.type);
      case NodeKind.Arithmetic:
        this.push(node.left);
        this.operand(node, node.right);
        return asm.op(ARITHMETIC[node.operator] + node.type.sort, 2, node.type);
      case NodeKind.Compare:
      case NodeKind.Not:
        return this.materialize(node);
      case NodeKind.Convert:
        this.push(node.operand);
        return convert(asm, node.operand.type, node.type);
      case NodeKind.Cast:
      case NodeKind.InstanceOf:
        this.operand(node, node.operand);
        asm.op(node.kind === NodeKind.Cast ? Op.CheckCast : Op.InstanceOf, 1, node.type);
        asm.u2(pool.class(node.kind === NodeKind.Cast ? node.type : node.tested));
        break;
      case NodeKind.Concat: {
        const site = concatenation(node.parts);
        site.line = asm.line;
        return this.push(site);
      }
      case NodeKind.While:
        return this.loop(node);
      case NodeKind.Throw:
        return this.operand(node, node.exception);
    }
    if (node.type.isNull) asm.normalizeNull();
  }

  private variableOf(local: IR.Local): Variable {
    const variable = this.variables.get(local);
    if (variable === undefined) throw new Error(`the local "${local.name}" is not in scope`);
    return variable;
  }

  private destinationOf({ label }: IR.Break): Destination {
    const destination = this.destinations.get(label);
    if (destination === undefined) throw new Error(`the label ${label.name} is not in scope`);
    return destination;
  }

  private store({ local, value }: IR.Store): void {
    const variable = this.variableOf(local);
    const step = local.type === INT ? stepOf(local, value) : null;
    if (step !== null) return this.asm.increment(variable, step);
    this.push(value);
    this.asm.store(variable);
  }

  private arrayLiteral({ element, elements }: IR.ArrayLiteral): void {
    const { asm, pool } = this;
    pushInt(asm, pool, elements.length);
    newArray(asm, pool, element);
    elements.forEach((value, index) => {
      asm.dup();
      pushInt(asm, pool, index);
      this.push(value);
      asm.op(Op.Iastore + elementVariant(element), 3, VOID);
    });
  }

  private materialize(condition: Node): void {
    const { asm, pool } = this;
    const [otherwise, end] = [new Target(), new Target()];
    jumpIf(this, condition, false, otherwise);
    pushInt(asm, pool, 1, BOOLEAN);
    asm.jump(end);
    asm.bind(otherwise);
    pushInt(asm, pool, 0, BOOLEAN);
    asm.bind(end);
  }

  private choice(node: IR.If, use: Use): void {
    const { asm } = this;
    const end = new Destination(null, node.type, use, asm.stack.length);
    let rest: Node = node;
    // A chain of `else if` shares one end, and takes no depth of our own stack.
    while (rest.kind === NodeKind.If && asm.isReachable) {
      const shortcut = this.plainJump(rest.thenBranch);
      if (shortcut !== null) {
        jumpIf(this, rest.condition, true, shortcut);
      } else {
        const otherwise = new Target();
        jumpIf(this, rest.condition, false, otherwise);
        this.emit(rest.thenBranch, use);
        if (!isSkip(rest.elseBranch)) this.arrive(end);
        asm.bind(otherwise);
      }
      rest = rest.elseBranch;
    }
    this.emit(rest, use);
    this.arrive(end);
    asm.bind(end.target);
  }

  /** Where a node goes that is no more than a `goto`. */
  private plainJump(node: Node): Target | null {
    if (node.kind !== NodeKind.Break || !isSkip(node.value)) return null;
    const destination = this.destinationOf(node);
    return destination.use !== Use.Return && isDirect(this, destination) ? destination.target : null;
  }

  private labeled({ label, body, type }: IR.Labeled, use: Use): void {
    const destination = new Destination(label, type, use, this.asm.stack.length);
    this.destinations.set(label, destination);
    this.regions.push(destination);
    this.emit(body, use);
    this.regions.pop();
    this.arrive(destination);
    this.asm.bind(destination.target);
  }

  private loop({ condition, body }: IR.While): void {
    const head = this.asm.loopHead();
    const end = new Target();
    jumpIf(this, condition, false, end);
    this.emit(body, Use.Drop);
    this.asm.jump(head);
    this.asm.bind(end);
  }

  private switch({ selector, cases, otherwise, type }: IR.Switch, use: Use): void {
    const { asm } = this;
    const end = new Destination(null, type, use, asm.stack.length);
    const branches = [...cases, { keys: [], body: otherwise }].map(({ keys, body }) => ({
      keys,
      body,
      target: new Target(),
    }));
    const table = branches.flatMap(({ keys, target }) => keys.map((key) => ({ key, target })));
    table.sort((first, second) => first.key - second.key);
    this.push(selector);
    asm.switch(
      table.filter(({ key }, index) => key !== table[index - 1]?.key),
      branches[cases.length].target,
    );
    for (const { body, target } of branches) {
      asm.bind(target);
      this.emit(body, use);
      this.arrive(end);
    }
    asm.bind(end.target);
  }
}

type Control = IR.Block | IR.If | IR.Labeled | IR.Break | IR.Return | IR.Switch | IR.Try | IR.Synchronized;

/** The `n` of `local + n`, where `iinc` can add it. */
function stepOf(local: IR.Local, value: Node): number | null {
  if (value.kind !== NodeKind.Arithmetic || value.left.kind !== NodeKind.Load || value.left.local !== local)
    return null;
  if (value.right.kind !== NodeKind.Const || Math.abs(Number(value.right.value)) > 0x7fff) return null;
  return value.operator === '+'
    ? Number(value.right.value)
    : value.operator === '-'
      ? -Number(value.right.value)
      : null;
}
