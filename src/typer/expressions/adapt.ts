// Makes a typed tree fit its context: chooses among overloads, and inserts type arguments, using arguments and `apply`.
import { Flag, Mark } from '../../model/flags';
import { calledSymbol, finalExpr } from '../../model/tree-shapes';
import { Apply, Block, type Expr, TreeKind, TypeApply } from '../../model/trees';
import { type MethodType, ParamStyle, Part, resolved, type Type, TypeKind } from '../../model/types';
import { hasLowerBound, instantiateVariable, interpolate } from '../../types/inference';
import { termMembers } from '../../types/members';
import { isClassType, isErroneous, widen } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { isNecessarySubType } from '../../types/subtyping';
import { hasOpenVariables } from '../../types/type-map';
import { functionParts } from '../../types/standard';
import { apply, erroneous, isNamespace } from '../../types/tree-builders';
import { hasWildcards } from '../../types/wildcards';
import { applyArguments } from '../applications/apply';
import { isVarargs } from '../applications/argument-matching';
import { ignoresParentheses, mayOmitParentheses } from '../applications/empty-lists';
import { convertReceiver } from '../applications/retry';
import { newArray } from '../applications/generic-arrays';
import { insideBlock } from '../applications/lifting';
import { takesNoArguments } from '../applications/messages';
import { resolveOverloaded } from '../applications/overloads';
import { inferTypeArguments } from '../applications/type-application';
import { applyUsingClause } from '../applications/using-arguments';
import { type Env, Mode } from '../env';
import { sourceVersionAt } from '../source-version';
import { classLiteralFor, withExactClass } from './class-literals';
import { conform } from './conform';
import { accessStructurally, isStructural } from './dynamic';
import { widenEnumCase } from './enum-cases';
import { etaExpand, expectedArity } from './eta-expansion';
import {
  CallExpected,
  CallStyle,
  type Expected,
  ExpectedKind,
  isType,
  type TypeArgsExpected,
  expectedType,
} from './expected';
import { fail } from './failure';
import * as messages from './messages';
import { selectMember, trySelect } from './selection';

/** `f(a)` may become `f.apply.apply(a)`, but an `apply` that gives its own receiver again must not go on for ever. */
const MAX_INSERTED_APPLIES = 8;

/** `since` is the id of the first type variable that belongs to the tree. Those are solved once it is a value. */
export function adapt(env: Env, tree: Expr, expected: Expected, since = env.cx.solver.nextId): Expr {
  const type = widen(env.cx, tree.type);
  switch (type.kind) {
    case TypeKind.Error:
      // A reference that closes a cycle would report it again at each look.
      return tree.type.kind === TypeKind.Error ? tree : erroneous(tree.span);
    case TypeKind.Overloaded:
      return adapt(env, resolveOverloaded(env, tree, type.alternatives, expected), expected, since);
    case TypeKind.Poly:
      if (expected.kind === ExpectedKind.TypeArgs && !expected.isConsumed) return tree;
      return adapt(env, inferTypeArguments(env, tree, type), expected, since);
    case TypeKind.Method: {
      const next = adaptMethod(
        env,
        tree,
        type,
        expected.kind === ExpectedKind.TypeArgs && expected.isConsumed ? expected.result : expected,
      );
      return next === tree ? tree : adapt(env, next, expected, since);
    }
    default:
      return adaptValue(env, tree, expected, since);
  }
}

