// The `run` command.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UsageError, withFiles } from '../driver/failures';
import { jdkTool } from '../driver/jdk';
import { mainClassesAmong } from '../driver/main-classes';
import type { Options } from '../driver/options';
import { writeFiles } from '../driver/output';
import { isSourcePath } from '../driver/sources';
import type { Toolchain } from '../driver/toolchain';
import { compileProgram } from './compile';
import { processConsole } from './console';
import { ExitStatus } from './exit-status';

export interface RunRequest {
  readonly mainClass: string | undefined;
  readonly programArgs: readonly string[];
}

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];
const SIGNAL_STATUS_BASE = 128;

/** Compiles into a scratch folder and runs the program. Resolves to its exit status. `stop` ends it early. */
export async function runProgram(
  toolchain: Toolchain,
  options: Options,
  request: RunRequest,
  stop?: AbortSignal,
): Promise<number> {
  const word = options.sources.slice(1).find((source) => !isSourcePath(source) && !fs.existsSync(source));
  if (word !== undefined) throw new UsageError(`no source ${word}. The program's arguments go after --.`);
  const files = compileProgram(toolchain, options, processConsole);
  if (files === null) return ExitStatus.Errors;
  const mainClass = request.mainClass ?? onlyMainClass(mainClassesAmong(files));
  const folder = withFiles(`write to ${os.tmpdir()}`, () => fs.mkdtempSync(path.join(os.tmpdir(), 'inlay-run-')));
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    withFiles(`write to ${folder}`, () => writeFiles(folder, files));
    const classpath = [folder, ...toolchain.classpath(options.classpath)].join(path.delimiter);
    const args = ['-cp', classpath, 'inlay.Launcher', mainClass, ...request.programArgs];
    return await runToEnd(
      jdkTool(toolchain.javaHome, 'java'),
      args,
      AbortSignal.any([interruption.signal, ...(stop ? [stop] : [])]),
    );
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
    // The signal was held back until the program had ended and its classes were removed.
    if (interruption.signal.aborted) process.kill(process.pid, interruption.signal.reason as NodeJS.Signals);
  }
}

function onlyMainClass(candidates: readonly string[]): string {
  if (candidates.length === 1) return candidates[0];
  throw new UsageError(
    candidates.length === 0
      ? 'nothing to run: no source has a @main method or an object with main(args: Array[String])'
      : `several programs to run: ${candidates.join(', ')}. Choose one with --main CLASS.`,
  );
}

function runToEnd(java: string, args: readonly string[], stop: AbortSignal): Promise<number> {
  return new Promise((resolve, reject) => {
    const child = spawn(java, args, { stdio: 'inherit' });
    const kill = (): boolean => child.kill(stop.reason === 'SIGINT' ? 'SIGINT' : 'SIGTERM');
    stop.addEventListener('abort', kill, { once: true });
    child.on('error', (failure) => reject(new UsageError(`cannot run ${java}: ${failure.message}`)));
    child.on('exit', (status, signal) =>
      resolve(status ?? SIGNAL_STATUS_BASE + (signal ? os.constants.signals[signal] : 0)),
    );
  });
}
