// The long-lived processes that tests and benchmarks talk to: inlay's worker, and a JVM.
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');

const ROOT = path.resolve(__dirname, '../..');
const INLAY = path.join(ROOT, 'bin/inlay.js');
const SCALA_LIBRARY = path.join(ROOT, 'lib/scala-library.jar');
const LIBRARIES = [SCALA_LIBRARY, path.join(ROOT, 'lib/inlay-runtime.jar')];
const SCALAC_FOLDER = path.join(ROOT, 'build/scalac');

const joinPath = (entries) => entries.join(path.delimiter);
const scalacPath = () => joinPath(fs.readdirSync(SCALAC_FOLDER).map((jar) => path.join(SCALAC_FOLDER, jar)));

/** A child that answers each line with a line. It starts at the first question. */
class Server {
  constructor(command, args) {
    this.command = command;
    this.args = args;
  }

  async ask(line) {
    if (!this.child) {
      this.child = spawn(this.command, this.args, { stdio: ['pipe', 'pipe', 'inherit'] });
      this.lines = readline.createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    }
    this.child.stdin.write(`${line}\n`);
    const { value, done } = await this.lines.next();
    if (!done) return value;
    this.stop();
    throw new Error(`${this.command} ended while answering ${line}`);
  }

  stop() {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}

class InlayWorker extends Server {
  constructor() {
    super(INLAY, ['--persistent_worker']);
  }

  async compile(args) {
    const { exitCode, output } = JSON.parse(await this.ask(JSON.stringify({ arguments: args })));
    return { status: exitCode, output };
  }
}

/** Each method resolves to `{ status, output }`. Class paths are arrays, and need not name scala-library. */
class Jdk extends Server {
  constructor(flags = ['-XX:TieredStopAtLevel=1']) {
    const server = path.join(__dirname, 'JdkServer.java');
    super('java', [
      ...flags,
      '-Xss8m',
      '-XX:+UseSerialGC',
      '-Dfile.encoding=UTF-8',
      '-cp',
      joinPath(LIBRARIES),
      server,
    ]);
  }

  async call(...words) {
    const [status, output] = (await this.ask(words.join('\t'))).split(' ');
    return { status: Number(status), output: decodeURIComponent(output.replaceAll('+', ' ')) };
  }

  /** Has the JVM verify every class in the folder. */
  verify(folder, classpath = []) {
    return this.call('link', joinPath([folder, ...classpath]), ...classNamesIn(folder));
  }

  run(classpath, mainClass = 'Test', args = []) {
    return this.call('run', joinPath(classpath), mainClass, ...args);
  }

  javap(...args) {
    return this.call('javap', ...args);
  }

  javac(out, files, classpath = []) {
    return this.call(
      'javac',
      '-encoding',
      'UTF-8',
      '-cp',
      joinPath([out, ...classpath, ...LIBRARIES]),
      '-d',
      out,
      ...files,
    );
  }

  scalac(out, args, classpath = []) {
    const search = joinPath([out, ...classpath, ...LIBRARIES]);
    return this.call('scalac', scalacPath(), '-color:never', '-classpath', search, '-d', out, ...args);
  }
}

function classNamesIn(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.class'));
  return files.map((file) => file.slice(0, -'.class'.length).split(path.sep).join('.')).sort();
}

module.exports = { classNamesIn, INLAY, InlayWorker, Jdk, joinPath, LIBRARIES, ROOT, SCALA_LIBRARY, scalacPath };
