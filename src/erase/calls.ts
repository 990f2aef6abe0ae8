// References and applications: what is called, on what, and with which instruction.
import { isJvmPrivate } from '../abi/access';
import { isInterface, isStaticModule } from '../abi/classes';
import { jvmClass, jvmSignature, jvmType, withoutUnboxing } from '../abi/descriptors';
import { Dispatch, type JvmType, MethodRef, type MethodSignature, OBJECT, VOID } from '../abi/jvm-types';
import { isJvmStatic, ownerClass, staticHost, variableOfSetter } from '../abi/members';
import { memberName } from '../abi/names';
import { extensionMethodOf } from '../abi/value-classes';
import { after } from '../ir/builders';
import { Invoke, type Node } from '../ir/nodes';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { Apply, Block, type Expr, type This, TreeKind, TypeApply } from '../model/trees';
import type { Type } from '../model/types';
import { linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { widen } from '../types/shapes';
import { functionParts } from '../types/standard';
import { protectedAccessor, protectedHost } from './accessors';
import { adapt, conforms } from './adapt';
import type { Body } from './body';
import { curriedFunction } from './closures';
import { eraseConstructorCall } from './creation';
import { erase } from './expressions';
import { isHiddenClass, nameableDeclaration } from './hidden-classes';
import { eraseIntrinsic } from './intrinsics';
import { liftedMethod, readVariable } from './locals';
import { enclosingInstance, hasInstance, moduleOf } from './paths';
import { moduleInstance } from './runtime';
import { eraseSuperCall } from './super-calls';
import { asSelection, type Call, flattenCall, isPackage, isPlainPath, type MemberCall } from './tree-parts';
import { eraseTupleCall } from './tuples';
import { assignMember, readValue } from './value-access';

export function eraseCall(body: Body, tree: Expr, expected: JvmType | null): Node {
  const call = withContextArguments(body.cx, flattenCall(tree));
  const { fun } = call;
  if (fun.kind !== TreeKind.Ident && fun.kind !== TreeKind.Select) return erase(body, applyInside(tree), expected);
  const { symbol } = fun;
  if (symbol.kind === SymbolKind.Package) throw new Error(`the package ${symbol.fullName} is used as a value`);
  const { moduleClass, owner } = symbol;
  if (moduleClass !== null && isStaticModule(moduleClass)) {
    return fun.kind === TreeKind.Select
      ? afterQualifier(body, fun.qualifier, body.load(moduleClass))
      : body.load(moduleClass);
  }
  if (owner.kind !== SymbolKind.Class) return eraseLocalReference(body, symbol, call);
  const { qualifier } = fun.kind === TreeKind.Select && !isPackage(fun.qualifier) ? fun : asSelection(symbol, fun);
  const memberCall = { tree, fun, args: call.args, typeArgs: call.typeArgs, qualifier, member: symbol, owner };
  const tuple = owner.name.startsWith('Tuple') ? eraseTupleCall(body, memberCall) : null;
  if (tuple !== null) return tuple;
  if (symbol.isConstructor) return eraseConstructorCall(body, memberCall);
  return eraseIntrinsic(body, memberCall, expected) ?? eraseMemberCall(body, memberCall);
}

/** `{ stats; f }(args)` is `{ stats; f(args) }`. */
function applyInside(tree: Expr): Expr {
  if (tree.kind === TreeKind.Inlined) return new Block(tree.bindings, tree.expansion, tree.type, tree.span);
  if (tree.kind === TreeKind.Typed) return new Block([], tree.expr, tree.type, tree.span);
  if (tree.kind !== TreeKind.Apply && tree.kind !== TreeKind.TypeApply) return tree;
  const { type, span } = tree;
  const block = applyInside(tree.fun);
  if (block.kind !== TreeKind.Block) throw new Error(`a tree of kind ${TreeKind[block.kind]} is applied`);
  const applied =
    tree.kind === TreeKind.Apply
      ? new Apply(block.result, tree.args, type, span)
      : new TypeApply(block.result, tree.args, type, span);
  return new Block(block.stats, applied, type, span);
}

/** A method whose result is a context function takes that function's arguments itself. */
function withContextArguments(cx: Context, call: Call): Call {
  const { fun } = call;
  if (fun.kind !== TreeKind.Select || fun.symbol.name !== 'apply') return call;
  if (!fun.symbol.has(Mark.Builtin | Mark.Refinement)) return call;
  const inner = withContextArguments(cx, flattenCall(fun.qualifier));
  const target = inner.fun.kind === TreeKind.Ident || inner.fun.kind === TreeKind.Select ? inner.fun.symbol : null;
  if (target?.kind !== SymbolKind.Term || !target.is(Flag.Method) || target.has(Mark.Builtin | Mark.Refinement))
    return call;
  return jvmSignature(cx, target).params.length > inner.args.length
    ? { ...inner, tree: call.tree, args: [...inner.args, ...call.args] }
    : call;
}

export function afterQualifier(body: Body, qualifier: Expr, result: Node): Node {
  return isPlainPath(qualifier) ? result : after(erase(body, qualifier, VOID), result);
}

export function eraseThis(body: Body, { symbol, span }: This): Node {
  const instance = enclosingInstance(body.cx, symbol, body.cls);
  return instance === null ? erase(body, moduleOf(body.cx, symbol, span), null) : body.load(instance);
}

function eraseLocalReference(body: Body, symbol: TermSymbol, call: Call): Node {
  const { moduleClass } = symbol;
  if (moduleClass !== null && hasInstance(moduleClass, body.cls, body.isEarly)) return body.load(moduleClass);
  const local = body.captures.functions.get(symbol);
  return local === undefined
    ? readVariable(body, symbol)
    : invoke(body, liftedMethod(body, symbol), body.loadAll(local.captures), call);
}

function eraseMemberCall(body: Body, call: MemberCall): Node {
  const { cx } = body;
  const { qualifier, member } = call;
  const variable = variableOfSetter(member);
  if (variable !== null && qualifier.kind !== TreeKind.Super)
    return assignMember(body, qualifier, variable, call.args[0]);
  if (!member.is(Flag.Method)) {
    const direct = readValue(body, call);
    if (direct !== null) return direct;
  }
  const extension = qualifier.kind === TreeKind.Super ? null : extensionMethodOf(cx, member);
  if (extension !== null) {
    const module = jvmClass(cx, ownerClass(extension));
    const method = instanceMethod(cx, module, extension, memberName(cx, extension), jvmSignature(cx, extension));
    return invoke(body, method, [moduleInstance(module), erase(body, qualifier, method.signature.params[0])], call);
  }
  if (isJvmStatic(member)) return afterQualifier(body, qualifier, invoke(body, staticTarget(body, call), [], call));
  if (qualifier.kind === TreeKind.Super) return eraseSuperCall(body, qualifier, call);
  return eraseVirtualCall(body, call, nameableDeclaration(body, call));
}

function eraseVirtualCall(body: Body, call: MemberCall, member: TermSymbol): Node {
  const { cx } = body;
  const name = memberName(cx, member);
  const signature = jvmSignature(cx, member);
  const owner = ownerClass(member);
  const receiver = eraseReceiver(body, call.qualifier, owner);
  const host = protectedHost(body, member, receiver.type, call.fun.span);
  if (host !== null) {
    const use = (args: Node[]): Node => new Invoke(instanceMethod(cx, host.type, member, name, signature), args);
    return invoke(body, protectedAccessor(host, member, name, signature, use), [receiver], call);
  }
  const named = isHiddenClass(body, receiver.type.symbol) ? jvmClass(cx, owner) : receiver.type;
  return invoke(body, instanceMethod(cx, named, member, name, signature), [receiver], call);
}

function staticTarget(body: Body, { member, fun }: MemberCall): MethodRef {
  const { cx } = body;
  const owner = staticHost(cx, member);
  const inInterface = owner.symbol !== null && isInterface(owner.symbol);
  const method = new MethodRef(Dispatch.Static, owner, inInterface, memberName(cx, member), jvmSignature(cx, member));
  const host = protectedHost(body, member, null, fun.span);
  if (host === null) return method;
  return protectedAccessor(host, member, method.name, method.signature, (args) => new Invoke(method, args));
}

/** The qualifier as a reference whose class has the members of `owner`. */
export function eraseReceiver(body: Body, qualifier: Expr, owner: ClassSymbol): Node {
  const { cx } = body;
  const needed = jvmClass(cx, owner);
  let node = erase(body, qualifier, null);
  if (node.type.unboxed !== null) node = adapt(cx, node, withoutUnboxing(cx, node.type));
  if (conforms(cx, node.type, needed)) return node;
  const own = withoutUnboxing(cx, jvmType(cx, qualifier.type));
  return adapt(
    cx,
    node,
    own.symbol !== null && !isHiddenClass(body, own.symbol) && conforms(cx, own, needed) ? own : needed,
  );
}

/** Names the method in the receiver's class where the JVM finds it there, so that it may move up in a later release. */
export function instanceMethod(
  cx: Context,
  receiver: JvmType,
  member: TermSymbol,
  name: string,
  signature: MethodSignature,
): MethodRef {
  const declaring = ownerClass(member);
  const isPrivate = isJvmPrivate(cx, member);
  const seen = receiver.symbol;
  const isHidden =
    seen === null || (isInterface(seen) && seen !== declaring && (!isInterface(declaring) || extendsClass(cx, seen)));
  const cls = isPrivate || isHidden ? declaring : seen;
  const owner = jvmClass(cx, cls);
  return new MethodRef(
    isPrivate ? Dispatch.Special : Dispatch.Virtual,
    owner,
    isInterface(cls) && owner !== OBJECT,
    name,
    signature,
  );
}

function extendsClass(cx: Context, trait: ClassSymbol): boolean {
  return linearization(cx, trait).some((base) => !isInterface(base) && jvmClass(cx, base) !== OBJECT);
}

/** `leading` are the receiver, or the captured values. */
export function invoke(body: Body, method: MethodRef, leading: Node[], { tree, fun, args }: Call): Node {
  const { cx } = body;
  const { params } = method.signature;
  const offset = leading.length - (method.dispatch === Dispatch.Static ? 0 : 1);
  args.forEach((arg, index) => leading.push(erase(body, arg, params[offset + index])));
  const missing = params.length - offset - args.length;
  if (missing === 0) {
    if (body.tailCalls?.calls.has(tree)) return body.tailCalls.jump(leading);
    const node = new Invoke(method, leading);
    node.line = body.lineOf(fun.span);
    return node;
  }
  const origin = body.method?.origin ?? body.host.because('a context function');
  return curriedFunction(body.host, origin, contextArities(cx, tree.type, missing), leading, (all) =>
    invokeAdapted(cx, method, all),
  );
}

/** The arities of the nested functions in `type` that together take `count` arguments. */
export function contextArities(cx: Context, type: Type, count: number): number[] {
  if (count <= 0) return [];
  const parts = functionParts(cx, widen(cx, type));
  if (parts === null) throw new Error('a method lacks arguments');
  return [parts.params.length, ...contextArities(cx, parts.result, count - parts.params.length)];
}

/** Calls a method with arguments, the receiver included, that may have other types than it takes. */
export function invokeAdapted(cx: Context, method: MethodRef, args: readonly Node[]): Node {
  const { params } = method.signature;
  const offset = args.length - params.length;
  return new Invoke(
    method,
    args.map((arg, index) => (index < offset ? arg : adapt(cx, arg, params[index - offset]))),
  );
}
