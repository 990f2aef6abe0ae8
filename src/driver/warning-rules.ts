// -Wconf: rules that silence warnings or make them errors.
import type { Diagnostic } from '../diagnostics/diagnostic';
import { UsageError } from './failures';

type WarningAction = 'error' | 'warning' | 'info' | 'silent';

export interface WarningRule {
  readonly filters: readonly ((warning: Diagnostic) => boolean)[];
  readonly action: WarningAction;
}

const ACTIONS: readonly WarningAction[] = ['error', 'warning', 'info', 'silent'];

/** Reads `filter&filter:action,…`. */
export function parseWarningRules(text: string): WarningRule[] {
  return text.split(',').map((rule) => {
    const colon = rule.lastIndexOf(':');
    const name = rule.slice(colon + 1).replace(/^v(erbose)?$/, 'warning');
    const action = ACTIONS.find((known) => known === name || known[0] === name);
    if (colon < 0 || action === undefined) {
      throw new UsageError(`-Wconf takes FILTER:${ACTIONS.join('|')}, not "${rule}"`);
    }
    return { filters: rule.slice(0, colon).split('&').map(parseWarningFilter), action };
  });
}

/** The last rule that matches decides. */
export function actionFor(warning: Diagnostic, rules: readonly WarningRule[]): WarningAction | null {
  return rules.findLast((rule) => rule.filters.every((filter) => filter(warning)))?.action ?? null;
}

export function parseWarningFilter(filter: string): (warning: Diagnostic) => boolean {
  const [, key = filter, value = ''] = /^(\w+)=(.*)$/.exec(filter) ?? [];
  switch (key) {
    case 'any':
      return () => true;
    case 'cat':
      return (warning) => warning.category.toLowerCase() === value;
    case 'id':
      return (warning) => Number(warning.code.slice(1)) === Number(value.replace(/^E/, ''));
    case 'msg':
      return matcher(value, (warning) => warning.word().text);
    case 'src':
      return matcher(value, (warning) => warning.span.source.path);
    case 'name':
    case 'origin':
      // These name parts of scalac's own messages, so they match none of inlay's.
      return () => false;
    default:
      throw new UsageError(`-Wconf filters by any, cat, id, msg or src, not "${filter}"`);
  }
}

function matcher(pattern: string, textOf: (warning: Diagnostic) => string): (warning: Diagnostic) => boolean {
  try {
    const expression = new RegExp(pattern);
    return (warning) => expression.test(textOf(warning));
  } catch {
    throw new UsageError(`-Wconf has a malformed regular expression: ${pattern}`);
  }
}
