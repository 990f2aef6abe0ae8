/**
 * Lazy members, and objects inside classes. A volatile field holds null, then `Evaluating` or a latch for the threads
 * that wait, then the value. No lock is held while the value is computed.
 *
 *     lazy val x: Int = f()   ⟹   int x() { Object v = x$lzy1; return unbox(v instanceof Integer ? v : x$lzyINIT1()); }
 */
import { fieldModifiers } from '../abi/access';
import { annotationNamed } from '../abi/annotations';
import { withoutUnboxing } from '../abi/descriptors';
import {
  Access,
  BOOLEAN,
  CLASS,
  classType,
  constructorOf,
  FieldRef,
  type JvmType,
  type MethodRef,
  MethodSignature,
  OBJECT,
  STRING,
  VOID,
} from '../abi/jvm-types';
import { and, booleanValue, isNull, nullValue, sequence, stringValue, when, withTemporary } from '../ir/builders';
import type { IrMethod } from '../ir/classes';
import {
  Block,
  Cast,
  Compare,
  Const,
  GetField,
  If,
  InstanceOf,
  Invoke,
  Let,
  Load,
  Local,
  New,
  type Node,
  Not,
  PutField,
  Return,
  Store,
  Try,
  While,
} from '../ir/nodes';
import type { TermSymbol } from '../model/symbols';
import { adapt } from './adapt';
import { initializeField } from './fields';
import type { ClassOutput } from './output';
import { callStatic, callVirtual, LOOKUP, moduleInstance, primitiveOf } from './runtime';

const VAR_HANDLE = classType('java/lang/invoke/VarHandle');
const CONTROL_STATE = classType('scala/runtime/LazyVals$LazyValControlState');
const WAITING = classType('scala/runtime/LazyVals$Waiting');
const evaluating = (): Node => moduleInstance(classType('scala/runtime/LazyVals$Evaluating$'));
const nullMarker = (): Node => moduleInstance(classType('scala/runtime/LazyVals$NullValue$'));

/** Computes the value in the given method, whose `this` it declares. */
export type Computation = (method: IrMethod) => { self: Local; value: Node };

export function implementLazyValue(
  output: ClassOutput,
  value: TermSymbol,
  getter: IrMethod,
  compute: Computation,
): void {
  if (annotationNamed(value, 'scala.annotation.threadUnsafe') !== null)
    return implementUnsafe(output, value, getter, compute);
  const { cx } = output;
  const because = (why: string): IrMethod['origin'] => ({ ...getter.origin, why });
  const index = output.unit.survey.lazyIndexOf(value);
  const field = new FieldRef(output.type, `${getter.name}$lzy${index}`, OBJECT);
  const handle = new FieldRef(output.type, `${field.name}$lzyHandle`, VAR_HANDLE);
  output.addField(Access.Private | Access.Volatile | fieldModifiers(value), field, because('holds the lazy value'));
  output.addField(Access.Private | Access.Static | Access.Final, handle, because('updates the lazy value atomically'));
  output.staticSetup.push(new PutField(null, handle, findHandle(field)));

  const initializer = output.addMethod(
    Access.Private,
    `${getter.name}$lzyINIT${index}`,
    new MethodSignature([], OBJECT),
    because('computes the lazy value once'),
  );
  const computed = compute(initializer);
  const { self } = computed;
  initializer.code = {
    self,
    params: [],
    body: initialization(
      output,
      [new GetField(null, handle), new Load(self)],
      thenClearing(output, value, self, adapt(cx, computed.value, OBJECT)),
    ),
  };

  const { result } = getter.signature;
  output.implement(getter, ([receiver]) => {
    const slowPath = new Invoke(output.refTo(initializer), [receiver]);
    const boxed = withTemporary(
      new GetField(receiver, field),
      (held) => new If(isComputed(held, withoutUnboxing(cx, result)), held(), slowPath, OBJECT),
    );
    return adapt(cx, boxed, result);
  });
}

/** Lets go of the private values that only this computation needed, so that they can be collected. */
function thenClearing(output: ClassOutput, lazyValue: TermSymbol, self: Local, computed: Node): Node {
  const spent = output.unit.survey.values.clearedAfter(lazyValue);
  if (spent.length === 0) return computed;
  return withTemporary(computed, (result) =>
    sequence(
      spent.map((value) => initializeField(output, new Load(self), value, nullValue())),
      result(),
    ),
  );
}