/** One step towards a value, or the tree itself where it is ready for its arguments. */
function adaptMethod(env: Env, tree: Expr, method: MethodType, expected: Expected): Expr {
  const symbol = calledSymbol(finalExpr(tree));
  const withNoArguments = (): Expr => insideBlock(env, tree, (fun) => apply(env.cx, fun, []));
  if (expected.kind === ExpectedKind.Call) {
    const isUsing = expected.style === CallStyle.Using;
    if (method.style === ParamStyle.Using && !isUsing) return applyUsingClause(env, tree, method, expected);
    const isImplied = isUsing && method.paramTypes.length === 0 && symbol?.isConstructor === true;
    return isImplied && method.result.kind === TypeKind.Method ? withNoArguments() : tree;
  }
  if (method.style !== ParamStyle.Plain) return applyUsingClause(env, tree, method, expected);
  if (
    symbol?.isConstructor &&
    expected.kind !== ExpectedKind.TypeArgs &&
    expectedArity(env, expectedType(expected)) === null
  ) {
    const call = new CallExpected([], CallStyle.Plain, expected, tree.span);
    return applyArguments(env, tree, call);
  }
  if (method.paramTypes.length === 0) {
    const isAutomatic = symbol !== null && mayOmitParentheses(env, symbol);
    const wantsThunk = (type: Type): boolean => functionParts(env.cx, type)?.params.length === 0;
    const wanted = expectedType(expected);
    if (
      isAutomatic
        ? wantsThunk(wanted) && !wantsThunk(method.result) && resolved(method.result).kind !== TypeKind.Variable
        : expectedArity(env, wanted) === 0
    )
      return etaExpand(env, tree, method, expectedType(expected));
    if (!isAutomatic && symbol !== null)
      env.cx.report(messages.missingParentheses(tree.span, symbol, isMigrating(env)));
    return withNoArguments();
  }
  if (expected.kind === ExpectedKind.TypeArgs) return fail(env, takesNoArguments(tree, expected));
  const isFunctionExpected = expectedArity(env, expectedType(expected)) !== null;
  // Nothing says how many parameters a function for repeated ones should have.
  if (env.isIn(Mode.TypePath) || (!isFunctionExpected && isVarargs(env.cx, method)))
    return fail(env, messages.missingArgumentList(tree.span, symbol));
  return etaExpand(env, tree, method, expectedType(expected));
}

function isMigrating(env: Env): boolean {
  return sourceVersionAt(env) === '3.0-migration';
}

function adaptValue(env: Env, call: Expr, expected: Expected, since: number): Expr {
  if (!isType(expected) && ignoresParentheses(env, calledSymbol(call), expected)) return call;
  if (call.kind === TreeKind.TypeApply) {
    const wanted = expected.kind === ExpectedKind.Member ? env.cx.defs.anyType : expected;
    if (isType(wanted)) takeExpectedArguments(env, call, wanted, since);
  }
  const tree = completeCall(env, solveVariables(env, call, expected, since), expected);
  if (tree.type.kind === TypeKind.Error) return tree;
  if (needsContextArguments(env, tree, expected)) {
    return adapt(env, selectMember(env, tree, 'apply', tree.span) ?? erroneous(tree.span), expected, since);
  }
  if (isType(expected)) {
    if (isNamespace(tree)) return fail(env, messages.notAValue(tree.span, tree.type));
    const conforming = conform(env, tree, expected);
    return conforming === tree && (tree.type.parts & Part.Variable) === 0
      ? tree
      : solveVariables(env, conforming, expected, since);
  }
  if (expected.kind === ExpectedKind.Member) return tree;
  if (expected.kind === ExpectedKind.TypeArgs && expected.isConsumed)
    return adaptValue(env, tree, expected.result, since);
  return adapt(env, insertApply(env, tree, expected), expected, since);
}

/** With no term arguments to go by, `val s: String = decode` is `decode[String]`, not `decode[Nothing]`. */
function takeExpectedArguments({ cx }: Env, call: TypeApply, expected: Type, since: number): void {
  if (cx.solver.nextId === since || hasWildcards(expected) || isClassType(cx, expected, cx.defs.unitClass)) return;
  const open = call.args
    .filter((arg) => arg.kind === TypeKind.Variable)
    .filter(({ id, instance }) => id >= since && instance === null);
  const declared = open.map(({ high }) => high);
  if (open.length === 0 || !isNecessarySubType(cx, call.type, expected)) return;
  for (const [index, variable] of open.entries()) {
    if (variable.instance !== null || hasLowerBound(cx, variable) || hasOpenVariables(variable.high)) continue;
    // As the whole result it would be Nothing, and the call could not return.
    const isResult = resolved(call.type) === variable;
    const isBounded = variable.high !== declared[index];
    if (variable.above.length === 0 ? isResult || isBounded : isResult && isBounded)
      instantiateVariable(cx, variable, false);
  }
}

