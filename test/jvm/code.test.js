// Code that needs the JVM's wide forms, and the quality of ordinary code.
const { useTools } = require('../support/tools');

const { classesOf, jdk, outputOf } = useTools();

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index));
const program = (body) => `@main def Test(): Unit =\n${body.map((line) => `  ${line}\n`).join('')}`;

/** The instructions of the method `f` of an object with this body. */
async function instructionsOf(definition) {
  const out = await classesOf(`object O:\n  ${definition}`);
  const { output } = await jdk.javap('-c', '-cp', out, 'O$');
  const code = output.split('\n\n').find((member) => / f\(/.test(member));
  return [...code.matchAll(/^ +\d+: ([a-z]\w+)/gm)].map((match) => match[1]).join(' ');
}

test('a loop and a branch can span more than 32 KB', async () => {
  const steps = times(5000, (index) => `    sum = sum * 3 + ${index + 200}`);
  const source = program([
    'var sum, i = 0',
    'while i < 3 do',
    '  if i != 1 then',
    ...steps,
    '  i += 1',
    'println(sum)',
  ]);
  let sum = 0;
  for (let index = 0; index < 10000; index++) sum = (sum * 3 + (index % 5000) + 200) | 0;
  expect(await outputOf(source)).toBe(`${sum}\n`);
});

test('a method can have more than 256 locals and constants', async () => {
  const locals = times(300, (index) => `var x${index} = ${index}000000L`);
  const source = program([
    ...locals,
    'var i = 0',
    'while i < 2000 do i += 1000',
    'println(x0 + x299 + i + " " + 1.5f)',
  ]);
  expect(await outputOf(source)).toBe('299002000 1.5\n');
});

test('a concatenation can have more parts than one call site takes', async () => {
  const source = program([
    'var n = 7L',
    `println(${times(450, () => 'n + ","')
      .join(' + ')
      .replace('n', '"" + n')})`,
  ]);
  expect(await outputOf(source)).toBe(`${'7,'.repeat(450)}\n`);
});

test('each of more lambdas than one bootstrap method takes can be serialised', async () => {
  const source = program([
    `val all = List(${times(300, (index) => `() => "${index}"`).join(', ')})`,
    'val bytes = java.io.ByteArrayOutputStream()',
    'java.io.ObjectOutputStream(bytes).writeObject(all.last)',
    'val in = new java.io.ObjectInputStream(java.io.ByteArrayInputStream(bytes.toByteArray)):',
    '  override def resolveClass(c: java.io.ObjectStreamClass) = Class.forName(c.getName, false, getClass.getClassLoader)',
    'println(in.readObject().asInstanceOf[() => String]())',
  ]);
  expect(await outputOf(source)).toBe('299\n');
});

test.each([
  [
    'a condition is only jumps',
    'def f(a: Int, s: String) = if a > 0 && !(s eq null) || a == 5 then 1 else 2',
    'iload_1 ifle aload_2 ifnonnull iload_1 iconst_5 if_icmpne iconst_1 ireturn iconst_2 ireturn',
  ],
  [
    'a counter is incremented in place',
    'def f(n: Int) = { var i = 0; while i < n do i += 2; i }',
    'iconst_0 istore_2 iload_2 iload_1 if_icmpge iinc goto iload_2 ireturn',
  ],
  ['code after a throw is left out', 'def f(e: Exception): Int = { throw e; println(); 1 }', 'aload_1 athrow'],
  [
    'a function on Ints is applied without boxing',
    'def f(g: Int => Int) = g(1)',
    'aload_1 iconst_1 invokeinterface ireturn',
  ],
  [
    'a value class is not allocated',
    'class V(val n: Int) extends AnyVal\n  def f(v: V) = new V(v.n + 1)',
    'iload_1 iconst_1 iadd ireturn',
  ],
])('%s', async (_, definition, expected) => {
  expect(await instructionsOf(definition)).toBe(expected);
});
