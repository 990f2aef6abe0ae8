// The commands and their help, on yargs. Options in scalac's spelling pass through it to the driver.
import path from 'node:path';
import yargs, { type Argv } from 'yargs';
import { UsageError } from '../driver/failures';
import { OPTIONS, type Options } from '../driver/options';
import { Session } from '../driver/session';
import { compileCommand, optionsOf } from './compile';
import { processConsole } from './console';
import { ExitStatus, reportFailure } from './exit-status';
import { runProgram } from './run';
import { watch } from './watch';

declare const INLAY_VERSION: string;

const HELP_WIDTH = 110;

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
    await commandLine(new Session(home)).parseAsync(args.length === 0 ? ['--help'] : spelt);
    if (args.length === 0) process.exitCode = ExitStatus.WrongCall;
  } catch (failure) {
    process.exitCode = reportFailure(failure, processConsole);
  }
}

function commandLine(session: Session): Argv {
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
        untilStopped(operands(argv._, 'compile'), (options) => compileCommand(session, options, processConsole)),
    )
    .command(
      'run',
      'Compile and run; the arguments after -- go to the program',
      (command) =>
        withCompilerOptions(command).option('main', {
          type: 'string',
          requiresArg: true,
          describe: 'The class to run',
        }),
      (argv) => {
        const request = { mainClass: argv.main, programArgs: Array.isArray(argv['--']) ? argv['--'].map(String) : [] };
        return untilStopped(operands(argv._, 'run'), (options, stop) => runProgram(session, options, request, stop));
      },
    )
    .command('classpath', 'Print the paths of scala-library and inlay-runtime.jar', {}, () =>
      processConsole.out(`${session.bundledJars.join(path.delimiter)}\n`),
    )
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

function operands(positionals: readonly (string | number)[], command: string): string[] {
  return positionals.slice(positionals[0] === command ? 1 : 0).map(String);
}

function withCompilerOptions(command: Argv): Argv {
  const lines = OPTIONS.flatMap(({ names, value, help }) => (help ? [`  ${names[0]} ${value ?? ''}\t  ${help}`] : []));
  return command.epilogue(`Compiler options (a value follows a colon or a space):\n${lines.join('\n')}`);
}

/** Does the job once or, under --watch, at each change. A signal is passed on to it, so that it can clean up. */
async function untilStopped(
  args: readonly string[],
  job: (options: Options, stop: AbortSignal) => Promise<number> | number,
): Promise<void> {
  const options = optionsOf(args);
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort(signal));
  // A source's directives add to the options, so each round reads them afresh.
  if (options.watches) await watch(options.sources, (round) => job(optionsOf(args), round), stop.signal);
  else process.exitCode = await job(options, stop.signal);
}
