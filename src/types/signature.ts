// The signatures by which TASTy tells overloads apart.
import type { ClassSymbol, TermSymbol } from '../model/symbols';
import { isMethodic } from '../model/type-forms';
import { type Type, TypeKind } from '../model/types';
import type { Context } from './context';
import { type ErasedType, eraseSignature, eraseType, erasureModeOf, valueClassField } from './erasure';
import { finalResult } from './binders';
import { isValueClass } from './shapes';

/** A parameter is the full name of its erasure, such as `p.O$.C[]`. A clause of type parameters is its length. */
export interface TastySignature {
  readonly params: readonly (string | number)[];
  readonly result: string;
}

type ClassNamer = (cls: ClassSymbol) => string;

/** Null for a member without parameter lists, whose name is not signed. */
export function tastySignature(
  cx: Context,
  info: Type,
  symbol: TermSymbol,
  nameOfClass: ClassNamer = (cls): string => cls.fullName,
): TastySignature | null {
  if (!isMethodic(info)) return null;
  const erased = eraseSignature(cx, info, symbol);
  const isJava = erasureModeOf(symbol) === 'java';
  const params: (string | number)[] = [];
  let next = 0;
  for (let clause: Type = info; isMethodic(clause); clause = clause.result) {
    if (clause.kind === TypeKind.Poly) params.push(clause.paramNames.length);
    else params.push(...clause.paramNames.map(() => nameOf(cx, erased.params[next++], isJava, nameOfClass)));
  }
  const { result } = erased;
  if (result.kind === 'class' && result.symbol === cx.defs.unitClass) return { params, result: 'scala.Unit' };
  return { params, result: nameOf(cx, result, isJava, nameOfClass) };
}

export function isSameSignature(a: TastySignature, b: TastySignature): boolean {
  return (
    a.result === b.result &&
    a.params.length === b.params.length &&
    a.params.every((param, index) => param === b.params[index])
  );
}

function nameOf(cx: Context, type: ErasedType, isJava: boolean, nameOfClass: ClassNamer): string {
  if (type.kind === 'array') return `${nameOf(cx, type.element, isJava, nameOfClass)}[]`;
  if (type.kind === 'value') return nameOf(cx, type.underlying, isJava, nameOfClass);
  if (type.symbol === cx.defs.unitClass) return 'scala.runtime.BoxedUnit';
  // A signature unwraps a value class even where the JVM has its box.
  const field = !isJava && isValueClass(cx, type.symbol) ? valueClassField(type.symbol) : null;
  return field === null
    ? nameOfClass(type.symbol)
    : nameOf(cx, eraseType(cx, finalResult(field.info)), true, nameOfClass);
}
