//> using options -Wsafe-init
object Registry:
  var last: Any = null
  def add(value: Any): Unit = last = value

class Leaks:
  Registry.add(this) // warn {{argument.*name}}
  Registry.last = this // warn {{name}}
  List(1).foreach(_ => name.length) // warn {{name is read before}}
  Registry.add(this: @unchecked)
  val name: String = "leaks"
  Registry.add(this)

class Holds(val owner: Cycle)
class Uses(owner: Cycle):
  println(owner.id)
class Cycle:
  val holder = Holds(this)
  val wrapped = Some(this)
  val user = Uses(this) // warn {{constructor of Uses}}
  val all = List(this)
  val count = all.size // warn {{size}}
  val id: Int = 1

class Parts:
  class Harmless:
    def one = 1
  class Nosy:
    def peek = secret
  Registry.add(Harmless())
  Registry.add(Nosy()) // warn {{secret}}
  val secret: Int = 1

class Recursive:
  def pick(n: Int): Recursive = if n == 0 then this else { println(pick(n - 1).late); this }
  pick(2)
  val late: Int = 1 // warn {{late}}

class Foreign:
  val task = new Runnable { def run() = println(ready) }
  val thread = new Thread(task) // warn {{ready}}
  val ready: Boolean = true
