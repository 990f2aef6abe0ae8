/**
 * Values and variables. In a class each is a field behind accessors; a trait declares only the accessors, and the class
 * that mixes it in holds the field. An object's fields are static.
 *
 *     var x: Int   ⟹   private int x;   int x();   void x_$eq(int)
 */
import { fieldModifiers, isJvmPrivate, methodAccess } from '../abi/access';
import { isInterface, isStaticModule, superclassOf } from '../abi/classes';
import { jvmSignature } from '../abi/descriptors';
import { fieldSignature, methodSignature } from '../abi/generic-signatures';
import { Access, BOXED_UNIT, FieldRef, type JvmType, MethodSignature, NOTHING, NULL, VOID } from '../abi/jvm-types';
import { fieldOf, isBareField, isConstantValue, isEnumField, isJvmStatic, ownerClass } from '../abi/members';
import {
  hasPrivateSetter,
  memberName,
  nameReason,
  plainMemberName,
  traitSetterName,
  variableSetterName,
} from '../abi/names';
import { discard, nullValue, skip } from '../ir/builders';
import type { IrMethod, Origin } from '../ir/classes';
import { GetField, Invoke, type Node, PutField, Throw } from '../ir/nodes';
import { Flag } from '../model/flags';
import { setterName } from '../model/names';
import type { TermSymbol } from '../model/symbols';
import { simpleMethodType } from '../model/type-forms';
import { type Type, TypeKind } from '../model/types';
import { isSubClass } from '../types/base-types';
import { dealias } from '../types/shapes';
import { adapt, boxedUnit } from './adapt';
import { annotateAccessor, annotateField } from './annotations';
import { constantNode } from './expressions';
import { addTraitImplementation, declareMember, keepsGenericType } from './methods';
import type { ClassOutput } from './output';
import { moduleInstance } from './runtime';
import { superMethod } from './super-calls';

/** Whether a value of a class has no field: only its constructor uses it, or it can have one value alone. */
export function needsNoField(output: ClassOutput, value: TermSymbol): boolean {
  const { cx } = output;
  if (output.unit.survey.values.aliases.has(value)) return true;
  if (!isBareField(cx, value))
    return (
      isConstantValue(cx, value) ||
      (onlyValueOf(jvmSignature(cx, value).result) !== null && fieldModifiers(value) === 0)
    );
  if (!value.is(Flag.Private) || isJvmStatic(value)) return false;
  return !output.unit.survey.values.retained.has(value) && value.annotations.length === 0;
}

function onlyValueOf(type: JvmType): Node | null {
  return type.is(BOXED_UNIT)
    ? boxedUnit()
    : type === NULL
      ? nullValue()
      : type === NOTHING
        ? new Throw(nullValue())
        : null;
}

/** Adds what a strict value that `output` declares needs there. */
export function addValue(output: ClassOutput, value: TermSymbol): void {
  const { cx } = output;
  if (isConstantValue(cx, value) && !isBareField(cx, value)) return addConstant(output, value);
  if (!output.isInterface && !value.is(Flag.Deferred)) return addStoredValue(output, value, value.info);
  annotateAccessor(
    output,
    declareMember(output, value, Access.Abstract, nameReason(cx, value) ?? 'getter'),
    value,
    'getter',
  );
  if (value.is(Flag.Mutable) || !value.is(Flag.Deferred | Flag.ParamAccessor))
    declareSetter(output, value, value.info, Access.Abstract);
}

function addConstant(output: ClassOutput, value: TermSymbol): void {
  const { cx } = output;
  const type = dealias(cx, value.info);
  if (type.kind !== TypeKind.Constant) return;
  const getter = declareMember(output, value, 0, 'getter of a constant');
  output.implement(getter, () => adapt(cx, constantNode(cx, type.constant), getter.signature.result));
  addTraitImplementation(output, getter);
}

