/**
 * The methods that a class declares. In a trait, each concrete one also gets a static twin, through which classes call
 * it without dispatch.
 *
 *     trait T { def m(x: Int) = … }   ⟹   default int m(int x) { … }   static int m$(T $this, int x) { … }
 */
import { methodAccess } from '../abi/access';
import { annotationNamed } from '../abi/annotations';
import { erasesAlike, jvmSignature, jvmType } from '../abi/descriptors';
import { fieldSignature, methodSignature, rawSignature } from '../abi/generic-signatures';
import { Access, Dispatch, MethodRef, type MethodSignature } from '../abi/jvm-types';
import { isJvmStatic, ownerClass } from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { memberName, nameReason, traitImplementationName } from '../abi/names';
import { extensionMethodOf } from '../abi/value-classes';
import type { Code, IrMethod } from '../ir/classes';
import { Invoke, Load, Local, type Node } from '../ir/nodes';
import { Flag, Mark } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import type { TermSymbol } from '../model/symbols';
import type { DefDef, Expr } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import { dealias } from '../types/shapes';
import { adapt } from './adapt';
import { annotateMethod } from './annotations';
import { Body } from './body';
import { contextArities, invokeAdapted } from './calls';
import type { SourceClass } from './captures';
import { erase } from './expressions';
import { applyFunction } from './functions';
import { addJavaVarargsMethods } from './java-varargs';
import type { ClassOutput } from './output';
import { moduleInstance } from './runtime';
import { isTailrec, TailCalls } from './tail-calls';
import { contextLambdas } from './tree-parts';

export function eraseMethod(cls: SourceClass, output: ClassOutput, { symbol, rhs }: DefDef, callLine: number): void {
  const { cx } = output;
  const extension = extensionMethodOf(cx, symbol);
  if (extension !== null && rhs !== null) return eraseValueClassMethod(cls, output, symbol, extension, rhs);
  const isStatic = isJvmStatic(symbol);
  const host = isStatic ? output.staticHost : output;
  const isNative = annotationNamed(symbol, 'scala.native') !== null;
  const kind = (isStatic ? Access.Static : 0) | (isNative ? Access.Native : rhs === null ? Access.Abstract : 0);
  const method = declareMember(host, symbol, kind, nameReason(cx, symbol) ?? (isStatic ? 'static method' : 'method'));
  annotateMethod(host, method, symbol);
  if (rhs !== null && !isNative) {
    const body = new Body(cls, host, method, callLine);
    method.code = eraseMethodBody(body, symbol, rhs, isStatic ? null : body.bindThis(), []);
    if (!isStatic) addTraitImplementation(host, method);
  }
  addJavaVarargsMethods(host, symbol, method);
}

/** The code goes to the companion. The method that stays behind unboxes `this` and calls it. */
function eraseValueClassMethod(
  cls: SourceClass,
  output: ClassOutput,
  symbol: TermSymbol,
  extension: TermSymbol,
  rhs: Expr,
): void {
  const { cx } = output;
  const host = output.unit.classOutput(ownerClass(extension));
  const moved = declareMember(host, extension, 0, 'method of a value class, on the unboxed value');
  annotateMethod(host, moved, extension);
  const body = new Body(cls, host, moved, 0);
  moved.code = eraseMethodBody(body, symbol, rhs, new Local('this', host.type), [body.bind(cls.symbol)]);
  const stub = declareMember(output, symbol, 0, nameReason(cx, symbol) ?? 'method of a value class, on the box');
  annotateMethod(output, stub, symbol);
  output.implement(stub, (args) =>
    adapt(cx, invokeAdapted(cx, host.refTo(moved), [moduleInstance(host.type), ...args]), stub.signature.result),
  );
}

