// The entry point. A plain compilation and the worker start here; the rest is in a second bundle, with yargs.
import { Toolchain } from '../driver/toolchain';
import { printClasspath } from './classpath';
import { COMMAND_NAMES } from './command-names';
import type * as Commands from './commands';
import { compileCommand, optionsOf } from './compile';
import { processConsole } from './console';
import { reportFailure } from './exit-status';
import { serveWorker } from './worker';

const ASKS_FOR_HELP = /^(--?help|--?version|-h)$/;
const WORKER_FLAG = '--persistent_worker';

export function main(args: readonly string[], home: string, loadCommands: () => typeof Commands): void {
  if (process.env.INLAY_DEBUG !== undefined) Error.stackTraceLimit = 40;
  const toolchain = new Toolchain(home);
  const compileArgs = args[0] === 'compile' ? args.slice(1) : args;
  const isOtherCommand = compileArgs === args && COMMAND_NAMES.includes(args[0]);
  const runCommand = (): void => void loadCommands().runCommand(args, home);
  try {
    if (args.length === 1 && args[0] === 'classpath') return printClasspath(toolchain);
    if (args.length === 0 || isOtherCommand || args.some((arg) => ASKS_FOR_HELP.test(arg))) return runCommand();
    if (args.includes(WORKER_FLAG))
      return serveWorker(
        toolchain,
        compileArgs.filter((arg) => arg !== WORKER_FLAG),
      );
    const options = optionsOf(compileArgs);
    if (options.watches) return runCommand();
    process.exit(compileCommand(toolchain, options, processConsole));
  } catch (failure) {
    process.exit(reportFailure(failure, processConsole));
  }
}
