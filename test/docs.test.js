// Keeps the examples in the docs true. One is a ```scala block and the ```javap blocks after it, each of which starts
// with the command. Every other line of those must appear in the real listing, in that order.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./support/servers');
const { useTools } = require('./support/tools');

const { classesOf, jdk } = useTools();

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function examplesIn(page) {
  const text = fs.readFileSync(path.join(ROOT, page), 'utf8');
  const examples = [];
  for (const { 1: language, 2: body, index } of text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)) {
    if (language === 'scala')
      examples.push({ place: `${page}:${text.slice(0, index).split('\n').length}`, source: body, listings: [] });
    if (language === 'javap') examples.at(-1).listings.push(...body.split(/^\$ javap /m).slice(1));
  }
  return examples.filter(({ listings }) => listings.length > 0);
}

/** Offsets and pool indexes shift with any change nearby, so they are not compared. */
const normalised = (line) =>
  line
    .replace(/^\s*\d+: /, '')
    .replace(/#\d+(, +\d+)?/g, '')
    .replace(/\s+/g, ' ')
    .trim();

test.each(pages.flatMap(examplesIn))('$place', async ({ source, listings }) => {
  const out = await classesOf(source);
  for (const listing of listings) {
    const [command, ...lines] = listing.trimEnd().split('\n');
    const { output } = await jdk.javap('-cp', out, ...command.replace(/['\\]/g, '').split(' '));
    const actual = output.split('\n').map(normalised);
    for (const line of lines.map(normalised).filter((shown) => !/^(…|\.\.\.)?$/.test(shown))) {
      expect(actual).toContainEqual(expect.stringContaining(line));
      actual.splice(0, actual.findIndex((real) => real.includes(line)) + 1);
    }
  }
});
