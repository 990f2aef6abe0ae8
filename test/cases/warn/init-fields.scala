//> using options -Wsafe-init
class InOrder:
  val first = second + 1
  val second: Int = 1 // warn {{second is read before}}
  val third = second + constant + later
  final val constant = 2
  lazy val later: Int = 3

abstract class Widget:
  def label: String
  val width = label.length
class Button extends Widget:
  val text = "ok" // warn {{text.*width.*label}}
  def label = text
class Link(val label: String) extends Widget

trait Sized(val size: Int) // warn {{size}}
abstract class Eager:
  def size: Int
  println(size)
class Box extends Eager, Sized(1)

class Functions:
  val get = () => count
  val unused = () => other
  get()
  var count = 0 // warn {{count}}
  val other = 1 + count

class Outer:
  class Inner:
    def read = total
  object Nested:
    val copy = limit
  val inner = Inner()
  inner.read
  Nested.copy
  val total: Int = 1 // warn {{total}}
  val limit: Int = 2 // warn {{limit}}

class Library extends Iterator[Int]:
  def hasNext = left > 0
  def next() = 1
  val wasEmpty = isEmpty
  var left = 1 // warn {{left}}

class Locals:
  val (left, right) = (1, early)
  def viaVariable = { var self = this; self.late }
  viaVariable
  val early: Int = 1 // warn {{early}}
  val late: Int = 2 // warn {{late}}
