// A class that extends Function0, Function1 or Function2 has their specialised `apply$mc…$sp` methods.
import { jvmClass, jvmSignature } from '../abi/descriptors';
import {
  Access,
  BOOLEAN,
  BYTE,
  CHAR,
  Dispatch,
  DOUBLE,
  FLOAT,
  INT,
  type JvmType,
  LONG,
  MethodRef,
  MethodSignature,
  SHORT,
  VOID,
} from '../abi/jvm-types';
import { traitImplementationName } from '../abi/names';
import { IrMethod } from '../ir/classes';
import { Invoke } from '../ir/nodes';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { Context } from '../types/context';
import { functionArity, SPECIALIZATIONS, specializedSuffix } from './functions';
import { addTraitImplementation } from './methods';
import type { ClassOutput } from './output';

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
  add(output, added);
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
  for (const { name, signature } of specializedApplies(output.cx, trait)) {
    if (output.findMethod(name, signature) !== null) continue;
    const owner = jvmClass(output.cx, trait);
    const target = new MethodRef(
      Dispatch.Static,
      owner,
      true,
      traitImplementationName(name),
      signature.withLeading(owner),
    );
    add(
      output,
      output.synthesize(
        Access.Public,
        name,
        signature,
        output.because(`forwards to ${trait.name}`),
        (args) => new Invoke(target, args),
      ),
    );
  }
}

function add(output: ClassOutput, method: IrMethod): void {
  output.exposed.push({ method, scalaName: method.name, genericSignature: null });
}
