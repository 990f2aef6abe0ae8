/**
 * Values and variables. In a class each is a field behind accessors; a trait declares only the accessors, and the class
 * that mixes it in holds the field. An object's fields are static.
 *
 *     var x: Int   ⟹   private int x;   int x();   void x_$eq(int)
 */
import { fieldModifiers, isJvmPrivate, methodAccess } from '../abi/access';
import { isStaticModule } from '../abi/classes';
import { erasesAlike, jvmSignature } from '../abi/descriptors';
import { fieldSignature, methodSignature } from '../abi/generic-signatures';
import { Access, BOXED_UNIT, FieldRef, MethodSignature, VOID } from '../abi/jvm-types';
import { fieldOf, isBareField, isConstantValue, isEnumField, isJvmStatic, ownerClass } from '../abi/members';
import { nameReason, plainMemberName, traitSetterName, variableSetterName } from '../abi/names';
import { discard } from '../ir/builders';
import type { IrMethod, Origin } from '../ir/classes';
import { GetField, Invoke, Load, Local, type Node, PutField } from '../ir/nodes';
import { Flag } from '../model/flags';
import { setterName } from '../model/names';
import type { TermSymbol } from '../model/symbols';
import { type Type, TypeKind } from '../model/types';
import { simpleMethodType } from '../types/binders';
import { dealias } from '../types/shapes';
import { adapt, boxedUnit } from './adapt';
import { annotateField, annotateAccessor } from './annotations';
import { constantNode } from './expressions';
import { addTraitImplementation, declareMember } from './methods';
import type { ClassOutput } from './output';

/** Gives a getter its code. */
export function implement(
  output: ClassOutput,
  method: IrMethod,
  body: (self: Node, params: readonly Node[]) => Node,
): void {
  const self = new Local('this', output.type);
  const params = method.signature.params.map((type) => new Local('', type));
  method.code = {
    self,
    params,
    body: body(
      new Load(self),
      params.map((param) => new Load(param)),
    ),
  };
  const { span } = method.origin.symbol;
  if (span.source === output.unit.source) method.code.body.line ||= span.line;
}

/** Whether a value of a class has no field: only its constructor uses it, or it can have one value alone. */
export function needsNoField(output: ClassOutput, value: TermSymbol): boolean {
  const { cx } = output;
  if (!isBareField(cx, value))
    return isConstantValue(cx, value) || (jvmSignature(cx, value).result === BOXED_UNIT && !value.is(Flag.Mutable));
  if (!value.is(Flag.Private) || value.is(Flag.Mutable) || isJvmStatic(value)) return false;
  return !output.unit.survey.retained.has(value) && value.annotations.length === 0;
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
  implement(output, getter, () => adapt(cx, constantNode(cx, type.constant), getter.signature.result));
  addTraitImplementation(output, getter);
}

/** The field and the accessors of a value that `output` declares or mixes in. `info` is its type there. */
export function addStoredValue(output: ClassOutput, value: TermSymbol, info: Type): void {
  const { cx } = output;
  const isOwn = value.owner === output.symbol;
  const hasField = !needsNoField(output, value);
  if (hasField) addField(output, value, info);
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
  implement(output, getter, (self) =>
    hasField ? new GetField(isStaticModule(output.symbol) ? null : self, field) : boxedUnit(),
  );
  if (value.is(Flag.Mutable) || (!isOwn && !value.is(Flag.ParamAccessor))) {
    implement(output, declareSetter(output, value, info, 0), (self, [param]) =>
      initializeField(output, self, value, param),
    );
  }
}

function addField(output: ClassOutput, value: TermSymbol, info: Type): void {
  const { cx } = output;
  const isOwn = value.owner === output.symbol;
  const field = fieldOf(cx, value, output.symbol);
  const isPublic = isBareField(cx, value) && !isJvmPrivate(cx, value);
  // A trait's initializer sets its values through setters, and the JVM lets only a constructor set a final field.
  const isFinal = !value.is(Flag.Mutable) && (isOwn || value.is(Flag.ParamAccessor));
  const access =
    (isPublic ? Access.Public : Access.Private) |
    (isFinal ? Access.Final : 0) |
    (isStaticModule(output.symbol) || isJvmStatic(value) ? Access.Static : 0) |
    (isEnumField(value) ? Access.Enum : 0) |
    fieldModifiers(value);
  const host = isJvmStatic(value) ? output.unit.classOutput(output.symbol.companion ?? output.symbol) : output;
  const added = host.addField(
    access,
    field,
    originOf(output, value, isPublic ? (nameReason(cx, value) ?? 'static field') : 'field'),
  );
  if (info === value.info || erasesAlike(cx, value, info))
    added.genericSignature = fieldSignature(cx, info, field.type, output.symbol);
  if (isOwn) annotateField(output, added, value);
}

function originOf(output: ClassOutput, value: TermSymbol, why: string): Origin {
  return value.owner === output.symbol ? { symbol: value, why } : output.because(`${why} of ${value.name}, mixed in`);
}

function setterOf(output: ClassOutput, value: TermSymbol): Pick<IrMethod, 'access' | 'name' | 'signature'> {
  const { cx } = output;
  const isVariable = value.is(Flag.Mutable);
  return {
    access: isVariable ? methodAccess(cx, value, output.symbol) : Access.Public,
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
  if (info === value.info || erasesAlike(cx, value, info)) {
    method.genericSignature = methodSignature(cx, simpleMethodType([info], cx.defs.unitType), signature, output.symbol);
  }
  method.paramNames = [isVariable ? 'x$1' : 'x$0'];
  if (value.owner === output.symbol && isVariable) annotateAccessor(output, method, value, 'setter');
  if (!isVariable || !value.is(Flag.Private | Flag.Protected))
    output.exposed.push({ method, scalaName: isVariable ? setterName(value.name) : name });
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
export function addNestedModuleField(output: ClassOutput, module: TermSymbol): void {
  const { result } = jvmSignature(output.cx, module);
  const access = (module.is(Flag.Private) ? Access.Private : Access.Public) | Access.Static | Access.Final;
  output.addField(access, new FieldRef(output.type, plainMemberName(module), result), {
    symbol: module,
    why: 'unused field of a nested object',
  });
}
