// The state of the check of one class.
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import type { Fault, Problem, Trace } from './problems';
import type { Program } from './program';
import { Instance, join, type Value } from './values';

interface Outcome {
  /** While the code runs, what a recursive use assumes. */
  value: Value;
  problems: readonly Problem[];
  /** The round in which it was worked out, and how many fields were set by then. */
  round: number;
  fieldsSet: number;
  isRunning: boolean;
  wasAssumed: boolean;
}

export class Run {
  readonly root: Instance;
  problems: Problem[] = [];
  trace: Trace = null;
  /** The values that are being shown to be hot. A cycle of references does not stand in the way of that. */
  readonly promoting = new Set<object>();
  /** The fields that the object under construction must set, once asked for. */
  rootFields: readonly TermSymbol[] | null = null;
  private round = 0;
  private assumedTooLittle = false;
  private readonly instances = new Map<ClassSymbol, Instance[]>();
  private readonly outcomes = new Map<object, Map<Value, Outcome>>();

  constructor(
    readonly cx: Context,
    readonly program: Program,
    cls: ClassSymbol,
  ) {
    this.root = new Instance(cls, 'hot', null, []);
  }

  /** Repeats the construction until what recursive code was assumed to give is what it gives. Values only grow. */
  toFixedPoint(construct: () => void): void {
    do this.runRound(construct);
    while (this.assumedTooLittle);
  }

  private runRound(construct: () => void): void {
    this.round++;
    this.assumedTooLittle = false;
    this.problems = [];
    this.root.slots.clear();
    construct();
  }

  report(fault: Fault): void {
    this.problems.push({ fault, trace: this.trace });
  }

  at<T>(span: Span, work: () => T): T {
    const caller = this.trace;
    if (span.exists) this.trace = { span, caller };
    const result = work();
    this.trace = caller;
    return result;
  }

  /** The first fault that `work` meets. None is reported. */
  firstFault(work: () => void): Fault | null {
    const outer = this.problems;
    this.problems = [];
    work();
    const first = this.problems.at(0);
    this.problems = outer;
    return first?.fault ?? null;
  }

  /** Runs a piece of code once for each `this`. Setting a field can only cure problems, so it outdates only those. */
  once(code: object, self: Value, work: () => Value): Value {
    const outcome = this.outcomeOf(code, self);
    const fieldsSet = this.root.slots.size;
    if (outcome.isRunning) {
      outcome.wasAssumed = true;
    } else if (outcome.round === this.round && (outcome.problems.length === 0 || outcome.fieldsSet === fieldsSet)) {
      this.problems.push(...outcome.problems);
    } else {
      const start = this.problems.length;
      outcome.isRunning = true;
      outcome.wasAssumed = false;
      this.finish(outcome, work());
      outcome.problems = distinct(this.problems.slice(start));
      outcome.fieldsSet = fieldsSet;
    }
    return outcome.value;
  }

  private finish(outcome: Outcome, result: Value): void {
    const value = join(outcome.value, result);
    if (outcome.wasAssumed && value !== outcome.value) this.assumedTooLittle = true;
    outcome.value = value;
    outcome.round = this.round;
    outcome.isRunning = false;
  }

  private outcomeOf(code: object, self: Value): Outcome {
    let bySelf = this.outcomes.get(code);
    if (bySelf === undefined) this.outcomes.set(code, (bySelf = new Map<Value, Outcome>()));
    let outcome = bySelf.get(self);
    if (outcome === undefined) {
      outcome = { value: 'hot', problems: [], round: 0, fieldsSet: 0, isRunning: false, wasAssumed: false };
      bySelf.set(self, outcome);
    }
    return outcome;
  }

  /** The warm object that is made so. One like an object in its own chain of outers is that object, so there are few. */
  warm(cls: ClassSymbol, outer: Value, constructor: TermSymbol, args: readonly Value[]): Instance {
    const isAlike = (other: Instance): boolean =>
      other.constructorUsed === constructor && other.args.every((arg, index) => arg === args[index]);
    for (let link = outer; link instanceof Instance; link = link.outer) if (isAlike(link)) return link;
    const known = this.instances.get(cls) ?? [];
    let instance = known.find((other) => other.outer === outer && isAlike(other));
    if (instance === undefined)
      this.instances.set(cls, [...known, (instance = new Instance(cls, outer, constructor, args))]);
    return instance;
  }
}

function distinct(problems: readonly Problem[]): readonly Problem[] {
  return problems.length < 2 ? problems : [...new Set(problems)];
}
