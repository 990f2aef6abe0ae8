enum Term[T]:
  case Num(n: Int) extends Term[Int]
  case Truth(b: Boolean) extends Term[Boolean]
  case Zero extends Term[Int]
  case Both[A, B](a: Term[A], b: Term[B]) extends Term[(A, B)]
import Term.*

def ints(t: Term[Int]) = t match { case Num(_) | Zero => }
def pairs(t: Term[(Int, Boolean)]) = t match { case Both(Num(_) | Zero, Truth(_)) => }
def partOfPair(t: Term[(Int, Boolean)]) = t match { case Both(Num(_), _) => } // warn {{Both\(Term.Zero, _\)}}
def any[T](t: Term[T]) = t match { case Num(_) | Zero | Both(_, _) => } // warn {{Truth}}
def bounded[T <: AnyVal](t: Term[T]) = t match { case Num(_) | Zero | Truth(_) => }

def shownByOuterCase[T](a: Term[T], b: Term[T]) = a match
  case Truth(_) => b match { case Truth(_) => }
  case _        =>

class Registry:
  sealed trait Entry
  case class Named(name: String) extends Entry
  case object Blank extends Entry
def inner(r: Registry, e: r.Entry) = e match { case r.Named(_) | r.Blank => }

def sameOnBothSides[T](a: Term[T], b: Term[T]) = (a, b) match
  case (Num(_) | Zero, Num(_) | Zero) =>
  case (Truth(_), Truth(_))           =>
  case (Both(_, _), Both(_, _))       =>
