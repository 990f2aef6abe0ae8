// Reads and writes of members that are values: through a local, a field or an accessor.
import { isStaticModule } from '../abi/classes';
import { jvmSignature } from '../abi/descriptors';
import { FieldRef, MethodSignature, NOTHING, VOID } from '../abi/jvm-types';
import { fieldOf, isBareField, isJvmStatic, ownerClass } from '../abi/members';
import { variableSetterName } from '../abi/names';
import { GetField, Invoke, type Node, PutField, Store } from '../ir/nodes';
import { Flag } from '../model/flags';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { type Expr, type Ident, type Select, TreeKind } from '../model/trees';
import { protectedAccessor, protectedHost } from './accessors';
import { adapt } from './adapt';
import type { Body } from './body';
import { afterQualifier, eraseReceiver, instanceMethod, isPackage, type MemberCall } from './calls';
import { erase } from './expressions';
import { aliasAccessor } from './fields';
import { writeVariable } from './locals';
import { constructorParam, earlyParam } from './paths';
import { asSelection } from './tree-parts';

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
  if (isStaticModule(owner) || isJvmStatic(value))
    return afterQualifier(body, qualifier, access(null, field, operands()));
  const receiver = eraseReceiver(body, qualifier.kind === TreeKind.Super ? qualifier.qualifier : qualifier, owner);
  const host = protectedHost(body, value);
  if (host !== null) {
    const signature = assigned === null ? new MethodSignature([], field.type) : new MethodSignature([field.type], VOID);
    const accessor = protectedAccessor(
      host,
      value,
      assigned === null ? field.name : `${field.name}_$eq`,
      signature,
      ([self, ...rest]) => access(self, field, rest),
    );
    return new Invoke(accessor, [adapt(body.cx, receiver, host.type), ...operands()]);
  }
  // A public Java field may be inherited from a class that is not.
  const isThroughReceiver = value.is(Flag.Java) && receiver.type !== NOTHING && receiver.type.symbol?.is(Flag.Java);
  return access(receiver, isThroughReceiver ? new FieldRef(receiver.type, field.name, field.type) : field, operands());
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
