import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fc from 'fast-check';
import { decodeName, encodeName } from '../../src/abi/name-encoding';
import { demangle, demangleText } from '../../src/explain/demangle';
import { INLAY } from '../support/servers';
import { inlay } from '../support/tools';

test.each([
  ['$plus$plus$eq', '++='],
  ['unary_$bang', 'unary_!'],
  ['size_$eq', 'size_='],
  ['a$u0020b', 'a b'],
  ['lib$Open$$inline$count', 'inline accessor of lib.Open.count'],
  ['lib$Open$$inline$count_$eq', 'inline accessor of lib.Open.count_='],
  ['inline$count', 'inline accessor of count'],
  ['lib.Main$', 'object lib.Main'],
  ['lib/Outer$Inner$', 'object lib.Outer.Inner'],
  ['scala.collection.immutable.$colon$colon', 'scala.collection.immutable.::'],
  ['Main$package$', 'top level of Main.scala'],
  ['run$$anonfun$1', 'lambda 1 in run'],
  ['run$$anonfun$1$$anonfun$2', 'lambda 2 in lambda 1 in run'],
  ['$anonfun$plus$1', 'lambda 1 in plus'],
  ['$plus$default$2', 'default argument 2 of +'],
  ['$lessinit$greater$default$1', 'default argument 1 of the constructor'],
  ['$times$extension', 'extension method for *'],
  ['Main$$anon$3', 'anonymous class 3 in Main'],
  ['lib$Log$$super$write', 'super.write in lib.Log'],
  ['lib$Log$_setter_$level_$eq', 'initializer of level in lib.Log'],
  ['cache$lzyINIT1', 'initializer of lazy val cache'],
  ['lib$Log$$lines', 'lib.Log.lines'],
  ['lib$Log$Sink$$$$outer', 'outer instance of lib.Log.Sink'],
  ['lib$Log$$$_$loop$1', 'local loop in lib.Log'],
  ['plain', 'plain'],
])('%s is %s', (name, meaning) => expect(demangle(name)).toBe(meaning));

describe('decoding undoes encoding', () => {
  // A `$` of the author's own cannot be told from the compiler's, which is why the specification reserves it.
  const unit = fc.oneof(
    fc.constantFrom(...'~=<>!#%^&|*/+-:\\?@_ .;[aeqlpsu09'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  const names = fc.string({ unit, minLength: 1 }).filter((name) => !name.includes('$'));

  test('for any name', () => {
    fc.assert(
      fc.property(names, (name) => decodeName(encodeName(name)) === name && demangle(encodeName(name)) === name),
      { numRuns: 5000 },
    );
  });

  test('for an operator within text', () => {
    const operators = fc.string({ unit: fc.constantFrom(...'~=<>!#%^&|*/+-:\\?@'), minLength: 1 });
    fc.assert(fc.property(operators, (name) => demangleText(`at A.${encodeName(name)}(x)`) === `at A.${name}(x)`));
  });
});

describe('as a filter', () => {
  test('it reads a stack trace', () => {
    const trace = [
      '\tat lib.Open.lib$Open$$inline$count(Open.scala:3)',
      '\tat lib.Main$.run$$anonfun$1(Main.scala:7)',
      '\tat app.Shop$package$.shop(Shop.scala:2)',
      '\tat scala.collection.mutable.Growable.$plus$plus$eq(Growable.scala:69)',
    ];
    expect(inlay(['demangle'], { input: trace.join('\r\n') }).stdout.split('\r\n')).toEqual([
      '\tat lib.Open.<inline accessor of lib.Open.count>(Open.scala:3)',
      '\tat lib.Main.<lambda 1 in run>(Main.scala:7)',
      '\tat app.<top level of Shop.scala>.shop(Shop.scala:2)',
      '\tat scala.collection.mutable.Growable.++=(Growable.scala:69)',
    ]);
  });

  test('it leaves other text, and what is not text, as it is', () => {
    const text = 'US$ 5, $5.00, $HOME, ${x}, $attribute, $plusses, $$, a$b, MODULE$, out/Main$.class, größe\n';
    const input = Buffer.concat([Buffer.from(text), Buffer.from([0xff, 0x24, 0xfe, 0, 0x80])]);
    expect(inlay(['demangle'], { input, encoding: 'buffer' }).stdout).toEqual(input);
  });

  test('it answers each line as it comes, even if a name is split between reads', async () => {
    const child = spawn(INLAY, ['demangle']);
    const next = async () => String((await once(child.stdout, 'data'))[0]);
    child.stdin.write('first $times\nA.$pl');
    expect(await next()).toBe('first *\n');
    child.stdin.end('us$eq\n');
    expect(await next()).toBe('A.+=\n');
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  test('it gives a terminal no control characters', () => {
    expect(inlay(['demangle'], { input: 'A.a$u001Bb' }).stdout).toBe('A.a␛b');
  });
});

test('names on the command line get a line each', () => {
  expect(inlay(['demangle', '$times', 'Main$'])).toMatchObject({ status: 0, stdout: '*\nobject Main\n', stderr: '' });
});
