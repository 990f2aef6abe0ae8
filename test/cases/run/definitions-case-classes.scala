case class Point(x: Int, y: Double = 2.5, label: String = "p")
case class Box[+A](value: A, rest: A*)
case class Curried(a: Int)(val b: Int = a + 1)
case class Empty()
case object Origin
case class Meters(value: Long) extends AnyVal

case class Checked private (n: Int)
object Checked:
  def apply(n: Int): Checked = new Checked(n.abs)

trait Loud:
  override def toString = "LOUD"
case class Quiet(n: Int) extends Loud

object Test:
  def main(args: Array[String]): Unit =
    val p = Point(1)
    println(List(p, p.copy(label = "q"), Box(1, 2, 3).rest.sum, Curried(1)().b, Empty(), Origin, Meters(3)))
    println(List(p == Point(1), p == Point(2), Curried(1)(2) == Curried(1)(3), Meters(1) == Meters(1)))
    println(List(p.hashCode, Empty().hashCode, Origin.hashCode, Box("a").hashCode, Meters(7).hashCode))
    println(p.productElementNames.zip(p.productIterator).toList)
    println(List(Checked(-4), Quiet(1), Point))
    println(summon[deriving.Mirror.ProductOf[Point]].fromProduct((3, 4.0, "m")))
    val Point(x, y, _) = p
    val first :: others = List(1, 2, 3): @unchecked
    println((x, y, first, others))
