enum Term[T]:
  case Num(n: Int) extends Term[Int]
  case IsZero(t: Term[Int]) extends Term[Boolean]
  case Pair[A, B](a: Term[A], b: Term[B]) extends Term[(A, B)]
  case First[A, B](pair: Term[(A, B)]) extends Term[A]
  case Yes extends Term[Boolean]
import Term.*

def eval[T](term: Term[T]): T = term match
  case Num(n)     => n
  case IsZero(t)  => eval(t) == 0
  case Pair(a, b) => (eval(a), eval(b))
  case First(p)   => eval(p)._1
  case Yes        => true

def double[T](term: Term[T], value: T): T = term match
  case _: Num        => value * 2
  case p: Pair[a, b] => (double[a](p.a, value._1), double[b](p.b, value._2))
  case _             => value

type Leaf[X] = X match
  case String      => Char
  case Iterable[t] => Leaf[t]
def leaf[X](x: X): Leaf[X] = x match
  case s: String      => s.head
  case i: Iterable[t] => leaf(i.head)

@main def Test(): Unit =
  assert(eval(First(Pair(IsZero(Num(0)), Yes))))
  assert(double(Pair(Num(0), Yes), (2, true)) == (4, true))
  assert(leaf(List("ab")) == 'a')
