import { Access } from '../../abi/jvm-types';
import { decodeName } from '../../abi/name-encoding';
import type { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, type Name } from '../../model/names';
import { type ClassSymbol, type ParamList, TermSymbol, TypeSymbol } from '../../model/symbols';
import { AppliedType, ConstantType, type Type, TypeKind } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { methodTypeOf } from '../../types/binders';
import { substituteSymbols } from '../../types/substitute';
import { completer, setAccess } from '../java-symbols';
import type { MemberInfo } from './class-file';
import { readAnnotations } from './java-annotations';
import type { JavaClass } from './java-class';
import { SignatureReader } from './signatures';

/** Enters the instance members into the class, or the static ones into the class of its object. */
export function enterMembers(home: JavaClass, owner: ClassSymbol): void {
  const wanted = owner === home.moduleClass ? Access.Static : 0;
  const isWanted = ({ access, name }: MemberInfo): boolean =>
    (access & Access.Static) === wanted &&
    ((access & Access.Private) === 0 || name === CONSTRUCTOR) &&
    name !== '<clinit>';
  const { declarations } = owner;
  for (const field of home.file.fields) if (isWanted(field)) declarations.enter(newMember(home, owner, field, false));
  for (const method of home.file.methods)
    if (isWanted(method)) declarations.enter(newMember(home, owner, method, true));
}

function newMember(home: JavaClass, owner: ClassSymbol, member: MemberInfo, isMethod: boolean): TermSymbol {
  const symbol = new TermSymbol(owner, decodeName(member.name), Flag.Java, NO_SPAN);
  symbol.opener = (): void => {
    const { access } = member;
    setAccess(symbol, access);
    if ((access & Access.Static) !== 0) symbol.marks |= Mark.Static;
    if (isMethod) symbol.flags |= (access & Access.Abstract) === 0 ? Flag.Method : Flag.Method | Flag.Deferred;
    else if ((access & Access.Enum) !== 0) symbol.flags |= Flag.Enum;
    else if ((access & Access.Final) === 0) symbol.flags |= Flag.Mutable;
    symbol.annotations = (): Annotation[] => readAnnotations(home, member.attributes);
    symbol.completer = completer(() =>
      isMethod ? completeMethod(home, symbol, member) : (symbol.info = fieldType(home, member)),
    );
  };
  return symbol;
}

function fieldType(home: JavaClass, { access, attributes, descriptorIndex }: MemberInfo): Type {
  const { file } = home;
  const descriptor = file.utf8(descriptorIndex);
  const constant = (access & Access.Final) === 0 ? -1 : file.attribute(attributes, 'ConstantValue');
  if (constant >= 0) return new ConstantType(file.constant(file.u2(constant), descriptor));
  return new SignatureReader(home, file.signature(attributes) ?? descriptor).readType();
}

function completeMethod(home: JavaClass, method: TermSymbol, member: MemberInfo): void {
  const { file, cls } = home;
  const signature = file.signature(member.attributes);
  const reader = new SignatureReader(home, signature ?? file.utf8(member.descriptorIndex));
  const ownTypeParams = reader.readTypeParams(method, Flag.Java | Flag.Param);
  let types = reader.readParamTypes();
  if ((member.access & Access.Varargs) !== 0 && types.length > 0) types.push(asRepeated(home, types.splice(-1)[0]));
  if (!method.isConstructor)
    return setSignature(home, method, ownTypeParams, types, paramNames(home, member), reader.readType());
  if (home.isInner && signature === null) types.shift();
  const copies = cls.typeParams.map(({ name }) => new TypeSymbol(method, name, Flag.Java | Flag.Param, NO_SPAN));
  const refs = copies.map((copy) => copy.ref);
  const withCopies = (type: Type): Type => substituteSymbols(type, cls.typeParams, refs);
  copies.forEach((copy, index) => (copy.info = withCopies(cls.typeParams[index].info)));
  for (const param of ownTypeParams) param.info = withCopies(param.info);
  types = types.map(withCopies);
  setSignature(
    home,
    method,
    [...copies, ...ownTypeParams],
    types,
    paramNames(home, member),
    withCopies(cls.appliedRef),
  );
}

/** Any argument can be boxed, so the elements of `T...` need not be references as those of `T[]` must. */
function asRepeated(home: JavaClass, array: Type): Type {
  if (array.kind !== TypeKind.Applied) return array;
  const [element] = array.args;
  return new AppliedType(home.cx.defs.repeatedClass.ref, [element.kind === TypeKind.And ? element.left : element]);
}

function paramNames({ file }: JavaClass, { attributes }: MemberInfo): (Name | null)[] {
  const at = file.attribute(attributes, 'MethodParameters');
  return Array.from({ length: at < 0 ? 0 : file.u1(at) }, (_, index) => {
    const name = file.u2(at + 1 + 4 * index);
    return name === 0 ? null : file.utf8(name);
  });
}

/** `names` may start with those of parameters that only the JVM sees. */
function setSignature(
  home: JavaClass,
  method: TermSymbol,
  typeParams: readonly TypeSymbol[],
  types: readonly Type[],
  names: readonly (Name | null)[],
  result: Type,
): void {
  const params = types.map((type, index) => {
    const name = names[names.length - types.length + index] ?? `x$${index}`;
    const param = new TermSymbol(method, name, Flag.Java | Flag.Param, NO_SPAN);
    param.info = type;
    return param;
  });
  const terms: ParamList = { isTypes: false, params };
  const lists: ParamList[] = typeParams.length === 0 ? [terms] : [{ isTypes: true, params: typeParams }, terms];
  method.paramLists = lists;
  method.info = methodTypeOf(home.cx, lists, result);
}

/** Scala writes a Java annotation as a call, with a parameter for each element. A default has no getter. */
export function enterAnnotationConstructor(home: JavaClass): void {
  const { cls, file } = home;
  const elements = file.methods.filter(({ access }) => (access & Access.Abstract) !== 0);
  const hasDefaults = elements.map(({ attributes }) => file.attribute(attributes, 'AnnotationDefault') >= 0);
  const constructor = new TermSymbol(cls, CONSTRUCTOR, Flag.Java | Flag.Method | Flag.Synthetic, NO_SPAN);
  if (hasDefaults.includes(true)) constructor.marks = Mark.HasDefault;
  const complete = (): void => {
    const types = elements.map(({ attributes, descriptorIndex }) => {
      const reader = new SignatureReader(home, file.signature(attributes) ?? file.utf8(descriptorIndex));
      reader.readParamTypes();
      return reader.readType();
    });
    setSignature(
      home,
      constructor,
      [],
      types,
      elements.map(({ name }) => decodeName(name)),
      cls.ref,
    );
    constructor.paramLists[0].params.forEach(
      (param, index) => (param.marks = hasDefaults[index] ? Mark.HasDefault : Mark.None),
    );
  };
  constructor.completer = completer(complete);
  cls.declarations.enter(constructor);
}
