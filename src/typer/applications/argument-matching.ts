// Which argument goes to which parameter (specification 6.6.1).
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Mark } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import type { TermSymbol } from '../../model/symbols';
import { argumentLists } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import type { MethodType } from '../../model/types';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { overriddenSymbols } from '../../types/overrides';
import { repeatedElement } from '../../types/standard';
import type { Env } from '../env';
import { CallExpected, CallStyle } from '../expressions/expected';
import { Argument } from './argument';
import * as messages from './messages';

/** One parameter list of a method. The symbol, where there is one, tells which parameters have defaults. */
export interface Clause {
  readonly type: MethodType;
  readonly method: TermSymbol | null;
  /** How many term parameters the lists before it have. */
  readonly offset: number;
}

export interface Matching {
  /** For each parameter its arguments: any number for a repeated one, and none where a default or a given stands in. */
  readonly slots: readonly (readonly Argument[])[];
  readonly usesDefaults: boolean;
  readonly isReordered: boolean;
}

export function isRepeatedAt(cx: Context, method: MethodType, index: number): boolean {
  return index === method.paramTypes.length - 1 && repeatedElement(cx, method.paramTypes[index]) !== null;
}

export function isVarargs(cx: Context, method: MethodType): boolean {
  return method.paramTypes.length > 0 && isRepeatedAt(cx, method, method.paramTypes.length - 1);
}

/** The clause of `fun` that is next to be applied. */
export function nextClause(fun: Expr, type: MethodType, method: TermSymbol | null): Clause {
  const isFirst = fun.kind !== TreeKind.Apply && fun.kind !== TreeKind.TypeApply;
  return { type, method, offset: isFirst ? 0 : argumentLists(fun).reduce((count, list) => count + list.length, 0) };
}

/** A method has the defaults of those that it overrides. */
export function hasDefault(cx: Context, { method, offset }: Clause, index: number): boolean {
  if (method === null) return false;
  const declares = (symbol: TermSymbol): boolean =>
    termParametersOf(symbol)
      .at(offset + index)
      ?.has(Mark.HasDefault) ?? false;
  return declares(method) || (!method.isConstructor && !method.isLocal && overriddenSymbols(cx, method).some(declares));
}

/** A diagnostic, not yet reported, where the arguments do not fit the parameters. */
export function matchArguments(cx: Context, clause: Clause, call: CallExpected): Matching | Diagnostic {
  const { type } = clause;
  const { args } = call;
  const count = type.paramTypes.length;
  const repeats = isVarargs(cx, type);
  if (args.length === count && !args.some((arg) => arg.name !== null || arg.isSplat)) {
    return { slots: args.map((arg) => [arg]), usesDefaults: false, isReordered: false };
  }
  const slots = type.paramTypes.map((): Argument[] => []);
  let isReordered = false;
  let next = 0;
  for (const [position, arg] of args.entries()) {
    let index = Math.min(next, repeats ? count - 1 : next);
    if (arg.name !== null) {
      index = indexOfParam(cx, clause, arg.name);
      if (index < 0) return messages.noSuchParameter(arg.span, arg.name, clause);
      if (slots[index].length > 0) return messages.parameterGivenTwice(arg.span, arg.name);
      isReordered ||= index !== position;
    } else if (isReordered && slots.slice(0, index).some((slot) => slot.length === 0)) {
      return messages.positionalAfterNamed(arg.span);
    } else {
      while (isReordered && index < count && slots[index].length > 0 && !(repeats && index === count - 1)) index++;
    }
    if (index >= count) return messages.tooManyArguments(arg.span, clause, args.length);
    const isRepeated = repeats && index === count - 1;
    if (
      arg.isSplat &&
      !(isRepeated && slots[index].length === 0 && (arg.name !== null || position === args.length - 1))
    ) {
      return messages.misplacedSplat(arg.span, isRepeated);
    }
    slots[index].push(arg);
    next = index + 1;
  }
  let usesDefaults = false;
  for (const [index, slot] of slots.entries()) {
    if (slot.length > 0 || (repeats && index === count - 1)) continue;
    const isFoundAsGiven = call.style === CallStyle.Using && args.some((arg) => arg.name !== null);
    if (!hasDefault(cx, clause, index) && !isFoundAsGiven) return messages.missingArgument(call.span, clause, index);
    usesDefaults = true;
  }
  return { slots, usesDefaults, isReordered };
}

function indexOfParam(cx: Context, { type, method, offset }: Clause, name: string): number {
  const index = type.paramNames.indexOf(name);
  if (index >= 0 || method === null) return index;
  const deprecatedName = cx.defs.requiredClass('scala.deprecatedName');
  return termParametersOf(method)
    .slice(offset, offset + type.paramNames.length)
    .findIndex((param) => {
      const annotation = param.annotation(deprecatedName);
      const old = annotation && argumentLists(annotation.tree).at(0)?.at(0);
      return old?.kind === TreeKind.Literal && old.constant.value === name;
    });
}

/** `f(a, b)` stands for `f((a, b))` where f takes one parameter. */
export function tupled(env: Env, call: CallExpected): CallExpected | null {
  const { args, span } = call;
  const isTuple = args.length > 1 || (args.length === 1 && args[0].name !== null && call.isInfix);
  if (!isTuple || call.style === CallStyle.Using || env.hasLanguage('noAutoTupling') || args.some((arg) => arg.isSplat))
    return null;
  const elements = args.map(({ name, syntax, span: place }) =>
    name === null ? syntax : new S.NamedArg(name, syntax, place),
  );
  const tuple = new S.Tuple(elements, args[0].span.to(args[args.length - 1].span));
  return new CallExpected([Argument.of(env, tuple)], call.style, call.result, span);
}
