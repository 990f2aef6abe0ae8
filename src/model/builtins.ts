// The definitions that the specification gives and no library file holds.
import { NO_SPAN } from '../source/span';
import type { Definitions } from './definitions';
import { Flag, Mark } from './flags';
import { CONSTRUCTOR, type Name } from './names';
import { ClassSymbol, type PackageSymbol, type ParamList, TermSymbol, TypeSymbol } from './symbols';
import { simpleMethodType } from './type-forms';
import {
  AndType,
  AppliedType,
  ByNameType,
  OrType,
  ParamStyle,
  PolyType,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
  Variance,
} from './types';

export function enterBuiltinClass(
  owner: PackageSymbol,
  name: Name,
  flags: Flag,
  parents: (cls: ClassSymbol) => readonly Type[],
  enterMembers?: (cls: ClassSymbol) => void,
): ClassSymbol {
  const cls = new ClassSymbol(owner, name, flags, NO_SPAN);
  cls.marks = Mark.Builtin;
  if (enterMembers) cls.opener = (): void => enterMembers(cls);
  cls.completer = { complete: (): void => void (cls.parents = parents(cls)), cycle: (): void => undefined };
  owner.declarations.enter(cls);
  return cls;
}

export function enterBuiltinAlias(owner: PackageSymbol, name: Name, alias: () => Type): TypeSymbol {
  const symbol = new TypeSymbol(owner, name, Flag.None, NO_SPAN);
  symbol.marks = Mark.Builtin;
  const complete = (): void => {
    const type = alias();
    symbol.info = new TypeBounds(type, type);
  };
  symbol.completer = { complete, cycle: (): void => undefined };
  owner.declarations.enter(symbol);
  return symbol;
}

/** `[A, B] =>> A & B` or `[A, B] =>> A | B`. */
export function binaryTypeOperator(defs: Definitions, operator: '&' | '|'): TypeLambda {
  return new TypeLambda(
    ['A', 'B'],
    [Variance.Covariant, Variance.Covariant],
    () => [defs.emptyBounds, defs.emptyBounds],
    ({ paramRefs: [left, right] }) => (operator === '&' ? new AndType(left, right) : new OrType(left, right, false)),
  );
}

export function enterAnyMembers(defs: Definitions, any: ClassSymbol): void {
  const test = (): Type => simpleMethodType([defs.anyType], defs.booleanType);
  const generic = (bounds: TypeBounds, result: (param: Type) => Type): Type =>
    new PolyType(
      ['X0'],
      () => [bounds],
      (binder) => result(binder.paramRefs[0]),
    );
  enterMethod(any, '==', Flag.Final, test);
  enterMethod(any, '!=', Flag.Final, test);
  enterMethod(any, 'equals', Flag.None, test);
  enterMethod(any, 'hashCode', Flag.None, () => simpleMethodType([], defs.intType));
  enterMethod(any, 'toString', Flag.None, () => simpleMethodType([], defs.stringType));
  enterMethod(any, '##', Flag.Final, () => new ByNameType(defs.intType));
  enterMethod(any, 'isInstanceOf', Flag.Final, () => generic(defs.emptyBounds, () => defs.booleanType));
  enterMethod(any, 'asInstanceOf', Flag.Final, () => generic(defs.emptyBounds, (param) => param));
  enterMethod(any, 'getClass', Flag.Final, () =>
    generic(new TypeBounds(any.thisType, defs.anyType), (param) => {
      const classClass = defs.requiredClass('java.lang.Class');
      return simpleMethodType([], new AppliedType(classClass.ref, [new TypeBounds(defs.nothingType, param)]));
    }),
  );
}

export function enterAnyValMembers(anyVal: ClassSymbol): void {
  enterMethod(anyVal, CONSTRUCTOR, Flag.None, () => simpleMethodType([], anyVal.ref));
}

/** Puts Java's Object under Any and Matchable, and gives it the members of AnyRef. */
export function adoptObject(defs: Definitions, object: ClassSymbol): void {
  object.completer = null;
  object.parents = [defs.anyType, defs.matchableType];
  // Any's getClass has the more precise type.
  for (const getClass of object.declarations.lookupTerms('getClass')) object.declarations.remove(getClass);
  const test = (): Type => simpleMethodType([defs.objectType], defs.booleanType);
  enterMethod(object, 'eq', Flag.Final, test);
  enterMethod(object, 'ne', Flag.Final, test);
  enterMethod(
    object,
    'synchronized',
    Flag.Final,
    () =>
      new PolyType(
        ['X0'],
        () => [defs.emptyBounds],
        ({ paramRefs }) => simpleMethodType(paramRefs, paramRefs[0]),
      ),
  );
}

export function adoptString(defs: Definitions, string: ClassSymbol): void {
  enterMethod(string, '+', Flag.Final, () => simpleMethodType([defs.anyType], defs.stringType));
}

export function enterTypeParams(defs: Definitions, cls: ClassSymbol, params: readonly [Name, Flag][]): void {
  cls.typeParams = params.map(([name, variance]) => {
    const param = new TypeSymbol(cls, name, Flag.Param | Flag.Private | Flag.Local | variance, NO_SPAN);
    param.info = defs.emptyBounds;
    cls.declarations.enter(param);
    return param;
  });
}

/** ContextFunctionN, and FunctionN beyond those of the library. */
export function enterFunctionClass(defs: Definitions, name: Name, arity: number, style: ParamStyle): ClassSymbol {
  return enterBuiltinClass(
    defs.scalaPackage,
    name,
    Flag.Trait,
    () => [defs.objectType],
    (cls) => {
      const inputs = Array.from({ length: arity }, (_, index): [Name, Flag] => [`T${index + 1}`, Flag.Contravariant]);
      enterTypeParams(defs, cls, [...inputs, ['R', Flag.Covariant]]);
      const refs = cls.typeParams.map((param) => param.ref);
      enterMethod(
        cls,
        CONSTRUCTOR,
        Flag.None,
        () =>
          new PolyType(
            cls.typeParams.map((param) => param.name),
            () => refs.map(() => defs.emptyBounds),
            (binder) => simpleMethodType([], new AppliedType(cls.ref, binder.paramRefs)),
          ),
      );
      enterMethod(cls, 'apply', Flag.Deferred, () => simpleMethodType(refs.slice(0, arity), refs[arity], style));
    },
  );
}

function enterMethod(owner: ClassSymbol, name: Name, flags: Flag, info: () => Type): void {
  const symbol = new TermSymbol(owner, name, Flag.Method | flags, NO_SPAN);
  symbol.marks = Mark.Builtin;
  const complete = (): void => {
    symbol.info = info();
    symbol.paramLists = paramListsOf(symbol, symbol.info);
  };
  symbol.completer = { complete, cycle: (): void => undefined };
  owner.declarations.enter(symbol);
}

function paramListsOf(owner: TermSymbol, info: Type): ParamList[] {
  if (info.kind === TypeKind.Poly) {
    const params = info.paramNames.map((name, index) => {
      const param = new TypeSymbol(owner, name, Flag.Param, NO_SPAN);
      param.info = info.paramBounds[index];
      return param;
    });
    return [{ isTypes: true, params }, ...paramListsOf(owner, info.result)];
  }
  if (info.kind !== TypeKind.Method) return [];
  const flags = info.style === ParamStyle.Using ? Flag.Param | Flag.Given : Flag.Param;
  const params = info.paramNames.map((name, index) => {
    const param = new TermSymbol(owner, name, flags, NO_SPAN);
    param.info = info.paramTypes[index];
    return param;
  });
  return [{ isTypes: false, params }];
}
