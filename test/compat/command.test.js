const fs = require('node:fs');
const path = require('node:path');
const { SCALA_LIBRARY } = require('../support/servers');
const { inlay, useTools } = require('../support/tools');

const { folder, classesOf } = useTools();

const jarOf = (source, settings) => classesOf(source, { out: path.join(folder(), 'lib.jar'), ...settings });
const reportOf = (...args) => JSON.parse(inlay(['compat', ...args, '--json']).stdout);
const namesIn = ({ problems }) => problems.map((problem) => `${problem.class} ${problem.member}`);

let before, after;

beforeAll(async () => {
  before = await jarOf({
    'Api.scala': 'package lib\nclass Api(n: Int) { def ++(x: Int) = x; class Part { def size = 1 } }',
    'Util.scala': 'package lib.internal\nclass Util { def help = 1 }',
  });
  after = await jarOf({
    'Api.scala': 'package lib\nclass Api { def fresh = 1; class Part }',
    'Util.scala': 'package lib.internal\nclass Util',
  });
});

test('problems give status 1, and are told with their fixes', () => {
  const { status, stdout, stderr } = inlay(['compat', before, after], { env: { ...process.env, COLUMNS: '60' } });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toContain('DirectMissingMethodProblem: lib.internal.Util.help\n');
  expect(stdout).toMatch(/^ {2}Fix: /m);
  expect(stdout).toMatch(/^4 problems: /m);
  expect(stdout.split('\n').filter((line) => line.startsWith(' ') && line.length > 60)).toEqual([]);
});

test('the JSON names the class and the member as the JVM does', () => {
  expect(reportOf(before, after).problems).toContainEqual({
    kind: 'DirectMissingMethodProblem',
    class: 'lib.Api',
    member: '$plus$plus',
    descriptor: '(I)I',
    direction: 'backward',
    message: 'In class lib.Api, `def ++(x: Int): Int` is gone.',
    fix: expect.stringContaining('@deprecated'),
  });
});

test('a library is compatible with itself', () => {
  const { status, stdout } = inlay(['compat', SCALA_LIBRARY, SCALA_LIBRARY, '--forward', '--json']);
  expect(JSON.parse(stdout)).toEqual({ problems: [], notes: [], ignored: 0 });
  expect(status).toBe(0);
});

test('--forward finds what is new', async () => {
  const [small, large] = [await jarOf('class A'), await jarOf('class A { def fresh = 1 }')];
  expect(inlay(['compat', small, large]).status).toBe(0);
  expect(inlay(['compat', '--forward', small, large]).status).toBe(1);
  expect(reportOf(small, large, '--forward').problems).toMatchObject([{ member: 'fresh', direction: 'forward' }]);
});

test.each([
  ['lib.internal.*', 'lib.internal.Util help'],
  ['lib.Api.++', 'lib.Api $plus$plus'],
  ['lib.Api.this', 'lib.Api <init>'],
  ['lib.Api#Part.size', 'lib.Api$Part size'],
  ['*.he*p', 'lib.internal.Util help'],
  ['DirectMissingMethodProblem:lib.Api.++', 'lib.Api $plus$plus'],
  ['ProblemFilters.exclude[Problem]("lib.internal.*")', 'lib.internal.Util help'],
  ['MissingClassProblem:lib.*', null],
  ['lib.Api', null],
])('--ignore %s takes out %s', (pattern, name) => {
  const all = namesIn(reportOf(before, after));
  const report = reportOf('--ignore', pattern, before, after);
  expect(namesIn(report)).toEqual(all.filter((other) => other !== name));
  expect(report.ignored).toBe(name === null ? 0 : 1);
});

test('with every problem ignored the status is 0', () => {
  expect(inlay(['compat', before, after, '--ignore', 'lib.Api*', '--ignore', 'lib.internal.*']).status).toBe(0);
});

