/**
 * A method that cannot be overridden calls itself in tail position by a jump.
 *
 *     def f(n: Int): Int = if n == 0 then 0 else f(n - 1)
 *     ⟹   while (true) again: { return n == 0 ? 0 : { n = n - 1; break again; }; }
 */
import { annotationNamed } from '../abi/annotations';
import { VOID } from '../abi/jvm-types';
import { isEffectivelyFinal } from '../abi/members';
import { booleanValue, nullValue, skip } from '../ir/builders';
import * as IR from '../ir/nodes';
import { type Node, NodeKind } from '../ir/nodes';
import type { TermSymbol } from '../model/symbols';
import { forEachChild } from '../model/tree-traversal';
import { type Expr, type Stat, TreeKind } from '../model/trees';
import type { Context } from '../types/context';
import { notInTailPosition, recursionInNestedMethod, tailrecNotRecursive, tailrecOverridable } from './messages';
import { flattenCall } from './tree-parts';

export class TailCalls {
  readonly calls = new Set<Expr>();
  private readonly others: Expr[] = [];
  /** The calls in nested methods, which cannot be jumps. */
  private readonly nested: Expr[] = [];
  private nestedDepth = 0;
  private readonly again = new IR.Label('again');
  /** The labels, and the method, whose value is the method's result. */
  private exits: Set<TermSymbol>;

  /** `variables` are the receiver and the parameters on the JVM. */
  constructor(
    private readonly cx: Context,
    private readonly method: TermSymbol,
    private readonly variables: readonly IR.Local[],
  ) {
    this.exits = new Set([method]);
  }

  /** Finds the calls, and holds the method to its `@tailrec`. */
  find(body: Expr): void {
    const { cx, method } = this;
    const isFinal = isEffectivelyFinal(method);
    if (isFinal) this.visit(body, true);
    if (!isTailrec(method)) return;
    if (!isFinal) cx.report(tailrecOverridable(method));
    else if (this.others.length === 0 && this.calls.size === 0) cx.report(tailrecNotRecursive(method));
    for (const call of this.nested) cx.report(recursionInNestedMethod(method, call.span));
    for (const call of this.others) cx.report(notInTailPosition(method, call.span));
  }

  /** All arguments are evaluated before any parameter changes. */
  jump(args: readonly Node[]): Node {
    const changes = args
      .map((value, index) => ({ value, variable: this.variables[index] }))
      .filter(({ value, variable }) => value.kind !== NodeKind.Load || value.local !== variable);
    const last = changes.pop();
    const held = changes.map(({ variable }) => new IR.Local('', variable.type));
    const stats: Node[] = changes.map(({ value }, index) => new IR.Let(held[index], value));
    if (last !== undefined) stats.push(new IR.Store(last.variable, last.value));
    stats.push(...changes.map(({ variable }, index) => new IR.Store(variable, new IR.Load(held[index]))));
    return new IR.Block(stats, new IR.Break(this.again, skip()));
  }

  loop(body: Node): Node {
    if (this.calls.size === 0) return body;
    const round = new IR.Labeled(this.again, new IR.Return(body), VOID);
    return new IR.Block([new IR.While(booleanValue(true), round)], new IR.Throw(nullValue()));
  }

  private visit(tree: Stat, isTail: boolean): void {
    const inner = (child: Stat): void => this.visit(child, false);
    switch (tree.kind) {
      case TreeKind.Ident:
      case TreeKind.Select:
      case TreeKind.Apply:
      case TreeKind.TypeApply:
        return this.call(tree, isTail);
      case TreeKind.Block:
        tree.stats.forEach(inner);
        return this.visit(tree.result, isTail);
      case TreeKind.Inlined:
        tree.bindings.forEach(inner);
        return this.visit(tree.expansion, isTail);
      case TreeKind.Typed:
        return this.visit(tree.expr, isTail);
      case TreeKind.If:
        return forEachChild(tree, (child) => this.visit(child, isTail && child !== tree.condition));
      case TreeKind.Switch:
        return forEachChild(tree, (child) => this.visit(child, isTail && child !== tree.selector));
      case TreeKind.Labeled:
        if (isTail) this.exits.add(tree.label);
        return this.visit(tree.body, isTail);
      case TreeKind.Return:
        return this.visit(tree.value, this.exits.has(tree.from));
      case TreeKind.Try:
        this.shielded(tree.body);
        for (const { body } of tree.cases) {
          if (tree.finalizer === null) this.visit(body, isTail);
          else this.shielded(body);
        }
        if (tree.finalizer !== null) this.shielded(tree.finalizer);
        return;
      case TreeKind.Lambda:
        return forEachChild(tree.method, (child) => this.shielded(child));
      case TreeKind.ClassDef:
        return forEachChild(tree, (child) => this.shielded(child));
      case TreeKind.DefDef:
        this.nestedDepth++;
        forEachChild(tree, (child) => this.shielded(child));
        this.nestedDepth--;
        return;
      default:
        return forEachChild(tree, inner);
    }
  }

  /** Code that something still waits for, whichever way it is left. */
  private shielded(tree: Stat): void {
    const { exits } = this;
    this.exits = new Set();
    this.visit(tree, false);
    this.exits = exits;
  }

  private call(tree: Expr, isTail: boolean): void {
    const { fun, args } = flattenCall(tree);
    const symbol = fun.kind === TreeKind.Ident || fun.kind === TreeKind.Select ? fun.symbol : null;
    if (fun.kind !== TreeKind.Ident) this.visit(fun.kind === TreeKind.Select ? fun.qualifier : fun, false);
    const isShortCircuit =
      symbol?.owner === this.cx.defs.booleanClass && (symbol.name === '&&' || symbol.name === '||');
    for (const arg of args) {
      if (symbol?.name === 'synchronized') this.shielded(arg);
      else this.visit(arg, isTail && isShortCircuit);
    }
    if (symbol !== this.method) return;
    if (isTail) this.calls.add(tree);
    else (this.nestedDepth > 0 ? this.nested : this.others).push(tree);
  }
}

export const isTailrec = (method: TermSymbol): boolean => annotationNamed(method, 'scala.annotation.tailrec') !== null;
