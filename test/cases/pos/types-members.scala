class General:
  def show[U](value: U): Int = 1
class Special extends General:
  // An overload, since its parameter erases to another class.
  def show[U <: String](value: U): String = value
val shown: String = Special().show("")

// A member that two parents bring has both of their types.
trait Ops[+Self] { def rest: Self = ??? }
trait Linear extends Ops[Linear] { def rest: Linear }
abstract class Chain extends Linear, Ops[Chain]
def rest(chain: Chain): Chain = chain.rest

class Named(val name: String)
class Counted(name: Int) extends Named("")
val length: Int = Counted(1).name.length

// The inner class of an anonymous class is seen from outside as its parent.
val structural = new reflect.Selectable { class Inner extends Named(""); val inner: Inner = Inner() }
val inner: Named = structural.inner
