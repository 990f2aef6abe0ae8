// Calls whose arguments the method's signature does not describe.
import { Flag } from '../../model/flags';
import type { TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { simpleMethodType } from '../../model/type-forms';
import { type MethodType, type Type, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { isClassType, isNothing, widen } from '../../types/shapes';
import { apply, newMethod, select } from '../../types/tree-builders';
import { isFullyDefined } from '../../types/inference';
import { hasWildcards } from '../../types/wildcards';
import type { Env } from '../env';
import { type CallExpected, expectedType } from '../expressions/expected';
import { typeSummonFrom } from '../patterns/cases';
import { isVarargs } from './argument-matching';

/** Null for an ordinary call. */
export function applySpecially(env: Env, fun: Expr, method: MethodType, call: CallExpected): Expr | null {
  const symbol = calledSymbol(fun);
  if (symbol === null) return null;
  if (
    symbol.name === 'summonFrom' &&
    symbol.enclosingPackage.fullName === 'scala.compiletime' &&
    call.args.length === 1
  ) {
    const cases = S.unwrap(call.args[0].syntax);
    if (cases.kind === S.Kind.CaseLambda) return typeSummonFrom(env, cases.cases, expectedType(call.result), call.span);
  }
  if (fun.kind !== TreeKind.Select || !isSignaturePolymorphic(env, symbol, method)) return null;
  // The descriptor of the call is made of the types of its arguments, so it selects a method of its own.
  const args = call.args.map((arg) => arg.typedFor(env, WILDCARD));
  const signature = simpleMethodType(
    args.map((arg) => descriptorType(env, arg)),
    resultType(env, method, expectedType(call.result)),
  );
  const instance = newMethod(env.cx, symbol.owner, symbol.name, signature, symbol.flags, symbol.span);
  return apply(env.cx, select(env.cx, fun.qualifier, instance, fun.span), args, call.span);
}

/** The JVM specification, section 2.9.3. */
function isSignaturePolymorphic({ cx }: Env, symbol: TermSymbol, method: MethodType): boolean {
  const { owner } = symbol;
  if ((owner.name !== 'MethodHandle' && owner.name !== 'VarHandle') || !symbol.is(Flag.Java)) return false;
  const isNative = symbol.is(Flag.Final) && symbol.name !== 'invokeWithArguments';
  return (
    isNative &&
    owner.enclosingPackage.fullName === 'java.lang.invoke' &&
    method.paramTypes.length === 1 &&
    isVarargs(cx, method)
  );
}

/** A method that is declared to give an Object gives what is expected. */
function resultType({ cx }: Env, { result }: MethodType, expected: Type): Type {
  const isOpen =
    isClassType(cx, result, cx.defs.objectClass) &&
    !hasWildcards(expected) &&
    isFullyDefined(cx, expected, 'unlessBottom');
  return isOpen ? expected : result;
}

function descriptorType({ cx }: Env, arg: Expr): Type {
  const type = widen(cx, arg.type);
  if (isClassType(cx, type, cx.defs.unitClass)) return cx.defs.requiredClass('scala.runtime.BoxedUnit').ref;
  return isNothing(cx, type) || isClassType(cx, type, cx.defs.nullClass)
    ? cx.defs.requiredClass('java.lang.Void').ref
    : type;
}
