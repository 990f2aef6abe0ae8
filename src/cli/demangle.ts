// The `demangle` command.
import { isUtf8 } from 'node:buffer';
import { pipeline } from 'node:stream/promises';
import { printable } from '../diagnostics/terminal-text';
import { explained } from '../driver/failures';
import { demangle, demangleText } from '../explain/demangle';
import type { Console } from './console';

/** The JVM has no longer name. */
const LONGEST_NAME = 0xffff;
/** Over bytes, one to a character. */
const NAME_BYTES = /[\w$.\x80-\xff]+/g;
const NAME_BYTE = /[\w$.\x80-\xff]/;

export function demangleNames(names: readonly string[], console: Console): void {
  console.out(names.map((name) => `${printable(demangle(name))}\n`).join(''));
}

/** Copies standard input to standard output as it comes. */
export async function demangleInput(): Promise<void> {
  try {
    await pipeline(process.stdin, demangleChunks, process.stdout);
  } catch (failure) {
    if ((failure as NodeJS.ErrnoException).code !== 'EPIPE') throw explained('filter standard input', failure);
  }
}

/** Holds back only a name that the next chunk may continue, with the word before it. */
async function* demangleChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held = '';
  for await (const chunk of chunks) {
    const bytes = held + chunk.toString('latin1');
    let end = startOfLastName(bytes, bytes.length);
    if (bytes[end - 1] === ' ') end = startOfLastName(bytes, end - 1);
    if (bytes.length - end > LONGEST_NAME) end = bytes.length;
    held = bytes.slice(end);
    yield demangleBytes(bytes.slice(0, end));
  }
  yield demangleBytes(held);
}

function startOfLastName(bytes: string, end: number): number {
  let start = end;
  while (start > 0 && NAME_BYTE.test(bytes[start - 1])) start--;
  return start;
}

/** What is not UTF-8 passes unchanged. */
function demangleBytes(bytes: string): Buffer {
  const rewritten = bytes.replace(NAME_BYTES, (word: string, offset: number) => {
    if (!word.includes('$') || word.length > LONGEST_NAME) return word;
    const raw = Buffer.from(word, 'latin1');
    if (!isUtf8(raw)) return word;
    const keyword = /(?:class|interface) $/.exec(bytes.slice(Math.max(0, offset - 10), offset))?.[0] ?? '';
    return Buffer.from(demangleText(keyword + raw.toString()).slice(keyword.length)).toString('latin1');
  });
  return Buffer.from(rewritten, 'latin1');
}
