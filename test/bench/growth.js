// Whether cost grows faster than the input: each program is measured at one size and at ten times that.
const { inlayProcess, megabytes, rounded, seconds, writeSources } = require('./measure');

const times = (count, piece, separator = '\n') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);

/** Twenty-five lines of ordinary code, which use the module before them. */
const module25 = (n) => `enum Shape${n}:
  case Dot
  case Box(width: Int, height: Int)
  case Group(parts: List[Shape${n}])

trait Measure${n}[A]:
  def size(a: A): Int

object Module${n}:
  given Measure${n}[Shape${n}] = area(_)
  def area(shape: Shape${n}): Int = shape match
    case Shape${n}.Dot          => ${n === 0 ? '0' : `Module${n - 1}.total(Nil)`}
    case Shape${n}.Box(w, h)    => w * h + ${n}
    case Shape${n}.Group(parts) => parts.map(area).sum
  def total(shapes: List[Shape${n}]): Int = shapes.foldLeft(0)(_ + summon[Measure${n}[Shape${n}]].size(_))
  def report(names: Map[String, Shape${n}]): String =
    val lines = for (name, shape) <- names.toList if name.nonEmpty yield s"$name: \${area(shape)}"
    lines.sorted.mkString("\\n")

class Counter${n}(private var count: Int = 0):
  lazy val label = s"counter $count"
  def next(): Option[Int] =
    count += 1
    Option.when(count % 2 == 0)(count)
`;

const MODULES_PER_FILE = 10;
const project = (lines) =>
  Array.from(
    { length: lines / 25 / MODULES_PER_FILE },
    (_, file) => `package app\n${times(MODULES_PER_FILE, (n) => module25(file * MODULES_PER_FILE + n))}`,
  );

/** Each has the smaller size, and the program of a size. */
const SHAPES = {
  members: [
    1000,
    (n) => `class A {\n${times(n, (i) => `def m${i}(x: Int): Int = ${i === 0 ? 'x' : `m${i - 1}(x)`}`)} }`,
  ],
  'int cases': [300, (n) => `def f(x: Int) = x match {\n${times(n, (i) => `case ${i} => ${i}`)} }`],
  'sealed cases': [
    100,
    (n) =>
      `sealed trait S\n${times(n, (i) => `case class C${i}(x: Int) extends S`)}\ndef f(s: S) = s match {\n${times(n, (i) => `case C${i}(x) => x`)} }`,
  ],
  givens: [
    200,
    (n) =>
      `class T[A]\n${times(n, (i) => `class C${i}`)}\nobject G {\n${times(n, (i) => `given g${i}: T[C${i}] = T()\ndef u${i} = summon[T[C${i}]]`)} }`,
  ],
  additions: [200, (n) => `def f(x: Int) = ${times(n, () => 'x', ' + ')}`],
  conses: [200, (n) => `def f(x: Int) = ${times(n, () => 'x', ' :: ')} :: Nil`],
  calls: [200, (n) => `def f(xs: List[Int]) = xs${times(n, () => '.map(_ + 1)', '')}`],
  lambdas: [20, (n) => `def f(xs: List[Int]) = ${times(n, (i) => `xs.flatMap(x${i} => `, '')}xs${')'.repeat(n)}`],
  overloads: [
    20,
    (n) => `def f(s: String) = ${times(n, (i) => `s.map(c${i} => math.max(c${i}, `, '')}0${')).sum'.repeat(n)}`,
  ],
  literals: [200, (n) => `val table = Map(${times(n, (i) => `"k${i}" -> ${i}`, ', ')})`],
};

async function growth(small, large) {
  const [a, b] = [small, large].map(writeSources);
  const [timeA, timeB] = [
    await seconds(3, (out) => inlayProcess(out, a)),
    await seconds(3, (out) => inlayProcess(out, b)),
  ];
  const [memoryA, memoryB] = [a, b].map(megabytes);
  return {
    s: rounded(timeA),
    's at 10×': rounded(timeB),
    'time ratio': rounded(timeB / timeA, 1),
    MB: memoryA,
    'MB at 10×': memoryB,
  };
}

async function scale() {
  return { '10,000 lines': await growth(project(10_000), project(100_000)) };
}

async function shapes() {
  const rows = {};
  for (const [name, [size, program]] of Object.entries(SHAPES))
    rows[`${size} ${name}`] = await growth([program(size)], [program(10 * size)]);
  return rows;
}

module.exports = { project, scale, SHAPES, shapes };
