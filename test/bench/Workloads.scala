enum Term:
  case Num(value: Long)
  case Add(left: Term, right: Term)
  case Mul(left: Term, right: Term)
  case Neg(operand: Term)
import Term.*

def closures(): Long =
  val steps = List.tabulate[Int => Int](50)(k => n => n * 31 + k)
  val all = steps.reduce(_ andThen _)
  var sum = 0L
  for i <- 0 until 200_000 do sum += all(i)
  sum

def build(depth: Int): Term = depth % 3 match
  case _ if depth == 0 => Num(1)
  case 0               => Add(build(depth - 1), Mul(Num(1), build(depth - 1)))
  case 1               => Neg(Neg(Add(Num(0), build(depth - 1))))
  case _               => Mul(build(depth - 1), build(depth - 1))

def simplify(term: Term): Term = term match
  case Neg(Neg(inner))      => simplify(inner)
  case Add(Num(0), right)   => simplify(right)
  case Mul(Num(1), right)   => simplify(right)
  case Add(left, right)     => (simplify(left), simplify(right)) match
    case (Num(a), Num(b)) => Num(a + b)
    case (a, b)           => Add(a, b)
  case Mul(left, right)     => Add(simplify(left), simplify(right))
  case other                => other

val tree = build(24)
def patterns(): Long = (1 to 20).map(_ => simplify(tree).hashCode.toLong).sum

def collections(): Long =
  val words = Vector.tabulate(200_000)(n => s"w${n * 7919 % 5003}")
  val counts = words.groupMapReduce(identity)(_ => 1)(_ + _)
  val pairs = for (word, count) <- counts.toList if count > 1; k <- 1 to 20 yield (word.length * k, count)
  pairs.sorted.map((a, b) => a.toLong * b).sum

def arithmetic(): Long =
  val size = 2_000_000
  val composite = new Array[Boolean](size)
  var total = 0.0
  var n = 2
  while n < size do
    if !composite(n) then
      total += math.sqrt(n.toDouble) / (n % 7 + 1)
      var multiple = n.toLong * n
      while multiple < size do
        composite(multiple.toInt) = true
        multiple += n
    n += 1
  total.toLong

/** Prints the best of the rounds in milliseconds, and the workload's result. */
@main def measure(name: String): Unit =
  val workload = Map[String, () => Long]("closures" -> closures, "patterns" -> patterns, "collections" -> collections, "arithmetic" -> arithmetic)(name)
  val rounds = List.fill(40):
    val start = System.nanoTime()
    val result = workload()
    ((System.nanoTime() - start) / 1e6, result)
  print(s"${rounds.map(_._1).min} ${rounds.head._2}")
