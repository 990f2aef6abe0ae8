// The examples of docs/imports-and-exports.md, and the rules that take more than one compilation.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/servers');
const { useTools } = require('../support/tools');

const { classesOf, compile } = useTools();

const page = fs.readFileSync(path.join(ROOT, 'docs/imports-and-exports.md'), 'utf8');
const examples = [...page.matchAll(/^```scala\n([^]*?)^```$/gm)].map(({ 1: source, index }) => ({
  line: page.slice(0, index).split('\n').length,
  source,
}));

test.each(examples)('the example at line $line reports what it marks', async ({ source }) => {
  const marks = source.split('\n').flatMap((text, index) => {
    const mark = /\/\/ (error|warn): (.*)/.exec(text);
    return mark === null ? [] : [{ line: index + 1, severity: mark[1], words: mark[2] }];
  });
  const { status, output } = await compile(source);
  const reports = output.split(/^-- /m).slice(1);
  expect(reports.map((report) => Number(/\.scala:(\d+)/.exec(report)[1])).sort()).toEqual(
    marks.map(({ line }) => line).sort(),
  );
  for (const { line, words } of marks) {
    const report = reports.find((text) => text.split('\n')[0].includes(`.scala:${line}:`));
    expect(report.replace(/^ *\d+ \|.*$/gm, '')).toContain(words);
  }
  expect(status).toBe(marks.some(({ severity }) => severity === 'error') ? 1 : 0);
});

describe('a top-level name that is on the class path', () => {
  const first = { 'First.scala': 'package app\ndef setting = 1' };

  test('clashes with a definition in another file', async () => {
    const out = await classesOf(first);
    const { status, output } = await compile({ 'Second.scala': 'package app\ndef setting(n: Int) = n' }, { out });
    expect(status).toBe(1);
    expect(output).toMatch(/E161[^]*First\.scala/);
  });

  test('does not clash when its own file is compiled again', async () => {
    const out = await classesOf(first);
    expect((await compile(first, { out })).status).toBe(0);
  });
});
