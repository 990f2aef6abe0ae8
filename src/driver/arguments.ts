import fs from 'node:fs';
import { decodeSource } from '../source/decode';
import { UsageError, withFiles } from './failures';

const MAX_ARGFILE_DEPTH = 8;

/** Splits at white space. Quotes keep it, as in `"my folder/A.scala"`. */
export function splitArguments(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Replaces each `@file` by the arguments that it holds. */
export function expandArgfiles(args: readonly string[], depth = 0): string[] {
  return args.flatMap((arg) => {
    if (!arg.startsWith('@')) return [arg];
    const file = arg.slice(1);
    if (depth === MAX_ARGFILE_DEPTH) throw new UsageError(`argument files name each other in a loop: ${file}`);
    const bytes = withFiles(`read ${file}`, () => fs.readFileSync(file));
    const lines = decodeSource(bytes, 'UTF-8').text.split(/\r?\n/);
    return expandArgfiles(lines.flatMap(argumentsOfLine), depth + 1);
  });
}

/** Bazel writes one argument a line, unquoted. scalac's files hold words and `#` comments. */
function argumentsOfLine(line: string): string[] {
  if (line.trimStart().startsWith('#')) return [];
  const isOnePath = /^[^-"'].* /.test(line) && (fs.existsSync(line) || /^\S+( [^-]\S*)+\.jar$/.test(line));
  return isOnePath ? [line] : splitArguments(line);
}
