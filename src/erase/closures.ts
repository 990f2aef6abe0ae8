/**
 * Lambdas. The body becomes a static method with the signature of the interface's method, so it does its own boxing
 * and needs no adapter.
 *
 *     (x: Int) => x + n     ⟹   invokedynamic JFunction1$mcII$sp(n)   with   static int f$$anonfun$1(int n, int x)
 */
import { jvmClass, jvmSignature, jvmType } from '../abi/descriptors';
import {
  Access,
  classType,
  type JvmType,
  type MethodRef,
  MethodSignature,
  OBJECT,
  staticMethod,
  STRING,
} from '../abi/jvm-types';
import { memberName } from '../abi/names';
import { intValue, sequence } from '../ir/builders';
import type { Origin } from '../ir/classes';
import { ArrayLoad, type BootstrapArgument, InvokeDynamic, Load, Local, type Node, Try } from '../ir/nodes';
import { MAX_ARITY } from '../model/definitions';
import { termParametersOf } from '../model/parameters';
import type { TermSymbol } from '../model/symbols';
import type { Lambda } from '../model/trees';
import { isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { functionParts, polyFunctionMethod, samMethod } from '../types/standard';
import { adapt } from './adapt';
import type { Body } from './body';
import { erase } from './expressions';
import { genericApply, specializedSuffix } from './functions';
import { declareVariable, localFunction } from './locals';
import type { ClassOutput } from './output';
import { overrideGroups } from './overriding';
import { CALL_SITE, interfaceMethod, LOOKUP, METHOD_TYPE } from './runtime';

const LAMBDA = Access.Private | Access.Static | Access.Synthetic;
const METAFACTORY = classType('java/lang/invoke/LambdaMetafactory');
const METHOD_HANDLE = classType('java/lang/invoke/MethodHandle');
const SITE_PARAMS = [LOOKUP, STRING, METHOD_TYPE];
const PLAIN_FACTORY = staticMethod(
  METAFACTORY,
  'metafactory',
  [...SITE_PARAMS, METHOD_TYPE, METHOD_HANDLE, METHOD_TYPE],
  CALL_SITE,
);
const FULL_FACTORY = staticMethod(METAFACTORY, 'altMetafactory', [...SITE_PARAMS, OBJECT.array], CALL_SITE);
const FLAG_SERIALIZABLE = 1;
const FLAG_BRIDGES = 4;

/** The one abstract method of the interface that a closure implements. */
interface Shape {
  readonly method: MethodRef;
  /** The type of the closure as Scala sees it. */
  readonly type: JvmType;
  readonly isSerializable: boolean;
  readonly bridges: readonly MethodSignature[];
}

export function eraseLambda(body: Body, tree: Lambda): Node {
  const { cx, host } = body;
  const { symbol, rhs } = tree.method;
  const { name, captures } = localFunction(body, symbol);
  const declared = termParametersOf(symbol);
  const types = declared.map((param) => body.captures.valueType(param));
  const shape = shapeOf(cx, tree, types);
  const { params, result } = shape.method.signature;
  const signature = new MethodSignature(
    [...Array.from(captures, (captured) => body.captures.holderType(captured)), ...params],
    result,
  );
  const method = host.addMethod(LAMBDA, name, signature, { symbol, why: 'the body of a lambda' });
  const inner = body.nested(method);
  const locals = Array.from(captures, (captured, index) => inner.bind(captured, signature.params[index]));
  const stats: Node[] = [];
  locals.push(...bindParams(inner, declared, types, params, stats));
  if (rhs === null) throw new Error('a lambda has no body');
  method.code = { self: null, params: locals, body: sequence(stats, erase(inner, rhs, result)) };
  method.code.body.line ||= body.lineOf(tree.span);
  return closure(host, shape, host.refTo(method), body.loadAll(captures));
}

/** Gives the method's parameters, and adds to `stats` what takes the declared ones out of them. */
function bindParams(
  body: Body,
  declared: readonly TermSymbol[],
  types: readonly JvmType[],
  params: readonly JvmType[],
  stats: Node[],
): Local[] {
  if (declared.length > MAX_ARITY && params.length === 1) {
    const array = new Local('', params[0]);
    stats.push(
      ...declared.map((param, index) =>
        declareVariable(body, param, new ArrayLoad(new Load(array), intValue(index), OBJECT)),
      ),
    );
    return [array];
  }
  return declared.map((param, index) => {
    if (params[index] === types[index]) return body.bind(param, types[index]);
    const local = new Local('', params[index]);
    stats.push(declareVariable(body, param, new Load(local), types[index]));
    return local;
  });
}

function shapeOf(cx: Context, { type, method }: Lambda, params: readonly JvmType[]): Shape {
  const isFunction = functionParts(cx, type) !== null || polyFunctionMethod(cx, type) !== null;
  const sam = isFunction ? null : samMethod(cx, type);
  if (sam === null) {
    const shape = functionShape(cx, params.length);
    const result =
      params.length <= 2 && params.every((param) => param.isPrimitive) ? jvmType(cx, method.result) : OBJECT;
    const suffix = specializedSuffix(params, result);
    if (suffix === null) return shape;
    const owner = classType(`scala/runtime/java8/JFunction${params.length}${suffix}`, shape.type.symbol);
    return { ...shape, method: interfaceMethod(owner, `apply${suffix}`, params, result) };
  }
  const owner = jvmType(cx, type);
  const cls = owner.symbol ?? cx.defs.objectClass;
  const signature = jvmSignature(cx, sam.symbol);
  const overridden = overrideGroups(cx, cls, sam.symbol.name).find((group) => group.includes(sam.symbol)) ?? [];
  const others = new Map(overridden.map((each) => jvmSignature(cx, each)).map((each) => [each.descriptor, each]));
  others.delete(signature.descriptor);
  return {
    method: interfaceMethod(jvmClass(cx, cls), memberName(cx, sam.symbol), signature.params, signature.result),
    type: owner,
    isSerializable: isSubClass(cx, cls, cx.defs.requiredClass('java.io.Serializable')),
    bridges: [...others.values()],
  };
}

function functionShape(cx: Context, arity: number): Shape {
  const method = genericApply(cx, arity);
  return { method, type: method.owner, isSerializable: true, bridges: [] };
}

function closure(
  host: ClassOutput,
  { method, isSerializable, bridges }: Shape,
  target: MethodRef,
  captured: readonly Node[],
): Node {
  const site = new MethodSignature(target.signature.params.slice(0, captured.length), method.owner);
  const constants: BootstrapArgument[] = [method.signature, target, method.signature];
  if (!isSerializable && bridges.length === 0)
    return new InvokeDynamic(PLAIN_FACTORY, constants, method.name, site, captured);
  if (isSerializable) host.lambdaTargets.push(target);
  constants.push((isSerializable ? FLAG_SERIALIZABLE : 0) | FLAG_BRIDGES, bridges.length, ...bridges);
  return new InvokeDynamic(FULL_FACTORY, constants, method.name, site, captured);
}

/**
 * A curried function of these arities that has no source. Once it has all its arguments it runs `call` on the captured
 * values and those.
 */
export function curriedFunction(
  host: ClassOutput,
  origin: Origin,
  arities: readonly number[],
  captured: readonly Node[],
  call: (args: readonly Node[]) => Node,
): Node {
  if (arities.length === 0) return call(captured);
  const { cx } = host;
  const shape = functionShape(cx, arities[0]);
  const signature = new MethodSignature(
    [...captured.map(({ type }) => type), ...shape.method.signature.params],
    OBJECT,
  );
  const name = host.unit.survey.captures.numbered('$anonfun');
  const method = host.synthesize(LAMBDA, name, signature, origin, (args) => {
    const spread = (array: Load): Node[] =>
      Array.from({ length: arities[0] }, (_, index) => new ArrayLoad(array, intValue(index), OBJECT));
    const all = arities[0] > MAX_ARITY ? [...args.slice(0, -1), ...spread(args[args.length - 1])] : args;
    return adapt(cx, curriedFunction(host, origin, arities.slice(1), all, call), OBJECT);
  });
  return closure(host, shape, host.refTo(method), captured);
}

/** A bootstrap method takes some 250 arguments. */
const TARGETS_PER_SITE = 250;

export function addLambdaDeserializer(host: ClassOutput): void {
  const targets = host.lambdaTargets;
  if (targets.length === 0) return;
  const signature = new MethodSignature([classType('java/lang/invoke/SerializedLambda')], OBJECT);
  const bootstrap = staticMethod(
    classType('scala/runtime/LambdaDeserialize'),
    'bootstrap',
    [...SITE_PARAMS, METHOD_HANDLE.array],
    CALL_SITE,
  );
  host.synthesize(LAMBDA, '$deserializeLambda$', signature, host.because('reads serialised lambdas back'), (args) => {
    const from = (start: number): Node => {
      const end = start + TARGETS_PER_SITE;
      const site = new InvokeDynamic(bootstrap, targets.slice(start, end), 'lambdaDeserialize', signature, args);
      if (end >= targets.length) return site;
      const exception = new Local('', classType('java/lang/IllegalArgumentException'));
      return new Try(site, [{ exception, body: from(end) }], null, OBJECT);
    };
    return from(0);
  });
}