/** The field and the accessors of a value that `output` declares or mixes in. `info` is its type there. */
export function addStoredValue(output: ClassOutput, value: TermSymbol, info: Type): void {
  const { cx } = output;
  const isOwn = value.owner === output.symbol;
  const hasField = !needsNoField(output, value);
  if (hasField) addField(output, value, info);
  if (output.unit.survey.values.aliases.has(value)) return addAliasAccessor(output, value);
  if (isJvmStatic(value) && value.is(Flag.Mutable) && !value.is(Flag.Private)) addStaticSetter(output, value);
  if (isBareField(cx, value)) return;
  const field = fieldOf(cx, value, output.symbol);
  const getter = declareMember(
    output,
    value,
    0,
    isOwn ? (nameReason(cx, value) ?? 'getter') : `getter of ${value.name}, mixed in`,
    info,
  );
  if (isOwn) annotateAccessor(output, getter, value, 'getter');
  output.implement(getter, ([self]) =>
    hasField ? new GetField(isStaticModule(output.symbol) ? null : self, field) : (onlyValueOf(field.type) ?? skip()),
  );
  if (value.is(Flag.Mutable) || (!isOwn && !value.is(Flag.ParamAccessor))) {
    output.implement(declareSetter(output, value, info, 0), ([self, param]) =>
      initializeField(output, self, value, param),
    );
  }
}

function addStaticSetter(output: ClassOutput, variable: TermSymbol): void {
  const { name, signature } = setterOf(output, variable);
  const field = fieldOf(output.cx, variable, output.symbol);
  const host = output.staticHost;
  host.synthesize(
    Access.Public | Access.Static,
    name,
    signature,
    { symbol: variable, why: 'setter' },
    ([value]) => new PutField(null, field, value),
  );
}

/** How a class reads a parameter that it only passes on to a field of its superclass. */
export function aliasAccessor(output: ClassOutput, param: TermSymbol): Pick<IrMethod, 'access' | 'name' | 'signature'> {
  const { cx } = output;
  return {
    access: isJvmPrivate(cx, param) ? Access.Private : Access.Public,
    name: `${memberName(cx, param)}$accessor`,
    signature: jvmSignature(cx, param),
  };
}

function addAliasAccessor(output: ClassOutput, param: TermSymbol): void {
  const { aliases, retained } = output.unit.survey.values;
  const inherited = aliases.get(param);
  if (inherited === undefined || !retained.has(param)) return;
  const { access, name, signature } = aliasAccessor(output, param);
  const origin = { symbol: param, why: "reads the superclass's field" };
  const method = output.synthesize(access, name, signature, origin, (args) =>
    adapt(output.cx, new Invoke(superMethod(output, inherited), args), signature.result),
  );
  method.genericSignature = methodSignature(output.cx, param.info, signature, output.symbol);
}

function addField(output: ClassOutput, value: TermSymbol, info: Type): void {
  const { cx, symbol } = output;
  const field = fieldOf(cx, value, symbol);
  const isPublic = isBareField(cx, value) && !isJvmPrivate(cx, value);
  const access =
    (isPublic ? Access.Public : Access.Private) |
    (isSetOnce(output, value) ? Access.Final : 0) |
    (isStaticModule(symbol) || isJvmStatic(value) ? Access.Static : 0) |
    (isEnumField(value) ? Access.Enum : 0) |
    fieldModifiers(value);
  const host = isJvmStatic(value) ? output.staticHost : output;
  const why = isPublic ? (nameReason(cx, value) ?? 'static field') : 'field';
  const added = host.addField(access, field, originOf(output, value, why));
  if (keepsGenericType(output, value, info)) added.genericSignature = fieldSignature(cx, info, field.type, symbol);
  if (value.owner === symbol) annotateField(output, added, value);
}

/** The JVM lets only a constructor set a final field, and a trait's initializer sets its values through setters. */
function isSetOnce(output: ClassOutput, value: TermSymbol): boolean {
  if (value.is(Flag.Mutable) || output.unit.survey.values.isCleared(value)) return false;
  if (value.is(Flag.ParamAccessor)) return true;
  if (value.owner !== output.symbol) return false;
  return value.is(Flag.Private) || !output.groupOf(value).some((each) => isMixedInValue(output, each));
}

