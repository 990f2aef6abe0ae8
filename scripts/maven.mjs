// Fetches jars through Maven.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const POM = 'runtime-java/pom.xml';

export function maven(...args) {
  // On Windows mvn is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  execFileSync('mvn', ['-q', '-B', '-f', POM, ...args], { stdio: ['ignore', 2, 2], shell });
}

/** Fills the folder, unless it exists. It appears only once it is complete. */
export function fetchInto(folder, fetch) {
  if (fs.existsSync(folder)) return folder;
  const partial = path.resolve(`${folder}.partial`);
  fs.rmSync(partial, { recursive: true, force: true });
  fs.mkdirSync(partial, { recursive: true });
  fetch(partial);
  fs.renameSync(partial, folder);
  return folder;
}

const copyDependencies = (folder, ...args) =>
  maven('dependency:copy-dependencies', '-Dmdep.stripVersion', `-DoutputDirectory=${folder}`, ...args);

export const fetchScalaLibrary = () => fetchInto('build/library', (folder) => copyDependencies(folder));
export const fetchScalac = () => fetchInto('build/scalac', (folder) => copyDependencies(folder, '-Pscalac'));
