import { type Diagnostic, error, warning, type Wording } from '../../diagnostics/diagnostic';
import type { Name } from '../../model/names';
import { showSymbol, showType } from '../../model/show';
import type { Sym, TermSymbol } from '../../model/symbols';
import { argumentLists } from '../../model/tree-shapes';
import { type TermRef, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { baseClassesOf, baseType } from '../../types/base-types';
import type { Context } from '../../types/context';
import { simplify } from '../../types/inference';
import { constantOf } from '../../types/shapes';
import type { Env } from '../env';
import { type GivenFailure, rootCause } from './result';

/** `method` is the one whose parameter `param` is, where that is known. */
export function missingGiven(
  { cx }: Env,
  failure: GivenFailure,
  param: Name,
  method: TermSymbol | null,
  span: Span,
): Diagnostic {
  // The variables may be rolled back before the message is worded.
  const goal = simplify(cx, failure.goal);
  const place = /^(x|evidence)\$\d+$/.test(param)
    ? method
      ? ` for ${showSymbol(method)}`
      : ''
    : ` for parameter ${param}${method ? ` of ${showSymbol(method)}` : ''}`;
  return error('E172', 'Type', span, () => {
    const cause = rootCause(failure);
    if (cause.kind === 'ambiguous') return ambiguity(cause.first, cause.second, cause.goal, place);
    const declared = method?.paramLists
      .flatMap((list): readonly Sym[] => list.params)
      .find(({ name }) => name === param);
    const custom = (declared && annotationText(cx, declared, 'implicitNotFound')) ?? customText(cx, goal);
    const lines = [custom ?? `No given instance of type ${showType(goal)} was found${place}.`, ...explanation(failure)];
    return {
      text: lines.join('\n'),
      fix: custom === null ? 'Define or import a given of that type, or pass one with (using …).' : undefined,
    };
  });
}

function ambiguity(first: TermRef, second: TermRef, goal: Type, place: string): Wording {
  return {
    text: `Ambiguous given instances: both ${showSymbol(first.symbol)} and ${showSymbol(second.symbol)} match type ${showType(goal)}${place}.`,
    related: [first, second]
      .filter(({ symbol }) => symbol.span.exists)
      .map(({ symbol }) => ({ span: symbol.span, text: `${symbol.name} is defined here` })),
    fix: 'Pass the one that is meant, or bring only one into scope.',
  };
}

/** What came nearest, for a message about something that a search did not find. */
export function explanation(failure: GivenFailure): string[] {
  switch (failure.kind) {
    case 'missing':
      return failure.reason === null ? [] : [failure.reason];
    case 'ambiguous':
      return [`Both ${showSymbol(failure.first.symbol)} and ${showSymbol(failure.second.symbol)} would do.`];
    case 'diverging':
      return [`The search diverges at ${showSymbol(failure.candidate.symbol)}, which asks for ever larger types.`];
    case 'tooLarge':
      return ['The search was given up, since it tried too many candidates.'];
    case 'invalid':
      return [`${showSymbol(failure.candidate.symbol)} was tried: ${failure.diagnostic.word().text}`];
    case 'nested':
      return [
        `${showSymbol(failure.candidate.symbol)} would need a given ${showType(failure.cause.goal)}.`,
        ...explanation(failure.cause),
      ];
  }
}

function annotationText(cx: Context, symbol: Sym, name: string): string | null {
  const annotation = symbol.annotations.find((own) => own.symbol.name === name);
  const arg = annotation && argumentLists(annotation.tree).at(0)?.at(0);
  const text = arg && constantOf(cx, arg.type);
  return text?.tag === 'String' ? text.value : null;
}

/** The text of the @implicitNotFound of the goal's class, with the arguments put for `${T}`. */
function customText(cx: Context, goal: Type): string | null {
  for (const cls of baseClassesOf(cx, goal)) {
    const text = cls.name === 'Function1' ? null : annotationText(cx, cls, 'implicitNotFound');
    if (text === null) continue;
    const base = baseType(cx, goal, cls);
    return text.replace(/\$\{\s*([^}\s]+)\s*\}/g, (whole, name: string) => {
      const index = cls.typeParams.findIndex((param) => param.name === name);
      return base?.kind === TypeKind.Applied && index >= 0 ? showType(base.args[index]) : whole;
    });
  }
  return null;
}

export const cannotCompare = (left: Type, right: Type, span: Span): Diagnostic =>
  error('E172', 'Type', span, () => ({
    text: `Values of types ${showType(left)} and ${showType(right)} cannot be compared with == or !=.`,
    fix: 'Convert one side, or provide a given CanEqual for the two types.',
  }));

export const conversionNeedsImport = (conversion: TermSymbol, span: Span): Diagnostic =>
  warning('', 'Feature', span, () => ({
    text: `This uses the implicit conversion ${showSymbol(conversion)}.`,
    fix: 'Allow it with `import scala.language.implicitConversions`.',
  }));
