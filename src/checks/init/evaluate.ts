// Runs expressions on what is known of their values.
import { Flag } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { PatternKind } from '../../model/tree-patterns';
import { methodPart } from '../../model/tree-shapes';
import { forEachPattern } from '../../model/tree-traversal';
import { type CaseDef, type Expr, type Stat, TreeKind } from '../../model/trees';
import { TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { widen } from '../../types/shapes';
import { isUncheckedType } from '../patterns/unchecked';
import { evaluateNew, runConstructor } from './construct';
import { useLocal, useMember, useSuperMember } from './members';
import { thisOf } from './outers';
import type { Escape } from './problems';
import { requireHot } from './promote';
import type { Run } from './run';
import { Closure, type Frame, Instance, joinAll, type Value } from './values';

export interface Argument {
  readonly value: Value;
  readonly span: Span;
}

export function evaluateOnce(run: Run, expr: Expr, frame: Frame): Value {
  return frame.self === 'hot' ? 'hot' : run.once(expr, frame.self, () => evaluate(run, expr, frame));
}

export function evaluate(run: Run, expr: Expr, frame: Frame): Value {
  const valueOf = (part: Expr): Value => evaluate(run, part, frame);
  const escape = (part: Expr, how: Escape): Value => {
    const value = valueOf(part);
    run.at(part.span, () => requireHot(run, value, how));
    return 'hot';
  };
  switch (expr.kind) {
    case TreeKind.Ident:
    case TreeKind.Select:
    case TreeKind.Apply:
    case TreeKind.TypeApply:
      return evaluateCall(run, expr, frame);
    case TreeKind.This:
      return thisOf(run, expr.symbol, frame);
    case TreeKind.Super:
      return valueOf(expr.qualifier);
    case TreeKind.Typed:
      // The ascription that a pattern definition gets has the very span of its right side.
      return expr.span !== expr.expr.span && isUncheckedType(run.cx, expr.type) ? 'hot' : valueOf(expr.expr);
    case TreeKind.SeqLiteral:
      return joinAll(expr.elements.map(valueOf));
    case TreeKind.Assign:
      if (expr.target.kind === TreeKind.Select) valueOf(expr.target.qualifier);
      return escape(expr.value, 'assignment');
    case TreeKind.Block:
      for (const stat of expr.stats) runStatement(run, stat, frame);
      return valueOf(expr.result);
    case TreeKind.Inlined:
      for (const binding of expr.bindings) runStatement(run, binding, frame);
      return valueOf(expr.expansion);
    case TreeKind.If:
      valueOf(expr.condition);
      return joinAll([valueOf(expr.thenBranch), valueOf(expr.elseBranch)]);
    case TreeKind.Lambda:
      return expr.method.rhs === null ? 'hot' : new Closure(expr.method.rhs, frame);
    case TreeKind.Match:
      if (expr.selector !== null) escape(expr.selector, 'selector');
      return evaluateCases(run, expr.cases, frame);
    case TreeKind.Try: {
      const value = joinAll([valueOf(expr.body), evaluateCases(run, expr.cases, frame)]);
      if (expr.finalizer !== null) valueOf(expr.finalizer);
      return value;
    }
    case TreeKind.Throw:
      return escape(expr.exception, 'result');
    case TreeKind.Return:
      return escape(expr.value, 'result');
    case TreeKind.While:
      valueOf(expr.condition);
      valueOf(expr.body);
      return 'hot';
    case TreeKind.Labeled:
      return valueOf(expr.body);
    case TreeKind.Switch:
      valueOf(expr.selector);
      return joinAll([...expr.cases.map(({ body }) => valueOf(body)), valueOf(expr.otherwise)]);
    case TreeKind.Literal:
    case TreeKind.New:
    case TreeKind.Erroneous:
      return 'hot';
  }
}

export function runStatement(run: Run, stat: Stat, frame: Frame): void {
  if (stat.kind === TreeKind.DefDef || stat.kind === TreeKind.TypeDef || stat.kind === TreeKind.ClassDef) return;
  if (stat.kind !== TreeKind.ValDef) evaluate(run, stat, frame);
  else if (stat.rhs !== null && !stat.symbol.is(Flag.Lazy | Flag.Module)) evaluateOnce(run, stat.rhs, frame);
}

function evaluateCases(run: Run, cases: readonly CaseDef[], frame: Frame): Value {
  return joinAll(
    cases.map(({ pattern, guard, body }) => {
      forEachPattern(pattern, (part) => {
        if (part.kind === PatternKind.Value) evaluate(run, part.value, frame);
        else if (part.kind === PatternKind.Extractor) evaluate(run, part.fun, frame);
      });
      if (guard !== null) evaluate(run, guard, frame);
      return evaluate(run, body, frame);
    }),
  );
}

/** The arguments of all of a call's lists. One that is passed by name is not run yet. */
export function evaluateArguments(run: Run, call: Expr, frame: Frame): Argument[] {
  if (call.kind === TreeKind.TypeApply) return evaluateArguments(run, call.fun, frame);
  if (call.kind !== TreeKind.Apply) return [];
  const earlier = evaluateArguments(run, call.fun, frame);
  const method = widen(run.cx, call.fun.type);
  const own = call.args.map((arg, index): Argument => {
    const isByName = method.kind === TypeKind.Method && method.paramTypes.at(index)?.kind === TypeKind.ByName;
    const value = isByName ? new Closure(arg, frame) : evaluate(run, arg, frame);
    return { value, span: arg.span.exists ? arg.span : call.span };
  });
  return [...earlier, ...own];
}

function evaluateCall(run: Run, call: Expr, frame: Frame): Value {
  const callee = methodPart(call);
  if (callee.kind !== TreeKind.Ident && callee.kind !== TreeKind.Select) return evaluate(run, callee, frame);
  const { symbol } = callee;
  if (symbol.kind === SymbolKind.Package) return 'hot';
  const qualifier = callee.kind === TreeKind.Select ? callee.qualifier : null;
  const receiver = qualifier === null ? 'hot' : evaluate(run, qualifier, frame);
  const args = evaluateArguments(run, call, frame);
  return run.at(call.span, () => dispatch(run, qualifier, receiver, symbol, args, frame));
}

function dispatch(
  run: Run,
  qualifier: Expr | null,
  receiver: Value,
  symbol: TermSymbol,
  args: readonly Argument[],
  frame: Frame,
): Value {
  if (qualifier === null) return symbol.isLocal ? useLocal(run, symbol, args, frame) : 'hot';
  if (qualifier.kind === TreeKind.New) return evaluateNew(run, qualifier.type, symbol, args, frame);
  if (qualifier.kind === TreeKind.Super) return useSuperMember(run, receiver, qualifier, symbol, args, frame);
  if (!symbol.isConstructor) return useMember(run, receiver, symbol, args);
  const values = args.map(({ value }) => value);
  if (frame.self instanceof Instance) runConstructor(run, frame.self, symbol, values);
  return 'hot';
}
