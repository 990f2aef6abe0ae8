// The speed of the code that each compiler emits for the same program.
const path = require('node:path');
const { joinPath, SCALA_LIBRARY } = require('../support/servers');
const { inlayProcess, median, newFolder, rounded, runProcess, scalacProcess } = require('./measure');

const WORKLOADS = ['closures', 'patterns', 'collections', 'arithmetic'];
const JVMS = 9;

function emitted() {
  const folders = [inlayProcess, scalacProcess].map((compile) => {
    const out = newFolder();
    const { status, output } = compile(out, [path.join(__dirname, 'Workloads.scala')]);
    if (status !== 0) throw new Error(output);
    return out;
  });
  const rows = {};
  for (const workload of WORKLOADS) {
    const run = (out) =>
      runProcess('java', ['-XX:+UseSerialGC', '-cp', joinPath([out, SCALA_LIBRARY]), 'measure', workload]).output.split(
        ' ',
      );
    const runs = Array.from({ length: JVMS }, () => folders.map(run));
    if (new Set(runs.flat().map(([, result]) => result)).size !== 1)
      throw new Error(`${workload} gave different results: ${runs}`);
    const [ours, theirs] = [0, 1].map((side) => median(runs.map((pair) => Number(pair[side][0]))));
    rows[workload] = { 'inlay ms': rounded(ours, 1), 'scalac ms': rounded(theirs, 1), ratio: rounded(ours / theirs) };
  }
  return rows;
}

module.exports = { emitted };
