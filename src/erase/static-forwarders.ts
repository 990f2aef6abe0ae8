/**
 * Lets Java call an object's methods as static ones: in its companion class or, for a top-level object that has none,
 * in a class of its name.
 *
 *     object O { def f(x: Int) = … }   ⟹   class O { static int f(int x) { return O$.MODULE$.f(x); } }
 */
import { isInterface, isStaticModule, superclassOf, termDeclarations } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { Access, OBJECT } from '../abi/jvm-types';
import { existsOnJvm, isBareField } from '../abi/members';
import { hasExpandedName, memberName } from '../abi/names';
import { declaringClass } from '../abi/nesting';
import { IrClass, IrMethod } from '../ir/classes';
import { Invoke, Load, Local } from '../ir/nodes';
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { type ClassSymbol, SymbolKind } from '../model/symbols';
import { memberInfo } from '../types/as-seen-from';
import { linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { annotateMethod, throwsSuffix } from './annotations';
import { arrayFormOf, hasArrayForm } from './java-varargs';
import { genericSignature } from './methods';
import type { ClassOutput, Exposed } from './output';
import { moduleInstance } from './runtime';
import { specializedApplies } from './specialized-functions';

/** Gives the class that it had to make for them, if any. */
export function addStaticForwarders(module: ClassOutput): IrClass | null {
  const { cx, symbol, unit } = module;
  if (!isStaticModule(symbol)) return null;
  const companion = symbol.companion === null ? undefined : unit.classes.get(symbol.companion);
  if (companion === undefined && symbol.owner.kind !== SymbolKind.Package) return null;
  const host =
    companion?.ir ??
    new IrClass(
      Access.Public | Access.Final | Access.Super,
      declaringClass(cx, symbol),
      OBJECT,
      [],
      unit.source.name,
      module.because('holds the static forwarders'),
    );
  if (symbol.owner.kind === SymbolKind.Package)
    host.nestedClasses.push(...module.ir.nestedClasses.filter((type) => type.symbol?.owner === symbol));
  const bases = companion === undefined ? [] : jvmBases(companion);
  for (const exposed of [...module.exposed, ...inheritedMethods(module)]) {
    const { method, scalaName } = exposed;
    // Java has no room for a static and an instance method of one name.
    const isTaken = bases.some((base) => hasMemberNamed(cx, base, scalaName, base === companion?.symbol));
    if (!isTaken && !companion?.findMethod(method.name, method.signature))
      host.methods.push(forwarder(module, exposed));
  }
  return companion === undefined ? host : null;
}

/** To the JVM, a trait extends no class but Object. */
function jvmBases({ cx, symbol }: ClassOutput): readonly ClassSymbol[] {
  const bases = linearization(cx, symbol);
  return isInterface(symbol) ? bases.filter((base) => isInterface(base) || jvmClass(cx, base) === OBJECT) : bases;
}

/** A private member counts only in the class itself, and where it is a method of that very name. */
function hasMemberNamed(cx: Context, cls: ClassSymbol, name: Name, countsPrivate: boolean): boolean {
  for (const member of cls.declarations.lookupTerms(name)) {
    if (!member.is(Flag.Private)) return true;
    if (countsPrivate && member.kind === SymbolKind.Term && !hasExpandedName(cx, member) && !isBareField(cx, member))
      return true;
  }
  return false;
}

function inheritedMethods(module: ClassOutput): Exposed[] {
  const { cx, symbol } = module;
  const bases = linearization(cx, superclassOf(cx, symbol)).filter((base) => jvmClass(cx, base) !== OBJECT);
  const specialized = bases
    .flatMap((base) => specializedApplies(cx, base))
    .filter(({ name, signature }) => module.findMethod(name, signature) === null)
    .map(({ name, signature }) => ({
      method: new IrMethod(Access.Public, name, signature, module.because('')),
      scalaName: name,
      genericSignature: null,
    }));
  const seen = new Set(module.exposed.map(({ method }) => method.name + method.signature.descriptor));
  const inherited = linearization(cx, symbol).filter((base) => base !== symbol && jvmClass(cx, base) !== OBJECT);
  const declared = inherited.flatMap(termDeclarations).flatMap((member) => {
    if (
      member.isConstructor ||
      member.is(Flag.Private | Flag.Protected | Flag.Deferred) ||
      member.has(Mark.SuperAccessor)
    )
      return [];
    if (member.is(Flag.Java) && (member.privateWithin !== null || !member.is(Flag.Method))) return [];
    if (!existsOnJvm(cx, member) || isBareField(cx, member) || module.groupOf(member)[0].is(Flag.Protected)) return [];
    // One that is overridden under another descriptor is still there, as a bridge.
    const signature = jvmSignature(cx, member);
    const method = new IrMethod(Access.Public, memberName(cx, member), signature, module.because(''));
    if (seen.has(method.name + signature.descriptor)) return [];
    seen.add(method.name + signature.descriptor);
    const generic = genericSignature(module, member, memberInfo(cx, symbol.thisType, member), signature);
    annotateMethod(module, method, member);
    const exposed = [{ method, scalaName: member.name, genericSignature: generic }];
    const arrayForm = hasArrayForm(cx, member) ? arrayFormOf(cx, member) : null;
    if (arrayForm === null || seen.has(method.name + arrayForm.descriptor)) return exposed;
    seen.add(method.name + arrayForm.descriptor);
    const variadic = new IrMethod(Access.Public | Access.Varargs, method.name, arrayForm, method.origin);
    return [...exposed, { method: variadic, scalaName: member.name, genericSignature: null }];
  });
  return [...declared, ...specialized];
}

function forwarder(module: ClassOutput, { method: target, genericSignature }: Exposed): IrMethod {
  const { name, signature, origin } = target;
  // Java can call the array form of a repeated parameter here, even if the object has it only as a bridge.
  const access = Access.Public | Access.Static | (target.access & Access.Varargs || target.access & Access.Synthetic);
  const method = new IrMethod(access, name, signature, { symbol: origin.symbol, why: 'static forwarder' });
  const params = signature.params.map((type) => new Local('', type));
  method.code = {
    self: null,
    params,
    body: new Invoke(module.refTo(target), [moduleInstance(module.type), ...params.map((param) => new Load(param))]),
  };
  method.genericSignature = genericSignature && genericSignature + throwsSuffix(target);
  method.exceptions = target.exceptions;
  method.annotations = target.annotations;
  method.paramAnnotations = target.paramAnnotations;
  return method;
}
