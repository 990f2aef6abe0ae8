// Libraries link in both directions with the real scalac.
const fs = require('node:fs');
const path = require('node:path');
const { casesOf } = require('../support/cases');
const { expectStatus } = require('../support/expectations');
const { contentsOf, useTools } = require('../support/tools');

const { worker, jdk, folder, classesOf } = useTools();

const COMPILERS = {
  inlay: (out, files) => worker.compile(['--no-javac', '-cp', out, '-d', out, ...files]),
  scalac: (out, files) => jdk.scalac(out, files),
};

const linking = casesOf('run').filter(({ name, rounds }) => name.startsWith('link-') && rounds.length > 1);

describe.each([
  ['inlay', 'scalac'],
  ['scalac', 'inlay'],
])('a library by %s, and its client by %s', (first, later) => {
  test.each(linking)('$name', async ({ rounds, expectedOutput }) => {
    const out = folder();
    for (const files of rounds) {
      const javaFiles = files.filter((file) => file.endsWith('.java'));
      if (javaFiles.length < files.length)
        expectStatus(await COMPILERS[files === rounds[0] ? first : later](out, files), 0);
      if (javaFiles.length > 0) expectStatus(await jdk.javac(out, javaFiles), 0);
    }
    const result = await jdk.run([out]);
    expectStatus(result, 0);
    expect(result.output.trimEnd()).toBe(expectedOutput.trimEnd());
  });
});

// When scalac compiles from TASTy, stack traces name that file in the place of the source.
const wholePrograms = casesOf('run').filter(
  ({ name, rounds, expectedOutput }) =>
    /^(language|definitions)-/.test(name) && rounds.length === 1 && expectedOutput?.includes('.scala:') === false,
);

test.each(wholePrograms)(
  'scalac checks the trees of $name, and compiles them to the same behaviour',
  async ({ rounds, expectedOutput }) => {
    const [pickled, out] = [folder(), folder()];
    expectStatus(await COMPILERS.inlay(pickled, rounds[0]), 0);
    const files = fs.readdirSync(pickled, { recursive: true }).filter((file) => file.endsWith('.tasty'));
    const args = ['-from-tasty', '-Ycheck:readTasty', ...files.map((file) => path.join(pickled, file))];
    expectStatus(await jdk.scalac(out, args, [pickled]), 0);
    expect((await jdk.run([out])).output.trimEnd()).toBe(expectedOutput.trimEnd());
  },
);

test("scalac reports what one of inlay's inline methods refuses", async () => {
  const library = await classesOf({ 'Lib.scala': 'object Lib:\n\n  inline def refuse = compiletime.error("no")\n' });
  const client = path.join(folder({ 'Client.scala': 'def f = Lib.refuse' }), 'Client.scala');
  const { status, output } = await jdk.scalac(folder(), [client], [library]);
  expect(status).not.toBe(0);
  expect(output).toMatch(/Client\.scala:1:\d+[^]*\|\s+no\n/);
});

test('inline code is refused an accessor that scalac has not written', async () => {
  const sources = folder({
    'Lib.scala': 'class Lib:\n  @annotation.binaryAPIAccessor protected var count = 1\n',
    'Client.scala': 'class Client extends Lib:\n  inline def next = count + 1\n',
  });
  const out = folder();
  expectStatus(await jdk.scalac(out, [path.join(sources, 'Lib.scala')]), 0);
  expect(await COMPILERS.inlay(out, [path.join(sources, 'Client.scala')])).toMatchObject({
    status: 1,
    output: expect.stringMatching(/Client\.scala:2:[^]*no method \S*inline\$count/),
  });
});

test('scalac knows the children of a sealed class, in their order', async () => {
  const library = await classesOf(
    'sealed trait S\ncase object B extends S\ncase class A() extends S\ncase object C extends S',
  );
  const client = path.join(folder({ 'Client.scala': 'def f(s: S) = s match { case C => }' }), 'Client.scala');
  expect((await jdk.scalac(folder(), [client], [library])).output).toMatch(/would fail on pattern case: B, A\(\)/);
});

test('the same sources give the same bytes', async () => {
  const [{ rounds }] = linking;
  const outs = [folder(), folder()];
  for (const out of outs) expectStatus(await COMPILERS.inlay(out, rounds[0]), 0);
  expect(contentsOf(outs[0])).toEqual(contentsOf(outs[1]));
});
