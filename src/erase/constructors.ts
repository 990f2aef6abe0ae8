/**
 * Gathers a class's initialisation. A constructor stores its parameters, calls the superclass's, initialises the traits
 * from the last in the linearisation to the first, and runs the body. A trait's body is its static `$init$`, and a
 * static object's is its `<clinit>`, so that the JVM runs it once.
 */
import { methodAccess } from '../abi/access';
import {
  hasInitializer,
  hasOuter,
  isInterface,
  isJavaEnum,
  isStaticModule,
  mixinsOf,
  termDeclarations,
} from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import { methodSignature } from '../abi/generic-signatures';
import {
  Access,
  classType,
  constructorOf,
  Dispatch,
  FieldRef,
  MethodRef,
  MethodSignature,
  OBJECT,
  VOID,
} from '../abi/jvm-types';
import {
  existsOnJvm,
  isBareField,
  isConstantValue,
  isEagerModule,
  isJvmStatic,
  isLazy,
  ownerClass,
} from '../abi/members';
import { encodeName } from '../abi/name-encoding';
import { memberName, MODULE_INSTANCE, OUTER, TRAIT_INITIALIZER } from '../abi/names';
import { isNull, sequence, skip, when, zeroOf } from '../ir/builders';
import type { IrMethod } from '../ir/classes';
import { Invoke, Let, Load, Local, New, type Node, PutField, Throw } from '../ir/nodes';
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { SymbolKind, type TermSymbol } from '../model/symbols';
import { type DefDef, type Expr, isDefinition, type Stat, TreeKind, type ValDef } from '../model/trees';
import { adapt } from './adapt';
import { annotateMethod } from './annotations';
import { Body } from './body';
import type { SourceClass } from './captures';
import { ENUM_PARAMS, eraseInitialization, leadingParams } from './creation';
import { erase, eraseStatements } from './expressions';
import { eagerModuleField, initializeField, needsNoField } from './fields';
import { isInEffect } from './mixins';
import type { ClassOutput } from './output';
import { constructorParam } from './paths';
import { callStatic, STATICS } from './runtime';
import { flattenCall, type MemberCall } from './tree-parts';

export function addPrimaryConstructor(cls: SourceClass, output: ClassOutput, callLine: number): void {
  if (output.isInterface) return addTraitInitializer(cls, output, callLine);
  const { body, method, finish } = startConstructor(cls, output, cls.tree.primary.symbol, callLine);
  const calls = cls.tree.parentCalls.map(parentCall);
  const stats = [...storeParameters(body), superCall(body, calls)];
  if (!isStaticModule(cls.symbol)) return finish(sequence([...stats, ...initialization(body, calls)]));
  finish(sequence(stats));
  if (cls.symbol.owner.kind === SymbolKind.Package) method.access = Access.Private;
  const instance = new FieldRef(output.type, MODULE_INSTANCE, output.type);
  output.addField(Access.Public | Access.Static | Access.Final, instance, output.because("the object's one instance"));
  const create = new PutField(null, instance, new New(constructorOf(output.type, []), []));
  output.staticBody.unshift(sequence([create, ...initialization(new Body(cls, output, null, callLine), calls)]));
}

export function addSecondaryConstructor(
  cls: SourceClass,
  output: ClassOutput,
  { symbol, rhs }: DefDef,
  callLine: number,
): void {
  const { body, finish } = startConstructor(cls, output, symbol, callLine);
  finish(rhs === null ? skip() : erase(body, rhs, VOID));
}

