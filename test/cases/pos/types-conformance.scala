trait A; trait B; trait C
trait Source[+T]; trait Sink[-T]; trait Cell[T]

def junctions =
  summon[(A & (B | C)) =:= (A & B | A & C)]
  summon[(Source[A] & Source[B]) <:< Source[A & B]]
  summon[(Sink[A] & Sink[B]) <:< Sink[A | B]]

def wildcards =
  summon[Cell[A & B] <:< Cell[? <: A]]
  summon[Cell[A] <:< Cell[? >: A & B]]

def tuples =
  summon[(Int, String) =:= (Int *: String *: EmptyTuple)]
  val chain: Int *: String *: EmptyTuple = (1, "")
  val second: String = chain._2

trait Container:
  type Item
  def item: Item

def refinements(ints: Container { type Item = Int }, any: Container) =
  val bounded: Container { type Item <: AnyVal } = ints
  val own: Container { type Item = any.Item } = any
  val projected: Container#Item = any.item
  val dependent: (c: Container) => c.Item = c => c.item
  val int: Int = dependent(ints)

object Lengths:
  opaque type Metres <: Any = Double
  def apply(value: Double): Metres = value
  def twice(length: Lengths.Metres): Double = length * 2

type Element[X] = X match
  case String => Char
  case Array[t] => t
  case Iterable[t] => t

type Size[T <: Tuple] <: Int = T match
  case EmptyTuple => 0
  case _ *: rest => compiletime.ops.int.S[Size[rest]]

def matchTypes =
  import compiletime.ops.int.*
  summon[Element[String] =:= Char]
  summon[Element[List[Int]] =:= Int]
  summon[Size[(A, B, C)] =:= 3]
  summon[(2 + 3 * 4) =:= 14]

enum Term[T]:
  case Number(value: Int) extends Term[Int]
  case Pair[L, R](left: Term[L], right: Term[R]) extends Term[(L, R)]

def evaluate[T](term: Term[T]): T = term match
  case Term.Number(value) => value
  case Term.Pair(left, right) => (evaluate(left), evaluate(right))

enum Conversion[-From, +To]:
  case Length extends Conversion[String, Int]
  def run: From => To = this match
    case Length => (text: String) => text.length

case class City(name: String, size: Int)
val fields: (name: String, size: Int) = ??? : NamedTuple.From[City]

type Kind[X] = X match
  case Int => "number"
  case String => "text"
def kindLength[X](kind: Kind[X]): Int = kind.length

def withoutUnit[T](value: T | Unit): List[T] = Nil
def writtenUnion(value: A | B | Unit) =
  val rest = withoutUnit(value)
  val _: List[A | B] = rest

class Parsers:
  class Parser
  def parser: Parser = Parser()
class Caching extends Parsers:
  override def parser: super.Parser = new this.Parser
