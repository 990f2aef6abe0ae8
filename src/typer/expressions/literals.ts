import { type Constant, NULL, UNIT } from '../../model/constants';
import type { Expr } from '../../model/trees';
import * as S from '../../syntax/trees';
import { isClassType } from '../../types/shapes';
import { literal, objectRef } from '../../types/tree-builders';
import type { Env } from '../env';
import { embed } from './embedded';
import { type Expected, isType } from './expected';
import { callSyntax, stringSyntax } from './syntax-builders';

export function constantOfLiteral(value: S.LiteralValue): Constant {
  switch (value.tag) {
    case 'unit':
      return UNIT;
    case 'null':
      return NULL;
    case 'boolean':
      return { tag: 'Boolean', value: value.value };
    case 'char':
      return { tag: 'Char', value: value.value };
    case 'int':
      return { tag: 'Int', value: value.value };
    case 'long':
      return { tag: 'Long', value: value.value };
    case 'float':
      return { tag: 'Float', value: value.value };
    case 'double':
      return { tag: 'Double', value: value.value };
    case 'string':
      return { tag: 'String', value: value.value };
  }
}

export function typeLiteral({ cx }: Env, { value, span }: S.Literal, expected: Expected): Expr {
  if (
    value.tag === 'double' &&
    value.digits !== null &&
    isType(expected) &&
    isClassType(cx, expected, cx.defs.floatClass)
  ) {
    return literal(cx, { tag: 'Float', value: Math.fround(value.value) }, span);
  }
  return literal(cx, constantOfLiteral(value), span);
}

/** `id"a${b}c"` is `StringContext("a", "c").id(b)`. */
export function desugarInterpolation(env: Env, tree: S.Interpolation): S.Apply {
  return new S.Apply(interpolatorOf(env, tree), tree.args, false, tree.span);
}

export function interpolatorOf(
  { cx }: Env,
  { interpolator, parts, span }: S.Interpolation | S.InterpolationPattern,
): S.Select {
  const texts = parts.map((part) => stringSyntax(part.text, part.span));
  const context = callSyntax(embed(objectRef(cx, 'scala.StringContext', span)), 'apply', texts, span);
  return new S.Select(context, interpolator, span);
}