function startConstructor(
  cls: SourceClass,
  output: ClassOutput,
  symbol: TermSymbol,
  callLine: number,
): { body: Body; method: IrMethod; finish: (code: Node) => void } {
  const { cx } = output;
  const declared = jvmSignature(cx, symbol);
  const { captures } = output.unit.survey;
  const leading = leadingParams(output.unit, cls.symbol);
  const trailing = isJavaEnum(cx, cls.symbol) ? ENUM_PARAMS : [];
  const signature = new MethodSignature(
    [...leading.map((each) => captures.holderType(each)), ...declared.params, ...trailing],
    VOID,
  );
  const method = output.addMethod(methodAccess(cx, symbol, cls.symbol), '<init>', signature, {
    symbol,
    why: 'constructor',
  });
  const body = new Body(cls, output, method, callLine);
  body.enumParams = trailing.map((type, index) => new Local(['_$name', '_$ordinal'][index], type));
  const params = [
    ...leading.map((each) => body.bind(each)),
    ...termParametersOf(symbol).map((param, index) => body.bind(param, declared.params[index])),
    ...body.enumParams,
  ];
  const self = isStaticModule(cls.symbol) ? new Local('this', output.type) : body.bindThis();
  method.code = { self, params, body: skip() };
  const generic = methodSignature(cx, symbol.info, declared, cls.symbol, true);
  method.genericSignature = cls.isLocal
    ? null
    : (generic ?? (params.length > declared.params.length ? declared.descriptor : null));
  method.paramNames = params.map(({ name }) => (name === '$this' ? OUTER : name));
  annotateMethod(output, method, symbol);
  const finish = (code: Node): void => {
    code.line ||= body.lineOf(symbol.span.exists ? symbol.span : cls.symbol.span);
    method.code = { self, params, body: code };
  };
  return { body, method, finish };
}

/** Done before the superclass's constructor runs, since it may call methods that read them. */
function storeParameters(body: Body): Node[] {
  const { cx, cls, host } = body;
  const self = (): Node => body.load(cls.symbol);
  const stats: Node[] = [];
  const outer = hasOuter(cx, cls.symbol) ? cls.symbol.enclosingClass : null;
  if (outer !== null) {
    stats.push(
      when(
        isNull(body.load(outer)),
        new Throw(new New(constructorOf(classType('java/lang/NullPointerException'), []), [])),
      ),
    );
    stats.push(new PutField(self(), new FieldRef(host.type, OUTER, jvmClass(cx, outer)), body.load(outer)));
  }
  for (const [captured, name] of cls.stored) {
    stats.push(
      new PutField(
        self(),
        new FieldRef(host.type, encodeName(name), body.captures.holderType(captured)),
        body.load(captured),
      ),
    );
  }
  for (const stat of cls.tree.body) {
    if (stat.kind !== TreeKind.ValDef || !stat.symbol.is(Flag.ParamAccessor)) continue;
    const param = constructorParam(cls, stat.symbol);
    if (param !== null)
      stats.push(
        initializeField(host, self(), stat.symbol, adapt(cx, body.load(param), jvmSignature(cx, stat.symbol).result)),
      );
  }
  return stats;
}

/** A parent's constructor call, and the definitions that named or default arguments put before it. */
interface ParentCall {
  readonly prelude: readonly Stat[];
  readonly call: MemberCall;
}

function parentCall(tree: Expr): ParentCall {
  const call = flattenCall(tree);
  const { fun } = call;
  if (fun.kind === TreeKind.Block || fun.kind === TreeKind.Inlined) {
    const inner = parentCall(fun.kind === TreeKind.Block ? fun.result : fun.expansion);
    const prelude = [...(fun.kind === TreeKind.Block ? fun.stats : fun.bindings), ...inner.prelude];
    return { prelude, call: { ...inner.call, args: [...inner.call.args, ...call.args] } };
  }
  if (fun.kind !== TreeKind.Select || fun.symbol.kind !== SymbolKind.Term)
    throw new Error('a parent is no constructor call');
  const { args, typeArgs } = call;
  return {
    prelude: [],
    call: { tree, fun, args, typeArgs, qualifier: fun.qualifier, member: fun.symbol, owner: ownerClass(fun.symbol) },
  };
}

function superCall(body: Body, calls: readonly ParentCall[]): Node {
  const { superclass } = body.host.ir;
  const parent = superclass === OBJECT ? undefined : calls.find(({ call }) => !isInterface(call.owner));
  const self = body.method?.code?.self;
  if (parent === undefined && self) return new Invoke(constructorOf(superclass, []), [new Load(self)]);
  if (parent === undefined) throw new Error('a constructor has no `this`');
  body.isEarly = true;
  const prelude = eraseStatements(body, parent.prelude);
  body.isEarly = false;
  const call = eraseInitialization(body, parent.call);
  call.line = body.lineOf(parent.call.tree.span);
  return sequence(prelude, call);
}

