// `this`, the instances around it and a class's type parameters are those of the call's receiver.
class Outer(val name: String):
  private val secret = name.length
  class Inner[T](val value: T):
    inline def describe: String = s"$name $secret $value"
    inline def pair: (T, T) = (value, value)
  def inner[T](value: T) = Inner(value)

trait Named:
  self: Sized =>
  protected def label: String
  inline def summary: String = s"$label of $size"
trait Sized:
  def size: Int
object Crate extends Named, Sized:
  protected def label = "crate"
  def size = 3

class Metres(val value: Double) extends AnyVal:
  inline def doubled: Metres = Metres(value * 2)

object Ids:
  opaque type Id = Int
  inline def of(n: Int): Id = n
  transparent inline def first: Id = 1
  extension (id: Id) inline def next: Id = id + 1

class Vault:
  opaque type Key = String
  inline def key(text: String): Key = text
  inline def length(key: Key): Int = key.length

class Chain:
  var steps = 0
  inline def step: this.type = { steps += 1; this }

@main def Test(): Unit =
  val outer = Outer("outer")
  val inner = outer.inner(1)
  val anyInner: Outer#Inner[String] = Outer("far").inner("x")
  println(s"${inner.describe}, ${anyInner.describe}, ${Outer("fresh").inner(2.5).describe}, ${inner.pair._1 + 1}")
  println(Crate.summary)
  println(Metres(1.5).doubled.doubled.value)
  val id: Ids.Id = Ids.first
  println(s"${Ids.of(4).next.next} ${id.next}")
  val vault = Vault()
  println(vault.length(vault.key("abc")))
  println(Chain().step.step.steps)
