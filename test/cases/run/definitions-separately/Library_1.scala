package library

trait Show[A]:
  def show(a: A): String
object Show:
  def derived[A]: Show[A] = a => s"<$a>"

enum Shape[+A](val corners: Int = 0) derives Show:
  case Dot
  case Square(side: A) extends Shape[A](4)

sealed trait Event
object Event:
  case object Start extends Event
  case class Stop(code: Int = 0, reasons: List[String] = Nil) extends Event

class Stack[A: Ordering](val items: List[A] = Nil):
  def this(one: A, two: A) = this(List(one, two))
  def least = items.min

trait Keyed:
  type Key: Ordering
  def first(keys: Key*) = keys.min

trait Tagged(val tag: String)
trait Sized(using val size: Int)
trait Boxed extends Sized

object Units:
  var calls = 0
  val metre = "m"
  def scale(n: Int, by: Int = 10) = n * by
  inline def twice(inline n: Int) = n + n
  case class Amount(n: Int)
  type Table[A] = Map[String, A]
  given Show[Int] = n => s"#$n"
object Facade:
  export Units.{*, given}

given [A: Show as inner] => Show[Option[A]]:
  def show(option: Option[A]) = option.fold("none")(inner.show)

opaque type Id <: AnyVal = Long
object Id:
  def apply(n: Long): Id = n

implicit class Padded(text: String):
  def padded(width: Int = 3) = text.padTo(width, '.')

extension [A](item: A) def +:(stack: Stack[A]): List[A] = item :: stack.items

type Closer = { def close(): Unit; type Result }
