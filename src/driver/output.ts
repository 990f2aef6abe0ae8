// Writes a compilation's files so that they appear whole or not at all.
import fs from 'node:fs';
import path from 'node:path';
import { UsageError, withFiles } from './failures';
import { writeJar } from './jar';
import { mainClassesAmong } from './main-classes';

/** `path` is relative, with `/` between its parts. */
export interface OutputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export function writeOutput(target: string, files: readonly OutputFile[]): void {
  for (const file of files) requireInside(file.path);
  withFiles(`write to ${target}`, () => {
    if (!/\.(jar|zip)$/i.test(target)) return replaceInFolder(target, files);
    const mains = mainClassesAmong(files);
    const jar = { path: path.basename(target), bytes: writeJar(files, mains.length === 1 ? mains[0] : null) };
    return replaceInFolder(path.dirname(target), [jar]);
  });
}

export function writeFiles(folder: string, files: readonly OutputFile[]): void {
  const made = new Set([path.join(folder, '.')]);
  for (const file of files) {
    requireInside(file.path);
    const place = path.join(folder, file.path);
    const parent = path.dirname(place);
    if (made.size < made.add(parent).size) fs.mkdirSync(parent, { recursive: true });
    fs.writeFileSync(place, file.bytes);
  }
}

/** Runs `work` with an empty folder inside `parent`, and removes the folder afterwards. */
export function withScratchFolder<T>(parent: string, work: (folder: string) => T): T {
  const folder = fs.mkdtempSync(path.join(parent, '.inlay-'));
  try {
    return work(folder);
  } finally {
    if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    else fs.rmSync(folder, { recursive: true, force: true });
  }
}

function requireInside(file: string): void {
  const isOutside = file.split(/[/\\]/).some((part) => part === '' || part === '..' || part.includes('\0'));
  if (isOutside) throw new UsageError(`cannot write ${file}: it would lie outside the output folder`);
}

/** Everything is written beside the old files first. Only renames, which need no space, touch those. */
function replaceInFolder(folder: string, files: readonly OutputFile[]): void {
  fs.mkdirSync(folder, { recursive: true });
  withScratchFolder(folder, (staging) => {
    writeFiles(staging, files);
    for (const [from, to] of plannedMoves(staging, folder)) fs.renameSync(from, to);
  });
}

/** A folder that is new moves in one step. Whatever would make a move fail is found before the first. */
function plannedMoves(from: string, to: string): [string, string][] {
  fs.accessSync(to, fs.constants.W_OK);
  return fs.readdirSync(from, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const source = path.join(from, entry.name);
    const target = path.join(to, entry.name);
    const existing = fs.statSync(target, { throwIfNoEntry: false });
    if (existing !== undefined && existing.isDirectory() !== entry.isDirectory()) {
      throw new UsageError(`cannot write ${target}: a ${entry.isDirectory() ? 'file' : 'folder'} is in the way`);
    }
    return existing?.isDirectory() ? plannedMoves(source, target) : [[source, target]];
  });
}
