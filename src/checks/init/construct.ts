// Runs constructors, in the order in which the language initialises an object.
import { Flag } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { calledSymbol, finalExpr } from '../../model/tree-shapes';
import { type ClassDef, type Expr, TreeKind } from '../../model/trees';
import type { Type } from '../../model/types';
import { isSubClass, linearization } from '../../types/base-types';
import { type Argument, evaluate, evaluateArguments, evaluateOnce, runStatement } from './evaluate';
import { requireHotArguments } from './members';
import { outerFor } from './outers';
import { isFinished, isHot } from './promote';
import type { Run } from './run';
import { type Frame, type Instance, joinAll, optionsOf, type Value } from './values';

export function evaluateNew(
  run: Run,
  type: Type,
  constructor: TermSymbol,
  args: readonly Argument[],
  frame: Frame,
): Value {
  const cls = constructor.owner;
  if (cls.kind !== SymbolKind.Class) return 'hot';
  return instantiate(run, cls, outerFor(run, type, cls, frame), constructor, args);
}

export function instantiate(
  run: Run,
  cls: ClassSymbol,
  outer: Value,
  constructor: TermSymbol,
  args: readonly Argument[],
): Value {
  if (isFinished(run)) return 'hot';
  if (outer === 'cold') {
    run.report({ is: 'coldUse', member: constructor });
    return 'hot';
  }
  if (cls.is(Flag.Java)) {
    requireHotArguments(run, args);
    return 'hot';
  }
  const values = args.map(({ value }) => (isHot(run, value) ? 'hot' : 'cold'));
  const isGivenCold = values.includes('cold');
  if (outer === 'hot' && !isGivenCold) return 'hot';
  const make = (outerOption: Value): Value => {
    const instance = run.warm(cls, outerOption, constructor, values);
    const construct = (): void =>
      void run.once(constructor, instance, () => runConstructor(run, instance, constructor, values));
    // The class is in order for hot arguments, so the blame goes to the place that gives it others.
    if (isGivenCold) {
      const cause = run.firstFault(construct);
      if (cause !== null) run.report({ is: 'construction', cls, cause });
    } else construct();
    return instance;
  };
  return outer === 'hot' ? make(outer) : joinAll(optionsOf(outer).map(make));
}

/** Arguments that are left out are hot. */
export function runConstructor(run: Run, instance: Instance, constructor: TermSymbol, args: readonly Value[]): Value {
  const cls = constructor.owner;
  if (cls.kind !== SymbolKind.Class) return instance;
  const isPrimary = constructor === cls.primaryConstructor;
  const params = termParametersOf(constructor);
  params.forEach((param, index) => {
    const value = args.at(index) ?? 'hot';
    instance.slots.set(param, value);
    for (const field of isPrimary ? cls.declarations.lookupTerms(param.name) : [])
      if (field.kind === SymbolKind.Term && field.is(Flag.ParamAccessor)) instance.slots.set(field, value);
  });
  const frame = { self: instance, cls };
  const tree = run.program.classTree(cls);
  const body = isPrimary ? null : run.program.bodyOf(constructor);
  if (body !== null) run.at(constructor.span, () => evaluate(run, body, frame));
  else if (tree !== null) run.at(cls.span, () => runTemplate(run, instance, tree, frame));

  return instance;
}

function runTemplate(run: Run, instance: Instance, tree: ClassDef, frame: Frame): void {
  if (!tree.symbol.is(Flag.Trait)) runParents(run, instance, tree, frame);
  for (const stat of tree.body) {
    if (stat.kind !== TreeKind.ValDef) runStatement(run, stat, frame);
    else if (isStoredField(stat.symbol) && !stat.symbol.is(Flag.ParamAccessor)) {
      const value = stat.rhs === null ? 'hot' : evaluateOnce(run, stat.rhs, frame);
      if (instance === run.root) instance.slots.set(stat.symbol, value);
    }
  }
}

export function isStoredField(symbol: TermSymbol): boolean {
  return !symbol.is(Flag.Method | Flag.Lazy | Flag.Module | Flag.Deferred);
}

/** The superclass, and then the traits that it lacks, from the last in the linearisation to the first. */
function runParents(run: Run, instance: Instance, { symbol: cls, parentCalls }: ClassDef, frame: Frame): void {
  const bases = linearization(run.cx, cls).slice(1);
  const superclass = bases.find((base) => !base.is(Flag.Trait));
  if (superclass === undefined) return;
  const traits = bases.filter((base) => base.is(Flag.Trait) && !isSubClass(run.cx, superclass, base));
  for (const base of [superclass, ...traits.reverse()]) {
    const call = parentCalls.find((each) => calledSymbol(finalExpr(each))?.owner === base);
    if (call !== undefined) runParentCall(run, instance, call, frame);
    else if (base.primaryConstructor !== null) runConstructor(run, instance, base.primaryConstructor, []);
  }
}

/** Named and default arguments put a block around the call. */
function runParentCall(run: Run, instance: Instance, call: Expr, frame: Frame): void {
  if (call.kind === TreeKind.Block) {
    for (const stat of call.stats) runStatement(run, stat, frame);
    return runParentCall(run, instance, call.result, frame);
  }
  const constructor = calledSymbol(call);
  const args = evaluateArguments(run, call, frame).map(({ value }) => value);
  if (constructor !== null) run.at(call.span, () => runConstructor(run, instance, constructor, args));
}
