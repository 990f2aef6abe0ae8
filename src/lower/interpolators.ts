/**
 * The standard interpolators need no StringContext at run time.
 *
 *     s"a${x}b"   ⟹   "a" + x + "b"          f"$x%.2f"   ⟹   "%.2f".format(x)
 */
import { stringConstant } from '../model/constants';
import { calledSymbol, stripBlocks } from '../model/tree-shapes';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { simpleMethodType } from '../model/type-forms';
import type { Span } from '../source/span';
import { unescape } from '../syntax/lexer/escapes';
import type { Context } from '../types/context';
import { widen } from '../types/shapes';
import { apply, ident, literal, newInstance, repeated, selectName } from '../types/tree-builders';
import { lambda } from '../types/tree-definitions';
import { property, temporary } from './build';
import { formatString, needsFloating } from './format-strings';
import { formatNeedsLiterals, invalidEscape } from './messages';

export interface Part {
  readonly text: string;
  readonly span: Span;
}

/** `fun` is `s`, `raw` or `f` of a StringContext. */
export function lowerInterpolation(cx: Context, tree: T.Apply, fun: T.Select): Expr {
  const { name } = fun.symbol;
  const written = literalParts(fun.qualifier);
  const args = repeatedElements(tree.args[0]);
  if (written === null || args === null || written.length !== args.length + 1) {
    if (name === 'f') cx.report(formatNeedsLiterals(tree.span));
    return interpolateAtRunTime(cx, tree, fun);
  }
  const parts = name === 'raw' ? written : written.map((part) => unescaped(cx, part));
  const text = (value: string): Expr => literal(cx, stringConstant(value), tree.span);
  if (name === 'f') {
    const format = formatString(cx, parts, args);
    const values = args.map((arg, index) =>
      needsFloating(cx, format.conversions[index], arg) ? selectName(cx, arg, 'toDouble') : arg,
    );
    const receiver = newInstance(
      cx,
      cx.defs.requiredClass('scala.collection.StringOps').ref,
      [text(format.text)],
      tree.span,
    );
    return apply(cx, selectName(cx, receiver, 'format'), [repeated(cx, values, cx.defs.anyType, tree.span)], tree.span);
  }
  const { stringPlus, stringType } = cx.defs;
  const plus = (left: Expr, right: Expr): Expr =>
    new T.Apply(new T.Select(left, stringPlus, stringPlus.ref, tree.span), [right], stringType, tree.span);
  return args.reduce((left, arg, index) => plus(plus(left, arg), text(parts[index + 1].text)), text(parts[0].text));
}

/** The library has no code for `s` and `raw` themselves. */
function interpolateAtRunTime(cx: Context, { args, span }: T.Apply, { qualifier, symbol }: T.Select): Expr {
  const { stringType } = cx.defs;
  const module = ident(cx.defs.requiredModule('scala.StringContext'), span);
  const context = temporary(symbol, widen(cx, qualifier.type), span);
  const process = lambda(
    cx,
    symbol,
    simpleMethodType([stringType], stringType),
    ([part]) =>
      symbol.name === 'raw'
        ? ident(part, span)
        : apply(cx, selectName(cx, module, 'processEscapes'), [ident(part, span)]),
    span,
  );
  const call = apply(
    cx,
    selectName(cx, module, 'standardInterpolator'),
    [process, args[0], property(cx, ident(context, span), 'parts')],
    span,
  );
  return new T.Block([new T.ValDef(context, qualifier, span)], call, stringType, span);
}

export function repeatedElements(argument: Expr): readonly Expr[] | null {
  const tree = stripBlocks(argument);
  return tree.kind === TreeKind.Typed
    ? repeatedElements(tree.expr)
    : tree.kind === TreeKind.SeqLiteral
      ? tree.elements
      : null;
}

function literalParts(context: Expr): Part[] | null {
  const call = stripBlocks(context);
  if (call.kind !== TreeKind.Apply || !calledSymbol(call)?.owner.fullName.startsWith('scala.StringContext'))
    return null;
  const parts = repeatedElements(call.args[0])?.map(stripBlocks);
  const texts = parts?.flatMap((part) =>
    part.kind === TreeKind.Literal && part.constant.tag === 'String'
      ? [{ text: part.constant.value, span: part.span }]
      : [],
  );
  return texts !== undefined && texts.length === parts?.length ? texts : null;
}

function unescaped(cx: Context, { text, span }: Part): Part {
  return { text: unescape(text, (escape) => cx.report(invalidEscape(escape, span))), span };
}
