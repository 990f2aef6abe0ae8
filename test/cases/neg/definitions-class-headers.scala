trait Marker
class Base(x: Any)
class Wrapper[A]
class Outer:
  class Inner

class Second extends Wrapper[Int], Base(1) // error {{E104}}
class Twice extends Marker, Marker // error {{twice}}
class Abstractly[A] extends A // error {{E170}}
class Universal extends Any // error
class Dependent(val outer: Outer) extends Wrapper[outer.Inner] // error {{constructor parameter}}
trait Passing extends Base(1) // error {{cannot pass arguments}}
object Early extends Base(Early) // error {{by-name}}
class Lazily(val x: => Int) // error {{E055}}
class Reflective extends Dynamic // error {{language.dynamics}}

class Chain(n: Int):
  def this() = this("later") // error {{defined before}}
  def this(text: String) = this(text.length)

class Scoped:
  private[Nowhere] def f = 1 // error {{Nowhere}}
