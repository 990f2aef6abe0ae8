import library.{*, given}
import Facade.{*, given}
import scala.deriving.Mirror

object Ints extends Keyed:
  type Key = Int
class Crate(using Int) extends Tagged("crate"), Boxed

@main def Test =
  println(List(Shape.Dot.corners, Shape.Square(1).copy(side = "s"), Shape.fromOrdinal(0)))
  println(summon[Show[Shape[Int]]].show(Shape.Square(2)))
  println(List(Event.Stop(reasons = List("r")), summon[Mirror.SumOf[Event]].ordinal(Event.Stop())))
  println(List(Stack(3, 2).least, Stack[Int]().items, Ints.first(5, 4)))
  println(List(Crate(using 7).size, Crate(using 7).tag))
  calls = 2
  val table: Table[Amount] = Map(metre -> Amount(scale(twice(calls))))
  println(table)
  println(summon[Show[Option[Int]]].show(Some(1)) + "a".padded() + Id(9))
  println(1 +: Stack(2, 3))
