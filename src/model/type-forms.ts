// Builds and takes apart types, where that needs no look-up.
import type { Name } from './names';
import { AndType, MethodType, ParamStyle, type PolyType, type Type, TypeKind } from './types';

/** A method in which nothing depends on a parameter. */
export function independentMethodType(
  paramNames: readonly Name[],
  paramTypes: readonly Type[],
  result: Type,
  style = ParamStyle.Plain,
): MethodType {
  return new MethodType(
    paramNames,
    style,
    () => paramTypes,
    () => result,
  );
}

/** The same, where the parameters' names do not matter. */
export function simpleMethodType(paramTypes: readonly Type[], result: Type, style = ParamStyle.Plain): MethodType {
  const names = paramTypes.map((_, index) => `x$${index}`);
  return independentMethodType(names, paramTypes, result, style);
}

/** Whether it is the type of a method that still takes arguments. */
export function isMethodic(type: Type): type is MethodType | PolyType {
  return type.kind === TypeKind.Method || type.kind === TypeKind.Poly;
}

/** T for `=> T`, and any other type itself. */
export function withoutByName(type: Type): Type {
  return type.kind === TypeKind.ByName ? type.result : type;
}

/** `A & B & …`, unsimplified. There must be an operand. */
export function intersectionOf(operands: readonly Type[]): Type {
  return operands.reduce((all, operand) => new AndType(all, operand));
}
