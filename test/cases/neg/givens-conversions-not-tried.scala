import scala.language.implicitConversions

object ToUnknownConstructor:
  given Conversion[Int, List[Int]] = List(_)
  def size[F[_], A](values: F[A]) = 0
  size(1) // error

class ToPrivateMember(text: String):
  implicit def wrap(text: String): ToPrivateMember = ToPrivateMember(text)
  private def secret = text
  val peeked = "a".secret // error

object ToLiteralType:
  val two: 2L = 2 // error

object ToText:
  val joined = any2stringadd(1) + "a" // error

object ToAnyReference:
  def keep[T <: AnyRef](value: T) = value
  keep(1) // error
