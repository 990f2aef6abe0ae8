// Numeric widening, the narrowing of literals, harmonisation, and constant expressions.
import type { Constant } from '../../model/constants';
import { Mark } from '../../model/flags';
import type { ClassSymbol } from '../../model/symbols';
import { Apply, type Expr, Select, TreeKind } from '../../model/trees';
import { ConstantType, type Type, TypeKind } from '../../model/types';
import * as S from '../../syntax/trees';
import { convertConstant, foldBinary, foldUnary } from '../../types/constant-fold';
import type { Context } from '../../types/context';
import { classSymbolOf, constantOf, dealias, directClass, isPrimitiveClass, widenDealias } from '../../types/shapes';
import { isSubType } from '../../types/subtyping';
import { literal, selectName } from '../../types/tree-builders';
import { isPure } from '../../types/tree-purity';
import { type Env, Mode } from '../env';
import { lossyConstant, lossyWidening } from './messages';

type NumericTag = 'Byte' | 'Short' | 'Char' | 'Int' | 'Long' | 'Float' | 'Double';

/** Each widens to those of a higher rank. Nothing widens to Char. */
const RANKS: Readonly<Record<NumericTag, number>> = {
  Byte: 0,
  Short: 1,
  Char: 1,
  Int: 2,
  Long: 3,
  Float: 4,
  Double: 5,
};

function isNumericTag(name: string): name is NumericTag {
  return Object.hasOwn(RANKS, name);
}

function numericTag(cx: Context, cls: ClassSymbol | null): NumericTag | null {
  return cls !== null && cls.owner === cx.defs.scalaPackage && isNumericTag(cls.name) ? cls.name : null;
}

function tagOfValue(cx: Context, type: Type): NumericTag | null {
  return numericTag(cx, directClass(widenDealias(cx, type)));
}

function tagOfExpected(cx: Context, whole: Type): NumericTag | null {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Variable) return tagOfExpected(cx, type.high);
  if (type.kind === TypeKind.Wildcard) return type.bounds && tagOfExpected(cx, type.bounds.high);
  return numericTag(cx, directClass(type));
}

function widens(from: NumericTag, to: NumericTag): boolean {
  return to !== 'Char' && RANKS[from] < RANKS[to];
}

export function widensNumerically(cx: Context, from: Type, to: Type): boolean {
  const source = tagOfValue(cx, from);
  const target = source && numericTag(cx, directClass(dealias(cx, to)));
  return source !== null && target !== null && widens(source, target);
}

/** A constant of Int or less also fits a narrower type that can hold it. */
function narrowsAsConstant(cx: Context, from: Type, to: Type): boolean {
  const constant = constantOf(cx, from);
  const target =
    constant !== null && isNumericTag(constant.tag) && RANKS[constant.tag] <= RANKS.Int ? tagOfExpected(cx, to) : null;
  return constant !== null && target !== null && RANKS[target] < RANKS.Int && convertExactly(constant, target) !== null;
}

/** The constant as another numeric type, if it keeps its value there. */
function convertExactly(constant: Constant, target: NumericTag): Constant | null {
  const converted = convertConstant(constant, target);
  return converted !== null && convertConstant(converted, constant.tag)?.value === constant.value ? converted : null;
}

/** A number in a pattern takes the scrutinee's numeric type, if it has the same value there. */
export function asNumberOf({ cx }: Env, value: Expr, scrutinee: Type): Expr {
  const target = numericTag(cx, classSymbolOf(cx, scrutinee));
  const converted = value.kind === TreeKind.Literal && target !== null ? convertExactly(value.constant, target) : null;
  return converted === null ? value : literal(cx, converted, value.span);
}

export function convertNumber(env: Env, tree: Expr, expected: Type): Expr | null {
  const { cx } = env;
  const source = tagOfValue(cx, tree.type);
  const target = source && tagOfExpected(cx, expected);
  if (source === null || target === null) return null;
  // The argument of a conversion is not narrowed, or `0 until n` could be a range of characters.
  const narrows = (): boolean => !env.isIn(Mode.NoConversions) && narrowsAsConstant(cx, tree.type, expected);
  if (!widens(source, target) && !narrows()) return null;
  const constant = constantOf(cx, tree.type);
  const losesDigits = (source === 'Int' && target === 'Float') || (source === 'Long' && RANKS[target] > RANKS.Long);
  if (losesDigits && constant === null) cx.report(lossyWidening(tree.span, source, target));
  else if (losesDigits && constant !== null && convertExactly(constant, target) === null)
    cx.report(lossyConstant(tree.span, source, target));
  const converted = constant !== null && isPure(cx, tree) ? convertConstant(constant, target) : null;
  const result = converted === null ? selectName(cx, tree, `to${target}`) : literal(cx, converted, tree.span);
  return isSubType(cx, result.type, expected) ? result : null;
}

/** Where all are numbers and all but the Int constants have one type, those constants take that type too. */
export function harmonize({ cx }: Env, trees: readonly Expr[]): readonly Expr[] {
  const intConstant = (tree: Expr): Constant | null => {
    const constant = constantOf(cx, tree.type);
    return constant?.tag === 'Int' && isPure(cx, tree) ? constant : null;
  };
  if (!trees.some(intConstant)) return trees;
  const tags = new Set(trees.filter((tree) => intConstant(tree) === null).map((tree) => tagOfValue(cx, tree.type)));
  const [target = null] = tags;
  if (tags.size !== 1 || target === null || target === 'Int') return trees;
  const converted = trees.map((tree) => {
    const constant = intConstant(tree);
    const exact = constant && convertExactly(constant, target);
    return constant === null ? tree : exact && literal(cx, exact, tree.span);
  });
  return converted.every((tree) => tree !== null) ? converted : trees;
}

function isPrimitiveOperation(cx: Context, { symbol }: Select): boolean {
  return symbol.has(Mark.Builtin) || isPrimitiveClass(cx, symbol.owner);
}

/** A unary operation on a constant is a constant. */
export function foldSelection({ cx }: Env, tree: Select): Expr {
  const operand =
    /^(unary_|to[A-Z])/.test(tree.symbol.name) && isPrimitiveOperation(cx, tree)
      ? constantOf(cx, tree.qualifier.type)
      : null;
  const { name } = tree.symbol;
  const target = name.slice('to'.length);
  const folded = operand && (isNumericTag(target) ? convertConstant(operand, target) : foldUnary(name, operand));
  if (folded === null) return tree;
  if (isPure(cx, tree.qualifier)) return literal(cx, folded, tree.span);
  return new Select(tree.qualifier, tree.symbol, new ConstantType(folded), tree.span);
}

/** So is a binary one on two constants. */
export function foldApplication({ cx }: Env, tree: Apply): Expr {
  const { fun, args } = tree;
  if (fun.kind !== TreeKind.Select || args.length !== 1 || !isPrimitiveOperation(cx, fun)) return tree;
  const left = constantOf(cx, fun.qualifier.type);
  const right = left && constantOf(cx, args[0].type);
  const folded = left && right && foldBinary(fun.symbol.name, left, right);
  if (folded === null) return tree;
  if (isPure(cx, fun.qualifier) && isPure(cx, args[0])) return literal(cx, folded, tree.span);
  return new Apply(fun, args, new ConstantType(folded), tree.span);
}

export function isIntLiteral(tree: S.Expr): boolean {
  return tree.kind === S.Kind.Literal && tree.value.tag === 'int';
}