/** Adds the method or the getter of a member that `output` declares or mixes in, as yet without code. */
export function declareMember(
  output: ClassOutput,
  member: TermSymbol,
  extraAccess: number,
  why: string,
  info: Type = member.info,
): IrMethod {
  const { cx } = output;
  const isOwn = member.owner === output.symbol || isJvmStatic(member);
  const access =
    (methodAccess(cx, member, output.symbol) | extraAccess) & ~(extraAccess & Access.Abstract ? Access.Final : 0);
  const signature = jvmSignature(cx, member);
  const method = output.addMethod(
    access,
    memberName(cx, member),
    signature,
    isOwn ? { symbol: member, why } : output.because(why),
  );
  const generic =
    member.has(Mark.Artifact) && !member.has(Mark.SuperAccessor)
      ? null
      : genericSignature(output, member, info, signature);
  const raw = rawSignature(cx, signature, output.symbol);
  method.genericSignature = generic ?? raw;
  if (member.is(Flag.Method)) method.paramNames = paramNames(member, signature);
  expose(output, member, method, isOwn || member.is(Flag.Method) ? generic : raw);
  return method;
}

/** The Signature attribute for a member whose type in `output` is `info`. As a rule, none where that erases differently. */
export function genericSignature(
  output: ClassOutput,
  member: TermSymbol,
  info: Type,
  signature: MethodSignature,
): string | null {
  const { cx } = output;
  if (keepsGenericType(output, member, info)) return methodSignature(cx, info, signature, output.symbol);
  // For the getter of a mixed-in value, scalac writes the class's view of a generic type even so.
  const isGeneric =
    !member.is(Flag.Method | Flag.Private) &&
    member.owner.is(Flag.Trait) &&
    dealias(cx, info).kind === TypeKind.Applied;
  return isGeneric
    ? `()${fieldSignature(cx, info, jvmType(cx, info), output.symbol) ?? jvmType(cx, info).descriptor}`
    : null;
}

export function keepsGenericType({ cx, symbol }: ClassOutput, member: TermSymbol, info: Type): boolean {
  if (member.owner !== symbol && member.is(Flag.Private)) return false;
  return info === member.info || erasesAlike(cx, member, info);
}

function paramNames(method: TermSymbol, { params }: MethodSignature): string[] {
  const names = termParametersOf(method).map((param) => encodeName(param.name));
  return names.length === params.length ? names : [];
}

/** Notes a method of an object for its static forwarders. */
export function expose(
  output: ClassOutput,
  member: TermSymbol,
  method: IrMethod,
  genericSignature = method.genericSignature,
): void {
  if (!output.symbol.is(Flag.Module) || member.is(Flag.Private | Flag.Protected) || member.has(Mark.SuperAccessor))
    return;
  output.exposed.push({ method, scalaName: member.name, genericSignature });
}

/** `leading` are the parameters that come before the declared ones. */
export function eraseMethodBody(
  body: Body,
  symbol: TermSymbol,
  rhs: Expr,
  self: Local | null,
  leading: readonly Local[],
): Code {
  const { cx } = body;
  const signature = jvmSignature(cx, symbol);
  const { params: named, body: tree } = contextLambdas(cx, symbol, rhs);
  const params = signature.params.map((type, index) =>
    index < named.length ? body.bind(named[index], type) : new Local('', type),
  );
  // The parameters of a context function that is not written as a lambda.
  const rest = params.slice(named.length).map((param): Node => new Load(param));
  if (body.unit.survey.recursive.has(symbol) || isTailrec(symbol)) {
    body.tailCalls = new TailCalls(cx, symbol, [...(self === null ? [] : [self]), ...leading, ...params]);
    body.tailCalls.find(tree);
  }
  let node = erase(body, tree, rest.length === 0 ? signature.result : null);
  for (const arity of contextArities(cx, tree.type, rest.length)) node = applyFunction(cx, node, rest.splice(0, arity));
  node = adapt(cx, node, signature.result);
  return { self, params: [...leading, ...params], body: body.tailCalls?.loop(node) ?? node };
}

export function addTraitImplementation(output: ClassOutput, method: IrMethod): void {
  if (!output.isInterface || method.access & Access.Private) return;
  const { name, signature, origin } = method;
  const exact = new MethodRef(Dispatch.Special, output.type, true, name, signature);
  const why = "lets a class call the trait's implementation";
  const twin = output.synthesize(
    Access.Public | Access.Static | (method.access & Access.Synthetic),
    traitImplementationName(name),
    signature.withLeading(output.type),
    { symbol: origin.symbol, why },
    (args) => new Invoke(exact, args),
  );
  twin.genericSignature = rawSignature(output.cx, twin.signature, output.symbol, 1);
}
