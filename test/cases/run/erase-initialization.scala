// The order in which classes, traits, objects and lazy values are initialised, and what `super` means.
import java.util.concurrent.atomic.AtomicInteger

val log = collection.mutable.Buffer[String]()
def note[T](text: String, value: T): T = { log += text; value }

class Root(n: Int) { note("Root", n); def name: String = "Root" }
trait Left(val width: Int) extends Root { private val own = note("Left", width); override def name = s"Left$own>" + super.name }
trait Right extends Root { var level = note("Right", 1); lazy val cached = note("cached", level); override def name = "Right>" + super.name }
class Leaf extends Root(note("root argument", 1)) with Left(note("left argument", 2)) with Right:
  val last = note("Leaf", 3)
  override def name = "Leaf>" + super.name
  def viaInner = new Runnable { def run() = (); override def toString = Leaf.super[Left].name }.toString

trait Titled { val title = "none"; val seen = title }
class Book(override val title: String) extends Titled
class Draft extends Titled { override val title = "draft" }

class Flaky:
  val attempts = AtomicInteger()
  lazy val value: String = if attempts.incrementAndGet() == 1 then throw IllegalStateException() else { Thread.sleep(20); null }

enum Planet(val moons: Int) extends java.lang.Enum[Planet]:
  case Earth extends Planet(1)
  case Mars extends Planet(2)
enum Suit extends java.lang.Enum[Suit] { case Hearts, Spades }

object Test:
  def main(args: Array[String]): Unit =
    val leaf = Leaf()
    assert(log.mkString(", ") == "root argument, Root, left argument, Left, Right, Leaf")
    assert(leaf.name == "Leaf>Right>Left2>Root" && leaf.viaInner == "Left2>Root")
    leaf.level = 5
    assert(leaf.cached + leaf.cached == 10 && log.count(_ == "cached") == 1)

    assert(Book("a").title == "a" && Book("a").seen == "a" && Draft().title == "draft" && Draft().seen == "none")

    val flaky = Flaky()
    assert(util.Try(flaky.value).isFailure)
    val threads = List.fill(4)(Thread(() => assert(flaky.value == null)))
    threads.foreach(_.start())
    threads.foreach(_.join())
    assert(flaky.value == null && flaky.attempts.get == 2)

    assert(Planet.Mars.name == "Mars" && Planet.Mars.ordinal == 1 && Planet.Earth.compareTo(Planet.Mars) < 0)
    assert(java.util.EnumSet.allOf(classOf[Suit]).toString == "[Hearts, Spades]")
