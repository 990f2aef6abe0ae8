// What a class gets for extending a function type, beyond the members that Scala sees: the specialised `apply$mc…$sp`
// methods of Function0, Function1 and Function2, and the `toString` of FunctionXXL.
import { superclassOf } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import {
  Access,
  BOOLEAN,
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  type JvmType,
  LONG,
  MethodSignature,
  SHORT,
  STRING,
  VOID,
} from '../abi/jvm-types';
import type { IrMethod } from '../ir/classes';
import { Invoke } from '../ir/nodes';
import { MAX_ARITY } from '../model/definitions';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { isSubClass, linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { functionArity, SPECIALIZATIONS, specializedSuffix } from './functions';
import { addTraitImplementation } from './methods';
import type { ClassOutput } from './output';
import { FUNCTION_XXL, traitImplementation } from './runtime';

const PRIMITIVES = [VOID, BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE];

/** Lets callers reach an `apply` on primitives without boxing. */
export function addSpecializedApply(output: ClassOutput, apply: TermSymbol): void {
  const { cx } = output;
  const signature = jvmSignature(cx, apply);
  const suffix = specializedSuffix(signature.params, signature.result);
  const method = output.findMethod('apply', signature);
  const isOfFunction = ({ owner }: TermSymbol): boolean =>
    owner.kind === SymbolKind.Class && functionArity(cx, owner) !== null;
  if (suffix === null || method === null || method.code === null || !output.groupOf(apply).some(isOfFunction)) return;
  const origin = { symbol: method.origin.symbol, why: 'applies the function without boxing' };
  const added = output.synthesize(
    method.access,
    `apply${suffix}`,
    signature,
    origin,
    (args) => new Invoke(output.refTo(method), args),
  );
  exposeMethod(output, added);
  addTraitImplementation(output, added);
}

/** The specialised methods of a function trait; none for any other class. */
export function specializedApplies(cx: Context, cls: ClassSymbol): { name: string; signature: MethodSignature }[] {
  const arity = functionArity(cx, cls);
  const allowed = arity === null ? undefined : SPECIALIZATIONS.at(arity);
  if (arity === null || allowed === undefined) return [];
  const typesOf = (descriptors: string): JvmType[] =>
    PRIMITIVES.filter(({ descriptor }) => descriptors.includes(descriptor));
  let paramLists: JvmType[][] = [[]];
  while (paramLists[0].length < arity)
    paramLists = paramLists.flatMap((list) => typesOf(allowed.params).map((type) => [...list, type]));
  return paramLists.flatMap((params) =>
    typesOf(allowed.results).map((result) => ({
      name: `apply${specializedSuffix(params, result)}`,
      signature: new MethodSignature(params, result),
    })),
  );
}

export function addSpecializedForwarders(output: ClassOutput, trait: ClassSymbol): void {
  for (const { name, signature } of specializedApplies(output.cx, trait))
    addForwarder(output, jvmClass(output.cx, trait), name, signature);
}

/** Comes after the traits' own forwarders, since any of them that has a `toString` wins. */
export function addLargeFunctionForwarder(output: ClassOutput): void {
  const { cx, symbol } = output;
  const isLarge = (base: ClassSymbol): boolean => base.has(Mark.Builtin) && base.typeParams.length > MAX_ARITY + 1;
  const trait = linearization(cx, symbol).find(isLarge);
  if (trait === undefined || isSubClass(cx, superclassOf(cx, symbol), trait)) return;
  if (!output.groupsNamed('toString').some(([nearest]) => nearest.is(Flag.Final)))
    addForwarder(output, FUNCTION_XXL, 'toString', new MethodSignature([], STRING));
}

function addForwarder(output: ClassOutput, trait: JvmType, name: string, signature: MethodSignature): void {
  if (output.findMethod(name, signature) !== null) return;
  const target = traitImplementation(trait, name, signature);
  const origin = output.because(`forwards to ${trait.name.slice(trait.name.lastIndexOf('/') + 1)}`);
  exposeMethod(
    output,
    output.synthesize(Access.Public, name, signature, origin, (args) => new Invoke(target, args)),
  );
}

function exposeMethod(output: ClassOutput, method: IrMethod): void {
  output.exposed.push({ method, scalaName: method.name, genericSignature: null });
}
