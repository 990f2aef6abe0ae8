class Itself extends Itself // error {{E110}}

trait Bounds:
  type Loop = List[Loop] // error {{E140}}
  type Above >: List[Above] // error {{E140}}
  type Bounded <: Comparable[Bounded]
  type Leaf[X] = X match
    case List[t] => Leaf[t]
    case _ => X

def generic[A <: A] = 1 // error {{E140}}

object Inferred:
  def count(n: Int) =
    count(n - 1) // error {{E044.*count}}
  val self =
    List(self) // error {{E045.*self}}

object Opaque:
  opaque type Nested = List[Nested] // error {{E140}}
