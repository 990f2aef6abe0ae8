// What the check knows of a value. The reference's page "Safe Initialization" defines hot, warm and cold.
import type { ClassSymbol, TermSymbol } from '../../model/symbols';
import type { Expr } from '../../model/trees';

/** Everything that a hot value reaches is initialised. Nothing is known of a cold one. */
export type Value = 'hot' | 'cold' | Instance | Closure | Choice;

/** The object under construction, or a warm one that it has made. Those that are made alike are one Instance. */
export class Instance {
  readonly kind = 'instance';
  /** Its constructors' parameters and, for the object under construction, the fields that are set so far. */
  readonly slots = new Map<TermSymbol, Value>();

  constructor(
    readonly cls: ClassSymbol,
    readonly outer: Value,
    readonly constructorUsed: TermSymbol | null,
    readonly args: readonly Value[],
  ) {}
}

/** Where code runs: the class that it stands in, and the value of that class's `this`. */
export interface Frame {
  readonly self: Value;
  readonly cls: ClassSymbol;
}

/** A function literal or a by-name argument. */
export class Closure {
  readonly kind = 'closure';
  constructor(
    readonly body: Expr,
    readonly frame: Frame,
  ) {}
}

/** One of several values, none of them hot or cold. */
class Choice {
  readonly kind = 'choice';
  constructor(readonly options: readonly (Instance | Closure)[]) {}
}

export function optionsOf(value: Value): readonly (Instance | Closure)[] {
  if (typeof value === 'string') return [];
  return value.kind === 'choice' ? value.options : [value];
}

function isSameOption(a: Instance | Closure, b: Instance | Closure): boolean {
  return (
    a === b || (a.kind === 'closure' && b.kind === 'closure' && a.body === b.body && a.frame.self === b.frame.self)
  );
}

/** What is known of a value that is one or the other. It is `a` itself if `b` adds nothing. */
export function join(a: Value, b: Value): Value {
  if (a === 'cold' || b === 'hot') return a;
  if (b === 'cold' || a === 'hot') return b;
  const known = optionsOf(a);
  const added = optionsOf(b).filter((option) => !known.some((other) => isSameOption(option, other)));
  return added.length === 0 ? a : new Choice([...known, ...added]);
}

export function joinAll(values: readonly Value[]): Value {
  return values.reduce(join, 'hot');
}
