class Reference[A <: AnyRef]
trait HasMember { type Member }

val primitive: Reference[Int] = null // error {{E057}}
val overlapping: Reference[? <: Any] = null
def existential[F[_]](x: F[?]) = x // error {{E043}}
def projected[A <: HasMember](x: A#Member) = x // error {{No type can be selected}}

class Late:
  lazy val open: HasMember = ???
  final lazy val closed: HasMember = ???
  type FromOpen = open.Member // error {{lazy and not final}}
  type FromClosed = closed.Member

def local =
  type Absurd >: Any <: Nothing // error {{between the bounds}}
