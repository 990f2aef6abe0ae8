// A transparent call that gives a path can start an import or a type.
trait Universe:
  type Tree
  val empty: Tree

transparent inline def universe(using u: Universe): u.type = u

def first(using Universe): Any =
  import universe.*
  val tree: Tree = empty
  val same: universe.Tree = tree
  same
