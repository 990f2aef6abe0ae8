val log = collection.mutable.ListBuffer.empty[String]
def note[T](name: String, value: T): T = { log += name; value }
def order(body: => Any): String = { log.clear(); body; log.mkString }

class Pen(val width: Int = 1, val colour: String = "black"):
  def this(colour: String) = this(2, colour)
  def draw(a: Int, b: Int = note("d", width), c: => Int = 0)(scale: Int = a + b) = (a + b) * scale
  def +:(n: Int) = n + width
  def ?:(n: => Int) = width

trait Greeter:
  def greet(name: String = "world"): String
object English extends Greeter:
  def greet(name: String) = s"hello $name"

class Outer(val label: String):
  case class Inner(text: String = label)
def describe(outer: Outer)(inner: outer.Inner = outer.Inner()) = inner.text

def pair(both: (Int, String)) = both._2 * both._1
def total(first: Int, rest: Long*) = first + rest.sum
def tagged(using tag: String = "none") = tag

@main def Test(): Unit =
  val pen = Pen(colour = "red", width = 3)
  assert(order(pen.draw(b = note("b", 1), a = note("a", 2))()) == "ba")
  assert(order(note("p", pen).draw(note("a", 1))()) == "pad")
  assert(order(pen.draw(c = note("c", 0), a = note("a", 1))(2)) == "ad")
  assert(order(note("l", 1) +: note("r", pen)) == "lr" && order(note("l", 1) ?: note("r", pen)) == "r")
  assert(pen.draw(1)() == 16 && new Pen().width == 1 && (new Pen).colour == "black" && Pen("blue").width == 2)
  assert(English.greet() == "hello world" && describe(Outer("o"))() == "o")
  assert(pair(2, "ab") == "abab")
  assert(total(1) == 1 && total(1, 2, 3) == 6 && total(1, List(4L)*) == 5 && total(1, Array(5L)*) == 6)
  assert(String.format("%s-%s", Seq("a", "b")*) == "a-b" && java.util.Arrays.asList(1, 2).size == 2)
  assert(tagged == "none" && tagged(using "given") == "given")
  def local(x: Int, y: Int = 10) = x - y
  assert(local(y = 1, x = 5) == 4 && local(1) == -9)
  val counts = Array(0, 0)
  assert(order(note("t", counts)(note("i", 1)) += note("v", 2)) == "tiv" && counts(1) == 2)
  var items = List(1)
  items ::= 0
  items :+= 2
  assert(items == List(0, 1, 2))
