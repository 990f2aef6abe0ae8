// `inlay compat` on consecutive releases of real libraries, which should come out clean.
const fs = require('node:fs');
const path = require('node:path');
const { INLAY, ROOT } = require('../support/servers');
const { rounded, runProcess, seconds } = require('./measure');

const RUNS = 3;
const RELEASES = [
  ['dev.zio:zio_3', '2.1.13', '2.1.14'],
  ['org.typelevel:cats-core_3', '2.12.0', '2.13.0'],
  ['org.typelevel:cats-effect_3', '3.5.6', '3.5.7'],
  ['org.scala-lang:scala3-library_3', '3.3.5', '3.3.6'],
  ['com.lihaoyi:os-lib_3', '0.11.3', '0.11.4'],
  ['org.apache.commons:commons-lang3', '3.16.0', '3.17.0'],
];

async function jarOf(artifact, version) {
  const { fetchInto, maven } = await import('../../scripts/maven.mjs');
  const name = `${artifact.split(':')[1]}-${version}`;
  const folder = fetchInto(path.join(ROOT, 'build/bench', name), (partial) =>
    maven('dependency:copy', `-Dartifact=${artifact}:${version}`, `-DoutputDirectory=${partial}`),
  );
  return path.join(folder, `${name}.jar`);
}

async function compat() {
  const rows = {};
  for (const [artifact, ...versions] of RELEASES) {
    const jars = [await jarOf(artifact, versions[0]), await jarOf(artifact, versions[1])];
    let report;
    const time = await seconds(RUNS, () => {
      const { status, output } = runProcess(INLAY, ['compat', ...jars, '--json']);
      if (status > 1) return { status, output };
      report = JSON.parse(output);
      return { status: 0 };
    });
    rows[`${artifact.split(':')[1]} ${versions.join(' → ')}`] = {
      MB: rounded(fs.statSync(jars[1]).size / 1e6, 1),
      s: rounded(time),
      problems: report.problems.length,
      notes: report.notes.length,
    };
  }
  return rows;
}

module.exports = { compat };