/** Solves the tree's own type variables, but for those on which the rest of the expression may still have a say. */
function solveVariables({ cx }: Env, tree: Expr, expected: Expected, since: number): Expr {
  if (cx.solver.nextId === since) return tree;
  interpolate(
    cx,
    tree.type,
    since,
    isType(expected) && (expected.parts & Part.Variable) !== 0 ? [expected] : undefined,
  );
  return (tree.type.parts & Part.Variable) === 0 ? tree : withType(tree, simplify(cx, tree.type));
}

function withType(tree: Expr, type: Type): Expr {
  switch (tree.kind) {
    case TreeKind.Apply:
      return new Apply(tree.fun, tree.args, type, tree.span);
    case TreeKind.TypeApply:
      return new TypeApply(tree.fun, tree.args, type, tree.span);
    case TreeKind.Block:
      return new Block(tree.stats, tree.result, type, tree.span);
    default:
      return tree;
  }
}

/** Rewrites the calls that mean more than a call, now that they have all their arguments. */
function completeCall(env: Env, tree: Expr, expected: Expected): Expr {
  if (
    tree.kind === TreeKind.Block &&
    tree.stats.every((stat) => stat.kind === TreeKind.ValDef && stat.symbol.is(Flag.Synthetic))
  ) {
    return calledSymbol(tree.result)?.is(Flag.Inline)
      ? insideBlock(env, tree, (call) => completeCall(env, call, expected))
      : tree;
  }
  const symbol = calledSymbol(tree);
  if (symbol === null) return tree;
  if (symbol.is(Flag.Inline) && symbol.is(Flag.Method | Flag.Deferred))
    return env.isIn(Mode.NoInlining) ? tree : env.typer.hooks.inlineCall(env, tree, expected);
  if ((symbol.name === 'apply' || symbol.name === 'copy') && symbol.is(Flag.Synthetic))
    return widenEnumCase(env, tree, symbol, expected);
  if (symbol.isConstructor) return symbol.owner === env.cx.defs.arrayClass ? newArray(env, tree) : tree;
  if (symbol.name === 'getClass' && symbol.owner === env.cx.defs.anyClass) return withExactClass(env, tree);
  if (symbol.name === 'classOf' && tree.kind === TreeKind.TypeApply) return classLiteralFor(env, tree, symbol);
  return symbol.has(Mark.Refinement) && !env.isIn(Mode.TypePath) && isStructural(env, tree)
    ? accessStructurally(env, tree)
    : tree;
}

/** A context function is applied at once, unless it is a literal or the source gives it its arguments. */
function needsContextArguments(env: Env, tree: Expr, expected: Expected): boolean {
  if (functionParts(env.cx, widen(env.cx, tree.type))?.isContext !== true || env.isIn(Mode.TypePath | Mode.Pattern))
    return false;
  if (expected.kind === ExpectedKind.Member && expected.name === 'apply') return false;
  if (expected.kind === ExpectedKind.Call && expected.style === CallStyle.Using) return false;
  return finalExpr(tree).kind !== TreeKind.Lambda;
}

export function hasApplyMember({ cx }: Env, type: Type): boolean {
  return termMembers(cx, type, 'apply').length > 0;
}

/** A value that is given arguments stands for its `apply`. */
function insertApply(env: Env, tree: Expr, expected: CallExpected | TypeArgsExpected): Expr {
  if (countInsertedApplies(tree) < MAX_INSERTED_APPLIES) {
    const callee = trySelect(env, tree, 'apply', expected, tree.span) ?? convertReceiver(env, tree, expected);
    if (callee !== null) return callee;
  }
  return isErroneous(tree.type) ? erroneous(tree.span) : fail(env, takesNoArguments(tree, expected));
}

function countInsertedApplies(tree: Expr): number {
  if (tree.kind === TreeKind.TypeApply || tree.kind === TreeKind.Apply)
    return tree.fun.span === tree.span ? countInsertedApplies(tree.fun) : 0;
  return tree.kind === TreeKind.Select && tree.qualifier.span === tree.span
    ? 1 + countInsertedApplies(tree.qualifier)
    : 0;
}
