/**
 * Mixes traits into a class: it gets their fields, a forwarder to each implementation that wins, their super
 * accessors, and accessors for their outer instances and captures.
 *
 *     class C extends T   ⟹   int m(int x) { return T.m$(this, x); }
 */
import { isInterface, mixinsOf, termDeclarations } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { Access, JvmType, MethodSignature } from '../abi/jvm-types';
import { existsOnJvm, isConstantValue, isLazy, ownerClass } from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { outerAccessorName, superAccessorTarget } from '../abi/names';
import { skip } from '../ir/builders';
import { Invoke, Load, Local, type Node } from '../ir/nodes';
import { Flag, Mark } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { memberInfo } from '../types/as-seen-from';
import { isSubClass } from '../types/base-types';
import { adapt } from './adapt';
import { annotateMethod } from './annotations';
import { Body } from './body';
import { invokeAdapted, superMethod } from './calls';
import type { SourceClass } from './captures';
import { erase } from './expressions';
import { addStoredValue, declareSetter, implement, initializeField, needsNoField } from './fields';
import { implementLazyValue } from './lazy-values';
import { declareMember } from './methods';
import type { ClassOutput } from './output';
import { implementationIn, superImplementation } from './overriding';
import { mixinOuters, variableOfSetter } from './paths';
import { addSpecializedForwarders } from './specialized-functions';

export const ACCESSOR = Access.Public | Access.Final | Access.Synthetic;

export function mixInTraits(cls: SourceClass, output: ClassOutput): void {
  const { cx, symbol } = output;
  for (const trait of mixinsOf(cx, symbol).reverse()) {
    for (const member of termDeclarations(trait)) {
      if (member.has(Mark.SuperAccessor)) addSuperAccessor(output, trait, member);
      else if (!member.isConstructor && !member.is(Flag.Deferred) && existsOnJvm(cx, member))
        mixInMember(output, trait, member);
    }
    if (trait.isLocal) addCaptureAccessors(cls, output, output.unit.survey.sourceClass(trait));
    addSpecializedForwarders(output, trait);
  }
  for (const { trait, outer } of mixinOuters(cx, symbol)) {
    const type = jvmClass(cx, trait.enclosingClass ?? trait);
    addAccessor(cls, output, outerAccessorName(cx, trait), type, (body) => erase(body, outer, type));
  }
}

/** Whether the class runs this member of one of its traits, and not an override. */
export function isInEffect(output: ClassOutput, member: TermSymbol): boolean {
  return member.is(Flag.Private) || implementationIn(output.groupOf(member)) === member;
}

function mixInMember(output: ClassOutput, trait: ClassSymbol, member: TermSymbol): void {
  const { cx } = output;
  const isMethod = member.is(Flag.Method);
  if (
    isMethod
      ? member.is(Flag.Private) || variableOfSetter(member) !== null
      : isConstantValue(cx, member) || trait.is(Flag.Java)
  )
    return;
  const info = (): Type => memberInfo(cx, output.symbol.thisType, member);
  if (!isInEffect(output, member)) {
    if (!isMethod && !isLazy(member) && !member.is(Flag.ParamAccessor)) addOverriddenSetter(output, member, info());
  } else if (isMethod) {
    if (trait.is(Flag.Java) && !hasRival(output, member)) return;
    const forwarder = declareMember(output, member, 0, `forwards to ${trait.name}.${member.name}`, info());
    annotateMethod(output, forwarder, member);
    implement(output, forwarder, (self, params) => new Invoke(superMethod(output, member), [self, ...params]));
  } else if (isLazy(member)) {
    implementLazyValue(
      output,
      member,
      declareMember(output, member, 0, `getter of ${member.name}, mixed in`, info()),
      () => {
        const self = new Local('this', output.type);
        return { self, value: new Invoke(superMethod(output, member), [new Load(self)]) };
      },
    );
  } else addStoredValue(output, member, info());
}

/** The trait's initializer still sets a value that is overridden: in the class's own field for it, if there is one. */
function addOverriddenSetter(output: ClassOutput, member: TermSymbol, info: Type): void {
  const { cx } = output;
  const own = output
    .groupOf(member)
    .find((each) => each.owner === output.symbol && !each.is(Flag.Method) && !isLazy(each));
  implement(output, declareSetter(output, member, info, 0), (self, [value]) =>
    own === undefined || needsNoField(output, own)
      ? skip()
      : initializeField(output, self, own, adapt(cx, value, jvmSignature(cx, own).result)),
  );
}

/** Whether the JVM might pick another implementation than this default method of a Java interface. */
function hasRival(output: ClassOutput, member: TermSymbol): boolean {
  const isRival = (other: TermSymbol): boolean => {
    const owner = ownerClass(other);
    return !isInterface(owner) || (!other.is(Flag.Deferred) && !isSubClass(output.cx, ownerClass(member), owner));
  };
  return output.groupOf(member).some(isRival);
}

function addSuperAccessor(output: ClassOutput, trait: ClassSymbol, accessor: TermSymbol): void {
  const { cx } = output;
  const target = superImplementation(cx, output.symbol, trait, superAccessorTarget(accessor), accessor);
  if (target === null) return;
  implement(
    output,
    declareMember(output, accessor, 0, `what super.${target.name} means in ${trait.name}`),
    (self, params) =>
      adapt(cx, invokeAdapted(cx, superMethod(output, target), [self, ...params]), jvmSignature(cx, accessor).result),
  );
}

function addCaptureAccessors(cls: SourceClass, output: ClassOutput, trait: SourceClass): void {
  const types = new Body(cls, output, null, null);
  for (const [captured, name] of trait.stored)
    addAccessor(cls, output, encodeName(name), types.holderType(captured), (body) => body.load(captured));
}

function addAccessor(
  cls: SourceClass,
  output: ClassOutput,
  name: string,
  type: JvmType,
  value: (body: Body) => Node,
): void {
  const method = output.addMethod(
    ACCESSOR,
    name,
    new MethodSignature([], type),
    output.because('gives a trait what stands around it'),
  );
  const body = new Body(cls, output, method, null);
  method.code = { self: body.bindThis(), params: [], body: value(body) };
}
