// Each folder of examples/ runs, prints its output.txt, and shows javap what its javap.txt holds.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./support/servers');
const { inlay, useTools } = require('./support/tools');

const { folder, jdk, worker } = useTools();
const EXAMPLES = path.join(ROOT, 'examples');
const names = fs.readdirSync(EXAMPLES);
const read = (name, file) => fs.readFileSync(path.join(EXAMPLES, name, file), 'utf8');

test.each(names)('%s runs', (name) => {
  expect(inlay(['run', path.join(EXAMPLES, name)])).toMatchObject({
    status: 0,
    stdout: read(name, 'output.txt'),
    stderr: '',
  });
});

test.each(names.filter((name) => name !== 'hello'))('%s has the javap output that it shows', async (name) => {
  const out = folder();
  await worker.compile(['--no-javac', '-d', out, path.join(EXAMPLES, name)]);
  const [command, ...listing] = read(name, 'javap.txt').split('\n');
  const { output } = await jdk.javap('-cp', out, ...command.replaceAll("'", '').split(' ').slice(2));
  const withoutPoolIndexes = (text) => text.replace(/#\d+|\s+/g, '');
  expect(withoutPoolIndexes(output)).toBe(withoutPoolIndexes(listing.join('\n')));
});
