const fs = require('node:fs');
const path = require('node:path');
const { inlay, useTools } = require('../support/tools');

const { folder, worker, classesOf, compile } = useTools();

const answersTo = (input, cwd) =>
  inlay(['--persistent_worker'], { input, cwd }).stdout.trimEnd().split('\n').map(JSON.parse);

test('answers each request with its id, and survives failed and malformed ones', () => {
  const cwd = folder({
    'Good.scala': 'class Good',
    'Bad.scala': 'class Bad extends Missing',
    flags: '-d\nout dir\nGood.scala\n',
  });
  fs.mkdirSync(path.join(cwd, 'out dir'));
  const requests = [
    '{"arguments":["Bad.scala"],"requestId":1}',
    'not json',
    '{"arguments":["Gone.scala"],"requestId":2}',
    '{"requestId":2,"cancel":true}',
    JSON.stringify({ arguments: ['@flags'], inputs: [{ path: '}' }], requestId: 3 }, null, 2),
  ];
  expect(answersTo(requests.join('\n'), cwd)).toEqual([
    { requestId: 1, exitCode: 1, output: expect.stringContaining('Missing') },
    { requestId: 0, exitCode: 2, output: expect.stringContaining('JSON') },
    { requestId: 2, exitCode: 2, output: expect.stringContaining('Gone.scala') },
    { requestId: 3, exitCode: 0, output: '' },
  ]);
  expect(fs.readdirSync(path.join(cwd, 'out dir'))).toContain('Good.class');
});

test('keeps printed trees out of the protocol’s stream', () => {
  const [answer, ...others] = answersTo('{"arguments":["-Vprint:typer","A.scala"]}', folder({ 'A.scala': 'class A' }));
  expect(answer.output).toContain('class A');
  expect(others).toEqual([]);
});

test.each(['classes', 'lib.jar'])('notices that %s on the class path has changed', async (name) => {
  const out = path.join(folder(), name);
  const client = 'object Client { val n: Int = Lib.value }';
  await worker.compile(['-d', out, folder({ 'Lib.scala': 'object Lib { def value = 1 }' })]);
  await classesOf(client, { classpath: [out] });
  await worker.compile(['-d', out, folder({ 'Lib.scala': 'object Lib { def value = "1" }' })]);
  expect((await compile(client, { classpath: [out] })).output).toContain('E007');
});

test('shares nothing of one compilation with the next', async () => {
  await classesOf('package scala.extra\nclass Added');
  expect((await compile('class User extends scala.extra.Added')).status).toBe(1);
});
