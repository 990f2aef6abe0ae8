// The JVM is the oracle: each change's client is compiled against the old library, and run against the new.
const fs = require('node:fs');
const path = require('node:path');
const { inlay, useTools } = require('../support/tools');
const { JAVA_CHANGES } = require('./java-changes');
const { SCALA_CHANGES } = require('./scala-changes');

const { jdk, folder, classesOf } = useTools();
const LINKAGE_ERROR =
  /java\.lang\.(NoSuch(Method|Field)|NoClassDefFound|AbstractMethod|IllegalAccess|Instantiation|IncompatibleClassChange|Verify)Error/;

const SCALA = {
  library: (pkg, text) => [`${pkg}/Lib.scala`, `package ${pkg}\n${text.replaceAll('PKG', pkg)}\n`],
  client: (pkg, text) => [
    `${pkg}/Client.scala`,
    `package client${pkg}\nimport ${pkg}.*\nobject Client { def main(args: Array[String]): Unit = java.util.Objects.isNull({ ${text} }) }\n`,
  ],
};

const JAVA = {
  library: (pkg, text) => [`${pkg}/A.java`, `package ${pkg};\n${text}\n`],
  client: (pkg, text) => [
    `${pkg}/Client.java`,
    `package client${pkg};\nimport ${pkg}.A;\npublic class Client { public static void main(String[] args) { ${text} } }\n`,
  ],
};

const withTool = (tool) => async (sources, classpath) => {
  const [input, out] = [folder(sources), folder()];
  const files = Object.keys(sources).map((name) => path.join(input, name));
  const { status, output } = await jdk[tool](out, files, classpath);
  if (status !== 0) throw new Error(output);
  return out;
};

describe.each([
  ['scalac', SCALA_CHANGES, SCALA, withTool('scalac')],
  ['inlay', SCALA_CHANGES, SCALA, (sources, classpath) => classesOf(sources, { classpath })],
  ['javac', JAVA_CHANGES, JAVA, withTool('javac')],
])('a library from %s', (_, changes, language, compile) => {
  // One compilation holds all changes, each in a package of its own.
  const cases = changes.map((change, index) => ({ ...change, pkg: `lib${index}` }));
  const sourcesOf = (form, field) => Object.fromEntries(cases.map((each) => form(each.pkg, each[field])));
  let before, after, clients, report;

  beforeAll(async () => {
    before = await compile(sourcesOf(language.library, 'before'), []);
    after = await compile(sourcesOf(language.library, 'after'), []);
    clients = await compile(sourcesOf(language.client, 'client'), [before]);
    const { stdout, stderr } = inlay(['compat', before, after, '--json']);
    expect(stderr).toBe('');
    report = JSON.parse(stdout);
  }, 600_000);

  test.each(cases)('$name', async ({ pkg, kinds, says }) => {
    expect(await jdk.run([clients, before], `client${pkg}.Client`)).toEqual({ status: 0, output: '' });
    const { output } = await jdk.run([clients, after], `client${pkg}.Client`);
    expect(output).toMatch(kinds.length > 0 ? LINKAGE_ERROR : /^$/);

    const [problems, notes] = [report.problems, report.notes].map((all) =>
      all.filter((entry) => entry.class.startsWith(`${pkg}.`)),
    );
    expect([...new Set(problems.map(({ kind }) => kind))].sort()).toEqual(kinds.toSorted());
    const told = [...problems, ...notes].map(({ message, fix }) => `${message} ${fix}`).join('\n');
    if (says !== null) expect(told).toMatch(says);
    else if (kinds.length === 0) expect(told).toBe('');
  });
});

test('the manual lists every kind that the changes bring up', () => {
  const manual = fs.readFileSync(path.join(__dirname, '../../docs/compat.md'), 'utf8');
  const listed = [...manual.matchAll(/^\| `(\w+Problem)`/gm)].map(([, kind]) => kind);
  const tested = new Set([...SCALA_CHANGES, ...JAVA_CHANGES].flatMap(({ kinds }) => kinds));
  expect(listed.sort()).toEqual([...tested].sort());
});
