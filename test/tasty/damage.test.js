// A library that is damaged, or that no longer fits its dependencies, is refused by name.
const fs = require('node:fs');
const path = require('node:path');
const { Tag } = require('../../src/tasty/format');
const { useTools } = require('../support/tools');

const { classesOf, compile } = useTools();

/** Compiles `object Lib`, changes its TASTy, and compiles a client against that. */
async function useDamaged(members, damage) {
  const library = await classesOf(`object Lib:\n${members.map((member) => `  ${member}\n`).join('')}`);
  const file = path.join(library, 'Lib.tasty');
  const bytes = fs.readFileSync(file);
  damage(bytes);
  fs.writeFileSync(file, bytes);
  return compile('val used = Lib.use', { classpath: [library] });
}

/** As from another compiler, whose checksum inlay cannot check. */
const unchecked = (damage) => (bytes) => {
  bytes.write('other', bytes.indexOf('inlay'));
  damage(bytes);
};

const refusal = (message) => ({ status: 1, output: expect.stringMatching(message) });

test('one wrong byte is noticed, though the file still makes sense', async () => {
  const result = await useDamaged(['inline def use = "hello"'], (bytes) => bytes.write('j', bytes.indexOf('hello')));
  expect(result).toMatchObject(refusal(/Lib.tasty is damaged: its checksum is wrong/));
});

test('an object whose class has lost its modifier', async () => {
  const damage = (bytes) => (bytes[bytes.lastIndexOf(Buffer.of(Tag.OBJECT, Tag.ANNOTATION))] = Tag.FINAL);
  expect(await useDamaged(['def use = 1'], unchecked(damage))).toMatchObject(
    refusal(/Lib.tasty is damaged.*whole object/),
  );
});

test('an alias that has come to name itself', async () => {
  const damage = (bytes) => {
    // An entry is a tag, a length and a name. The reference in the second moves on by the size of the first.
    const second = bytes.findLastIndex((tag, at) => tag === Tag.TYPEDEF && bytes[at + 3] === Tag.TYPEREFsymbol);
    const first = bytes.findLastIndex((tag, at) => tag === Tag.TYPEDEF && at + 2 + (bytes[at + 1] & 127) === second);
    bytes[second + 4] += second - first;
  };
  const members = ['type First = Int', 'type Second = First', 'def use: Second = 1'];
  expect(await useDamaged(members, unchecked(damage))).toMatchObject(
    refusal(/Lib.tasty is damaged: the type Second is defined as itself/),
  );
});

test('a local whose right side has become a modifier', async () => {
  const damage = (bytes) => (bytes[bytes.lastIndexOf(Tag.NULLconst, bytes.lastIndexOf(Tag.LAZY))] = Tag.FINAL);
  expect(
    await useDamaged(['inline def use = { lazy val kept: String = null; kept }'], unchecked(damage)),
  ).toMatchObject(refusal(/Test.scala:1:[^]*Lib.tasty that is not well typed: kept has no right side/));
});

test.each([
  ['def size = 1', 'def size(unit: Int) = 1', 'Dep.size', /not well typed: size lacks arguments/],
  ['def sum(a: Int) = a', 'def sum(a: Int)(b: Int) = a', 'Dep.sum(1)', /not well typed: sum lacks arguments/],
  ['def sum(a: Int, b: Int) = a', 'def sum(a: Int) = a', 'Dep.sum(1, 2)', /calls Dep\$.sum with other parameter lists/],
  ['def none[T] = 0', 'def none = 0', 'Dep.none[Int]', /calls Dep\$.none with other parameter lists/],
  ['def none[T] = 0', 'def none[T, U] = 0', 'Dep.none[Int]', /calls Dep\$.none with other parameter lists/],
  [
    'trait Job { def run(a: Int): Int }',
    'trait Job { def run(): Int }',
    '((a => a): Dep.Job)',
    /a function does not fit its type/,
  ],
  [
    'def unapply(a: Int) = Some((a, a))',
    'def unapply(a: Int) = true',
    '1 match { case Dep(a, b) => a }',
    /a pattern does not fit Dep\$.unapply/,
  ],
])('inline code that was built against `%s` meets `%s`', async (before, after, body, message) => {
  const [old, current] = [await classesOf(`object Dep { ${before} }`), await classesOf(`object Dep { ${after} }`)];
  const library = await classesOf(`object Lib { inline def use = ${body} }`, { classpath: [old] });
  expect(await compile('val used = Lib.use', { classpath: [library, current] })).toMatchObject(refusal(message));
});
