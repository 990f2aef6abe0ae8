// Whether a method can be applied to arguments (specification 6.6 and 6.26.3). Nothing here leaves a trace.
import type { TermSymbol } from '../../model/symbols';
import { finalExpr } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { withoutByName } from '../../model/type-forms';
import { ParamStyle, type Type, TypeKind, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { dealias, isClassType, widen } from '../../types/shapes';
import { functionParts, functionType, repeatedElement, tupleElements } from '../../types/standard';
import { forAnyArguments, instantiate, resultOfCall } from '../../types/substitute';
import { isSubType, wouldBeSubType } from '../../types/subtyping';
import { captureWildcards } from '../../types/wildcards';
import { type Env, Mode } from '../env';
import { explore } from '../expressions/attempt';
import { tryConform } from '../expressions/conform';
import { type CallExpected, CallStyle } from '../expressions/expected';
import { functionTarget, samTargetFor } from '../expressions/function-targets';
import { widensNumerically } from '../expressions/numbers';
import { findConversion } from '../givens/conversions';
import { typeOfTree } from '../type-trees/type-tree';
import type { Argument } from './argument';
import { type Clause, matchArguments, type Matching, tupled } from './argument-matching';
import { splatType } from './typed-arguments';

/** How much is done to make an argument fit. Alternatives that need less hide those that need more. */
export enum Effort {
  /** Only the number and names of the arguments, and whether function literals meet function types. */
  Shape,
  /** As Shape, but a literal may take a tuple apart, and cases may take several parameters as one. */
  LooseShape,
  /** Subtyping, numeric widening, and function literals for types with a single abstract method. */
  Subtyping,
  Conversions,
}

/** The list that takes the call's arguments, with new variables for type parameters. Null if there is none. */
export function clauseFor(
  cx: Context,
  signature: Type,
  method: TermSymbol | null,
  call: CallExpected,
  offset = 0,
): Clause | null {
  if (signature.kind === TypeKind.Poly) {
    return clauseFor(cx, instantiate(signature, cx.solver.newVariables(signature)), method, call, offset);
  }
  if (signature.kind !== TypeKind.Method) return null;
  const isUsing = call.style === CallStyle.Using;
  const isSkipped = isUsing
    ? signature.paramTypes.length === 0 && method?.isConstructor === true
    : signature.style === ParamStyle.Using;
  if (!isSkipped) return isUsing && signature.style === ParamStyle.Plain ? null : { type: signature, method, offset };
  const rest = resultOfCall(signature);
  return clauseFor(cx, rest, method, call, offset + signature.paramTypes.length);
}

/** What one argument must conform to, for the parameter at that index. */
export function formalFor(env: Env, { type }: Clause, index: number, arg: Argument): Type {
  const { cx } = env;
  const formal = forAnyArguments(type.paramTypes[index], type);
  const element = repeatedElement(cx, formal);
  if (element !== null) return arg.isSplat ? splatType(env, element) : element;
  return withoutByName(formal);
}

export function isApplicable(
  env: Env,
  signature: Type,
  method: TermSymbol | null,
  call: CallExpected,
  effort: Effort,
): boolean {
  const fits = (attempted: CallExpected | null): boolean =>
    attempted !== null && explore(env, () => fitArguments(env, signature, method, attempted, effort) !== null);
  return fits(call) || fits(tupled(env, call));
}

/** As `isApplicable`, but the variables stay constrained, for a caller that rolls back itself. */
export function fitArguments(
  env: Env,
  signature: Type,
  method: TermSymbol | null,
  call: CallExpected,
  effort: Effort,
  offset = 0,
): { clause: Clause; matching: Matching } | null {
  const clause = clauseFor(env.cx, signature, method, call, offset);
  const matching = clause && matchArguments(env.cx, clause, call);
  if (clause === null || matching === null || 'severity' in matching) return null;
  const fits = matching.slots.every((slot, index) =>
    slot.every((arg) => argumentFits(env, arg, formalFor(env, clause, index, arg), effort)),
  );
  return fits ? { clause, matching } : null;
}

function argumentFits(env: Env, arg: Argument, formal: Type, effort: Effort): boolean {
  const literal = arg.functionLiteral;
  if (effort <= Effort.LooseShape || arg.needsParameterTypes)
    return literal === null || shapeFits(env, literal, formal, effort);
  const { cx } = env;
  const contextual = functionParts(cx, formal);
  const tree = arg.alone();
  const needsWrapping = contextual?.isContext === true && !functionParts(cx, tree.type)?.isContext;
  return isCompatible(env, tree, needsWrapping ? contextual.result : formal, effort);
}

export function isCompatible(env: Env, tree: Expr, formal: Type, effort: Effort): boolean {
  const { cx } = env;
  if (isSubType(cx, tree.type, formal) || widensNumerically(cx, tree.type, formal)) return true;
  const isLiteral = finalExpr(tree).kind === TreeKind.Lambda;
  if (isLiteral && samTargetFor(env, tree.type, formal) !== null) return true;
  const type = widen(cx, tree.type);
  const captured = captureWildcards(cx, type);
  if (captured !== type && isSubType(cx, captured, formal)) return true;
  if (effort !== Effort.Conversions) return false;
  if (isLiteral && discardsResult(env, tree, formal)) return true;
  if (
    !isClassType(cx, formal, cx.defs.unitClass) &&
    tryConform(env.withMode(Mode.NoConversions), tree, formal) !== null
  )
    return true;
  return !env.isIn(Mode.NoConversions) && 'tree' in findConversion(env, tree, formal);
}

/** A function literal fits a procedure's type whatever its body gives. */
function discardsResult({ cx }: Env, literal: Expr, formal: Type): boolean {
  const target = functionTarget(cx, formal);
  if (target === null || !isClassType(cx, target.result, cx.defs.unitClass)) return false;
  return isSubType(cx, literal.type, functionType(cx, target.params, cx.defs.anyType));
}

function shapeFits(env: Env, literal: S.Lambda | S.CaseLambda, formal: Type, effort: Effort): boolean {
  const { cx } = env;
  const target = functionTarget(cx, formal);
  const arity = literal.kind === S.Kind.Lambda ? literal.params.length : 1;
  const parts = functionParts(cx, formal);
  if (parts?.isContext && !(literal.kind === S.Kind.Lambda && literal.isContext))
    return shapeFits(env, literal, parts.result, effort);
  if (target === null) {
    const unknowns = Array.from({ length: arity }, () => WILDCARD);
    return effort === Effort.Conversions || wouldBeSubType(cx, functionType(cx, unknowns, WILDCARD), formal);
  }
  if (target.isPartial && literal.kind === S.Kind.Lambda && effort === Effort.Shape) return false;
  if (target.params.length === arity)
    return literal.kind === S.Kind.CaseLambda || writtenTypesFit(env, literal, target.params);
  if (effort === Effort.Shape) return false;
  if (literal.kind === S.Kind.CaseLambda) return target.params.length > 0;
  if (target.params.length !== 1 || arity < 2) return false;
  const param = dealias(cx, target.params[0]);
  return param.kind === TypeKind.Variable || tupleElements(cx, param)?.length === arity;
}

/** A literal with only some of its parameters' types cannot be typed yet, but those that it has can decide. */
function writtenTypesFit(env: Env, { params }: S.Lambda, formals: readonly Type[]): boolean {
  if (params.every(({ type }) => type !== null)) return true;
  return params.every(
    ({ type }, index) => type === null || explore(env, () => isSubType(env.cx, formals[index], typeOfTree(env, type))),
  );
}
