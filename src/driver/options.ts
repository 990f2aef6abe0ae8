// The options of a compilation, in scalac's spellings and inlay's own.
import path from 'node:path';
import { DEFAULT_SETTINGS, type Settings } from '../model/settings';
import { isKnownEncoding } from '../source/decode';
import { SOURCE_VERSION } from '../syntax/dialect';
import { UsageError } from './failures';
import { parseWarningRules, type WarningRule } from './warning-rules';

const PRINTABLE_PHASES = ['parser', 'typer', 'inline', 'lower', 'erase'] as const;
export type PrintablePhase = (typeof PRINTABLE_PHASES)[number];

export class Options {
  readonly sources: string[] = [];
  /** The options that inlay lacks. */
  readonly ignored = new Set<string>();
  settings: Settings = DEFAULT_SETTINGS;
  output = '.';
  classpath: readonly string[] | null = null;
  encoding = 'UTF-8';
  release: number | null = null;
  colour: boolean | null = null;
  showsWarnings = true;
  warningsAreFatal = false;
  warningRules: readonly WarningRule[] = [];
  printedPhases: readonly PrintablePhase[] = [];
  diagnosticsFormat: 'text' | 'json' = 'text';
  runsJavac = true;
  checksIr = false;
  keepsIr = false;
  showsTimings = false;
  watches = false;

  set(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
  }
}

export interface OptionSpec {
  readonly names: readonly string[];
  /** What the option takes, after a colon or as the next argument. */
  readonly value?: string;
  /** Options without help are other spellings, or change nothing in inlay. */
  readonly help?: string;
  /** It decides what is read, written or shown, so a `//> using options` line cannot give it. */
  readonly isCallerOnly?: boolean;
  readonly apply: (options: Options, value: string) => void;
}

const OLDEST_RELEASE = 17;

const warningFlag = (name: string, help: string): OptionSpec => ({
  names: [`-W${name}`],
  help,
  apply: (options) => enableWarnings(options, [name]),
});

const noEffect = (): void => {};

