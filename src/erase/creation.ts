// Calls of constructors: `new C(…)`, a parent's constructor, and `this(…)`.
import { hasOuter, isJavaEnum, isJavaEnumBase } from '../abi/classes';
import { jvmClass, jvmSignature, jvmType } from '../abi/descriptors';
import { constructorOf, INT, type JvmType, STRING } from '../abi/jvm-types';
import { Invoke, Load, New, NewArray, type Node } from '../ir/nodes';
import type { ClassSymbol } from '../model/symbols';
import { TreeKind } from '../model/trees';
import { isValueClass } from '../types/shapes';
import { viewAs } from './adapt';
import { newGenericArray } from './arrays';
import type { Body } from './body';
import type { Captured } from './captures';
import { erase } from './expressions';
import { enumIdentity } from './java-enums';
import type { UnitOutput } from './output';
import { outerArgument } from './paths';
import type { MemberCall } from './tree-parts';

export const ENUM_PARAMS: readonly JvmType[] = [STRING, INT];

/** What the constructors of a class take before their declared parameters. */
export function leadingParams({ cx, survey }: UnitOutput, cls: ClassSymbol): readonly Captured[] {
  if (cls.isLocal) return [...survey.sourceClass(cls).captures];
  const outer = hasOuter(cx, cls) ? cls.enclosingClass : null;
  return outer === null ? [] : [outer];
}

export function eraseConstructorCall(body: Body, call: MemberCall): Node {
  const { cx } = body;
  const { owner, qualifier, args, tree } = call;
  if (qualifier.kind !== TreeKind.New) return eraseInitialization(body, call);
  if (owner === cx.defs.arrayClass) {
    const { element } = jvmType(cx, tree.type);
    return element === null ? newGenericArray(body, tree) : new NewArray(element, erase(body, args[0], INT));
  }
  const unboxed = isValueClass(cx, owner) ? jvmType(cx, tree.type) : null;
  if (unboxed?.unboxed) return viewAs(erase(body, args[0], unboxed.unboxed.underlying), unboxed);
  const { params, values } = constructorArguments(body, call);
  return new New(constructorOf(jvmClass(cx, owner), params), values);
}

/** Runs the superclass's constructor, or another of the class's own, on `this`. */
export function eraseInitialization(body: Body, call: MemberCall): Node {
  const self = body.method?.code?.self;
  if (!self) throw new Error('a constructor is called outside a constructor');
  const wasEarly = body.isEarly;
  body.isEarly = true;
  const { params, values } = constructorArguments(body, call);
  body.isEarly = wasEarly;
  return new Invoke(constructorOf(jvmClass(body.cx, call.owner), params), [new Load(self), ...values]);
}

function constructorArguments(
  body: Body,
  { owner, member, qualifier, args, tree }: MemberCall,
): { params: JvmType[]; values: Node[] } {
  const { cx } = body;
  if (isJavaEnumBase(owner) && args.length === 0) return { params: [...ENUM_PARAMS], values: enumIdentity(body) };
  const leading = leadingParams(body.unit, owner);
  const params = leading.map((captured) => body.captures.holderType(captured));
  const isPassedOn = owner.isLocal || qualifier.kind !== TreeKind.New;
  const values = isPassedOn
    ? body.loadAll(leading)
    : params.map((outer) => erase(body, outerArgument(cx, qualifier.type, owner, tree.span), outer));
  const declared = jvmSignature(cx, member).params;
  args.forEach((arg, index) => values.push(erase(body, arg, declared[index])));
  params.push(...declared);
  if (isJavaEnum(cx, owner)) {
    params.push(...ENUM_PARAMS);
    values.push(...enumIdentity(body));
  }
  return { params, values };
}
