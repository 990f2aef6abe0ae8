// Seeded property tests. Each compiles one program that holds many generated expressions.
const fc = require('fast-check');
const path = require('node:path');
const { contentsOf, useTools } = require('../support/tools');

const { classesOf, folder, jdk, outputOf, worker } = useTools();
const SEED = 20_260_101;

const signed = (text) => (text.startsWith('-') ? `(${text})` : text);
const floating = (suffix) => (value) => signed(`${Object.is(value, -0) ? '-' : ''}${value.toExponential()}${suffix}`);
const integral = fc.oneof(
  fc.integer().map((value) => signed(`${value}`)),
  fc.integer({ min: -3, max: 70 }).map((value) => signed(`${value}`)),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => signed(`${value}L`)),
  fc.constantFrom("'a'", "'\\uffff'"),
);
const fractional = fc.oneof(
  fc.float({ noNaN: true, noDefaultInfinity: true }).map(floating('f')),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(floating('d')),
);

/** A tree of operations, as a function from how a literal is written to the source. */
const leaf = (literals) => literals.map((text) => (write) => write(text));
const binary = (left, operators, right) =>
  fc.tuple(left, fc.constantFrom(...operators), right).map(
    ([a, operator, b]) =>
      (write) =>
        `(${a(write)} ${operator} ${b(write)})`,
  );
const unary = (operand, forms) =>
  fc.tuple(operand, fc.constantFrom(...forms)).map(
    ([a, form]) =>
      (write) =>
        form.replace('_', () => a(write)),
  );

const { any: arithmetic } = fc.letrec((tie) => ({
  whole: fc.oneof(
    { maxDepth: 3 },
    leaf(integral),
    binary(tie('whole'), ['+', '-', '*', '/', '%', '&', '|', '^'], tie('whole')),
    binary(tie('whole'), ['<<', '>>', '>>>'], unary(tie('whole'), ['_.toInt'])),
    unary(tie('whole'), ['(-(_))', '(~(_))']),
    unary(tie('number'), ['_.toInt', '_.toLong', '_.toByte', '_.toShort', '_.toChar']),
  ),
  number: fc.oneof(
    { maxDepth: 3 },
    leaf(fractional),
    tie('whole'),
    binary(tie('number'), ['+', '-', '*', '/', '%'], tie('number')),
    unary(tie('number'), ['(-(_))', '_.toFloat', '_.toDouble']),
  ),
  any: fc.oneof(
    tie('number'),
    binary(tie('number'), ['<', '<=', '==', '!=', '>'], tie('number')),
    unary(tie('number'), ['("" + _)']),
  ),
}));

test('constant expressions fold to what the JVM computes', async () => {
  const expressions = fc.sample(arithmetic, { seed: SEED, numRuns: 600 });
  const program = (write) => `object Test:
  def hide[T](value: T): T = value
  def show(value: => Any) = println(try String.valueOf(value).map(_.toInt) catch case _: ArithmeticException => "zero")
  def main(args: Array[String]): Unit =\n${expressions.map((source) => `    show(${source(write)})`).join('\n')}`;
  const computed = await outputOf(program((text) => `hide(${text})`));
  expect(computed.split('\n')).toHaveLength(expressions.length + 1);
  expect(await outputOf(program((text) => text))).toBe(computed);
});

/** The body of method number `index`, which may call those before it. Its effects show the order of evaluation. */
const bodyOf = (index) =>
  fc.letrec((tie) => {
    const form = (count, build) =>
      fc.tuple(...Array.from({ length: count }, () => tie('expr'))).map((parts) => build(...parts));
    const callee = fc.nat({ max: Math.max(0, index - 1) });
    const calls = fc
      .tuple(callee, tie('expr'), tie('expr'), fc.boolean())
      .map(([n, a, b, isNamed]) => (isNamed ? `m${n}(later = ${b}, now = ${a})` : `m${n}(${a}, ${b})`));
    return {
      expr: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('now', 'later', 'count', '0', '1', '3'),
        form(1, (a) => `log(${a})`),
        form(2, (a, b) => `(${a} - ${b})`),
        form(3, (a, b, c) => `(if ${a} > 0 then ${b} else ${c})`),
        form(2, (a, b) => `{ val kept = ${a}; count += 1; kept * ${b} }`),
        form(2, (a, b) => `(try 12 / ${a} catch { case _: ArithmeticException => ${b} })`),
        form(2, (a, b) => `((now: Int) => ${a})(${b})`),
        form(3, (a, b, c) => `(${a} match { case 0 => ${b}; case other => other + ${c} })`),
        ...(index > 0 ? [{ arbitrary: calls, weight: 3 }] : []),
      ),
    };
  }).expr;

test('a program prints the same with and without inline', async () => {
  const objects = fc.sample(fc.tuple(...[0, 1, 2].map(bodyOf)), { seed: SEED, numRuns: 80 });
  const program = (modifier) => `${objects
    .map(
      (bodies, n) => `object O${n}:
  private var count = 0
  def log(n: Int) = { print(s"$n "); n }
${bodies.map((body, index) => `  ${modifier} def m${index}(now: Int, later: => Int): Int = ${body}`).join('\n')}
object Use${n}:
  def run() = println(O${n}.m2(O${n}.log(2), O${n}.log(5)) + O${n}.m2(0, 1))`,
    )
    .join('\n')}
@main def Test() = { ${objects.map((_, n) => `Use${n}.run()`).join('; ')} }`;
  const called = await outputOf(program(''));
  expect(called.split('\n')).toHaveLength(objects.length + 1);
  expect(await outputOf(program('inline'))).toBe(called);
});

test('the order of the files does not change the bytes', async () => {
  const files = {
    'Shapes.scala':
      'package shop\nenum Shape { case Dot; case Box(side: Int = Sizes.least) }\ndef area(s: Shape) = s match { case Shape.Box(n) => n * n; case _ => 0 }',
    'Sizes.scala':
      'package shop\nobject Sizes { private val base = 2; inline def least = base; lazy val all = List(1, 2).map(Shape.Box(_)).map(area) }',
    'Audit.scala': 'package shop\ntrait Audit { def log = new Runnable { def run() = print(Sizes.all) } }',
    'Test.scala': 'object Test extends shop.Audit { def main(args: Array[String]) = log.run() }',
  };
  const expected = await classesOf(files);
  expect((await jdk.run([expected])).output).toBe('List(1, 4)');
  const input = folder(files);
  const names = Object.keys(files);
  const outputs = [];
  for (const order of fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed: SEED, numRuns: 8 })) {
    const out = folder();
    await worker.compile(['-d', out, ...order.map((name) => path.join(input, name))]);
    outputs.push(contentsOf(out));
  }
  expect(Object.keys(outputs[0])).toEqual(Object.keys(contentsOf(expected)));
  for (const output of outputs) expect(output).toEqual(outputs[0]);
});