function isMixedInValue({ cx, symbol }: ClassOutput, member: TermSymbol): boolean {
  const owner = ownerClass(member);
  return (
    isInterface(owner) &&
    !member.is(Flag.Method | Flag.Deferred | Flag.ParamAccessor) &&
    !isSubClass(cx, superclassOf(cx, symbol), owner)
  );
}

function originOf(output: ClassOutput, value: TermSymbol, why: string): Origin {
  return value.owner === output.symbol ? { symbol: value, why } : output.because(`${why} of ${value.name}, mixed in`);
}

function setterOf(output: ClassOutput, value: TermSymbol): Pick<IrMethod, 'access' | 'name' | 'signature'> {
  const { cx } = output;
  const isVariable = value.is(Flag.Mutable);
  return {
    access: !isVariable
      ? Access.Public
      : hasPrivateSetter(cx, value)
        ? Access.Private
        : methodAccess(cx, value, output.symbol),
    name: isVariable ? variableSetterName(cx, value) : traitSetterName(cx, ownerClass(value), value),
    signature: new MethodSignature([jvmSignature(cx, value).result], VOID),
  };
}

/** The setter of a variable, or the one through which a trait initialises a value. */
export function declareSetter(output: ClassOutput, value: TermSymbol, info: Type, extraAccess: number): IrMethod {
  const { cx } = output;
  const { access, name, signature } = setterOf(output, value);
  const isVariable = value.is(Flag.Mutable);
  const method = output.addMethod(
    access | extraAccess,
    name,
    signature,
    originOf(output, value, isVariable ? 'setter' : "the trait's setter"),
  );
  if (keepsGenericType(output, value, info) && (isVariable ? value.owner === output.symbol : !value.is(Flag.Private))) {
    method.genericSignature = methodSignature(cx, simpleMethodType([info], cx.defs.unitType), signature, output.symbol);
  }
  method.paramNames = [isVariable ? 'x$1' : 'x$0'];
  if (value.owner === output.symbol && isVariable) annotateAccessor(output, method, value, 'setter');
  if (!isVariable || !value.is(Flag.Private | Flag.Protected)) {
    const genericSignature = value.owner === output.symbol ? method.genericSignature : null;
    output.exposed.push({ method, scalaName: isVariable ? setterName(value.name) : name, genericSignature });
  }
  return method;
}

/** Sets a value for the first time: its field or, in a trait, through its setter. */
export function initializeField(output: ClassOutput, self: Node, value: TermSymbol, initial: Node): Node {
  if (output.isInterface) return new Invoke(output.refTo(setterOf(output, value)), [self, initial]);
  if (needsNoField(output, value)) return discard(initial);
  return new PutField(
    isStaticModule(output.symbol) || isJvmStatic(value) ? null : self,
    fieldOf(output.cx, value, output.symbol),
    initial,
  );
}

/** scalac declares a field for an object in an object, and never sets it: code reads the inner `MODULE$`. */
export function addNestedModule(output: ClassOutput, module: TermSymbol): void {
  const { result } = jvmSignature(output.cx, module);
  if (output.groupOf(module).some((other) => other !== module && jvmSignature(output.cx, other).result.is(result))) {
    output.implement(declareMember(output, module, 0, 'implements an inherited member'), () => moduleInstance(result));
  }
  const access = (isJvmPrivate(output.cx, module) ? Access.Private : Access.Public) | Access.Static | Access.Final;
  output.addField(access, new FieldRef(output.type, memberName(output.cx, module), result), {
    symbol: module,
    why: 'unused field of a nested object',
  });
}

/** The field of a companion that its enclosing class makes at once. */
export function eagerModuleField(output: ClassOutput, module: TermSymbol): FieldRef {
  const index = output.unit.survey.lazyIndexOf(module);
  return new FieldRef(output.type, `${plainMemberName(module)}$lzy${index}`, jvmSignature(output.cx, module).result);
}
