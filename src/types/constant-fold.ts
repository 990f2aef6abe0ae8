// Operations on constants, with the results that the JVM would compute.
import { booleanConstant, type Constant, intConstant, realText, stringConstant } from '../model/constants';
import { showConstant } from '../model/show';

type NumericTag = 'Int' | 'Long' | 'Float' | 'Double';

const RANKS: Readonly<Partial<Record<Constant['tag'], number>>> = {
  Byte: 0,
  Short: 0,
  Char: 0,
  Int: 0,
  Long: 1,
  Float: 2,
  Double: 3,
};
const BY_RANK: readonly NumericTag[] = ['Int', 'Long', 'Float', 'Double'];
const MAX_INT = 0x7fffffff;
const MAX_LONG = 0x7fffffffffffffffn;

const longConstant = (value: bigint): Constant => ({ tag: 'Long', value: BigInt.asIntN(64, value) });

/** A numeric constant as another numeric type, as `toInt` and the like do. Any constant converts to its own type. */
export function convertConstant(constant: Constant, tag: Constant['tag']): Constant | null {
  if (constant.tag === tag) return constant;
  const { value } = constant;
  if (typeof value !== 'number' && typeof value !== 'bigint') return null;
  switch (tag) {
    case 'Byte':
      return { tag, value: (toInt(value) << 24) >> 24 };
    case 'Short':
      return { tag, value: (toInt(value) << 16) >> 16 };
    case 'Char':
      return { tag, value: toInt(value) & 0xffff };
    case 'Int':
      return { tag, value: toInt(value) };
    case 'Long':
      return longConstant(typeof value === 'bigint' ? value : toLong(value));
    case 'Float':
      return { tag, value: Math.fround(Number(value)) };
    case 'Double':
      return { tag, value: Number(value) };
    default:
      return null;
  }
}

function toInt(value: number | bigint): number {
  return typeof value === 'bigint'
    ? Number(BigInt.asIntN(32, value))
    : Math.max(-MAX_INT - 1, Math.min(MAX_INT, value)) | 0;
}

function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? MAX_LONG : value <= -(2 ** 63) ? -MAX_LONG - 1n : BigInt(Math.trunc(value));
}

/** `operator` is the method's name, such as `unary_-`. */
export function foldUnary(operator: string, operand: Constant): Constant | null {
  if (!operator.startsWith('unary_')) return null;
  const sign = operator.slice('unary_'.length);
  if (operand.tag === 'Boolean') return sign === '!' ? booleanConstant(!operand.value) : null;
  const rank = RANKS[operand.tag];
  const a = rank === undefined ? null : convertConstant(operand, BY_RANK[rank]);
  if (a === null || sign === '+') return a;
  if (a.tag === 'Long') return sign === '-' ? longConstant(-a.value) : sign === '~' ? longConstant(~a.value) : null;
  if (a.tag === 'Int') return sign === '-' ? intConstant(-a.value | 0) : sign === '~' ? intConstant(~a.value) : null;
  return sign === '-' && (a.tag === 'Float' || a.tag === 'Double') ? { tag: a.tag, value: -a.value } : null;
}

/** Null where the operation is none that folds, or would throw. */
export function foldBinary(operator: string, left: Constant, right: Constant): Constant | null {
  if (left.tag === 'Boolean' && right.tag === 'Boolean') return foldBooleans(operator, left.value, right.value);
  if (left.tag === 'String' && right.tag === 'String' && operator === '+')
    return stringConstant(left.value + right.value);
  const leftRank = RANKS[left.tag];
  const rightRank = RANKS[right.tag];
  if (leftRank === undefined || rightRank === undefined) {
    const isComparable = [left, right].every(({ tag }) => tag === 'String' || tag === 'Null');
    return isComparable && (operator === '==' || operator === '!=')
      ? booleanConstant((left.value === right.value) === (operator === '=='))
      : null;
  }
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  const tag = BY_RANK[isShift ? leftRank : Math.max(leftRank, rightRank)];
  const a = convertConstant(left, tag)?.value;
  const b = convertConstant(right, tag)?.value;
  if (typeof a === 'bigint' && typeof b === 'bigint')
    return foldComparison(operator, a, b) ?? foldLongs(operator, a, b);
  if (typeof a !== 'number' || typeof b !== 'number' || tag === 'Long') return null;
  const comparison = foldComparison(operator, a, b);
  if (comparison !== null) return comparison;
  const value = tag === 'Int' ? foldInts(operator, a, b) : foldReals(operator, a, b);
  return value === null ? null : { tag, value: tag === 'Float' ? Math.fround(value) : value };
}

function foldBooleans(operator: string, a: boolean, b: boolean): Constant | null {
  switch (operator) {
    case '&&':
    case '&':
      return booleanConstant(a && b);
    case '||':
    case '|':
      return booleanConstant(a || b);
    case '^':
    case '!=':
      return booleanConstant(a !== b);
    case '==':
      return booleanConstant(a === b);
    default:
      return null;
  }
}

function foldComparison<T extends number | bigint>(operator: string, a: T, b: T): Constant | null {
  switch (operator) {
    case '==':
      return booleanConstant(a === b);
    case '!=':
      return booleanConstant(a !== b);
    case '<':
      return booleanConstant(a < b);
    case '<=':
      return booleanConstant(a <= b);
    case '>':
      return booleanConstant(a > b);
    case '>=':
      return booleanConstant(a >= b);
    default:
      return null;
  }
}

function foldInts(operator: string, a: number, b: number): number | null {
  switch (operator) {
    case '+':
      return (a + b) | 0;
    case '-':
      return (a - b) | 0;
    case '*':
      return Math.imul(a, b);
    case '/':
      return b === 0 ? null : (a / b) | 0;
    case '%':
      return b === 0 ? null : (a % b) | 0;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    case '>>>':
      return (a >>> b) | 0;
    default:
      return null;
  }
}

function foldLongs(operator: string, a: bigint, b: bigint): Constant | null {
  switch (operator) {
    case '+':
      return longConstant(a + b);
    case '-':
      return longConstant(a - b);
    case '*':
      return longConstant(a * b);
    case '/':
      return b === 0n ? null : longConstant(a / b);
    case '%':
      return b === 0n ? null : longConstant(a % b);
    case '&':
      return longConstant(a & b);
    case '|':
      return longConstant(a | b);
    case '^':
      return longConstant(a ^ b);
    case '<<':
      return longConstant(a << (b & 63n));
    case '>>':
      return longConstant(a >> (b & 63n));
    case '>>>':
      return longConstant(BigInt.asUintN(64, a) >> (b & 63n));
    default:
      return null;
  }
}

function foldReals(operator: string, a: number, b: number): number | null {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    default:
      return null;
  }
}

/** What `toString` gives on the JVM. */
export function constantText(constant: Constant): string {
  switch (constant.tag) {
    case 'Unit':
      return '()';
    case 'Char':
      return String.fromCharCode(constant.value);
    case 'Float':
      return realText(constant.value, Math.fround);
    case 'Double':
      return realText(constant.value, Number);
    case 'Class':
      return showConstant(constant);
    default:
      return String(constant.value);
  }
}
