// beyond scalac
import scala.compiletime.{constValue, erasedValue}

enum Peano:
  case Zero
  case Next(previous: Peano)

inline def count(inline n: Peano): Int = inline n match
  case Peano.Zero           => 0
  case Peano.Next(previous) => 1 + count(previous)

inline def size(inline n: Int): String = inline n match
  case 0 | 1      => "small"
  case k if k < 9 => "medium"
  case _          => "large"

inline def both[A, B]: String = inline (erasedValue[A], erasedValue[B]) match
  case _: (Int, String) => "int and string"
  case _                => "others"

inline def successor(option: Option[Int]): Int = inline option match
  case Some(n) => n + 1
  case None    => 0

inline def first[T <: Tuple] = inline erasedValue[T] match
  case _: (head *: _) => constValue[head]

inline def kind(value: Any): String = inline value match
  case _: Int    => "int"
  case s: String => s

def noisy[T](value: T): T = { print("evaluated "); value }

@main def Test(): Unit =
  println(count(Peano.Next(Peano.Next(Peano.Zero))))
  println(List(size(1), size(5), size(20)))
  println(both[Int, String] + ", " + both[Int, Int])
  println(List(successor(Some(1)), successor(None), successor(Some(noisy(4)))))
  println(first[("a", "b")])
  println(kind(noisy(1)) + kind(noisy("text")))
