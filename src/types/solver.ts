// Type variables, and the trail on which their changes are undone. constraints.ts decides what the changes are.
import {
  AndType,
  OrType,
  resolved,
  type PolyType,
  type Type,
  TypeKind,
  type TypeLambda,
  TypeVariable,
} from '../model/types';
import type { Context } from './context';
import { Comparison } from './subtyping/comparison';
import { replaceParams } from './type-map';

/** What a variable held at one time. */
class Snapshot {
  private readonly instance: Type | null;
  private readonly low: Type;
  private readonly high: Type;
  private readonly below: readonly TypeVariable[];
  private readonly above: readonly TypeVariable[];
  private readonly keepsUnions: boolean;

  constructor(
    readonly variable: TypeVariable,
    readonly isCreation: boolean,
  ) {
    this.instance = variable.instance;
    this.low = variable.low;
    this.high = variable.high;
    this.below = variable.below;
    this.above = variable.above;
    this.keepsUnions = variable.keepsUnions;
  }

  restore(): void {
    const { variable } = this;
    variable.instance = this.instance;
    variable.low = this.low;
    variable.high = this.high;
    variable.below = this.below;
    variable.above = this.above;
    variable.keepsUnions = this.keepsUnions;
  }
}

export type SolverMark = number;
export type SolverDelta = readonly Snapshot[];

export class Solver {
  /** The id of the next variable. */
  nextId = 0;
  private trail: Snapshot[] = [];
  /** The variables that have no instance and whose creation has not been rolled back, by rising id. */
  private open: TypeVariable[] = [];

  constructor(private readonly cx: Context) {}

  newVariables(binder: PolyType | TypeLambda): TypeVariable[] {
    const variables = binder.paramRefs.map((origin, index) => {
      const { low, high } = binder.paramBounds[index];
      return new TypeVariable(origin, this.nextId++, low, high);
    });
    let isOrdered = false;
    for (const variable of variables) {
      variable.low = replaceParams(variable.low, binder, variables);
      variable.high = replaceParams(variable.high, binder, variables);
      isOrdered ||= variable.low.kind === TypeKind.Variable || variable.high.kind === TypeKind.Variable;
      this.trail.push(new Snapshot(variable, true));
      this.open.push(variable);
    }
    if (isOrdered) this.orderByDeclaredBounds(variables);
    return variables;
  }

  /** Must precede every change of a variable. */
  willChange(variable: TypeVariable): void {
    this.trail.push(new Snapshot(variable, false));
  }

  /** Records that `lower <: upper`, and all that follows by transitivity. It does not touch their bounds. */
  order(lower: TypeVariable, upper: TypeVariable): void {
    const lowers = [lower, ...lower.below];
    const uppers = [upper, ...upper.above];
    for (const variable of lowers) {
      this.willChange(variable);
      variable.above = including(variable.above, uppers, variable);
    }
    for (const variable of uppers) {
      this.willChange(variable);
      variable.below = including(variable.below, lowers, variable);
    }
  }

  /** The variables without an instance whose id is at least `id`, oldest first. */
  openSince(id: number): TypeVariable[] {
    let index = this.open.length;
    while (index > 0 && this.open[index - 1].id >= id) index--;
    return this.open.slice(index);
  }

  mark(): SolverMark {
    return this.trail.length;
  }

  rollback(mark: SolverMark): void {
    const { trail } = this;
    while (trail.length > mark) {
      const snapshot = trail.pop()!;
      snapshot.restore();
      this.setOpen(snapshot.variable, !snapshot.isCreation && snapshot.variable.instance === null);
    }
  }

  /** Rolls back, and returns what was undone. */
  suspend(mark: SolverMark): SolverDelta {
    const delta = this.trail.slice(mark).map(({ variable, isCreation }) => new Snapshot(variable, isCreation));
    this.rollback(mark);
    return delta;
  }

  /** Redoes what `suspend` undid. Changes made meanwhile to the same variables are overwritten. */
  replay(delta: SolverDelta): void {
    for (const snapshot of delta) {
      const { variable, isCreation } = snapshot;
      this.trail.push(new Snapshot(variable, isCreation));
      snapshot.restore();
      this.setOpen(variable, variable.instance === null);
    }
  }

  /**
   * What `work` does is never undone by an outer rollback, and its variables are not seen from outside. Nor is it part
   * of the subtype test that may have asked for it.
   */
  isolate<T>(work: () => T): T {
    const { trail, open, cx } = this;
    const { comparison } = cx;
    if (!comparison.isIdle) cx.comparison = new Comparison();
    this.trail = [];
    this.open = [];
    try {
      return work();
    } finally {
      this.trail = trail;
      this.open = open;
      cx.comparison = comparison;
    }
  }

  /** What `work` does is never undone by an outer rollback, but its open variables are seen from outside. */
  detach<T>(work: () => T): T {
    const { trail } = this;
    this.trail = [];
    try {
      return work();
    } finally {
      this.trail = trail;
    }
  }

  /** Gives the variable its instance, and takes it out of the order. The caller checks the bounds. */
  assign(variable: TypeVariable, instance: Type): void {
    this.willChange(variable);
    variable.instance = instance;
    this.setOpen(variable, false);
    for (const lower of variable.below) {
      this.willChange(lower);
      lower.above = lower.above.filter((other) => other !== variable);
    }
    for (const upper of variable.above) {
      this.willChange(upper);
      upper.below = upper.below.filter((other) => other !== variable);
    }
  }

  private setOpen(variable: TypeVariable, isOpen: boolean): void {
    const { open } = this;
    let index = open.length;
    while (index > 0 && open[index - 1].id > variable.id) index--;
    const isListed = index > 0 && open[index - 1] === variable;
    if (isOpen === isListed) return;
    if (isOpen && index === open.length) open.push(variable);
    else if (isOpen) open.splice(index, 0, variable);
    else {
      for (; index < open.length; index++) open[index - 1] = open[index];
      open.pop();
    }
  }

  /** In `[A, B >: A]` the bound is an ordering, along which the other bounds pass. */
  private orderByDeclaredBounds(variables: readonly TypeVariable[]): void {
    const { nothingType, anyType } = this.cx.defs;
    const edges: [TypeVariable, TypeVariable][] = [];
    for (const variable of variables) {
      const low = resolved(variable.low);
      const high = resolved(variable.high);
      if (low.kind === TypeKind.Variable) {
        variable.low = nothingType;
        edges.push([low, variable]);
      }
      if (high.kind === TypeKind.Variable) {
        variable.high = anyType;
        edges.push([variable, high]);
      }
    }
    for (const [lower, upper] of edges) if (lower !== upper) this.order(lower, upper);
    for (const variable of edges.length === 0 ? [] : variables) {
      for (const { low } of variable.below) {
        if (low !== nothingType && low !== variable.low)
          variable.low = variable.low === nothingType ? low : new OrType(variable.low, low, true);
      }
      for (const { high } of variable.above) {
        if (high !== anyType && high !== variable.high)
          variable.high = variable.high === anyType ? high : new AndType(variable.high, high);
      }
    }
  }
}

function including(
  known: readonly TypeVariable[],
  added: readonly TypeVariable[],
  self: TypeVariable,
): readonly TypeVariable[] {
  return known.concat(added.filter((variable) => variable !== self && !known.includes(variable)));
}
