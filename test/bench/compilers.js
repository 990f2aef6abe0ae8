// inlay against scalac, on a small program and on published libraries.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { InlayWorker, Jdk, ROOT } = require('../support/servers');
const { inlayProcess, megabytes, rounded, scalacProcess, seconds } = require('./measure');

const COLD_RUNS = 3;
const WARM_RUNS = 12;

const LIBRARIES = {
  geny: ['com.lihaoyi:geny_3:1.1.1'],
  'parser-combinators': ['org.scala-lang.modules:scala-parser-combinators_3:2.4.0'],
  'scala-xml': ['org.scala-lang.modules:scala-xml_3:2.3.0'],
  scalacheck: ['org.scalacheck:scalacheck_3:1.18.1', 'org.scala-sbt:test-interface:1.0'],
  'parallel-collections': ['org.scala-lang.modules:scala-parallel-collections_3:1.2.0'],
};

async function sourcesOf(name) {
  const { fetchInto, maven } = await import('../../scripts/maven.mjs');
  const folder = fetchInto(path.join(ROOT, 'build/bench', name), (partial) => {
    for (const artifact of LIBRARIES[name])
      maven('dependency:copy', `-Dartifact=${artifact}:jar:sources`, `-DoutputDirectory=${partial}`);
    for (const jar of fs.readdirSync(partial)) execFileSync('jar', ['xf', jar], { cwd: partial });
  });
  const names = fs.readdirSync(folder, { recursive: true }).filter((file) => /\.(scala|java)$/.test(file));
  return names.sort().map((file) => path.join(folder, file));
}

async function race(files) {
  const coldInlay = await seconds(COLD_RUNS, (out) => inlayProcess(out, files));
  const coldScalac = await seconds(COLD_RUNS, (out) => scalacProcess(out, files));
  const worker = new InlayWorker();
  const warmInlay = await seconds(WARM_RUNS, (out) => worker.compile(['-nowarn', '--no-javac', '-d', out, ...files]));
  worker.stop();
  const jdk = new Jdk(['-Xmx3g']);
  const warmScalac = await seconds(WARM_RUNS, (out) => jdk.scalac(out, ['-nowarn', ...files]));
  jdk.stop();
  return {
    lines: files.reduce((sum, file) => sum + fs.readFileSync(file, 'utf8').split('\n').length, 0),
    'cold inlay s': rounded(coldInlay),
    'cold scalac s': rounded(coldScalac),
    'cold ratio': rounded(coldScalac / coldInlay, 1),
    'warm inlay s': rounded(warmInlay),
    'warm scalac s': rounded(warmScalac),
    'warm ratio': rounded(warmScalac / warmInlay, 1),
    'inlay MB': megabytes(files),
  };
}

async function hello() {
  return { hello: await race([path.join(ROOT, 'test/cases/run/first-hello.scala')]) };
}

async function libraries() {
  const rows = {};
  for (const name of Object.keys(LIBRARIES)) rows[name] = await race(await sourcesOf(name));
  return rows;
}

module.exports = { hello, libraries };
