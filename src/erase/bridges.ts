/**
 * The JVM overrides by descriptor, so an implementation whose erasure differs from what it overrides needs a bridge.
 *
 *     class C extends Comparable[C] { def compareTo(o: C) = … }   ⟹   also   int compareTo(Object o) { … }
 */
import { isStaticModule, mixinsOf, superclassOf, termDeclarations } from '../abi/classes';
import { jvmSignature } from '../abi/descriptors';
import { rawSignature } from '../abi/generic-signatures';
import { Access, Dispatch, MethodRef, type MethodSignature, OBJECT } from '../abi/jvm-types';
import { ownerClass } from '../abi/members';
import { memberName } from '../abi/names';
import { intValue } from '../ir/builders';
import type { Origin } from '../ir/classes';
import { ArrayLoad, type Node } from '../ir/nodes';
import { MAX_ARITY } from '../model/definitions';
import { Flag, Mark } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import type { TermSymbol } from '../model/symbols';
import { memberInfo } from '../types/as-seen-from';
import { isSubClass } from '../types/base-types';
import { finalResult } from '../types/binders';
import { abstractSymbols } from '../types/overrides';
import { adapt } from './adapt';
import { contextArities, invokeAdapted } from './calls';
import { curriedFunction } from './closures';
import { applyFunction, genericApply } from './functions';
import { bridgeClash } from './messages';
import type { ClassOutput } from './output';
import { implementationIn } from './overriding';
import { moduleInstance } from './runtime';
import { wrapArray } from './varargs';

export const BRIDGE = Access.Public | Access.Bridge | Access.Synthetic;

export function addBridges(output: ClassOutput): void {
  const { cx, symbol } = output;
  const superclass = superclassOf(cx, symbol);
  const isInherited = (member: TermSymbol): boolean => isSubClass(cx, superclass, ownerClass(member));
  const names = new Set<string>();
  for (const cls of [symbol, ...mixinsOf(cx, symbol)]) {
    for (const member of termDeclarations(cls))
      if (!member.isConstructor && !member.is(Flag.Private)) names.add(member.name);
  }
  // An inherited method may implement an inherited abstract one only as this class sees their types.
  const open = superclass.is(Flag.Abstract) && superclass.typeParams.length > 0 ? abstractSymbols(cx, superclass) : [];
  for (const member of open) names.add(member.name);
  for (const name of names) {
    for (const group of output.groupsNamed(name)) {
      const target = group.length > 1 ? implementationIn(group) : null;
      if (target === null) continue;
      for (const other of group)
        if (other !== target && (!isInherited(target) || !isInherited(other) || open.includes(other)))
          addBridge(output, target, other);
    }
  }
}

/** The `apply` of a function of more than 22 parameters is also that of FunctionXXL, which takes them in an array. */
function addBridge(output: ClassOutput, target: TermSymbol, overridden: TermSymbol): void {
  const { cx } = output;
  const signature = jvmSignature(cx, overridden);
  addBridgeAs(output, target, overridden, signature);
  const arity = signature.params.length;
  if (arity > MAX_ARITY && overridden.has(Mark.Builtin))
    addBridgeAs(output, target, overridden, genericApply(cx, arity).signature);
}

function addBridgeAs(
  output: ClassOutput,
  target: TermSymbol,
  overridden: TermSymbol,
  signature: MethodSignature,
): void {
  const { cx } = output;
  const name = memberName(cx, overridden);
  const method = new MethodRef(Dispatch.Virtual, output.type, false, memberName(cx, target), jvmSignature(cx, target));
  if (name === method.name && signature.descriptor === method.signature.descriptor) {
    const boxing = ({ params, result }: MethodSignature): string =>
      [result, ...params].map(({ unboxed }) => unboxed === null).join();
    if (boxing(signature) !== boxing(method.signature) && target.owner === output.symbol)
      cx.report(bridgeClash(target, overridden, signature.descriptor));
    return;
  }
  if (output.findMethod(name, signature) !== null) return;
  const why = `bridge for ${overridden.owner.name}.${overridden.name}`;
  const origin = target.owner === output.symbol ? { symbol: target, why } : output.because(why);
  const bridge = output.synthesize(BRIDGE, name, signature, origin, (args) =>
    adapt(cx, bridgedCall(output, origin, target, overridden, method, args), signature.result),
  );
  bridge.genericSignature = rawSignature(cx, signature, output.symbol);
  bridge.exceptions = output.findMethod(method.name, method.signature)?.exceptions ?? [];
}

/** The two may differ in how they take repeated arguments, more than 22, or those of a context function. */
export function bridgedCall(
  output: ClassOutput,
  origin: Origin,
  target: TermSymbol,
  overridden: TermSymbol,
  method: MethodRef,
  given: readonly Node[],
): Node {
  const { cx } = output;
  const params = method.signature.params.slice(method.dispatch === Dispatch.Static ? 1 : 0);
  const args = [...given];
  const last = given[given.length - 1];
  if (params.length > MAX_ARITY && overridden.has(Mark.Builtin) && given.length === 2) {
    args.splice(1, 1, ...params.map((_, index) => new ArrayLoad(last, intValue(index), OBJECT)));
  } else if (last.type.element !== null && params.at(-1)?.symbol === cx.defs.seqClass)
    args[args.length - 1] = wrapArray(cx, last);
  if (target.moduleClass !== null && isStaticModule(target.moduleClass)) return moduleInstance(method.signature.result);
  const surplus = args.length - 1 - params.length;
  if (surplus === 0) return invokeAdapted(cx, method, args);
  const result = finalResult(memberInfo(cx, output.symbol.thisType, target));
  const declared = termParametersOf(target).length;
  const arities = contextArities(cx, result, Math.max(args.length - 1, params.length) - declared);
  for (let taken = Math.min(args.length - 1, params.length) - declared; taken > 0;) taken -= arities.shift() ?? taken;
  if (surplus < 0) return curriedFunction(output, origin, arities, args, (all) => invokeAdapted(cx, method, all));
  const rest = args.splice(params.length + 1);
  return arities.reduce((fun, arity) => applyFunction(cx, fun, rest.splice(0, arity)), invokeAdapted(cx, method, args));
}
