trait A; trait B
trait Cell[T]
class Outer { class Inner }

object Lengths:
  opaque type Metres = Double

type Element[X] = X match
  case A => Int
  case B => String

enum Term[T]:
  case Number(value: Int) extends Term[Int]
  case Text(value: String) extends Term[String]

def mismatches[T](cell: Cell[A & B], some: Cell[? <: A], one: Outer, other: Outer, term: Term[T]) =
  val invariant: Cell[A] = cell // error
  val captured: Cell[A] = some // error
  val path: one.Inner = new other.Inner // error
  val hidden: Lengths.Metres = 1.0 // error
  val primitive: Int = null // error
  val stuck: Element[B] = "" // error
  val narrowed: T = term match
    case Term.Number(value) => value
    case Term.Text(_) => 0 // error

def passing(byName: (=> Int) => Int, strict: Int => Int) =
  val thunked: Int => Int = byName // error
  val evaluated: (=> Int) => Int = strict // error
