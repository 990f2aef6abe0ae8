import scala.annotation.{implicitAmbiguous, implicitNotFound}
import scala.reflect.ClassTag

@implicitNotFound("No codec for ${T}") trait Codec[T]
class Key
class Lock
trait Growing[T]

object Missing:
  val codec = summon[Codec[List[Int]]] // error {{No codec for List\[Int\]}}
  def tag[T] = summon[ClassTag[T]] // error
  val mirror = summon[deriving.Mirror.Of[Key]] // error {{no case class}}
  def open[T](using @implicitNotFound("No key of ${T}") key: Key) = ()
  val door = open[Int] // error {{No key of Int}}

object Ambiguous:
  given first: Key = Key()
  given second: Key = Key()
  given lock: Key => Lock = Lock()
  val key = summon[Key] // error {{first.*second}}
  val nested = summon[Lock] // error {{first.*second}}

object Worded:
  @implicitAmbiguous("Two codecs for ${A}") implicit def one[A]: Codec[A] = ???
  implicit def two[A]: Codec[A] = ???
  val codec = summon[Codec[Int]] // error {{Two codecs for Int}}

object Diverging:
  given grow: [T] => Growing[List[T]] => Growing[T] = ???
  val growing = summon[Growing[Int]] // error {{diverge}}

object Equality:
  class Id derives CanEqual
  val mixed = Id() == Key() // error {{Nothing allows ==}}
  val text = 1 == "1" // error {{Nothing allows ==}}
  val converted = "1" == Key() // error {{Nothing allows ==}}
  val boxed = 1 == null // error {{Nothing allows ==}}
