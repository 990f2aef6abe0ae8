object Source:
  val size = 1
  private val secret = 2
  given Long = 3

object ImportOverLocal:
  def measure(size: Int) =
    import Source.*
    size // error {{E049}}

object NamedOverWildcard:
  object Other { val size = "other" }
  import Other.size
  import Source.*
  val text: String = size

class Sized { val size = 4 }
def inheritedOverOuter(size: Int) =
  new Sized:
    val twice = size * 2 // error {{E049.*this\.size}}

object Hidden:
  import Source.*
  import Source.missing // error {{E008}}
  val a = secret // error {{E006}}
  val b = summon[Long] // error {{E172}}
  val c = sise // error {{Did you mean size}}

object WithoutAssert:
  import Predef.{assert as _, *}
  println(1)
  assert(true) // error {{E006}}

class Vector(x: Int)
val made = Vector(1) // error {{E177.*new Vector}}
