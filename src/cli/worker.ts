// Bazel's persistent worker protocol, in its JSON form. Standard output carries nothing but the answers.
import type { Toolchain } from '../driver/toolchain';
import { compileCommand, optionsOf } from './compile';
import { type Console, processConsole } from './console';
import { ExitStatus, reportFailure } from './exit-status';
import { JsonSplitter } from './json-splitter';

interface WorkResponse {
  readonly exitCode: number;
  readonly output: string;
  readonly requestId: number;
}

/** `startArgs` are those that the worker was started with. They come before each request's own. */
export function serveWorker(toolchain: Toolchain, startArgs: readonly string[]): void {
  const splitter = new JsonSplitter();
  process.stdin.setEncoding('utf8').on('data', (chunk: string) => {
    try {
      for (const message of splitter.feed(chunk)) {
        const response = answer(toolchain, startArgs, message);
        if (response !== null) processConsole.out(`${JSON.stringify(response)}\n`);
      }
    } catch (failure) {
      process.exit(reportFailure(failure, processConsole));
    }
  });
}

function answer(toolchain: Toolchain, startArgs: readonly string[], message: string): WorkResponse | null {
  const request = parseObject(message);
  const requestId = Number(request?.requestId ?? 0) || 0;
  // Requests are answered in turn, so the one to cancel has had its answer, and the protocol allows no second.
  if (request?.cancel === true) return null;
  const args = request === null ? null : (request.arguments ?? []);
  if (!isStrings(args)) {
    const output = 'inlay: a work request is a JSON object whose "arguments" are strings\n';
    return { exitCode: ExitStatus.WrongCall, output, requestId };
  }
  let output = '';
  const collect = (text: string): void => void (output += text);
  const console: Console = { out: collect, err: collect, isTerminal: false };
  let exitCode: ExitStatus;
  try {
    exitCode = compileCommand(toolchain, optionsOf([...startArgs, ...args]), console);
  } catch (failure) {
    exitCode = reportFailure(failure, console);
  }
  return { exitCode, output, requestId };
}

function parseObject(message: string): Record<string, unknown> | null {
  try {
    return message.startsWith('{') ? (JSON.parse(message) as Record<string, unknown>) : null;
  } catch {
    return null;
  }
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((element) => typeof element === 'string');
}
