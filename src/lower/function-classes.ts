/**
 * Makes classes of the function literals that `invokedynamic` cannot implement.
 *
 *     { case p => e }: PartialFunction   ⟹   new AbstractPartialFunction { def isDefinedAt…; def applyOrElse… }
 *     (x => e): AbstractClass            ⟹   new AbstractClass { def sam(x) = e }
 */
import { hasInitializer, hasOuter, isInterface, termDeclarations } from '../abi/classes';
import { jvmSignature } from '../abi/descriptors';
import { NULL } from '../model/constants';
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { stripBlocks } from '../model/tree-shapes';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { simpleMethodType } from '../model/type-forms';
import { AppliedType, type Type, TypeKind } from '../model/types';
import { baseType, linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { abstractMembers, abstractSymbols, overriddenSymbols } from '../types/overrides';
import { classSymbolOf } from '../types/shapes';
import { functionType, repeatedElement } from '../types/standard';
import {
  anonymousClass,
  apply,
  defDef,
  ident,
  literal,
  newLocal,
  newMethod,
  select,
  selectName,
  thisOf,
} from '../types/tree-builders';
import { booleanLiteral } from './build';
import type { Fallback } from './patterns/matches';

/** Lowers a function's body, in which the given match fails to the fallback. */
export type BodyLowering = (method: TermSymbol, body: Expr, fallbacks: ReadonlyMap<T.Match, Fallback>) => Expr;

/**
 * One private method holds the cases, so that they are compiled once. Asked only to test, it gives true in place of
 * running a case.
 */
export function partialFunctionClass(
  cx: Context,
  owner: Sym,
  { method, type, span }: T.Lambda,
  lower: BodyLowering,
): Expr {
  const { anyType, booleanType } = cx.defs;
  const fallbackType = functionType(cx, [anyType], anyType);
  const base = baseType(cx, type, cx.defs.partialFunctionClass);
  const args = base?.kind === TypeKind.Applied ? base.args : [anyType, anyType];
  const parents = [
    new AppliedType(cx.defs.requiredClass('scala.runtime.AbstractPartialFunction').ref, args),
    cx.defs.requiredClass('java.io.Serializable').ref,
  ];
  const members = (cls: ClassSymbol): T.DefDef[] => {
    const declare = (name: Name, params: Type[], result: Type, flags: Flag): TermSymbol =>
      newMethod(cx, cls, name, simpleMethodType(params, result), flags | Flag.Final, span);
    const [input] = termParametersOf(method.symbol);
    const run = declare('cases', [input.info, fallbackType, booleanType], anyType, Flag.Private);
    const otherwise = newLocal(run, 'default', fallbackType, Flag.Param, span);
    const isTest = newLocal(run, 'isTest', booleanType, Flag.Param, span);
    run.paramLists = [{ isTypes: false, params: [input, otherwise, isTest] }];
    const unlessTest = (answer: boolean, action: Expr): Expr =>
      new T.If(
        ident(isTest, action.span),
        booleanLiteral(cx, answer, action.span),
        action,
        false,
        anyType,
        action.span,
      );
    const fallback = (): Expr =>
      unlessTest(false, apply(cx, selectName(cx, ident(otherwise, span), 'apply'), [ident(input, span)]));
    const fallbacks = new Map<T.Match, Fallback>();
    const guarded = (body: Expr): Expr => {
      if (body.kind !== TreeKind.Match) return unlessTest(true, body);
      const cases = body.cases.map(
        (each) => new T.CaseDef(each.pattern, each.guard, unlessTest(true, each.body), each.span),
      );
      const match = new T.Match(body.selector, cases, false, anyType, body.span);
      fallbacks.set(match, fallback);
      return match;
    };
    const call = (value: TermSymbol, alternative: Expr, onlyTests: boolean): Expr =>
      apply(cx, select(cx, thisOf(cls, span), run), [
        ident(value, span),
        alternative,
        booleanLiteral(cx, onlyTests, span),
      ]);
    return [
      defDef(cx, declare('isDefinedAt', [anyType], booleanType, Flag.None), ([value]) =>
        call(value, literal(cx, NULL, span), true),
      ),
      defDef(cx, declare('applyOrElse', [anyType, fallbackType], anyType, Flag.None), ([value, other]) =>
        call(value, ident(other, span), false),
      ),
      new T.DefDef(run, anyType, method.rhs && lower(run, guarded(stripBlocks(method.rhs)), fallbacks), span),
    ];
  };
  return anonymousClass(cx, owner, parents, members, type, span);
}

/** The JVM makes closures only of interfaces, and gives them no state. */
export function needsClass(cx: Context, cls: ClassSymbol): boolean {
  return (
    needsAdaptingBridge(cx, cls) ||
    linearization(cx, cls).some((base) => {
      if (base === cx.defs.objectClass || base.has(Mark.Builtin)) return false;
      if (!isInterface(base)) return true;
      if (base.is(Flag.Java)) return false;
      const isStateful = (member: TermSymbol): boolean =>
        member.has(Mark.SuperAccessor) || !member.is(Flag.Method | Flag.Deferred);
      return base.isLocal || hasOuter(cx, base) || hasInitializer(base) || termDeclarations(base).some(isStateful);
    })
  );
}

/** A closure and its bridges can cast, but not box, nor wrap the array of a Java method's repeated parameter. */
function needsAdaptingBridge(cx: Context, cls: ClassSymbol): boolean {
  const boxing = (method: TermSymbol): string => {
    const { params, result } = jvmSignature(cx, method);
    return [result, ...params].map((type) => type.isPrimitive || type.unboxed !== null).join();
  };
  const methods = abstractSymbols(cx, cls).filter((member) => member.kind === SymbolKind.Term);
  const takesArray = (method: TermSymbol): boolean =>
    method.is(Flag.Java) && termParametersOf(method).some(({ info }) => repeatedElement(cx, info) !== null);
  return methods.some(
    (method) =>
      takesArray(method) ||
      overriddenSymbols(cx, method).some((other) => takesArray(other) || boxing(other) !== boxing(method)),
  );
}

export function samClass(cx: Context, owner: Sym, { method, type, span }: T.Lambda): Expr {
  const sam = abstractMembers(cx, type).find(({ symbol }) => !symbol.has(Mark.SuperAccessor)) ?? null;
  const parent = classSymbolOf(cx, type);
  if (sam === null || parent === null) throw new Error('a lambda has no single abstract method to implement');
  const members = (cls: ClassSymbol): T.DefDef[] => {
    const symbol = newMethod(cx, cls, sam.symbol.name, sam.info, Flag.Final | Flag.Override, span);
    symbol.annotations = sam.symbol.annotations.filter((annotation) => annotation.symbol.name === 'targetName');
    symbol.paramLists = method.symbol.paramLists;
    return [new T.DefDef(symbol, method.result, method.rhs, span)];
  };
  const classType = baseType(cx, type, parent) ?? type;
  const superclass =
    linearization(cx, parent).find((base) => !isInterface(base) && !base.has(Mark.Builtin)) ?? cx.defs.objectClass;
  const parents = superclass === parent ? [classType] : [baseType(cx, type, superclass) ?? superclass.ref, classType];
  return anonymousClass(cx, owner, parents, members, type, span);
}
