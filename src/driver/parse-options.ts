// From arguments to options.
import { nearestName } from '../diagnostics/nearest';
import { UsageError } from './failures';
import { OPTIONS, Options, type OptionSpec } from './options';
import { isSourcePath } from './sources';

/** scalac options that inlay lacks and whose value is the next argument, which must not be taken for a source. */
const IGNORED_WITH_VALUE =
  /^--?(sourcepath|sourceroot|bootclasspath|javabootclasspath|extdirs|javaextdirs|pagewidth|semanticdb-target|coverage-out|project|target|Xtarget|Xplugin|Xmain-class|Xmax-inlined-trees|Ximplicit-search-limit|Ybackend-parallelism)$/;

interface Parsing {
  /** What the arguments are added to. */
  readonly options?: Options;
  /** May turn an option down, before it has any effect. */
  readonly accepts?: (spec: OptionSpec) => boolean;
  /** Further flags that a mistyped one may have meant. */
  readonly commandFlags?: readonly string[];
}

export function parseOptions(
  args: readonly string[],
  { options = new Options(), accepts = (): boolean => true, commandFlags = [] }: Parsing = {},
): Options {
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg === '--') {
      options.sources.push(...args.slice(index + 1));
      break;
    }
    if (namesSources(arg)) {
      options.sources.push(arg);
      continue;
    }
    const found = findOption(arg) ?? (arg.startsWith('--') ? findOption(arg.slice(1)) : null);
    if (found === null) {
      if (IGNORED_WITH_VALUE.test(arg)) index++;
      else if (arg.startsWith('--')) throw unknownOption(arg, [...optionNames(), ...commandFlags]);
      options.ignored.add(arg);
      continue;
    }
    const value = found.spec.value === undefined ? '' : (found.attached ?? args.at(++index));
    if (value === undefined) throw new UsageError(`${arg} needs a value: ${arg} ${found.spec.value}`);
    if (accepts(found.spec)) found.spec.apply(options, value);
  }
  return options;
}

/** No option ends as a source does, but for its value. So `*.scala` works beside a file that starts with a dash. */
function namesSources(arg: string): boolean {
  return !arg.startsWith('-') || (isSourcePath(arg) && !/[:=]/.test(arg));
}

function findOption(arg: string): { spec: OptionSpec; attached: string | null } | null {
  for (const spec of OPTIONS) {
    for (const name of spec.names) {
      if (arg === name) return { spec, attached: null };
      const isAttached = spec.value !== undefined && arg.startsWith(name) && ':='.includes(arg[name.length]);
      if (isAttached) return { spec, attached: arg.slice(name.length + 1) };
    }
  }
  return null;
}

const optionNames = (): string[] => OPTIONS.flatMap((spec) => spec.names);

export function nearestOption(option: string, known: readonly string[] = optionNames()): string | null {
  return nearestName(option.replace(/[:=].*/, ''), [...known, '--help', '-help', '--version', '-version']);
}

export function unknownOption(arg: string, known: readonly string[] = optionNames()): UsageError {
  const nearest = nearestOption(arg, known);
  return new UsageError(`no option ${arg}. ${nearest === null ? 'See inlay --help.' : `Did you mean ${nearest}?`}`);
}
