import { printable } from '../diagnostics/terminal-text';
import { CompilerFault, UsageError } from '../driver/failures';
import type { Console } from './console';

export enum ExitStatus {
  Done = 0,
  Errors = 1,
  WrongCall = 2,
  Fault = 3,
}

/** Tells a failure in one line. With INLAY_DEBUG set, a fault also shows its stack. */
export function reportFailure(failure: unknown, console: Console): ExitStatus {
  const message = printable(failure instanceof Error ? failure.message : String(failure));
  if (failure instanceof UsageError) {
    console.err(`inlay: ${message}\n`);
    return ExitStatus.WrongCall;
  }
  console.err(`inlay: ${failure instanceof CompilerFault ? '' : 'internal fault: '}${message}\n`);
  const cause = failure instanceof CompilerFault ? failure.cause : failure;
  if (process.env.INLAY_DEBUG !== undefined && cause instanceof Error) console.err(`${cause.stack}\n`);
  else console.err('This is a bug in inlay. Please report it, with the sources and the options.\n');
  return ExitStatus.Fault;
}
