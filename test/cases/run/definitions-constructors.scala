trait Named(val name: String)
trait Scaled(using val scale: Int)
trait Shape extends Scaled
abstract class Base[A](val first: A)
trait Counted extends Base[Int]

class Cell[A](var value: A, val history: List[A] = Nil) extends Named("cell"):
  def this(values: List[A], index: Int) =
    this(values(index), values)
    value = values.last

class Square(side: Int)(using Int) extends Base(side), Shape, Counted:
  def area = first * first * scale

class Bean(@beans.BeanProperty var size: Int)

object Test:
  def main(args: Array[String]): Unit =
    val cell = new Cell(List("a", "b"), 0)
    println((cell.name, cell.value, cell.history, Cell(1).history))
    println(Square(3)(using 2).area)
    val byLength: Ordering[String] = new scala.math.Ordering { def compare(a: String, b: String) = a.length - b.length }
    println(List("ccc", "a").sorted(using byLength))
    println(classOf[Bean].getMethod("getSize").invoke(Bean(5)))
