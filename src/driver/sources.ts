// Finds and reads the sources of a compilation.
import fs from 'node:fs';
import path from 'node:path';
import type { Reporter } from '../diagnostics/reporter';
import { decodeSource } from '../source/decode';
import { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { UsageError, withFiles } from './failures';
import { invalidBytes, looksLikeUtf16 } from './messages';

const MAX_SOURCE_MB = 64;

export const isJavaPath = (file: string): boolean => file.endsWith('.java');
export const isSourcePath = (file: string): boolean => file.endsWith('.scala') || isJavaPath(file);

/** The files that the arguments name, folders searched to any depth, each file once. */
export function findSources(args: readonly string[]): string[] {
  const found = new Map<string, string>();
  const visit = (file: string, isNamed: boolean): void => {
    const stats = withFiles(`read ${file}`, () => fs.statSync(file, { throwIfNoEntry: isNamed }));
    if (stats === undefined || !(stats.isDirectory() || isNamed || isSourcePath(file))) return;
    if (stats.size > MAX_SOURCE_MB << 20 && stats.isFile())
      throw new UsageError(`cannot read ${file}: it is larger than the limit of ${MAX_SOURCE_MB} MB for one source`);
    const identity = stats.ino > 0 ? `${stats.dev}:${stats.ino}` : path.resolve(file);
    if (found.has(identity)) return;
    found.set(identity, stats.isDirectory() ? '' : file);
    if (!stats.isDirectory()) return;
    const names = withFiles(`read ${file}`, () => fs.readdirSync(file));
    // Editors and macOS leave hidden copies, such as .#Main.scala and ._Main.scala.
    for (const name of names.sort()) if (!name.startsWith('.')) visit(path.join(file, name), false);
  };
  for (const arg of args) visit(arg, true);
  const files = [...found.values()].filter((file) => file !== '');
  if (files.length === 0 && args.length > 0) throw new UsageError(`no .scala or .java files in ${args.join(', ')}`);
  return files;
}

/** A text without a single line feed ends its lines as the classic Mac OS did. */
export function sourceOf(file: string, text: string): SourceFile {
  return new SourceFile(file, text.includes('\n') ? text : text.replaceAll('\r', '\n'));
}

export function readSource(file: string, encoding: string, reporter: Reporter): SourceFile {
  const bytes = withFiles(`read ${file}`, () => fs.readFileSync(file));
  const decoded = decodeSource(bytes, encoding);
  const source = sourceOf(file, decoded.text);
  if (/^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/.test(decoded.text)) {
    reporter.report(looksLikeUtf16(new Span(source, 0, 1)));
  } else if (decoded.invalidAt !== null) {
    reporter.report(invalidBytes(new Span(source, decoded.invalidAt, decoded.invalidAt + 1), decoded.encoding));
  }
  return source;
}
