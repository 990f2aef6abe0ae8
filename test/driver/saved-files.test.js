const fs = require('node:fs');
const path = require('node:path');
const { contentsOf, inlay, useTools } = require('../support/tools');

const { folder, compile, classesOf, outputOf, jdk } = useTools();

const CLEAN = [
  '@main def Test() =',
  '  val text = """a',
  '    |é€""".stripMargin',
  '  println(text.map(_.toInt))',
  '',
].join('\n');
const PRINTED = 'ArraySeq(97, 10, 233, 8364)\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('a file gives the same program', () => {
  test.each([
    ['clean', CLEAN],
    ['with a UTF-8 byte order mark', `\ufeff${CLEAN}`],
    ['in UTF-16LE with its mark', utf16(`\ufeff${CLEAN}`)],
    ['in UTF-16BE with its mark', utf16(`\ufeff${CLEAN}`).swap16()],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR alone', CLEAN.replaceAll('\n', '\r')],
    ['with tabs', CLEAN.replaceAll('  ', '\t')],
    ['without a last newline', CLEAN.trimEnd()],
    ['after a #! line', `#!/usr/bin/env inlay\n${CLEAN}`],
  ])('%s', async (_, content) => {
    expect(await outputOf({ 'Test.scala': content })).toBe(PRINTED);
  });

  test('in windows-1252, when that is named', async () => {
    const bytes = Buffer.from(CLEAN.replace('€', '\x80'), 'latin1');
    expect(await outputOf({ 'Test.scala': bytes }, { options: ['-encoding', 'windows-1252'] })).toBe(PRINTED);
  });

  test.each([[['-a.scala']], [['--', '-b']]])('under a name that starts with a dash: %j', async (names) => {
    const cwd = folder({ '-a.scala': CLEAN, '-b/B.scala': CLEAN });
    expect(inlay(['-d', 'out', ...names], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect((await jdk.run([path.join(cwd, 'out')])).output).toBe(PRINTED);
  });

  test('in Java, whatever its name and the locale', () => {
    const cwd = folder({ '-verbose $(x) "y".java': '\ufeffclass A {}', '@Café.java': 'class B {}' });
    const env = { ...process.env, LC_ALL: 'C' };
    expect(inlay(['-d', 'out', '.'], { cwd, env })).toMatchObject({ status: 0, stderr: '' });
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual(['A.class', 'B.class']);
  });

  test('under an untidy path, named twice, beside an empty file', async () => {
    const cwd = folder({ '-my café/a b-ç.scala': CLEAN, 'Empty.scala': '' });
    const args = ['-d', 'out', './-my café', './-my café/a b-ç.scala', 'Empty.scala', './Empty.scala'];
    expect(inlay(args, { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect((await jdk.run([path.join(cwd, 'out')])).output).toBe(PRINTED);
  });
});

describe('what cannot be read is refused at its place', () => {
  test.each([
    [
      'bytes that are not UTF-8',
      Buffer.from('// \xef\xbf\xbd\nval s = "caf\xe9"', 'latin1'),
      /Test.scala:2:12[^]*-encoding/,
    ],
    ['UTF-16 without a mark', utf16('val n = 1'), /UTF-16/],
    ['curly quotes', 'val s = “a”', /Test.scala:1:8[^]*U\+201C/],
    ['a no-break space', 'val\u00a0n = 1', /Test.scala:1:3[^]*U\+00A0/],
  ])('%s', async (_, content, message) => {
    expect(await compile({ 'Test.scala': content })).toMatchObject({
      status: 1,
      output: expect.stringMatching(message),
    });
  });
});

test('NUL, emoji and lone surrogates reach the class file', async () => {
  const source =
    'object Test:\n  def `a😀` = "\\u0000😀\\ud800"\n  def main(args: Array[String]) = print((`a😀`.map(_.toInt), getClass.getMethods.count(_.getName == "a$uD83D$uDE00")))';
  expect(await outputOf(source)).toBe('(ArraySeq(0, 55357, 56832, 55296),1)');
});

test('the caret stays under its character, and control characters are not passed on', async () => {
  const { output } = await compile('object A {\n\tval 名前 = "\x1b[2J" + missing\n}');
  expect(output).toContain(`2 |\tval 名前 = "␛[2J" + missing\n  |\t${' '.repeat(20)}^^^^^^^\n`);
});

describe('no name leads outside the output folder', () => {
  test.each(['class `../A`', 'package `..`\nclass A', 'object A { @annotation.targetName("../../B") class B }'])(
    '%j',
    async (source) => {
      const parent = folder({ 'deep/out/keep': '' });
      await compile(source, { out: path.join(parent, 'deep/out') });
      expect(Object.keys(contentsOf(parent)).filter((file) => !file.startsWith(path.join('deep', 'out')))).toEqual([]);
    },
  );

  test('nor does an entry of a jar', async () => {
    const parent = folder({ 'deep/out/keep': '' });
    const jar = path.join(folder(), 'odd.jar');
    await jdk.call('jar', 'cf', jar, '-C', await classesOf('package up\nclass Base'), '.');
    fs.writeFileSync(jar, fs.readFileSync(jar, 'latin1').replaceAll('up/', '../'), 'latin1');
    const { output } = await compile('class A extends `..`.Base', {
      classpath: [jar],
      out: path.join(parent, 'deep/out'),
    });
    expect(output).toContain('Not found');
    expect(Object.keys(contentsOf(parent))).toEqual([path.join('deep', 'out', 'keep')]);
  });

  test('nor does a directive', async () => {
    const elsewhere = folder();
    const out = await classesOf(`//> using options -d ${elsewhere}\nclass A`);
    expect([fs.readdirSync(elsewhere), fs.readdirSync(out)]).toEqual([[], ['A.class', 'A.tasty']]);
  });
});
