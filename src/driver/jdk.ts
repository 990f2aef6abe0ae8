import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from './failures';

const executableName = (tool: string): string => (process.platform === 'win32' ? `${tool}.exe` : tool);
const isJavaHome = (folder: string): boolean => fs.existsSync(path.join(folder, 'lib', 'modules'));

/** The JDK that JAVA_HOME names, else the one whose `java` is on the PATH. */
export function findJavaHome(): string {
  const declared = process.env.JAVA_HOME;
  if (declared) {
    if (isJavaHome(declared)) return declared;
    throw new UsageError(`JAVA_HOME is ${declared}, which is not a JDK 17 or later: it has no lib/modules`);
  }
  for (const folder of (process.env.PATH ?? '').split(path.delimiter)) {
    const java = path.join(folder, executableName('java'));
    if (!fs.existsSync(java)) continue;
    const home = path.dirname(path.dirname(fs.realpathSync.native(java)));
    const found = isJavaHome(home) ? home : askForHome(java);
    if (found !== null) return found;
  }
  throw new UsageError('no JDK found: install a JDK 17 or later, and set JAVA_HOME or put its java on the PATH');
}

export function jdkTool(javaHome: string, tool: 'java' | 'javac'): string {
  const file = path.join(javaHome, 'bin', executableName(tool));
  if (!fs.existsSync(file)) throw new UsageError(`the JDK at ${javaHome} has no ${tool}`);
  return file;
}

/** On macOS and under version managers, `java` is a stub that stands outside the JDK. */
function askForHome(java: string): string | null {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { stderr } = spawnSync(java, ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const home = /^\s*java\.home = (.+?)\r?$/m.exec(stderr ?? '')?.[1];
  return home !== undefined && isJavaHome(home) ? home : null;
}
