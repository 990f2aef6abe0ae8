// `script` gives the command a real terminal.
const { spawnSync } = require('node:child_process');
const { INLAY } = require('../support/servers');
const { inlay, testOnLinux, useTools } = require('../support/tools');

const { folder } = useTools();

const WRONG = { 'Wrong.scala': 'val n: Int = "one"' };
const RED = '\x1b[31m';

function onTerminal(command, files, variables = {}) {
  const env = { ...process.env, INLAY, TERM: 'xterm', NO_COLOR: '', SHELL: '/bin/sh', ...variables };
  return spawnSync('script', ['-qc', command, '/dev/null'], { cwd: folder(files), env, encoding: 'utf8' }).stdout;
}

testOnLinux.each([
  [{}, true],
  [{ NO_COLOR: '1' }, false],
  [{ TERM: 'dumb' }, false],
])('colour on a terminal, with %j', (variables, isColoured) => {
  const shown = onTerminal('"$INLAY" Wrong.scala', WRONG, variables);
  expect([shown.includes('E007'), shown.includes(RED)]).toEqual([true, isColoured]);
});

test('colour elsewhere only when asked for', () => {
  const cwd = folder(WRONG);
  expect(inlay(['-color:always', 'Wrong.scala'], { cwd }).stderr).toContain(RED);
  expect(inlay(['Wrong.scala'], { cwd }).stderr).not.toContain('\x1b');
});

testOnLinux('a compilation that passes a second shows its progress, and clears it', () => {
  // Opening the pipe waits for inlay, so its source comes more than a second after it began to read.
  const shown = onTerminal('mkfifo Slow.scala; (sleep 1.1; echo class A) > Slow.scala & "$INLAY" Slow.scala', {});
  const [, first, ...later] = shown.split('\r\x1b[K');
  expect(first).toMatch(/^\[\d+\.\d s\] libraries$/);
  expect(later.at(-1)).toBe('');
});

test.each([[['-Vprint:parser']], [['--diagnostics', 'json']]])(
  'no control character is printed raw under %j',
  (options) => {
    const { stdout, stderr } = inlay([...options, 'A.scala'], {
      cwd: folder({ 'A.scala': 'val a = `b\x1b\x9b\u202ec`' }),
    });
    expect(stdout + stderr).toMatch(/b(␛��|\\u001b\\u009b\\u202e)c/);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  },
);