function findHandle({ owner, name }: FieldRef): Node {
  const lookup = callStatic(classType('java/lang/invoke/MethodHandles'), 'lookup', [], LOOKUP);
  return callVirtual(
    LOOKUP,
    'findVarHandle',
    [CLASS, STRING, CLASS],
    VAR_HANDLE,
    lookup,
    new Const(owner, CLASS),
    stringValue(name),
    new Const(OBJECT, CLASS),
  );
}

function isComputed(held: () => Node, type: JvmType): Node {
  const includesStates = type === OBJECT || type.name === 'java/io/Serializable';
  if (includesStates) return and(new Not(isNull(held())), new Not(new InstanceOf(held(), CONTROL_STATE)));
  return new InstanceOf(held(), type.isPrimitive ? primitiveOf(type).box : type);
}

/** `place` is the handle and the instance. If the computation throws, the field is null again. */
function initialization(output: ClassOutput, place: readonly Node[], value: Node): Node {
  const held = new Local('', OBJECT);
  const read = (): Node => new Load(held);
  const compute = withTemporary(
    value,
    (result) => new Store(held, new If(isNull(result()), nullMarker(), result(), OBJECT)),
  );
  const publish = new Invoke(helper(output, 'lazy$publish', [OBJECT], VOID, publication), [...place, read()]);
  return new Block(
    [
      new Let(held, new Invoke(helper(output, 'lazy$claim', [], OBJECT, claim), place)),
      when(isNull(read()), new Try(compute, [], publish, VOID)),
    ],
    new If(new Compare('==', read(), nullMarker()), nullValue(), read(), OBJECT),
  );
}

/** A method that all lazy values of the class share. It takes a handle and an instance first. */
function helper(
  output: ClassOutput,
  name: string,
  params: readonly JvmType[],
  result: JvmType,
  body: (args: readonly Node[]) => Node,
): MethodRef {
  const signature = new MethodSignature([VAR_HANDLE, OBJECT, ...params], result);
  const access = Access.Private | Access.Static | Access.Synthetic;
  return output.refTo(
    output.findMethod(name, signature) ??
      output.synthesize(access, name, signature, output.because('lets threads share lazy values'), body),
  );
}

function exchange([handle, instance]: readonly Node[], expected: Node, replacement: Node): Node {
  return callVirtual(
    VAR_HANDLE,
    'compareAndExchange',
    [OBJECT, OBJECT, OBJECT],
    OBJECT,
    handle,
    instance,
    expected,
    replacement,
  );
}

/** Null once this thread is the one to compute the value; else what another thread has computed. */
function claim(place: readonly Node[]): Node {
  const attempt = withTemporary(exchange(place, nullValue(), evaluating()), (held) => {
    const wait = callVirtual(WAITING, 'await', [], VOID, new Cast(held(), WAITING));
    const announce = sequence([exchange(place, held(), new New(constructorOf(WAITING, []), []))]);
    return new If(
      new Compare('==', held(), evaluating()),
      announce,
      new If(new InstanceOf(held(), WAITING), wait, new Return(held()), VOID),
      VOID,
    );
  });
  return new Block([new While(booleanValue(true), attempt)], nullValue());
}

function publication([handle, instance, value]: readonly Node[]): Node {
  const before = callVirtual(VAR_HANDLE, 'getAndSet', [OBJECT, OBJECT], OBJECT, handle, instance, value);
  return withTemporary(before, (held) =>
    when(new InstanceOf(held(), WAITING), callVirtual(WAITING, 'countDown', [], VOID, new Cast(held(), WAITING))),
  );
}

function implementUnsafe(output: ClassOutput, value: TermSymbol, getter: IrMethod, compute: Computation): void {
  const index = output.unit.survey.lazyIndexOf(value);
  const field = new FieldRef(output.type, `${getter.name}$lzy${index}`, getter.signature.result);
  const flag = new FieldRef(output.type, `${getter.name}bitmap$${index}`, BOOLEAN);
  for (const each of [field, flag])
    output.addField(Access.Private | fieldModifiers(value), each, { ...getter.origin, why: 'holds the lazy value' });
  const { self, value: computed } = compute(getter);
  const store = sequence([
    new PutField(new Load(self), field, thenClearing(output, value, self, computed)),
    new PutField(new Load(self), flag, booleanValue(true)),
  ]);
  getter.code = {
    self,
    params: [],
    body: new Block([when(new Not(new GetField(new Load(self), flag)), store)], new GetField(new Load(self), field)),
  };
}
