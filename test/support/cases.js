// Reads the programs in test/cases. test/README.md describes their form.
const fs = require('node:fs');
const path = require('node:path');

const CASES = path.resolve(__dirname, '../cases');

/** Every case of a kind: run, pos, warn or neg. */
function casesOf(kind) {
  const folder = path.join(CASES, kind);
  const names = fs.readdirSync(folder).filter((name) => !name.endsWith('.check'));
  return names.map((name) => readCase(path.join(folder, name)));
}

function readCase(place) {
  const base = place.replace(/\.scala$/, '');
  const inside = () => fs.readdirSync(place, { recursive: true }).map((file) => path.join(place, file));
  const files = (base === place ? inside() : [place]).filter((file) => /\.(scala|java)$/.test(file)).sort();
  const lines = files.flatMap((file) =>
    fs
      .readFileSync(file, 'utf8')
      .split('\n')
      .map((text, index) => ({ text, place: `${path.basename(file)}:${index + 1}` })),
  );
  const rounds = [];
  for (const file of files) (rounds[/_(\d+)\.\w+$/.exec(file)?.[1] ?? 0] ??= []).push(file);
  return {
    name: path.basename(base),
    rounds: rounds.filter(Boolean),
    expectedOutput: fs.existsSync(`${base}.check`) ? fs.readFileSync(`${base}.check`, 'utf8') : null,
    marks: lines.flatMap(marksOn),
    probes: lines.flatMap(({ text }) => {
      const probe = /^\/\/ javap (?<className>[^\s#]+)(#(?<method>\S+))? (?<verb>has|lacks) (?<pattern>.+)/.exec(text);
      return probe ? [probe.groups] : [];
    }),
    isBeyondScalac: lines.some(({ text }) => text.startsWith('// beyond scalac')),
  };
}

function marksOn({ text, place }) {
  return [...text.matchAll(/\/\/ *(error|warn)\b(?: \{\{(.+?)\}\})?/g)].map(([, word, pattern]) => ({
    severity: word === 'error' ? 'Error' : 'Warning',
    place,
    pattern,
  }));
}

module.exports = { casesOf };
