import scala.reflect.ClassTag

object Even { def unapply(i: Int) = i % 2 == 0 }
object Half { def unapply(i: Int) = Option.when(i % 2 == 0)(i / 2) }
class Ends(s: String):
  def isEmpty = s.isEmpty
  def get = this
  def _1 = s.head
  def _2 = s.last
object Ends { def unapply(s: String) = new Ends(s) }
object Words { def unapplySeq(s: String) = Some(s.split(' ').toSeq) }
object Command { def unapplySeq(s: String) = Some((s.head, s.tail.toSeq)) }
object Scaled { def unapply(i: Int)(using factor: Long) = Some(i * factor) }
object Sized:
  def unapply(s: String) = Some(s.length)
  def unapply[T](l: List[T]) = Some(l.size)
case class Person(name: String, age: Int, tags: String*)
case class City(name: String, size: Int)

def first[T: ClassTag](values: Any*) = values.collectFirst { case t: T => t }

@main def Test(): Unit =
  def check[T](value: T)(cases: PartialFunction[T, Boolean]) = assert(cases(value))
  given Long = 10
  check(4) { case Even() => true }
  check(12) { case Half(Half(n)) => n == 3 }
  check("abc") { case Ends(a, z) => a == 'a' && z == 'c' }
  check("a b c") { case Words("a", rest*) => rest == Seq("b", "c") }
  check("xyz") { case Command('x', y, _) => y == 'y' }
  check(2) { case Scaled(n) => n == 20L }
  check("ab") { case Sized(n) => n == 2 }
  check(List(1)) { case Sized(n) => n == 1 }
  check(Person("Ann", 3, "a")) { case Person(_, 3, tag) => tag == "a" }
  check(City("Oslo", 1)) { case City(size = n) => n == 1 }
  check((x = 1, y = "b")) { case (y = s) => s == "b" }
  check(1 *: "a" *: EmptyTuple) { case i *: s *: EmptyTuple => i + s.length == 2 }
  check("key=1") { case s"$k=$v" => k == "key" && v == "1" }
  check[Any](List(1, 2)) { case all @ (_ :: tail) => all.size == 2 && tail == List(2) }
  check[Either[Int, String]](Right("r")) { case Left(0) | Right("r") => true }
  assert(first[String](1, "a") == Some("a"))
