/** The fields, methods and constructors of a Java class. */
import { Access } from '../../abi/jvm-types';
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { type ClassSymbol, type ParamList, TermSymbol, type TypeSymbol } from '../../model/symbols';
import type { Annotation } from '../../model/annotations';
import { AppliedType, ConstantType, type Type } from '../../model/types';
import type {
  ClassDeclaration,
  FieldDeclaration,
  Identifier,
  MethodDeclaration,
  Modifiers,
  Parameter,
} from '../../syntax/java/trees';
import { methodTypeOf } from '../../types/binders';
import { repeatedType } from '../../types/standard';
import { completer, setAccess, throwsAnnotation } from '../java-symbols';
import { annotationsOf } from './annotations';
import { constantAs } from './constants';
import { implicitMethods } from './implicit-members';
import { InnerScope, type JavaScope } from './scopes';
import type { SourceClass } from './source-class';
import { newTypeParams, typeOf } from './types';

const ACCESS_OF_KEYWORD: ReadonlyMap<string, number> = new Map([
  ['public', Access.Public],
  ['protected', Access.Protected],
  ['private', Access.Private],
  ['final', Access.Final],
]);

export function applyModifiers(symbol: ClassSymbol | TermSymbol, keywords: readonly string[]): void {
  const access = keywords.reduce((bits, keyword) => bits | (ACCESS_OF_KEYWORD.get(keyword) ?? 0), 0);
  setAccess(symbol, access);
}

export function enterMembers(home: SourceClass): void {
  const { declaration } = home;
  for (const { name, span, modifiers } of declaration.constants) {
    const constant = newMember(home, { name, span }, modifiers, ['public', 'static', 'final']);
    constant.flags |= Flag.Enum;
    constant.info = home.cls.ref;
  }
  for (const member of [...declaration.members, ...implicitMethods(home)]) {
    if (member.kind === 'field') enterField(home, member);
    else if (member.kind === 'method') enterMethod(home, member);
  }
}

/** As with a class file, Scala sees no private member but a constructor. */
function newMember(
  { cls, statics, body }: SourceClass,
  { name, span }: Identifier,
  modifiers: Modifiers,
  implied: readonly string[],
): TermSymbol {
  const keywords = [...implied, ...modifiers.keywords];
  const owner = keywords.includes('static') ? statics : cls;
  const symbol = new TermSymbol(owner, name, Flag.Java, span);
  applyModifiers(symbol, keywords);
  if (owner === statics) symbol.marks |= Mark.Static;
  symbol.annotations = () => annotationsOf(body, modifiers, span);
  if (!symbol.is(Flag.Private) || symbol.isConstructor) owner.declarations.enter(symbol);
  return symbol;
}

function enterField(home: SourceClass, field: FieldDeclaration): void {
  const symbol = newMember(home, field, field.modifiers, home.isInterface ? ['public', 'static', 'final'] : []);
  const { privateFields } = home.body.unit;
  if (!symbol.is(Flag.Final)) symbol.flags |= Flag.Mutable;
  if (symbol.is(Flag.Private)) privateFields.set(home.cls, [...(privateFields.get(home.cls) ?? []), symbol]);
  symbol.completer = completer(() => {
    const type = typeOf(home.body, field.type);
    const constant = field.value !== null && symbol.is(Flag.Final) ? constantAs(home.body, field.value, type) : null;
    symbol.info = constant === null ? type : new ConstantType(constant);
  });
}

function enterMethod(home: SourceClass, method: MethodDeclaration): void {
  const { span, modifiers, result, hasBody } = method;
  const implied = home.isInterface
    ? ['public']
    : result === null && home.declaration.kind === 'enum'
      ? ['private']
      : [];
  const symbol = newMember(home, { name: result === null ? CONSTRUCTOR : method.name, span }, modifiers, implied);
  symbol.flags |= hasBody || modifiers.keywords.includes('native') ? Flag.Method : Flag.Method | Flag.Deferred;
  const defaults =
    result === null
      ? elementsOf(home.declaration)
          .filter(({ hasDefault }) => hasDefault)
          .map(({ name }) => name)
      : [];
  if (defaults.length > 0) symbol.marks |= Mark.HasDefault;
  symbol.annotations = () => [...thrownBy(home, method, symbol), ...annotationsOf(home.body, modifiers, span)];
  symbol.completer = completer(() => {
    // A constructor has type parameters of its own in the place of its class's.
    const copied = result === null ? home.declaration.typeParams : [];
    const typeParams: TypeSymbol[] = newTypeParams(symbol, [...copied, ...method.typeParams], Flag.None, () => scope);
    const scope: JavaScope = new InnerScope(home.body, typeParams.toReversed());
    const params = (method.params ?? home.declaration.components).map((param) => newParam(scope, symbol, param));
    for (const param of params) if (defaults.includes(param.name)) param.marks |= Mark.HasDefault;
    const terms: ParamList = { isTypes: false, params };
    symbol.paramLists = typeParams.length === 0 ? [terms] : [{ isTypes: true, params: typeParams }, terms];
    const resultType = result === null ? constructed(home.cls, typeParams) : typeOf(scope, result);
    symbol.info = methodTypeOf(scope.unit.cx, symbol.paramLists, resultType);
  });
}

function thrownBy({ body }: SourceClass, { thrown, span }: MethodDeclaration, symbol: TermSymbol): Annotation[] {
  const scope = (): JavaScope => {
    const [first] = symbol.paramLists;
    return new InnerScope(body, first.isTypes ? first.params.toReversed() : []);
  };
  return thrown.map((type) => throwsAnnotation(body.unit.cx, () => typeOf(scope(), type), span));
}

function constructed(cls: ClassSymbol, typeParams: readonly TypeSymbol[]): Type {
  return cls.typeParams.length === 0
    ? cls.ref
    : new AppliedType(
        cls.ref,
        cls.typeParams.map((_, index) => typeParams[index].ref),
      );
}

function newParam(scope: JavaScope, method: TermSymbol, { name, span, type, isRepeated }: Parameter): TermSymbol {
  const param = new TermSymbol(method, name, Flag.Java | Flag.Param, span);
  param.info = isRepeated ? repeatedType(scope.unit.cx, typeOf(scope, type)) : typeOf(scope, type);
  return param;
}

function elementsOf({ kind, members }: ClassDeclaration): MethodDeclaration[] {
  return kind === 'annotation' ? members.filter((member) => member.kind === 'method') : [];
}
