// Puts scala-library and inlay-runtime.jar into lib/.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fetchScalaLibrary } from './maven.mjs';

const SOURCES = 'runtime-java/src';
const CLASSES = 'build/runtime';
const RUNTIME = 'lib/inlay-runtime.jar';
const LIBRARY = 'lib/scala-library.jar';

function jdk(tool, ...args) {
  const home = process.env.JAVA_HOME;
  execFileSync(home ? path.join(home, 'bin', tool) : tool, args, { stdio: 'inherit' });
}

/** The same files as in Maven's jar, which neither inlay nor the JVM then has to inflate. */
function addScalaLibrary() {
  const partial = 'build/scala-library.partial';
  jdk('java', 'scripts/Uncompress.java', path.join(fetchScalaLibrary(), 'scala-library.jar'), partial);
  fs.renameSync(partial, LIBRARY);
}

export function buildLibraries() {
  fs.mkdirSync('lib', { recursive: true });
  if (!fs.existsSync(LIBRARY)) addScalaLibrary();
  const names = fs.readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.java'));
  const sources = names.map((name) => path.join(SOURCES, name));
  const built = fs.statSync(RUNTIME, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (sources.every((source) => fs.statSync(source).mtimeMs < built)) return;
  fs.rmSync(CLASSES, { recursive: true, force: true });
  jdk('javac', '--release', '17', '-d', CLASSES, ...sources);
  jdk('jar', '--create', '--file', RUNTIME, '--no-compress', '-C', CLASSES, '.');
}
