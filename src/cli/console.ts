import fs from 'node:fs';
import { withFiles } from '../driver/failures';

/** Where a command's words go: the process's streams, or a worker's answer. */
export interface Console {
  out(text: string): void;
  err(text: string): void;
  /** Whether `err` leads to a terminal that obeys escape sequences. */
  readonly isTerminal: boolean;
}

const STDOUT = 1;
const STDERR = 2;

/** Writes straight to the descriptors, since setting up Node's streams takes longer than a small compilation's phases. */
export const processConsole: Console = {
  out: (text) => withFiles('write to standard output', () => writeAll(STDOUT, text)),
  err(text) {
    try {
      writeAll(STDERR, text);
    } catch {
      // There is nowhere left to tell of it. The exit status still stands.
    }
  },
  get isTerminal(): boolean {
    return isTerminal(STDERR);
  },
};

export const isOutputTerminal = (): boolean => isTerminal(STDOUT);

/** `choice` is that of `-color`. */
export function wantsColour(choice: boolean | null, isTerminal: boolean): boolean {
  return choice ?? (isTerminal && !process.env.NO_COLOR);
}

function isTerminal(descriptor: number): boolean {
  if (process.env.TERM === 'dumb') return false;
  return fs.fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (failure) {
      const { code } = failure as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
