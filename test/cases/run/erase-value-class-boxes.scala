// Null in the place of a value class's box: it unboxes to zero, stays null as a reference, and has no field.
import scala.util.Try

final class Metres(val n: Int) extends AnyVal:
  def next: Int = n + 1
final class Name(val text: String) extends AnyVal
final class Cell[T](val content: T) extends AnyVal

class Record(value: Any) extends Selectable:
  def selectDynamic(name: String): Any = value

object Test:
  def none[T]: T = null.asInstanceOf[T]
  def throwsOnNull(read: => Any): Boolean = Try(read).failed.toOption.exists(_.isInstanceOf[NullPointerException])

  def main(args: Array[String]): Unit =
    val missing: Any = null
    assert(throwsOnNull(none[Metres].n))
    assert(throwsOnNull(none[Name].text))
    assert(throwsOnNull(missing.asInstanceOf[Metres].n))
    assert(throwsOnNull(null.asInstanceOf[Metres].n))
    assert((missing.asInstanceOf[Metres]: Any) == null)

    val zero = missing.asInstanceOf[Metres]
    assert(zero.n == 0 && none[Metres].next == 1 && null.asInstanceOf[Metres].next == 1)

    val boxed: Any = Metres(3)
    assert(boxed.asInstanceOf[Metres].n == 3 && List(Cell(4)).head.content == 4)

    // Reflection gives a member of a value class unboxed, and any other Selectable gives the box.
    val reflected = new scala.reflect.Selectable:
      val length: Metres = Metres(5)
      val cell: Cell[String] = Cell("a")
      def named(text: String): Name = Name(text)
    assert(reflected.length.n == 5 && reflected.cell.content == "a" && reflected.named("b").text == "b")
    assert(Record(Metres(6)).asInstanceOf[Record { val length: Metres }].length.n == 6)
