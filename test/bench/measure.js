// Times and weighs compilations.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { INLAY, SCALA_LIBRARY, scalacPath } = require('../support/servers');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'inlay-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const newFolder = () => fs.mkdtempSync(path.join(scratch, 'f'));
const rounded = (value, digits = 2) => Number(value.toFixed(digits));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function writeSources(texts) {
  const folder = newFolder();
  return texts.map((text, index) => {
    const file = path.join(folder, `Source${index}.scala`);
    fs.writeFileSync(file, text);
    return file;
  });
}

/** The median, in seconds, of the last three of so many runs. Each gets a new output folder. */
async function seconds(runs, compile) {
  const times = [];
  while (times.length < runs) {
    const out = newFolder();
    const start = performance.now();
    const { status, output } = await compile(out);
    times.push((performance.now() - start) / 1000);
    if (status !== 0) throw new Error(`a compilation failed:\n${output}`);
    fs.rmSync(out, { recursive: true });
  }
  return median(times.slice(-3));
}

function runProcess(command, args, env = process.env) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', env, maxBuffer: 1 << 28 });
  return { status, output: stdout + stderr };
}

const inlayProcess = (out, files, env) => runProcess(INLAY, ['-nowarn', '--no-javac', '-d', out, ...files], env);

const scalacProcess = (out, files) =>
  runProcess('java', [
    '-Xss8m',
    '-cp',
    scalacPath(),
    'dotty.tools.dotc.Main',
    '-classpath',
    SCALA_LIBRARY,
    '-nowarn',
    '-d',
    out,
    ...files,
  ]);

/** The peak resident memory of a cold compilation, in MB. */
function megabytes(files) {
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'report-memory.js'))}` };
  return Math.round(Number(/peak (\d+)/.exec(inlayProcess(newFolder(), files, env).output)[1]) / 1024);
}

module.exports = {
  inlayProcess,
  median,
  megabytes,
  newFolder,
  rounded,
  runProcess,
  scalacProcess,
  seconds,
  writeSources,
};
