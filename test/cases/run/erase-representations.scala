// A value keeps its meaning through boxing, value classes, arrays and repeated parameters.
import scala.reflect.ClassTag

trait Printable extends Any { def text: String = "<" + this + ">" }
class Meters(val value: Double) extends AnyVal with Printable:
  def +(other: Meters) = Meters(value + other.value)
  def scaled(factors: List[Int]) = factors.map(factor => Meters(value * factor))
  override def toString = s"${value}m"
class Wrap[T](private val item: T) extends AnyVal { def get: T = item; def map[U](f: T => U) = Wrap(f(item)) }
trait Source[T] { def next(previous: T): T }
class MeterSource extends Source[Meters] { def next(previous: Meters) = previous + Meters(1) }

object Test:
  def id[T](x: T): T = x
  def reversed[T: ClassTag](xs: Array[T]): Array[T] = { val out = xs.clone; for i <- xs.indices do out(i) = xs(xs.length - 1 - i); out }
  def count(xs: Any*) = xs.size
  def kind(x: Any) = x match
    case _: Array[Int] => "ints"
    case _: Array[Array[?]] => "nested"
    case _: Array[?] => "array"
    case _: Meters => "meters"
    case _: (Int | Char) => "small"
    case _: Unit => "unit"
    case _: Tuple => "tuple"
    case null => "null"
    case _ => "other"

  def main(args: Array[String]): Unit =
    val nan = id(Double.NaN)
    assert(!(nan < 1) && !(nan >= 1) && nan != nan && !(nan.toFloat > 0))
    assert((id(1): Any) == id(1L) && (id('a'): Any) == 97 && id(1.0).## == id(1).## && (null: Any).## == 0)
    assert(id(300).toByte == 44 && id(-1).toChar == 65535 && id(1e20).toInt == Int.MaxValue && id(3.9f).toShort == 3)
    assert((id(1) << 33L) == 2 && (id(-1L) >>> 60) == 15 && ~id(5L) == -6 && (id(true) ^ id(false)) && -id(0.0).sign == 0)
    assert(null.asInstanceOf[Int] == 0 && id(65).asInstanceOf[Char] == 'A' && id(()) == ())
    assert(s"${id('x')}${id(1.toByte)}${()}${null}${Meters(2)}\u0001" == "x1()null2.0m\u0001")

    assert((Meters(1) + Meters(2)).text == "<3.0m>" && Meters(2).scaled(List(1, 2)) == List(Meters(2), Meters(4)))
    assert(Wrap(1).map(_ + 1).map(_.toString).get == "2" && id(Wrap(Wrap(3).get)).get == 3)
    assert((MeterSource(): Source[Meters]).next(Meters(1)) == Meters(2))
    var total = Meters(0)
    lazy val unit = Meters(1)
    List(1, 2).foreach(_ => total += unit)
    assert(total == Meters(2) && Array(total)(0).value == 2)

    assert(reversed(Array(1L, 2L)).toList == List(2L, 1L) && reversed(Array("a", "b")).mkString == "ba")
    assert(count() == 0 && count(1, ()) == 2 && count(Array(1, 2, 3)*) == 3 && count(List(total)*) == 1)
    assert(String.format("%s-%s", List("a", "b")*) == "a-b" && java.util.Arrays.asList(1, 2).get(1) == 2)
    val values = List(Array(1), Array(Array(1)), Array(""), total, 'c', (), (1, 2), null, 1L)
    assert(values.map(kind).mkString(" ") == "ints nested array meters small unit tuple null other")
