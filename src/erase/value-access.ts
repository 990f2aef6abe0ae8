// Reads and writes of members that are values: through a local, a field or an accessor.
import { isInterface, isStaticModule } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { FieldRef, type JvmType, MethodSignature, VOID } from '../abi/jvm-types';
import { fieldOf, isBareField, isJvmStatic, ownerClass } from '../abi/members';
import { variableSetterName } from '../abi/names';
import { GetField, Invoke, type Node, PutField, Store } from '../ir/nodes';
import { Flag } from '../model/flags';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { type Expr, type Ident, type Select, TreeKind } from '../model/trees';
import { linearization } from '../types/base-types';
import { protectedAccessor, protectedHost } from './accessors';
import type { Body } from './body';
import { afterQualifier, eraseReceiver, instanceMethod } from './calls';
import { erase } from './expressions';
import { aliasAccessor } from './fields';
import { writeVariable } from './locals';
import { constructorParam, earlyParam } from './paths';
import { asSelection, isPackage, type MemberCall } from './tree-parts';

/** A value that is read without a getter. */
export function readValue(body: Body, { qualifier, member, owner }: MemberCall): Node | null {
  const { cx } = body;
  if (qualifier.kind === TreeKind.This && qualifier.symbol === body.cls.symbol && owner === qualifier.symbol) {
    const mayBeParam =
      member.is(Flag.ParamAccessor) && (body.isEarly || (member.is(Flag.Private) && !member.is(Flag.Mutable)));
    const source = mayBeParam ? (constructorParam(body.cls, member) ?? member) : member;
    if (body.locals.has(source)) return body.load(source);
  }
  const early = qualifier.kind === TreeKind.This && member.is(Flag.ParamAccessor) ? earlyParam(body.cls, member) : null;
  if (early !== null) return body.load(early);
  if (body.unit.survey.values.aliases.has(member)) {
    const host = body.unit.classOutput(owner);
    return new Invoke(host.refTo(aliasAccessor(host, member)), [eraseReceiver(body, qualifier, owner)]);
  }
  if (!isBareField(cx, member)) return null;
  return accessField(body, qualifier, member, null);
}

/** Reads the field of a value or, given `assigned`, writes it. */
function accessField(body: Body, qualifier: Expr, value: TermSymbol, assigned: Expr | null): Node {
  const owner = ownerClass(value);
  const field = fieldOf(body.cx, value, owner);
  const operands = (): Node[] => (assigned === null ? [] : [erase(body, assigned, field.type)]);
  const access = (receiver: Node | null, ref: FieldRef, [operand]: readonly Node[]): Node =>
    assigned === null ? new GetField(receiver, ref) : new PutField(receiver, ref, operand);
  const isStatic = isStaticModule(owner) || isJvmStatic(value);
  const instance = qualifier.kind === TreeKind.Super ? qualifier.qualifier : qualifier;
  const receiver = isStatic ? null : eraseReceiver(body, instance, owner);
  const host = protectedHost(body, value, receiver && receiver.type, qualifier.span);
  let node: Node;
  if (host === null)
    node = access(receiver, receiver === null ? field : namedThrough(body, receiver.type, field), operands());
  else {
    const signature = assigned === null ? new MethodSignature([], field.type) : new MethodSignature([field.type], VOID);
    const name = assigned === null ? field.name : `${field.name}_$eq`;
    const accessor = protectedAccessor(host, value, name, signature, (args) =>
      isStatic ? access(null, field, args) : access(args[0], namedThrough(body, host.type, field), args.slice(1)),
    );
    node = new Invoke(accessor, receiver === null ? operands() : [receiver, ...operands()]);
  }
  return isStatic ? afterQualifier(body, qualifier, node) : node;
}

/** Java's field may be inherited from a class that is not public, so it is named in the receiver's nearest Java class. */
function namedThrough({ cx }: Body, { symbol: receiver }: JvmType, field: FieldRef): FieldRef {
  if (receiver === null || !field.owner.symbol?.is(Flag.Java)) return field;
  const nearest = linearization(cx, receiver).find((base) => base.is(Flag.Java) && !isInterface(base));
  return nearest === undefined ? field : new FieldRef(jvmClass(cx, nearest), field.name, field.type);
}

export function eraseAssignment(body: Body, target: Ident | Select, value: Expr): Node {
  const { symbol } = target;
  if (symbol.kind === SymbolKind.Package) throw new Error(`the package ${symbol.fullName} is assigned to`);
  if (symbol.owner.kind !== SymbolKind.Class) return writeVariable(body, symbol, value);
  const { qualifier } =
    target.kind === TreeKind.Select && !isPackage(target.qualifier) ? target : asSelection(symbol, target);
  return assignMember(body, qualifier, symbol, value);
}

export function assignMember(body: Body, qualifier: Expr, variable: TermSymbol, value: Expr): Node {
  const { cx } = body;
  const local = body.locals.get(variable);
  if (local !== undefined) return new Store(local, erase(body, value, local.type));
  if (isBareField(cx, variable)) {
    return accessField(body, qualifier, variable, value);
  }
  const { result } = jvmSignature(cx, variable);
  const receiver = eraseReceiver(body, qualifier, ownerClass(variable));
  const setter = instanceMethod(
    cx,
    receiver.type,
    variable,
    variableSetterName(cx, variable),
    new MethodSignature([result], VOID),
  );
  return new Invoke(setter, [receiver, erase(body, value, result)]);
}
