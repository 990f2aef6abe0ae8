// The type-level operations of scala.compiletime.ops, evaluated on constant types.
import { booleanConstant, type Constant, intConstant, stringConstant } from '../../model/constants';
import { Flag } from '../../model/flags';
import { SymbolKind } from '../../model/symbols';
import { type AppliedType, ConstantType, type Type, TypeKind } from '../../model/types';
import { constantText, convertConstant, foldBinary, foldUnary } from '../constant-fold';
import type { Context } from '../context';
import { constantOf, dealias, directClass, infoOf } from '../shapes';
import { isSubType } from '../subtyping';
import { hasOpenVariables } from '../type-map';
import { isNamedTupleFrom, namedTupleFrom } from './named-tuple-from';

const OPERATORS: Readonly<Record<string, string | undefined>> = { BitwiseAnd: '&', BitwiseOr: '|' };
const CONVERSIONS: Readonly<Record<string, Constant['tag'] | undefined>> = {
  ToInt: 'Int',
  ToLong: 'Long',
  ToFloat: 'Float',
  ToDouble: 'Double',
};

export function isTypeOperation(tycon: Type): boolean {
  if (tycon.kind !== TypeKind.TypeRef || tycon.symbol.kind !== SymbolKind.Type) return false;
  const home = tycon.symbol.owner.owner;
  return (home.name === 'ops' && home.fullName === 'scala.compiletime.ops') || isNamedTupleFrom(tycon);
}

export function isSuccessor(tycon: Type): boolean {
  return tycon.kind === TypeKind.TypeRef && tycon.symbol.name === 'S' && isTypeOperation(tycon);
}

/** Solves `3 <: S[N]` for N. */
export function conformsToSuccessor(cx: Context, type: Type, successor: AppliedType): boolean {
  const count = isSuccessor(successor.tycon) ? constantOf(cx, type) : null;
  if (count?.tag !== 'Int' || count.value <= 0) return false;
  const previous = new ConstantType(intConstant(count.value - 1));
  const [arg] = successor.args;
  return isSubType(cx, previous, arg) && (!hasOpenVariables(arg) || isSubType(cx, arg, previous));
}

/** The result of an operation, or null if it is none, or its arguments are not yet constants. */
export function foldTypeOperation(cx: Context, { tycon, args }: AppliedType): Type | null {
  if (tycon.kind !== TypeKind.TypeRef || !isTypeOperation(tycon)) return null;
  if (isNamedTupleFrom(tycon)) return namedTupleFrom(cx, args[0]);
  const operands = args.flatMap((arg) => constantOf(cx, arg) ?? []);
  const { name } = tycon.symbol;
  if (name === 'IsConst') {
    const isKnown = operands.length > 0 || isSettled(cx, args[0]);
    return isKnown ? new ConstantType(booleanConstant(operands.length > 0)) : null;
  }
  const result = operands.length === args.length ? evaluate(name, operands) : null;
  return result && new ConstantType(result);
}

/** Whether no substitution can still make a constant of the type. */
function isSettled(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Applied && isTypeOperation(type.tycon))
    return type.args.every((arg) => isSettled(cx, arg));
  if (type.kind === TypeKind.TermRef) return !type.symbol.is(Flag.Param) && isSettled(cx, infoOf(cx, type));
  return type.kind === TypeKind.Constant || directClass(type) !== null;
}

function evaluate(name: string, operands: readonly Constant[]): Constant | null {
  const [a, b] = operands;
  const conversion = CONVERSIONS[name];
  if (conversion !== undefined) return convertConstant(a, conversion);
  const isLess = (left: Constant, right: Constant): boolean => foldBinary('<', left, right)?.value === true;
  switch (name) {
    case 'ToString':
      return stringConstant(constantText(a));
    case '==':
    case '!=':
      return booleanConstant((foldBinary('==', a, b)?.value === true) === (name === '=='));
    case '!':
      return foldUnary('unary_!', a);
    case 'S':
      return isLess(a, intConstant(0)) || a.value === 0x7fffffff ? null : foldBinary('+', a, intConstant(1));
    case 'Negate':
      return foldUnary('unary_-', a);
    case 'Abs':
      return isLess(a, intConstant(0)) ? foldUnary('unary_-', a) : a;
    case 'Min':
      return isLess(b, a) ? b : a;
    case 'Max':
      return isLess(a, b) ? b : a;
    case 'NumberOfLeadingZeros':
      if (a.tag === 'Long')
        return intConstant(a.value === 0n ? 64 : 64 - BigInt.asUintN(64, a.value).toString(2).length);
      return a.tag === 'Int' ? intConstant(Math.clz32(a.value)) : null;
    default:
      if (a.tag === 'String' && name !== '+') return evaluateOnText(name, a.value, operands.slice(1));
      return operands.length === 2 ? foldBinary(OPERATORS[name] ?? name, a, b) : null;
  }
}

function evaluateOnText(name: string, text: string, rest: readonly Constant[]): Constant | null {
  const [from, until] = rest.map(({ value }) => Number(value));
  switch (name) {
    case 'Length':
      return intConstant(text.length);
    case 'CharAt':
      return from >= 0 && from < text.length ? { tag: 'Char', value: text.charCodeAt(from) } : null;
    case 'Substring':
      return from >= 0 && from <= until && until <= text.length ? stringConstant(text.slice(from, until)) : null;
    case 'Matches':
      return matches(text, constantText(rest[0]));
    default:
      return rest.length === 1 ? compareText(name, text, constantText(rest[0])) : null;
  }
}

function compareText(operator: string, a: string, b: string): Constant | null {
  return foldBinary(operator, intConstant(a < b ? -1 : a > b ? 1 : 0), intConstant(0));
}

/** A pattern in a syntax that only Java has leaves the type unreduced. */
function matches(text: string, pattern: string): Constant | null {
  try {
    return booleanConstant(new RegExp(`^(?:${pattern})$`).test(text));
  } catch {
    return null;
  }
}
