const fs = require('node:fs');
const path = require('node:path');
const { useTools } = require('../support/tools');

const { compile, folder, jdk, outputOf, worker } = useTools();

const times = (count, piece, separator = '') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);
const printing = (expr) => `object Test { var one = 1\ndef main(args: Array[String]): Unit = print(${expr}) }`;

describe('within the limits', () => {
  test.each([
    ['200 parentheses', `${'(one + '.repeat(200)}0${')'.repeat(200)}`, '200'],
    ['200 blocks', `${times(200, (n) => `{ val v${n} = one; `)}v199${' }'.repeat(200)}`, '1'],
    ['200 calls', `${'identity('.repeat(200)}one${')'.repeat(200)}`, '1'],
    ['200 overloaded calls', `${'math.abs('.repeat(200)}one${')'.repeat(200)}`, '1'],
    ['200 function literals', `${times(200, (n) => `Option(one).map(x${n} => `)}x0${').get'.repeat(200)}`, '1'],
    ['2,000 additions', times(2000, () => 'one', ' + '), '2000'],
    ['2,000 concatenations', `("" + ${times(2000, () => 'one', ' + ')}).length`, '2000'],
    ['2,000 conses', `(${times(2000, () => '1', ' :: ')} :: Nil).size`, '2000'],
    ['a jump beyond 32 KB', `{ while (one < 2) { ${times(3000, () => 'one += 1', '; ')} }; one }`, '3001'],
  ])('%s', async (_, expr, printed) => {
    expect(await outputOf(printing(expr))).toBe(printed);
  });
});

describe('beyond a limit, the error names it', () => {
  test.each([
    ['100,000 open parentheses', `val n = ${'('.repeat(100_000)}`, /limit|at most/],
    ['a chain of 100,000 operators', printing(times(100_000, () => 'one', ' + ')), /limit|at most/],
    ['100,000 in Java', { 'A.java': `class A { int n = ${'('.repeat(100_000)}` }, /A.java:1:\d+[^]*limit of 1000/],
    ['100,000 arrows', `val f = ${'x => '.repeat(100_000)}1`, /limit of the stack/],
    ['5,000 errors', ')'.repeat(5000), /4000 more are not shown: the limit is 1000.\n5000 errors found/],
    ['64 KB of code', printing(`{ ${times(9000, () => 'one += 1', '; ')} }`), /Test.scala:2:4[^]*65,?535/],
    [
      '255 parameters',
      `object A {\n  def f(${times(255, (n) => `p${n}: Int`, ', ')}) = 1 }`,
      /Test.scala:2:6[^]*25[45]/,
    ],
    [
      'the constant pool',
      `class A {\n${times(400, (m) => `def m${m} = List(${times(100, (n) => `"${m}.${n}"`, ',')})`, '\n')} }`,
      /Test.scala:1:6[^]*65,?535/,
    ],
    [
      '255 dimensions',
      `class A {\n  def f(a: ${'Array['.repeat(256)}Int${']'.repeat(256)}) = 1 }`,
      /Test.scala:2:6[^]*255 dimensions/,
    ],
    ['the length of a name', `class A {\n  def ${'n'.repeat(70_000)} = 1 }`, /Test.scala:2:6[^]*65,?535/],
  ])('%s', async (_, source, message) => {
    expect(await compile(source)).toMatchObject({ status: 1, output: expect.stringMatching(message) });
  });

  test('an entry of a jar', async () => {
    const contents = folder({ 'Big.class': Buffer.alloc((64 << 20) + 1) });
    const jar = path.join(folder(), 'big.jar');
    await jdk.call('jar', 'cf', jar, '-C', contents, '.');
    expect(await compile('class A extends Big', { classpath: [jar] })).toMatchObject({
      status: 1,
      output: expect.stringMatching(/big.jar\(Big.class\) is larger than the limit of 64 MB/),
    });
  });

  test('the size of a source', async () => {
    const source = path.join(folder({ 'Big.scala': '' }), 'Big.scala');
    fs.truncateSync(source, (64 << 20) + 1);
    expect(await worker.compile([source])).toEqual({ status: 2, output: expect.stringContaining('limit of 64 MB') });
  });
});
