// Local methods, lambdas, classes, traits and lazy values reach what stands around them.
import java.io.*

abstract class Base(val early: () => Int) { val seen = describe; def describe: String }

class Eager(x: Int) extends Base(new (() => Int) { def apply() = List(1).map(_ + x).head }) { def describe = "" }

class Outer(seed: Int):
  private var hidden = seed
  private def bump() = { hidden += 1; hidden }
  class Inner extends Base(() => hidden) { def describe = s"inner$seed"; class Deep { def all = bump() + early() } }
  trait Part { def owner: Outer = Outer.this }
  def this(text: String) = this({ def size = text.length; List(1).map(_ + size).head })

  def locals(x: Int): List[Any] =
    var count = 0L
    def even(n: Int): Boolean = { count += 1; n == 0 || odd(n - 1) }
    def odd(n: Int): Boolean = n != 0 && even(n - 1)
    trait Counting { def counted = count + x; val atStart = x }
    class Local(y: Int) extends Base(() => x + y) with Counting:
      def describe = s"$x${even(2)}"
      class Member { def sum = x + y + hidden }
      def this() = this(x)
    class Sub extends Local()
    object Single { val self = () => Single; val n = later }
    lazy val later: Int = { count += 100; x }
    val sub = Sub()
    List(sub.early(), sub.seen, sub.counted, sub.atStart, sub.Member().sum, Single.self() eq Single, later, count)

object Test:
  def roundTrip[T](value: T): T =
    val bytes = ByteArrayOutputStream()
    ObjectOutputStream(bytes).writeObject(value)
    val in = new ObjectInputStream(ByteArrayInputStream(bytes.toByteArray)):
      override def resolveClass(described: ObjectStreamClass) = Class.forName(described.getName, false, Test.getClass.getClassLoader)
    in.readObject().asInstanceOf[T]

  def main(args: Array[String]): Unit =
    val outer = Outer("ab")
    val inner = outer.Inner()
    assert(inner.seen == "inner3" && inner.Deep().all == 8)
    assert(outer.locals(5) == List(10, "5true", 7L, 5, 14, true, 5, 102L))
    assert(Eager(2).early() == 3)
    object part extends outer.Part
    assert(part.owner eq outer)
    val other = Outer(0)
    def isOurs(x: Any) = x match { case _: outer.Inner => true; case _ => false }
    assert(isOurs(inner) && !isOurs(other.Inner()))
    val step = args.length + 2
    assert(roundTrip((n: Int) => n + step)(1) == 3 && (roundTrip(Test) eq Test))
