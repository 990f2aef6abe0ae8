const fs = require('node:fs');
const path = require('node:path');
const { inlay, useTools } = require('../support/tools');

const { jdk, folder, classesOf } = useTools();

const SHOP = `package shop
import scala.annotation.targetName

case class Money(cents: Int):
  def *(factor: Int): Money = Money(cents * factor)
  @targetName("add") def +(other: Money): Money = this
  def round(to: Int = 100): Money = this
  def default: Int = 0

class Till:
  private var total = 0
  var name = "till"
  lazy val opened = 1
  inline def take(amount: Money): Unit = total += amount.cents
  class Drawer(size: Int)

class Meters(val value: Int) extends AnyVal:
  def double = value * 2

trait Sized extends Comparable[Sized]:
  def size: Int = 1
  def compareTo(other: Sized): Int = 0

enum Colour:
  case Red

object Shop:
  def open(): Unit =
    def local(n: Int) = n + 1
    Till().take(Money(local(2)))
  object Back:
    def stock = 1
    class Shelf

def receipt(text: String) = List(text).map(_.trim)
`;

const cwd = folder({ 'Shop.scala': SHOP });
const explain = (args, env = {}) => inlay(['explain', 'Shop.scala', ...args], { cwd, env: { ...process.env, ...env } });
const lineOf = (text) => SHOP.split('\n').findIndex((line) => line.includes(text)) + 1;
let explanation;
const definition = (name) => explanation.definitions.find((each) => each.name === `shop.${name}`);

beforeAll(() => (explanation = JSON.parse(explain(['--json']).stdout)));

test('a definition has its place, its members and its call', () => {
  expect(definition('Money.*')).toEqual({
    name: 'shop.Money.*',
    kind: 'def',
    file: 'Shop.scala',
    line: 5,
    java: 'money.$times(factor)',
    members: [
      {
        class: 'shop.Money',
        name: '$times',
        descriptor: '(I)Lshop/Money;',
        flags: ['public'],
        why: 'operator characters are spelt out',
      },
    ],
  });
});

test.each([
  ['Money.+', 'add', /@targetName/],
  ['Money.round', 'round$default$1', /default getter/],
  ['Money', 'copy', /case class/],
  ['Till.total', 'shop$Till$$inline$total', /inline accessor.*becomes final/],
  ['Till.name', 'name_$eq', /setter/],
  ['Till.opened', 'opened$lzy1', /lazy/],
  ['Meters.double', 'double$extension', /value class|static forwarder/],
  ['Sized.size', 'size$', /trait's implementation/],
  ['Shop.open', 'open', /static forwarder/],
  ['Shop.open.local', 'local$1', /local/],
  ['receipt', 'receipt$$anonfun$1', /lambda/],
])('%s becomes %s', (name, member, why) => {
  expect(definition(name).members).toContainEqual(
    expect.objectContaining({ name: member, why: expect.stringMatching(why) }),
  );
});

test.each([
  ['Till.take', /inline/],
  ['Till.total', /private/],
  ['Money.default', /keyword/],
  ['Shop.open.local', /local/],
])('Java cannot call %s', (name, reason) => {
  expect(definition(name).java).toMatch(/^not from Java: /);
  expect(definition(name).java).toMatch(reason);
});

test('only what the source spells is a definition', () => {
  expect(
    explanation.definitions.map(({ name }) => name).filter((name) => /anonymous|\$(?!package)/.test(name)),
  ).toEqual([]);
});

test('javac accepts every call that is offered', async () => {
  const calls = explanation.definitions
    .map(({ java }) => java)
    .filter((java) => !/^(not|implements|extends) /.test(java));
  const statements = calls
    .flatMap((java) => java.split(/(?<=\)), /))
    .map((call) => (call.endsWith(')') ? `${call};` : `use(${call});`));
  const types = { money: 'Money', till: 'Till', meters: 'Meters', sized: 'Sized' };
  const operands = (statement) =>
    [
      ...Object.entries(types).map(([name, type]) => `shop.${type} ${name} = null;`),
      `shop.${statement.includes('compareTo') ? 'Sized' : 'Money'} other = null;`,
      'int cents = 0, factor = 0, to = 0, size = 0;',
      statement.includes('name_') ? 'String value = "", text = "";' : 'int value = 0; String text = "";',
    ].join(' ');
  const body = statements.map((statement) => `{ ${operands(statement)}\n${statement} }`).join('\n');
  const source = folder({ 'Use.java': `class Use { static void use(Object o) {} static void all() {\n${body}\n} }` });
  expect(statements.length).toBeGreaterThan(20);
  expect(await jdk.javac(folder(), [path.join(source, 'Use.java')], [await classesOf({ 'Shop.scala': SHOP })])).toEqual(
    { status: 0, output: '' },
  );
});

test('an inline call shows its code, and the method has no members', () => {
  expect(definition('Till.take').members).toEqual([]);
  expect(explanation.expansions).toEqual([
    {
      method: 'shop.Till.take',
      file: 'Shop.scala',
      line: lineOf('.take('),
      code: expect.stringContaining('amount.cents'),
    },
  ]);
});

test('--at shows one line, with its bytecode', () => {
  const at = `Shop.scala:${lineOf('.take(')}`;
  const { definitions, expansions, bytecode } = JSON.parse(explain(['--at', at, '--json']).stdout);
  expect([definitions.length, expansions.length]).toEqual([0, 1]);
  expect(bytecode).toMatchObject([{ class: 'shop.Shop$', name: 'open' }]);
  const { stdout } = explain(['--at', at]);
  expect(stdout).toMatch(/inlined shop\.Till\.take[^]*\d+: invokevirtual shop\/Money\.cents:\(\)I/);
  expect(stdout).not.toContain('Meters');
  expect(explain(['--at', 'Shop.scala:3']).stdout).toBe('Nothing on Shop.scala:3 reaches the JVM.\n');
});

test.each([40, 72, 80, 132])('the table fits %d columns', (width) => {
  const { stdout } = explain([], { COLUMNS: String(width) });
  expect(stdout).toContain('Money.$times');
  expect(stdout.split('\n').filter((line) => line.length > width)).toEqual([]);
});

test.each([
  [['--at', 'Shop.scala'], /FILE:LINE/],
  [['--at', 'Other.scala:1'], /Other\.scala/],
  [['--at', 'Shop.scala:999'], /999/],
  [['--html', 'Shop.scala'], /is a source/],
  [['--html', 'Shop.scala/page.html'], /cannot write/],
])('%j is refused in one line', (args, words) => {
  const { status, stderr } = explain(args);
  expect(stderr).toMatch(/^inlay: .*\n$/);
  expect(stderr).toMatch(words);
  expect(status).toBe(2);
});

test('a wrong program gets its errors, and nothing is ever written', () => {
  const place = folder({ 'Bad.scala': 'val x: Int = ""' });
  const result = inlay(['explain', 'Bad.scala', '--html', 'page.html'], { cwd: place });
  expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('E007') });
  expect([fs.readdirSync(place), fs.readdirSync(cwd)]).toEqual([['Bad.scala'], ['Shop.scala']]);
});