// prettier-ignore
export const OPTIONS: readonly OptionSpec[] = [
  { names: ['-d'], value: 'DIR|JAR', isCallerOnly: true, help: 'Where the classes go (default: .)', apply: (o, v) => (o.output = v) },
  { names: ['-classpath', '-cp', '--class-path'], value: 'PATH', isCallerOnly: true, help: 'Folders, jars and lib/* wildcards to compile against', apply: (o, v) => (o.classpath = v.split(path.delimiter).filter(Boolean)) },
  { names: ['-encoding'], value: 'NAME', isCallerOnly: true, help: 'The encoding of the sources (default: UTF-8)', apply: setEncoding },
  { names: ['-release', '-java-output-version'], value: 'N', help: "Compile against that Java release's API, to its class file version", apply: setRelease },
  { names: ['-source'], value: 'VERSION', help: 'The language version: 3.0 to 3.10 or future, also with -migration', apply: (o, v) => o.set({ sourceVersion: matching(v, SOURCE_VERSION, '-source takes 3.0 to 3.10 or future') }) },
  { names: ['-language'], value: 'FEATURES', help: 'Enable language features', apply: (o, v) => o.set({ language: new Set([...o.settings.language, ...v.split(',')]) }) },
  { names: ['-Xkind-projector', '-Ykind-projector'], help: 'Read F[*] and λ[A => F[A]] as type lambdas', apply: (o) => o.set({ language: new Set([...o.settings.language, 'kindProjector']) }) },
  { names: ['-deprecation'], help: 'Show each use of a deprecated definition', apply: (o) => o.set({ deprecation: true }) },
  { names: ['-feature'], help: 'Show each use of a feature that should be enabled', apply: (o) => o.set({ feature: true }) },
  { names: ['-unchecked'], apply: (o) => o.set({ unchecked: true }) },
  { names: ['-explain', '-explain-types', '-opt', '-indent', '-new-syntax'], apply: noEffect },
  { names: ['-nowarn'], help: 'Show no warnings', apply: (o) => (o.showsWarnings = false) },
  { names: ['-Werror', '-Xfatal-warnings'], help: 'Fail if there are warnings', apply: (o) => (o.warningsAreFatal = true) },
  { names: ['-Wconf'], value: 'FILTER:ACTION', help: 'Silence warnings or make them errors, as in cat=deprecation:s', apply: (o, v) => (o.warningRules = [...o.warningRules, ...parseWarningRules(v)]) },
  warningFlag('safe-init', 'Warn where a field can be read before it is set'),
  warningFlag('unstableInlineAccessors', 'Warn of each inline accessor whose name can shift'),
  warningFlag('export-skipped', 'Warn of members that a wildcard export skips'),
  warningFlag('inline-annotation', 'Warn where @inline has no effect'),
  { names: ['-Wopt'], value: 'at-inline-failed', help: 'Warn where -opt-inline cannot expand an @inline method', apply: (o, v) => enableWarnings(o, v.split(',').map((name) => `opt:${name}`)) },
  { names: ['-Xmax-inlines'], value: 'N', help: 'The limit on nested inline calls (default: 32)', apply: (o, v) => o.set({ maxInlines: Number(matching(v, /^\d+$/, '-Xmax-inlines takes a number')) }) },
  { names: ['-Xkeep-inline-accessors'], help: 'Keep the old accessors of @binaryAPI members', apply: (o) => o.set({ keepInlineAccessors: true }) },
  { names: ['-opt-inline', '-opt-inline-from', '-opt:inline'], value: 'PATTERNS', help: 'Expand @inline methods from <sources>, a.b.*, a.b.**, but not !a.B', apply: (o, v) => o.set({ inlineFrom: [...o.settings.inlineFrom, ...v.split(/[,:]/)] }) },
  { names: ['-opt:l:inline', '-opt:l:method', '-opt:local'], apply: noEffect },
  { names: ['-Vprint', '-Xprint'], value: 'PHASES', help: `Print the trees after ${PRINTABLE_PHASES.join(', ')} or all`, apply: setPrintedPhases },
  { names: ['-Xcheck-ir'], help: 'Check the IR before classes are written', apply: (o) => (o.checksIr = true) },
  { names: ['-color'], value: 'always|never', help: 'Colour the diagnostics (default: on a terminal, unless NO_COLOR is set)', apply: (o, v) => (o.colour = matching(v, /^(always|never)$/, '-color takes always or never') === 'always') },
  { names: ['--diagnostics'], value: 'text|json', isCallerOnly: true, help: 'With json, one object a line on standard error', apply: (o, v) => (o.diagnosticsFormat = matching(v, /^(text|json)$/, '--diagnostics takes text or json') === 'json' ? 'json' : 'text') },
  { names: ['--no-javac'], isCallerOnly: true, help: 'Read .java sources, but leave compiling them to the caller', apply: (o) => (o.runsJavac = false) },
  { names: ['--timings'], isCallerOnly: true, help: 'Show the time of each phase', apply: (o) => (o.showsTimings = true) },
  { names: ['--watch'], isCallerOnly: true, help: 'Start again whenever a source changes', apply: (o) => (o.watches = true) },
];

function matching(value: string, form: RegExp, complaint: string): string {
  if (!form.test(value)) throw new UsageError(`${complaint}, not "${value}"`);
  return value;
}

function enableWarnings(options: Options, names: readonly string[]): void {
  options.set({ warnings: new Set([...options.settings.warnings, ...names]) });
}

function setEncoding(options: Options, name: string): void {
  if (!isKnownEncoding(name)) throw new UsageError(`-encoding does not know "${name}"`);
  options.encoding = name;
}

function setRelease(options: Options, value: string): void {
  const release = Number(matching(value, /^\d+$/, '-release takes a number'));
  if (release < OLDEST_RELEASE) {
    throw new UsageError(`-release takes ${OLDEST_RELEASE} or later, which Scala 3.9's library needs, not ${release}`);
  }
  options.release = release;
  options.set({ javaOutputVersion: release });
}

const SCALAC_PHASES: Readonly<Record<string, PrintablePhase>> = {
  inlining: 'inline',
  erasure: 'erase',
  genBCode: 'erase',
};

function setPrintedPhases(options: Options, value: string): void {
  options.printedPhases = value.split(',').flatMap((name) => {
    if (name === 'all') return PRINTABLE_PHASES;
    const phase = PRINTABLE_PHASES.find((known) => known === name || known === SCALAC_PHASES[name]);
    if (phase === undefined) throw new UsageError(`-Vprint takes ${PRINTABLE_PHASES.join(', ')} or all, not "${name}"`);
    return [phase];
  });
}
