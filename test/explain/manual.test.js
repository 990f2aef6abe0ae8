// Keeps docs/explain.md true.
const fs = require('node:fs');
const path = require('node:path');
const { inlay, useTools } = require('../support/tools');

const { folder } = useTools();
const manual = fs.readFileSync(path.join(__dirname, '../../docs/explain.md'), 'utf8');
const matchesOf = (pattern) => [...manual.matchAll(pattern)].map((match) => match.slice(1));

test.each(matchesOf(/^\$ inlay (.*)\n([^]*?)```/gm))('inlay %s', (command, output) => {
  const cwd = folder({ 'Money.scala': /```scala\n([^]*?)```/.exec(manual)[1] });
  expect(inlay(command.split(' '), { cwd, env: { ...process.env, COLUMNS: '110' } }).stdout).toBe(output);
});

test('the table of names', () => {
  const rows = matchesOf(/^\| `(\S*\$\S*)` \| (.*) \|$/gm);
  expect(rows.length).toBeGreaterThan(5);
  const { stdout } = inlay(['demangle', ...rows.map(([name]) => name)]);
  expect(stdout.trimEnd().split('\n')).toEqual(rows.map(([, meaning]) => meaning));
});
