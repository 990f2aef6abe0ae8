/**
 * Mixes traits into a class: it gets their fields, a forwarder to each implementation that wins, their super
 * accessors, and accessors for their outer instances and captures.
 *
 *     class C extends T   ⟹   int m(int x) { return T.m$(this, x); }
 */
import { mixinsOf, termDeclarations } from '../abi/classes';
import { jvmClass, jvmSignature, jvmType } from '../abi/descriptors';
import { methodSignature } from '../abi/generic-signatures';
import { Access, type JvmType, type MethodRef, MethodSignature } from '../abi/jvm-types';
import { existsOnJvm, isConstantValue, isLazy, variableOfSetter } from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { outerAccessorName, superAccessorTarget } from '../abi/names';
import { skip } from '../ir/builders';
import type { IrMethod } from '../ir/classes';
import { Invoke, Load, Local, type Node } from '../ir/nodes';
import { Flag, Mark } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import { type Expr, TreeKind } from '../model/trees';
import type { Type } from '../model/types';
import { memberInfo } from '../types/as-seen-from';
import { baseType } from '../types/base-types';
import { newMethod } from '../types/tree-definitions';
import { adapt, conforms } from './adapt';
import { annotateMethod } from './annotations';
import { Body } from './body';
import { BRIDGE, bridgedCall } from './bridges';
import type { SourceClass } from './captures';
import { erase } from './expressions';
import { addStoredValue, declareSetter, initializeField, needsNoField } from './fields';
import { addJavaVarargsMethods } from './java-varargs';
import { implementLazyValue } from './lazy-values';
import { declareMember } from './methods';
import type { ClassOutput } from './output';
import { implementationIn, superImplementation } from './overriding';
import { mixinOuters } from './paths';
import { addLargeFunctionForwarder, addSpecializedApply, addSpecializedForwarders } from './specialized-functions';
import { superMethod } from './super-calls';

export const OUTER_ACCESSOR = Access.Public | Access.Final | Access.Synthetic;

export function mixInTraits(cls: SourceClass, output: ClassOutput): void {
  const { cx, symbol } = output;
  const mixins = mixinsOf(cx, symbol).reverse();
  for (const trait of mixins) {
    for (const member of termDeclarations(trait)) {
      if (member.has(Mark.SuperAccessor)) addSuperAccessor(output, trait, member);
      else if (member.isConstructor || member.is(Flag.Deferred) || !existsOnJvm(cx, member)) continue;
      else if (member.is(Flag.Method)) mixInMethod(output, trait, member);
      else mixInValue(output, member);
    }
    if (trait.isLocal) addCaptureAccessors(cls, output, output.unit.survey.sourceClass(trait));
  }
  for (const trait of mixins) addSpecializedForwarders(output, trait);
  addLargeFunctionForwarder(output);
  for (const { trait, outer } of mixinOuters(cx, symbol)) addOuterAccessor(cls, output, trait, outer);
}

/** Where a path names the trait, as in `extends p.T`, the accessor has the class of `p`, and a bridge for the trait. */
function addOuterAccessor(cls: SourceClass, output: ClassOutput, trait: ClassSymbol, outer: Expr): void {
  const { cx, symbol } = output;
  const around = trait.enclosingClass ?? trait;
  const declared = jvmClass(cx, around);
  const seen = outer.kind === TreeKind.This ? declared : jvmType(cx, outer.type);
  const type = conforms(cx, seen, declared) ? seen : declared;
  const accessor = addAccessor(cls, output, outerAccessorName(cx, trait), type, (body) => erase(body, outer, type));
  const info = baseType(cx, outer.type, type.symbol ?? around) ?? around.ref;
  accessor.genericSignature = methodSignature(cx, info, accessor.signature, symbol);
  if (type.is(declared)) return;
  const call = (args: readonly Node[]): Node => new Invoke(output.refTo(accessor), args);
  output.synthesize(BRIDGE, accessor.name, new MethodSignature([], declared), accessor.origin, call);
}

/** Whether the class runs this member of one of its traits, and not an override. */
export function isInEffect(output: ClassOutput, member: TermSymbol): boolean {
  return member.is(Flag.Private) || implementationIn(output.groupOf(member)) === member;
}

