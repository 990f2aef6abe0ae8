// What a test file needs to drive the real thing: scratch folders, inlay, and the JDK's tools.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { INLAY, InlayWorker, Jdk, joinPath } = require('./servers');

/** Call it once, at the top of a test file. Everything is cleaned up after that file's tests. */
function useTools() {
  const worker = new InlayWorker();
  const jdk = new Jdk();
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inlay-test-')));
  afterAll(() => {
    worker.stop();
    jdk.stop();
    fs.rmSync(scratch, { recursive: true, force: true });
  });

  /** A new folder that holds the files, given as `{ 'a/B.scala': text }`. */
  function folder(files = {}) {
    const made = fs.mkdtempSync(path.join(scratch, 'f'));
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(made, name)), { recursive: true });
      fs.writeFileSync(path.join(made, name), content);
    }
    return made;
  }

  /** Compiles one text, or files by name, in the worker. Resolves to `{ status, output, out }`. */
  async function compile(sources, { options = [], classpath = [], out = folder() } = {}) {
    const input = folder(typeof sources === 'string' ? { 'Test.scala': sources } : sources);
    const args = ['-Xcheck-ir', '-cp', joinPath([out, ...classpath]), '-d', out, ...options, input];
    return { ...(await worker.compile(args)), out };
  }

  /** Compiles what must compile. Resolves to the folder of classes. */
  async function classesOf(sources, settings) {
    const { status, output, out } = await compile(sources, settings);
    if (status !== 0) throw new Error(`inlay exited with ${status}:\n${output}`);
    return out;
  }

  /** Compiles and runs what must do both. Resolves to what its class `Test` printed. */
  async function outputOf(sources, settings = {}) {
    const { status, output } = await jdk.run([await classesOf(sources, settings), ...(settings.classpath ?? [])]);
    if (status !== 0) throw new Error(`the program failed:\n${output}`);
    return output;
  }

  return { worker, jdk, folder, compile, classesOf, outputOf };
}

/** Runs inlay as a process of its own. Returns `{ status, stdout, stderr }`. */
function inlay(args, settings = {}) {
  return spawnSync(INLAY, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...settings });
}

/** Every file under a folder, as `{ relativePath: hex }`. */
function contentsOf(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile());
  return Object.fromEntries(files.sort().map((file) => [file, fs.readFileSync(path.join(folder, file), 'hex')]));
}

/** For what needs Linux's own devices or tools. */
const testOnLinux = process.platform === 'linux' ? test : test.skip;

module.exports = { contentsOf, inlay, testOnLinux, useTools };
