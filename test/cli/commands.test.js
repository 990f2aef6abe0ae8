const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { INLAY, joinPath, LIBRARIES } = require('../support/servers');
const { inlay, useTools } = require('../support/tools');

const { folder, jdk } = useTools();
const HELLO = '@main def hello(names: String*) = println(names.mkString("[", "|", "]"))\n';
const WRONG = 'object Wrong:\n  val n: Int = "one"\n';

describe('compile', () => {
  test('creates the output folder, with or without the command’s name', async () => {
    const cwd = folder({ 'Hello.scala': HELLO });
    expect(inlay(['-d', 'a/b', 'Hello.scala'], { cwd })).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(inlay(['compile', '-d', 'c', '.'], { cwd }).status).toBe(0);
    expect(await jdk.run([path.join(cwd, 'a/b')], 'hello', ['x'])).toEqual({ status: 0, output: '[x]\n' });
    expect(fs.readdirSync(path.join(cwd, 'c'))).toEqual(fs.readdirSync(path.join(cwd, 'a/b')));
  });

  test('reads arguments from a file', () => {
    const cwd = folder({ 'my sources/Hello.scala': HELLO, args: '# output\n-d "my out"\nmy sources/Hello.scala\n' });
    expect(inlay(['@args'], { cwd }).status).toBe(0);
    expect(fs.readdirSync(path.join(cwd, 'my out'))).toContain('hello.class');
  });

  test('shows an error in scalac’s frame, and exits with 1', () => {
    const { status, stderr } = inlay(['Wrong.scala'], { cwd: folder({ 'Wrong.scala': WRONG }) });
    expect(status).toBe(1);
    expect(stderr).toBe(
      [
        '-- [E007] Type Mismatch Error: Wrong.scala:2:15',
        '2 |  val n: Int = "one"',
        '  |               ^^^^^',
        '  |This is of type String, but Int is needed.',
        '1 error found\n',
      ].join('\n'),
    );
  });

  test('gives diagnostics as JSON', () => {
    const cwd = folder({ 'A.scala': 'object A:\n  val price = 1\n  val total = prise\n' });
    expect(JSON.parse(inlay(['--diagnostics', 'json', 'A.scala'], { cwd }).stderr)).toEqual({
      file: 'A.scala',
      range: { start: { line: 3, column: 14 }, end: { line: 3, column: 19 } },
      severity: 'error',
      code: 'E006',
      message: expect.stringContaining('prise'),
      fix: expect.stringContaining('price'),
      related: [],
    });
  });

  test('warns once of a scalac option that it lacks, even under -Werror', () => {
    const { status, stderr } = inlay(['-Werror', '-Yno-such', '-Yno-such', '-sourcepath', 'x', '.'], {
      cwd: folder({ 'H.scala': HELLO }),
    });
    expect(status).toBe(0);
    expect(stderr.match(/no option -\S+/g)).toEqual(['no option -Yno-such,', 'no option -sourcepath,']);
  });

  test.each([
    [[], 0, /There was 1 deprecation warning/],
    [['-deprecation'], 0, /Deprecation Warning: A.scala:2/],
    [['-deprecation', '-Werror'], 1, /-Werror/],
    [['-Wconf:cat=deprecation:e'], 1, /Deprecation Error: A.scala:2/],
    [['-Wconf:msg=old:s'], 0, /^$/],
    [['-nowarn'], 0, /^$/],
  ])('treats a warning under %j', (options, status, message) => {
    const cwd = folder({
      'A.scala': 'object A { @deprecated("gone", "1") def old = 1 }\nobject B { def use = A.old }\n',
    });
    expect(inlay([...options, 'A.scala'], { cwd })).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test('prints trees and timings on request', () => {
    const { stdout, stderr } = inlay(['-Vprint:all', '--timings', '.'], { cwd: folder({ 'H.scala': HELLO }) });
    expect(stdout.match(/(?<=\[\[trees after )\w+/g)).toEqual(['parser', 'typer', 'inline', 'lower', 'erase']);
    expect(stderr).toMatch(/^typer +[\d.]+ ms$/m);
  });
});

describe('a wrong call gets one line and status 2', () => {
  test.each([
    [['Missing.scala'], 'cannot read Missing.scala: no such file or folder'],
    [['-d', 'out'], 'no sources given. See inlay --help.'],
    [['H.scala', '-d'], '-d needs a value: -d DIR|JAR'],
    [['--wacth', 'H.scala'], 'no option --wacth. Did you mean --watch?'],
    [['-hlep'], 'no option -hlep. Did you mean -help?'],
    [['run', '--mian', 'hello', 'H.scala'], 'no option --mian. Did you mean --main?'],
    [['explain', '--jsno', 'H.scala'], 'no option --jsno. Did you mean --json?'],
    [['compat', '--foward', 'a', 'b'], 'no option --foward. Did you mean --forward?'],
    [['run', 'H.scala', 'Ada'], "no source Ada. The program's arguments go after --."],
    [['-source:3.77', 'H.scala'], '-source takes 3.0 to 3.10 or future, not "3.77"'],
    [['explian', 'H.scala'], 'no command or source explian. Did you mean inlay explain?'],
    [['-encoding', 'klingon', 'H.scala'], '-encoding does not know "klingon"'],
    [['-d', 'H.scala/out', 'H.scala'], 'cannot write to H.scala/out: a part of the path is not a folder'],
  ])('%j', (args, message) => {
    expect(inlay(args, { cwd: folder({ 'H.scala': HELLO }) })).toMatchObject({
      status: 2,
      stderr: `inlay: ${message}\n`,
    });
  });

  test('a JAVA_HOME that is no JDK', () => {
    const cwd = folder({ 'H.scala': HELLO });
    const { status, stderr } = inlay(['H.scala'], { cwd, env: { ...process.env, JAVA_HOME: cwd } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^inlay: JAVA_HOME .* not a JDK.*\n$/)]);
  });
});

describe('run', () => {
  test('passes on arguments, the streams and the exit status', () => {
    const source =
      '@main def echo(words: String*) = { println(words.mkString("|") + io.StdIn.readLine()); System.err.print("e"); sys.exit(7) }';
    const cwd = folder({ 'Echo.scala': source });
    const result = inlay(
      ['run', '-deprecation', 'Echo.scala', '--', '-d', 'two words', '007', '--help', '--persistent_worker'],
      {
        cwd,
        input: '!\n',
      },
    );
    expect(result).toMatchObject({ status: 7, stdout: '-d|two words|007|--help|--persistent_worker!\n', stderr: 'e' });
    expect(fs.readdirSync(cwd)).toEqual(['Echo.scala']);
  });

  test('asks for --main among several programs', () => {
    const cwd = folder({ 'Two.scala': '@main def one() = print(1)\n@main def two() = print(2)\n' });
    expect(inlay(['run', 'Two.scala'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/one, two.*--main/),
    });
    expect(inlay(['run', 'Two.scala', '--main', 'two'], { cwd })).toMatchObject({ status: 0, stdout: '2' });
  });

  test('shows the stack trace that java would', () => {
    const { status, stderr } = inlay(['run', '.'], {
      cwd: folder({ 'Boom.scala': '@main def boom() = sys.error("boom")' }),
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/RuntimeException: boom[^]*at boom.main\(Boom.scala:1\)\n$/);
  });

  test('ends the program and removes its classes when it is interrupted', async () => {
    const cwd = folder({
      'Wait.scala':
        '@main def idle() = { sys.addShutdownHook(print("ended")); print("started"); Thread.sleep(1_000_000) }',
    });
    const scratch = folder();
    const child = spawn(INLAY, ['run', 'Wait.scala'], { cwd, env: { ...process.env, TMPDIR: scratch } });
    await once(child.stdout, 'data');
    const printed = once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
    expect([String(await printed), fs.readdirSync(scratch)]).toEqual(['ended', []]);
  });
});

test('a fault exits with 3, and gives its place and no stack', () => {
  // The checksum of TASTy is the first to call this.
  const cwd = folder({ 'A.scala': '\nclass A', 'fault.js': 'Int32Array.of = () => { throw new Error("struck"); };' });
  const { status, stderr } = inlay(['A.scala'], { cwd, env: { ...process.env, NODE_OPTIONS: '-r ./fault.js' } });
  expect(status).toBe(3);
  expect(stderr).toMatch(/^inlay: internal fault in tasty at A.scala:2:\d+: struck\nThis is a bug in inlay.*\n$/);
});

test('classpath prints the two jars', () => {
  expect(inlay(['classpath']).stdout).toBe(`${joinPath(LIBRARIES)}\n`);
});

test('help and version answer to both spellings', () => {
  for (const flag of ['-help', '--help']) expect(inlay([flag]).stdout).toMatch(/Examples:[^]*-Xmax-inlines/);
  for (const flag of ['-version', '--version']) expect(inlay([flag]).stdout).toMatch(/^inlay \d+\.\d+\.\d+/);
});