function mixInMethod(output: ClassOutput, trait: ClassSymbol, method: TermSymbol): void {
  // A setter is made with its variable.
  if (method.is(Flag.Private) || variableOfSetter(method) !== null || !isInEffect(output, method)) return;
  const info = memberInfo(output.cx, output.symbol.thisType, method);
  const forwarder = declareMember(output, method, 0, `forwards to ${trait.name}.${method.name}`, info);
  annotateMethod(output, forwarder, method);
  output.implement(forwarder, (args) => new Invoke(superMethod(output, method), args));
  addJavaVarargsMethods(output, method, forwarder);
  if (method.name === 'apply') addSpecializedApply(output, method);
}

function mixInValue(output: ClassOutput, value: TermSymbol): void {
  const { cx } = output;
  if (value.is(Flag.Java) || isConstantValue(cx, value)) return;
  const info = memberInfo(cx, output.symbol.thisType, value);
  if (!isInEffect(output, value)) {
    if (!isLazy(value) && !value.is(Flag.ParamAccessor)) addOverriddenSetter(output, value, info);
  } else if (isLazy(value)) {
    const getter = declareMember(output, value, 0, `getter of ${value.name}, mixed in`, info);
    implementLazyValue(output, value, getter, () => {
      const self = new Local('this', output.type);
      return { self, value: new Invoke(superMethod(output, value), [new Load(self)]) };
    });
  } else addStoredValue(output, value, info);
}

/** The trait's initializer still sets a value that is overridden: in the field of the `val` in the class's body, if any. */
function addOverriddenSetter(output: ClassOutput, member: TermSymbol, info: Type): void {
  const { cx } = output;
  const own = output
    .groupOf(member)
    .find((each) => each.owner === output.symbol && !each.is(Flag.Method | Flag.ParamAccessor) && !isLazy(each));
  output.implement(declareSetter(output, member, info, 0), ([self, value]) =>
    own === undefined || needsNoField(output, own)
      ? skip()
      : initializeField(output, self, own, adapt(cx, value, jvmSignature(cx, own).result)),
  );
}

/** The accessor has its type as the class sees it, and a bridge where that erases differently. */
function addSuperAccessor(output: ClassOutput, trait: ClassSymbol, accessor: TermSymbol): void {
  const { cx, symbol } = output;
  const target = superImplementation(cx, symbol, trait, superAccessorTarget(accessor), accessor);
  if (target === null) return;
  const seen = newMethod(cx, trait, accessor.name, memberInfo(cx, symbol.thisType, accessor), Flag.None, symbol.span);
  seen.marks = Mark.SuperAccessor;
  const method = declareMember(output, seen, 0, `what super.${target.name} means in ${trait.name}`);
  const callOf =
    (member: TermSymbol, callee: MethodRef, { result }: MethodSignature) =>
    (args: readonly Node[]): Node =>
      adapt(cx, bridgedCall(output, method.origin, member, accessor, callee, args), result);
  output.implement(method, callOf(target, superMethod(output, target), method.signature));
  const declared = jvmSignature(cx, accessor);
  if (declared.descriptor === method.signature.descriptor) return;
  output.synthesize(BRIDGE, method.name, declared, method.origin, callOf(seen, output.refTo(method), declared));
}

function addCaptureAccessors(cls: SourceClass, output: ClassOutput, trait: SourceClass): void {
  const { captures } = output.unit.survey;
  for (const [captured, name] of trait.stored)
    addAccessor(cls, output, encodeName(name), captures.holderType(captured), (body) => body.load(captured));
}

function addAccessor(
  cls: SourceClass,
  output: ClassOutput,
  name: string,
  type: JvmType,
  value: (body: Body) => Node,
): IrMethod {
  const method = output.addMethod(
    OUTER_ACCESSOR,
    name,
    new MethodSignature([], type),
    output.because('gives a trait what stands around it'),
  );
  const body = new Body(cls, output, method, 0);
  method.code = { self: body.bindThis(), params: [], body: value(body) };
  return method;
}
