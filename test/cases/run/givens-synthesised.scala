import scala.deriving.Mirror
import scala.reflect.{ClassTag, classTag, TypeTest}

case class Point[T](x: T, label: String)
sealed trait Tree[+T]
case class Leaf[T](value: T) extends Tree[T]
case object Empty extends Tree[Nothing]
enum Suit { case Hearts, Spades }

def only[T](values: Any*)(using TypeTest[Any, T]) = values.collect { case t: T => t }
def fill[T: ClassTag](value: T) = Array.fill(1)(Array(value))

@main def Test(): Unit =
  assert(classTag[Array[Int]].runtimeClass == classOf[Array[Int]])
  assert(classTag[List[String]].runtimeClass == classOf[List[?]])
  assert(fill(1L).getClass == classOf[Array[Array[Long]]])
  assert(only[String](1, "a") == Seq("a"))
  assert(valueOf[3] == 3 && valueOf[Empty.type] == Empty && valueOf[Suit.Spades.type] == Suit.Spades)

  val point = summon[Mirror.ProductOf[Point[Int]]]
  summon[point.MirroredElemTypes =:= (Int, String)]
  summon[point.MirroredElemLabels =:= ("x", "label")]
  assert(point.fromProduct((1, "a")) == Point(1, "a"))

  val tree = summon[Mirror.SumOf[Tree[Int]]]
  summon[tree.MirroredElemTypes =:= (Leaf[Int], Empty.type)]
  assert(tree.ordinal(Leaf(1)) == 0 && tree.ordinal(Empty) == 1)
  assert(summon[Mirror.SumOf[Suit]].ordinal(Suit.Spades) == 1)
  assert(summon[Mirror.Of[Empty.type]].fromProduct(EmptyTuple) == Empty)
  assert(summon[Mirror.Of[(Int, Int)]].fromProduct(Array(1, 2) match { case Array(a, b) => (a, b) }) == (1, 2))

  val fromExpectedType: ClassTag[Int] = summon
  def tagged[T](value: T)(tag: ClassTag[T]) = tag
  assert(fromExpectedType == ClassTag.Int && tagged("a")(summon).runtimeClass == classOf[String])
