// The commands and their help, on yargs. Options in scalac's spelling pass through it to the driver.
import path from 'node:path';
import yargs, { type Arguments, type Argv } from 'yargs';
import { UsageError } from '../driver/failures';
import { OPTIONS, type Options } from '../driver/options';
import { unknownOption } from '../driver/parse-options';
import { Toolchain } from '../driver/toolchain';
import { printClasspath } from './classpath';
import { compatCommand } from './compat';
import { compileCommand, optionsOf } from './compile';
import { processConsole } from './console';
import { demangleInput, demangleNames } from './demangle';
import { ExitStatus, reportFailure } from './exit-status';
import { explainCommand } from './explain';
import { runProgram } from './run';
import { watch } from './watch';

declare const INLAY_VERSION: string;

const HELP_WIDTH = 110;

/** An option that is given twice has its last value. */
const ONE_VALUE = {
  type: 'string',
  requiresArg: true,
  coerce: (value: string | string[]): string | undefined => [value].flat().at(-1),
} as const;

const LIST = { type: 'string', array: true, requiresArg: true, default: [] as string[] } as const;
const JSON_FLAG = { type: 'boolean', default: false, describe: 'Print JSON' } as const;

const RUN_FLAGS = { main: { ...ONE_VALUE, describe: 'The class to run' } };

const EXPLAIN_FLAGS = {
  json: JSON_FLAG,
  at: { ...ONE_VALUE, describe: 'Show only FILE:LINE, with its bytecode' },
  html: { ...ONE_VALUE, describe: 'Write one self-contained page to this file' },
};

const COMPAT_FLAGS = {
  classpath: { ...LIST, alias: 'cp', describe: 'The dependencies of both' },
  ignore: { ...LIST, describe: "Leave out the problems that match, as in MiMa: 'lib.internal.*'" },
  forward: { type: 'boolean', default: false, describe: 'Check the reverse as well' },
  json: JSON_FLAG,
} as const;

const spellings = (flags: object): string[] => Object.keys(flags).map((name) => `--${name}`);

/** All the flags of the commands that compile nothing. */
const ONLY_FLAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ['compat', [...spellings(COMPAT_FLAGS), '-classpath', '-cp', '--cp']],
  ['demangle', []],
  ['classpath', []],
]);

const EXAMPLES: [string, string][] = [
  ['inlay run Hello.scala -- Ada', 'Compile and run, with one argument'],
  ['inlay -d out src', 'Compile a folder into out/'],
  ['inlay -cp "lib/*" -d app.jar src', 'Compile against jars, into a jar'],
  ['java -cp "out:$(inlay classpath)" Main', 'Run what was compiled'],
  ['inlay explain Money.scala', 'Show what each definition became on the JVM'],
  ['inlay compat lib-1.0.jar lib-1.1.jar', 'Check that a release still links with old clients'],
];

export async function runCommand(args: readonly string[], home: string): Promise<void> {
  const spelt = args.map((arg, index) =>
    /^-(help|version)$/.test(arg) && !args.slice(0, index).includes('--') ? `-${arg}` : arg,
  );
  try {
    rejectUnknownFlags(spelt);
    await commandLine(new Toolchain(home)).parseAsync(args.length === 0 ? ['--help'] : spelt);
    if (args.length === 0) process.exitCode = ExitStatus.WrongCall;
  } catch (failure) {
    process.exitCode = reportFailure(failure, processConsole);
  }
}

/** yargs would take the word after an unknown flag for its value, and complain of a missing operand. */
function rejectUnknownFlags([command, ...args]: readonly string[]): void {
  const known = ONLY_FLAGS.get(command);
  if (known === undefined) return;
  const accepted = [...known, '--help', '-h', '--version'];
  const unknown = args.find((arg) => /^--?\w/.test(arg) && !accepted.includes(arg.replace(/=.*/s, '')));
  if (unknown !== undefined) throw unknownOption(unknown, known);
}

