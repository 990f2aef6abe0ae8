// Which ordinary methods the options allow to be expanded.
import { binaryName } from '../abi/names';
import { Mark } from '../model/flags';
import type { TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';

interface Rule {
  /** Null for `<sources>`. */
  readonly classes: RegExp | null;
  readonly isNegated: boolean;
}

const WILDCARDS: ReadonlyMap<string, string> = new Map([
  ['**.', '(.*\\.)?'],
  ['**', '.*'],
  ['*', '[^.]*'],
]);

export class HintPolicy {
  readonly isOn: boolean;
  private readonly isMigrating: boolean;
  private readonly rules: readonly Rule[];

  constructor(private readonly cx: Context) {
    this.isMigrating = cx.settings.sourceVersion === '3.0-migration';
    this.rules = cx.settings.inlineFrom.map(ruleOf);
    this.isOn = this.isMigrating || this.rules.length > 0;
  }

  /** The last pattern that matches the method's class decides. `isRequested` says that `@inline` asks for it. */
  selects(method: TermSymbol, isRequested: boolean): boolean {
    const isOwn = method.has(Mark.FromSource);
    const rule = this.rules.findLast(({ classes }) =>
      classes === null ? isOwn : classes.test(this.classNameOf(method)),
    );
    return rule === undefined ? this.isMigrating && isOwn && isRequested : !rule.isNegated;
  }

  /** A local class counts as the class that it is in. */
  private classNameOf(method: TermSymbol): string {
    let named = method.enclosingClass;
    for (let cls = named; cls !== null; cls = cls.enclosingClass) if (cls.isLocal) named = cls.enclosingClass;
    return named === null ? '' : binaryName(this.cx, named).replaceAll('/', '.');
  }
}

/** `*` stands for any part of one name, and `**` for any names. An object goes by its name with or without `$`. */
function ruleOf(pattern: string): Rule {
  const isNegated = pattern.startsWith('!');
  const wanted = pattern.slice(isNegated ? 1 : 0);
  if (wanted === '<sources>') return { classes: null, isNegated };
  const source = wanted.replace(/\*\*\.?|\*|\W/g, (part) => WILDCARDS.get(part) ?? `\\${part}`);
  return { classes: new RegExp(`^${source}\\$?$`), isNegated };
}