function initialization(body: Body, calls: readonly ParentCall[]): Node[] {
  const { cx, cls } = body;
  const stats: Node[] = [];
  let setsTraitValues = false;
  for (const trait of mixinsOf(cx, cls.symbol).reverse()) {
    if (trait.is(Flag.Java)) continue;
    const parent = calls.find(({ call }) => call.owner === trait);
    if (parent !== undefined && parent.call.args.length > 0) stats.push(passTraitArguments(body, parent));
    if (!hasInitializer(trait)) continue;
    const type = jvmClass(cx, trait);
    stats.push(
      new Invoke(new MethodRef(Dispatch.Static, type, true, TRAIT_INITIALIZER, new MethodSignature([type], VOID)), [
        body.load(cls.symbol),
      ]),
    );
    setsTraitValues ||= termDeclarations(trait).some(
      (member) => !member.is(Flag.Method | Flag.Mutable | Flag.Deferred | Flag.Lazy),
    );
  }
  stats.push(...bodyStatements(body));
  // The fields of a trait's values cannot be final, so this gives other threads the same guarantee.
  if (setsTraitValues && !isStaticModule(cls.symbol)) stats.push(callStatic(STATICS, 'releaseFence', [], VOID));
  return stats;
}

function passTraitArguments(body: Body, { prelude, call }: ParentCall): Node {
  const { cx, cls, host } = body;
  const stats = eraseStatements(body, prelude);
  const fields = termDeclarations(call.owner).filter(
    (member) => member.is(Flag.ParamAccessor) && !member.is(Flag.Method),
  );
  call.args.forEach((arg, index) => {
    const field = fields[index];
    const value = erase(body, arg, jvmSignature(cx, field).result);
    stats.push(isInEffect(host, field) ? initializeField(host, body.load(cls.symbol), field, value) : value);
  });
  return sequence(stats);
}

function bodyStatements(body: Body): Node[] {
  const stats: Node[] = [];
  for (const stat of body.cls.tree.body) {
    if (stat.kind !== TreeKind.ValDef || stat.rhs === null || !isEagerModule(stat.symbol)) continue;
    const field = eagerModuleField(body.host, stat.symbol);
    stats.push(new PutField(body.load(body.cls.symbol), field, erase(body, stat.rhs, field.type)));
  }
  for (const stat of body.cls.tree.body) {
    const node = !isDefinition(stat)
      ? erase(body, stat, VOID)
      : stat.kind === TreeKind.ValDef
        ? initializeValue(body, stat)
        : null;
    if (node === null) continue;
    node.line ||= body.lineOf(stat.span);
    stats.push(node);
  }
  return stats;
}

function initializeValue(body: Body, { symbol, rhs }: ValDef): Node | null {
  const { cx, cls, host } = body;
  if (isLazy(symbol) || symbol.is(Flag.ParamAccessor | Flag.Deferred) || !existsOnJvm(cx, symbol)) return null;
  const signature = jvmSignature(cx, symbol);
  const type = signature.result;
  const isBare = isBareField(cx, symbol);
  const isLocal = isBare && needsNoField(host, symbol);
  if (rhs === null) return isLocal ? new Let(body.bind(symbol, type), zeroOf(type)) : null;
  cx.workingOn = symbol.span;
  if (isJvmStatic(symbol)) {
    const companion = host.staticHost;
    companion.staticSetup.push(
      initializeField(host, skip(), symbol, erase(new Body(cls, companion, null, 0), rhs, type)),
    );
    return null;
  }
  if (!isBare && isConstantValue(cx, symbol)) return erase(body, rhs, VOID);
  body.namedMethod = isBare ? null : { name: memberName(cx, symbol), signature };
  const value = erase(body, rhs, type);
  body.namedMethod = null;
  if (isLocal) return new Let(body.bind(symbol, type), value);
  return initializeField(host, body.load(cls.symbol), symbol, value);
}

function addTraitInitializer(cls: SourceClass, output: ClassOutput, callLine: number): void {
  if (!hasInitializer(cls.symbol)) return;
  const method = output.addMethod(
    Access.Public | Access.Static,
    TRAIT_INITIALIZER,
    new MethodSignature([output.type], VOID),
    output.because("runs the trait's body"),
  );
  const body = new Body(cls, output, method, callLine);
  method.code = { self: null, params: [body.bind(cls.symbol)], body: sequence(bodyStatements(body)) };
}
