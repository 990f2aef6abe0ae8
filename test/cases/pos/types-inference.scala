// Inferred types are exactly these: `Exactly` accepts neither a subtype nor a supertype.
class Exactly[T]
def typeOf[T](value: T): Exactly[T] = Exactly()

sealed trait Shape
case class Circle() extends Shape
case class Square() extends Shape

def widening(flag: Boolean, written: Int | String) =
  val literal = typeOf(1)
  val _: Exactly[Int] = literal
  val joined = typeOf(if flag then Circle() else Square())
  val _: Exactly[Shape] = joined
  val unrelated = typeOf(if flag then 1 else "one")
  val _: Exactly[Int | String] = unrelated
  val kept = typeOf(List(written))
  val _: Exactly[List[Int | String]] = kept
  val options = typeOf(List(Some(1), None))
  val _: Exactly[List[Option[Int]]] = options
  val empty = typeOf(List())
  val _: Exactly[List[Nothing]] = empty

def narrow[T <: Singleton](value: T): Exactly[T] = Exactly()
val one = narrow(1)
val isOne: Exactly[1] = one

def orderings =
  def upcast[A, B >: A](a: A, b: B): B = b
  val both = typeOf(upcast(Circle(), Square()))
  val _: Exactly[Shape] = both
  def largest[T <: Comparable[T]](a: T, b: T): T = if a.compareTo(b) > 0 then a else b
  val text = typeOf(largest("a", "b"))
  val _: Exactly[String] = text

def constructors(either: Either[String, Int], function: Int => String) =
  def split[F[_], A](value: F[A]): Exactly[(F[Unit], A)] = Exactly()
  val right = split(either)
  val _: Exactly[(Either[String, Unit], Int)] = right
  val result = split(function)
  val _: Exactly[(Int => Unit, String)] = result

def wildcards(cells: Array[? <: Shape]) =
  def swap[T](array: Array[T]): Unit = array(0) = array(1)
  swap(cells)
  val first: Shape = cells(0)

trait Graph:
  type Node
  def root: Node

def locals =
  val graph = new Graph { type Node = Int; def root = 0 }
  val _: Int = graph.root
  val escaped = typeOf { class Local extends Graph { type Node = String; def root = "" }; Local().root }
  val _: Exactly[String] = escaped

// The type of `later` is inferred in the middle of a comparison that may not constrain variables.
def early(flag: Boolean, holder: Holder) = if flag then holder.later else List(1)
class Holder:
  val later = List("a").map(_.length)

// A search for a given settles only the variables that it is about.
def tagged[T, U](value: T, tag: U)(using Ordering[U]): (Exactly[T], U) = ???
val wider: Exactly[Shape] = tagged(Circle(), 1)._1
