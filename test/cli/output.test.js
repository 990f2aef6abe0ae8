// What is written appears whole or not at all.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { INLAY, LIBRARIES, ROOT } = require('../support/servers');
const { contentsOf, inlay, testOnLinux, useTools } = require('../support/tools');

const { folder } = useTools();

const HELLO = '@main def hello() = println("hello")\n';
const WRONG = 'val n: Int = "one"\n';
const NOBODY = 65534;

describe('the output', () => {
  test('is left as it was by Scala errors and by javac’s', () => {
    const cwd = folder({ 'H.scala': HELLO, 'Wrong.scala': WRONG, 'J.java': 'class J { int n = "one"; }' });
    inlay(['-d', 'out', 'H.scala'], { cwd });
    const before = contentsOf(path.join(cwd, 'out'));
    fs.writeFileSync(path.join(cwd, 'H.scala'), '@main def hello() = ()');
    expect(inlay(['-d', 'out', 'H.scala', 'Wrong.scala'], { cwd }).status).toBe(1);
    expect(inlay(['-d', 'out', 'H.scala', 'J.java'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^J.java:1: error/),
    });
    expect(contentsOf(path.join(cwd, 'out'))).toEqual(before);
  });

  test('is not begun where one of its files cannot be placed', () => {
    const cwd = folder({ 'A.scala': 'class A\nclass Z\n', 'out/Z.class/keep': '' });
    expect(inlay(['-d', 'out', 'A.scala'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a folder is in the way'),
    });
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['Z.class']);
  });

  test('as a jar has its Main-Class, the Java classes, and the same bytes each time', () => {
    const cwd = folder({
      'H.scala': '@main def hello() = println(J.twice(2))',
      'J.java': 'class J { static int twice(int n) { return 2 * n; } }',
    });
    expect(inlay(['-d', 'a.jar', 'H.scala', 'J.java'], { cwd }).status).toBe(0);
    expect(inlay(['-d', 'b.jar', 'J.java', 'H.scala'], { cwd }).status).toBe(0);
    expect(fs.readFileSync(path.join(cwd, 'a.jar'))).toEqual(fs.readFileSync(path.join(cwd, 'b.jar')));
    const java = spawnSync('java', [`-Xbootclasspath/a:${LIBRARIES[0]}`, '-jar', 'a.jar'], { cwd, encoding: 'utf8' });
    expect(java.stdout).toBe('4\n');
  });

  test('leaves Java sources to the caller under --no-javac', () => {
    const cwd = folder({ 'A.scala': 'class A extends J', 'J.java': 'public class J {}' });
    expect(inlay(['--no-javac', '-d', 'out', '.'], { cwd }).status).toBe(0);
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['A.class', 'A.tasty']);
  });
});

describe('a write that the system refuses gets one line', () => {
  testOnLinux.each(['out', 'out/app.jar'])('and leaves %s as it was, when there is no room', (target) => {
    const cwd = folder({ 'H.scala': HELLO });
    inlay(['-d', target, 'H.scala'], { cwd });
    const before = contentsOf(path.join(cwd, 'out'));
    fs.writeFileSync(path.join(cwd, 'H.scala'), `class A\n@main def hello() = println("${'long '.repeat(500)}")`);
    const limited = ['-c', 'ulimit -f 2; exec "$@"', 'sh', INLAY, '-d', target, 'H.scala'];
    expect(spawnSync('sh', limited, { cwd, encoding: 'utf8' })).toMatchObject({
      status: 2,
      stderr: `inlay: cannot write to ${target}: a file is larger than the system allows\n`,
    });
    expect(contentsOf(path.join(cwd, 'out'))).toEqual(before);
  });

  testOnLinux('in a folder without the permission', () => {
    // Root may write anywhere, so the command runs as another user, from a copy that anyone can read.
    const cwd = folder({
      'H.scala': HELLO,
      'out/keep': 'old',
      'user.js': `if (process.getuid() === 0) process.setuid(${NOBODY});`,
    });
    for (const part of ['bin/inlay.js', 'dist/inlay.js', 'lib'])
      fs.cpSync(path.join(ROOT, part), path.join(cwd, part), { recursive: true, dereference: true });
    for (const parent of [cwd, path.dirname(cwd)]) fs.chmodSync(parent, 0o755);
    fs.chmodSync(path.join(cwd, 'out'), 0o555);
    const result = spawnSync(process.execPath, ['-r', './user.js', 'bin/inlay.js', '-d', 'out', 'H.scala'], {
      cwd,
      encoding: 'utf8',
    });
    fs.chmodSync(path.join(cwd, 'out'), 0o755);
    expect(result).toMatchObject({ status: 2, stderr: 'inlay: cannot write to out: permission denied\n' });
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['keep']);
  });

  testOnLinux.each([['classpath'], ['explain', 'H.scala'], ['--persistent_worker']].map((args) => [args]))(
    'when standard output is full, for %j',
    (args) => {
      const full = fs.openSync('/dev/full', 'w');
      const result = inlay(args, { cwd: folder({ 'H.scala': HELLO }), input: '{}', stdio: ['pipe', full, 'pipe'] });
      fs.closeSync(full);
      expect(result).toMatchObject({ status: 2, stderr: 'inlay: cannot write to standard output: the disk is full\n' });
    },
  );
});
