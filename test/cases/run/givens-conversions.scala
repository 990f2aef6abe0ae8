import scala.language.implicitConversions

case class Name(text: String)
object Name:
  given Conversion[String, Name] = Name(_)
  extension (name: Name) def initial = name.text.head

trait Monoid[T]:
  extension (a: T) def |+|(b: T): T
given Monoid[Int] with
  extension (a: Int) def |+|(b: Int) = a + b
given [A: Monoid, B: Monoid] => Monoid[(A, B)]:
  extension (a: (A, B)) def |+|(b: (A, B)) = (a._1 |+| b._1, a._2 |+| b._2)

class Counter(val n: Int):
  def add(i: Int) = n + i

object Syntax:
  implicit class Twice(private val i: Int) extends AnyVal:
    def twice = 2 * i
  implicit class TextCounter(c: Counter):
    def add(s: String) = c.n + s.length
  implicit def size(l: List[?]): Counter = Counter(l.size)

def widen[T](value: T)(using T <:< String) = value.length
def viaFunction[T](value: T)(implicit view: T => Counter) = view(value).n

@main def Test(): Unit =
  import Syntax.*
  val name: Name = "Ada"
  assert(name.initial == 'A')
  assert(((1, 2) |+| (3, 4)) == (4, 6))
  assert(4.twice == 8)
  assert(Counter(1).add("abc") == 4)
  assert(List(1, 2).n == 2 && viaFunction(List(1)) == 1)
  assert(widen("four") == 4)
  assert((1 -> "a".reverse) == (1, "a") && Array(1, 2).map(_ + 1).sum == 5)
