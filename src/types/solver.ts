// Type variables, and the trail on which their changes are undone. constraints.ts decides what the changes are.
import { type PolyType, type Type, TypeKind, type TypeLambda, TypeVariable } from '../model/types';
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
  /** The variables whose creation has not been rolled back, by rising id. */
  private live: TypeVariable[] = [];

  newVariables(binder: PolyType | TypeLambda): TypeVariable[] {
    const variables = binder.paramRefs.map((origin, index) => {
      const { low, high } = binder.paramBounds[index];
      return new TypeVariable(origin, this.nextId++, low, high);
    });
    for (const variable of variables) {
      variable.low = replaceParams(variable.low, binder, variables);
      variable.high = replaceParams(variable.high, binder, variables);
      this.trail.push(new Snapshot(variable, true));
      this.live.push(variable);
    }
    for (const variable of variables) this.orderByDeclaredBounds(variable);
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
    const open: TypeVariable[] = [];
    for (let index = this.live.length - 1; index >= 0 && this.live[index].id >= id; index--) {
      if (this.live[index].instance === null) open.push(this.live[index]);
    }
    return open.reverse();
  }

  mark(): SolverMark {
    return this.trail.length;
  }

  rollback(mark: SolverMark): void {
    const { trail } = this;
    if (trail.length <= mark) return;
    for (let index = trail.length - 1; index >= mark; index--) {
      trail[index].restore();
      if (trail[index].isCreation) this.live.splice(this.live.lastIndexOf(trail[index].variable), 1);
    }
    trail.length = mark;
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
      if (isCreation) this.live.splice(this.live.findLastIndex(({ id }) => id < variable.id) + 1, 0, variable);
    }
  }

  /** What `work` does is never undone by an outer rollback, and its variables are not seen from outside. */
  isolate<T>(work: () => T): T {
    const { trail, live } = this;
    this.trail = [];
    this.live = [];
    try {
      return work();
    } finally {
      this.trail = trail;
      this.live = live;
    }
  }

  /** In `[A, B >: A]`, the bound is an ordering. It stays in `low` too, where it does no harm. */
  private orderByDeclaredBounds(variable: TypeVariable): void {
    const { low, high } = variable;
    if (low.kind === TypeKind.Variable && low.instance === null && low !== variable) this.order(low, variable);
    if (high.kind === TypeKind.Variable && high.instance === null && high !== variable) this.order(variable, high);
  }
}

function including(
  known: readonly TypeVariable[],
  added: readonly TypeVariable[],
  self: TypeVariable,
): readonly TypeVariable[] {
  return known.concat(added.filter((variable) => variable !== self && !known.includes(variable)));
}
