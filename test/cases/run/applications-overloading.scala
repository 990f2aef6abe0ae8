object Numbers:
  def f(x: Int) = "int"
  def f(x: Long) = "long"
  def f(x: Double) = "double"
  def f(x: Any) = "any"
  def g(x: Long) = "long"
  def g(x: Any) = "any"

object Lists:
  def f(x: Int) = "one"
  def f(x: Int, y: Int = 0) = "default"
  def g(xs: Int*) = "repeated"
  def g(x: Int) = "single"
  def h[A](x: A) = "generic"
  def h(x: String) = "string"
  def later(x: Int)(y: String) = "text"
  def later(x: Int)(y: Int) = "number"
  def named(a: Int, b: String) = "ab"
  def named(b: Int, c: String, d: Int) = "bcd"

object Functions:
  def map(f: Char => Char) = "chars"
  @annotation.targetName("mapOthers") def map[B](f: Char => B) = "others"
  def fold(f: (Int, Int) => Int) = "two"
  def fold(f: Int => Int) = "one"
  def run(f: () => Int) = "function"
  def run(f: java.util.concurrent.Callable[Int]) = "callable"
  def mixed(f: (Char, Int) => Int) = "char"
  @annotation.targetName("mixedText") def mixed(f: (String, Int) => String) = "string"
  def upper(c: Char) = c.toUpper

class Factory:
  def make(x: Double) = "method"
  object make:
    def apply(x: Int) = "object"
  var size = 1
  def size(unit: String) = s"$unit"

class Base:
  def which(x: Any) = "base"
class Derived extends Base:
  def which(x: String) = "derived"

@main def Test(): Unit =
  assert(List(Numbers.f(1), Numbers.f('a'), Numbers.f(1L), Numbers.f(1f), Numbers.f("")) == List("int", "int", "long", "double", "any"))
  assert(Numbers.g(1) == "long")
  assert(List(Lists.f(1), Lists.f(1, 2), Lists.g(1), Lists.g(1, 2), Lists.g()) == List("one", "default", "single", "repeated", "repeated"))
  assert(List(Lists.h(""), Lists.h(1), Lists.h[String](""), Lists.later(1)(2), Lists.later(1)("")) == List("string", "generic", "generic", "number", "text"))
  assert(Lists.named(b = "", a = 1) == "ab")
  assert(List(Functions.map(_.toUpper), Functions.map(_.toInt), Functions.map(Functions.upper), Functions.map(identity)) == List("chars", "others", "chars", "chars"))
  assert(List(Functions.fold(_ + _), Functions.fold(_ + 1), Functions.fold { case n => n }) == List("two", "one", "one"))
  assert(Functions.run(() => 1) == "function" && Functions.mixed((c: Char, n) => c + n) == "char")
  val factory = Factory()
  factory.size += 1
  assert(factory.make(1) == "object" && factory.make(1.5) == "method" && factory.size == 2)
  assert(Derived().which("") == "derived" && Derived().which(1) == "base")
  val asFunction: Long => String = Numbers.f
  assert(asFunction(1) == "long")
  val longs: Array[Long] = Array(1, 2)
  assert(longs.sum == 3L && 2 * BigInt(3) == 6)
  assert(java.time.Instant.now.compareTo(java.time.Instant.EPOCH) > 0)