function commandLine(toolchain: Toolchain): Argv {
  return yargs()
    .scriptName('inlay')
    .usage('A Scala 3 compiler that shows what the JVM gets.\n\ninlay [compile] [options] SOURCES…')
    .parserConfiguration({
      'unknown-options-as-args': true,
      'short-option-groups': false,
      'parse-positional-numbers': false,
      'parse-numbers': false,
      'greedy-arrays': false,
      'populate--': true,
    })
    .command(
      ['compile', '$0'],
      'Compile .scala and .java files, folders of them, and @argfiles',
      withCompilerOptions,
      (argv) =>
        onceOrWatching(allOperands(argv, 'compile'), {}, (options) =>
          compileCommand(toolchain, options, processConsole),
        ),
    )
    .command(
      'run',
      'Compile and run; the arguments after -- go to the program',
      (command) => withCompilerOptions(command).options(RUN_FLAGS),
      (argv) => {
        const request = { mainClass: argv.main, programArgs: afterDashes(argv) };
        return onceOrWatching(operands(argv, 'run'), RUN_FLAGS, (options, stop) =>
          runProgram(toolchain, options, request, stop),
        );
      },
    )
    .command(
      'explain',
      'Show what each definition became on the JVM, and what each inline call expanded to',
      (command) => withCompilerOptions(command).options(EXPLAIN_FLAGS),
      (argv) =>
        onceOrWatching(allOperands(argv, 'explain'), EXPLAIN_FLAGS, (options) =>
          explainCommand(toolchain, options, { isJson: argv.json, at: argv.at, html: argv.html }, processConsole),
        ),
    )
    .command('compat <old> <new>', 'Check that code compiled against OLD links with NEW', compatOptions, (argv) => {
      const request = {
        oldPath: argv.old,
        newPath: argv.new,
        dependencies: argv.classpath.flatMap((entries) => entries.split(path.delimiter)).filter(Boolean),
        isForwardToo: argv.forward,
        ignored: argv.ignore,
      };
      process.exitCode = compatCommand(toolchain, request, argv.json, processConsole);
    })
    .command('demangle', "Turn JVM names back into Scala's; without names, filter standard input", {}, (argv) => {
      const names = [...operands(argv, 'demangle'), ...afterDashes(argv)];
      return names.length > 0 ? demangleNames(names, processConsole) : demangleInput();
    })
    .command('classpath', 'Print the paths of scala-library and inlay-runtime.jar', {}, () => printClasspath(toolchain))
    .example(EXAMPLES)
    .version(`inlay ${INLAY_VERSION} (Scala 3.9.0)`)
    .alias('help', 'h')
    .locale('en')
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .exitProcess(false)
    .fail((message, failure: Error | undefined) => {
      throw failure !== undefined && failure.name !== 'YError'
        ? failure
        : new UsageError(message.replace(/\s*\n\s*/g, ' '));
    });
}

interface CompatOptions {
  old: string;
  new: string;
  classpath: string[];
  ignore: string[];
  forward: boolean;
  json: boolean;
}

function compatOptions(command: Argv): Argv<CompatOptions> {
  return command
    .parserConfiguration({ 'short-option-groups': false, 'greedy-arrays': false })
    .positional('old', { type: 'string', demandOption: true, describe: 'The jar or folder that clients know' })
    .positional('new', { type: 'string', demandOption: true, describe: 'The one that is to replace it' })
    .options(COMPAT_FLAGS)
    .strict();
}

function operands({ _: positionals }: Arguments, command: string): string[] {
  return positionals.slice(positionals[0] === command ? 1 : 0).map(String);
}

function afterDashes(argv: Arguments): string[] {
  return Array.isArray(argv['--']) ? argv['--'].map(String) : [];
}

function allOperands(argv: Arguments, command: string): string[] {
  return [...operands(argv, command), '--', ...afterDashes(argv)];
}

function withCompilerOptions(command: Argv): Argv {
  const lines = OPTIONS.flatMap(({ names, value, help }) => (help ? [`  ${names[0]} ${value ?? ''}\t  ${help}`] : []));
  return command.epilogue(`Compiler options (a value follows a colon or a space):\n${lines.join('\n')}`);
}

/** Does the job once or, under --watch, at each change. `stop` tells it that the next round is due. */
async function onceOrWatching(
  args: readonly string[],
  flags: object,
  job: (options: Options, stop?: AbortSignal) => Promise<number> | number,
): Promise<void> {
  const options = optionsOf(args, spellings(flags));
  // A source's directives add to the options, so each round reads them afresh.
  if (options.watches) await watch(options.sources, (round) => job(optionsOf(args), round));
  else process.exitCode = await job(options);
}