test('a method that moves to a dependency is found through -classpath', async () => {
  const base = await jarOf('class Base { def f = 1 }');
  const [own, inherited] = [
    await jarOf('class A { def f = 1 }'),
    await jarOf('class A extends Base', { classpath: [base] }),
  ];
  expect(reportOf(own, inherited)).toMatchObject({
    problems: [{ member: 'f' }],
    notes: [{ kind: 'UnknownParent', class: 'Base' }],
  });
  for (const option of ['-classpath', '-cp'])
    expect(reportOf(own, inherited, option, base)).toMatchObject({ problems: [], notes: [] });
});

test('a @binaryAPI member and an accessor are part of the interface', async () => {
  const kept = await jarOf(`import annotation.*
    class A { @binaryAPI private[A] def kept = 1; @binaryAPIAccessor private def reached = 2; private[A] def free = 3 }`);
  expect(namesIn(reportOf(kept, await jarOf('class A'))).sort()).toEqual(['A A$$inline$reached', 'A kept']);
});

test.each([
  [
    'an accessor',
    'final class A { private var n = 1; inline def f = n }',
    'class A { private var n = 1; inline def f = n; FIX }',
  ],
  ['a target name', 'class A { def +(x: Int) = 1 }', 'class A { @targetName("add") def +(x: Int) = 1; FIX }'],
  ['an inline method', 'class A { def f(x: Int) = x }', 'class A { inline def f(x: Int) = x; FIX }'],
])('the definition offered for %s mends the problem', async (_, old, changed) => {
  const build = (text) => jarOf(`import annotation.*\n${text}`);
  const released = await build(old);
  const [{ fix }] = reportOf(released, await build(changed.replace('FIX', ''))).problems;
  const mended = await build(changed.replace('FIX', () => fix.slice(fix.indexOf(': @') + 2)));
  expect(reportOf(released, mended).problems).toEqual([]);
});

test("TASTy from a later compiler leaves the JVM's view, and a note", async () => {
  const [old, next] = [await classesOf('class A { def f = 1 }'), await classesOf('class A')];
  const tasty = fs.readFileSync(path.join(old, 'A.tasty'));
  const MINOR_VERSION = 5;
  tasty[MINOR_VERSION] = 0x80 | 99;
  fs.writeFileSync(path.join(old, 'A.tasty'), tasty);
  expect(reportOf(old, next)).toMatchObject({ problems: [{ member: 'f' }], notes: [{ kind: 'UnreadTasty' }] });
});

describe('what cannot be read gets one line that names it, and status 2', () => {
  const file = (name, content) => path.join(folder({ [name]: content }), name);
  const flipped = (bytes) => bytes.map((byte, index) => (index >= 100 && index < bytes.length / 2 ? ~byte : byte));

  test.each([
    ['a missing jar', () => path.join(folder(), 'none.jar')],
    ['a file that is no jar', () => file('text.jar', 'text')],
    ['an empty file', () => file('empty.jar', '')],
    ['a jar that is cut short', () => file('short.jar', fs.readFileSync(after).subarray(0, 500))],
    ['a jar with damaged entries', () => file('flipped.jar', flipped(fs.readFileSync(after)))],
    ['a damaged class file', () => folder({ 'A.class': Buffer.from('cafebabe0000003d00', 'hex') })],
  ])('%s', (_, make) => {
    const bad = make();
    for (const args of [
      [before, bad],
      [bad, after],
    ]) {
      const { status, stdout, stderr } = inlay(['compat', ...args]);
      expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
      expect(stderr).toMatch(/^inlay: .*\n$/);
      expect(stderr).toContain(bad);
    }
  });

  test.each([
    ['an old version without classes', () => [folder(), after], /holds no class files/],
    ['a missing dependency', () => [before, after, '-cp', 'none.jar'], /none\.jar/],
    ['one version only', () => [before], /argument/],
    ['an unknown option', () => [before, after, '--foreward'], /foreward/],
  ])('%s', (_, args, words) => {
    const { status, stderr } = inlay(['compat', ...args()]);
    expect(stderr).toMatch(words);
    expect(status).toBe(2);
  });
});
