// A match is a list of steps for each case. Neighbouring cases that start with the same steps share them, so a type is
// tested and an extractor called once.
import type { Sym, TermSymbol } from '../../model/symbols';
import * as T from '../../model/trees';
import { type Expr, TreeKind } from '../../model/trees';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { type ErasedType, eraseType } from '../../types/erasure';
import { jump, newLabel, statements, temporary, when } from '../build';

export interface Step {
  /** Steps with the same key do the same. Null where that is not known. */
  readonly key: string | null;
  /** A statement, or with `isFailure` the condition under which the case does not match. */
  readonly tree: T.Stat;
  readonly isFailure: boolean;
}

export interface Attempt {
  readonly steps: readonly Step[];
  /** What follows the last step. */
  readonly end: Expr;
}

/** Names the values of one match by how they are computed. */
export class Keys {
  private readonly ids = new Map<Sym, number>();
  private readonly variables = new Map<string, TermSymbol>();

  constructor(
    private readonly cx: Context,
    readonly owner: Sym,
  ) {}

  /** Null for anything but selections and calls on paths and literals. Type arguments do not count. */
  of(tree: Expr): string | null {
    switch (tree.kind) {
      case TreeKind.Ident:
      case TreeKind.This:
        return this.ofSymbol(tree.symbol);
      case TreeKind.Literal:
        return tree.constant.tag === 'Int' || tree.constant.tag === 'Null' ? `=${tree.constant.value}` : null;
      case TreeKind.Select:
        return joined([this.of(tree.qualifier), this.ofSymbol(tree.symbol)]);
      case TreeKind.Typed:
        return this.of(tree.expr);
      case TreeKind.TypeApply:
        return this.of(tree.fun);
      case TreeKind.Apply:
        return joined([tree.fun, ...tree.args].map((part) => this.of(part)));
      default:
        return null;
    }
  }

  ofSymbol(symbol: Sym): string {
    if (!this.ids.has(symbol)) this.ids.set(symbol, this.ids.size);
    return `${this.ids.get(symbol)}`;
  }

  /** The same variable for the same value, wherever its type erases alike. */
  variableFor(value: Expr, type: Type, span: Span): TermSymbol {
    const key = joined([this.of(value), this.ofErased(eraseType(this.cx, type))]);
    const variable = (key === null ? undefined : this.variables.get(key)) ?? temporary(this.owner, type, span);
    if (key !== null) this.variables.set(key, variable);
    return variable;
  }

  private ofErased(type: ErasedType): string {
    if (type.kind === 'array') return `[${this.ofErased(type.element)}`;
    return this.ofSymbol(type.symbol) + (type.kind === 'value' ? `:${this.ofErased(type.underlying)}` : '');
  }
}

export function joined(keys: readonly (string | null)[]): string | null {
  return keys.includes(null) ? null : `(${keys.join()})`;
}

/** A statement for each run of attempts that share their step at `depth`. Control goes on after it if they all fail. */
export function inTurn(cx: Context, owner: Sym, attempts: readonly Attempt[], depth = 0): Expr[] {
  const runs: Attempt[][] = [];
  for (const attempt of attempts) {
    const run = runs.at(-1);
    if (run !== undefined && share(run[0], attempt, depth)) run.push(attempt);
    else runs.push([attempt]);
  }
  return runs.map((run) => {
    const [first] = run;
    const { span } = first.end;
    let shared = run.length === 1 ? first.steps.length : depth;
    while (run.length > 1 && run.every((attempt) => share(first, attempt, shared))) shared++;
    const next = newLabel(cx, owner, 'next', span);
    const stats = first.steps
      .slice(depth, shared)
      .map(({ tree, isFailure }) =>
        isFailure && !T.isDefinition(tree) ? when(cx, tree, jump(cx, next, tree.span)) : tree,
      );
    const rest = run.length === 1 ? [first.end] : inTurn(cx, owner, run, shared);
    return new T.Labeled(next, statements(cx, [...stats, ...rest], span), cx.defs.unitType, span);
  });
}

function share(first: Attempt, second: Attempt, index: number): boolean {
  const key = first.steps.at(index)?.key ?? null;
  return key !== null && key === second.steps.at(index)?.key;
}
