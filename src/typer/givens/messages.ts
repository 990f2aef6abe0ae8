import { type Diagnostic, error, warning, type Wording } from '../../diagnostics/diagnostic';
import type { Name } from '../../model/names';
import { showSymbol, showType } from '../../model/show';
import type { TermSymbol } from '../../model/symbols';
import type { Expr } from '../../model/trees';
import type { TermRef, Type } from '../../model/types';
import type { Span } from '../../source/span';
import { simplify } from '../../types/simplify';
import type { Env } from '../env';
import { ambiguityText, parameterText, typeText } from './custom-messages';
import { type GivenFailure, rootCause } from './result';

/** `method` is the one whose parameter `param` is, and `call` its application so far, where those are known. */
export function missingGiven(
  { cx }: Env,
  failure: GivenFailure,
  param: Name,
  method: TermSymbol | null,
  span: Span,
  call: Expr | null = null,
): Diagnostic {
  // The variables may be rolled back before the message is worded.
  const goal = simplify(cx, failure.goal);
  return error('E172', 'Type', span, () => {
    const place = placeOf(param, method);
    const cause = rootCause(failure);
    if (cause.kind === 'ambiguous') {
      const custom = ambiguityText(cx, cause.first, cause.goal) ?? ambiguityText(cx, cause.second, cause.goal);
      return custom === null ? ambiguity(cause.first, cause.second, cause.goal, place) : { text: custom };
    }
    const custom = (method && parameterText(cx, method, param, call)) ?? typeText(cx, goal);
    const lines = [custom ?? `There is no given ${showType(goal)}${place}.`, ...explanation(failure)];
    return {
      text: lines.join('\n'),
      fix: custom === null ? 'Define or import a given of that type, or pass one with (using …).' : undefined,
    };
  });
}

function placeOf(param: Name, method: TermSymbol | null): string {
  const isUnnamed = /^(x|evidence|contextual)\$\d+$/.test(param);
  if (method === null) return isUnnamed ? '' : ` for parameter ${param}`;
  return isUnnamed ? ` for ${showSymbol(method)}` : ` for parameter ${param} of ${showSymbol(method)}`;
}

function ambiguity(first: TermRef, second: TermRef, goal: Type, place: string): Wording {
  return {
    text: `Both ${showSymbol(first.symbol)} and ${showSymbol(second.symbol)} could be the given ${showType(goal)}${place}, and neither ranks higher.`,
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

export const cannotCompare = (left: Type, right: Type, span: Span): Diagnostic =>
  error('E172', 'Type', span, () => ({
    text: `Nothing allows == or != between ${showType(left)} and ${showType(right)}.`,
    fix: 'Convert one side, or provide a given CanEqual for the two types.',
  }));

export const conversionNeedsImport = (conversion: TermSymbol, span: Span): Diagnostic =>
  warning('', 'Feature', span, () => ({
    text: `This uses the implicit conversion ${showSymbol(conversion)}.`,
    fix: 'Allow it with `import scala.language.implicitConversions`.',
  }));

export const loopingGiven = (chosen: TermSymbol, isError: boolean, span: Span): Diagnostic =>
  (isError ? error : warning)('', '', span, () => ({
    text: `The search chooses ${showSymbol(chosen)}, which is not defined before this point and may loop. From Scala 3.6 on it is left out.`,
    fix: 'Pass the argument explicitly, or move that given up.',
  }));

export const functionAsConversion = (fun: TermSymbol, span: Span): Diagnostic =>
  warning('', 'Migration', span, () => ({
    text: `This uses ${showSymbol(fun)} as a conversion. In Scala 3 an implicit function value is none.`,
    fix: 'Declare it as a Conversion, or apply it explicitly.',
  }));

export const priorityChange = (goal: Type, before: TermRef | null, after: TermRef | null, span: Span): Diagnostic =>
  warning('E205', 'Potential Issue', span, () => {
    const choice = (ref: TermRef | null): string => (ref === null ? 'neither' : showSymbol(ref.symbol));
    return {
      text: `For a given ${showType(goal)}, Scala 3.6 prefers ${choice(before)}, and Scala 3.7 prefers ${choice(after)}.`,
      fix: 'Pass the one that is meant, or choose a source version other than 3.6 and 3.7-migration.',
    };
  });
