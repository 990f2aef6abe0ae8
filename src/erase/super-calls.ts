// Calls of an inherited implementation, without dispatch.
import { isInterface, superclassOf } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { Dispatch, type JvmType, MethodRef } from '../abi/jvm-types';
import { ownerClass } from '../abi/members';
import { memberName } from '../abi/names';
import type { Node } from '../ir/nodes';
import { Flag } from '../model/flags';
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import { type Super, TreeKind } from '../model/trees';
import { isSubClass } from '../types/base-types';
import { superAccessor } from './accessors';
import { adapt } from './adapt';
import type { Body } from './body';
import { invoke } from './calls';
import { erase } from './expressions';
import type { ClassOutput } from './output';
import { implementationIn, overrideGroups, superImplementation } from './overriding';
import { traitImplementation } from './runtime';
import type { MemberCall } from './tree-parts';

export function eraseSuperCall(body: Body, { qualifier, mixin }: Super, call: MemberCall): Node {
  const { cx } = body;
  const { member } = call;
  const host = body.unit.classOutput(qualifier.kind === TreeKind.This ? qualifier.symbol : body.cls.symbol);
  const next = mixin === null ? superImplementation(cx, host.symbol, host.symbol, member.name, member) : null;
  const direct = superMethod(host, next ?? member, mixin);
  const method = host === body.host ? direct : superAccessor(host, next ?? member, direct, mixin);
  return invoke(body, method, [adapt(cx, erase(body, qualifier, null), host.type)], call);
}

/** Calls exactly this inherited implementation from `host`. The receiver is the first argument either way. */
export function superMethod(host: ClassOutput, member: TermSymbol, mixin: ClassSymbol | null = null): MethodRef {
  const { cx } = host;
  const owner = ownerClass(member);
  const name = memberName(cx, member);
  const signature = jvmSignature(cx, member);
  const type = jvmClass(cx, owner);
  const superclass = superclassOf(cx, host.symbol);
  const isThroughSuperclass =
    !isInterface(owner) || (isSubClass(cx, superclass, owner) && (owner.is(Flag.Java) || mixin === superclass));
  if (isThroughSuperclass) return new MethodRef(Dispatch.Special, jvmClass(cx, superclass), false, name, signature);
  if (!owner.is(Flag.Java)) return traitImplementation(type, name, signature);
  const leadsToIt = ({ symbol }: JvmType): boolean =>
    symbol !== null && overrideGroups(cx, symbol, member.name).some((group) => implementationIn(group) === member);
  const direct = host.ir.interfaces.find(leadsToIt) ?? type;
  host.requireInterface(direct);
  return new MethodRef(Dispatch.Special, direct, true, name, signature);
}
