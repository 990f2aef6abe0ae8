// The entry point. A plain compilation and the worker start here; the rest is in a second bundle, with yargs.
import { Toolchain } from '../driver/toolchain';
import { printClasspath } from './classpath';
import { COMMAND_NAMES } from './command-names';
import type * as Commands from './commands';
import { compileCommand, optionsOf } from './compile';
import { processConsole } from './console';
import { guarded } from './exit-status';
import { serveWorker } from './worker';

const NEEDS_COMMANDS = /^(--?help|--?version|-h|--watch)$/;

export function main(args: readonly string[], home: string, loadCommands: () => typeof Commands): void {
  if (process.env.INLAY_DEBUG !== undefined) Error.stackTraceLimit = 40;
  const compileArgs = args[0] === 'compile' ? args.slice(1) : args;
  const isOtherCommand = compileArgs === args && COMMAND_NAMES.includes(args[0]);
  if (args.includes('--persistent_worker')) {
    serveWorker(
      new Toolchain(home),
      args.filter((arg) => arg !== '--persistent_worker'),
    );
  } else if (args.length === 1 && args[0] === 'classpath') {
    printClasspath(new Toolchain(home));
  } else if (args.length === 0 || isOtherCommand || args.some((arg) => NEEDS_COMMANDS.test(arg))) {
    void loadCommands().runCommand(args, home);
  } else {
    const compile = (): number => compileCommand(new Toolchain(home), optionsOf(compileArgs), processConsole);
    process.exit(guarded(processConsole, compile));
  }
}
