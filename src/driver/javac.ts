// Compiles a compilation's Java sources against its Scala classes.
import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../source/source-file';
import { UsageError, withFiles } from './failures';
import { jdkTool } from './jdk';
import type { Options } from './options';
import { type OutputFile, withScratchFolder, writeFiles } from './output';
import type { Toolchain } from './toolchain';

export interface JavacResult {
  readonly succeeded: boolean;
  /** What javac printed. */
  readonly messages: string;
  readonly files: readonly OutputFile[];
}

/** javac writes to a scratch folder, so that its failure leaves the real output alone. */
export function runJavac(
  toolchain: Toolchain,
  options: Options,
  sources: readonly SourceFile[],
  scalaOutput: readonly OutputFile[],
): JavacResult {
  const javac = jdkTool(toolchain.javaHome, 'javac');
  const scratchParent = process.getBuiltinModule('node:os').tmpdir();
  return withFiles(`write to ${scratchParent}`, () =>
    withScratchFolder(scratchParent, (scratch) => {
      const [scalaClasses, javaClasses] = ['scala', 'java'].map((name) => path.join(scratch, name));
      for (const folder of [scalaClasses, javaClasses]) fs.mkdirSync(folder);
      writeFiles(scalaClasses, scalaOutput);
      // javac reads no byte order mark, so it gets the text as inlay decoded it.
      const copies = sources.map((source, index) => ({
        path: `${index}/${source.name}`,
        bytes: Buffer.from(source.text),
      }));
      writeFiles(scratch, copies);
      const copyPaths = copies.map((copy) => path.join(scratch, copy.path));
      // A command line has room for only a few hundred paths on Windows.
      const listing = path.join(scratch, 'sources');
      fs.writeFileSync(listing, copyPaths.map((copy) => `"${copy.replace(/["\\]/g, '\\$&')}"`).join('\n'));
      const classpath = [scalaClasses, ...toolchain.classpath(options.classpath)].join(path.delimiter);
      const args = [...flags(options), '-cp', classpath, '-sourcepath', javaClasses, '-d', javaClasses, `@${listing}`];
      const { spawnSync } = process.getBuiltinModule('node:child_process');
      const result = spawnSync(javac, args, {
        env: withUtf8Locale(process.env),
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'pipe'],
        maxBuffer: Infinity,
      });
      if (result.error) throw new UsageError(`cannot run ${javac}: ${result.error.message}`);
      const printed = result.stdout + result.stderr;
      return {
        succeeded: result.status === 0,
        messages: copyPaths.reduce((text, copy, index) => text.split(copy).join(sources[index].path), printed),
        files: readFiles(javaClasses),
      };
    }),
  );
}

/** In the POSIX locale, which containers and build tools leave, the JVM on Linux cannot open a file with an accent. */
function withUtf8Locale(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isNeeded = process.platform === 'linux' && !/utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '');
  return isNeeded ? { ...env, LC_ALL: 'C.UTF-8' } : env;
}

function flags({ release, showsWarnings }: Options): string[] {
  return [
    ...['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-encoding', 'UTF-8'],
    ...['file', 'stdout', 'stderr'].map((stream) => `-J-D${stream}.encoding=UTF-8`),
    ...(release === null ? [] : ['--release', String(release)]),
    ...(showsWarnings ? [] : ['-nowarn']),
  ];
}

function readFiles(folder: string): OutputFile[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .map((file) => ({ path: file.split(path.sep).join('/'), bytes: fs.readFileSync(path.join(folder, file)) }));
}
