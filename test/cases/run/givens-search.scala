import scala.deriving.Mirror
import scala.reflect.ClassTag
import scala.util.NotGiven

trait Show[T] { def show(value: T): String }
trait Fallbacks:
  given anything: [T] => Show[T] = _ => "?"
object Show extends Fallbacks:
  given Show[Int] = _.toString
  given list: [T: Show as element] => Show[List[T]] = _.map(element.show).mkString("[", " ", "]")

def show[T](value: T)(using instance: Show[T]) = instance.show(value)

class Knot(next: => Knot) { def again = next }
given knot(using next: => Knot): Knot = Knot(next)

class Metres(val value: Int)
object Metres:
  given Conversion[Int, Metres] = Metres(_)
  extension (length: Metres) def doubled = length.value * 2

sealed trait Tree
case class Leaf(value: Int, label: String) extends Tree
case object Bud extends Tree

@main def Test =
  assert(show(List(List(1, 2), Nil)) == "[[1 2] []]")
  assert(show("text") == "?")
  locally:
    given Show[Int] = _ => "inner"
    assert(show(List(1)) == "[inner]")

  val tied = summon[Knot]
  assert(tied.again.again eq tied.again)

  import scala.language.implicitConversions
  val length: Metres = 21
  assert(length.doubled == 42)

  summon[NotGiven[Tree]]
  assert(summon[ClassTag[Array[String]]].runtimeClass == classOf[Array[String]])
  assert(valueOf[7] == 7)
  assert(summon[Mirror.SumOf[Tree]].ordinal(Bud) == 1)
  assert(summon[Mirror.ProductOf[Leaf]].fromProduct((1, "a")) == Leaf(1, "a"))
