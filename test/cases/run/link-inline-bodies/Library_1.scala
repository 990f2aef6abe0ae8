package tools

import scala.compiletime.*
import scala.deriving.Mirror

trait Counter:
  private var count = 0
  private[tools] def step = 2
  inline def bump(): Int = { count += step; count }

trait Describe[T]:
  def text: String
object Describe:
  given Describe[Int] with { def text = "int" }
  inline def all[Ts <: Tuple]: List[String] = inline erasedValue[Ts] match
    case _: EmptyTuple => Nil
    case _: (head *: tail) => summonInline[Describe[head]].text :: all[tail]
  class Of[T](val text: String) extends Describe[T]
  inline def derived[T](using mirror: Mirror.ProductOf[T]): Describe[T] =
    Of(constValue[mirror.MirroredLabel] + all[mirror.MirroredElemTypes].mkString("(", ",", ")"))

object Tools:
  transparent inline def zero(inline kind: String) = inline if kind == "int" then 0 else ""
  def one: Int = zero("int") + 1
  inline def ordered[T]: Boolean = summonFrom { case _: Ordering[T] => true; case _ => false }
  inline def classify(value: Any): String = value match
    case Seq(first, rest*) if rest.nonEmpty => s"$first+${rest.length}"
    case whole @ (Some(1 | 2) | None) => whole.toString
    case (_: Int, text: String) => text
    case _ => "other"
  inline def guarded(inline body: Int): Int =
    var tries = 0
    while tries < 2 do tries += 1
    try body catch { case _: ArithmeticException => tries } finally tries = 0
  inline def locals(seed: Int): List[Any] =
    class Box(val value: Int) { def this() = this(seed); override def toString = s"box $value" }
    def firstEven(items: List[Int]): Int =
      if items.head % 2 == 0 then return items.head
      firstEven(items.tail)
    lazy val late = seed * 2
    val task: Runnable = () => ()
    task.run()
    val halve: PartialFunction[Int, Int] = { case n if n % 2 == 0 => n / 2 }
    val ordering = new Ordering[Int] { def compare(a: Int, b: Int) = b - a }
    List(new Box(), firstEven(List(1, 4)), late, List(3, 8).collect(halve), List(1, 2).sorted(using ordering), String.format("%s", "j"), Array(1L).length, classOf[String].getName)

abstract class Shape { def area: Int }
class Square(side: Int) extends Shape { inline def area: Int = side * side }
