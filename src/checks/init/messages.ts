import { type Diagnostic, warning } from '../../diagnostics/diagnostic';
import { showKindAndName, showName } from '../../model/show';
import type { Span } from '../../source/span';
import type { Escape, Fault } from './problems';

const ESCAPES: Record<Escape, string> = {
  argument: 'This argument',
  assignment: 'The value assigned here',
  selector: 'The value matched here',
  result: 'The value returned or thrown here',
  receiver: 'The code of this method cannot be followed, and its receiver',
};

function describe(fault: Fault): string {
  switch (fault.is) {
    case 'unsetField':
      return `${showKindAndName(fault.field)} is read before it is initialised`;
    case 'coldUse':
      return `${showKindAndName(fault.member)} is used on an object that may not be initialised yet`;
    case 'escape':
      return `${ESCAPES[fault.how]} may reach an object that is not fully initialised: ${describe(fault.cause)}`;
    case 'construction':
      return `The constructor of ${showName(fault.cls)} gets an argument that is not fully initialised, and then ${describe(fault.cause)}`;
    case 'unfinished':
      return `${showKindAndName(fault.field)} of ${showKindAndName(fault.cls)} is not set yet`;
    case 'innerClass':
      return `${showKindAndName(fault.inner)}, inside ${showName(fault.cls)}, can see an object under construction`;
    case 'cold':
      return 'it may be, or hold, an object under construction';
  }
}

function showStep(span: Span): string {
  const place = `${span.source.name}:${span.line}`;
  return span.source.text === '' ? `  -> [${place}]` : `  -> ${span.source.lineText(span.line).trim()}  [${place}]`;
}

export const unsafeInitialization = (fault: Fault, steps: readonly Span[], span: Span): Diagnostic =>
  warning('', '', span, () => {
    const lines = steps.map(showStep).filter((line, index, all) => line !== all[index - 1]);
    const sentence = describe(fault);
    return {
      text: [`${sentence[0].toUpperCase()}${sentence.slice(1)}. Calling trace:`, ...lines].join('\n'),
      fix:
        fault.is === 'unsetField'
          ? 'Define it before it is used, or make it a lazy val, a def or a class parameter.'
          : 'Do this after the last field is set, or write (…: @unchecked) if it is safe.',
    };
  });
